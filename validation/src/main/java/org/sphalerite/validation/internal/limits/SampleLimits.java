package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.support.text.Note;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;

/** Turns a search's limits on σ × A into limits on one sample's σ and on its prefactor. */
final class SampleLimits {
  /** Fewer events than this leave A, and so the limit, uncertain by over 30%. */
  static final int FEWEST_EVENTS = 10;

  /** The topic of the remark that says why there is no limit. */
  static final String NO_LIMIT = "no-limit";

  /** Sums of equal weights that are not whole numbers give their count only nearly. */
  private static final double ROUNDING = 1e-9;

  /** The values of the card's sigma-shape that σ₀ multiplies. */
  private static final List<String> SCALED_SHAPES = List.of("flat", "inverse-s");

  /** A line of Pythia's that opens or closes decay channels. */
  private static final String DECAY_SWITCH = "(?i).*:\\s*(onMode|oneChannel|o(n|ff)\\w*If).*";

  private final Selection selection;
  private final Optional<Prefactor> prefactor;
  private final Optional<String> whyNoLimit;
  private final Optional<String> whyNoPrefactor;

  SampleLimits(Selection selection, Ledger ledger, SampleDoubts doubts) {
    whyNoLimit = doubts.againstLimit(selection);
    this.selection = selection;
    List<Card> cards = ledger.cards();
    List<Optional<Prefactor>> stated =
        cards.stream().map(card -> prefactor(card.settings())).distinct().toList();
    Optional<String> shape =
        cards.stream()
            .map(card -> card.settings().getOrDefault("sigma-shape", "flat"))
            .filter(each -> !SCALED_SHAPES.contains(each))
            .findFirst();
    Optional<Warning.Kind> doubt = doubts.againstRate();
    if (doubt.isPresent()) {
      whyNoPrefactor =
          Optional.of("its σ may not be that of its events (caveat " + doubt.get().id() + ")");
    } else if (shape.isPresent()) {
      whyNoPrefactor =
          Optional.of(
              "its σ is not proportional to either under sigma-shape = "
                  + Units.quote(shape.get()));
    } else if (stated.size() > 1) {
      whyNoPrefactor = Optional.of("its run cards disagree on them");
    } else if (stated.isEmpty() || stated.get(0).isEmpty()) {
      whyNoPrefactor =
          Optional.of(
              "it has no run card of Sphalerite's that states one"
                  + (cards.isEmpty()
                      ? "; if another shower made it, name its LHE file with --lhe"
                      : ""));
    } else if (!ledger.cuts().isEmpty() || ledger.branchingRatio() < 1) {
      whyNoPrefactor =
          Optional.of(
              "a filter or forced decays left out events that the search may keep; its limit on σ bounds the σ that remains, and the whole sample gives one on p or σ₀");
    } else if (mayHaveForcedDecays(ledger)) {
      whyNoPrefactor =
          Optional.of(
              "its shower switched decay channels, and release 1.1.0 did not record whether that forced decays; if so, σ and the yields lack their branching ratio. Shower the events again");
    } else {
      whyNoPrefactor = Optional.empty();
    }
    prefactor = whyNoPrefactor.isEmpty() ? stated.get(0) : Optional.empty();
  }

  private static boolean mayHaveForcedDecays(Ledger ledger) {
    return DecayWeights.wentUnrecorded(ledger)
        && ledger.showerSettings().orElse(List.of()).stream()
            .anyMatch(line -> line.matches(DECAY_SWITCH));
  }

  Optional<Prefactor> prefactor() {
    return prefactor;
  }

  /**
   * Returns a region with its limit, given how many events of equal weight those that pass are
   * worth.
   */
  Region limited(Region region, double effectiveEvents) {
    Optional<Limit> limit =
        selection
            .limitIn(region.minObjects(), region.minSt())
            .map(visible -> limit(region, visible, effectiveEvents));
    return new Region(
        region.minObjects(),
        region.minSt(),
        region.events(),
        region.acceptance(),
        region.acceptanceError(),
        region.crossSection(),
        region.crossSectionError(),
        region.ranges(),
        limit);
  }

