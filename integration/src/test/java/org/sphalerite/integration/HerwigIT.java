package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;

/** The stock Herwig takes each class of file that we write, with the card of examples/herwig. */
@Tag("programs")
class HerwigIT {
  /** The change of B and of L in each process. */
  private static final Map<Integer, Integer> CHANGE = Map.of(7000, -3, 7001, 3, 7100, 0);

  @TempDir static Path folder;
  private static Herwig herwig;

  private record Sample(RunInfo run, List<Event> events) {
    static Sample of(Path file) throws IOException {
      try (EventReader reader = EventReader.open(file)) {
        List<Event> events = new ArrayList<>();
        reader.iterator().forEachRemaining(events::add);
        return new Sample(reader.runInfo(), events);
      }
    }

    Stream<Particle> particles() {
      return events.stream().flatMap(event -> event.particles().stream());
    }
  }

  @BeforeAll
  static void prepare() {
    herwig = new Herwig(folder);
  }

  @Test
  void theCardWorksAsPrintedWithJustTheSetsThatItNames() throws IOException {
    Files.copy(Herwig.CARD, folder.resolve("sphalerite.in"));
    List<String> commands =
        Files.readAllLines(Herwig.CARD).stream()
            .filter(line -> line.matches("#   \\S.*"))
            .map(line -> line.substring(4))
            .toList();
    // A test cannot download the sets, so Herwig finds them ready, and no others.
    assertThat(commands.get(0).replace("lhapdf install ", "").split(" "))
        .containsExactlyInAnyOrder(folder.resolve("lhapdf").toFile().list());

    String script = String.join("\n", commands.subList(1, commands.size()));
    Run run = Shell.with(herwig.environment(), folder, script);

    assertThat(run.err()).contains("More events requested than available");
    assertSame("sphalerite.lhe", folder.resolve("sphalerite-S7.hepmc"));
    Run.sphalerite(folder, "validate", "--strict", "sphalerite-S7.hepmc").succeeded();
    assertSame("part-001.lhe", folder.resolve("part-001-S8.hepmc"));
  }

  @Test
  void takesBothSignsAndEachPatternOfAbsorbedPartonsWithEveryCarrier() throws IOException {
    List<Generator> generators = new ArrayList<>();
    for (String pair : List.of("2:2", "2:1", "2:3", "3:5", "2:-1", "2:-3", "-2:-1", "-2:-3")) {
      for (String rising : List.of("0", "1")) {
        Settings.Builder settings = lhc(generators.size() + 1).set("incoming", pair);
        settings.set("positive-fraction", rising).set("decay-tops", "off");
        generators.add(new Generator(settings.build()));
      }
    }
    generators.add(new Generator(lhc(99).set("absorption", "never").build()));
    RunInfo run =
        new Generator(bothSigns(1).build()).runInfo().toBuilder().cards(List.of()).build();
    try (EventWriter writer = EventWriter.create(folder.resolve("patterns.lhe"), run)) {
      for (Generator generator : generators) {
        for (int i = 0; i < 10; i++) {
          writer.write(generator.event(i));
        }
      }
      writer.finish();
    }

    Set<Integer> carriers =
        showerAndCompare("patterns.lhe")
            .particles()
            .map(Particle::pdgId)
            .filter(code -> Math.abs(code) > 9_900_000)
            .collect(Collectors.toCollection(TreeSet::new));
    assertThat(carriers)
        .containsExactlyInAnyOrderElementsOf(
            Pattern.compile("(?m)^setup \\S+ +(\\S+)")
                .matcher(Files.readString(Herwig.CARD))
                .results()
                .map(line -> Integer.valueOf(line.group(1)))
                .toList());
  }

  @Test
  void takesAWeightedGzipFileOfThreeProcessesWithDecayedTops() throws IOException {
    Settings.Builder settings = mixed(1).set("scale-weights", "on");
    write(settings.set("pdf-weights", "CT10:0").events(40), "weighted.lhe.gz");

    Sample sample = showerAndCompare("weighted.lhe.gz");
    assertThat(sample.events()).extracting(Event::processId).containsAll(CHANGE.keySet());
    assertThat(sample.run().variations()).hasSize(3);
    assertThat(sample.particles().filter(p -> p.status() == 2).map(Particle::pdgId))
        .contains(6, -6, 24, -24);
  }

  @Test
  void takesBosonsThatWeHaveDecayed() throws IOException {
    Settings.Builder settings = bothSigns(1).set("matrix-element", "leading-order");
    write(settings.set("bosons", "8").events(20), "decayed.lhe");

    Sample sample = showerAndCompare("decayed.lhe");
    assertThat(sample.particles().filter(p -> p.status() == 2).map(Particle::pdgId)).contains(23);
  }

  @Test
  void takesWeightedFilesThatWereCutAndMergedWithMadGraphsNames() throws IOException {
    Sample sample = cutAndMerge("numbered", seed -> mixed(seed).set("weight-names", "madgraph"));
    assertThat(sample.run().variations()).hasSize(9);
    assertThat(sample.run().processes()).hasSize(3);
  }

  @Test
  void takesUnweightedFilesThatWereCutAndMerged() throws IOException {
    Sample sample = cutAndMerge("unit", seed -> mixed(seed).set("weighted", "off"));
    assertThat(sample.events()).extracting(Event::weight).containsOnly(1.0);
  }

  @Test
  void takesOneProcessPickedFromAWeightedFile() throws IOException {
    Filter.of(Input.of(write(mixed(3).events(20), "all.lhe")))
        .keepingProcess(7100)
        .writeTo(Output.to(folder.resolve("multi-w.lhe")));
    assertThat(showerAndCompare("multi-w.lhe").events())
        .extracting(Event::processId)
        .containsOnly(7100);
  }

