package org.sphalerite.generator.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.BosonMultiplicity;
import org.sphalerite.generator.MatrixElement;
import org.sphalerite.generator.PartonCrossSection;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Amplitude;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.Convention;
import org.sphalerite.generator.internal.model.Incoming;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.SigmaShape;
import org.sphalerite.generator.internal.model.UserCode;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.generator.internal.text.TextFile;
import org.sphalerite.support.text.Units;

/**
 * A part of the model that a setting picks, with its spelling.
 *
 * @param text how a card spells it; a table's numbers stand in it, so that no file is needed
 */
public record Choice<T>(String text, T value) {
  private static final String ROWS = "rows:";

  /** Returns the choice of a user's parton cross section. */
  public static Choice<SigmaShape> ofShape(PartonCrossSection model) {
    return new Choice<>(nameOf(model), new SigmaShape.Coded(nameOf(model), model));
  }

  /** Returns the choice of a user's multiplicity. */
  public static Choice<BosonCount> ofBosons(BosonMultiplicity model) {
    return new Choice<>(nameOf(model), new BosonCount.Distributed(nameOf(model), model));
  }

  /** Returns the choice of a user's matrix element, whose values it checks. */
  public static Choice<Amplitude> ofElement(MatrixElement model) {
    String name = nameOf(model);
    MatrixElement checked =
        event -> UserCode.call(() -> model.weight(event), () -> "the matrix element " + name);
    return new Choice<>(name, new Amplitude.Coded(checked));
  }

  /** Returns the choice in a few words. */
  public String brief() {
    return text.startsWith(ROWS) ? "the user's table" : text;
  }

  static Notation<Choice<Incoming>> incoming() {
    return Notation.of("WHICH", Choice::parseIncoming, Choice::text);
  }

  /** Returns the notation of σ₀, whose value is a function of the prefactor p. */
  static Notation<Choice<DoubleFunction<Model.Sigma0>>> sigma0() {
    return new Notation<>("SIGMA", Choice::parseSigma0, Choice::text);
  }

  static Notation<Choice<SigmaShape>> shape() {
    return notation(
        "SHAPE",
        PartonCrossSection.class,
        Choice::ofShape,
        Tables::crossSection,
        Choice::parseShape);
  }

  static Notation<Choice<BosonCount>> bosons() {
    return notation(
        "N", BosonMultiplicity.class, Choice::ofBosons, Tables::multiplicity, Choice::parseBosons);
  }

  static Notation<Choice<Amplitude>> matrixElement() {
    return notation("WHICH", MatrixElement.class, Choice::ofElement, null, Choice::parseAmplitude);
  }

  /** Spells a table's numbers as a choice. */
  static String rows(List<double[]> rows) {
    return rows.stream()
        .map(row -> Arrays.stream(row).mapToObj(Numbers::shortest).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | ", ROWS, ""));
  }

  /** Reads "class:NAME", "table:FILE" and "rows:..." where there is a table form, or a name. */
  private static <U, T> Notation<Choice<T>> notation(
      String label,
      Class<U> type,
      Function<U, Choice<T>> fromClass,
      @Nullable BiFunction<String, List<String>, Choice<T>> fromTable,
      Function<String, Choice<T>> builtIn) {
    return new Notation<>(
        label,
        (text, origin) -> {
          int colon = text.indexOf(':');
          String kind = Notation.word(text.substring(0, Math.max(colon, 0)).strip());
          String rest = text.substring(colon + 1).strip();
          if (kind.equals("class")) {
            return fromClass.apply(origin.load(rest, type));
          } else if (fromTable != null && kind.equals("table")) {
            Path file = origin.resolve(rest);
            origin.reads().accept(file);
            return Numbers.read(
                () -> fromTable.apply(file.toString(), TextFile.lines(file, "table")));
          } else if (fromTable != null && kind.equals("rows")) {
            return Numbers.read(() -> fromTable.apply("the rows", List.of(rest.split("\\|", -1))));
          }
          return builtIn.apply(text);
        },
        Choice::text);
  }

  private static String nameOf(Object model) {
    // A lambda's name changes from run to run.
    return "class:" + (model.getClass().isHidden() ? "(lambda)" : model.getClass().getName());
  }

  private static Choice<Incoming> parseIncoming(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace(" ", "");
    if (word.equals("valence")) {
      return new Choice<>(word, Incoming.VALENCE);
    } else if (word.equals("quarks")) {
      return new Choice<>(word, Incoming.anyOf(List.of(2, 1, 3, 4, 5)));
    } else if (word.equals("all")) {
      return new Choice<>(word, Incoming.anyOf(List.of(2, 1, 3, 4, 5, -2, -1, -3, -4, -5)));
    } else if (!word.matches("-?[1-5]:-?[1-5]")) {
      throw mustBe(text, "valence, quarks, all, or two quark codes from -5 to 5 such as 2:-1");
    }
    int[] codes = Stream.of(word.split(":")).mapToInt(Integer::parseInt).sorted().toArray();
    return new Choice<>(codes[1] + ":" + codes[0], Incoming.pair(codes[1], codes[0]));
  }

  private static Choice<DoubleFunction<Model.Sigma0>> parseSigma0(
      String text, Surroundings origin) {
    for (Convention convention : Convention.values()) {
      if (convention.word().equals(Notation.word(text))) {
        return new Choice<>(convention.word(), p -> new Model.Sigma0.Electroweak(convention, p));
      }
    }
    if (Notation.word(text).equals("ellis-sakurai")) {
      throw new SettingsException(
          "Ellis and Sakurai's normalisation is cms-2018, and what releases 1.x called ellis-sakurai is left-handed, which is about twice that; write one of these two");
    } else if (Character.isLetter(text.charAt(0))) {
      throw new SettingsException(
          Units.quote(text) + " is not a finite number such as 1nb, nor cms-2018 or left-handed");
    }
    Notation<Double> number = Notation.crossSection();
    double picobarns = number.parser().apply(text, origin);
    return new Choice<>(
        number.formatter().apply(picobarns), p -> new Model.Sigma0.Given(picobarns));
  }

  private static Choice<SigmaShape> parseShape(String text) {
    for (SigmaShape shape : SigmaShape.BuiltIn.values()) {
      if (shape.label().equals(Notation.word(text))) {
        return new Choice<>(shape.label(), shape);
      }
    }
    throw mustBe(text, "flat, inverse-s, unitarity, table:FILE or class:NAME");
  }

  private static Choice<BosonCount> parseBosons(String text) {
    if (Units.isNumber(text)) {
      int count = (int) Numbers.whole(text, 0, BosonCount.MAX);
      return new Choice<>(Integer.toString(count), new BosonCount.Fixed(count));
    } else if (Laws.names(text)) {
      return Laws.parse(text);
    } else if (!Notation.word(text).equals("leading-order")) {
      throw mustBe(
          text,
          "a whole number, leading-order, poisson:MEAN, gaussian:MEAN,VARIANCE, table:FILE or class:NAME");
    }
    return new Choice<>(Notation.word(text), new BosonCount.LeadingOrderFit());
  }

  private static Choice<Amplitude> parseAmplitude(String text) {
    String word = Notation.word(text);
    return switch (word) {
      case "constant" -> new Choice<>(word, Amplitude.BuiltIn.CONSTANT);
      case "leading-order" -> new Choice<>(word, Amplitude.BuiltIn.LEADING_ORDER);
      default -> throw mustBe(text, "constant, leading-order or class:NAME");
    };
  }

  private static SettingsException mustBe(String text, String choices) {
    return new SettingsException(Units.quote(text) + " must be " + choices);
  }
}
