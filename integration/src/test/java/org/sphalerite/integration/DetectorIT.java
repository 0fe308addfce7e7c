package org.sphalerite.integration;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Search;

/** Acceptances with the real Delphes. */
@Tag("programs")
class DetectorIT {
  private static final Path PROGRAMS = Programs.DELPHES.home().resolve("bin");
  private static final Path CMS = Programs.DELPHES.home().resolve("cards/delphes_card_CMS.tcl");

  /** A perfect detector but for its muons, with jets of R = 0.8 and a limit on events. */
  private static final String PLAIN =
      """
      set MaxEvents 3
      set ExecutionPath {Electrons Muons Found Photons Hadrons Cones Missing Writer}
      foreach {name code} {Electrons 11 Muons 13 Photons 22 Hadrons 211} {
        module PdgCodeFilter $name "
          set InputArray Delphes/stableParticles
          set OutputArray all
          set Invert true
          add PdgCode $code -$code"
      }
      module Efficiency Found {
        set InputArray Muons/all
        set OutputArray all
        source ../parts/muons.tcl
      }
      module FastJetFinder Cones {
        set InputArray Hadrons/all
        set ParameterR 0.8
      }
      module Merger Missing {
        add InputArray Delphes/stableParticles
      }
      module TreeWriter Writer {
        add Branch Cones/jets Jet Jet Electrons/all Electron Electron Found/all Muon Muon
        add Branch Photons/all Photon Photon Missing/momentum MissingET MissingET
      }
      """;

  @TempDir Path folder;

  @Test
  void aPerfectDetectorChangesNoNumberOfWeightedEventsInGroups() throws IOException {
    Path file = events(640);
    Acceptance.Builder request =
        request(file, 2).cuts(ObjectCuts.CMS.withJetRadius(0.4)).energyScale(0.02);
    Acceptance without = request.read();
    Acceptance with = request.delphes(card(PLAIN, 1), PROGRAMS).read();

    assertThat(with.tables()).isEqualTo(without.tables());
    assertThat(regions(with).stream().map(Region::events).distinct()).hasSizeGreaterThan(5);
    assertThat(regions(with).get(0).ranges()).hasSize(2);
    assertThat(with.detector()).contains("Delphes with a [b] $c {\".tcl");
    assertThat(with.text()).contains("R = 0.4", "The detector is Delphes with a [b]");
    assertThat(with.csv()).contains(",detector\n");
  }

  @Test
  void theCardKeepsItsRadiusUnlessAnotherIsAsked() throws IOException {
    Acceptance.Builder request = request(events(40), 1);
    Acceptance with = request.delphes(card(PLAIN, 1), PROGRAMS).read();
    ObjectCuts wide = ObjectCuts.CMS.withJetRadius(0.8).withOverlapRadius(0.4);
    assertThat(regions(with))
        .isEqualTo(regions(request(events(40), 1).cuts(wide).read()))
        .isNotEqualTo(regions(request(events(40), 1).read()));
    assertThat(with.json()).contains("\"jetRadius\": null", "the card's own radius");
  }

  @Test
  void theSeedDecidesTheResultAndTheThreadsDoNot() throws IOException {
    Path file = events(600);
    Path card = card(PLAIN, 0.5);
    List<Region> one = regions(request(file, 1).delphes(card, PROGRAMS).read());
    assertThat(regions(request(file, 3).delphes(card, PROGRAMS).seed(1).read())).isEqualTo(one);
    assertThat(regions(request(file, 3).delphes(card, PROGRAMS).seed(2).read())).isNotEqualTo(one);
  }

  @Test
  void aBadCardIsNamedWithItsFault() throws IOException {
    Path file = events(2);
    Map.of(
            PLAIN.replace("Muon Muon", "MuonTight Muon"), "it writes no branch named Muon",
            PLAIN.replace("muons.tcl", "absent.tcl"), "cannot source '../parts/absent.tcl'",
            PLAIN.replace("Hadrons/all", "Hadrons/none"), "Hadrons/none")
        .forEach(
            (text, words) ->
                assertThatThrownBy(() -> request(file, 1).delphes(card(text, 1), PROGRAMS).read())
                    .isInstanceOf(UsageException.class)
                    .hasMessageContainingAll("$c {\".tcl", words));
  }

  /** The real Delphes, but given the start of its input alone, reports success. */
  @Test
  void eventsThatDoNotComeBackAreAnError() throws IOException {
    Path programs = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(programs.resolve("root2lhco"), PROGRAMS.resolve("root2lhco"));
    Path cut = programs.resolve("DelphesHepMC3");
    Files.writeString(
        cut, "#!/bin/sh\nhead -n 100 \"$3\" | '" + PROGRAMS + "/DelphesHepMC3' \"$1\" \"$2\"\n");
    assertThat(cut.toFile().setExecutable(true)).isTrue();
    assertThatThrownBy(() -> request(events(40), 1).delphes(card(PLAIN, 1), programs).read())
        .isInstanceOf(IOException.class)
        .hasMessageContaining("it was given 40, and returned");
  }

