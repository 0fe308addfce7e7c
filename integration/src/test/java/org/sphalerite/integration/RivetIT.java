package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;

/** Rivet finds the cross sections, the beams and the weights' names in our HepMC3 files. */
@Tag("programs")
class RivetIT {
  private static final int EVENTS = 24;
  private static final List<String> WEIGHTS = List.of("MUR1_MUF2", "MUR1_MUF0.5");

  @TempDir static Path folder;
  private static RunInfo made;

  /** Rivet's output, which has seven digits. */
  private record Yoda(String text) {
    /** Returns the first number of each row of an object. */
    List<Double> column(String path) {
      Matcher object =
          Pattern.compile("(?s)BEGIN \\S+ " + Pattern.quote(path) + "\n.*?\n---\n(.*?)END")
              .matcher(text);
      assertThat(object.find()).as(path).isTrue();
      return object
          .group(1)
          .lines()
          .filter(line -> line.matches("-?\\d.*"))
          .map(line -> Double.valueOf(line.split("\\s")[0]))
          .toList();
    }

    void has(String path, double value) {
      assertThat(column(path).get(0)).as(path).isCloseTo(value, withinPercentage(1e-3));
    }

    /** Rivet reads each weight's stated σ, but normalises by the ratio of the sums of weights. */
    void describes(String file) throws IOException {
      SampleStatistics ours = SampleStatistics.of(from(file));
      double sigma = ours.crossSection().orElseThrow().value();
      has("/_XSEC", sigma);
      has("/MC_XS/N", ours.events());
      for (int i = 0; i < WEIGHTS.size(); i++) {
        String name = "[" + WEIGHTS.get(i) + "]";
        has("/MC_XS/XS" + name, ours.variationCrossSection(i).orElseThrow().value());
        has("/_XSEC" + name, sigma * ours.variationSum(i) / ours.sumOfWeights());
      }
      assertThat(text).contains("\"BEAM1(2212)\", \"BEAM2(2212)\"");
      assertThat(column("/TMP/_BEAMPZ")).containsExactlyInAnyOrder(6800.0, -6800.0);
    }
  }

  @BeforeAll
  static void generate() throws IOException {
    Generator whole = new Generator(settings().build());
    whole.write(to("whole.hepmc.gz").and(to("whole.lhe")));
    made = whole.runInfo();
    for (int i = 0; i < 2; i++) {
      new Generator(settings().set("shard", i + "/2").build()).write(to("shard" + i + ".hepmc"));
    }
  }

  @Test
  void readsPartons() throws IOException {
    Yoda yoda = rivet("whole.hepmc.gz");
    yoda.describes("whole.lhe");
    yoda.has("/_XSEC", made.crossSection());
  }

  @Test
  void readsShoweredEvents() throws IOException {
    Shower.of(Input.of(folder.resolve("whole.lhe")))
        .withPython(Python.home().resolve("bin/python"))
        .withSetting("PartonLevel:MPI = off")
        .writeTo(to("showered.hepmc"));
    rivet("showered.hepmc").describes("whole.lhe");
  }

  @Test
  void readsCutAndMergedFiles() throws IOException {
    for (int i = 0; i < 2; i++) {
      Filter.of(from("shard" + i + ".hepmc")).requiring("1 e").writeTo(to("cut" + i + ".hepmc"));
    }
    Merge.of(List.of(from("cut0.hepmc"), from("cut1.hepmc"))).writeTo(to("merged.hepmc"));
    for (String file : List.of("cut0.hepmc", "merged.hepmc")) {
      Yoda yoda = rivet(file);
      yoda.describes(file);
      assertThat(yoda.column("/_XSEC").get(0)).isLessThan(0.9 * made.crossSection());
    }
  }

  @Test
  void mergesShardsRightlyOnlyIfToldThatTheyAreEquivalent() throws IOException {
    rivet("shard0.hepmc");
    rivet("shard1.hepmc");
    List<String> shards = List.of("shard0.hepmc.yoda", "shard1.hepmc.yoda");
    Yoda right = run("rivet-merge", "right.yoda", "-e", shards);
    right.has("/_XSEC", made.crossSection());
    SampleStatistics whole = SampleStatistics.of(from("whole.lhe"));
    right.has(
        "/_XSEC[MUR1_MUF2]", made.crossSection() * whole.variationSum(0) / whole.sumOfWeights());
    right.has("/MC_XS/N", EVENTS);
    assertThat(right.column("/MC_XS/pmXS").get(1))
        .isCloseTo(made.crossSection(), withinPercentage(1e-3));
    run("rivet-merge", "wrong.yoda", shards).has("/_XSEC", 2 * made.crossSection());
  }

  private static Settings.Builder settings() {
    return Settings.builder()
        .preset("lhc")
        .seed(1)
        .events(EVENTS)
        .set("weighted", "on")
        .set("scale-weights", "on");
  }

  private static Input from(String name) {
    return Input.of(folder.resolve(name));
  }

  private static Output to(String name) {
    return Output.to(folder.resolve(name));
  }

  private static Yoda rivet(String file) throws IOException {
    return run("rivet", file + ".yoda", "-a", "MC_XS", file);
  }

  private static Yoda run(String command, String output, Object... args) throws IOException {
    Programs.RIVET.run(folder, command, "-o", output, List.of(args)).succeeded();
    return new Yoda(Files.readString(folder.resolve(output)));
  }
}
