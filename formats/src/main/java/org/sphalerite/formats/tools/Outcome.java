package org.sphalerite.formats.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.support.text.Decimal;

/** What a tool wrote, and what its user should know. */
public final class Outcome {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, String> warningByMessage = new LinkedHashMap<>();
  private final Set<String> cuts = new LinkedHashSet<>();
  private final List<String> losses = new ArrayList<>();
  private final Set<Warning> caveats = new LinkedHashSet<>();
  private long events;
  private Optional<Sigma> crossSection = Optional.empty();

  Outcome() {}

  /** Returns the number of events written, with each member of a group. */
  public long events() {
    return events;
  }

  /** Returns their cross section, as {@link SampleStatistics#crossSection()} tells it. */
  public Optional<Sigma> crossSection() {
    return crossSection;
  }

  /** Returns remarks on what was done, such as that weights were scaled. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the oddities of the inputs, each with the first file that has it. */
  public List<String> warnings() {
    return List.copyOf(warningByMessage.values());
  }

  /**
   * Returns the caveats of the written sample, such as those of its inputs. They are among the
   * {@link #warnings()} too.
   */
  public List<Warning> caveats() {
    return List.copyOf(caveats);
  }

  /** Returns what the input of a conversion held and its output does not. */
  public List<String> losses() {
    return List.copyOf(losses);
  }

  /** Returns where rescued inputs were cut, if any was. */
  public Optional<String> truncation() {
    return cuts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", cuts));
  }

  void note(String text) {
    notes.add(text);
  }

  void lose(List<String> things) {
    losses.addAll(things);
  }

  /** Takes over what a reader has to say at its end. */
  void takeWarnings(EventReader reader) {
    // A rewritten file no longer has the layouts that only Pythia minds.
    reader.warnings().stream()
        .filter(warning -> warning.kind() != Warning.Kind.PYTHIA_LAYOUT)
        .forEach(
            warning -> warningByMessage.putIfAbsent(warning.message(), warning.in(reader.name())));
    caveats.addAll(reader.caveats());
    reader.truncation().ifPresent(cuts::add);
  }

  /** Drops the caveats that a given σ has answered, and says so. */
  Outcome withSigmaGiven(String file) {
    for (Warning caveat : List.copyOf(caveats)) {
      if (Restatement.settles(List.of(caveat))) {
        caveats.remove(caveat);
        warningByMessage.remove(caveat.message());
        note("the given σ answers the caveat " + caveat.kind().id() + " of " + file);
      }
    }
    return this;
  }

  /** Completes this outcome with the statistics of the events that were written. */
  Outcome of(SampleStatistics written) {
    events = written.events();
    crossSection = written.crossSection();
    crossSection
        .filter(sigma -> !sigma.isStated())
        .ifPresent(
            sigma ->
                note(
                    "the cross section is not stated; the weights give an estimate of "
                        + (Decimal.rounded(sigma.value(), 7) + " ± ")
                        + (Decimal.rounded(sigma.error(), 3) + " pb")));
    return this;
  }
}
