package org.sphalerite.shower.internal;

import java.util.List;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.text.Note;

/**
 * What a finished run has done.
 *
 * @param run the output's header
 * @param remarks those of the warnings that repeat no caveat
 */
public record ShowerSummary(
    ShowerTally tally,
    RunInfo run,
    long seed,
    List<String> warnings,
    List<Note> remarks,
    List<Warning> caveats) {}
