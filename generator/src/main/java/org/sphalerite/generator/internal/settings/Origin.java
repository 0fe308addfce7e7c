package org.sphalerite.generator.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;

/**
 * Where a value was written, which decides what the names in it refer to.
 *
 * @param folder the folder that relative paths start from
 * @param classes where users' classes are found
 */
public record Origin(Path folder, ClassLoader classes) {

  /** Returns the file that a user's text names. */
  public Path resolve(String path) {
    try {
      return path.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), path.substring(2))
          : folder.resolve(path);
    } catch (InvalidPathException e) {
      throw new SettingsException(
          Numbers.quote(path) + " cannot be a file name here; try a UTF-8 locale", e);
    }
  }
}
