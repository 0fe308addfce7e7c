package org.sphalerite.formats.provenance;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.Warning.Kind;

/**
 * What another generator's events expect of their shower. Its LHE header tells, and a run attribute
 * carries the answer into files that lack that header.
 */
public enum Matching {
  /** Several jet multiplicities at leading order, from MadGraph. */
  MLM,
  /** The same from Alpgen. */
  MLM_ALPGEN,
  /** Several jet multiplicities at next-to-leading order, from MadGraph5_aMC@NLO. */
  FXFX,
  /** Events with a cut on the merging scale of CKKW-L or UMEPS. */
  CKKWL,
  /** A part of a UNLOPS sample. */
  UNLOPS,
  /** Processes that differ only in their numbers of jets, with no sign of a scheme. */
  JET_MULTIPLICITIES,
  /** Events that Sherpa matches or merges with its own shower. */
  SHERPA,
  /** MC@NLO events whose counterterms are those of Pythia 8 with a global recoil. */
  MCATNLO_PYTHIA8,
  MCATNLO_PYTHIA6,
  MCATNLO_HERWIG6,
  MCATNLO_HERWIG7,
  /** POWHEG events, which need only a shower that starts at each event's scale. */
  POWHEG,
  /** Events and counter-events of a fixed-order calculation. */
  FIXED_ORDER;

  /** The run attribute, which holds the names in lower case. */
  public static final String ATTRIBUTE = "sphalerite_matching";

  private static final String STANDALONE = "Pythia 8's example program main164";
  private static final String EITHER = "MadGraph5_aMC@NLO's own shower step or " + STANDALONE;

  /** Returns what a user must know, in words that hold both before and after a shower of ours. */
  Optional<Warning> caveat() {
    return Optional.ofNullable(
        switch (this) {
          case MLM -> unmatched("MLM matching", EITHER);
          case MLM_ALPGEN -> unmatched("MLM matching", "Pythia 8's plugin JetMatchingAlpgen");
          case FXFX -> unmatched("FxFx merging", EITHER);
          case CKKWL -> unmatched("CKKW-L merging", EITHER);
          case UNLOPS -> unmatched("UNLOPS merging", STANDALONE);
          case JET_MULTIPLICITIES ->
              unmatched("merging of its jet multiplicities, such as CKKW-L", STANDALONE);
          case SHERPA -> unmatched("Sherpa's matching or merging", "Sherpa itself");
          case MCATNLO_PYTHIA8 ->
              new Warning(
                  Kind.MCATNLO_SETTINGS,
                  "this MC@NLO sample has wrong spectra unless it is showered with MC@NLO's"
                      + " settings for Pythia 8, such as TimeShower:globalRecoil = on and"
                      + " SpaceShower:pTmaxMatch = 1, which MadGraph5_aMC@NLO's own shower step sets");
          case MCATNLO_PYTHIA6 -> otherShower("Pythia 6");
          case MCATNLO_HERWIG6 -> otherShower("Herwig 6");
          case MCATNLO_HERWIG7 -> otherShower("Herwig++ or Herwig 7");
          case POWHEG -> null;
          case FIXED_ORDER ->
              new Warning(
                  Kind.FIXED_ORDER,
                  "these events are from a fixed-order calculation, and any shower of them gives"
                      + " wrong results; for a shower, generate the events again in the NLO+PS mode");
        });
  }

  /** Puts some values into a run's attributes, in place of any that are there. */
  public static void write(Set<Matching> values, Map<String, String> attributes) {
    attributes.remove(ATTRIBUTE);
    if (!values.isEmpty()) {
      attributes.put(
          ATTRIBUTE, values.stream().sorted().map(Matching::id).collect(Collectors.joining(" ")));
    }
  }

  /**
   * Returns the values in a run's attributes.
   *
   * @throws IllegalArgumentException if one is not known
   */
  static Set<Matching> read(Map<String, String> attributes) {
    Set<Matching> found = EnumSet.noneOf(Matching.class);
    for (String word : attributes.getOrDefault(ATTRIBUTE, "").split("\\s+", -1)) {
      if (!word.isEmpty()) {
        found.add(
            Stream.of(values())
                .filter(each -> each.id().equals(word))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "its kind of matching is not known; use a newer Sphalerite")));
      }
    }
    return found;
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Warning unmatched(String scheme, String program) {
    return new Warning(
        Kind.NEEDS_MATCHING,
        ("this sample needs " + scheme + ", which Sphalerite's shower does not do; without it,")
            + (" jets are counted twice and σ is wrong; shower it with " + program));
  }

  private static Warning otherShower(String shower) {
    return new Warning(
        Kind.OTHER_SHOWER,
        ("this MC@NLO sample was made for " + shower + ", and has wrong spectra with any other")
            + (" shower, such as Sphalerite's; shower it with " + shower + ", or make it again")
            + " with parton_shower = PYTHIA8 in MadGraph5_aMC@NLO");
  }
}
