package org.sphalerite.generator.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.SmallText;

/** Reads a file that a setting names, and makes a refusal of {@link SmallText} a setting's. */
public final class TextFile {
  private TextFile() {}

  /** Opens a file. {@code what} says what it is, for messages. */
  public static InputStream open(Path file, String what) {
    return Numbers.read(() -> SmallText.open(file, what));
  }

  /** Returns the lines of a file. */
  public static List<String> lines(Path file, String what) {
    return Numbers.read(() -> SmallText.lines(file, what));
  }

  /** Returns the lines of a stream. */
  public static List<String> lines(InputStream in, String name) throws IOException {
    try {
      return SmallText.lines(in, name);
    } catch (UsageException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    }
  }
}
