package org.sphalerite.generator.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.support.text.Units.Dimension;

/**
 * What a table's header says of one column.
 *
 * @param text the name as it was written
 * @param quantity what the column holds
 * @param certain whether the name is a usual one, and does not just begin like one or have its unit
 * @param unit the unit in the name, or an empty text
 */
public record ColumnName(String text, Quantity quantity, boolean certain, String unit) {
  private static final int LONGEST_LINE = 1000;
  private static final Pattern UNIT =
      Pattern.compile("(?i)(.*?\\S)(?:\\s+in\\s+|\\s*[\\[(/_]\\s*|\\s+)(\\p{L}{2,3})\\s*[\\])]?");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\\[(]++|\\[[^]]*]|\\([^)]*\\))+");
  private static final Pattern PROSE =
      Pattern.compile("(?i)vs\\.?|versus|against|of|and|for|as|at|by|the|per|with");
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)(.*cross|boson|parton(ic)?|relative|(number|n)( of)?( gauge)?|stat\\.?|syst?\\.?|sqrt|sigma|s) (section|number|multiplicity|energy|cross|sigma|probability|of|gauge|bosons|err(or)?|unc\\w*|s|hat)");

  /** What a column may hold. */
  public enum Quantity {
    /** An error, a label or the like, which no model reads. */
    IGNORED(
        "",
        "d(sigma|xs|xsec|p|prob)|index|row|id|label|name|comments?|notes?|source|stat|syst?",
        ".*(error|uncert|delta|δ|±).*|(err|unc).*|.*(err|unc)(up|down|dn|lo|hi)?|(sigma|σ|xs|xsec|p|prob)?(up|down|dn|low|high|min|max|plus|minus|std)"),
    /** √ŝ. */
    ENERGY("energy", "(parton(ic)?|cm)?energy|e(cm|hat)?|(sqrt|root|√)[sŝ]?(hat)?|rs", "energy.*"),
    /** σ̂. */
    CROSS_SECTION(
        "sigma",
        "(parton(ic)?)?(sig(ma)?|σ|xs|xsec(tion)?|crosssection)(hat)?",
        "(sigma|σ|xs|crosssection).*"),
    /** n_B. */
    BOSONS(
        "bosons",
        "n[bw]?|(n|number|numberof)?(gauge)?bosons?(number)?|(boson)?multiplicity",
        "number.*"),
    /** The relative probability of n_B. */
    PROBABILITY(
        "probability",
        "p|(relative)?prob(ability)?",
        "prob.*|w|weights?|fraction|share|frequency|counts?"),
    /** None of these. */
    UNKNOWN("", ".*", ".*");

    private final String word;
    private final Pattern usual;
    private final Pattern similar;

    Quantity(String word, String usual, String similar) {
      this.word = word;
      this.usual = Pattern.compile(usual);
      this.similar = Pattern.compile(similar);
    }

    /** Returns a name for such a column. */
    public String word() {
      return word;
    }
  }

  /** Returns each way to read a line as column names, at least two of which are known ones. */
  static List<List<ColumnName>> readings(String line) {
    if (line.length() > LONGEST_LINE) {
      return List.of();
    }
    String text =
        line.replaceFirst("(?i)^ *(#+|!|//|%) *(columns? *:)?", "")
            .replaceFirst("\\s(#|!|//).*", "");
    return Stream.of(
            List.of(text.split(";")),
            List.of(text.split(",")),
            List.of(text.split("\t")),
            List.of(text.strip().split("\\s{2,}|\t")),
            words(text))
        .map(
            names ->
                names.stream()
                    .map(String::strip)
                    .filter(name -> !name.matches("(?i)units?"))
                    .map(ColumnName::of)
                    .toList())
        .filter(names -> names.stream().noneMatch(name -> PROSE.matcher(name.text).matches()))
        .filter(
            names -> names.stream().filter(name -> name.quantity != Quantity.UNKNOWN).count() >= 2)
        .toList();
  }

  /** Returns whether the name is plainly that of an uncertainty. */
  boolean isError() {
    return quantity == Quantity.IGNORED && text.matches("(?i).*(err|unc).*");
  }

  /** Returns what stands in square brackets, if it is not a unit that is understood. */
  Optional<String> strangeUnit() {
    Matcher brackets = Pattern.compile("\\[(.*)]").matcher(text);
    return unit.isEmpty() && brackets.find() ? Optional.of(brackets.group(1)) : Optional.empty();
  }

  /** Splits at blanks, but keeps a unit or a phrase such as "cross section" with its name. */
  private static List<String> words(String line) {
    List<String> names = new ArrayList<>();
    for (String word : WORD.matcher(line).results().map(MatchResult::group).toList()) {
      int last = names.size() - 1;
      String joined = last < 0 ? "" : names.get(last) + " " + word;
      // "nb" after an energy is the number of bosons.
      boolean isUnit =
          last >= 0
              && Dimension.isAnyUnit(word)
              && !(word.equalsIgnoreCase("nb") && of(names.get(last)).quantity == Quantity.ENERGY);
      if (last >= 0
          && (isUnit || word.matches("[\\[(/].*|in") || PHRASE.matcher(joined).matches())) {
        names.set(last, joined);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  private static ColumnName of(String text) {
    Matcher parts = UNIT.matcher(text);
    // After a number, a unit is scaled, as in "[1e-3 pb]", or is prose, as in "at 13 TeV".
    boolean hasUnit =
        parts.matches()
            && Dimension.isAnyUnit(parts.group(2))
            && !parts.group(1).matches(".*[\\s\\[(]\\S*\\d");
    String unit = hasUnit ? parts.group(2) : "";
    String key =
        (hasUnit ? parts.group(1) : text)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\[.*]|\\([^)]*\\)|\\sin\\s*$", "")
            .replaceAll("[^\\p{L}\\d√±]", "");
    for (Quantity quantity : Quantity.values()) {
      boolean usual = quantity.usual.matcher(key).matches();
      if (quantity != Quantity.UNKNOWN && (usual || quantity.similar.matcher(key).matches())) {
        return new ColumnName(text, quantity, usual, unit);
      }
    }
    Quantity byUnit =
        Dimension.ENERGY.isUnit(unit)
            ? Quantity.ENERGY
            : hasUnit ? Quantity.CROSS_SECTION : Quantity.UNKNOWN;
    return new ColumnName(text, byUnit, false, unit);
  }
}
