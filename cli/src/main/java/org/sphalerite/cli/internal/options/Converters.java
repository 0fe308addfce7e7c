package org.sphalerite.cli.internal.options;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.cli.internal.console.TextType;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.Search;
import org.sphalerite.validation.TableFormat;
import picocli.CommandLine.ITypeConverter;

/**
 * One converter for each type of value that an option takes. A converter says what is wrong with a
 * value, and {@code Failures} puts the option's name in front.
 */
public final class Converters {
  private Converters() {}

  /** A number without a unit. */
  public static final class Plain implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Units.plain(text);
    }
  }

  /** An upper bound, for which "off" is infinity. */
  public static final class Bound implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Units.bound(text);
    }
  }

  /** A percentage, with or without its sign, as a share of 1. */
  public static final class Percentage implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Units.percentage(text);
    }
  }

  /** An uncertainty in percent, as a share of 1. */
  public static final class Uncertainty implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double share = Units.percentage(Units.unsigned(text));
      if (share > 0 && share < 0.01 && !text.contains("%")) {
        throw new UsageException(
            Units.quote(text)
                + " is ambiguous: it may be a fraction or a percentage; write it like 2%");
      }
      return share;
    }
  }

  /** A background with its error. */
  public static final class Background implements ITypeConverter<Counts> {
    @Override
    public Counts convert(String text) {
      return Counts.parse(text);
    }
  }

  /** A count of events, which may be 0. */
  public static final class Observed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Units.whole(text, 0, Counts.MOST_EVENTS);
    }
  }

  /** The name of a published search. */
  public static final class SearchName implements ITypeConverter<Search> {
    @Override
    public Search convert(String text) {
      return oneOf(text.replace('_', '-'), List.of(Search.values()));
    }
  }

  /** A time in seconds. */
  public static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      return Duration.ofMillis(Math.round(Units.plain(text) * 1000));
    }
  }

  /** An energy in GeV, which is also the unit of a bare number. */
  public static final class Energy implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Units.energy(text);
    }
  }

  /** A value with its error. */
  public record Measurement(double value, double error) {}

  /** A cross section and its error in pb, from 2.5, 40fb or 40+-2fb. */
  public static final class CrossSection implements ITypeConverter<Measurement> {
    @Override
    public Measurement convert(String text) {
      List<Double> sigma = Units.crossSection(text);
      return new Measurement(sigma.get(0), sigma.get(1));
    }
  }

  /** An integrated luminosity in fb⁻¹, from 138, 138/fb or 3ab-1. */
  public static final class Luminosity implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Units.luminosity(text);
    }
  }

  /** Numbers of objects. */
  public record CountList(List<Integer> counts) {}

  /** Whole numbers with commas between, each of which may be FROM:TO or FROM:TO:STEP. */
  public static final class ObjectCounts implements ITypeConverter<CountList> {

    @Override
    public CountList convert(String text) {
      return new CountList(Units.counts(text));
    }
  }

  /** Energies as a user has typed them, and their values in GeV. */
  public record EnergyList(String text, List<Double> gev) {
    /** Reads both lists as one, so that units which do not go together are refused. */
    EnergyList and(EnergyList more) {
      return new Energies().convert(text + "," + more.text);
    }

    boolean hasNoUnit() {
      return text.matches("[0-9.,: ]+");
    }
  }

  /** Energies with commas between, each of which may be FROM:TO:STEP. */
  public static final class Energies implements ITypeConverter<EnergyList> {
    @Override
    public EnergyList convert(String text) {
      return new EnergyList(text, Units.energies(text));
    }
  }

  /** The places of a first and a last event. */
  public record Span(long first, long last) {}

  /** Events A-B, A- for all from A on, or A alone. */
  public static final class EventRange implements ITypeConverter<Span> {
    @Override
    public Span convert(String text) {
      Matcher ends =
          match(
              "(\\d{1,18})(?:(-|:|\\.\\.)(\\d{1,18})?)?",
              text,
              "write 101-200, or 101- for the rest");
      long first = Long.parseLong(ends.group(1));
      long open = ends.group(2) == null ? first : Long.MAX_VALUE;
      return new Span(first, ends.group(3) == null ? open : Long.parseLong(ends.group(3)));
    }
  }

  /** The code of a process. */
  public static final class ProcessCode implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Integer.valueOf(
          match("-?\\d{1,9}", text, "give a code; 'sphalerite info' lists a file's codes").group());
    }
  }

  /** A group of weights with its rule. */
  public static final class GroupRule implements ITypeConverter<Map.Entry<String, String>> {
    @Override
    public Map.Entry<String, String> convert(String text) {
      Matcher sides = match("(.*)=(.*)", text, "write GROUP=RULE, such as scale=envelope");
      return Map.entry(sides.group(1), sides.group(2));
    }
  }

  /** How weights give their cross section. */
  public static final class SumOrMean implements ITypeConverter<Normalisation> {
    @Override
    public Normalisation convert(String text) {
      return oneOf(text, List.of(Normalisation.SUM, Normalisation.MEAN));
    }
  }

  /** The format of a table of results. */
  public static final class TableType implements ITypeConverter<TextType> {
    public static final List<TextType> ALL = List.of(TextType.TEXT, TextType.CSV, TextType.JSON);

    @Override
    public TextType convert(String text) {
      return oneOf(text, ALL);
    }
  }

  /** The format of a table with a row for each event or object. */
  public static final class RowFormat implements ITypeConverter<TableFormat> {
    @Override
    public TableFormat convert(String text) {
      return oneOf(text, List.of(TableFormat.values()));
    }
  }

  private static Matcher match(String pattern, String text, String advice) {
    Matcher matcher = Pattern.compile(pattern).matcher(text.strip());
    if (!matcher.matches()) {
      throw new UsageException("cannot read " + Units.quote(text) + "; " + advice);
    }
    return matcher;
  }

  private static <T extends Enum<T>> T oneOf(String text, List<T> choices) {
    List<String> words =
        choices.stream()
            .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    String advice = Wording.either(words);
    String word = match("(?i)" + String.join("|", words), text, "it must be " + advice).group();
    return choices.get(words.indexOf(word.toLowerCase(Locale.ROOT)));
  }
}
