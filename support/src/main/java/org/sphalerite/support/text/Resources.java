package org.sphalerite.support.text;

import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Texts that come with the program. */
public final class Resources {
  private Resources() {}

  /** Returns the text that lies beside a class. */
  public static String text(Class<?> owner, String name) {
    URL place = Objects.requireNonNull(owner.getResource(name), name);
    return Uncheck.get(() -> IOUtils.toString(place, StandardCharsets.UTF_8));
  }
}
