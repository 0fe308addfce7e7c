package org.sphalerite.support.page;

/** The shapes that tell series apart where a plot is printed in grey. */
public enum Marker {
  CIRCLE(""),
  SQUARE("m-3 -3h6v6h-6z"),
  TRIANGLE("m0 -4.6l4 6.9h-8z"),
  DIAMOND("m0 -4.6l3.4 4.6l-3.4 4.6l-3.4 -4.6z"),
  WEDGE("m0 4.6l4 -6.9h-8z"),
  CROSS("m-1.3 -4h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7v-2.6h2.7z"),
  HOURGLASS("m-3.4 -3.4h6.8l-6.8 6.8h6.8z");

  private static final double RADIUS = 2.8;

  /** The steps of a path that starts at the centre. */
  private final String outline;

  Marker(String outline) {
    this.outline = outline;
  }

  /** Returns the shape of a series. There is one for each of the {@link Legend#COLOURS}. */
  public static Marker of(int series) {
    return values()[series % values().length];
  }

  public void draw(Svg svg, String style, double x, double y) {
    if (this == CIRCLE) {
      svg.dot(style, x, y, RADIUS);
    } else {
      svg.path(style, Svg.step('M', x, y) + outline);
    }
  }
}
