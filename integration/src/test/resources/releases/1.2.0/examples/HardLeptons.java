package org.sphalerite.examples;

import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.generator.MatrixElement;

/**
 * Favours events whose three leptons take much of the energy. Use it with {@code --matrix-element
 * class:org.sphalerite.examples.HardLeptons}.
 */
public final class HardLeptons implements MatrixElement {

  @Override
  public double weight(Event event) {
    double leptons = 0;
    double total = 0;
    for (Particle particle : event.particles()) {
      if (particle.status() == 1) {
        int code = Math.abs(particle.pdgId());
        leptons += code >= 11 && code <= 16 ? particle.pt() : 0;
        total += particle.pt();
      }
    }
    return 10 * leptons / total;
  }
}
