package org.sphalerite.study.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Band;
import org.sphalerite.validation.Limit;

/**
 * What the plots and the short tables show of one signal region. A missing number is NaN. The value
 * of a limit is the observed one, or the expected one in a projection.
 *
 * @param minSt in GeV
 * @param sigmaLimit in pb
 * @param tooFew whether too few events pass for the limits to mean anything
 */
record RegionNumbers(
    int minObjects,
    double minSt,
    Reading acceptance,
    Reading sigmaLimit,
    Reading prefactorLimit,
    boolean tooFew) {

  /**
   * A number with what is known about it.
   *
   * @param low the lowest end of its ranges from weights and from the energy scale
   * @param high their highest end, which is infinite for a limit that some range removes
   * @param expected for a limit, what the search expected
   * @param band the expected limit's quantiles, if a background gave it
   */
  record Reading(
      double value, double error, double low, double high, double expected, Optional<Band> band) {
    static final Reading NONE = plain(Double.NaN, Double.NaN);

    static Reading plain(double value, double error) {
      return new Reading(value, error, value, value, Double.NaN, Optional.empty());
    }

    Reading times(double factor) {
      return new Reading(
          value * factor,
          error * factor,
          low * factor,
          high * factor,
          expected * factor,
          band.map(
              b ->
                  new Band(
                      b.twoDown() * factor,
                      b.oneDown() * factor,
                      b.median() * factor,
                      b.oneUp() * factor,
                      b.twoUp() * factor)));
    }

    <R> Reading spanning(List<R> ranges, ToDoubleFunction<R> lowEnd, ToDoubleFunction<R> highEnd) {
      double least = low;
      double most = high;
      for (R range : ranges) {
        double down = lowEnd.applyAsDouble(range);
        double up = highEnd.applyAsDouble(range);
        if (!Double.isNaN(down)) {
          least = Math.min(least, down);
          most = Math.max(most, Double.isNaN(up) ? Double.POSITIVE_INFINITY : up);
        }
      }
      return new Reading(value, error, least, most, expected, band);
    }

    boolean exists() {
      return Double.isFinite(value);
    }
  }

  static RegionNumbers of(Region region) {
    Reading acceptance =
        Reading.plain(region.acceptance(), region.acceptanceError())
            .spanning(region.ranges(), Range::acceptanceLow, Range::acceptanceHigh);
    Limit limit = region.limit().orElse(null);
    if (limit == null) {
      return new RegionNumbers(
          region.minObjects(), region.minSt(), acceptance, Reading.NONE, Reading.NONE, false);
    }
    boolean projection = limit.isProjection();
    double sigma = projection ? limit.expectedCrossSection() : limit.crossSection();
    double prefactor = projection ? limit.expectedPrefactor() : limit.prefactor();
    double relative = acceptance.error() / acceptance.value();
    return new RegionNumbers(
        region.minObjects(),
        region.minSt(),
        acceptance,
        limit(sigma, relative, limit.expectedCrossSection(), limit.crossSectionBand())
            .spanning(limit.ranges(), Limit.Range::crossSectionLow, Limit.Range::crossSectionHigh),
        limit(prefactor, relative, limit.expectedPrefactor(), limit.prefactorBand())
            .spanning(limit.ranges(), Limit.Range::prefactorLow, Limit.Range::prefactorHigh),
        limit.tooFewEvents());
  }

  /** Returns the cuts, in the notation of {@link org.sphalerite.support.page.Labels}. */
  String label() {
    return "N ≥ " + minObjects + ", S_{T} > " + Decimal.rounded(minSt / 1000, 9) + " TeV";
  }

  private static Reading limit(
      double value, double relativeError, double expected, Optional<Band> band) {
    return new Reading(value, relativeError * value, value, value, expected, band);
  }
}
