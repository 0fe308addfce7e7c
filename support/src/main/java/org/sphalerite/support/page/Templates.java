package org.sphalerite.support.page;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.regex.Pattern;
import org.sphalerite.support.text.Resources;

/**
 * Fills Mustache templates. Every value is escaped, a name that the data lack is an error, and an
 * empty text counts as false. The partials are the resources of this package.
 *
 * <p>JMustache finds a name by reflection. So the data are our own records, maps, lists and texts.
 */
public final class Templates {
  /** XML allows none of these, even as a reference. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .strictSections(true)
          .emptyStringIsFalse(true)
          .withEscaper(Templates::escape)
          .withLoader(name -> new StringReader(Resources.text(Templates.class, name)));

  private Templates() {}

  /** Fills the template that lies beside a class. */
  public static String fill(Class<?> owner, String name, Object data) {
    return COMPILER.compile(Resources.text(owner, name)).execute(data);
  }

  /** Returns any text, a user's included, in a form that can only be text. */
  static String escape(String text) {
    return CONTROL.matcher(Escapers.HTML.escape(text)).replaceAll("\uFFFD");
  }
}
