package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.stats.WeightSums;
import org.sphalerite.support.text.TextBuffer;

/**
 * A ledger as run attributes, in lines of {@code key = value}. The lines on the file come first.
 * Each {@code origin} and each {@code stage} then begins a section of its own.
 *
 * <ul>
 *   <li>{@code layout} is the version of this list, and {@code caveat KIND} a caveat's message.
 *   <li>{@code holds} counts the file's events. {@code stands for} says which events they were
 *       chosen from: the original sample's name, the first event and a count.
 *   <li>{@code part of} lists, in the same way, the events that a merge must find. Without such a
 *       line they are all of the file's origins, or all that its cards name, unless every cut has
 *       examined those.
 *   <li>{@code cut} and {@code cut after the shower} are cuts that the events have passed.
 *   <li>{@code scaled} and {@code factor} say whether the weights were scaled to follow σ, and by
 *       what. {@code sum over} counts the original events whose weights add up to σ after a merge.
 *   <li>{@code final particles only} marks a shower with {@code --keep final}, and {@code branching
 *       ratio} gives the factors by which that option multiplied σ and the weights.
 *   <li>An {@code origin} is one original sample: how much it counts in σ, how its weights are
 *       normalised, its number of events, Σw and Σw², and the σ of each process and weight.
 *   <li>A {@code stage} is one run of a cut or a shower: the events that it examined, and their
 *       number, Σw and Σw² before and after it, for each process and weight.
 * </ul>
 *
 * <p>Each part of a split file inherits all the sections, and a merge counts each section once.
 */
final class LedgerText {
  private static final String HISTORY = "sphalerite_history";
  private static final String SHOWER_SETTINGS = "pythia_settings";
  private static final String SHOWER_SEED = "pythia_seed";
  private static final String FINAL_ONLY = "final particles only";
  private static final String BRANCHING = "branching ratio";
  private static final String PART_OF = "part of";
  private static final String LAYOUT = "1";

  /** The HepMC3 library reads no line longer than 256 KiB, so a long text takes more attributes. */
  private static final int LONGEST = 60_000;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder piece = new StringBuilder();

  private LedgerText() {}

  static Ledger read(RunInfo run, String file) throws EventFileException {
    Map<String, String> attributes = run.attributes();
    List<String> cards =
        run.cards().isEmpty() ? numbered(attributes, Card.SOURCE_ATTRIBUTE) : run.cards();
    LedgerBuilder ledger = new LedgerBuilder(Ledger.ofCards(run, Card.allOf(cards, file)));
    if (attributes.containsKey(SHOWER_SETTINGS)) {
      ledger.shower =
          Showering.NONE.by(
              words(attributes.get(SHOWER_SETTINGS), "\n"),
              words(attributes.getOrDefault(SHOWER_SEED, ""), "\\s"));
    }
    try {
      ledger.matching = Matching.read(attributes);
      if (attributes.containsKey(HISTORY)) {
        read(String.join("\n", numbered(attributes, HISTORY)), ledger);
      } else {
        OldAttributes.read(run, file, ledger);
      }
      if (ledger.partOf.isEmpty()) {
        ledger.partOf = presumedWhole(ledger.build());
      }
      return ledger.build();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new EventFileException(file + ": its history is damaged: " + e.getMessage(), e);
    }
  }

  static RunInfo write(Ledger ledger, RunInfo run) {
    Map<String, String> attributes = new LinkedHashMap<>(run.attributes());
    List<String> cards = ledger.cards.stream().map(Card::text).toList();
    // Each is removed and put again, so that their order does not depend on the way to this file.
    attributes
        .keySet()
        .removeAll(List.of(OldAttributes.PART, OldAttributes.FILTER, SHOWER_SETTINGS, SHOWER_SEED));
    Matching.write(ledger.matching, attributes);
    put(attributes, Card.SOURCE_ATTRIBUTE, ledger.ownCards ? List.of() : cards);
    if (ledger.shower.settings() != null) {
      attributes.put(SHOWER_SETTINGS, String.join("\n", ledger.shower.settings()));
      attributes.put(SHOWER_SEED, String.join(" ", ledger.shower.seeds()));
    }
    put(attributes, HISTORY, new LedgerText().pieces(ledger));
    RunInfo.Builder written = run.toBuilder().attributes(attributes);
    // Cards that the ledger could not read are not its to remove.
    return (cards.isEmpty() ? written : written.cards(ledger.ownCards ? cards : List.of())).build();
  }

