package org.sphalerite.formats.tools.internal.sample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Vertex;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Units;

/**
 * The cut that asks for some number of particles, such as {@code 2 l+ pt>25 eta<2.5}.
 *
 * @param count how many are needed
 * @param exactly whether more are too many
 * @param codes the species that count
 * @param pt the transverse momentum in GeV that each must exceed, or −1
 * @param eta the magnitude of the pseudorapidity that each must stay below, or infinity
 */
public record ParticleCut(int count, boolean exactly, Set<Integer> codes, double pt, double eta) {

  private static final String VALUE = "([\\d.][^\\s<>=/]*(?:\\s+[a-z]?ev)?)";
  private static final Pattern LIMIT =
      Pattern.compile("(?i)\\s(?:pt\\s*>\\s*" + VALUE + "|\\|?eta\\|?\\s*<\\s*" + VALUE + ")$");
  private static final Pattern HEAD = Pattern.compile("(?:(=|>=)?\\s*(\\d{1,6})\\s+)?([^\\s<>=]+)");

  /** A shower's record holds many copies of these that are no decays. */
  static final Set<Integer> ONLY_FINAL = Set.of(1, 2, 3, 4, 5, 11, 12, 13, 14, 16, 21, 22);

  private static final Map<String, List<Integer>> NAMES = names();

  /** Reads a cut, or throws a {@link UsageException} that shows the syntax. */
  public static ParticleCut parse(String text) {
    String rest = text.strip().replaceAll("\\s*,\\s*", ",");
    double pt = -1;
    double eta = Double.POSITIVE_INFINITY;
    for (Matcher limit = LIMIT.matcher(rest); limit.find(); limit = LIMIT.matcher(rest)) {
      try {
        if (limit.group(1) != null) {
          pt = Math.max(pt, Units.energy(limit.group(1)));
        } else {
          eta = Math.min(eta, Units.plain(limit.group(2)));
        }
      } catch (UsageException e) {
        UsageException named =
            new UsageException("cannot read the cut '" + text + "': " + e.getMessage());
        named.addSuppressed(e);
        throw named;
      }
      rest = rest.substring(0, limit.start()).strip();
    }
    Matcher head = HEAD.matcher(rest);
    if (!head.matches() || (head.group(2) == null && head.group(3).matches("(?i)pt|eta"))) {
      throw new UsageException(
          ("cannot read the cut '" + text + "'; write a count, particles and any limits,")
              + " in quotes: '2 l+ pt>25 eta<2.5'");
    }
    Set<Integer> codes = new TreeSet<>();
    for (String name : head.group(3).split(",", -1)) {
      codes.addAll(codes(name, text));
    }
    int count = head.group(2) == null ? 1 : Integer.parseInt(head.group(2));
    boolean exactly = "=".equals(head.group(1)) || (count == 0 && head.group(1) == null);
    return new ParticleCut(count, exactly, codes, pt, eta);
  }

  /** Returns the one spelling of this cut, which {@link #parse} reads. */
  public String text() {
    StringJoiner species = new StringJoiner(",");
    Set<Integer> left = new TreeSet<>(codes);
    NAMES.forEach(
        (name, named) -> {
          // The name for both light leptons is spelt out, since not all read it alike.
          if (!name.startsWith("l") && left.containsAll(named)) {
            species.add(name);
            named.forEach(left::remove);
          }
        });
    left.forEach(code -> species.add(code.toString()));
    return (exactly ? "=" : count == 0 ? ">=" : "")
        + (count + " " + species)
        + (pt < 0 ? "" : " pt>" + Decimal.rounded(pt, 12))
        + (Double.isInfinite(eta) ? "" : " eta<" + Decimal.rounded(eta, 12));
  }

  /** Tests an event without the particles at some places, counted from 1. */
  public boolean test(Event event, BitSet ignored) {
    int found = 0;
    BitSet decayed = null;
    List<Particle> particles = event.particles();
    for (int i = 0; i < particles.size(); i++) {
      Particle particle = particles.get(i);
      if (!codes.contains(particle.pdgId()) || ignored.get(i + 1) || !withinLimits(particle)) {
        continue;
      }
      if (Status.isFinal(particle, event)) {
        found++;
      } else if (mayDecay(particle)) {
        decayed = decayed == null ? lastCopies(event) : decayed;
        found += decayed.get(i + 1) ? 1 : 0;
      }
    }
    return exactly ? found == count : found >= count;
  }

  private boolean withinLimits(Particle particle) {
    return particle.pt() > pt
        && (Double.isInfinite(eta)
            || Math.abs(particle.pz()) < particle.pt() * StrictMath.sinh(eta));
  }

  private static boolean mayDecay(Particle particle) {
    int status = particle.status();
    return status > 0
        && status != Status.DOCUMENTATION
        && status != Status.BEAM
        && status != Status.HARD_INCOMING
        && !ONLY_FINAL.contains(Math.abs(particle.pdgId()));
  }

  /** Returns the places of the particles that have no daughter of their own species. */
  private static BitSet lastCopies(Event event) {
    List<Particle> particles = event.particles();
    BitSet last = new BitSet();
    last.set(1, particles.size() + 1);
    for (Vertex vertex : event.vertices()) {
      for (int mother : vertex.incoming()) {
        for (int daughter : vertex.outgoing()) {
          if (particles.get(mother - 1).pdgId() == particles.get(daughter - 1).pdgId()) {
            last.clear(mother);
          }
        }
      }
    }
    return last;
  }

  private static List<Integer> codes(String name, String cut) {
    if (name.matches("[+-]?\\d{1,9}")) {
      return List.of(Integer.parseInt(name));
    }
    String wanted = name.toLowerCase(Locale.ROOT).replaceFirst("^leptons?", "l");
    for (Map.Entry<String, List<Integer>> known : NAMES.entrySet()) {
      if (known.getKey().equalsIgnoreCase(wanted)) {
        return known.getValue();
      }
    }
    throw new UsageException(
        ("the cut '" + cut + "' names no known particle in '" + name + "'; use PDG codes, or ")
            + String.join(", ", NAMES.keySet()));
  }

  /** Names of several species come before those of their members. */
  private static Map<String, List<Integer>> names() {
    Map<String, List<Integer>> names = new LinkedHashMap<>();
    charged(names, "l", -11, -13);
    charged(names, "e", -11);
    charged(names, "mu", -13);
    charged(names, "tau", -15);
    names.put("nu", both(12, 14, 16));
    names.put("q", both(1, 2, 3, 4, 5));
    names.put("c", both(4));
    names.put("b", both(5));
    names.put("t", both(6));
    names.put("g", List.of(21));
    names.put("gamma", List.of(22));
    charged(names, "W", 24);
    names.put("Z", List.of(23));
    names.put("H", List.of(25));
    return names;
  }

  private static void charged(Map<String, List<Integer>> names, String name, Integer... positive) {
    names.put(name, both(positive));
    names.put(name + "+", List.of(positive));
    names.put(name + "-", List.of(positive).stream().map(code -> -code).toList());
  }

  private static List<Integer> both(Integer... codes) {
    List<Integer> both = new ArrayList<>();
    for (int code : codes) {
      both.add(code);
      both.add(-code);
    }
    return both;
  }
}
