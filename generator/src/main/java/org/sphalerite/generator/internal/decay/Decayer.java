package org.sphalerite.generator.internal.decay;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.generator.internal.decay.BosonModes.Mode;
import org.sphalerite.generator.internal.math.Lorentz;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Masses;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.record.RecordBuilder;

/**
 * Decays the particles whose spins a shower would ignore. The entries keep their places, and the
 * products are appended: two fermions for each W and Z, and then for each top a W, a b and two more
 * fermions. The b carries the top's colour on. Thread-safe.
 */
public final class Decayer {
  private final Model.Decays decays;
  private final Masses masses;
  private final BosonModes wModes;
  private final BosonModes zModes = BosonModes.ofZ();

  /** Prepares the decays. */
  public Decayer(Model.Decays decays, Masses masses) {
    this.decays = decays;
    this.masses = masses;
    wModes = BosonModes.ofW(decays.ckm());
  }

  /** Returns an event with its decays. Its first two entries must be the incoming partons. */
  public Event decay(UniformRandomProvider random, Channel channel, Event event) {
    if (!decays.bosons() && !decays.tops()) {
      return event;
    }
    Cascade cascade = new Cascade(random, event.particles());
    int count = event.particles().size();
    // The bosons draw first, so that they decay alike whether the tops do or not.
    for (int place = 1; decays.bosons() && place <= count; place++) {
      cascade.polariseBoson(place, -channel.sign());
    }
    for (int place = 1; decays.tops() && place <= count; place++) {
      cascade.decayTop(place);
    }
    return event.toBuilder().particles(cascade.particles).build();
  }

  /** One event's record as it grows. Places are counted from 1. */
  private final class Cascade {
    private final UniformRandomProvider random;
    private final List<Particle> particles;
    private final FourMomentum collision;
    private int lastTag;

    Cascade(UniformRandomProvider random, List<Particle> hard) {
      this.random = random;
      particles = new ArrayList<>(hard);
      collision = hard.get(0).momentum().plus(hard.get(1).momentum());
      for (Particle particle : hard) {
        lastTag = Math.max(lastTag, tagOf(particle));
      }
    }

    /** Gives an entry its helicity if it is a gauge boson, and decays it if it is a W or a Z. */
    void polariseBoson(int place, int favoured) {
      Particle boson = particles.get(place - 1);
      int code = Math.abs(boson.pdgId());
      if (code == Pdg.PHOTON) {
        particles.set(place - 1, boson.withHelicity(favoured));
      } else if (code == Pdg.W || code == Pdg.Z) {
        double mass = masses.of(code);
        BosonSpin spin = new BosonSpin(mass, Lorentz.toRest(collision, boson.momentum(), mass));
        int helicity = spin.helicity(random, favoured);
        particles.set(place - 1, boson.withStatus(Status.DECAYED).withHelicity(helicity));

        // The first daughter of a W⁻ is an antifermion.
        int sign = Integer.signum(boson.pdgId());
        Mode mode = (code == Pdg.W ? wModes : zModes).draw(random);
        double first = masses.of(mode.fermion());
        double second = masses.of(mode.anti());
        Lorentz.Pair pair = spin.decay(random, helicity, mode.left() ? -sign : sign, first, second);
        addPair(place, sign, mode, pair.from(boson.momentum(), mass));
      }
    }

    /** Decays an entry if it is a top. */
    void decayTop(int place) {
      Particle top = particles.get(place - 1);
      if (Math.abs(top.pdgId()) != Pdg.TOP) {
        return;
      }
      int sign = Integer.signum(top.pdgId());
      Mode mode = wModes.draw(random);
      TopDecay decay =
          new TopDecay(
              masses.of(Pdg.TOP),
              masses.of(Pdg.BOTTOM),
              masses.of(Pdg.W),
              masses.of(mode.fermion()),
              masses.of(mode.anti()));
      TopDecay.Products products = decay.draw(random, top.momentum(), collision);

      particles.set(place - 1, top.withStatus(Status.DECAYED));
      particles.add(
          Particle.of(sign * Pdg.W, Status.DECAYED, products.w(), products.wMass())
              .withMothers(place, place));
      int w = particles.size();
      add(sign * Pdg.BOTTOM, products.bottom(), place, tagOf(top), true);
      addPair(w, sign, mode, new Lorentz.Pair(products.upper(), products.lower()));
    }

    private void addPair(int mother, int sign, Mode mode, Lorentz.Pair pair) {
      int tag = mode.fermion() < Pdg.TOP ? ++lastTag : 0;
      add(sign * mode.fermion(), pair.first(), mother, tag, mode.left());
      add(-sign * mode.anti(), pair.second(), mother, tag, mode.left());
    }

    private void add(int code, FourMomentum p, int mother, int tag, boolean left) {
      particles.add(
          RecordBuilder.coloured(Particle.of(code, Status.FINAL, p, masses.of(code)), tag)
              .withMothers(mother, mother)
              .withHelicity(RecordBuilder.helicity(left ? code : -code, true)));
    }
  }

  private static int tagOf(Particle particle) {
    return Math.max(particle.colour(), particle.anticolour());
  }
}