  private List<String> pieces(Ledger ledger) {
    List<Span> partOf = partOf(ledger);
    if (ledger.isPlain() && ledger.caveats.isEmpty() && partOf.isEmpty()) {
      return List.of();
    }
    line("layout", LAYOUT);
    ledger.caveats.forEach(
        caveat -> line("caveat " + caveat.kind().id(), caveat.message().replaceAll("\\s+", " ")));
    spans(PART_OF, partOf);
    if (!ledger.isPlain()) {
      line("holds", Long.toString(ledger.acceptedEvents));
      spans("stands for", ledger.spans);
      cuts("cut", ledger.cuts);
      line("scaled", Boolean.toString(ledger.scaled));
      numbers("factor", ledger.factor);
      numbers("sum over", ledger.eventsOfSum);
      if (ledger.shower.finalOnly()) {
        line(FINAL_ONLY, "true");
      }
      if (ledger.shower.branching() != 1) {
        numbers(BRANCHING, ledger.shower.branching(), ledger.shower.weightFactor());
      }
      ledger.origins.forEach(origin -> origin(origin, ledger.weightOf(origin)));
      ledger.cutFlow.forEach(this::step);
    }
    pieces.add(piece.toString());
    return pieces;
  }

  /** Returns the events that a merge must find, unless a reader would take them for granted. */
  private static List<Span> partOf(Ledger ledger) {
    if (ledger.isPlain()) {
      return ledger.ownCards ? ledger.partOf : List.of();
    }
    Coverage wanted = new Coverage(ledger.partOf.isEmpty() ? ledger.spans : ledger.partOf);
    List<Span> whole = presumedWhole(ledger);
    return wanted.covers(whole) && new Coverage(whole).covers(wanted.spans())
        ? List.of()
        : wanted.spans();
  }

  /**
   * Returns what a file with no line on it is a part of. Releases before 2.0.0 recorded a part of a
   * cut file just as its first events, and an absent one cannot change its σ.
   */
  private static List<Span> presumedWhole(Ledger ledger) {
    List<Span> whole = ledger.whole();
    boolean examined =
        !ledger.cuts.isEmpty()
            && ledger.cutFlow.stream()
                .filter(step -> step.stage() == CutFlowStep.Stage.CUT)
                .allMatch(step -> new Coverage(step.originals()).covers(whole));
    return examined ? ledger.spans : whole;
  }

  private void origin(Origin origin, double weight) {
    line("origin", origin.id());
    numbers("counts as", weight);
    line("exact", Boolean.toString(origin.exact()));
    line("normalisation", origin.rule().name().toLowerCase(Locale.ROOT));
    line("signed", Boolean.toString(origin.signed()));
    numbers("weights", origin.events(), origin.sum(), origin.weights().squares());
    origin
        .rates()
        .table()
        .forEach((key, sigma) -> numbers("sigma " + key, sigma.value(), sigma.error()));
  }

  private void step(CutFlowStep step) {
    line("stage", step.stage().name().toLowerCase(Locale.ROOT));
    cuts("had passed", step.before());
    cuts("has passed", step.after());
    spans("examined", step.originals());
    step.attempted()
        .forEach(
            (key, attempted) -> {
              WeightSums accepted = step.accepted(key);
              numbers(
                  "sums " + key,
                  attempted.count(),
                  attempted.sum(),
                  attempted.squares(),
                  accepted.count(),
                  accepted.sum(),
                  accepted.squares());
            });
  }

  private void spans(String key, List<Span> spans) {
    spans.forEach(span -> line(key, span.sample() + " " + span.first() + " " + span.count()));
  }

  private void cuts(String key, Set<Condition> cuts) {
    cuts.forEach(cut -> line(key + (cut.afterShower() ? Condition.AFTER_SHOWER : ""), cut.text()));
  }

  private void numbers(String key, double... values) {
    line(key, Arrays.stream(values).mapToObj(TextBuffer::exact).collect(Collectors.joining(" ")));
  }

  private void line(String key, String value) {
    if (piece.length() > LONGEST) {
      pieces.add(piece.toString());
      piece.setLength(0);
    }
    piece.append(CardSyntax.line(key, value));
  }