  /** So few events show only a gross fault. The study at full size has the power. */
  @Test
  void givesAcceptancesWithinThreeErrorsOfPythias() throws IOException {
    Path events = write(lhc(1).events(150), "both.lhe");
    Path study = Run.ROOT.resolve("benchmarks/studies/two_showers.py");
    String command = "'%s' -XX:TieredStopAtLevel=1 -jar '%s'".formatted(Run.JAVA, Run.JAR);
    Path python = Python.home().resolve("bin/python");
    Run run =
        Run.with(herwig.environment(), folder, python, study, events, "--sphalerite", command);

    List<MatchResult> regions =
        Pattern.compile("Pythia (\\S+), difference (\\S+) \\+- (\\S+)")
            .matcher(run.succeeded().out())
            .results()
            .toList();
    assertThat(regions).hasSize(3);
    for (MatchResult region : regions) {
      assertThat(Double.parseDouble(region.group(1))).as(run.out()).isBetween(0.1, 0.9);
      assertThat(Math.abs(Double.parseDouble(region.group(2))))
          .as(run.out())
          .isLessThan(3 * Double.parseDouble(region.group(3)));
    }
  }

  private static Settings.Builder lhc(long seed) {
    return Settings.builder().preset("lhc").seed(seed);
  }

  private static Settings.Builder bothSigns(long seed) {
    return lhc(seed).set("positive-fraction", "0.5");
  }

  private static Settings.Builder mixed(long seed) {
    return bothSigns(seed).set("process", "mixed").set("bosons", "4").set("weighted", "on");
  }

  private static Path write(Settings.Builder settings, String name) throws IOException {
    new Generator(settings.build()).write(Output.to(folder.resolve(name)));
    return folder.resolve(name);
  }

  private static Sample cutAndMerge(String name, IntFunction<Settings.Builder> settings)
      throws IOException {
    List<Input> parts = new ArrayList<>();
    for (int seed = 1; seed <= 2; seed++) {
      Path whole = write(settings.apply(seed).events(20L * seed), name + seed + ".lhe");
      Path cut = folder.resolve(name + seed + "-cut.lhe");
      Filter.of(Input.of(whole)).requiring("1 Z").writeTo(Output.to(cut));
      parts.add(Input.of(cut));
    }
    Merge.of(parts).writeTo(Output.to(folder.resolve(name + ".lhe")));
    Sample sample = showerAndCompare(name + ".lhe");
    assertThat(sample.events()).hasSizeBetween(15, 55);
    return sample;
  }

  private static Sample showerAndCompare(String file) throws IOException {
    return assertSame(file, herwig.shower(file, Herwig.NO_UNDERLYING_EVENT));
  }

  /**
   * Holds Herwig's output against its input, which it returns. Herwig loses about one event in 500
   * in its own decays of hadrons, and takes that event's weight off σ.
   */
  private static Sample assertSame(String file, Path output) throws IOException {
    Sample hard = Sample.of(folder.resolve(file));
    Sample showered = Sample.of(output);
    int count = hard.events().size();
    assertThat(showered.events().size()).isBetween(count - 1 - count / 100, count);
    List<String> names = showered.run().variations().stream().map(Variation::name).toList();
    assertThat(names).hasSameSizeAs(hard.run().variations());

    List<Event> left = new ArrayList<>(hard.events());
    double largest = left.stream().mapToDouble(Event::weight).max().orElseThrow();
    double kept = 0;
    for (Event event : showered.events()) {
      // An event is known by its scale, and comes once.
      Event source =
          left.stream()
              .filter(each -> Math.abs(each.scale() / event.scale() - 1) < 1e-9)
              .findFirst()
              .orElseThrow();
      left.remove(source);
      kept += source.weight();
      int change = CHANGE.get(source.processId());
      assertThat(total(event, HerwigIT::baryonNumber)).isEqualTo(2 + change);
      assertThat(total(event, HerwigIT::leptonNumber)).isEqualTo(change);
      assertThat(event.weight() * largest).isCloseTo(source.weight(), withinPercentage(1e-6));
      for (int i = 0; i < names.size(); i++) {
        Variation weight = hard.run().variations().get(i);
        // NanoAOD needs a numbered weight's description where Herwig looks for the name.
        String name = weight.name().matches("\\d+") ? weight.description() : weight.name();
        assertThat(names).contains(name);
        assertThat(event.weight(1 + names.indexOf(name)) * largest)
            .isCloseTo(source.weight(1 + i), withinPercentage(1e-6));
      }
    }
    // A weighted sample's σ is its mean weight, which scatters around the header's.
    double unit = hard.run().weightStrategy() == 4 ? 1 : hard.run().crossSection();
    Event last = showered.events().get(showered.events().size() - 1);
    assertThat(last.crossSection().orElseThrow().values().get(0))
        .isCloseTo(unit * kept / count, withinPercentage(left.isEmpty() ? 1e-6 : 200.0 / count))
        .isCloseTo(hard.run().crossSection(), withinPercentage(25));
    return hard;
  }

  private static int total(Event event, IntUnaryOperator number) {
    return event.particles().stream()
        .filter(particle -> particle.status() == 1)
        .mapToInt(particle -> number.applyAsInt(particle.pdgId()))
        .sum();
  }

  private static int baryonNumber(int code) {
    return code / 1000 % 10 != 0 && code / 10 % 10 != 0 ? Integer.signum(code) : 0;
  }

  private static int leptonNumber(int code) {
    return Math.abs(code) >= 11 && Math.abs(code) <= 16 ? Integer.signum(code) : 0;
  }
}
