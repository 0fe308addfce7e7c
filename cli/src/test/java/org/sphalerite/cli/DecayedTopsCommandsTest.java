package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Event;

/**
 * The commands see the same hard process in a seed's events with the generator's decays as without.
 */
class DecayedTopsCommandsTest extends SampleFolder {
  private static final int EVENTS = 40;
  private static final String BLNV = "--preset lhc --incoming all --positive-fraction 0.5";
  private static final String SPINS = BLNV + " --bosons 4 --matrix-element leading-order";
  private static final List<String> CUTS =
      List.of(
          "2~l",
          "=1~t",
          "1~t~pt>500",
          "0~W",
          "=2~W",
          "=1~Z",
          "1~Z~pt>500",
          "2~b",
          "=1~tau",
          "=1~nu",
          "=8~q",
          "1~c~eta<1");
  private static final String HARD_HISTOGRAMS =
      "(sqrt_shat|x_m..|n_bosons|n_fermions|\\w+_flavours|(fermion|boson)_(pt|eta)|delta_b),.*";

  @ParameterizedTest
  @CsvSource({
    BLNV + ",lhe",
    BLNV + ",hepmc",
    "--process multi-w --incoming 5:-5,lhe",
    SPINS + ",lhe",
    SPINS + " --no-decay-tops,hepmc"
  })
  void theHardProcessIsTheSame(String flags, String ending) throws IOException {
    String whole = "whole." + ending;
    String decayed = "decayed." + ending;
    generate(
        flags.replace(" --no-decay-tops", "")
            + " --seed 3 -n "
            + EVENTS
            + " --no-decay-tops --no-boson-spins -o @"
            + whole);
    generate(flags + " --seed 3 -n " + EVENTS + " -o @" + decayed);

    assertThat(events(decayed).stream().mapToInt(event -> event.particles().size()).sum())
        .isGreaterThan(events(whole).stream().mapToInt(event -> event.particles().size()).sum());
    assertThat(succeed("validate --strict @" + decayed).out()).contains("0 warnings");
    assertThat(hardColumns(decayed)).hasSize(EVENTS + 1).isEqualTo(hardColumns(whole));
    assertThat(hardBins(decayed)).hasSizeGreaterThan(50).isEqualTo(hardBins(whole));
    for (int event = 1; event <= 5; event++) {
      assertThat(summary(decayed, event)).hasSizeGreaterThan(5).isEqualTo(summary(whole, event));
    }
    for (String cut : CUTS) {
      assertThat(passing(decayed, cut)).as(cut).isEqualTo(passing(whole, cut));
    }
  }

  @Test
  void aCutFileStillKnowsThatItsTopsAreTheGenerators() throws IOException {
    generate("--preset baryogen --seed 3 -n 40 --decay-tops -o @own.lhe");
    assertThat(succeed("filter @own.lhe --require 1~t -o @tops.lhe").err())
        .contains("its decay products do not");
    succeed("convert @tops.lhe -o @tops.hepmc");
    assertThat(events("tops.hepmc")).isNotEmpty();
    assertThat(passing("tops.hepmc", "1~W")).isEmpty();
  }

  @Test
  void theDecaysInAnotherProgramsFileCount() throws IOException {
    generate("--preset baryogen --seed 3 -n 40 --decay-tops -o @own.lhe");
    write("other.lhe", read("own.lhe").replaceFirst("(?s)<header>.*</header>\n", ""));
    assertThat(passing("other.lhe", "1~W")).isNotEmpty().isEqualTo(passing("other.lhe", "1~t"));
  }

  /** Returns the first parton's momentum in each event that passes, which tells them apart. */
  private List<Double> passing(String name, String cut) throws IOException {
    succeed("filter @" + name + " --force --require " + cut + " -o @cut-" + name);
    int first = name.endsWith("lhe") ? 0 : 2;
    List<Event> kept = events("cut-" + name);
    return kept.stream().map(event -> event.particles().get(first).pz()).toList();
  }

  private List<String> hardColumns(String name) {
    return succeed("analyse @" + name + " --event-table -")
        .out()
        .lines()
        .map(row -> List.of(row.split(",", -1)))
        .map(cells -> cells.subList(0, 9) + " " + cells.subList(15, 18))
        .toList();
  }

  private List<String> hardBins(String name) throws IOException {
    succeed("report @" + name + " --label sample --force --data @bins.csv");
    return read("bins.csv").lines().filter(row -> row.matches(HARD_HISTOGRAMS)).toList();
  }

  /** Returns what a listing says of the hard process, without the particles' places. */
  private List<String> summary(String name, int event) {
    Stream<String> lines = succeed("show @" + name + " --event " + event).out().lines();
    return lines
        .filter(line -> line.matches("(hard|sqrt|charge|baryon|lepton|junctions| +\\w*junction).*"))
        .map(line -> line.replaceFirst(" at the vertex.*", ""))
        .toList();
  }
}
