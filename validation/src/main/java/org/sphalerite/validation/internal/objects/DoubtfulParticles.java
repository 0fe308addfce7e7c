package org.sphalerite.validation.internal.objects;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * The final particles that make some events' objects differ from what a search would see.
 *
 * @param undecayed one bit for each kind of particle that is final, but would have decayed or
 *     hadronised
 * @param unknownCode the first final particle's code of which nothing is known, or 0
 */
public record DoubtfulParticles(int undecayed, int unknownCode) {
  /** Those of no events. */
  public static final DoubtfulParticles NONE = new DoubtfulParticles(0, 0);

  private static final List<Integer> UNSTABLE =
      List.of(PdgCodes.W, PdgCodes.Z, PdgCodes.HIGGS, PdgCodes.TOP, PdgCodes.TAU);
  private static final List<String> NAMES = List.of("W", "Z", "H", "t", "τ");
  private static final int UNSTABLE_BITS = UNSTABLE.stream().mapToInt(code -> 1 << code).sum();
  private static final int PARTON_BITS = 0b111110 | 1 << PdgCodes.GLUON;

  /** Returns those of one event. */
  public static DoubtfulParticles of(FinalState state, ParticleTable table) {
    int codes = 0;
    int unknown = 0;
    for (Particle particle : state.visible()) {
      int code = particle.pdgId();
      codes |= code > -Integer.SIZE && code < Integer.SIZE ? 1 << Math.abs(code) : 0;
      if (unknown == 0 && table.species(code) == null) {
        unknown = code;
      }
    }
    return new DoubtfulParticles(codes & (UNSTABLE_BITS | PARTON_BITS), unknown);
  }

  /** Returns those of these events and some later ones. */
  public DoubtfulParticles and(DoubtfulParticles later) {
    return new DoubtfulParticles(
        undecayed | later.undecayed, unknownCode != 0 ? unknownCode : later.unknownCode);
  }

  /** Tells whether a W, Z, H, t or τ is final. */
  public boolean hasUndecayed() {
    return (undecayed & UNSTABLE_BITS) != 0;
  }

  /** Tells whether a lighter quark or a gluon is final. */
  public boolean hasPartons() {
    return (undecayed & PARTON_BITS) != 0;
  }

  /** Returns a warning for each. */
  public List<String> warnings() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < UNSTABLE.size(); i++) {
      if ((undecayed & 1 << UNSTABLE.get(i)) != 0) {
        names.add(NAMES.get(i));
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!names.isEmpty()) {
      warnings.add(
          "undecayed particles ("
              + String.join(", ", names)
              + ") count as jets here, so these numbers are not a search's;"
              + " run 'sphalerite shower' on the parton-level file first");
    }
    if (unknownCode != 0) {
      warnings.add(
          "final particles of unknown charge, such as "
              + unknownCode
              + ", count as visible; a QNUMBERS block can declare them");
    }
    return warnings;
  }
}
