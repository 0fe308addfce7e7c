package org.sphalerite.generator.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.generator.internal.text.TextFile;
import org.sphalerite.generator.internal.text.TextTable;

/**
 * A model that a setting picks: one that is built in, a user's table or a user's class.
 *
 * @param text how a card spells the choice; a table's numbers stand in it, so that no file is
 *     needed
 * @param model the user's model, or null where {@code text} names a built-in one
 */
public record Choice<T>(String text, @Nullable T model) {

  /** Returns the choice of an object that a program hands over. */
  public static <T> Choice<T> of(T model) {
    Class<?> type = model.getClass();
    // A lambda's name changes from run to run.
    return new Choice<>("class:" + (type.isHidden() ? "(lambda)" : type.getName()), model);
  }

  /** Returns the choice in a few words. */
  public String brief() {
    return text.startsWith("rows:") ? "the user's table" : text;
  }

  /**
   * Returns a codec for built-in names and "class:NAME".
   *
   * @param builtIn gives the proper spelling of a built-in choice, or throws
   * @param fromTable reads "table:FILE" and "rows:...", or is null where there is no table form
   */
  static <T> Codec<Choice<T>> codec(
      String label,
      Class<T> type,
      UnaryOperator<String> builtIn,
      @Nullable Function<TextTable, Choice<T>> fromTable) {
    return new Codec<>(
        label,
        (text, origin) -> {
          int colon = text.indexOf(':');
          String kind = Codec.word(text.substring(0, Math.max(colon, 0)).strip());
          String rest = text.substring(colon + 1).strip();
          if (kind.equals("class")) {
            return of(load(rest, type, origin.classes()));
          } else if (fromTable != null && kind.equals("table")) {
            Path file = origin.resolve(rest);
            return fromTable.apply(new TextTable(file.toString(), TextFile.lines(file, "table")));
          } else if (fromTable != null && kind.equals("rows")) {
            return fromTable.apply(new TextTable("the rows", List.of(rest.split("\\|", -1))));
          }
          return new Choice<T>(builtIn.apply(text), null);
        },
        Choice::text);
  }

  /** Spells a table's numbers as a choice. */
  static String rows(List<double[]> rows) {
    return rows.stream()
        .map(row -> Arrays.stream(row).mapToObj(Numbers::shortest).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | ", "rows:", ""));
  }

  private static <T> T load(String name, Class<T> type, ClassLoader classes) {
    try {
      // No code of the class runs until it is known to be a model.
      Class<?> found = Class.forName(name, false, classes);
      if (!type.isAssignableFrom(found)) {
        throw new SettingsException(name + " does not implement " + type.getName());
      }
      return type.cast(found.getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      throw new SettingsException(
          "there is no class " + Numbers.quote(name) + "; name its jar with --jar", e);
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new SettingsException(
          name + " must be a public class with a public constructor that takes no arguments", e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new SettingsException(
          name + " could not be created: " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }
}
