package org.sphalerite.validation.internal.limits;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;

/**
 * What stands against taking a sample's acceptance for that of a search. A warning does not travel
 * with a number, so a limit that may be wrong is not given.
 *
 * @param unshowered whether it has final quarks or gluons that no shower has seen
 */
record SampleDoubts(
    RunInfo run, List<Warning> caveats, DoubtfulParticles particles, boolean unshowered) {

  /** Under these caveats, the stated σ times A may be any multiple of the true visible σ. */
  private static final Set<Warning.Kind> UNKNOWN_RATE =
      Set.of(
          Warning.Kind.EVENT_COUNT,
          Warning.Kind.DAMAGED_HISTORY,
          Warning.Kind.FORCED_DECAY,
          Warning.Kind.NEEDS_MATCHING);

  /** Returns the caveat, if any, under which σ × A means nothing. */
  Optional<Warning.Kind> againstRate() {
    return caveats.stream().map(Warning::kind).filter(UNKNOWN_RATE::contains).findFirst();
  }

  /** Returns why there is no limit, with the way on, if there is none. */
  Optional<String> againstLimit(Selection selection) {
    Optional<Warning.Kind> caveat =
        caveats.stream()
            .map(Warning::kind)
            .filter(kind -> kind != Warning.Kind.LOST_EVENTS)
            .findFirst();
    List<Double> energies = selection.searchEnergies();
    double own = run.beams().stream().mapToDouble(RunInfo.Beam::energy).sum();
    if (selection.sharesOneLimit()) {
      return Optional.of(
          ("one " + (selection.limits().events().isPresent() ? "--limit-events" : "--background"))
              + " holds for one region only; choose it with --min-objects and --min-st, or give"
              + " each its own with --regions");
    } else if (unshowered || particles.hasUndecayed()) {
      return Optional.of(
          "the events are not showered and decayed; run 'sphalerite shower' on them first");
    } else if (particles.unknownCode() != 0) {
      return Optional.of(
          "nothing says whether a detector sees the particle "
              + (particles.unknownCode() + "; declare it in a QNUMBERS block"));
    } else if (caveat.isPresent()) {
      return Optional.of(
          "the sample has the caveat "
              + caveat.get().id()
              + "; mend its cause, which its warning names");
    } else if (own > 0
        && !energies.isEmpty()
        && energies.stream().noneMatch(each -> Math.abs(each / own - 1) < 1e-3)) {
      return Optional.of(
          ("its collisions have " + tev(own) + ", but the search's have " + tev(energies.get(0)))
              + "; make events at that energy, or project with --background alone");
    }
    return Optional.empty();
  }

  private static String tev(double gev) {
    return Decimal.rounded(gev / 1000, 6) + " TeV";
  }
}
