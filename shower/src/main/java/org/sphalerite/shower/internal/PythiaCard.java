package org.sphalerite.shower.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sphalerite.support.text.Wording;

/**
 * What a user's command file, or one line of it, says. Most cards were written for a program that
 * drives Pythia, such as MadGraph's or one of Pythia's examples, and hold that program's keys too.
 *
 * @param settings the lines for Pythia
 * @param skipped the lines that only a driver program understands
 * @param faults a sentence for each line that cannot be used, beginning with its place
 */
public record PythiaCard(
    List<PythiaSetting> settings, List<PythiaSetting> skipped, List<String> faults) {
  private static final String DRIVER =
      "(main|hepmc|hepmcoutput|rivet|syscalc|lhefinputs|internalanalysis):.*";

  /** MadGraph fills these in from its run card, and they do nothing without matching. */
  private static final String LEFT_TO_MADGRAPH =
      "jetmatching:(qcut|njetmax)|merging:(tms|njetmax|process|dparameter)";

  private static final String UNSET = "-1(\\.0*)?(e\\+0+)?|<set_by_user>";
  private static final int MOST_NAMED = 12;

  /** Sorts the lines of a card. Its only subrun is read like the rest, but several are refused. */
  static PythiaCard of(List<PythiaSetting> lines, List<String> unreadable) {
    List<String> faults = new ArrayList<>(unreadable);
    List<PythiaSetting> subruns = lines.stream().filter(line -> line.is("main:subrun")).toList();
    subruns.stream()
        .filter(line -> !line.value().equals(subruns.get(0).value()))
        .findFirst()
        .ifPresent(
            second ->
                faults.add(
                    (second.place() + ": '" + second.line() + "' starts a second subrun, and")
                        + " shower makes only one; give it a card and a run for each, and delete"
                        + " the other subruns' lines"));
    return new PythiaCard(
        lines.stream().filter(line -> !isDrivers(line)).toList(),
        lines.stream().filter(PythiaCard::isDrivers).toList(),
        List.copyOf(faults));
  }

  /** Returns the one note on all the skipped lines of a shower's cards, if there are any. */
  public static Optional<String> note(List<PythiaSetting> skipped) {
    List<String> names = skipped.stream().map(PythiaSetting::name).distinct().toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    boolean counts = skipped.stream().anyMatch(line -> line.is("main:numberofevents"));
    return Optional.of(
        "settings for the program that drives Pythia are ignored: "
            + Wording.firstFew(names, MOST_NAMED)
            + (counts ? "; use -n for the number of events" : ""));
  }

  private static boolean isDrivers(PythiaSetting line) {
    return line.is(DRIVER) || (line.is(LEFT_TO_MADGRAPH) && line.value().matches(UNSET));
  }
}
