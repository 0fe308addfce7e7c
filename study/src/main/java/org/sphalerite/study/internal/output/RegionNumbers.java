package org.sphalerite.study.internal.output;

import org.sphalerite.study.internal.points.RegionRow;
import org.sphalerite.support.text.Decimal;

/**
 * What the plots and the short tables show of one signal region. A missing number is NaN.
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
   */
  record Reading(double value, double error, double low, double high, double expected) {
    static final Reading NONE = plain(Double.NaN, Double.NaN);

    static Reading plain(double value, double error) {
      return new Reading(value, error, value, value, Double.NaN);
    }

    Reading times(double factor) {
      return new Reading(
          value * factor, error * factor, low * factor, high * factor, expected * factor);
    }

    boolean exists() {
      return Double.isFinite(value);
    }
  }

  static RegionNumbers of(RegionRow row) {
    Reading acceptance = reading(row, "acceptance", "", row.number("acceptance_error"));
    double relative = acceptance.error() / acceptance.value();
    return new RegionNumbers(
        (int) row.number("n_min"),
        row.number("st_min"),
        acceptance,
        reading(row, "sigma_limit", "_pb", relative * row.number("sigma_limit_pb")),
        reading(row, "prefactor_limit", "", relative * row.number("prefactor_limit")),
        row.is("too_few_events"));
  }

  /** Returns the cuts, in the notation of {@link org.sphalerite.support.page.Labels}. */
  String label() {
    return "N ≥ " + minObjects + ", S_{T} > " + Decimal.rounded(minSt / 1000, 9) + " TeV";
  }

  private static Reading reading(RegionRow row, String name, String unit, double error) {
    double value = row.number(name + unit);
    double low = value;
    double high = value;
    for (String group : row.groups()) {
      double down = row.number(name + "_low" + unit + ":" + group);
      double up = row.number(name + "_high" + unit + ":" + group);
      if (!Double.isNaN(down)) {
        low = Math.min(low, down);
        high = Math.max(high, Double.isNaN(up) ? Double.POSITIVE_INFINITY : up);
      }
    }
    return new Reading(value, error, low, high, row.number(name + "_expected" + unit));
  }
}
