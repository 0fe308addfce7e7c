package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Output;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;

/** Runs {@code shower} among files and variables that Python or Pythia would pick up. */
@Tag("outside")
class ShowerSurroundingsIT {
  private static final String OWN_GRID = "NNPDF23_lo_as_0130_qed_0000.dat";

  @TempDir static Path shared;
  private static String clean;

  @TempDir Path root;
  private Path folder;
  private Path environment;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeAll
  static void showerInAnEmptyFolder() throws IOException {
    Settings settings = Settings.builder().preset("cms-2018").events(1).seed(1).build();
    new Generator(settings).write(Output.to(shared.resolve("e.lhe")));
    clean = Run.sphalerite(shared, job("--python", Python.home())).succeeded().out();
    assertThat(clean).contains("\nE 0 ");
  }

  /** The private environment passes its work on to the tests' own, which saves a download. */
  @BeforeEach
  void surround() throws IOException {
    folder = Files.createDirectory(root.resolve("my work"));
    environment = root.resolve("sphalerite/pythia8mc-8.317.2");
    program(environment.resolve("bin/python"), "exec '" + Python.home() + "/bin/python' \"$@\"");
    write(environment.resolve("complete"), "");
    String trap = "open('" + root.resolve("ran") + "', 'w').close()\nraise SystemExit(3)\n";
    for (String name : List.of("python/anything", "signal.py", "platform.py", "linecache.py")) {
      write(folder.resolve(name), trap);
    }
    program(folder.resolve("python3"), ": > '" + root.resolve("ran") + "'");
    write(folder.resolve("tunes/Monash2013.cmnd"), "PartonLevel:ISR = off\n");
    write(root.resolve("cmnd/tunes/Monash2013.cmnd"), "PartonLevel:FSR = off\n");
    write(root.resolve("broken/numpy.py"), "raise ImportError('this numpy is broken')\n");
    variables.put("XDG_DATA_HOME", root.toString());
    variables.put("SPHALERITE_PYTHON", "");
    variables.put("PIP_NO_INDEX", "1");
    variables.put("PIP_FIND_LINKS", folder.toUri().toString());
    variables.put("PYTHIA8CMND", root.resolve("cmnd").toString());
    variables.put("PYTHIA8DATA", root.resolve("cmnd").toString());
    variables.put("PYTHONPATH", "/opt/x:");
    variables.put("PATH", ":" + Python.home().resolve("bin") + ":" + System.getenv("PATH"));
  }

  @AfterEach
  void noFileOfTheFolderHasRun() {
    assertThat(root.resolve("ran")).doesNotExist();
  }

  @Test
  void nothingReachesThePrivateEnvironment() {
    breakPython();
    assertThat(run(job()).succeeded().out()).isEqualTo(clean);
  }

  @Test
  void nothingReachesTheWheelsPython() throws IOException {
    breakPython();
    Files.delete(environment.resolve("complete"));
    variables.put("SPHALERITE_WHEEL_PYTHON", Python.home().resolve("bin/python").toString());
    assertThat(run(job()).succeeded().out()).isEqualTo(clean);
  }

  @Test
  void theFolderDoesNotReachAUsersPythonNorHideItsName() {
    assertThat(run(job("--python", "python")).succeeded().out()).isEqualTo(clean);
  }

  @Test
  void aUsersPythonFailsWithTheVariablesName() {
    variables.put("PYTHONPATH", root.resolve("broken").toString());
    assertThat(run(job("--python", Python.home())).err())
        .contains("this numpy is broken", "it can without PYTHONPATH,")
        .doesNotContain("--install");
    variables.remove("PYTHONPATH");
    variables.put("PYTHONHOME", "/none");
    variables.put("PYTHONUNBUFFERED", "1");
    assertThat(run(job("--python", Python.home())).err())
        .contains("Fatal Python error", "it can without PYTHONHOME,")
        .doesNotContain("--install");
  }

  @Test
  void installLeavesAWorkingEnvironmentAlone() throws IOException {
    breakPython();
    Path mine = write(environment.resolve("mine"), "");
    assertThat(run(List.of("shower", "--install")).succeeded().err()).doesNotContain("Installing");
    assertThat(mine).exists();
  }

