package org.sphalerite.support.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Sets labels, in which {@code _{...}} is a subscript and {@code ^{...}} a superscript. */
public final class Labels {
  private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^}]*)}");
  private static final Pattern SUPERSCRIPT = Pattern.compile("\\^\\{([^}]*)}");
  private static final Pattern BARRED = Pattern.compile("(.)\u0305");
  private static final Pattern BREAK = Pattern.compile("(?<=[,:]) ");
  private static final String LOWERED = shifted("3", "-3");
  private static final String RAISED = shifted("-5", "5");

  private Labels() {}

  /** Returns a label as HTML. */
  public static String html(String label) {
    String text = SUBSCRIPT.matcher(Templates.escape(label)).replaceAll("<sub>$1</sub>");
    return SUPERSCRIPT.matcher(text).replaceAll("<sup>$1</sup>");
  }

  /** Breaks a label after its commas and colons, into lines of at most some letters. */
  public static List<String> lines(String label, int most) {
    List<String> lines = new ArrayList<>();
    for (String part : BREAK.splitAsStream(label).toList()) {
      int last = lines.size() - 1;
      if (last >= 0 && plain(lines.get(last) + part).length() < most) {
        lines.set(last, lines.get(last) + " " + part);
      } else {
        lines.add(shortened(part, most));
      }
    }
    return lines;
  }

  /** Returns a label as SVG. Few fonts place a combining bar well, so it is drawn. */
  static String svg(String label) {
    String text = Templates.escape(label);
    text = BARRED.matcher(text).replaceAll("<tspan class=\"bar\">$1</tspan>");
    text = SUBSCRIPT.matcher(text).replaceAll(LOWERED);
    return SUPERSCRIPT.matcher(text).replaceAll(RAISED);
  }

  /** Returns a label without superscripts as plain text. */
  public static String plain(String label) {
    return SUBSCRIPT.matcher(label).replaceAll("$1");
  }

  /** Shortens a user's text to some letters, and keeps its end, where values differ. */
  static String shortened(String text, int most) {
    int length = text.codePointCount(0, text.length());
    return length <= most
        ? text
        : "…" + text.substring(text.offsetByCodePoints(0, length - most + 1));
  }

  /** Not every browser shifts a baseline, but all move text; the empty span moves it back. */
  private static String shifted(String down, String back) {
    return "<tspan class=\"script\" dy=\"%s\">$1</tspan><tspan dy=\"%s\">&#8203;</tspan>"
        .formatted(down, back);
  }
}
