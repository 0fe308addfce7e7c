package org.sphalerite.shower.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The probability that a t, W, Z or H would decay by itself as the settings allow, with all that it
 * decays to. At its nominal mass, that is Pythia's {@code resOpenFrac}.
 */
final class OpenShares {
  /** The shares at masses that grow by a fixed step in their logarithm. */
  private static final class Curve {
    private final double lowest;
    private final double step;
    private final double[] shares;

    Curve(double[] row) {
      lowest = row[1];
      step = row[2];
      shares = Arrays.copyOfRange(row, 3, row.length);
    }

    double at(double mass) {
      double place = StrictMath.log(Math.max(mass, lowest) / lowest) / step;
      int below = (int) Math.min(place, shares.length - 2);
      return shares[below] + Math.min(1, place - below) * (shares[below + 1] - shares[below]);
    }
  }

  private final Map<Integer, Curve> curves = new HashMap<>();

  /** Takes the lines of {@code open_shares} in decays.py. */
  OpenShares(String lines) {
    for (String line : lines.lines().toList()) {
      double[] row = Arrays.stream(line.split("\t", -1)).mapToDouble(Double::parseDouble).toArray();
      curves.put((int) row[0], new Curve(row));
    }
  }

  /** Returns the share for a signed code and a mass in GeV, which is 1 if nothing is closed. */
  double of(int code, double mass) {
    Curve curve = curves.get(code);
    return curve == null ? 1 : curve.at(mass);
  }
}
