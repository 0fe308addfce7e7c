package org.sphalerite.validation.internal.objects;

import java.util.List;
import org.sphalerite.formats.FourMomentum;

/**
 * A cluster of particles.
 *
 * @param momentum the sum of their momenta
 * @param rapidity its rapidity
 * @param azimuth its azimuth, from −π to π
 * @param constituents the number of particles
 */
public record Jet(FourMomentum momentum, double rapidity, double azimuth, int constituents) {

  /** Keeps a list in the order of falling pT. Jets are finished nearly in that order. */
  void insertInto(List<Jet> jets) {
    int place = jets.size();
    while (place > 0 && jets.get(place - 1).momentum.pt() < momentum.pt()) {
      place--;
    }
    jets.add(place, this);
  }
}
