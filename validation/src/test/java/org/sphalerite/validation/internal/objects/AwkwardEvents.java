package org.sphalerite.validation.internal.objects;

import java.util.Arrays;
import java.util.Random;
import org.sphalerite.formats.FourMomentum;

/** Seeded sets of momenta that are hard on a jet finder. */
enum AwkwardEvents {
  /** Spread evenly, with pT over five decades. */
  EVEN,
  /** A few narrow sprays over a soft background. */
  SPRAYS,
  /** All near the azimuths 0 and π, where one convention or the other has its seam. */
  SEAMS,
  /** All of one pT, in a patch that holds only a few jets. */
  EQUAL_PT,
  /** With copies of one another, particles along the beam or at rest, and spacelike ones. */
  DEGENERATE;

  static FourMomentum momentum(double pt, double rapidity, double azimuth, double mass) {
    double transverse = Math.hypot(pt, mass);
    return new FourMomentum(
        pt * Math.cos(azimuth),
        pt * Math.sin(azimuth),
        transverse * Math.sinh(rapidity),
        transverse * Math.cosh(rapidity));
  }

  FourMomentum[] make(Random random, int count) {
    FourMomentum[] momenta = new FourMomentum[count];
    double[] axes = random.doubles(8, -3, 3).toArray();
    Arrays.setAll(momenta, i -> next(random, axes, i == 0 ? null : momenta[random.nextInt(i)]));
    return momenta;
  }

  private FourMomentum next(Random random, double[] axes, FourMomentum earlier) {
    double pt = Math.pow(10, 5 * random.nextDouble() - 2);
    double y = 8 * random.nextDouble() - 4;
    double phi = 2 * Math.PI * random.nextDouble();
    double mass = random.nextBoolean() ? 0 : random.nextDouble();
    int axis = 2 * random.nextInt(4);
    double width = 0.3 / Math.sqrt(pt);
    return switch (this) {
      case EVEN -> momentum(pt, y, phi, mass);
      case SPRAYS ->
          momentum(
              pt,
              axes[axis] + width * random.nextGaussian(),
              axes[axis + 1] + width * random.nextGaussian(),
              mass);
      case SEAMS ->
          momentum(pt, y / 3, Math.PI * random.nextInt(2) + 0.3 * random.nextGaussian(), 0);
      case EQUAL_PT -> momentum(1, y / 4, phi / 3, 0);
      case DEGENERATE ->
          switch (earlier == null ? 0 : random.nextInt(8)) {
            case 1, 2 -> earlier;
            case 3 -> new FourMomentum(0, 0, Math.copySign(pt, y), pt);
            case 4 -> new FourMomentum(0, 0, y, Math.hypot(y, 1));
            case 5 -> momentum(pt, y, phi, 0).minus(new FourMomentum(0, 0, 0, 1e-6 * pt));
            default -> momentum(pt, y, phi, mass);
          };
    };
  }
}