  private static void read(String text, LedgerBuilder ledger) {
    List<Section> sections = Section.split(text, Set.of("origin", "stage"));
    Section file = sections.get(0);
    if (!file.text("layout").equals(LAYOUT)) {
      throw new IllegalArgumentException("its layout is not known; use a newer Sphalerite");
    }
    ledger.caveats =
        Stream.of(Warning.Kind.values())
            .flatMap(
                kind ->
                    file.all("caveat " + kind.id()).stream()
                        .map(message -> new Warning(kind, message)))
            .toList();
    if (ledger.caveats.size() < file.lines("caveat ")
        || !ledger.caveats.stream().allMatch(each -> each.kind().isCaveat())) {
      throw new IllegalArgumentException(
          "it has a caveat that is not known; use a newer Sphalerite");
    }
    ledger.partOf = spans(file, PART_OF);
    if (ledger.ownCards || (sections.size() == 1 && file.all("holds").isEmpty())) {
      return;
    }
    ledger.acceptedEvents = Long.parseLong(file.text("holds"));
    ledger.spans = spans(file, "stands for");
    ledger.cuts = cuts(file, "cut");
    ledger.scaled = Boolean.parseBoolean(file.text("scaled"));
    ledger.factor = file.number("factor");
    ledger.eventsOfSum = file.number("sum over");
    ledger.shower = file.has(FINAL_ONLY) ? ledger.shower.keepingFinalOnly() : ledger.shower;
    if (file.has(BRANCHING)) {
      double[] factors = file.numbers(BRANCHING, 2);
      ledger.shower = ledger.shower.times(factors[0], factors[1]);
    }
    ledger.origins =
        sections.stream().filter(each -> each.has("origin")).map(LedgerText::origin).toList();
    ledger.mixture =
        sections.stream()
            .filter(each -> each.has("origin"))
            .collect(
                Collectors.toMap(
                    each -> each.text("origin"),
                    each -> Math.abs(each.number("counts as")),
                    Math::max));
    ledger.cutFlow =
        sections.stream().filter(each -> each.has("stage")).map(LedgerText::step).toList();
    long size = ledger.spans.stream().mapToLong(Span::count).reduce(0, Math::addExact);
    if (ledger.origins.isEmpty()
        || ledger.acceptedEvents < 0
        || ledger.acceptedEvents > size
        || ledger.factor <= 0
        || Math.min(ledger.shower.branching(), ledger.shower.weightFactor()) <= 0
        || ledger.eventsOfSum < 0) {
      throw new IllegalArgumentException("its numbers are impossible");
    }
  }

  private static Origin origin(Section lines) {
    Map<String, Sigma> table = new LinkedHashMap<>();
    lines.rows("sigma ", 2).forEach((key, row) -> table.put(key, new Sigma(row[0], row[1])));
    return new Origin(
        lines.text("origin"),
        Boolean.parseBoolean(lines.text("exact")),
        lines.constant("normalisation", WeightRule.values()),
        sums(lines.numbers("weights", 3), 0),
        Boolean.parseBoolean(lines.text("signed")),
        new Rates(table));
  }

  private static CutFlowStep step(Section lines) {
    Map<String, WeightSums> attempted = new LinkedHashMap<>();
    Map<String, WeightSums> accepted = new LinkedHashMap<>();
    lines.text("sums " + Rates.ALL);
    lines
        .rows("sums ", 6)
        .forEach(
            (key, row) -> {
              attempted.put(key, sums(row, 0));
              accepted.put(key, sums(row, 3));
            });
    return new CutFlowStep(
        lines.constant("stage", CutFlowStep.Stage.values()),
        cuts(lines, "had passed"),
        cuts(lines, "has passed"),
        spans(lines, "examined"),
        attempted,
        accepted);
  }

  private static WeightSums sums(double[] row, int from) {
    if (row[from] < 0 || row[from + 2] < 0) {
      throw new IllegalArgumentException("its numbers are impossible");
    }
    return new WeightSums(row[from], row[from + 1], row[from + 2]);
  }

  private static List<Span> spans(Section lines, String key) {
    List<Span> spans = new ArrayList<>();
    for (String value : lines.all(key)) {
      if (!value.matches("\\S+ \\d{1,18} \\d{1,18}")) {
        throw Section.invalid(key);
      }
      String[] words = value.split(" ", -1);
      spans.add(new Span(words[0], Long.parseLong(words[1]), Long.parseLong(words[2])));
    }
    return spans;
  }

  private static SortedSet<Condition> cuts(Section lines, String key) {
    SortedSet<Condition> cuts = new TreeSet<>();
    lines.all(key).forEach(text -> cuts.add(new Condition(text, false)));
    lines.all(key + Condition.AFTER_SHOWER).forEach(text -> cuts.add(new Condition(text, true)));
    return cuts;
  }

  private static List<String> words(String text, String separator) {
    return Stream.of(text.split(separator, -1))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Returns the values of the attributes NAME, NAME_2 and so on. */
  private static List<String> numbered(Map<String, String> attributes, String name) {
    return Stream.iterate(0, place -> place + 1)
        .map(place -> name(name, place))
        .takeWhile(attributes::containsKey)
        .map(attributes::get)
        .toList();
  }

  private static void put(Map<String, String> attributes, String name, List<String> values) {
    attributes.keySet().removeIf(key -> key.matches(name + "(_\\d+)?"));
    for (int i = 0; i < values.size(); i++) {
      attributes.put(name(name, i), values.get(i).strip());
    }
  }

  private static String name(String name, int place) {
    return place == 0 ? name : name + "_" + (place + 1);
  }
}
