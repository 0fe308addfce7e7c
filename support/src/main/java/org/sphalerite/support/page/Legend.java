package org.sphalerite.support.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Says what a plot's colours and signs mean. */
public final class Legend {
  /** The style sheet has this many colours for series. */
  public static final int COLOURS = 7;

  private static final double LINE = 16;

  /** What stands before an entry's words. */
  public enum Sign {
    LINE,
    DOT,
    AREA,
    NONE
  }

  /**
   * One entry. On a page, the partial {@code key.mustache} shows it, with a line for its sign.
   *
   * @param style the style sheet's classes for the sign
   */
  public record Entry(Sign sign, String style, String label) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Marker> markers = new HashMap<>();

  /** Returns the classes that give a series its look. Later ones reuse the colours, dashed. */
  public static String style(int series) {
    return "file" + series % COLOURS + (series >= COLOURS ? " dashed" : "");
  }

  /** Adds an entry, unless it has no words or those of an earlier one. */
  public void add(Sign sign, String style, String label) {
    if (!label.isEmpty()) {
      entries.putIfAbsent(label, new Entry(sign, style, label));
    }
  }

  /** Adds the entry of a curve, as a line with its marker. */
  public void add(Marker marker, String style, String label) {
    add(Sign.LINE, style, label);
    markers.putIfAbsent(label, marker);
  }

  /** Draws the entries below all that a picture holds so far. */
  public void drawBelow(Svg svg) {
    double y = svg.height() + LINE / 2;
    for (Entry entry : entries.values()) {
      switch (entry.sign()) {
        case LINE -> svg.line("curve " + entry.style(), Frame.LEFT, y, Frame.LEFT + 20, y);
        case DOT -> Marker.CIRCLE.draw(svg, entry.style(), Frame.LEFT + 10, y);
        case AREA -> svg.box(entry.style(), Frame.LEFT, y - 5, Frame.LEFT + 20, y + 5);
        case NONE -> {}
      }
      Marker marker = markers.get(entry.label());
      if (marker != null) {
        marker.draw(svg, "mark " + entry.style(), Frame.LEFT + 10, y);
      }
      for (String line : Labels.lines(entry.label(), Frame.LONGEST_LINE)) {
        svg.text("tick", Frame.LEFT + 27, y + 4, line);
        y += LINE;
      }
    }
    svg.extendTo(y - 4);
  }
}
