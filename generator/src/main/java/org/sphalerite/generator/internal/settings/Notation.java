package org.sphalerite.generator.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;
import org.sphalerite.support.text.Wording;

/**
 * How one kind of value is read and written. Reading what was written gives the same value.
 *
 * @param label what to type, for help texts; empty for a switch
 */
record Notation<T>(
    String label, BiFunction<String, Surroundings, T> parser, Function<T, String> formatter) {

  static <T> Notation<T> of(
      String label, Function<String, T> parser, Function<T, String> formatter) {
    return new Notation<>(label, (text, origin) -> parser.apply(text), formatter);
  }

  /** Returns a notation that also takes a word for "no value". */
  Notation<Optional<T>> or(String word) {
    return new Notation<>(
        label,
        (text, origin) ->
            text.equalsIgnoreCase(word)
                ? Optional.empty()
                : Optional.of(parser.apply(text, origin)),
        value -> value.map(formatter).orElse(word));
  }

  /** Returns a notation for the constants of an enum, spelt as words. */
  static <E extends Enum<E>> Notation<E> oneOf(String label, E[] choices) {
    List<String> words = Stream.of(choices).map(choice -> word(choice.name())).toList();
    return of(
        label,
        text -> {
          if (!words.contains(word(text))) {
            throw new SettingsException(Units.quote(text) + " must be " + Wording.either(words));
          }
          return choices[words.indexOf(word(text))];
        },
        choice -> word(choice.name()));
  }

  static Notation<Boolean> onOff() {
    return of("", Notation::parseSwitch, on -> on ? "on" : "off");
  }

  static Notation<Long> whole(long min, long max) {
    return of("N", text -> Numbers.whole(text, min, max), String::valueOf);
  }

  static Notation<Double> fraction() {
    return of(
        "P",
        text -> checked(Numbers.plain(text), v -> v >= 0 && v <= 1, text, "from 0 to 1"),
        Numbers::shortest);
  }

  static Notation<Double> positive() {
    return of(
        "X", text -> checked(Numbers.plain(text), v -> v > 0, text, "above 0"), Numbers::shortest);
  }

  static Notation<Double> energy() {
    return measure("E", Dimension.ENERGY, v -> v > 0 && v <= 1e9, "above 0 and at most 1000 PeV");
  }

  static Notation<Double> mass() {
    return measure("M", Dimension.ENERGY, v -> v >= 0 && v <= 1e9, "from 0 to 1000 PeV");
  }

  static Notation<Double> crossSection() {
    return measure("SIGMA", Dimension.CROSS_SECTION, v -> v > 0, "above 0");
  }

  static Notation<Shard> shard() {
    return of(
        "I/N",
        text ->
            Shard.parse(text)
                .orElseThrow(
                    () ->
                        new SettingsException(
                            Units.quote(text) + " must be I/N with I from 0 to N-1, such as 0/10")),
        Shard::text);
  }

  /** Returns a word as keys and choices are spelt: in lower case, with hyphens. */
  static String word(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", "-");
  }

  private static Notation<Double> measure(
      String label, Dimension dimension, DoublePredicate valid, String range) {
    return of(
        label,
        text -> checked(Numbers.measure(text, dimension), valid, text, range),
        value -> Numbers.shortest(value) + " " + dimension.baseUnit());
  }

  private static double checked(double value, DoublePredicate valid, String text, String range) {
    if (!valid.test(value)) {
      throw new SettingsException(Units.quote(text) + " must be " + range);
    }
    return value;
  }

  static boolean parseSwitch(String text) {
    return switch (word(text)) {
      case "on", "true", "yes", "1", ".true.", "t" -> true;
      case "off", "false", "no", "0", ".false.", "f" -> false;
      default -> throw new SettingsException(Units.quote(text) + " must be on or off");
    };
  }
}
