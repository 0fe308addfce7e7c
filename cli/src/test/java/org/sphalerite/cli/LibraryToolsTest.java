package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.Archive;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;

/** The public tools, on samples of the generator and of release 1.0.0. */
class LibraryToolsTest extends SampleFolder {
  private static final Path RELEASED =
      Path.of(System.getProperty("sphalerite.root"))
          .resolve("integration/src/test/resources/releases/1.0.0/samples.tar");

  @Test
  void aSampleComesBackThroughAllTools() throws IOException {
    generate("-n 5 --seed 1 -o @a.lhe");
    Outcome converted = Convert.of(input("a.lhe")).writeTo(output("a.hepmc"));
    assertThat(converted.losses()).isEmpty();
    assertThat(converted.crossSection())
        .isEqualTo(SampleStatistics.of(input("a.lhe")).crossSection());
    Split.intoParts(input("a.hepmc"), 2).writeTo(folder + "/job{}.hepmc");
    assertThat(merge("job001.hepmc", "job000.hepmc").events()).isEqualTo(5);

    Archive archive = Archive.at(folder.resolve("study.tar"));
    List<String> packed = archive.pack(List.of(folder.resolve("out.hepmc")), List.of());
    assertThat(archive.verify().intact()).isEqualTo(packed).contains("samples/out.hepmc");
    archive.unpack(folder.resolve("study"));
    assertSameBytes("study/samples/out.hepmc", "a.hepmc");
  }

  @Test
  void aBadRequestIsAUsageException() {
    generate("-n 2 --seed 1 -o @a.hepmc");
    Input stream = Input.of(InputStream.nullInputStream(), "a pipe");
    assertThatThrownBy(() -> Merge.of(List.of())).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> Split.bySize(stream, 1)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> Merge.of(List.of(input("a.hepmc"))).writeTo(output("a.lhe")))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> Split.bySize(input("a.hepmc"), 1).writeTo(part -> output("b.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("twice");
    assertThat(folder.toFile().list()).containsExactly("a.hepmc");
  }

  @Test
  void anotherCrossSectionProvesAnotherModel() throws IOException {
    make("a.lhe", Settings.builder().seed(1).crossSection(energy -> 1));
    make("b.lhe", Settings.builder().seed(2).crossSection(energy -> 1.0001));
    assertThatThrownBy(() -> merge("a.lhe", "b.lhe"))
        .isInstanceOf(EventFileException.class)
        .hasMessageContainingAll("different models", "a.lhe has σ = ", "b.lhe has σ = ");
  }

  @Test
  void theSurveyOfAMatrixElementIsTheSameForAllSeeds() throws IOException {
    for (int seed = 1; seed <= 2; seed++) {
      make(
          seed + ".lhe",
          Settings.builder()
              .seed(seed)
              .set("bosons", "0")
              .matrixElement(e -> 1 + 1e-5 * e.scale()));
    }
    assertThat(merge("1.lhe", "2.lhe").notes())
        .singleElement()
        .asString()
        .contains("cannot prove", "matrix-element");
    assertThat(runInfo("out.hepmc").processes()).isEqualTo(runInfo("1.lhe").processes());
  }

  @Test
  void aReprintedCrossSectionIsTheSameAndItsErrorDoesNotShrink() throws IOException {
    generate("-n 2 --seed 1 -o @a.lhe");
    generate("-n 2 --seed 2 --digits 6 -o @b.lhe");
    Subprocess exact = runInfo("a.lhe").processes().get(0);
    String rounded = String.format(Locale.ROOT, "%.5e", exact.crossSection());
    write("b.lhe", read("b.lhe").replaceFirst("(<init>\n.*\n)\\S+", "$1" + rounded));
    assertThat(runInfo("b.lhe").crossSection()).isNotEqualTo(exact.crossSection());
    assertThat(merge("b.lhe", "a.lhe").notes()).isEmpty();
    assertThat(runInfo("out.hepmc").processes()).containsExactly(exact);
  }

  @Test
  void aReleasedShardCompletesTodaysAndSplits() throws IOException {
    Archive.at(RELEASED).unpack(folder);
    for (String name : List.of("options.lhe", "options.hepmc.xz")) {
      String old = " @samples/" + name;
      String ending = name.substring(name.indexOf('.'));
      generate("--card" + old + " --shard 0/2 --force -o @new" + ending);
      generate("--card" + old + " --shard 0/1 --force -o @whole" + ending);
      assertThat(runInfo("new" + ending).cards().get(0)).doesNotContain("version = 1.0.0");
      succeed("merge" + old + " @newX -o @outX".replace("X", ending));
      assertThat(sigma("out" + ending)).isEqualTo(sigma("whole" + ending));
      assertThat(outgoing("out" + ending)).isEqualTo(outgoing("whole" + ending));
      refuse(1, "merge" + old + " @wholeX -o @badX".replace("X", ending), "would come twice");

      succeed("split" + old + " --parts 2 -o @{}" + ending);
      succeed("merge @001X @000X --allow-missing -o @backX".replace("X", ending));
      assertThat(events("back" + ending))
          .hasSize(12)
          .extracting(Event::particles)
          .isEqualTo(events("samples/" + name).stream().map(Event::particles).toList());
    }
  }

  /** Another release may lay the carriers out anew, and with them the order of the particles. */
  private List<Set<FourMomentum>> outgoing(String name) throws IOException {
    return events(name).stream()
        .map(event -> event.particles().stream().filter(p -> p.status() == 1))
        .map(finals -> finals.map(Particle::momentum).collect(Collectors.toSet()))
        .toList();
  }

  private void make(String name, Settings.Builder settings) throws IOException {
    Generator generator = new Generator(settings.events(2).build());
    try (EventWriter writer = EventWriter.create(output(name), generator.runInfo())) {
      for (Event event : generator.events().toList()) {
        writer.write(event);
      }
      writer.finish();
    }
  }

  private Outcome merge(String one, String other) throws IOException {
    return Merge.of(List.of(input(one), input(other))).writeTo(output("out.hepmc"));
  }

  private Input input(String name) {
    return Input.of(folder.resolve(name));
  }

  private Output output(String name) {
    return Output.to(folder.resolve(name));
  }
}
