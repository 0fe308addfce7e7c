package org.sphalerite.support.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;

/** Turns text into HTML and SVG. */
public final class Html {
  private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([^}]*)}");
  private static final Pattern SUPERSCRIPT = Pattern.compile("\\^\\{([^}]*)}");
  private static final Pattern BARRED = Pattern.compile("(.)\u0305");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");
  private static final String LOWERED = shifted("3", "-3");
  private static final String RAISED = shifted("-5", "5");

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>%1$s</h1>
      """;

  private Html() {}

  /** Returns a page up to its heading, with our style sheet and further rules. */
  public static String pageStart(String title, String moreStyle) {
    return HEAD.formatted(escape(title), styleSheet() + moreStyle);
  }

  static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns any text, a user's included, in a form that can only be text. */
  public static String escape(String text) {
    String marked =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("'", "&#39;");
    return CONTROL.matcher(marked).replaceAll("\uFFFD");
  }

  /** Sets a label of ours, in which {@code _{...}} is a subscript, as HTML. */
  public static String html(String label) {
    return SUBSCRIPT.matcher(escape(label)).replaceAll("<sub>$1</sub>");
  }

  /** Sets a label of ours as SVG. Few fonts place a combining bar well, so it is drawn. */
  public static String svg(String label) {
    String text = BARRED.matcher(escape(label)).replaceAll("<tspan class=\"bar\">$1</tspan>");
    text = SUBSCRIPT.matcher(text).replaceAll(LOWERED);
    return SUPERSCRIPT.matcher(text).replaceAll(RAISED);
  }

  /** Returns a label of ours as plain text. */
  public static String plain(String label) {
    return SUBSCRIPT.matcher(label).replaceAll("$1");
  }

  /** Not every browser shifts a baseline, but all move text; the empty span moves it back. */
  private static String shifted(String down, String back) {
    return "<tspan class=\"script\" dy=\"%s\">$1</tspan><tspan dy=\"%s\">&#8203;</tspan>"
        .formatted(down, back);
  }
}
