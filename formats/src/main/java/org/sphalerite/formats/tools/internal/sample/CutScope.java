package org.sphalerite.formats.tools.internal.sample;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Vertex;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Ledger;

/** Which particles a cut can count at each stage of a sample's life. */
public final class CutScope {
  private static final int TOP = 6;
  private static final int GLUON = 21;

  /** What the generator may decay: t, Z and W. */
  private static final Set<Integer> DECAYED_WITH_SPIN = Set.of(TOP, 23, 24);

  /** More final hadrons than an exclusive process has at parton level. */
  private static final int MANY_HADRONS = 5;

  /** The hadrons that Pythia leaves alone: K⁰_L, π±, K±, n and p. */
  private static final Set<Integer> LONG_LIVED = Set.of(130, 211, 321, 2112, 2212);

  /** The shower's settings with which even those may not be final. */
  private static final Pattern ENDS_LONG_LIVED =
      Pattern.compile("(?i)^\\s*-?(130|211|321|2112|2212)\\s*:|rescatter|deuteron");

  private CutScope() {}

  /** Tells whether a sample is still as the generator made it, with decays of its own. */
  static boolean hasOwnDecays(Ledger ledger) {
    return ledger.showerSettings().isEmpty() && ledger.cards().stream().anyMatch(CutScope::decays);
  }

  private static boolean decays(Card card) {
    return "on".equals(card.settings().get("decay-tops")) || card.decaysBosons();
  }

  /**
   * Returns the places, counted from 1, of the daughters of an event's tops and W and Z bosons.
   * There are none if one of those has a copy, since another program has then showered the event.
   */
  static BitSet decayProducts(Event event) {
    List<Particle> particles = event.particles();
    BitSet products = new BitSet();
    for (Vertex vertex : event.vertices()) {
      List<Integer> mothers = vertex.incoming();
      int code = mothers.size() == 1 ? particles.get(mothers.get(0) - 1).pdgId() : 0;
      if (DECAYED_WITH_SPIN.contains(Math.abs(code))) {
        for (int daughter : vertex.outgoing()) {
          if (particles.get(daughter - 1).pdgId() == code) {
            return new BitSet();
          }
          products.set(daughter);
        }
      }
    }
    return products;
  }

  /** Tells whether a cut names a particle that hadronisation takes away. */
  public static boolean namesPartons(ParticleCut cut) {
    return cut.codes().stream().anyMatch(CutScope::isParton);
  }

  private static boolean isParton(int code) {
    return code == GLUON || (code != 0 && Math.abs(code) < TOP);
  }

  /**
   * Tells whether hadrons have taken the place of an event's quarks and gluons: none of those is
   * final, and either the record shows some that the collision made, or the hadrons are many.
   */
  public static boolean isHadronised(Event event) {
    int hadrons = 0;
    boolean hadPartons = false;
    for (Particle particle : event.particles()) {
      int id = Math.abs(particle.pdgId());
      boolean isFinal = Status.isFinal(particle, event);
      if (isParton(id)) {
        if (isFinal) {
          return false;
        }
        hadPartons |= particle.status() > Status.HARD_INCOMING;
      } else if (isFinal && id > 100 && id < 10_000 && id / 10 % 10 != 0) {
        hadrons++;
      }
    }
    return hadrons >= (hadPartons ? 1 : MANY_HADRONS);
  }

  /** Tells whether a cut counts the same on the final particles as on a shower's whole record. */
  public static boolean needsOnlyFinals(ParticleCut cut, Ledger ledger) {
    boolean stable =
        ledger.showerSettings().orElse(List.of()).stream()
            .noneMatch(line -> ENDS_LONG_LIVED.matcher(line).find());
    return cut.codes().stream()
        .map(Math::abs)
        .allMatch(id -> ParticleCut.ONLY_FINAL.contains(id) || (stable && LONG_LIVED.contains(id)));
  }
}