  /**
   * Returns the region whose limit stands for the sample. The observed limits play no part: to
   * choose by them would favour regions where the data fluctuated down.
   */
  Optional<Region> chosen(List<Region> regions) {
    if (!selection.limits().isListed()) {
      return regions.size() == 1 ? Optional.of(regions.get(0)) : Optional.empty();
    }
    return regions.stream()
        .filter(region -> expected(region) > 0)
        .min(Comparator.comparingDouble(SampleLimits::expected));
  }

  /** Returns what to know before trusting the limits. */
  List<Note> warnings(List<Region> regions) {
    if (!selection.limits().isAsked()) {
      return List.of();
    }
    if (whyNoLimit.isPresent()) {
      return List.of(new Note(NO_LIMIT, "there is no limit, since " + whyNoLimit.get()));
    }
    List<Note> warnings = new ArrayList<>();
    whyNoPrefactor.ifPresent(
        why ->
            warnings.add(new Note("no-prefactor", "there is no limit on p or σ₀, since " + why)));
    tooFew(regions).ifPresent(text -> warnings.add(new Note("too-few-events", text)));
    return warnings;
  }

  private Optional<String> tooFew(List<Region> regions) {
    Optional<Region> chosen = chosen(regions);
    List<Region> judged = chosen.map(List::of).orElse(regions);
    List<Region> few =
        judged.stream().filter(region -> region.limit().orElseThrow().tooFewEvents()).toList();
    if (few.isEmpty()) {
      return Optional.empty();
    }
    Region first = few.get(0);
    String where =
        few.size() == 1
            ? RegionList.describe(first.minObjects(), first.minSt())
            : few.size() + " of the " + regions.size() + " regions";
    return Optional.of(
        ("too few events pass in " + where + " for a limit to mean anything: it takes ")
            + (FEWEST_EVENTS + " of equal weight; make more events, or loosen the cuts"));
  }

  private Limit limit(Region region, RegionLimit visible, double effectiveEvents) {
    double value = prefactor.map(Prefactor::value).orElse(Double.NaN);
    double share = whyNoLimit.isEmpty() ? region.acceptance() : Double.NaN;
    double rate = share > 0 ? region.crossSection() : Double.NaN;
    double observed = visible.observed();
    double own = selection.limits().isProjection() ? visible.expected() : observed;
    double varied = whyNoLimit.isEmpty() ? own : Double.NaN;
    List<Limit.Range> ranges = new ArrayList<>();
    for (AcceptanceTable.Range range : region.ranges()) {
      ranges.add(
          new Limit.Range(
              range.group(),
              over(varied, range.acceptanceHigh()),
              over(varied, range.acceptanceLow()),
              over(value * varied, range.crossSectionHigh()),
              over(value * varied, range.crossSectionLow())));
    }
    return new Limit(
        observed,
        over(observed, share),
        over(value * observed, rate),
        visible.expected(),
        over(visible.expected(), share),
        over(value * visible.expected(), rate),
        !(region.acceptance() > 0 && effectiveEvents + ROUNDING >= FEWEST_EVENTS),
        List.copyOf(ranges),
        visible.fromCounts());
  }

  /** No upper limit follows from a rate that is not above 0. */
  private static double over(double limit, double rate) {
    return rate > 0 && Double.isFinite(limit / rate) ? limit / rate : Double.NaN;
  }

  private static double expected(Region region) {
    return region.limit().map(Limit::expectedCrossSection).orElse(Double.NaN);
  }

  private static Optional<Prefactor> prefactor(Map<String, String> card) {
    String sigma0 = card.getOrDefault("sigma0", "");
    try {
      Prefactor found =
          sigma0.matches("[a-z][a-z0-9-]*")
              ? new Prefactor("p", Units.plain(card.getOrDefault("prefactor", "")), sigma0)
              : new Prefactor("σ₀", Units.measure(sigma0, Dimension.CROSS_SECTION), "");
      return Optional.of(found).filter(each -> each.value() > 0);
    } catch (UsageException notOurs) {
      // A program that uses the library may give its files cards of any text.
      return Optional.empty();
    }
  }
}
