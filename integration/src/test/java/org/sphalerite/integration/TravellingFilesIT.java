package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;

/** Files go to other programs and come back, and are converted on the way. */
class TravellingFilesIT {
  private static final int EVENTS = 30;

  @TempDir static Path folder;

  @BeforeAll
  static void generate() {
    Shell.run(
            folder,
            "sphalerite generate --seed 1 --threshold 9TeV --bosons 2 --process mixed --weighted"
                + " --scale-weights --positive-fraction 0.5 --incoming all -o a.lhe -o a.hepmc -n "
                + EVENTS)
        .succeeded();
  }

  @Test
  void conversionsThroughPipesGiveTheBytesThatTheGeneratorWrote() {
    String script =
        """
        set -e
        sphalerite convert a.lhe -o - --format hepmc3.gz | sphalerite convert - -o - | cmp - a.lhe
        mkfifo pipe
        cat a.hepmc >pipe &
        sphalerite convert pipe -o - --format hepmc3 | cmp - a.hepmc
        """;
    assertThat(Shell.run(folder, script).succeeded().err()).doesNotContain("warning");
  }

  @Test
  @Tag("outside")
  void weReadWhatPylheAndTheHepMcLibraryWrite() throws IOException {
    Python.script(folder, "rewrite_files.py", "a.lhe", "a.hepmc").succeeded();
    // pylhe writes five digits of a named weight.
    assertSame("pylhe-rwgt.lhe", "a.lhe", 1e-4);
    assertSame("pylhe-list.lhe.gz", "a.lhe", 1e-4);
    assertSame("library.hepmc3", "a.hepmc", 0);
    assertSame("library-mev.hepmc3", "a.hepmc", 1e-15);
    assertSame("library.hepmc2", "a.hepmc", 0);
  }

  @Test
  @Tag("outside")
  void pythiaShowersWhatCameBackFromTheHepMcLibrary() {
    Python.script(folder, "rewrite_files.py", "a.lhe", "a.hepmc").succeeded();
    Run.sphalerite(folder, "convert", "library.hepmc3", "-o", "back.lhe").succeeded();
    Totals showered = Totals.of(folder, "shower_totals.py", List.of("back.lhe")).get("back.lhe");
    assertThat(showered.list("totals")).containsOnlyKeys("7999:-1:-3", "7999:5:3", "7999:2:0");
    assertThat(showered.list("totals").values().stream().mapToDouble(Double::doubleValue).sum())
        .isEqualTo(EVENTS);
  }

  @Test
  @Tag("outside")
  void showeredEventsReadAndConvertAsTheHepMcLibrarySeesThem() throws IOException {
    Run.sphalerite(folder, "shower", "a.lhe", "--python", Python.home(), "-o", "s.hepmc")
        .succeeded();
    Shell.run(
            folder,
            "set -e; sphalerite convert s.hepmc -o t.hepmc; sphalerite convert s.hepmc -o s.lhe")
        .succeeded();
    List<Event> events = read("s.hepmc");
    List<Event> flat = read("s.lhe");
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < EVENTS; i++) {
      List<Particle> last = flat.get(i).particles().stream().filter(p -> p.status() == 1).toList();
      expected.append(
          String.format(
              Locale.ROOT,
              "%d %d %d %.3f\n",
              events.get(i).particles().size(),
              events.get(i).vertices().size(),
              last.size(),
              last.stream().mapToDouble(Particle::energy).sum()));
    }
    Run library = Python.script(folder, "hepmc_final_states.py", "s.hepmc", "t.hepmc").succeeded();
    assertThat(library.out() + library.err()).isEqualTo(expected.toString().repeat(2));
    assertThat(events).allMatch(event -> event.particles().size() > 500);
  }

  private static void assertSame(String file, String original, double tolerance)
      throws IOException {
    List<Event> events = read(file);
    List<Event> originals = read(original);
    assertThat(events).as(file).hasSize(EVENTS);
    for (int i = 0; i < EVENTS; i++) {
      List<Double> found = numbers(events.get(i));
      List<Double> expected = numbers(originals.get(i));
      assertThat(found).as(file).hasSameSizeAs(expected);
      for (int k = 0; k < found.size(); k++) {
        assertThat(found.get(k))
            .as(file)
            .isCloseTo(expected.get(k), withinPercentage(100 * tolerance));
      }
    }
  }

  /** HepMC2 has its own order of particles, so they are sorted. */
  private static List<Double> numbers(Event event) {
    List<Double> numbers = new ArrayList<>();
    IntStream.range(0, event.weightCount()).forEach(i -> numbers.add(event.weight(i)));
    numbers.addAll(List.of(1.0 * event.processId(), 1.0 * event.vertices().size()));
    event.particles().stream()
        .sorted(Comparator.comparingDouble(Particle::pz))
        .flatMap(
            p ->
                Stream.of(
                    p.pdgId(), p.status(), p.colour(), p.anticolour(), p.px(), p.pz(), p.energy()))
        .forEach(number -> numbers.add(number.doubleValue()));
    return numbers;
  }

  private static List<Event> read(String file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve(file))) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return events;
  }
}
