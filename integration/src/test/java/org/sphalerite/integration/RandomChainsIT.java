package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;

/**
 * The same cuts and shower are applied to a whole sample, and to pieces of it that are split,
 * converted and merged at random between the steps. Once all pieces are merged, both must agree.
 */
class RandomChainsIT {
  private static final String SHOWER = "shower";

  /** A file, and how many of the steps it has passed. */
  private record Piece(Path file, int done) {}

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();
  private Random random = new Random(0);
  private Normalisation rule = Normalisation.MEAN;
  private int files;
  private int emptied;
  private int missed;

  @ParameterizedTest
  @EnumSource
  void otherProgramsFiles(ChainSample kind) throws IOException {
    for (int seed = 0; seed < 25; seed++) {
      check(sources(kind, 100 * kind.ordinal() + seed), steps(false), false);
    }
    assertThat(emptied).as("pieces with no event").isPositive();
    assertThat(missed).as("merges with a piece left out").isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "on"})
  void ourShards(String weighted) throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      check(shards(weighted, seed), shuffled("l pt>500", "2 q pt>900", "process 7000"), true);
    }
    assertThat(emptied).as("pieces with no event").isPositive();
    assertThat(missed).as("merges with a piece left out").isPositive();
  }

  @Tag("outside")
  @ParameterizedTest
  @EnumSource(names = {"NLO_MEAN", "SUM", "GROUPS"})
  void withAShowerAmongTheSteps(ChainSample kind) throws IOException {
    check(sources(kind, 7 + kind.ordinal()), steps(true), false);
  }

  @Tag("outside")
  @Test
  void ourShardsWithAShowerAmongTheSteps() throws IOException {
    check(shards("on", 1), List.of("l pt>500", SHOWER, "process 7000"), true);
  }

  private List<Path> sources(ChainSample kind, int seed) throws IOException {
    random = new Random(7919L * seed);
    rule = kind == ChainSample.SUM ? Normalisation.SUM : Normalisation.MEAN;
    List<Path> sources = new ArrayList<>();
    for (int left = 1 + random.nextInt(3) / 2 * 2; left > 0; left--) {
      sources.add(Files.writeString(name(".lhe"), kind.text(random, 8 + random.nextInt(30))));
    }
    return sources;
  }

  private List<Path> shards(String weighted, int seed) throws IOException {
    random = new Random(7919L * seed);
    List<Path> shards = new ArrayList<>();
    for (int shard = 0; shard < 4; shard++) {
      Settings.Builder settings =
          Settings.builder().seed(seed).events(14).set("threshold", "9000").set("bosons", "0");
      settings.set("shard", shard + "/4").set("weighted", weighted).set("scale-weights", "on");
      shards.add(name(".lhe"));
      new Generator(settings.set("positive-fraction", "0.3").build())
          .write(Output.to(shards.get(shard)));
    }
    return shards;
  }

  private List<String> steps(boolean shower) {
    List<String> steps =
        shuffled(
            "mu pt>" + random.nextInt(70), "mu pt>" + (70 + random.nextInt(20)), "process 1,3");
    steps.subList(2 + random.nextInt(2), 3).clear();
    if (shower) {
      steps.add(1, SHOWER);
    }
    return steps;
  }

  private List<String> shuffled(String... steps) {
    List<String> all = new ArrayList<>(List.of(steps));
    Collections.shuffle(all, random);
    return all;
  }

  private void check(List<Path> sources, List<String> steps, boolean ours) throws IOException {
    log.clear();
    Path direct = merge(sources);
    for (String step : steps) {
      direct = apply(step, direct);
    }
    List<Piece> pieces = new ArrayList<>(sources.stream().map(file -> new Piece(file, 0)).toList());
    while (pieces.stream().anyMatch(piece -> piece.done < steps.size())) {
      shuffle(pieces, steps);
    }
    List<Path> parts = pieces.stream().map(Piece::file).toList();
    Path merged = name(".hepmc");
    assertThat(merging(parts).writeTo(Output.to(merged)).notes())
        .as("%s", log)
        .noneMatch(RandomChainsIT::tellsOfAGap);
    double[] expected = numbers(direct);
    double[] found = numbers(merged);
    assertThat(found).as("%s", log).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i])
          .as("number %d after %s", i, log)
          .isCloseTo(expected[i], within(1e-7 * Math.abs(expected[i]) + 1e-13));
    }

    List<Path> others = new ArrayList<>(parts);
    Path one = others.remove(random.nextInt(others.size()));
    Path copy = Files.copy(one, name(".copy"));
    assertThatThrownBy(() -> merge(Stream.concat(parts.stream(), Stream.of(copy)).toList()))
        .as("%s", log)
        .hasMessageContaining("the same events twice");
    if (!others.isEmpty() && (ours || sources.size() == 1)) {
      assertThatThrownBy(() -> merging(others).writeTo(Output.to(name(".hepmc"))))
          .as("%s without %s", log, one)
          .hasMessageContaining("--allow-missing");
      Outcome partial = merging(others).allowingMissing().writeTo(Output.to(name(".hepmc")));
      assertThat(partial.notes())
          .as("%s without %s", log, one)
          .anyMatch(RandomChainsIT::tellsOfAGap);
      missed++;
    }
  }

  /** Does one thing to one piece. */
  private void shuffle(List<Piece> pieces, List<String> steps) throws IOException {
    int place = random.nextInt(pieces.size());
    Piece piece = pieces.get(place);
    int other = random.nextInt(pieces.size());
    long events = SampleStatistics.of(Input.of(piece.file)).independentEvents();
    emptied += events == 0 ? 1 : 0;
    int choice = random.nextInt(10);
    boolean showered = steps.subList(0, piece.done).contains(SHOWER);
    if (choice < 3 && events > 1 && pieces.size() < (steps.contains(SHOWER) ? 4 : 9)) {
      Split split =
          Split.bySize(
              Input.of(piece.file),
              events / 5 + 1 + random.nextInt((int) (events - events / 5 - 1)));
      String pattern = name(".hepmc").toString();
      split.writeTo(pattern);
      log.add("split " + piece.file.getFileName() + " in " + split.parts() + " > " + files);
      pieces.remove(place);
      for (int part = 0; part < split.parts(); part++) {
        pieces.add(place + part, new Piece(Path.of(split.name(pattern, part)), piece.done));
      }
    } else if (choice == 3 && !showered) {
      Path converted = name(random.nextBoolean() ? ".lhe.gz" : ".hepmc");
      Convert.of(Input.of(piece.file)).writeTo(Output.to(converted));
      log.add("convert " + piece.file.getFileName() + " > " + files);
      pieces.set(place, new Piece(converted, piece.done));
    } else if (choice < 6 && other != place && pieces.get(other).done == piece.done) {
      pieces.set(place, new Piece(merge(List.of(piece.file, pieces.get(other).file)), piece.done));
      pieces.remove(other);
    } else if (piece.done < steps.size()) {
      pieces.set(place, new Piece(apply(steps.get(piece.done), piece.file), piece.done + 1));
    }
  }

  private Path apply(String step, Path file) throws IOException {
    Path result = name(".hepmc");
    log.add(step + " " + file.getFileName() + " > " + files);
    if (step.equals(SHOWER)) {
      Shower.of(Input.of(file))
          .withPython(Python.home().resolve("bin/python"))
          .withSetting("PartonLevel:all = off")
          .withSetting("ProcessLevel:resonanceDecays = off")
          .writeTo(Output.to(result).forCopies());
      return result;
    }
    Filter filter = Filter.of(Input.of(file)).withNormalisation(rule);
    if (step.startsWith("process ")) {
      for (String code : step.substring("process ".length()).split(",", -1)) {
        filter = filter.keepingProcess(Integer.parseInt(code));
      }
    } else {
      filter = filter.requiring(step);
    }
    filter.writeTo(Output.to(result));
    return result;
  }

  private Merge merging(List<Path> parts) {
    return Merge.of(parts.stream().map(Input::of).toList()).withNormalisation(rule);
  }

  private Path merge(List<Path> parts) throws IOException {
    Path result = name(".hepmc");
    log.add("merge " + parts.stream().map(Path::getFileName).toList() + " > " + files);
    merging(parts).allowingMissing().writeTo(Output.to(result));
    return result;
  }

  private Path name(String ending) {
    return folder.resolve(++files + ending);
  }

  private static boolean tellsOfAGap(String note) {
    return note.startsWith("the inputs stand for");
  }

  /** Returns every cross section and error, then each event's hardest pT and its weights. */
  private static double[] numbers(Path file) throws IOException {
    List<double[]> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(file)) {
      SampleStatistics sample =
          SampleStatistics.of(
              reader,
              event ->
                  events.add(
                      DoubleStream.concat(
                              event.particles().stream().mapToDouble(Particle::pt).max().stream(),
                              IntStream.range(0, event.weightCount()).mapToDouble(event::weight))
                          .toArray()));
      assertThat(reader.caveats()).isEmpty();
      List<Optional<Sigma>> sigmas = new ArrayList<>(List.of(sample.crossSection()));
      sample.processes().forEach(process -> sigmas.add(process.crossSection()));
      for (int i = 0; i < reader.runInfo().variations().size(); i++) {
        sigmas.add(sample.variationCrossSection(i));
      }
      events.sort(Arrays::compare);
      return DoubleStream.concat(
              sigmas.stream()
                  .flatMap(Optional::stream)
                  .filter(Sigma::isStated)
                  .flatMapToDouble(s -> DoubleStream.of(s.value(), s.error())),
              events.stream().flatMapToDouble(Arrays::stream))
          .toArray();
    }
  }
}
