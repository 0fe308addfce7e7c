package org.sphalerite.formats.provenance;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Restates the card of an earlier release in today's terms, so that it keeps its model. */
public final class CardMigration {
  /** The defaults of 1.x that have changed since, or that must now be asked for. */
  private static final String DEFAULTS_1 =
      "pdf = NNPDF31_lo_as_0130\ndecay-tops = off\nthreshold = auto\n";

  /** What the presets of 1.x had, where today's differ or the defaults above would hide it. */
  private static final Map<String, String> PRESETS_1 =
      Map.of(
          "lhc", "incoming = valence\nsigma0 = left-handed\nthreshold = 9 TeV",
          "fcc", "incoming = valence\nsigma0 = 1000 pb\nfreeze-bosons-above = none",
          "herbvi", "sigma0 = 1000 pb\nsin2-theta-w = 0.231\nboson-rule = paper",
          "baryogen", "pdf = CT14qed_proton\nthreshold = 9 TeV",
          "cms-2018", "pdf = CT10\nthreshold = 9 TeV");

  private CardMigration() {}

  /**
   * Returns the lines that say today what a card's lines said in the release of a version. Those of
   * any version but 1.x come back as they are.
   */
  public static Map<String, String> migrate(String version, Map<String, String> lines) {
    if (!version.startsWith("1.")) {
      return lines;
    }
    Map<String, String> today = new LinkedHashMap<>(lines);
    today.computeIfPresent(
        "sigma0", (key, value) -> word(value).equals("ellis-sakurai") ? "left-handed" : value);
    String preset = PRESETS_1.getOrDefault(word(lines.getOrDefault("preset", "")), "");
    CardSyntax.entries(DEFAULTS_1 + preset).forEach(today::putIfAbsent);
    return today;
  }

  private static String word(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", "-");
  }
}