  /**
   * At full size the CMS card keeps 68%; the tolerance is three standard errors of these events.
   * The mean S_T is known to 0.5%. It would fall by 4.5% if Delphes dropped the products of late
   * decays, as it does when it is told where they were born.
   */
  @Test
  void theCmsCardLosesNoEnergyOfCmsSample() throws IOException {
    sphalerite("generate --preset cms-2018 -n 100 --seed 1 -o a.lhe");
    sphalerite("shower a.lhe --tune CUETP8M1 -o a.hepmc", "--python", python());
    Acceptance.Builder request =
        Acceptance.builder()
            .add(Input.of(folder.resolve("a.hepmc")))
            .search(Search.CMS_2018)
            .minObjects(List.of(0, 8))
            .minSt(IntStream.range(0, 300).mapToObj(i -> 50.0 * i).toList());
    double without = meanSt(request.read());
    Acceptance with = request.delphes(CMS, PROGRAMS).read();
    assertThat(meanSt(with)).isCloseTo(without, withinPercentage(2)).isNotEqualTo(without);
    assertThat(regions(with))
        .filteredOn(region -> region.minObjects() == 8 && region.minSt() == 6200)
        .singleElement()
        .satisfies(region -> assertThat(region.acceptance()).isCloseTo(0.68, within(0.14)));
  }

  private static double meanSt(Acceptance result) {
    return regions(result).stream()
        .filter(region -> region.minObjects() == 0)
        .mapToDouble(region -> 50 * region.acceptance())
        .sum();
  }

  @Test
  void aScanHasTheNumbersOfTheThreeCommandsAndFollowsItsCard() throws IOException {
    Files.writeString(folder.resolve("cms.tcl"), "source stock.tcl\n");
    Files.copy(CMS, folder.resolve("stock.tcl"));
    String model = " --preset cms-2018 -n 8 --scale-weights";
    List<Object> pythia = List.of("--python", python(), "--set", "PartonLevel:MPI = off");
    String search = " --delphes cms.tcl --search cms-2018 --min-st 4TeV:8TeV:10GeV";
    String scan = "scan -o study --vary threshold=9TeV" + model + search;
    sphalerite(scan + " --min-pt 200", pythia);
    // Other cuts need no Delphes, which is not on this PATH.
    Run.sphalerite(folder, List.of(scan.split(" ")), pythia).succeeded();
    List<Map<String, String>> rows = rows(Files.readString(folder.resolve("study/scan.csv")));
    assertThat(folder.resolve("study/scan.json")).content().contains("Delphes with cms.tcl");

    String seed = " --seed " + rows.get(0).get("seed");
    sphalerite("generate -o a.lhe --threshold 9TeV" + model + seed);
    sphalerite("shower a.lhe -o a.hepmc" + seed, pythia);
    List<Map<String, String>> alone =
        rows(sphalerite("acceptance a.hepmc --csv" + search + seed).out());
    assertThat(rows.stream().map(row -> row.get("acceptance")).toList())
        .isEqualTo(alone.stream().map(row -> row.get("acceptance")).toList())
        .contains("1.0", "0.5");

    Files.writeString(folder.resolve("stock.tcl"), "set ECal::EnergyMin 9\n", APPEND);
    Run changed = Run.sphalerite(folder, List.of(scan.split(" ")), pythia);
    assertThat(changed.err()).contains("Delphes with cms.tcl", "--force");
    assertThat(changed.status()).isEqualTo(2);

    Files.writeString(folder.resolve("stock.tcl"), "error broken\n", APPEND);
    Run broken = launch(scan + " --force --dry-run", pythia);
    assertThat(broken.err()).contains("Delphes cannot use the card cms.tcl: broken");
  }

