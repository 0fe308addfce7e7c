package org.sphalerite.validation.internal.limits;

import java.util.List;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.internal.weights.WeightGroup;

/**
 * One file's acceptances.
 *
 * @param table the numbers
 * @param effectiveEvents how many events of equal weight would give the same errors
 * @param groups the groups of weights, in the order of each region's ranges
 * @param undecayed whether it has final particles that would have decayed
 * @param remarks the table's warnings other than caveats, without the file's name
 */
public record CountedFile(
    AcceptanceTable table,
    double effectiveEvents,
    List<WeightGroup> groups,
    boolean undecayed,
    List<Note> remarks) {}
