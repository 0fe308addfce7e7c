package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.SampleStatistics;

/** Splitting and merging again gives back the events, σ, its error and the sum of weights. */
class SplitMergePropertyTest extends SampleFolder {
  private int files;

  @ParameterizedTest
  @EnumSource
  void forEveryConventionOfWeights(MadeUpSample kind) throws IOException {
    Random random = new Random(kind.ordinal());
    for (int events : new int[] {2 + random.nextInt(4), 20 + random.nextInt(80)}) {
      String name = events + "." + kind.ending();
      write(name, kind.text(random.nextLong(), events));
      check(name, kind.ending(), random);
    }
  }

  @ParameterizedTest
  @CsvSource({"lhe, --scale-weights", "hepmc, --weighted --process mixed --scale-weights"})
  void forOurOwnFilesAndTheirCuts(String ending, String settings) throws IOException {
    generate("-n 30 --seed 4 -o @in." + ending + " " + settings);
    check("in." + ending, ending, new Random(1));
    succeed("filter @in.X --require l~pt>100 -o @cut.X".replace("X", ending));
    check("cut." + ending, ending, new Random(2));
  }

  @Tag("public-data")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lhe/madgraph-2.0.0-wbj.lhe",
        "lhe/madgraph-2.2.1-Z-mlm.lhe.gz",
        "lhe/powheg-box-v2-Z.lhe",
        "lhe/powheg-box-v2-hvq.lhe",
        "lhe/pr29.lhe",
        "lhe/pythia-6.413-ttbar.lhe",
        "lhe/sherpa-3.0.1-eejjj.lhe",
        "hepmc/attributes.hepmc",
        "hepmc/example.hepmc3",
        "hepmc/version2.hepmc"
      })
  void forPublicFiles(String name) throws IOException {
    Files.copy(Path.of(System.getProperty("sphalerite.data"), name), folder.resolve("in"));
    check("in", name.substring(0, name.indexOf('/')), new Random(name.hashCode()));
  }

  /** Cuts uneven parts, cuts one of them again, merges some, and then merges all. */
  private void check(String name, String ending, Random random) throws IOException {
    SampleStatistics whole = statistics(name);
    int size = (int) whole.independentEvents();
    List<String> parts =
        split(name, "--events " + (size / 8 + 1 + random.nextInt(size - size / 8 - 1)), ending);
    int chosen = random.nextInt(parts.size());
    long inChosen = statistics(parts.get(chosen)).independentEvents();
    parts.addAll(chosen, split(parts.remove(chosen), "--parts " + Math.min(inChosen, 3), ending));
    for (String part : parts) {
      assertSameStatedSigma(statistics(part), whole);
    }

    int from = random.nextInt(parts.size() - 1);
    List<String> some = parts.subList(from, from + 2);
    double sum = statistics(some.get(0)).sumOfWeights() + statistics(some.get(1)).sumOfWeights();
    boolean summed = whole.normalisation() == SampleStatistics.Normalisation.SUM;
    String joined = merge(some, ending, " --allow-missing");
    if (summed) {
      sum *= size / (double) statistics(joined).independentEvents();
    }
    assertSameStatedSigma(statistics(joined), whole);
    assertThat(statistics(joined).sumOfWeights()).isCloseTo(sum, within(1e-9 * Math.abs(sum)));
    refuse(
        1, "merge @" + joined + " @" + some.get(1) + " -o @bad." + ending, "the same events twice");
    // Weights that were scaled twice differ in their last digit, which MissingPartsTest allows for.
    if (!summed) {
      some.clear();
      parts.add(from, joined);
    }

    String back = merge(parts, ending, "");
    SampleStatistics merged = statistics(back);
    assertThat(merged.crossSection()).isEqualTo(whole.crossSection());
    assertThat(merged.processes()).isEqualTo(whole.processes());
    assertThat(merged.sumOfWeights()).isEqualTo(whole.sumOfWeights());
    assertThat(merged.sumOfSquaredWeights()).isEqualTo(whole.sumOfSquaredWeights());
    for (int i = 0; i < runInfo(name).variations().size(); i++) {
      assertThat(merged.variationCrossSection(i)).isEqualTo(whole.variationCrossSection(i));
    }
    assertThat(runInfo(back).attributes()).isEqualTo(runInfo(name).attributes());
    assertThat(contents(back)).isEqualTo(contents(name));
  }

  private static void assertSameStatedSigma(SampleStatistics part, SampleStatistics whole) {
    assertThat(part.crossSection().filter(Sigma::isStated))
        .isEqualTo(whole.crossSection().filter(Sigma::isStated));
  }

  private List<String> split(String name, String how, String ending) {
    String line = "split @" + name + " " + how + " -o @part" + files++ + "." + ending;
    return succeed(line)
        .out()
        .lines()
        .map(path -> Path.of(path).getFileName().toString())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private String merge(List<String> parts, String ending, String flags) {
    String name = "merged" + files++ + "." + ending;
    succeed("merge @" + String.join(" @", parts) + flags + " -o @" + name);
    return name;
  }

  private List<List<Object>> contents(String name) throws IOException {
    return events(name).stream()
        .<List<Object>>map(
            event ->
                List.of(
                    event.group(),
                    event.processId(),
                    IntStream.range(0, event.weightCount()).mapToObj(event::weight).toList(),
                    event.particles().stream()
                        .map(p -> List.of(p.pdgId(), p.status(), p.px() + 0.0, p.pz() + 0.0))
                        .toList()))
        .toList();
  }
}