  /**
   * Which libraries a Python loads depends on its build, so a script fails in the loader's place.
   */
  @Test
  void aSitesLibrariesAreNamedAndCostNoEnvironment() throws IOException {
    Path python = environment.resolve("bin/python");
    String loader = "case $LD_LIBRARY_PATH in */site) echo 'bad libpython' >&2; exit 127 ;; esac\n";
    program(python, loader + Files.readAllLines(python).get(1));
    variables.put("LD_LIBRARY_PATH", root.resolve("site").toString());
    for (List<Object> command : List.of(job(), List.<Object>of("shower", "--install"))) {
      assertThat(run(command).err())
          .contains("bad libpython", "it can without LD_LIBRARY_PATH,")
          .doesNotContain("to repair", "Installing");
    }
  }

  @Test
  void aBrokenEnvironmentIsToBeRepairedAndOutlivesARepairThatFails() throws IOException {
    Path python = program(environment.resolve("bin/python"), "exit 1");
    assertThat(run(job()).err()).contains("'sphalerite shower --install' to repair");
    Run repair = run(List.of("shower", "--install", "--python", "false"));
    assertThat(repair.err()).contains("cannot make a virtual environment");
    assertThat(python).content().contains("exit 1");
    assertThat(environment.resolve("complete")).exists();
  }

  /** The grid is a copy of the tune's, and the file with the name of Pythia's own is no grid. */
  @Test
  void relativePathsInSettingsAreRead() throws IOException {
    Files.copy(Python.home().resolve("share/Pythia8/pdfdata/" + OWN_GRID), folder.resolve("x.dat"));
    write(folder.resolve(OWN_GRID), "no grid\n");
    write(folder.resolve("cards/a.cmnd"), "PDF:pSet = LHAGrid1:./x.dat\n");
    String other = "--set=PDF:pSetB = LHAGrid1:" + OWN_GRID;
    String out = run(job("--set=include = cards/a.cmnd", other)).succeeded().out();
    assertThat(out).contains("LHAGrid1:./x.dat").endsWith(clean.substring(clean.indexOf("\nE 0 ")));

    // Pythia takes an SLHA file only in place of the input's block, which declares our particles.
    String lhe = Files.readString(shared.resolve("e.lhe"));
    String block = lhe.substring(lhe.indexOf("<slha>") + 6, lhe.indexOf("</slha>"));
    write(folder.resolve("x.slha"), block);
    List<Object> slha = job("--set=SLHA:readFrom = 2", "--set=SLHA:file = x.slha");
    assertThat(run(slha).succeeded().out()).endsWith(clean.substring(clean.indexOf("\nE 0 ")));
  }

  /** Any library will do to show that it is found, since Pythia then misses its version. */
  @Test
  void aMissingGridOrPlugInIsNamed() throws IOException {
    assertThat(run(job("--set=PDF:pSet = LHAGrid1:x.dat")).err())
        .contains("there is no file", "my work/x.dat");
    Path library =
        Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("syslookup"));
    Files.copy(library, folder.resolve("plug.so"));
    Run run = run(job("--set=Init:plugins = {./plug.so::Hooks}"));
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("could not determine compatible Pythia versions", "plug.so");
  }

  private void breakPython() {
    variables.put("PYTHONPATH", root.resolve("broken") + ":");
    variables.put("PYTHONHOME", "/none");
  }

  private static List<Object> job(Object... more) {
    List<String> quick = List.of("--threads=1", "--set=PartonLevel:MPI = off");
    return List.of("shower", shared.resolve("e.lhe"), "-o", "-", quick, List.of(more));
  }

  private Run run(List<Object> arguments) {
    return Run.with(
        variables, folder, Run.JAVA, "-XX:TieredStopAtLevel=1", "-jar", Run.JAR, arguments);
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static Path program(Path file, String line) throws IOException {
    assertThat(write(file, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true)).isTrue();
    return file;
  }
}
