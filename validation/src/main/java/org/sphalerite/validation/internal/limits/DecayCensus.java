package org.sphalerite.validation.internal.limits;

import static org.sphalerite.validation.internal.particles.PdgCodes.HIGGS;
import static org.sphalerite.validation.internal.particles.PdgCodes.TOP;
import static org.sphalerite.validation.internal.particles.PdgCodes.W;
import static org.sphalerite.validation.internal.particles.PdgCodes.Z;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.stats.BoundedMean;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;

/**
 * Counts how another shower decayed the hard process's bosons. One that closes channels leaves the
 * weights as they are, so only these counts show that the events no longer stand for the whole σ.
 */
final class DecayCensus {
  /** The largest probability that free decays are faulted in one channel. */
  private static final double SIGNIFICANCE = 1e-6;

  /** Pythia's and Herwig's shares differ from ours, and from each other, by less than this. */
  private static final double SLACK = 0.02;

  /** The Higgs boson's shares hold only within 1 GeV of this mass. */
  private static final double HIGGS_MASS = 125;

  private static final Set<Integer> QUARKS = Set.of(1, 2, 3, 4, 5);

  /**
   * The decays of a boson that give one of some particles, with their share in the PDG's tables.
   */
  private record Channel(int boson, String name, Set<Integer> products, double share) {}

  private static final List<Channel> CHANNELS =
      List.of(
          new Channel(W, "quarks", QUARKS, 0.674),
          new Channel(W, "an electron", Set.of(11), 0.107),
          new Channel(W, "a muon", Set.of(13), 0.106),
          new Channel(W, "a tau", Set.of(15), 0.114),
          new Channel(Z, "quarks", QUARKS, 0.699),
          new Channel(Z, "b quarks", Set.of(5), 0.151),
          new Channel(Z, "neutrinos", Set.of(12, 14, 16), 0.2),
          new Channel(Z, "electrons or muons", Set.of(11, 13), 0.067),
          new Channel(HIGGS, "b quarks", Set.of(5), 0.582),
          new Channel(HIGGS, "W bosons", Set.of(W), 0.214));

  /** For each signed code, the decays in each channel, and after these the number of all. */
  private final Map<Integer, long[]> counts = new TreeMap<>();

  /** Tells whether a particle that is left to the shower has a decay to count. */
  static boolean concerns(int code, double mass) {
    return Math.abs(code) == TOP
        || Math.abs(code) == W
        || code == Z
        || (code == HIGGS && Math.abs(mass - HIGGS_MASS) < 1);
  }

  /**
   * Counts the decay of a particle of a showered event, or that of a top's W, if it is recorded.
   */
  void add(ParticleGraph graph, int index) {
    int code = graph.code(index);
    Node decay = graph.decay(graph.lastCopy(index));
    if (decay == null) {
      return;
    }
    Ints products = decay.outgoing();
    if (Math.abs(code) == TOP) {
      products.stream()
          .filter(each -> Math.abs(graph.code(each)) == W)
          .forEach(each -> add(graph, each));
      return;
    }
    long[] own = counts.computeIfAbsent(code, unused -> new long[CHANNELS.size() + 1]);
    own[CHANNELS.size()]++;
    for (int i = 0; i < CHANNELS.size(); i++) {
      Set<Integer> wanted = CHANNELS.get(i).products;
      if (products.stream().anyMatch(each -> wanted.contains(Math.abs(graph.code(each))))) {
        own[i]++;
      }
    }
  }

  /** Returns the caveat for the first channel whose count rules out free decays. */
  Optional<Warning> caveat() {
    for (Map.Entry<Integer, long[]> boson : counts.entrySet()) {
      long all = boson.getValue()[CHANNELS.size()];
      for (int i = 0; i < CHANNELS.size(); i++) {
        Channel channel = CHANNELS.get(i);
        long seen = boson.getValue()[i];
        if (channel.boson == Math.abs(boson.getKey())
            && new BoundedMean(all, (double) seen, (double) seen, 0, 1)
                .excludes(channel.share, SLACK, SIGNIFICANCE)) {
          String text =
              ("the shower has forced decays, whose branching ratio σ lacks: %s of %s decays of %s"
                      + " give %s, and not about %s%%; let them decay freely")
                  .formatted(
                      seen,
                      all,
                      name(boson.getKey()),
                      channel.name,
                      Math.round(100 * channel.share));
          return Optional.of(new Warning(Warning.Kind.FORCED_DECAY, text));
        }
      }
    }
    return Optional.empty();
  }

  private static String name(int code) {
    return switch (code) {
      case Z -> "Z";
      case HIGGS -> "H";
      default -> code > 0 ? "W+" : "W-";
    };
  }
}
