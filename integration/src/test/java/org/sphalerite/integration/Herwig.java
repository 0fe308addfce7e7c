package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the stock Herwig with the card of examples/herwig, in one folder. */
final class Herwig {
  static final Path CARD = Run.ROOT.resolve("examples/herwig/sphalerite.in");

  /** Leaves out the underlying event, whose preparation takes seconds in each run. */
  static final String NO_UNDERLYING_EVENT = "set /Herwig/Shower/ShowerHandler:MPIHandler NULL";

  private static final String LAST_LINE = "saverun sphalerite EventGenerator";

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>(Programs.HERWIG.environment());

  /** Writes the parton densities that the card needs into the folder. */
  Herwig(Path folder) {
    this.folder = folder;
    Path sets = folder.resolve("lhapdf");
    Path script = Run.ROOT.resolve("benchmarks/studies/herwig_densities.py");
    Python.script(folder, script.toString(), sets).succeeded();
    environment.put("LHAPDF_DATA_PATH", sets.toString());
  }

  /** Returns the variables under which a shell can run Herwig. */
  Map<String, String> environment() {
    return environment;
  }

  /**
   * Showers all events of an LHE file in the folder, and returns the HepMC file.
   *
   * @param settings lines to add to the card
   */
  Path shower(String events, String... settings) throws IOException {
    String name = "herwig-" + events.replace('.', '-');
    String ending =
        String.join(
            "\n",
            "set /Herwig/Sphalerite/Reader:FileName " + events,
            String.join("\n", settings),
            "saverun " + name + " /Herwig/Generators/EventGenerator");
    String card = Files.readString(CARD);
    assertThat(card).contains(LAST_LINE);
    Files.writeString(folder.resolve(name + ".in"), card.replace(LAST_LINE, ending));
    run("read", name + ".in").succeeded();
    assertThat(run("run", name + ".run", "-q", "-s", "1").err())
        .contains("More events requested than available");
    return folder.resolve(name + "-S1.hepmc");
  }

  private Run run(String... args) {
    Path program = Programs.HERWIG.home().resolve("bin/Herwig");
    return Run.with(environment, folder, program, List.of(args));
  }
}
