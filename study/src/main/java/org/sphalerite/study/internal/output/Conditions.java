package org.sphalerite.study.internal.output;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.support.page.Axis;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.exchange.LimitSource;
import org.sphalerite.validation.exchange.RegionColumns;

/**
 * What a plot must state about its scans. What they share stands above the plot, and the rest names
 * each scan in the legend. The words are in the notation of {@code Labels}.
 */
final class Conditions {
  private static final int MOST_SETTINGS = 2;

  /** These have words of their own, are too long for a legend, or change no physics. */
  private static final Set<String> UNNAMED =
      Set.of("energy", "detector", ScanOutline.SEARCH, "version", "seed", "events", "shard");

  private enum Fact {
    ENERGY,
    LUMINOSITY,
    CONFIDENCE,
    DETECTOR,
    REGION
  }

  private final PlottedScans scans;
  private final List<Map<Fact, String>> facts;

  /**
   * Gathers the facts.
   *
   * @param region the cuts that the plot shows of a scan
   */
  Conditions(PlottedScans scans, IntFunction<String> region) {
    this.scans = scans;
    facts =
        IntStream.range(0, scans.size())
            .mapToObj(i -> facts(scans.digests().get(i), scans.confidence(), region.apply(i)))
            .toList();
  }

  /** Returns the lines of what all scans share. */
  List<String> shared() {
    return Stream.of(
            words(0, true, Fact.ENERGY, Fact.LUMINOSITY, Fact.CONFIDENCE),
            words(0, true, Fact.DETECTOR, Fact.REGION))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Returns a scan's name in the legend, which is empty for a lone scan without a label. */
  String name(int scan) {
    String own = words(scan, false, Fact.values());
    if (!scans.labels().isEmpty()) {
      return scans.labels().get(scan) + (own.isEmpty() ? "" : ": " + own);
    }
    List<Integer> alike =
        IntStream.range(0, scans.size())
            .filter(other -> facts.get(other).equals(facts.get(scan)))
            .boxed()
            .toList();
    List<String> parts = new ArrayList<>(List.of(own));
    if (alike.size() > 1) {
      String settings = settings(scan, alike);
      parts.add(settings);
      if (alike.stream().filter(other -> settings(other, alike).equals(settings)).count() > 1) {
        parts.add("scan " + (scan + 1));
      }
    }
    return joined(parts.stream());
  }

  static String joined(Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  /** Returns the first settings in which some scans differ. */
  private String settings(int scan, List<Integer> among) {
    return joined(
        scans.settings().stream()
            .filter(key -> !UNNAMED.contains(key))
            .filter(key -> among.stream().map(i -> scans.setting(i, key)).distinct().count() > 1)
            .limit(MOST_SETTINGS)
            .filter(key -> !Set.of("", ScanOutline.VARIED).contains(scans.setting(scan, key)))
            .map(key -> key + " = " + scans.setting(scan, key)));
  }

  private String words(int scan, boolean shared, Fact... wanted) {
    return joined(
        Stream.of(wanted)
            .filter(fact -> shared == (facts.stream().map(f -> f.get(fact)).distinct().count() < 2))
            .map(fact -> facts.get(scan).getOrDefault(fact, "")));
  }

  private static Map<Fact, String> facts(ScanDigest scan, OptionalDouble given, String region) {
    Map<Fact, String> facts = new EnumMap<>(Fact.class);
    facts.put(Fact.REGION, region);
    if (scan.columns().isEmpty()) {
      return facts;
    }
    RegionColumns columns = scan.columns().get();
    SortedSet<Double> energies = scan.energies();
    String from = energies.size() > 1 ? tev(energies.first()) + " to " : "";
    facts.put(Fact.ENERGY, "√s = " + from + tev(energies.last()) + " TeV");
    double luminosity = columns.luminosity();
    if (luminosity >= 1000) {
      facts.put(Fact.LUMINOSITY, Axis.number(luminosity / 1000, 6) + " ab^{−1}");
    } else if (luminosity > 0) {
      facts.put(Fact.LUMINOSITY, Axis.number(luminosity, 6) + " fb^{−1}");
    }
    if (columns.source() != LimitSource.NONE) {
      // A limit that the user gave has its search's confidence level, which no scan knows.
      OptionalDouble level = columns.source().hasBackground() ? OptionalDouble.of(95) : given;
      facts.put(
          Fact.CONFIDENCE,
          level.isPresent()
              ? "limits at " + Decimal.rounded(level.getAsDouble(), 6) + "% CL"
              : "limits at the search's CL");
    }
    facts.put(Fact.DETECTOR, scan.detector().orElse("no detector simulation"));
    return facts;
  }

  private static String tev(double gev) {
    return Decimal.rounded(gev / 1000, 6);
  }
}
