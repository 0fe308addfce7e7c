package org.sphalerite.validation.internal.detector;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Json;
import org.sphalerite.validation.ObjectCuts;

/**
 * The detector that is asked for.
 *
 * @param jetRadius the radius that replaces the card's own, if any
 * @param seed the seed for a sample that is given none of its own
 * @param programs the folder of Delphes's programs, unless they are looked for on the PATH
 */
public record Delphes(
    DelphesCard card, OptionalDouble jetRadius, long seed, Optional<Path> programs) {
  static final String SIMULATION = "DelphesHepMC3";
  static final String CONVERTER = "root2lhco";

  /** Returns its name for people. */
  public String name() {
    return "Delphes with " + card.file().getFileName();
  }

  /** Returns all that decides its objects, but the seed. */
  public String key() {
    return List.of("Delphes", card.digest(), jetRadius.orElse(0)).toString();
  }

  /** Returns in words what counts as an object. The card decides the isolation. */
  public String describe(ObjectCuts cuts) {
    return ("%s in |η| < %s, e and γ in |η| < %s, and μ in |η| < %s, with pT > %s GeV;"
            + " the card's isolation; overlaps removed by the card, and within ΔR = %s")
        .formatted(
            jetRadius.isPresent()
                ? "anti-kT jets of R = " + text(jetRadius.getAsDouble())
                : "the card's jets",
            text(cuts.maxJetEta()),
            text(cuts.maxEta()),
            text(cuts.maxMuonEta()),
            text(cuts.minPt()),
            text(cuts.overlapRadius()));
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? "∞" : Decimal.rounded(value, 9);
  }

  /** Returns what a result states of it. */
  public Json json() {
    return Json.object()
        .put("program", "Delphes")
        .put("card", card.file().toString())
        .put("cardDigest", card.digest())
        .put("seed", seed);
  }

  /** Returns the folder of the programs, or says how to install them. */
  Path locate() throws IOException {
    Stream<Path> path =
        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
            .filter(entry -> entry.startsWith("/"))
            .map(Path::of);
    Optional<Path> found =
        programs
            .map(Stream::of)
            .orElse(path)
            .map(folder -> folder.resolve(SIMULATION))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    if (found.isEmpty()) {
      throw new IOException(
          ("--delphes needs the program " + SIMULATION + ", which is not ")
              + programs.map(folder -> "in " + folder).orElse("on the PATH")
              + "; install it with 'micromamba create -n delphes -c conda-forge delphes=3.5.1',"
              + " and then run 'micromamba activate delphes'");
    }
    Path simulation = found.get().toRealPath();
    if (!Files.isExecutable(simulation.resolveSibling(CONVERTER))) {
      throw new IOException(
          "--delphes needs Delphes's program " + CONVERTER + ", which is not beside " + simulation);
    }
    return Objects.requireNonNull(simulation.getParent());
  }
}
