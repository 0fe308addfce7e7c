package org.sphalerite.generator.internal;

import java.util.Optional;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Convention;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;

/** The closing summary of a run, after that of the paper's appendix B. */
final class RunSummary {
  private final Config config;
  private final ChannelRates crossSections;
  private final RunCounters tally;
  private final Model model;
  private final StringBuilder text = new StringBuilder();

  RunSummary(Config config, ChannelRates crossSections, RunCounters tally) {
    this.config = config;
    this.crossSections = crossSections;
    this.tally = tally;
    model = config.model();
  }

  String text() {
    text.append("Sphalerite ").append(Keys.RELEASE).append('\n');
    parameters();
    text.append('\n');
    results();
    return text.toString();
  }

  private void parameters() {
    Pdf pdf = model.partons().nominal();
    String shape = config.get(Keys.SIGMA_SHAPE).brief();
    Optional<Convention> convention = crossSections.convention();
    String sigma0 =
        config.text(Keys.SIGMA0)
            + (convention.isPresent()
                ? " with p = " + config.text(Keys.PREFACTOR)
                : " at threshold");
    row("process", config.text(Keys.PROCESS));
    row("collider energy", Numbers.gev(config.get(Keys.ENERGY)));
    row(
        "parton energy",
        Numbers.gev(model.energies().min()) + " to " + Numbers.gev(model.energies().max()));
    row("parton cross section", model.shape().usesSigma0() ? shape + ", " + sigma0 : shape);
    convention.ifPresent(used -> row("", "(" + used.comparison() + ")"));
    row("S-wave unitarity bound", crossSections.unitarity());
    String absorption =
        switch (model.fermions().absorption()) {
          case ALWAYS -> "";
          case MATCHING -> ", absorbed where they match";
          case NEVER -> ", always spectators";
        };
    row("incoming partons", config.text(Keys.INCOMING) + absorption);
    row("parton densities", pdf.label() + ", id " + pdf.id());
    String frozen =
        config.get(Keys.FREEZE_BOSONS).map(gev -> ", frozen above " + Numbers.gev(gev)).orElse("");
    row("gauge bosons", config.get(Keys.BOSONS).brief() + frozen);
    String higgs = config.text(Keys.HIGGS_RATIO) + " per gauge boson";
    if (model.bosons().rule() == Model.BosonRule.PROGRAM) {
      row("", "(by the rule of the HERBVI program)");
      higgs = "each further pair with the chance " + config.text(Keys.HIGGS_RATIO);
    }
    row("Higgs bosons", config.get(Keys.HIGGS) ? higgs : "off");
    row("CKM projection", config.text(Keys.CKM));
    if (model.phaseSpace() == Model.PhaseSpace.BARYOGEN) {
      row("phase space", "as BaryoGEN draws it, which is not flat");
    }
    row("top quarks", model.decays().tops() ? "decayed, left-handed" : "left to the shower");
    if (model.weighting().leadingOrder()) {
      row("matrix element", "the instanton's, at leading order");
      row(
          "W and Z bosons",
          model.decays().bosons() ? "decayed, with their helicities" : "left to the shower");
    }
    Keys.MASSES.values().stream()
        .filter(key -> !config.isDefault(key))
        .forEach(key -> row(key.name(), config.text(key)));
    row("seed", config.text(Keys.SEED));
  }

  private void results() {
    row("cross section", withError(crossSections.total(), crossSections.totalError()));
    if (crossSections.showsSigned()) {
      row("  with signed densities", Decimal.brief(crossSections.signedTotal(), 4) + " pb");
    }
    String slice = config.isDefault(Keys.SHARD) ? "" : ", shard " + config.text(Keys.SHARD);
    row(
        "events",
        tally.allEvents()
            + (model.weighting().isWeighted() ? ", weighted" : ", unweighted")
            + slice);
    for (Channel channel : crossSections.channels()) {
      row(
          "  process " + channel.code(),
          tally.events(channel).sum()
              + " events, "
              + Decimal.brief(crossSections.of(channel), 5)
              + " pb ("
              + channel.title()
              + ")");
    }
    if (!crossSections.variations().isEmpty()) {
      boolean nine = model.partons().names() == Model.WeightNames.MADGRAPH;
      row(
          "uncertainty weights",
          crossSections.variations().size() + (nine ? "; muR changes nothing in this model" : ""));
    }
    long collisions = tally.collisions.sum();
    if (collisions > 0) {
      row("initial-state efficiency", percent(collisions, tally.initialStateTries.sum()));
      row("phase-space efficiency", percent(collisions, tally.phaseSpaceTries.sum()));
    }
    if (collisions > tally.allEvents()) {
      row("unweighting efficiency", percent(tally.allEvents(), collisions));
    }
  }

  private void row(String label, String value) {
    text.append("  ")
        .append(label)
        .append(" ".repeat(26 - label.length()))
        .append(value)
        .append('\n');
  }

  private static String withError(double value, double error) {
    return Decimal.brief(value, 6) + " +- " + Decimal.brief(error, 2) + " pb";
  }

  private static String percent(long accepted, long tries) {
    return Decimal.brief(100.0 * (double) accepted / (double) tries, 3) + "%";
  }
}
