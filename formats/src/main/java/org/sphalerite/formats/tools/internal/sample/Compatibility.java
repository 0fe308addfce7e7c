package org.sphalerite.formats.tools.internal.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.support.text.TextBuffer;

/** Refuses to merge files whose headers do not describe the same physics. */
public final class Compatibility {
  /** Twice the most that printing a cross section with six digits can change it. */
  private static final double SIGMA_TOLERANCE = 1e-5;

  /** No process with a larger share of the events counts as rare. */
  private static final double RARE = 0.2;

  /** The least probability of no event at which a process may be missing. */
  private static final double CHANCE = 1e-4;

  private final StoredSample first;
  private final StoredSample other;

  private Compatibility(StoredSample first, StoredSample other) {
    this.first = first;
    this.other = other;
  }

  /** Throws, naming two files and how they differ, unless all may be of one model. */
  public static void check(List<StoredSample> inputs, Consumer<String> notes)
      throws EventFileException {
    StoredSample first = leader(inputs);
    for (StoredSample other : inputs) {
      new Compatibility(first, other).check();
    }
    if (inputs.size() > 1 && !inputs.get(0).ledger().cards().isEmpty()) {
      inputs.get(0).ledger().cards().get(0).settings().entrySet().stream()
          .filter(setting -> setting.getValue().startsWith("class:"))
          .map(setting -> setting.getKey() + " = " + setting.getValue())
          .forEach(
              line ->
                  notes.accept(
                      "the run cards cannot prove that "
                          + line
                          + " is the same code in all inputs"));
    }
  }

  /** Throws if a reading of different samples shows other processes, or other beams. */
  public static void checkSurveyed(List<Survey> surveys, Consumer<String> notes)
      throws EventFileException {
    if (surveys.stream().allMatch(each -> each.file().run().declaresProcesses())) {
      requireProcesses(surveys, notes);
      return;
    }
    Survey largest =
        Collections.max(surveys, Comparator.comparingLong(each -> each.tally().attempted()));
    for (Survey other : surveys) {
      if (other.tally().events() > 0 && !largest.beams().fits(other.beams())) {
        throw new Compatibility(largest.file(), other.file())
            .differ("beams", largest.beams().text(), other.beams().text());
      }
    }
  }

  /** Returns the input that tells most: the first with events, or else the one with most cuts. */
  public static StoredSample leader(List<StoredSample> inputs) {
    return Collections.max(
        inputs,
        Comparator.comparingInt(
            each -> each.isCutToNothing() ? each.ledger().cuts().size() : Integer.MAX_VALUE));
  }

  private void check() throws EventFileException {
    // A shard of which a cut left nothing still counts towards σ, and needs no later step.
    Set<Condition> passed = other.ledger().cuts();
    if (!other.isCutToNothing() || passed.stream().anyMatch(Condition::afterShower)) {
      requireSameShower();
    }
    if (!other.isCutToNothing() || !first.ledger().cuts().containsAll(passed)) {
      require("cuts", Compatibility::cuts);
    }
    boolean declared = first.run().declaresProcesses() && other.run().declaresProcesses();
    // Without a list of processes, only the first event's beams and process are known.
    if (declared && !sameBeams(first.run().beams(), other.run().beams())) {
      throw differ("beams", Compatibility::beams);
    }
    if (!other.isCutToNothing()) {
      requireSameWeights();
    }
    require("models", Compatibility::kindOfCard);
    for (Card card : other.ledger().cards()) {
      Card model = first.ledger().cards().get(0);
      String key = model.differingKey(card);
      if (key != null) {
        throw differ("models", setting(model, key), setting(card, key));
      }
    }
    require(
        "models",
        input -> input.run().declaresProcesses() ? "a list of processes" : "no list of processes");
    if (declared) {
      require("weight strategies", input -> "IDWTUP = " + input.run().weightStrategy());
      require("models", input -> "the parton densities " + densities(input.run()));
      if (!first.ledger().cards().isEmpty()) {
        requireSameCrossSections();
      }
    }
    if (!first.run().tools().isEmpty() && !other.run().tools().isEmpty()) {
      require("models", input -> "the generator " + input.run().tools().get(0).name());
    }
    if (first.slhaDigest() != other.slhaDigest()) {
      throw differ("models", "one SLHA block", "another");
    }
  }

