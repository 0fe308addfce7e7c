package org.sphalerite.formats.tools.internal.sample;

/**
 * Consecutive events of one input.
 *
 * @param input the input's place among all
 * @param skip the number of events before them in the input
 * @param count their number
 */
public record Segment(int input, long skip, long count) {}
