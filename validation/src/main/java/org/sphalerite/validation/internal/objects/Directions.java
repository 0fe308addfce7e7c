package org.sphalerite.validation.internal.objects;

import org.sphalerite.formats.FourMomentum;

/** Momenta with their places in the plane of rapidity and azimuth, as FastJet defines those. */
public final class Directions {
  static final double TURN = 2 * Math.PI;

  /** A massless particle along the beam is put at this rapidity plus its |pz|. */
  private static final double BEAM_RAPIDITY = 1e5;

  /** Keeps a squared distance finite, whatever a broken file holds. */
  private static final double FARTHEST = 1e100;

  final FourMomentum[] momenta;
  final double[] rapidities;
  final double[] azimuths;

  /** Places some momenta. The array is kept, and never changed. */
  public Directions(FourMomentum[] momenta) {
    this.momenta = momenta;
    rapidities = new double[momenta.length];
    azimuths = new double[momenta.length];
    for (int i = 0; i < momenta.length; i++) {
      rapidities[i] = rapidity(momenta[i]);
      azimuths[i] = azimuth(momenta[i]);
    }
  }

  /** Takes a spacelike momentum, which rounding makes of many a massless one, as massless. */
  static double rapidity(FourMomentum p) {
    double ptSquared = p.px() * p.px() + p.py() * p.py();
    double along = Math.abs(p.pz());
    double plus = p.energy() + along;
    double massSquared = plus * (p.energy() - along) - ptSquared;
    double ratio = (ptSquared + (massSquared > 0 ? massSquared : 0)) / (plus * plus);
    double size = -0.5 * StrictMath.log(ratio);
    if (!Double.isFinite(size)) {
      size = along < FARTHEST ? BEAM_RAPIDITY + along : FARTHEST;
    }
    return Math.copySign(size, p.pz());
  }

  /** Returns φ, from −π to π, or 0 along the beam. */
  public static double azimuth(FourMomentum p) {
    double angle = p.px() == 0 && p.py() == 0 ? 0 : StrictMath.atan2(p.py(), p.px());
    return Double.isNaN(angle) ? 0 : angle;
  }

  /** Returns ΔR² for differences in rapidity and azimuth. */
  static double squaredDistance(double rapidity, double azimuth) {
    double across = Math.PI - Math.abs(Math.PI - Math.abs(azimuth));
    return rapidity * rapidity + across * across;
  }

  /** Returns ΔR² between one of the momenta and a place. */
  double squaredDistance(int index, double rapidity, double azimuth) {
    return squaredDistance(rapidities[index] - rapidity, azimuths[index] - azimuth);
  }
}
