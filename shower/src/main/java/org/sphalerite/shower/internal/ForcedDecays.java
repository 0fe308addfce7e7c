package org.sphalerite.shower.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.exchange.HardEvents;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.shower.internal.StartedPythia.ForcedDecay;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/**
 * Accounts for the decays that a shower forces on a sample: by a factor in each event's weights, or
 * by the user's branching ratio in its place. It refuses what neither can put right.
 */
final class ForcedDecays {
  private static final int TOP = 6;
  private static final int W = 24;

  /** The particles of a hard event whose shares Pythia is asked for. */
  private static final Set<Integer> WEIGHTED = Set.of(TOP, 23, W, 25);

  /** Fewer effective events than this leave σ uncertain by over 10%. */
  private static final double FEW = 100;

  /** Weights that leave less than this share of the effective events are worth a warning too. */
  private static final double SMALL_SHARE = 0.01;

  /** Factors closer than this ratio are alike, as those of one particle near its pole are. */
  private static final double ALIKE = 1.1;

  private final ShowerPlan plan;
  private final HardSample sample;
  private final OpenShares shares;
  private final List<ForcedDecay> happening;
  private final List<Note> warnings = new ArrayList<>();
  private final Tally forced;

  /** The settings alone decide this, so that a shard without the particle merges with others. */
  private final boolean weighted;

  /** Reads the events once more if their weights change. */
  ForcedDecays(ShowerPlan plan, HardSample sample, StartedPythia pythia, HardSource source)
      throws IOException {
    this.plan = plan;
    this.sample = sample;
    shares = pythia.shares();
    forced = new Tally(sample.run);
    happening =
        pythia.forced().stream().filter(each -> each.happensAfter(sample.undecayed)).toList();
    happening.forEach(ForcedDecay::requireHeeded);
    pythia.forced().forEach(this::requireUndecayed);
    boolean weighable = pythia.forced().stream().anyMatch(ForcedDecay::weighable);
    weighted = weighable && plan.branching == null;
    if (plan.branching == null) {
      requireWeighable();
    }
    if (weighted) {
      weigh(source);
      warnIfFew();
    } else if (plan.branching != null && plan.branching < 1 && sample.taken.events() > 0) {
      if (happening.isEmpty()) {
        warnings.add(
            new Note(
                "idle ratio",
                "σ is multiplied by --branching-ratio, although the settings force no decay of these"
                    + " events"));
      } else if (weighable) {
        requireAlike(weigh(source));
      }
    }
  }

  /** Returns what a hard event's weights are multiplied by, besides any common factor. */
  double factor(Event hard) {
    return weighted ? probability(hard) : 1;
  }

  /** Returns the cross sections and the history with the forced decays. */
  Restatement applyTo(Restatement free) throws EventFileException {
    if (plan.branching != null) {
      return free.branching(plan.branching);
    }
    return weighted ? free.weightingDecays(sample.taken, forced, sample.name) : free;
  }

  List<Note> warnings() {
    return warnings;
  }

  private double probability(Event hard) {
    double product = 1;
    for (Particle particle : hard.particles()) {
      double share =
          particle.status() == Status.FINAL ? shares.of(particle.pdgId(), particle.mass()) : 1;
      if (share == 0) {
        throw new UsageException(
            ("the settings leave no decay to a particle " + particle.pdgId() + " of ")
                + (Decimal.rounded(particle.mass(), 4) + " GeV in " + sample.name)
                + "; open a channel for it, or first remove such events with 'sphalerite filter'");
      }
      product *= share;
    }
    return product;
  }

  private DoubleSummaryStatistics weigh(HardSource source) throws IOException {
    DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
    sample.forEach(
        source,
        event -> {
          double factor = probability(event);
          factors.accept(factor);
          forced.add(HardEvents.scaled(event, factor), Fingerprint.of(event), true);
        });
    return factors;
  }

  /** Another program may leave Pythia only some of them, as in ZH with H → ZZ. */
  private void requireUndecayed(ForcedDecay decay) {
    if (!decay.bySettings() || !sample.decayed.contains(decay.code())) {
      return;
    }
    String fact =
        ("the settings force the decays of " + decay.name() + ", but " + sample.name)
            + " holds such particles that are decayed already, and Pythia leaves those as they are";
    if (!sample.ledger.cards().isEmpty()) {
      throw new UsageException(fact + "; " + howToLeaveUndecayed(decay.code()));
    } else if (!happening.contains(decay)) {
      throw new UsageException(
          fact + "; leave these settings out, and select decays with 'sphalerite filter'");
    }
    warnings.add(new Note("decayed " + decay.code(), fact + "; only the others are forced"));
  }

  private String howToLeaveUndecayed(int code) {
    // A top is not all that the generator may have decayed, since a matrix element decays W and Z.
    List<String> flags = new ArrayList<>();
    if ((code == TOP || code == W) && sample.decayed.contains(TOP)) {
      flags.add("--no-decay-tops");
    }
    if (flags.isEmpty()
        || (code == W && sample.ledger.cards().stream().anyMatch(Card::decaysBosons))) {
      flags.add("--no-boson-spins");
    }
    return ("generate the events with " + String.join(" and ", flags))
        + ", or let them decay freely and select with 'sphalerite filter'";
  }

  private void requireWeighable() {
    String others =
        happening.stream()
            .filter(each -> !each.weighable() || !comesOnlyFromWeighted(each))
            .map(each -> each.name() + ", " + each.rest())
            .collect(Collectors.joining(", and of "));
    if (!others.isEmpty()) {
      throw new UsageException(
          ("the shower would force the decays of " + others + "; only closed channels of a hard")
              + " process's t, W, Z and H can be weighted, so σ would be wrong. Give the share of all"
              + " events that would decay so with --branching-ratio (1 if this is part of your"
              + " model), or let them decay freely and select with 'sphalerite filter'");
    }
  }

  private boolean comesOnlyFromWeighted(ForcedDecay decay) {
    return decay.sources().stream().filter(sample.undecayed::contains).allMatch(WEIGHTED::contains);
  }

  private void requireAlike(DoubleSummaryStatistics factors) {
    if (factors.getMax() > ALIKE * factors.getMin()) {
      throw new UsageException(
          "no single --branching-ratio is right, since the forced decays have a probability from "
              + (Decimal.rounded(factors.getMin(), 3)
                  + " to "
                  + Decimal.rounded(factors.getMax(), 3))
              + " in these events; leave it out, and the decays of t, W, Z and H are weighted event"
              + " by event");
    }
  }

  private void warnIfFew() {
    double before = sample.taken.weights().effectiveCount();
    double after = forced.weights().effectiveCount();
    if ((after < FEW && ALIKE * after < before) || after < SMALL_SHARE * before) {
      warnings.add(
          new Note(
              "few effective events",
              ("with the weights of the forced decays, the "
                      + forced.attempted()
                      + " events are worth")
                  + (" only "
                      + Decimal.rounded(after, 3)
                      + " of equal weight, so σ and its error are")
                  + " rough; take more events, or open more channels"));
    }
  }
}
