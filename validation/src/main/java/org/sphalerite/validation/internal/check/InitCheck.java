package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.number;

import java.util.HashSet;
import java.util.Set;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** Checks a run's beams, weight strategy and processes, as Pythia does before its first event. */
final class InitCheck {
  private InitCheck() {}

  /** Checks a run. One with no events, such as a part of which none passed a cut, needs no σ. */
  static void check(RunInfo run, boolean lesHouches, boolean hasEvents, Findings findings) {
    for (RunInfo.Beam beam : run.beams()) {
      if (beam.energy() < 0 || (lesHouches && beam.energy() == 0)) {
        findings.add(FindingKind.INIT, "a beam's energy is " + number(beam.energy()) + " GeV");
      }
      if (lesHouches && !isBeam(beam.pdgId())) {
        findings.add(
            FindingKind.INIT,
            "a beam has code " + beam.pdgId() + ": not a lepton, hadron or photon");
      }
    }
    int strategy = run.weightStrategy();
    if (strategy == 0 || strategy < -4 || strategy > 4) {
      findings.add(FindingKind.INIT, "IDWTUP is " + strategy + ", not one of ±1 to ±4");
    }
    if (run.processes().isEmpty()) {
      findings.add(FindingKind.INIT, "no process is declared");
    } else if (hasEvents
        && (Math.abs(strategy) == 2 || Math.abs(strategy) == 3)
        && run.processes().stream().allMatch(p -> p.crossSection() == 0)) {
      findings.add(
          FindingKind.INIT,
          "every cross section is zero, and IDWTUP = " + strategy + " gives no other");
    } else if (hasEvents
        && Math.abs(strategy) == 1
        && run.processes().stream().allMatch(p -> p.maximumWeight() == 0)) {
      findings.add(FindingKind.INIT, "every XMAXUP is zero under IDWTUP = " + strategy);
    }
    Set<Integer> seen = new HashSet<>();
    for (RunInfo.Subprocess process : run.processes()) {
      String name = "process " + process.id();
      if (!seen.add(process.id())) {
        findings.add(FindingKind.DUPLICATE_PROCESS, name);
      }
      if ((strategy == 2 || strategy == 3) && process.crossSection() < 0) {
        findings.add(
            FindingKind.INIT, name + " has a negative cross section under IDWTUP = " + strategy);
      }
      if ((strategy == 1 || strategy == 2) && process.maximumWeight() < 0) {
        findings.add(
            FindingKind.INIT, name + " needs a positive XMAXUP under IDWTUP = " + strategy);
      }
    }
  }

  /** Pythia also takes a pomeron (990), and dark matter (51 to 60) in place of a neutrino. */
  private static boolean isBeam(int code) {
    return PdgCodes.isLepton(code)
        || code == PdgCodes.PHOTON
        || code == 990
        || (Math.abs(code) > 50 && Math.abs(code) <= 60)
        || (PdgCodes.isHadron(code) && !PdgCodes.isNucleus(code));
  }
}
