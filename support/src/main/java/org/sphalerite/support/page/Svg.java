package org.sphalerite.support.page;

import java.util.Locale;
import java.util.stream.Collectors;

/** Builds one inline SVG picture. The page's style sheet defines the classes. */
public final class Svg {
  private static final String FILE_STYLE =
      "svg { color: #1c2430; font-family: Helvetica, Arial, sans-serif; }\n";

  private final StringBuilder out = new StringBuilder();
  private final String size;

  public Svg(double width, double height, String description) {
    size = format(" width=\"%.0f\" height=\"%.0f\"", width, height);
    out.append(format("<svg viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"", width, height));
    out.append(Html.escape(description)).append("\">\n");
  }

  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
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

  /** Adds a label of ours, in the notation of {@link Html#svg}. */
  public void text(String style, double x, double y, String label) {
    open("text", style).set("x", x).set("y", y);
    out.append('>').append(Html.svg(label)).append("</text>\n");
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
  public void uprightText(String style, double x, double y, String label) {
    out.append(format("<g transform=\"translate(%.1f %.1f) rotate(-90)\">", x, y));
    text(style, 0, 0, label);
    out.append("</g>\n");
  }

  public String finish() {
    return out + "</svg>\n";
  }

  /**
   * Returns the picture as a file of its own, with the style sheet's rules for it and some more.
   */
  public String asFile(String moreStyle) {
    String rules =
        Html.styleSheet()
            .lines()
            .filter(rule -> rule.matches("(svg [.t]|\\.file\\d).*}"))
            .collect(Collectors.joining("\n", FILE_STYLE, "\n" + moreStyle));
    int body = out.indexOf("\">\n") + 3;
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
            + size)
        + out.substring("<svg".length(), body)
        + ("<style>\n" + rules + "</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n")
        + finish().substring(body);
  }
}
