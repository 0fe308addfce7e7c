package org.sphalerite.generator.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Units;

/**
 * Where a value was written, which decides what the names in it refer to.
 *
 * @param folder the folder that relative paths start from
 * @param classes where users' classes are found
 * @param reads is told of each table that is read
 */
public record Surroundings(Path folder, ClassLoader classes, Consumer<Path> reads) {

  /** Returns the file that a user's text names. */
  public Path resolve(String path) {
    try {
      return path.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), path.substring(2))
          : folder.resolve(path);
    } catch (InvalidPathException e) {
      throw new SettingsException(
          Units.quote(path) + " cannot be a file name here; try a UTF-8 locale", e);
    }
  }

  /** Creates the user's class of a name. */
  <T> T load(String name, Class<T> type) {
    try {
      // No code of the class runs until it is known to be a model.
      Class<?> found = Class.forName(name, false, classes);
      if (!type.isAssignableFrom(found)) {
        throw new SettingsException(name + " does not implement " + type.getName());
      }
      return type.cast(found.getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      throw new SettingsException(
          "there is no class " + Units.quote(name) + "; name its jar with --jar", e);
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new SettingsException(
          name + " must be a public class with a public constructor that takes no arguments", e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new SettingsException(
          name + " could not be created: " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }
}
