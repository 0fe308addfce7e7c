package org.sphalerite.generator.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Units;

/** Named starting points, each a short card. */
public final class Presets {
  private static final Map<String, String> CARDS = new LinkedHashMap<>();

  static {
    // HERBVI averages its 1 nb over the four pairs of u and d, and we sum over them.
    // Its share of photons is measured to be that of the mixing angle in HERWIG 6.
    CARDS.put(
        "herbvi",
        """
        process = mixed
        energy = 40 TeV
        sigma0 = 250 pb
        boson-rule = program
        sin2-theta-w = 0.2319
        mass-h = 300 GeV
        mass-t = 175 GeV
        decay-tops = off
        """);
    String search = "threshold = 9 TeV\nincoming = quarks\nsigma0 = cms-2018\n";
    CARDS.put("lhc", "energy = 13.6 TeV\n" + search + "bosons = 0");
    CARDS.put(
        "fcc",
        "energy = 100 TeV\n" + search + "bosons = leading-order\nfreeze-bosons-above = 15 TeV");
    String baryogen =
        """
        energy = 13 TeV
        threshold = 9 TeV
        bosons = 0
        ckm = off
        incoming = all
        absorption = matching
        sigma0 = cms-2018
        decay-tops = off
        """;
    CARDS.put("baryogen", baryogen + "pdf = CT14qed_proton@built-in");
    CARDS.put(
        "cms-2018",
        baryogen + "pdf = CT10@built-in\nphase-space = baryogen\npositive-fraction = 0.5");
  }

  private Presets() {}

  /** Returns the names of the presets. */
  public static List<String> names() {
    return List.copyOf(CARDS.keySet());
  }

  /** Returns the lines of a preset's card. */
  public static List<String> card(String name) {
    String card = CARDS.get(Notation.word(name));
    if (card == null) {
      throw new SettingsException(
          "unknown preset " + Units.quote(name) + "; use " + String.join(", ", names()));
    }
    return card.lines().toList();
  }
}
