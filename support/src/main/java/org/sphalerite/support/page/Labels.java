package org.sphalerite.support.page;

import java.util.regex.Pattern;

/** Sets labels, in which {@code _{...}} is a subscript and {@code ^{...}} a superscript. */
public final class Labels {
  private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^}]*)}");
  private static final Pattern SUPERSCRIPT = Pattern.compile("\\^\\{([^}]*)}");
  private static final Pattern BARRED = Pattern.compile("(.)\u0305");
  private static final String LOWERED = shifted("3", "-3");
  private static final String RAISED = shifted("-5", "5");

  private Labels() {}

  /** Returns a label without superscripts as HTML. */
  static String html(String label) {
    return SUBSCRIPT.matcher(Templates.escape(label)).replaceAll("<sub>$1</sub>");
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
