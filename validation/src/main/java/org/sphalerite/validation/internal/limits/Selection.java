package org.sphalerite.validation.internal.limits;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Search;
import org.sphalerite.validation.exchange.RegionColumns;
import org.sphalerite.validation.internal.detector.Delphes;
import org.sphalerite.validation.internal.detector.DelphesSource;
import org.sphalerite.validation.internal.objects.ObjectSource;
import org.sphalerite.validation.internal.objects.ParticleSource;
import org.sphalerite.validation.internal.objects.SearchObjects;
import org.sphalerite.validation.internal.particles.ParticleTable;

/**
 * What is asked of an acceptance table.
 *
 * @param cuts what counts as an object
 * @param detector what finds the objects, unless they are made of the particles themselves
 * @param minObjects the least numbers of objects, in rising order
 * @param minSt the values that S_T must exceed, in GeV and in rising order
 * @param minSphericity what the sphericity must exceed, or 0 for no cut
 * @param luminosity the integrated luminosity in fb⁻¹, or NaN
 * @param search the search that gave the defaults, if any
 * @param energyScale the share by which the energies are moved down and up, if they are
 * @param limits the search's limits. If it lists regions, only those of the grid are reported.
 */
public record Selection(
    ObjectCuts cuts,
    Optional<Delphes> detector,
    List<Integer> minObjects,
    List<Double> minSt,
    double minSphericity,
    double luminosity,
    Optional<Search> search,
    OptionalDouble energyScale,
    LimitRequest limits) {
  /** The name of the range from the energy scale. */
  public static final String ENERGY_SCALE = "energy-scale";

  static final double FB_PER_PB = 1000;

  private static final int MOST_REGIONS = 10_000;

  /** The collider's energy in both of CMS's searches, in GeV. */
  private static final double RUN_2 = 13_000;

  /** Sorts the grid, and throws a {@link UsageException} for a value out of range. */
  public Selection {
    minObjects = minObjects.stream().distinct().sorted().toList();
    minSt = minSt.stream().map(value -> value + 0.0).distinct().sorted().toList();
    if (minObjects.isEmpty() || minObjects.get(0) < 0) {
      throw new UsageException("--min-objects needs numbers of 0 or more");
    }
    if (minSt.isEmpty() || minSt.get(0) < 0 || !Double.isFinite(minSt.get(minSt.size() - 1))) {
      throw new UsageException("--min-st needs energies of 0 or more");
    }
    if ((long) minObjects.size() * minSt.size() > MOST_REGIONS) {
      throw new UsageException("the grid has over " + MOST_REGIONS + " regions; take larger steps");
    }
    if (!(minSphericity >= 0 && minSphericity < 1)) {
      throw new UsageException("--min-sphericity must be at least 0 and below 1, such as 0.1");
    }
    if (luminosity <= 0 || Double.isInfinite(luminosity)) {
      throw new UsageException("--luminosity must be above 0, such as 138/fb");
    }
    if (energyScale.stream().anyMatch(share -> !(share >= 0 && share < 1))) {
      throw new UsageException("--energy-scale must be at least 0% and below 100%, such as 2%");
    }
    if ((limits.events().isPresent() || limits.fromCounts().isPresent())
        && Double.isNaN(luminosity)) {
      throw new UsageException(
          (limits.events().isPresent() ? "--limit-events" : "--background")
              + " needs the search's --luminosity, such as "
              + (search.equals(Optional.of(Search.CMS_2018)) ? "35.9/fb" : "138/fb"));
    }
  }

  /** Returns all that decides the numbers, and not the names of files. */
  public String fingerprint() {
    return List.of(
            cuts,
            detector.map(each -> each.key() + each.seed()),
            minObjects,
            minSt,
            minSphericity,
            luminosity,
            search,
            energyScale,
            limits.events(),
            limits.fromCounts(),
            limits.listed().regions(),
            limits.listed().energies())
        .toString();
  }

  /** Returns a pT, in GeV, up to which no candidate can count, even once it is rounded. */
  public double leastPt() {
    return (1 - 1e-6) * cuts.minPt() / (1 + energyScale.orElse(0));
  }

  /**
   * Starts to find a sample's candidates.
   *
   * @param seed fixes a detector's random numbers
   * @param leastPt the pT in GeV that they exceed, at most {@link #leastPt}
   * @param threads how many detectors may run at once
   */
  public ObjectSource<?> open(
      RunInfo run, long seed, double leastPt, int threads, ObjectSource.Sink sink)
      throws IOException {
    ParticleTable table = new ParticleTable(run.slha());
    return detector.isPresent()
        ? new DelphesSource(detector.get(), table, seed, leastPt, threads, sink)
        : new ParticleSource(table, cuts, leastPt, sink);
  }

  /** Returns all that decides the candidates of given events, but the seed and the least pT. */
  public String candidateKey() {
    return detector
        .map(Delphes::key)
        .orElse(List.of(cuts.jetRadius(), cuts.isolation(), cuts.isolationRadius()).toString());
  }

  /** Returns the detector's name for people, which is empty if there is none. */
  public String detectorName() {
    return detector.map(Delphes::name).orElse("");
  }

  /** Returns in words what counts as an object. */
  public String objectsText() {
    return detector.map(each -> each.describe(cuts)).orElse(cuts.toString());
  }

  /** Returns the columns of a region, given the names of the groups of weights. */
  public RegionColumns columns(List<String> groups) {
    Stream<String> scale = energyScale.stream().mapToObj(share -> ENERGY_SCALE);
    return new RegionColumns(
        luminosity, limits.source(), Stream.concat(groups.stream(), scale).distinct().toList());
  }

  /** Returns the factors on the energies: 1, and then those of the energy scale, if any. */
  double[] energyFactors() {
    double share = energyScale.orElse(0);
    return energyScale.isPresent() ? new double[] {1, 1 - share, 1 + share} : new double[] {1};
  }

  /** Tells whether several regions were given one limit or background, which fits only one. */
  boolean sharesOneLimit() {
    return limits.isAsked() && !limits.isListed() && minObjects.size() * minSt.size() > 1;
  }

  /** Tells whether a region of the grid was asked for. */
  boolean reports(int objects, double st) {
    return !limits.isListed() || limitIn(objects, st).isPresent();
  }

  /** Returns the search's limits on σ × A in a region. */
  Optional<RegionLimit> limitIn(int objects, double st) {
    return limits.in(objects, st, expected(1));
  }

  /** Returns the collider's energies in the search, in GeV, as far as they are known. */
  List<Double> searchEnergies() {
    List<Double> stated = limits.listed().energies();
    // A projection borrows a search's cuts, and none of its results.
    return stated.isEmpty() && search.isPresent() && !limits.isProjection()
        ? List.of(RUN_2)
        : stated;
  }

  /** Returns how many of the cuts on N an event passes, which is none if it is not spherical. */
  int objectCutsPassed(SearchObjects objects) {
    if (minSphericity > 0 && !(objects.sphericity() > minSphericity)) {
      return 0;
    }
    int passed = 0;
    while (passed < minObjects.size() && objects.count() >= minObjects.get(passed)) {
      passed++;
    }
    return passed;
  }

  /** Returns how many of the cuts on S_T an event passes. */
  int stCutsPassed(SearchObjects objects) {
    double st = objects.st();
    int passed = 0;
    while (passed < minSt.size() && st > minSt.get(passed)) {
      passed++;
    }
    return passed;
  }

  /** Returns the count that a cross section in pb gives, or NaN with no luminosity. */
  double expected(double crossSection) {
    return crossSection * FB_PER_PB * luminosity;
  }
}
