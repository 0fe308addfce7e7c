package org.sphalerite.support.page;

import java.util.Map;

/** Builds one SVG picture, from the top down. {@code plot.css} defines the classes. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final long width;
  private final String description;
  private long height;

  /** Starts a picture of no height. The description is a label for readers who cannot see it. */
  public Svg(double width, String description) {
    this.width = Math.round(width);
    this.description = Labels.plain(description);
  }

  /** Makes the picture reach down to a coordinate. */
  public void extendTo(double bottom) {
    height = Math.max(height, Math.round(bottom));
  }

  double height() {
    return height;
  }

  /** Returns one step of a path: a command letter and a point. */
  public static String step(char command, double x, double y) {
    return command + place(x) + ' ' + place(y);
  }

  /** Rounds to a tenth. A page has tens of thousands of these, too many for a Formatter. */
  private static String place(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 ? "-" : "") + tenths / 10 + '.' + tenths % 10;
  }

  public void path(String style, CharSequence steps) {
    if (!steps.isEmpty()) {
      out.append("<path class=\"").append(style).append("\" d=\"").append(steps).append("\"/>\n");
    }
  }

  public void line(String style, double x1, double y1, double x2, double y2) {
    path(style, step('M', x1, y1) + step('L', x2, y2));
  }

  public void box(String style, double left, double top, double right, double bottom) {
    open("rect", style).set("x", left).set("y", top);
    set("width", right - left).set("height", bottom - top).out.append("/>\n");
  }

  public void dot(String style, double x, double y, double radius) {
    open("circle", style).set("cx", x).set("cy", y).set("r", radius).out.append("/>\n");
  }

  /** Adds a label of ours, in the notation of {@link Labels}. */
  public void text(String style, double x, double y, String label) {
    open("text", style).set("x", x).set("y", y);
    out.append('>').append(Labels.svg(label)).append("</text>\n");
  }

  private Svg open(String tag, String style) {
    out.append('<').append(tag).append(" class=\"").append(style).append('"');
    return this;
  }

  private Svg set(String attribute, double value) {
    out.append(' ').append(attribute).append("=\"").append(place(value)).append('"');
    return this;
  }

  /** Adds a label that reads upwards. */
  void uprightText(String style, double x, double y, String label) {
    out.append("<g transform=\"translate(" + place(x) + ' ' + place(y) + ") rotate(-90)\">");
    text(style, 0, 0, label);
    out.append("</g>\n");
  }

  /** Returns the picture as an element of a page. */
  public String inline() {
    return "<svg " + attributes() + ">\n" + out + "</svg>\n";
  }

  /** Returns the picture as a file of its own, with its style sheet. */
  public String asFile() {
    return Templates.fill(
        Svg.class,
        "svg-file.mustache",
        Map.of("width", width, "height", height, "attributes", attributes(), "shapes", out));
  }

  private String attributes() {
    return "viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\""
        .formatted(width, height, Templates.escape(description));
  }
}
