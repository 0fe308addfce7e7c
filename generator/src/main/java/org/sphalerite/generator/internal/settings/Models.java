package org.sphalerite.generator.internal.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sphalerite.generator.internal.model.Amplitude;
import org.sphalerite.generator.internal.model.Energies;
import org.sphalerite.generator.internal.model.Masses;
import org.sphalerite.generator.internal.model.Model;

/** Turns the values of the settings into the typed parameters that the physics reads. */
final class Models {
  /** The paper's range of ŝ/s, for a run without a threshold. */
  private static final double LOWEST_TAU = 0.24;

  private static final double HIGHEST_TAU = 0.8;

  private Models() {}

  static Model of(Config config, Densities densities) {
    Map<Integer, Double> masses = new HashMap<>();
    Keys.MASSES.forEach((code, key) -> masses.put(code, config.get(key)));
    Amplitude amplitude = config.get(Keys.MATRIX_ELEMENT).value();
    return new Model(
        energies(config),
        new Model.Channels(blnvShare(config), config.get(Keys.POSITIVE_FRACTION)),
        config.get(Keys.INCOMING).value(),
        config.get(Keys.SIGMA_SHAPE).value(),
        config.get(Keys.SIGMA0).value().apply(config.get(Keys.PREFACTOR)),
        new Model.Partons(
            densities.nominal(),
            new Model.Scale(
                config.get(Keys.SCALE),
                config.get(Keys.SCALE_FACTOR),
                config.get(Keys.FREEZE_SCALE)),
            config.get(Keys.SCALE_WEIGHTS),
            densities.groups(),
            config.get(Keys.WEIGHT_NAMES)),
        new Model.Fermions(
            config.get(Keys.ABSORPTION),
            config.get(Keys.CKM) ? Optional.of(config.get(Keys.CKM_MATRIX)) : Optional.empty()),
        new Model.Bosons(
            config.get(Keys.BOSONS).value(),
            config.get(Keys.BOSON_RULE),
            config.get(Keys.FREEZE_BOSONS).orElse(Double.POSITIVE_INFINITY),
            config.get(Keys.SIN2_THETA_W),
            config.get(Keys.HIGGS) ? config.get(Keys.HIGGS_RATIO) : 0),
        new Masses(masses),
        config.get(Keys.PHASE_SPACE),
        new Model.Decays(
            config.get(Keys.DECAY_TOPS),
            amplitude == Amplitude.BuiltIn.LEADING_ORDER && config.get(Keys.BOSON_SPINS),
            config.get(Keys.CKM_MATRIX)),
        new Model.Weighting(
            config.get(Keys.WEIGHTED),
            amplitude,
            amplitude instanceof Amplitude.Coded && config.get(Keys.UNWEIGHT),
            config.get(Keys.MATRIX_ELEMENT_MAX)));
  }

  private static Energies energies(Config config) {
    double collider = config.get(Keys.ENERGY);
    Optional<Double> threshold = config.get(Keys.THRESHOLD);
    double highest = threshold.isPresent() ? collider : Math.sqrt(HIGHEST_TAU) * collider;
    return new Energies(
        collider,
        threshold.orElse(Math.sqrt(LOWEST_TAU) * collider),
        config.get(Keys.MAX_ENERGY).orElse(highest));
  }

  private static double blnvShare(Config config) {
    return switch (config.get(Keys.PROCESS)) {
      case BLNV -> 1;
      case MULTI_W -> 0;
      case MIXED -> config.get(Keys.BLNV_FRACTION);
    };
  }
}
