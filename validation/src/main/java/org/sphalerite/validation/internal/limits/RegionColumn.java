package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.support.table.Cells;
import org.sphalerite.support.text.Units.Dimension;

/**
 * What a header says of one column of a table of regions.
 *
 * @param name the name, with any qualifier of HEPData's that belongs to it
 * @param role what the column holds
 * @param unit the unit in the name, known or not, or an empty text
 */
record RegionColumn(String name, Role role, String unit) {
  private static final Pattern KNOWN_UNIT =
      Pattern.compile("(?i)(?<!\\p{L})(?<!\\d )([kmgt]ev|[zafpnuµμm]b)(?![\\p{L}\\d])");
  private static final Pattern BRACKETS = Pattern.compile("\\[([^]]*)]");
  private static final Pattern SCALED_UNIT =
      Pattern.compile("(?i)(?:10\\^|1e|[x×*] ?)[-+]?\\d+[^\\])]*");

  /** What surrounds a cut's name, as in "minimum S_T threshold". */
  private static final String LEAST = "(?:min(?:imum|imal)?|cut|threshold|inclusive|lower)*";

  /** An error, or an edge of the band around an expected limit. */
  private static final Pattern BAND =
      Pattern.compile(
          ".*([+-]$|±|\\+/?-|[+-] ?[12](?![\\d.])|(?<![\\d.])[12] ?(σ|sig|s\\.?d|std)|(?<![a-z])[pm][12]"
              + "|(?<![\\d.])((68|16|84)(\\.\\d)?|2\\.5|97\\.5) ?%|plus|minus|band"
              + "|(?<![\\d.])0\\.(025|16|84|975)0*(?!\\d)|(?<![a-z])(err|unc)"
              + "|(?<![a-z])(up|down|dn|low|high|lo|hi)(?![a-z])).*");

  /** Numbers of events, which tables of limits often hold too. */
  private static final Pattern COUNT =
      Pattern.compile(".*(event|yield|background|bkg|signific|^[sn][_^ ]?(95|obs|exp)).*");

  /** What a column may hold. */
  enum Role {
    OBJECTS,
    ST,
    /** A region's name, which may spell out its cuts. */
    LABEL,
    OBSERVED,
    EXPECTED,
    /** An edge of a bin, or another cut, without which the regions would be other ones. */
    OTHER_CUT,
    /** An error, a band or a count, which a limit does not need. */
    IGNORED,
    UNKNOWN
  }

  /** Reads a line as a header, with the names that blanks part joined to their units. */
  static List<RegionColumn> all(String line) {
    String separator = Cells.separator(line.strip());
    if (!separator.equals(Cells.BLANKS) || line.strip().contains("\t")) {
      String mark =
          !separator.equals(Cells.BLANKS) ? separator : line.contains("\t\t") ? "\t+" : "\t";
      return Cells.split(line, mark, 0).stream().map(RegionColumn::of).toList();
    }
    List<String> names = new ArrayList<>();
    for (String word : Cells.split(line.strip(), separator, 0)) {
      if (!names.isEmpty() && word.matches("(?i)[\\[(/>].*|(in|min|cut|upper|limit)( .*)?")) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
      } else {
        names.add(word);
      }
    }
    return names.stream().map(RegionColumn::of).toList();
  }

  static RegionColumn of(String name) {
    String unit = unit(name);
    String text = name.toLowerCase(Locale.ROOT).strip();
    String key =
        KNOWN_UNIT.matcher(text).replaceAll("").replaceAll("\\[.*]|\\bin\\b|[^\\p{L}\\d<]", "");
    return new RegionColumn(name, role(text, key, unit), unit);
  }

  /**
   * Returns this column under a qualifier of HEPData's, which may give a cut, or say that the
   * column is the observed limit, the expected one, or an edge of its band. Any other changes
   * nothing.
   */
  RegionColumn qualified(RegionColumn key, String value) {
    String cut = value.matches("[\\d.].*") ? ">=" + value : value;
    if (key.role == Role.OBJECTS) {
      return new RegionColumn(name + " N" + (cut.matches("[<>=].*") ? "" : " ") + cut, role, unit);
    } else if (key.role == Role.ST) {
      return new RegionColumn(name + " ST" + cut + " " + key.unit, role, unit);
    }
    String words = value.toLowerCase(Locale.ROOT);
    boolean kind =
        words.matches(".*(obs|exp|median).*") || key.name.matches("(?i).*(limit|quantile|band).*");
    if (kind && role != Role.IGNORED) {
      Role said = role(words, words, unit);
      return new RegionColumn(name + " " + value, said == Role.UNKNOWN ? role : said, unit);
    }
    boolean cuts = !RegionWords.objectCuts(value).isEmpty() || !RegionWords.stCuts(value).isEmpty();
    return cuts ? new RegionColumn(name + " " + value, role, unit) : this;
  }

  /** Returns this column with a unit from another line, unless it has its own. */
  RegionColumn withUnit(String stated) {
    return unit.isEmpty() ? new RegionColumn(name, role, stated) : this;
  }

  /** Tells whether the column tells regions apart. */
  boolean isKey() {
    return role == Role.OBJECTS || role == Role.ST || role == Role.LABEL;
  }

  boolean isLimit() {
    return role == Role.OBSERVED || role == Role.EXPECTED;
  }

  /** Tells whether HEPData made the column for the errors of the one before. */
  boolean isError() {
    return name.matches(".* [+-]");
  }

  /** Tells whether the name may be that of a band, as CMS's "95% expected" is. */
  boolean mayBeBand() {
    return name.matches("(?i).*95 ?%(?! ?(c\\.? ?l|upper|limit|conf)).*");
  }

  private static Role role(String text, String key, String unit) {
    String cuts = "(?:st|" + RegionWords.OBJECTS + ")";
    if (key.matches(LEAST + "(?:" + RegionWords.OBJECTS + ")" + LEAST)) {
      return Role.OBJECTS;
    } else if (key.matches(LEAST + "st" + LEAST)) {
      return Role.ST;
    } else if (key.matches("(signal|search)?(region|selection)s?(name)?|sr|name|label|cuts")) {
      return Role.LABEL;
    } else if (key.matches(
        LEAST + cuts + LEAST + "(low|high|max|<)|max" + cuts + "|.*sphericity.*")) {
      return Role.OTHER_CUT;
    }
    boolean area = Dimension.CROSS_SECTION.isUnit(unit);
    String words = text.replaceAll("\\[[^]]*]", "").strip();
    if (key.isEmpty()
        || BAND.matcher(words).matches()
        || (!area && COUNT.matcher(text).matches())) {
      return Role.IGNORED;
    }
    boolean observed = text.matches(".*obs(erved|(?![a-z])|lim|ul).*");
    boolean expected = text.matches(".*(exp(ected|(?![a-z])|lim|ul)|median).*");
    return observed == expected ? Role.UNKNOWN : observed ? Role.OBSERVED : Role.EXPECTED;
  }

  /** A unit that is scaled or strange is kept as it is, so that reading a cell refuses it. */
  private static String unit(String name) {
    Matcher scaled = SCALED_UNIT.matcher(name);
    Matcher brackets = BRACKETS.matcher(name);
    Matcher known = KNOWN_UNIT.matcher(name);
    if (scaled.find()) {
      return scaled.group();
    }
    return brackets.find() ? brackets.group(1).strip() : known.find() ? known.group(1) : "";
  }
}
