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
    CARDS.put("herbvi", "process = mixed\nenergy = 40 TeV\nmass-h = 300 GeV\nmass-t = 175 GeV");
    CARDS.put("lhc", "energy = 13.6 TeV\nthreshold = 9 TeV\nbosons = 0\nsigma0 = ellis-sakurai");
    CARDS.put("fcc", "energy = 100 TeV\nbosons = leading-order");
    String baryogen =
        """
        energy = 13 TeV
        threshold = 9 TeV
        bosons = 0
        ckm = off
        incoming = all
        absorption = matching
        sigma0 = cms-2018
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
