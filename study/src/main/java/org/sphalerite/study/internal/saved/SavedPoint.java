package org.sphalerite.study.internal.saved;

import java.util.List;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.exchange.RegionColumns;

/**
 * The result of one point under one search.
 *
 * @param search equal only for searches that give equal numbers
 * @param columns what the search asked for, with its luminosity
 * @param picksRegion whether a table lists the regions, of which one then stands for the point
 * @param warnings all that concern the point, the caveats included, whose topics are their kinds
 * @param notes what to know about the search, at any point
 */
public record SavedPoint(
    PointOrigin origin,
    String search,
    AcceptanceTable table,
    RegionColumns columns,
    boolean picksRegion,
    List<Note> warnings,
    List<String> notes) {

  /** Returns the cross section of the showered events, before any cut. */
  public Sigma sigma() {
    return table.crossSection().orElseThrow();
  }
}
