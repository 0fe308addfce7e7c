package org.sphalerite.support.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sphalerite.support.page.Axis.Tick;

/**
 * One panel of a plot, with its axes and what is drawn between them. A picture may stack several,
 * such as values above their ratios. Horizontal places are the picture's coordinates, since marks
 * are moved aside by a few of those; heights are values of the upright axis.
 */
public final class Frame {
  public static final double WIDTH = 430;
  public static final double LEFT = 70;
  public static final double RIGHT = 404;
  public static final double MIDDLE = (LEFT + RIGHT) / 2;

  /** About the width of one letter. */
  public static final double LETTER = 6.6;

  /** About how many letters fit across the panel. */
  public static final int LONGEST_LINE = 52;

  private static final int LONGEST_NAME = 16;

  /** An axis with its ticks and its words. */
  public record Scale(Axis axis, List<Tick> ticks, String label) {}

  /** A corner of a line or a band. */
  public record Corner(double x, double value) {}

  /** How the horizontal ticks are labelled. */
  public enum Lettering {
    LEVEL,
    LARGE,
    UPRIGHT
  }

  private final Svg svg;
  private final Scale across;
  private final Axis up;
  private final List<Tick> upTicks;

  /** Draws the empty panel. The upright axis starts at its bottom and ends at its top. */
  public Frame(Svg svg, Scale across, Scale upwards) {
    this.svg = svg;
    this.across = across;
    up = upwards.axis();
    upTicks = upwards.ticks();
    for (Tick tick : upwards.ticks()) {
      double y = up.place(tick.value());
      svg.line("grid", LEFT, y, RIGHT, y);
      svg.text("tick end", LEFT - 5, y + 4, tick.label());
    }
    for (Tick tick : across.ticks()) {
      double x = across.axis().place(tick.value());
      svg.line("frame", x, up.start(), x, up.start() + 4);
    }
    svg.box("frame", LEFT, up.end(), RIGHT, up.start());
    svg.uprightText("label middle", 13, (up.start() + up.end()) / 2, upwards.label());
  }

  /** Returns the upright axis. */
  public Axis up() {
    return up;
  }

  /** Labels the horizontal axis, as only the lowest panel of a picture does. */
  public void labelAcross(Lettering lettering) {
    int longest = 0;
    for (Tick tick : across.ticks()) {
      double x = across.axis().place(tick.value());
      if (lettering == Lettering.UPRIGHT) {
        String name = Labels.shortened(tick.label(), LONGEST_NAME);
        svg.uprightText("tick end", x + 4, up.start() + 7, name);
        longest = Math.max(longest, name.length());
      } else {
        String style = lettering == Lettering.LARGE ? "label middle" : "tick middle";
        svg.text(style, x, up.start() + 19, tick.label());
      }
    }
    double y = up.start() + 36 + LETTER * longest;
    svg.text("label middle", MIDDLE, y, Labels.shortened(across.label(), LONGEST_LINE));
    svg.extendTo(y + 6);
  }

  /** Draws the box again over what was drawn, with inward ticks on both sides, as journals ask. */
  public void rule() {
    List<Double> minor = new ArrayList<>();
    if (up.logarithmic() && up.high() < 1e12 * up.low()) {
      double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(up.low())));
      for (; decade < up.high(); decade *= 10) {
        for (int factor = 1; factor < 10; factor++) {
          minor.add(factor * decade);
        }
      }
    }
    StringBuilder steps = new StringBuilder();
    minor.stream()
        .filter(value -> value > up.low() && value < up.high())
        .forEach(value -> steps.append(ticksAt(value, 3)));
    upTicks.forEach(tick -> steps.append(ticksAt(tick.value(), 6)));
    svg.path("frame", steps);
    svg.box("frame", LEFT, up.end(), RIGHT, up.start());
  }

  private String ticksAt(double value, int length) {
    double y = up.place(value);
    return Svg.step('M', LEFT, y) + "h" + length + Svg.step('M', RIGHT, y) + "h-" + length;
  }

  /** Writes a label inside the panel, under its top. */
  public void inscribe(double x, String label) {
    svg.text("label middle", x, up.end() + 18, label);
  }

  /** Joins some corners. */
  public void line(String style, List<Corner> corners) {
    svg.path(style, steps(corners));
  }

  /** Draws a level line across the whole panel. */
  public void level(String style, double value) {
    line(style, List.of(new Corner(LEFT, value), new Corner(RIGHT, value)));
  }

  /** Fills the area between two lines, which both run from left to right. */
  public void band(String style, List<Corner> lower, List<Corner> upper) {
    List<Corner> outline = new ArrayList<>(upper);
    Collections.reverse(outline);
    outline.addAll(0, lower);
    svg.path(style, steps(outline) + "z");
  }

  /** Draws an error bar, if there is an error. */
  public void errorBar(String style, double x, double value, double error) {
    if (error > 0 && Double.isFinite(error)) {
      svg.line("error " + style, x, up.place(value - error), x, up.place(value + error));
    }
  }

  /** Marks a value. One above the panel gets an arrowhead, and one below it or NaN no mark. */
  public void mark(String style, double x, double value, double radius) {
    if (value > up.high()) {
      svg.path(style, Svg.step('M', x, up.end()) + "l3 6h-6z");
    } else if (value >= up.low()) {
      svg.dot(style, x, up.place(value), radius);
    }
  }

  private String steps(List<Corner> corners) {
    StringBuilder steps = new StringBuilder();
    for (Corner corner : corners) {
      steps.append(Svg.step(steps.isEmpty() ? 'M' : 'L', corner.x(), up.place(corner.value())));
    }
    return steps.toString();
  }
}