  /**
   * Neither the quadrature nor the survey of a matrix element depends on the seed, so another σ
   * proves another model, even where the cards agree because they cannot spell a user's code.
   */
  private void requireSameCrossSections() throws EventFileException {
    Map<String, Sigma> ones = first.ledger().before().nominal();
    Map<String, Sigma> twos = other.ledger().before().nominal();
    if (!ones.keySet().equals(twos.keySet())) {
      throw differ("models", Compatibility::processes);
    }
    String when = first.ledger().cuts().isEmpty() ? "" : " before the cuts";
    for (Map.Entry<String, Sigma> one : ones.entrySet()) {
      requireSame(
          one.getValue(),
          twos.getOrDefault(one.getKey(), Rates.NONE),
          " for " + one.getKey() + when);
    }
  }

  private void requireSame(Sigma one, Sigma two, String where) throws EventFileException {
    // Another release may integrate better, and so move σ within its error.
    boolean sameRelease =
        first.ledger().cards().get(0).version().equals(other.ledger().cards().get(0).version());
    boolean reprinted =
        Math.abs(one.value() - two.value()) <= SIGMA_TOLERANCE * Math.abs(one.value());
    if (!reprinted && (sameRelease || one.contradicts(two, 1))) {
      throw differ("models", one.text() + where, two.text());
    }
  }

  private void requireSameShower() throws EventFileException {
    require("showers", Compatibility::shower);
    List<String> one = first.ledger().showerSettings().orElse(List.of());
    List<String> two = other.ledger().showerSettings().orElse(List.of());
    if (!one.equals(two)) {
      throw differ("showers", firstNotIn(two, one), firstNotIn(one, two));
    }
    require(
        "records",
        input ->
            input.ledger().isReduced()
                ? "only the final particles (--keep final)"
                : "the whole shower");
    require(
        "branching ratios",
        input ->
            input.ledger().branchingRatio() == 1
                ? "no branching ratio"
                : "the branching ratio " + TextBuffer.exact(input.ledger().branchingRatio()));
  }

  private void requireSameWeights() throws EventFileException {
    int count = Math.max(first.run().variations().size(), other.run().variations().size());
    for (int i = 0; i < count; i++) {
      int index = i;
      require("sets of weights", input -> weight(input.run(), index));
    }
  }

  private void require(String what, Function<StoredSample, String> property)
      throws EventFileException {
    if (!property.apply(first).equals(property.apply(other))) {
      throw differ(what, property);
    }
  }

  private EventFileException differ(String what, Function<StoredSample, String> property) {
    return differ(what, property.apply(first), property.apply(other));
  }

  private EventFileException differ(String what, String inFirst, String inOther) {
    return new EventFileException(
        "cannot merge different "
            + what
            + ": "
            + (first.name() + " has " + inFirst)
            + (", but " + other.name() + " has " + inOther));
  }

  private static boolean sameBeams(List<Beam> first, List<Beam> other) {
    boolean same = first.size() == other.size();
    for (int i = 0; same && i < first.size(); i++) {
      double energy = first.get(i).energy();
      same =
          first.get(i).pdgId() == other.get(i).pdgId()
              && Math.abs(energy - other.get(i).energy())
                  <= BeamSpread.ENERGY_TOLERANCE * Math.abs(energy);
    }
    return same;
  }

  private static String beams(StoredSample input) {
    List<String> beams = new ArrayList<>();
    for (Beam beam : input.run().beams()) {
      beams.add(beam.pdgId() + " at " + TextBuffer.exact(beam.energy()) + " GeV");
    }
    return beams.isEmpty() ? "unknown beams" : String.join(" on ", beams);
  }

