package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Tool;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.tools.SampleStatistics;

/** Delphes's own readers find every event of our files, with its σ and its weights. */
@Tag("programs")
class DelphesReadsIT {
  /** Delphes keeps single precision. */
  private static final double PERCENT = 1e-4;

  @TempDir Path folder;

  @Test
  void theManualsCommandsTakeAShoweredFile() throws IOException {
    sphalerite("generate --preset cms-2018 --scale-weights -n 5 --seed 1 -o events.lhe");
    Path python = Python.home().resolve("bin/python");
    Run.sphalerite(folder, "shower", "events.lhe", "--python", python, "-o", "showered.hepmc.gz")
        .succeeded();
    List<String> blocks = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Run.ROOT.resolve("docs"))) {
      for (Path page : pages.filter(each -> each.toString().endsWith(".md")).toList()) {
        String text = Files.readString(page);
        if (text.contains("| DelphesHepMC3")) {
          blocks.addAll(Manual.blocks("sh", text));
        }
      }
    }
    blocks.removeIf(block -> !block.contains("| DelphesHepMC3"));
    assertThat(blocks).hasSize(1);
    Run.with(Programs.DELPHES.environment(), folder, "sh", "-ec", blocks.get(0)).succeeded();
    assertFound("showered.hepmc.gz", "delphes.root", listing(List.of("delphes.root")));
  }

  @Test
  void everyCommandLeavesTheSigmaOfItsOutput() throws IOException {
    sphalerite("generate --preset lhc --scale-weights -n 20 --seed 2 -o all.lhe -o all.hepmc");
    sphalerite("split all.lhe --parts 2");
    for (String part : List.of("0", "1")) {
      String in = "all-00" + part + ".lhe";
      Run.sphalerite(folder, "filter", in, "--require", "1 l pt>600", "-o", part + ".lhe")
          .succeeded();
    }
    sphalerite("merge 0.lhe 1.lhe -o merged.lhe");
    sphalerite("convert merged.lhe -o merged.hepmc");
    assertThat(sigma("merged.lhe")).isLessThan(sigma("all.lhe"));

    String photons = "22 1 0 0 0 0 %1$s 0 0; 22 1 0 0 0 0 -%1$s 0 0";
    ToyLhe foreign = ToyLhe.of(photons.formatted(90)).add(2, 1, 1, photons.formatted(10));
    Files.writeString(
        folder.resolve("in.lhe"),
        foreign.toString().replaceFirst("<event>", "<xsecinfo totxsec='2.5'/>\n<event>"));
    Run.sphalerite(folder, "filter", "in.lhe", "--require", "1 22 pt>50", "-o", "cut.lhe")
        .succeeded();
    assertThat(sigma("cut.lhe")).isCloseTo(1.5, withinPercentage(PERCENT));

    List<String> names =
        List.of(
            "all.lhe",
            "all.hepmc",
            "all-001.lhe",
            "1.lhe",
            "merged.lhe",
            "merged.hepmc",
            "cut.lhe");
    List<String> listing = readAll(names);
    for (String name : names) {
      assertFound(name, name + ".root", listing);
    }
  }

  /** Delphes looks for names anywhere in a line, and takes a long line for several. */
  @Test
  void noTextOfAUsersMisleadsIt() throws IOException {
    sphalerite("generate --preset lhc -n 2 -o in.lhe");
    String names =
        "mpi 1 signal_process_id 1 event_scale 1 alphaQCD 1 alphaQED 1 GenCrossSection 1"
            + " GenPdfInfo 1 \\mpi\nmmpi <xsecinfo <event> <wgt";
    StringBuilder capitals = new StringBuilder();
    new Random(1).ints(90_000, 0, 8).forEach(i -> capitals.append("EEUVPW\\σ".charAt(i)));
    for (String name : List.of("out.hepmc", "out.lhe")) {
      try (EventReader in = EventReader.open(folder.resolve("in.lhe"))) {
        RunInfo run =
            in.runInfo().toBuilder()
                .attributes(
                    Map.of("pythia_settings", names, "sphalerite_long", capitals.toString()))
                .slha("# " + names.replace('<', ' ') + "\n")
                .tools(
                    List.of(
                        new Tool("maker", "1", names + capitals),
                        new Tool("b", "2", "A".repeat(20_000) + " mpi")))
                .variations(List.of(new Variation("isr:mpi", "compiled", "", "event_scale 2")))
                .build();
        try (EventWriter writer = EventWriter.create(folder.resolve(name), run)) {
          for (Event event : in) {
            writer.write(event.toBuilder().weights(1, 2).build());
          }
          writer.finish();
        }
        try (EventReader back = EventReader.open(folder.resolve(name))) {
          assertThat(back.runInfo().attributes()).isEqualTo(run.attributes());
          assertThat(back.runInfo().slha()).isEqualTo(run.slha());
          assertThat(back.runInfo().tools()).isEqualTo(run.tools());
          assertThat(back.runInfo().variations()).isEqualTo(run.variations());
        }
      }
    }
    Files.writeString(
        folder.resolve("plain.hepmc"),
        Files.readString(folder.resolve("out.hepmc")).replace("m\\pi", "mpi"));
    List<String> listing = readAll(List.of("out.hepmc", "out.lhe", "plain.hepmc"));
    assertFound("out.hepmc", "out.hepmc.root", listing);
    assertFound("out.lhe", "out.lhe.root", listing);
    assertThat(listing).noneMatch(line -> line.startsWith("plain"));
  }

  private void sphalerite(String words) {
    Run.sphalerite(folder, List.of(words.split(" "))).succeeded();
  }

  /** Gives each file to its reader, with no detector behind that. */
  private List<String> readAll(List<String> names) throws IOException {
    Files.writeString(folder.resolve("none.tcl"), "set ExecutionPath {}\n");
    for (String name : names) {
      String reader = name.endsWith(".lhe") ? "DelphesLHEF" : "DelphesHepMC3";
      Programs.DELPHES.run(folder, reader, "none.tcl", name + ".root", name).succeeded();
    }
    return listing(names.stream().map(name -> name + ".root").toList());
  }

  private List<String> listing(List<String> outputs) {
    Path script = Run.ROOT.resolve("integration/src/test/python/delphes_events.py");
    return Programs.DELPHES
        .run(folder, "python", script, outputs)
        .succeeded()
        .out()
        .lines()
        .toList();
  }

  private double sigma(String name) throws IOException {
    return SampleStatistics.of(Input.of(folder.resolve(name))).crossSection().orElseThrow().value();
  }

  private void assertFound(String name, String output, List<String> listing) throws IOException {
    List<String> lines = listing.stream().filter(line -> line.startsWith(output + " ")).toList();
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve(name))) {
      reader.forEach(events::add);
    }
    assertThat(lines).as(name).isNotEmpty().hasSameSizeAs(events);
    double sigma = sigma(name);
    // From LHE, the branch has only the further weights.
    int first = name.endsWith(".lhe") ? 1 : 0;
    for (int i = 0; i < lines.size(); i++) {
      List<Double> found = Stream.of(lines.get(i).split(" ")).skip(1).map(Double::valueOf).toList();
      Event event = events.get(i);
      assertThat(found).as(name).hasSize(1 + event.weightCount() - first);
      assertThat(found.get(0)).as(name).isCloseTo(sigma, withinPercentage(PERCENT));
      for (int w = first; w < event.weightCount(); w++) {
        assertThat(found.get(1 + w - first)).isCloseTo(event.weight(w), withinPercentage(PERCENT));
      }
    }
  }
}
