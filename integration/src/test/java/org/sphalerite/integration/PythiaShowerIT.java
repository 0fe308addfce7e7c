package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;

/** An unmodified Pythia showers and hadronises what the command writes, and pylhe reads it. */
@Tag("outside")
class PythiaShowerIT {
  /** The process code, B and L of the final particles. */
  private static final String FALLING = "7000:-1:-3";

  private static final String RISING = "7001:5:3";
  private static final String CONSERVED = "7100:2:0";

  @TempDir Path folder;

  private record Sample(String file, int events, String flags, String... outcomes) {}

  @Test
  void theMainProcesses() {
    check(
        List.of(
            new Sample("blnv.lhe.gz", 500, "--process blnv", FALLING),
            new Sample("multi-w.lhe", 500, "--process multi-w", CONSERVED),
            new Sample(
                "no-bosons.lhe", 500, "--energy 13.6TeV --threshold 9TeV --bosons 0", FALLING)));
  }

  /** Rare pairs are forced, at a collider whose sea reaches the threshold. */
  @Test
  void everyClassOfInitialState() {
    List<Sample> samples = new ArrayList<>();
    for (String pair : List.of("2:1", "2:3", "2:-1", "4:-5", "-2:-1", "-1:-4", "5:5")) {
      String flags = "--threshold 9TeV --bosons 0 --incoming " + pair + " --positive-fraction ";
      samples.add(new Sample("falling" + pair + ".lhe", 200, flags + 0, FALLING));
      samples.add(new Sample("rising" + pair + ".lhe", 200, flags + 1, RISING));
    }
    check(samples);
  }

  /**
   * Like partons lose none, one or both to the vertex. The one that passes may have the flavour and
   * the generation of the one that does not.
   */
  @Test
  void everyClassOfMatching() throws IOException {
    String both = "--preset baryogen --energy 40TeV --positive-fraction 0.5 --incoming ";
    List<Sample> samples = new ArrayList<>();
    for (String pair : List.of("2:2", "2:1", "-1:-1", "2:3")) {
      samples.add(new Sample("matching" + pair + ".lhe", 80, both + pair, FALLING, RISING));
    }
    samples.add(
        new Sample("matching.lhe", 50, both + "all --ckm --bosons poisson:4", FALLING, RISING));
    check(samples);
    for (String file :
        List.of("matching2:2.lhe", "matching2:1.lhe", "matching-1:-1.lhe", "matching2:3.lhe")) {
      Set<Long> fermions = new HashSet<>();
      try (EventReader reader = EventReader.open(folder.resolve(file))) {
        for (Event event = reader.next(); event != null; event = reader.next()) {
          fermions.add(event.particles().stream().filter(p -> p.status() == 1).count());
        }
      }
      assertThat(fermions).as(file).containsExactlyInAnyOrder(10L, 12L, 14L);
    }
  }

  /** One absorbed b puts tops into a carrier that has colour, and two leave one at the vertex. */
  @Test
  void everyClassOfDecayedTop() throws IOException {
    String flags =
        "--threshold 9TeV --energy 20TeV --pdf CT10 --bosons 2 --process mixed"
            + " --blnv-fraction 0.8 --positive-fraction 0.5 --incoming ";
    List<Sample> samples =
        Stream.of("5:2", "-5:-2", "5:5", "-5:-5")
            .map(
                pair ->
                    new Sample(
                        "tops" + pair + ".lhe", 40, flags + pair, FALLING, RISING, CONSERVED))
            .toList();
    check(samples);
    Set<String> classes = new HashSet<>();
    for (Sample sample : samples) {
      try (EventReader reader = EventReader.open(folder.resolve(sample.file))) {
        for (Event event = reader.next(); event != null; event = reader.next()) {
          for (Particle p : event.particles()) {
            if (Math.abs(p.pdgId()) == 6 && p.status() == 2) {
              classes.add(p.pdgId() + " " + origin(event, p));
            }
          }
        }
      }
    }
    assertThat(classes)
        .containsExactlyInAnyOrder(
            "6 singlet",
            "6 triplet",
            "6 vertex",
            "6 multi-W",
            "-6 singlet",
            "-6 triplet",
            "-6 vertex",
            "-6 multi-W");
  }

