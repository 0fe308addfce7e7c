package org.sphalerite.generator.internal.phasespace;

import java.util.List;
import org.sphalerite.generator.internal.content.Content;
import org.sphalerite.generator.internal.content.Fermion;
import org.sphalerite.generator.internal.model.Pdg;

/**
 * What one outgoing particle gives to the instanton's squared matrix element at leading order, up
 * to a constant, as in HERBVI's BVPCAL. E is its energy in the collision's frame.
 */
public enum EnergyFactor {
  /** 1, for a Higgs boson or a spectator. */
  NONE,
  /** E, for a fermion of the vertex. */
  FERMION,
  /** E² − m²/4, for a W, a Z or a photon. */
  VECTOR;

  /** Returns the factors of a collision's particles, in the order of their masses. */
  public static EnergyFactor[] of(Content content) {
    List<Fermion> fermions = content.fermions();
    EnergyFactor[] factors = new EnergyFactor[content.masses().length];
    for (int i = 0; i < fermions.size(); i++) {
      factors[i] = fermions.get(i).polarised() ? FERMION : NONE;
    }
    for (int i = 0; i < content.bosons().length; i++) {
      factors[fermions.size() + i] = content.bosons()[i] == Pdg.HIGGS ? NONE : VECTOR;
    }
    return factors;
  }
}
