package org.sphalerite.validation.internal.limits;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** Reads cuts and limits as tables spell them, in plain text or in LaTeX. */
final class RegionWords {
  /** The names of N, in lower case and without their marks. */
  static final String OBJECTS =
      "n|n?(?:object|obj)s?|(?:object)?mult(?:iplicity)?n?|(?:number|num|no)(?:of)?objects";

  /** Below this many GeV, a bare S_T was most likely meant in TeV. */
  private static final double SMALL_ST = 50;

  private static final int MOST_OBJECTS = 100_000;
  private static final String NUMBER = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[ed][+-]?\\d+)?";
  private static final Pattern VALUE =
      Pattern.compile("(?i)(?:[<>]=?)?" + NUMBER + "(?: ?(\\p{L}{2,3})|\\+)?");
  private static final Pattern OBJECT_CUT =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:n|n_?obj\\w*|multiplicity)(?:[_^ ]?min ?=|\\s*([<>]=?|=))\\s*(\\d+(?:\\.\\d+| ?- ?\\d+)?)");
  private static final Pattern ST_CUT =
      Pattern.compile(
          "(?i)(?<!\\p{L})s_?t\\s*([<>]=?\\d+(?:[.,]\\d+)?(?: ?- ?\\d+)?(?: ?[gt]ev)?)");

  /** A unit of area that is marked as one, and is not that of a luminosity. */
  private static final Pattern AREA =
      Pattern.compile("(?i)(?:\\bin |[\\[(])([afpn]b)\\b(?! ?(?:[-^⁻*]|inv))");

  private RegionWords() {}

  /** Returns a line without the marks of LaTeX and ROOT, and with one spelling of each relation. */
  static String plain(String line) {
    return line.replaceAll("(^|[,;\t])'([^']*)'(?=[,;\t]|\\s*$)", "$1\"$2\"")
        .replaceAll("(?<=.)#(?=(sigma|times|geq?|pm|epsilon)\\b)", "\\\\")
        .replaceAll("\\\\[,;:! ]|~", " ")
        .replaceAll("\\\\(math(rm|it|cal|bf)|text(rm|it|bf)?|rm|it|mbox|left|right)\\b ?", "")
        .replaceAll("\\\\ge(q(slant)?)?(?!\\p{L})|[≥⩾]|&ge;|&gt;=|=>", ">=")
        .replaceAll("\\\\gt(?!\\p{L})|&gt;", ">")
        .replaceAll("\\\\le(q(slant)?)?(?!\\p{L})|≤", "<=")
        .replaceAll("\\\\pm(?!\\p{L})", "±")
        .replaceAll("</?su[bp]>|[${}]", "")
        .replaceAll("(?<=\\d) ?(?:\\\\times|\\\\cdot|[×x*]) ?10\\^(?=[-+]?\\d)", "e")
        .replace("\\", "")
        .replaceAll("([<>]=?) +", "$1");
  }

  /** Tells whether a cell holds a number, with at most a relation and a unit. */
  static boolean isValue(String cell) {
    Matcher value = VALUE.matcher(cell);
    return value.matches() && (value.group(1) == null || Dimension.isAnyUnit(value.group(1)));
  }

  /** Tells whether a cell says that there is no value. */
  static boolean isMissing(String cell) {
    return cell.matches("-*|—");
  }

  /**
   * Returns the cuts on N that a text names, as in "N >= 8", in a form that {@link #objects} reads.
   */
  static List<String> objectCuts(String text) {
    return OBJECT_CUT
        .matcher(text)
        .results()
        .map(cut -> (cut.group(1) == null ? ">=" : cut.group(1)) + cut.group(2))
        .distinct()
        .toList();
  }

  /**
   * Returns the cuts on S_T that a text names, as in "ST > 6 TeV", in a form that {@link #st}
   * reads.
   */
  static List<String> stCuts(String text) {
    return ST_CUT.matcher(text).results().map(cut -> cut.group(1)).distinct().toList();
  }

  /** Tells whether a text has a cut that neither {@link #objectCuts} nor {@link #stCuts} finds. */
  static boolean hasOtherCut(String text) {
    String rest = ST_CUT.matcher(OBJECT_CUT.matcher(text).replaceAll(" ")).replaceAll(" ");
    // HEPData writes a reaction as P P --> X.
    return rest.contains("<") || rest.replace("->", "").contains(">");
  }

  /** Returns the units of area that a text names, as in "limits in fb". */
  static List<String> areas(String text) {
    return AREA.matcher(text).results().map(RegionWords::lowerFirstGroup).distinct().toList();
  }

  /** Reads the least N from 8, 8+, >=8, >7 or N >= 8. */
  static int objects(String cell) {
    List<String> cuts = objectCuts(cell);
    String text = cuts.size() == 1 ? cuts.get(0) : cell;
    if (text.matches("[=<].*|(>=)?\\d+ ?- ?\\d+")) {
      throw new UsageException(
          Units.quote(cell) + " bounds N from above, but a region must be inclusive, as N >= 8 is");
    }
    long count = Units.whole(text.replaceAll("^>=?|\\+$", "").strip(), 0, MOST_OBJECTS);
    return (int) count + (text.matches(">[^=].*") ? 1 : 0);
  }

  /** Reads a threshold of S_T, in GeV. The unit is that of its column, or empty. */
  static double st(String cell, String unit) {
    String text = cell.replaceFirst("(?i)^(s_?t ?)?>=?", "");
    if (text.matches("<.*|[\\d.]+ ?- ?\\d.*")) {
      throw new UsageException(
          Units.quote(cell) + " bounds S_T from above, but a region must be inclusive");
    }
    Dimension energy = Dimension.ENERGY;
    double gev = Units.measure(text, energy, unit.isEmpty() ? 0 : energy.power(unit));
    if (gev < 0) {
      throw new UsageException("the S_T " + Units.quote(cell) + " is negative");
    } else if (unit.isEmpty() && Units.isNumber(text) && gev > 0 && gev < SMALL_ST) {
      throw new UsageException(
          "the S_T "
              + Units.quote(cell)
              + " has no unit, and is too low for GeV; name the column like 'ST [TeV]'");
    }
    return gev + 0.0;
  }

  /** Reads a limit, in pb. The unit is that of its column, or empty. */
  static double limit(String cell, String unit) {
    String text = cell.replaceFirst("^<=?", "");
    Dimension area = Dimension.CROSS_SECTION;
    double pb = Units.measure(text, area, unit.isEmpty() ? 0 : area.power(unit));
    if (unit.isEmpty() && Units.isNumber(text)) {
      // Searches publish in fb and in pb alike, so any default would be wrong by 1000 for many.
      throw new UsageException(
          ("the limit " + Units.quote(cell) + " has no unit; name its column like")
              + " 'observed [fb]', or for a limit on events use --limit-events");
    } else if (pb <= 0) {
      throw new UsageException("the limit " + Units.quote(cell) + " must be above 0");
    }
    return pb;
  }

  private static String lowerFirstGroup(MatchResult found) {
    return found.group(1).toLowerCase(Locale.ROOT);
  }
}
