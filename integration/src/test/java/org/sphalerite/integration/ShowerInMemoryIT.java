package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.validation.Validator;

/** Events in memory, and files of final particles, hold just the numbers of the full file. */
@Tag("outside")
class ShowerInMemoryIT {
  private static final int EVENTS = 12;
  private static final ShowerSession SESSION = new ShowerSession();

  @TempDir static Path folder;

  private static final class Gathered implements Shower.Receiver<Event> {
    final List<RunInfo> headers = new ArrayList<>();
    final List<Event> events = new ArrayList<>();

    @Override
    public void start(RunInfo run) {
      headers.add(run);
    }

    @Override
    public Event work(Event event) {
      return event;
    }

    @Override
    public void accept(Event event) {
      events.add(event);
    }
  }

  @BeforeAll
  static void showerThroughFiles() throws IOException {
    generator(1).write(to("a.lhe"));
    setUp(Shower.of(in("a.lhe"))).writeTo(to("all.hepmc.gz"));
  }

  @AfterAll
  static void endSession() {
    SESSION.close();
  }

  @Test
  void memoryGivesTheFilesNumbersWhateverTheWorkersDidBefore() throws IOException {
    List<ProcessHandle> before = workers();
    inMemory(2).forEach(new Gathered(), done -> {});
    Gathered gathered = new Gathered();
    List<Long> progress = new ArrayList<>();
    ShowerResult result = inMemory(1).forEach(gathered, progress::add);

    assertThat(numbers(gathered.events)).hasSize(EVENTS).isEqualTo(numbers(read("all.hepmc.gz")));
    assertThat(progress).isSorted().endsWith((long) EVENTS);
    try (EventReader file = EventReader.open(in("all.hepmc.gz"))) {
      assertThat(result.runInfo().processes()).isEqualTo(file.runInfo().processes());
      assertThat(gathered.headers.stream().map(RunInfo::variations))
          .containsExactly(file.runInfo().variations());
    }
    assertThat(SESSION.pythiaVersion()).isEqualTo("8.317");
    assertThat(workers()).isNotEmpty().containsAll(before);
  }

  @Test
  void theWorkersStayForASampleOfOtherProcesses() throws IOException {
    List<ProcessHandle> before = workers();
    Settings.Builder settings = Settings.builder().preset("baryogen").events(2).seed(1);
    Generator other = new Generator(settings.set("positive-fraction", "0.5").build());
    assertThat(other.runInfo().processes())
        .hasSizeGreaterThan(generator(1).runInfo().processes().size());
    setUp(Shower.template())
        .on("the sample", other.runInfo(), 2, other::event)
        .forEach(new Gathered(), done -> {});
    assertThat(workers()).isNotEmpty().containsAll(before);
  }

  @Test
  void aFileOfFinalParticlesHasThemAllAndIsSound() throws IOException {
    setUp(Shower.of(in("a.lhe"))).keepingFinal().writeTo(to("final.hepmc"));
    List<Event> reduced = read("final.hepmc");
    assertThat(numbers(reduced)).isEqualTo(numbers(read("all.hepmc.gz")));
    assertThat(new Validator().check(in("final.hepmc")).findings()).isEmpty();
    assertThat(Python.script(folder, "reduced_record.py", "final.hepmc").succeeded().out().lines())
        .containsExactlyElementsOf(
            reduced.stream().map(event -> "2 beams, " + finals(event).size() + " final").toList());
  }

  @Test
  void askingForAllEventsByNumberGivesTheWholeFile() throws IOException {
    String text = Files.readString(folder.resolve("a.lhe"));
    Files.writeString(
        folder.resolve("foreign.lhe"), text.replaceAll("(?s)<sphalerite.*</sphalerite>", ""));
    Shower shower = setUp(Shower.of(in("foreign.lhe"))).keepingFinal();
    shower.writeTo(to("whole.hepmc"));
    shower.withEvents(EVENTS).writeTo(to("counted.hepmc"));
    assertThat(folder.resolve("counted.hepmc"))
        .hasSameBinaryContentAs(folder.resolve("whole.hepmc"))
        .content()
        .doesNotContain("sphalerite_source_card");

    int last = text.lastIndexOf("<event>");
    Files.writeString(folder.resolve("bad.lhe"), text.substring(0, last) + "<event>\nx\n</event>");
    ShowerResult result =
        setUp(Shower.of(in("bad.lhe"))).withEvents(EVENTS - 1).forEach(new Gathered(), done -> {});
    assertThat(result.events()).isEqualTo(EVENTS - 1);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void eachEventIsMadeOnce() throws IOException {
    Generator generator =
        new Generator(Settings.builder().preset("baryogen").events(3).seed(1).build());
    List<Long> asked = new ArrayList<>();
    setUp(Shower.template())
        .on(
            "the sample",
            generator.runInfo(),
            3,
            number -> {
              asked.add(number);
              return generator.event(number);
            })
        .forEach(new Gathered(), done -> {});
    assertThat(asked).containsExactly(0L, 1L, 2L);
  }

  @Test
  void aTemplateShowersNothing() {
    assertThatThrownBy(() -> setUp(Shower.template()).check())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("on()");
  }

  private static Generator generator(int seed) throws IOException {
    Settings.Builder settings = Settings.builder().preset("baryogen").events(EVENTS).seed(seed);
    return new Generator(settings.set("weighted", "on").set("scale-weights", "on").build());
  }

  private static Shower setUp(Shower shower) {
    return shower
        .withPython(Python.home().resolve("bin/python"))
        .withSetting("PartonLevel:MPI = off")
        .withSetting("UncertaintyBands:doVariations = on")
        .withSetting("UncertaintyBands:List = {hard fsr:muRfac=0.5}")
        .withThreads(2)
        .withSession(SESSION);
  }

  private static Shower inMemory(int seed) throws IOException {
    Generator generator = generator(seed);
    List<Event> events = generator.events().toList();
    return setUp(Shower.template())
        .on("the sample", generator.runInfo(), EVENTS, i -> events.get((int) i));
  }

  private static List<ProcessHandle> workers() {
    return ProcessHandle.current().children().filter(ShowerSignalsIT::isWorker).toList();
  }

  private static List<Particle> finals(Event event) {
    return event.particles().stream().filter(each -> each.status() == Status.FINAL).toList();
  }

  /** Returns each event's number, weights and final particles, to the last bit and in order. */
  private static List<List<Object>> numbers(List<Event> events) {
    return events.stream()
        .map(
            event ->
                List.<Object>of(
                    event.number(),
                    IntStream.range(0, event.weightCount()).mapToObj(event::weight).toList(),
                    finals(event).stream()
                        .map(p -> List.of(p.pdgId(), p.px(), p.py(), p.pz(), p.energy(), p.mass()))
                        .toList()))
        .toList();
  }

  private static List<Event> read(String name) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(in(name))) {
      reader.forEach((event, place, line) -> event, events::add);
    }
    return events;
  }

  private static Input in(String name) {
    return Input.of(folder.resolve(name));
  }

  private static Output to(String name) {
    return Output.to(folder.resolve(name));
  }
}
