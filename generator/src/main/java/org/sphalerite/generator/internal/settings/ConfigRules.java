package org.sphalerite.generator.internal.settings;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.Masses;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;

/** What settings demand of each other. */
final class ConfigRules {
  /** The sphaleron's energy in GeV, as searches take it. */
  private static final double SPHALERON = 9000;

  private ConfigRules() {}

  static void check(Config config) {
    if (config.isSeedPicked() && config.get(Keys.SHARD).count() > 1) {
      throw new SettingsException("the shards of a sample must share one seed; give --seed");
    }
    if (config.get(Keys.UNWEIGHT) && config.get(Keys.WEIGHTED)) {
      throw new SettingsException("weighted and unweight contradict each other; leave one");
    }
    if (config.get(Keys.PHASE_SPACE) == Model.PhaseSpace.BARYOGEN) {
      checkBaryogen(config.model());
    }
    if (config.model().weighting().leadingOrder()) {
      checkLeadingOrder(config.model());
    }
    // The measured branching ratios hold only where all of their decays are open.
    if (config.model().decays().tops()) {
      checkOpen(config, Keys.DECAY_TOPS, Pdg.TOP, Pdg.W, Pdg.BOTTOM);
      checkW(config, Keys.DECAY_TOPS);
    }
    if (config.model().decays().bosons()) {
      checkW(config, Keys.BOSON_SPINS);
      for (int code : Keys.MASSES.keySet()) {
        if (code < Pdg.PHOTON && code != Pdg.TOP) {
          checkOpen(config, Keys.BOSON_SPINS, Pdg.Z, code, code);
        }
      }
    }
  }

  private static void checkLeadingOrder(Model model) {
    if (model.channels().blnv() < 1) {
      throw new SettingsException(
          "matrix-element = leading-order is the instanton's, and multi-W events have none; use --process blnv, or leave out --matrix-element");
    } else if (model.weighting().phaseSpace()) {
      throw new SettingsException(
          "matrix-element = leading-order has no phase-space weights to keep; leave out --weighted");
    }
  }

  private static void checkW(Config config, Key<Boolean> decay) {
    for (int generation = 1; generation <= 3; generation++) {
      checkOpen(config, decay, Pdg.W, Pdg.lepton(generation));
      checkOpen(config, decay, Pdg.W, Pdg.upType(1), Pdg.downType(generation));
      checkOpen(config, decay, Pdg.W, Pdg.upType(2), Pdg.downType(generation));
    }
  }

  private static void checkOpen(Config config, Key<Boolean> decay, int parent, int... daughters) {
    Masses masses = config.model().masses();
    double sum = IntStream.of(daughters).mapToDouble(masses::of).sum();
    if (masses.of(parent) <= sum) {
      throw new SettingsException(
          decay.name()
              + " needs "
              + massName(parent)
              + ", "
              + Numbers.gev(masses.of(parent))
              + ", to be above "
              + IntStream.of(daughters).mapToObj(ConfigRules::massName).collect(joining(" + "))
              + ", "
              + Numbers.gev(sum)
              + "; change the masses, or give --no-"
              + decay.name());
    }
  }

  private static String massName(int code) {
    return Objects.requireNonNull(Keys.MASSES.get(code)).name();
  }

  /** BaryoGEN's momenta are defined by what it does, so they exist only for its kind of event. */
  private static void checkBaryogen(Model model) {
    if (model.weighting().phaseSpace()) {
      throw needsFlat("has no phase-space weights to keep", "leave out --weighted");
    } else if (model.weighting().element().isPresent() || model.weighting().leadingOrder()) {
      throw needsFlat(
          "is not flat, so a matrix element would not get the distribution that it describes",
          "leave out --matrix-element");
    } else if (model.channels().blnv() < 1) {
      throw needsFlat("is for BLNV events, since BaryoGEN makes no others", "use --process blnv");
    } else if (!model.bosons().count().equals(new BosonCount.Fixed(0))) {
      throw needsFlat("is for events without bosons, since BaryoGEN makes none", "use --bosons 0");
    }
  }

  private static SettingsException needsFlat(String reason, String remedy) {
    return new SettingsException(
        "phase-space = baryogen " + reason + "; " + remedy + ", or give --phase-space flat");
  }

  /** Refuses the paper's default threshold, which scales with the collider, where it is low. */
  static void requireLikelyThreshold(Config config) {
    double threshold = config.model().energies().min();
    if (threshold < SPHALERON) {
      throw config.explained(
          new SettingsException(
              ("no threshold is given, and the default of " + Decimal.brief(threshold / 1000, 2))
                  + " TeV at this energy lies below the sphaleron's 9 TeV; for the LHC use --preset"
                  + " lhc, or give --threshold 9TeV, or --threshold auto to keep that default"));
    }
  }

  /** Returns a remark for each setting that was changed but that another one makes idle. */
  static List<String> idleSettings(Config config) {
    Model model = config.model();
    boolean usesSigma0 = model.shape().usesSigma0();
    boolean hasBlnv = config.get(Keys.PROCESS) != Reaction.MULTI_W;
    boolean hasElement = model.weighting().element().isPresent();
    List<String> notes = new ArrayList<>();
    idle(config, Keys.SIGMA0, usesSigma0, "sigma-shape = flat or inverse-s", notes);
    idle(
        config,
        Keys.PREFACTOR,
        model.sigma0() instanceof Model.Sigma0.Electroweak,
        "sigma0 = cms-2018 or left-handed",
        notes);
    idle(config, Keys.ABSORPTION, hasBlnv || config.get(Keys.SPECTATORS), "BLNV events", notes);
    idle(
        config,
        Keys.FREEZE_BOSONS,
        !(model.bosons().count() instanceof BosonCount.Fixed)
            && model.bosons().frozenAbove() < model.energies().max(),
        "a distribution of bosons and parton energies above it",
        notes);
    idle(
        config,
        Keys.BLNV_FRACTION,
        config.get(Keys.PROCESS) == Reaction.MIXED,
        "process = mixed",
        notes);
    idle(config, Keys.POSITIVE_FRACTION, hasBlnv, "BLNV events", notes);
    idle(config, Keys.HIGGS_RATIO, config.get(Keys.HIGGS), "higgs = on", notes);
    idle(
        config,
        Keys.CKM_MATRIX,
        (config.get(Keys.CKM) && hasBlnv) || model.decays().tops() || model.decays().bosons(),
        "ckm = on and BLNV events",
        notes);
    idle(
        config,
        Keys.BOSON_SPINS,
        model.weighting().leadingOrder(),
        "matrix-element = leading-order",
        notes);
    idle(config, Keys.UNWEIGHT, hasElement, "a user's matrix-element", notes);
    idle(
        config,
        Keys.MATRIX_ELEMENT_MAX,
        hasElement && config.get(Keys.UNWEIGHT),
        "a user's matrix-element and unweight = on",
        notes);
    return notes;
  }

  private static void idle(
      Config config, Key<?> key, boolean used, String needs, List<String> notes) {
    if (!used && !config.isDefault(key)) {
      notes.add(key.name() + " has no effect without " + needs);
    }
  }
}
