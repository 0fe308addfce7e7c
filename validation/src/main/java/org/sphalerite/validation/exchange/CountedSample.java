package org.sphalerite.validation.exchange;

import java.util.List;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;

/**
 * A sample's acceptances, with all that it takes to print them later.
 *
 * @param picksRegion whether a table lists the regions, of which one then stands for the sample
 * @param remarks the table's warnings other than its caveats, without the sample's name
 * @param notes what to know about the search, whatever the sample
 */
public record CountedSample(
    AcceptanceTable table,
    RegionColumns columns,
    boolean picksRegion,
    List<Note> remarks,
    List<String> notes) {}
