package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.ParameterScan;
import org.sphalerite.study.ScanResult;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Search;

/** Scans with the real Pythia. */
@Tag("outside")
class ScanIT {
  private static final Path PYTHON = Python.home().resolve("bin/python");

  @TempDir Path folder;

  @Test
  void aPointHasTheNumbersOfTheThreeCommands() throws IOException {
    List<String> model = List.of("--preset", "cms-2018", "-n", "8", "--scale-weights");
    List<Object> pythia =
        List.of("--python", PYTHON, "--tune", "CUETP8M1", "--set", "PartonLevel:MPI = off");
    // So fine a grid tells every event's S_T to 10 GeV.
    StringBuilder regions = new StringBuilder("N,ST [GeV],observed events,background\n");
    for (int st = 4000; st <= 8000; st += 10) {
      regions.append("8,").append(st).append(",0,0+-0\n10,").append(st).append(",1,0.5+-0.3\n");
    }
    Files.writeString(folder.resolve("counts.csv"), regions);
    List<String> search =
        List.of(
            "--search cms-2018 --regions counts.csv --luminosity 35.9/fb --energy-scale 2%"
                .split(" "));
    // The first scan has other cuts, so that the numbers below come from its kept objects.
    List<String> grid = List.of("--vary", "threshold=8TeV,9.5TeV", "-o", "study");
    Run.sphalerite(folder, "scan", model, grid, pythia, "--min-pt", 200, "--max-eta", 1)
        .succeeded();
    assertThat(Run.sphalerite(folder, "scan", model, grid, pythia, search).succeeded().err())
        .contains("2 of 2 points are done, 0 of them in this run");

    List<String> table = Files.readAllLines(folder.resolve("study/scan.csv"));
    List<String> rows = table.stream().filter(row -> row.startsWith("1,9500.0,")).toList();
    String seed = rows.get(0).split(",")[2];
    Run.sphalerite(
            folder, "generate", model, "--threshold", "9.5TeV", "--seed", seed, "-o", "a.lhe")
        .succeeded();
    Run.sphalerite(
            folder, "shower", "a.lhe", pythia, "--seed", seed, "--threads", 1, "-o", "a.hepmc")
        .succeeded();
    List<String> alone =
        Run.sphalerite(folder, "acceptance", "a.hepmc", search, "--csv")
            .succeeded()
            .out()
            .lines()
            .map(row -> row.split(",", 2)[1])
            .toList();

    assertThat(
            Stream.concat(Stream.of(table.get(0)), rows.stream()).map(row -> row.split(",", 10)[9]))
        .containsExactlyElementsOf(alone);
    assertThat(alone.stream().skip(1).map(row -> row.split(",")[2]).distinct())
        .hasSizeGreaterThan(4);
    // With no event and no background, the limit is −ln 0.05 events, and the model has p = 1.
    List<String> names = List.of(alone.get(0).split(","));
    String[] first = alone.get(1).split(",", -1);
    assertThat(Double.parseDouble(first[names.indexOf("prefactor_limit")]))
        .isCloseTo(
            -Math.log(0.05) / Double.parseDouble(first[names.indexOf("expected")]),
            withinPercentage(1e-4));
    try (EventReader reader = EventReader.open(folder.resolve("a.hepmc"))) {
      assertThat(Double.parseDouble(rows.get(0).split(",")[6]))
          .isCloseTo(reader.runInfo().crossSection(), withinPercentage(1e-7));
    }
    String read =
        "import json; p = json.load(open('study/scan.json'))['points'][1]; r = p['regions'][0]; print(p['seed'], len(p['regions']), r['acceptance'], r['ranges'][1]['group'])";
    assertThat(Run.of(folder, PYTHON, "-c", read).succeeded().out().strip())
        .isEqualTo(String.join(" ", seed, "802", alone.get(1).split(",")[3], "energy-scale"));
  }

  @Test
  void aKilledScanAndShardsAtOnceEndInTheSameFiles() throws Exception {
    Process killed = start("killed");
    while (points("killed") == 0 && killed.isAlive()) {
      Thread.sleep(2);
    }
    killed.destroyForcibly().waitFor();
    long saved = points("killed");
    assertThat(saved).isBetween(1L, 5L);

    List<Long> progress = new ArrayList<>();
    ScanResult resumed =
        scan()
            .run(
                folder.resolve("killed"),
                total -> {
                  progress.add(total);
                  return progress::add;
                });
    assertThat(resumed.computed()).isEqualTo(6 - saved);
    long left = 20 * (6 - saved);
    assertThat(progress)
        .containsExactlyElementsOf(
            LongStream.concat(LongStream.of(left), LongStream.rangeClosed(1, left))
                .boxed()
                .toList());

    for (Process shard :
        List.of(start("shared", "--shard", "0/2"), start("shared", "--shard", "1/2"))) {
      assertThat(shard.waitFor()).isZero();
    }
    for (String name :
        List.of("scan.csv", "scan.json", "scan.html", "sigma.svg", "acceptance.svg")) {
      assertThat(folder.resolve("shared/" + name))
          .hasSameBinaryContentAs(folder.resolve("killed/" + name));
    }
  }

  @Test
  void aCutUnderTheFloorIsShoweredAgainAndEqualsAFreshScan() throws IOException {
    Acceptance.Builder soft = Acceptance.builder().cuts(ObjectCuts.CMS.withMinPt(2));
    scan(Acceptance.builder()).run(folder.resolve("old"));
    assertThat(scan(soft).run(folder.resolve("old")).computed()).isEqualTo(6);
    scan(soft).run(folder.resolve("new"));
    assertThat(folder.resolve("old/scan.json"))
        .hasSameBinaryContentAs(folder.resolve("new/scan.json"));
  }

  @Test
  void aValueThatPythiaRefusesStopsTheScanBeforeAnyShower() {
    ParameterScan scan = scan().vary("PartonLevel:MPI", "off,perhaps");
    assertThatThrownBy(() -> scan.run(folder.resolve("study")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("PartonLevel:MPI = perhaps");
    assertThat(folder).isEmptyDirectory();
  }

  private static ParameterScan scan() {
    return scan(Acceptance.builder().search(Search.CMS_2018));
  }

  private static ParameterScan scan(Acceptance.Builder search) {
    return ParameterScan.of(
            Settings.builder().preset("cms-2018").events(20),
            Shower.template()
                .withPython(PYTHON)
                .withSetting("PartonLevel:all = off")
                .withSetting("HadronLevel:all = off"),
            search)
        .vary("threshold", "7TeV:9.5TeV:0.5TeV");
  }

  /** Starts the command that does the same. */
  private Process start(String output, String... more) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(Run.JAVA.toString(), "-XX:TieredStopAtLevel=1", "-jar", Run.JAR.toString()));
    words.addAll(
        List.of("scan --preset cms-2018 -n 20 --search cms-2018 --threads 1 -q".split(" ")));
    words.addAll(List.of("--set", "PartonLevel:all = off", "--set", "HadronLevel:all = off"));
    words.addAll(
        List.of(
            "--vary", "threshold=7TeV:9.5TeV:0.5TeV", "--python", PYTHON.toString(), "-o", output));
    words.addAll(List.of(more));
    return new ProcessBuilder(words)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private long points(String output) {
    String[] names = folder.resolve(output + "/points").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.endsWith(".objects")).count();
  }
}
