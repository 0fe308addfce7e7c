package org.sphalerite.validation;

/**
 * The 95% CLs upper limits on the number of signal events in one counting experiment. The Poisson
 * probabilities are averaged over the background, and the signal has no uncertainty.
 *
 * @param counts the experiment
 * @param observed the limit from its data, or NaN for a projection
 * @param expected the limits that its background alone would give. The data play no part in them.
 */
public record EventLimit(Counts counts, double observed, Band expected) {}
