package org.sphalerite.support.page;

/**
 * A picture on a page, as the partial {@code figure.mustache} shows it.
 *
 * @param id its anchor, or the name of its file
 * @param caption a label in the notation of {@link Labels}
 */
public record Figure(String id, String caption, Svg svg) {
  /** Returns the caption as HTML. */
  public String captionHtml() {
    return Labels.html(caption);
  }
}