  private static String weight(RunInfo run, int index) {
    if (index >= run.variations().size()) {
      return "no weight " + (index + 1) + " after the nominal one";
    }
    RunInfo.Variation weight = run.variations().get(index);
    // Release 1.0.0 did not state a set's confidence level.
    String meaning =
        weight.description().strip().replaceAll("\\s+", " ").replaceFirst(", [\\d.]+% CL$", "");
    return "the weight " + weight.name() + (meaning.isEmpty() ? "" : " (" + meaning + ")");
  }

  private static String setting(Card card, String key) {
    String value = card.settings().get(key);
    return value == null ? "the default " + key : key + " = " + value;
  }

  private static String processes(StoredSample input) {
    return "the processes "
        + input.run().processes().stream().map(Subprocess::id).sorted().toList();
  }

  private static String kindOfCard(StoredSample input) {
    if (input.ledger().cards().isEmpty()) {
      return "no Sphalerite run card";
    }
    return !input.ledger().hasOwnCards()
        ? "the card of a run that it comes from"
        : "a Sphalerite run card";
  }

  private static String cuts(StoredSample input) {
    Set<Condition> cuts = input.ledger().cuts();
    return cuts.isEmpty() ? "no cut" : "the cut '" + Condition.describe(cuts) + "'";
  }

  private static String shower(StoredSample input) {
    if (input.ledger().showerSettings().isEmpty()) {
      return "no record of a shower";
    }
    return input.run().tools().stream()
        .filter(tool -> tool.name().startsWith("Pythia"))
        .reduce((earlier, later) -> later)
        .map(tool -> "a shower by " + tool.name() + " " + tool.version())
        .orElse("a shower");
  }

  private static String firstNotIn(List<String> others, List<String> settings) {
    return settings.stream()
        .filter(line -> !others.contains(line))
        .findFirst()
        .orElse(settings.containsAll(others) ? "its settings in another order" : "no such setting");
  }

  private static List<Integer> densities(RunInfo run) {
    return run.beams().stream().map(Beam::pdfSet).toList();
  }

  /** MadGraph lists only the processes that got an event, so a shard may lack a rare one. */
  private static void requireProcesses(List<Survey> surveys, Consumer<String> notes)
      throws EventFileException {
    // A cut may have removed a process from a header, so what counts is the list before the cuts.
    Map<Survey, Set<String>> listed = new LinkedHashMap<>();
    Map<String, Survey> largestWith = new LinkedHashMap<>();
    for (Survey input : surveys) {
      Set<String> keys = input.ledger().before().nominal().keySet();
      listed.put(input, keys);
      keys.forEach(key -> largestWith.merge(key, input, (a, b) -> size(b) > size(a) ? b : a));
    }
    for (Map.Entry<Survey, Set<String>> input : listed.entrySet()) {
      Map<String, Survey> missing = new LinkedHashMap<>(largestWith);
      missing.keySet().removeAll(input.getValue());
      double size = size(input.getKey());
      double share = 0;
      for (Map.Entry<String, Survey> process : missing.entrySet()) {
        share += share(process.getValue(), process.getKey());
        if (size > 0 && (share > RARE || Math.pow(1 - share, size) < CHANCE)) {
          throw new Compatibility(process.getValue().file(), input.getKey().file())
              .differ("models", Compatibility::processes);
        }
        notes.accept(
            (process.getKey() + " is missing from some inputs, where it is too rare")
                + " to be expected; it counts as 0 pb in those");
      }
    }
  }

  private static double size(Survey survey) {
    return (double) survey.ledger().attemptedEvents();
  }

  /** Returns the share of a file's events that a process should have. */
  private static double share(Survey survey, String process) {
    Rates rates = survey.ledger().before();
    ToDoubleFunction<String> size =
        key ->
            rates.total().value() != 0
                ? Math.abs(rates.table().getOrDefault(key, Rates.NONE).value())
                : survey.tally().eventsOf(key);
    double all = rates.nominal().keySet().stream().mapToDouble(size).sum();
    return all > 0 ? size.applyAsDouble(process) / all : 0;
  }
}
