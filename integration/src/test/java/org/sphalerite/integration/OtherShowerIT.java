package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Warning;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Region;

/** Takes limits from files that Pythia and Herwig made with no help from Sphalerite. */
class OtherShowerIT {
  private static final int EVENTS = 12;
  private static final Percentage ROUNDING = withinPercentage(1e-6);

  @TempDir Path folder;

  @Test
  @Tag("outside")
  void plainPythiasFileGivesALimitOnP() throws IOException {
    Path hard = generate("hard.lhe", 1);
    Path showered = folder.resolve("plain.hepmc");
    Python.script(folder, "plain_hepmc.py", hard, EVENTS, showered, "PartonLevel:MPI = off")
        .succeeded();
    check(showered, hard);
  }

  @Test
  @Tag("programs")
  void herwigsFileGivesALimitOnP() throws IOException {
    Path hard = generate("hard.lhe", 1);
    check(new Herwig(folder).shower("hard.lhe", Herwig.NO_UNDERLYING_EVENT), hard);
  }

  @Test
  @Tag("outside")
  void decaysThatPlainPythiaForcedLeaveNoLimit() throws IOException {
    Path hard = manyBosons();
    Path showered = folder.resolve("forced.hepmc");
    List<String> settings = List.of("PartonLevel:MPI = off", "24:onMode = off", "24:onIfAny = 11");
    Python.script(folder, "plain_hepmc.py", hard, EVENTS, showered, settings).succeeded();
    checkForced(showered, hard);
  }

  @Test
  @Tag("programs")
  void decaysThatHerwigForcedLeaveNoLimit() throws IOException {
    Path hard = manyBosons();
    String forcing = "do /Herwig/Particles/W+:SelectDecayModes W+->nu_e,e+;";
    checkForced(new Herwig(folder).shower("many.lhe", Herwig.NO_UNDERLYING_EVENT, forcing), hard);
  }

  private Path manyBosons() throws IOException {
    Settings.Builder settings = Settings.builder().preset("lhc").events(EVENTS).seed(1);
    new Generator(settings.set("bosons", "8").build()).write(Output.to(folder.resolve("many.lhe")));
    return folder.resolve("many.lhe");
  }

  private static void checkForced(Path showered, Path hard) throws IOException {
    AcceptanceTable table = table(everyEvent().add(Input.of(showered), Input.of(hard)));
    assertThat(table.caveats()).extracting(Warning::kind).contains(Warning.Kind.FORCED_DECAY);
    assertThat(table.chosen().orElseThrow().limit().orElseThrow().prefactor()).isNaN();
  }

  /** Every event passes the first region, so its rates are those of the LHE file. */
  private void check(Path showered, Path hard) throws IOException {
    AcceptanceTable alone = table(everyEvent().add(Input.of(showered)));
    assertThat(alone.prefactor()).isEmpty();
    assertThat(alone.warnings()).anyMatch(text -> text.contains("--lhe"));

    AcceptanceTable table = table(everyEvent().add(Input.of(showered), Input.of(hard)));
    Region own = table.chosen().orElseThrow();
    Region due = table(everyEvent().add(Input.of(hard))).chosen().orElseThrow();
    assertThat(table.events()).isEqualTo(EVENTS);
    assertThat(table.caveats()).isEmpty();
    assertThat(own.ranges()).hasSize(1).isEqualTo(due.ranges());
    assertThat(own.limit().orElseThrow().prefactor())
        .isCloseTo(0.5 * 3 / (1000 * due.crossSection()), ROUNDING);

    Acceptance.Builder cut = everyEvent().minObjects(List.of(8)).minSt(List.of(6200.0));
    List<AcceptanceTable> both =
        cut.add(Input.of(showered)).add(Input.of(showered), Input.of(hard)).read().tables();
    assertThat(both.get(1).regions().get(0).acceptance())
        .isStrictlyBetween(0.0, 1.0)
        .isCloseTo(both.get(0).regions().get(0).acceptance(), ROUNDING);

    Input other = Input.of(generate("other.lhe", 2));
    assertThatThrownBy(everyEvent().add(Input.of(showered), other)::read)
        .hasMessageContainingAll("does not fit", "other.lhe", "first event");
  }

  private Path generate(String name, long seed) throws IOException {
    Settings.Builder settings = Settings.builder().preset("lhc").events(EVENTS).seed(seed);
    settings.set("prefactor", "0.5").set("weighted", "on").set("scale-weights", "on");
    settings.set("positive-fraction", "0.5").set("bosons", "2");
    new Generator(settings.build()).write(Output.to(folder.resolve(name)));
    return folder.resolve(name);
  }

  private static Acceptance.Builder everyEvent() {
    return Acceptance.builder()
        .minObjects(List.of(0))
        .minSt(List.of(0.0))
        .luminosity(1)
        .limitEvents(3);
  }

  private static AcceptanceTable table(Acceptance.Builder request) throws IOException {
    return request.read().tables().get(0);
  }
}