  private static String origin(Event event, Particle top) {
    Particle mother = event.particles().get(top.firstMother() - 1);
    if (mother.status() == 2) {
      return mother.colour() + mother.anticolour() > 0 ? "triplet" : "singlet";
    }
    return event.processId() == 7100 ? "multi-W" : "vertex";
  }

  @Test
  void theOptionsTogether() {
    String all = "--incoming all --process mixed --positive-fraction 0.5 ";
    check(
        List.of(
            new Sample(
                "bosons.lhe", 200, all + "--threshold 5TeV --bosons 3", FALLING, RISING, CONSERVED),
            new Sample(
                "spectators.lhe",
                200,
                all + "--preset lhc --absorption never",
                FALLING,
                RISING,
                CONSERVED),
            new Sample("herbvi.lhe", 20, "--preset herbvi", FALLING, CONSERVED),
            new Sample("fcc.lhe", 4, "--preset fcc", FALLING)));
  }

  @Test
  void bothProgramsSeeTheWeightsByName() {
    Path grid = Python.home().resolve("share/Pythia8/pdfdata/CT14qed_proton_0000.dat");
    List<String> files = List.of("weights.lhe");
    Run.sphalerite(
            folder,
            "generate",
            "--preset",
            "lhc",
            "-n",
            50,
            "--seed",
            1,
            "--weighted",
            "--scale-weights",
            "--pdf-weights",
            grid,
            "-o",
            files)
        .succeeded();
    Map<String, Double> read =
        Totals.of(folder, "pylhe_totals.py", files).get(files.get(0)).list("weights");
    Map<String, Double> showered =
        Totals.of(folder, "shower_totals.py", files).get(files.get(0)).list("weights");

    assertThat(read).containsOnlyKeys("MUR1_MUF2", "MUR1_MUF0.5", "PDF_CT14qed_proton_0");
    assertThat(read.get("MUR1_MUF2")).isLessThan(read.get("MUR1_MUF0.5"));
    read.forEach(
        (name, value) ->
            assertThat(showered)
                .anySatisfy(
                    (key, seen) -> {
                      assertThat(key).endsWith(name);
                      assertThat(seen).isCloseTo(value, withinPercentage(1e-6));
                    }));
  }

  private void check(List<Sample> samples) {
    samples.parallelStream()
        .forEach(
            sample ->
                Run.sphalerite(
                        folder,
                        "generate",
                        "-n",
                        sample.events,
                        "--seed",
                        1,
                        List.of(sample.flags.split(" ")),
                        "-o",
                        sample.file)
                    .succeeded());
    List<String> files = samples.stream().map(Sample::file).toList();
    Run.sphalerite(folder, "validate", files).succeeded();
    Map<String, Totals> read = Totals.of(folder, "pylhe_totals.py", files);
    Map<String, Totals> showered = Totals.of(folder, "shower_totals.py", files);

    for (Sample sample : samples) {
      Totals written = read.get(sample.file);
      assertThat(written.number("events")).as(sample.file).isEqualTo(sample.events);
      assertThat(written.number("imbalance")).as(sample.file).isLessThan(1e-9);

      Map<String, Double> totals = showered.get(sample.file).list("totals");
      double through = totals.values().stream().mapToDouble(Double::doubleValue).sum();
      System.out.printf(
          Locale.ROOT,
          "Pythia showered %.0f of %d events: %s%n",
          through,
          sample.events,
          sample.flags);
      assertThat(totals).as(sample.file).containsOnlyKeys(sample.outcomes);
      assertThat(through).as(sample.file).isGreaterThanOrEqualTo(0.995 * sample.events);
      // Pythia takes the events that it loses off the cross section.
      double lost = 100 * (1 - through / sample.events);
      assertThat(showered.get(sample.file).number("sigma"))
          .as(sample.file)
          .isCloseTo(written.number("sigma"), withinPercentage(1e-6 + 3 * lost));
    }
  }
}