  /** The columns that are looked at come before any whose text has a comma. */
  private static List<Map<String, String>> rows(String csv) {
    List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] line : lines.subList(1, lines.size())) {
      Map<String, String> row = new HashMap<>();
      IntStream.range(0, lines.get(0).length).forEach(i -> row.put(lines.get(0)[i], line[i]));
      rows.add(row);
    }
    return rows;
  }

  private static Path python() {
    return Python.home().resolve("bin/python");
  }

  private Run sphalerite(String line, Object... more) {
    return launch(line, more).succeeded();
  }

  /** Runs a command line, with Delphes on the PATH. */
  private Run launch(String line, Object... more) {
    return Run.with(
        Programs.DELPHES.environment(),
        folder,
        List.of(Run.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", Run.JAR),
        List.of(line.split(" ")),
        List.of(more));
  }

  /** Two photons leave no track, on which Delphes 3.5.1 crashes if they come first. */
  @Test
  void theCommandTakesNothingFromItsFolderAndLeavesNothingBehind() throws IOException {
    Files.writeString(
        folder.resolve("a.lhe"),
        ToyLhe.of("22 1 0 0 0 0 500 0 0; 22 1 0 0 0 0 -500 0 0").toString());
    // With this, Delphes would know no particle, and see nothing.
    Files.writeString(folder.resolve(".rootrc"), "Root.DatabasePDG: /dev/null\n");
    Files.writeString(folder.resolve("rootlogon.C"), "{ gSystem->Exit(7); }\n");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Map<String, String> environment = new HashMap<>(Programs.DELPHES.environment());
    environment.put("HOME", folder.toString());
    Run run =
        Run.with(
                environment,
                folder,
                List.of(Run.JAVA, "-Djava.io.tmpdir=" + temporary, "-jar", Run.JAR),
                List.of("acceptance a.lhe --min-objects 2 --min-st 900,1200 --csv".split(" ")),
                List.of("--delphes", CMS, "--seed", 5))
            .succeeded();
    assertThat(run.out()).contains(",2,900.0,3,", ",2,1200.0,0,", "delphes_card_CMS.tcl");
    assertThat(temporary).isEmptyDirectory();
    assertThat(folder.toFile().list()).hasSize(4);
  }

  private static List<Region> regions(Acceptance result) {
    return result.tables().get(0).regions();
  }

  /** The thresholds lie between the events' sums, so that rounding moves no event. */
  private static Acceptance.Builder request(Path file, int threads) {
    return Acceptance.builder()
        .add(Input.of(file).withThreads(threads))
        .minObjects(List.of(0, 4, 5))
        .minSt(IntStream.range(0, 20).mapToObj(i -> 1000.5 + 100 * i).toList());
  }

  /** Writes a card as Windows would, under names that mean something to Tcl. */
  private Path card(String text, double muonEfficiency) throws IOException {
    Path home = folder.resolve("my [cards] $x");
    Files.writeString(
        Files.createDirectories(home.resolve("parts")).resolve("muons.tcl"),
        "set EfficiencyFormula \\\r\n  " + muonEfficiency + "\r\n");
    Path card = Files.createDirectories(home.resolve("top")).resolve("a [b] $c {\".tcl");
    return Files.writeString(card, "\uFEFF" + text.replace("\n", "\r\n"));
  }

  /** Writes groups of three events, which straddle the batches. Some have nothing visible. */
  private Path events(int count) throws IOException {
    Path file = folder.resolve(count + ".lhe");
    if (Files.exists(file)) {
      return file;
    }
    RunInfo run =
        RunInfo.builder()
            .beams(List.of(new RunInfo.Beam(2212, 6500, 0, 0), new RunInfo.Beam(2212, 6500, 0, 0)))
            .weightStrategy(-4)
            .processes(List.of(new RunInfo.Subprocess(0, 2, 0.1, 9)))
            .variations(
                List.of(
                    new RunInfo.Variation("up", "scales", "envelope", ""),
                    new RunInfo.Variation("down", "scales", "envelope", "")))
            .build();
    try (EventWriter writer = EventWriter.create(file, run)) {
      for (int i = 0; i < count; i++) {
        List<Particle> particles = new ArrayList<>();
        if (i % 17 == 5) {
          particles.addAll(List.of(particle(12, 100, 0), particle(-12, 100, Math.PI)));
        } else {
          double pt = 100 + 10 * (i % 31);
          particles.addAll(List.of(particle(13, pt, 0), particle(-11, pt, Math.PI)));
          particles.addAll(List.of(particle(22, 200, 1), particle(14, 200, 1 + Math.PI)));
          // These are two jets at R = 0.4 and one at 0.8, and a neutrino balances each.
          particles.addAll(List.of(particle(211, 500, -1), particle(12, 500, Math.PI - 1)));
          particles.addAll(List.of(particle(-211, 300, -1.6), particle(12, 300, Math.PI - 1.6)));
        }
        double weight = i % 7 - 1.5;
        int start = i - i % 3;
        writer.write(
            Event.builder()
                .group(new Event.Group(i % 3, Math.min(3, count - start)))
                .weights(weight, weight + i % 5, weight - i % 2)
                .particles(particles)
                .build());
      }
      writer.finish();
    }
    return file;
  }

  private static Particle particle(int code, double pt, double phi) {
    return Particle.of(code, 1, new FourMomentum(pt * Math.cos(phi), pt * Math.sin(phi), 0, pt), 0);
  }
}
