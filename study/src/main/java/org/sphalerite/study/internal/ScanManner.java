package org.sphalerite.study.internal;

import java.util.function.Consumer;
import org.sphalerite.formats.provenance.Shard;

/**
 * How a scan is run. None of this changes a number.
 *
 * @param replacing whether the table of other settings may be replaced
 * @param log is given the remarks that the checks have found
 */
public record ScanManner(int threads, Shard shard, boolean replacing, Consumer<String> log) {}
