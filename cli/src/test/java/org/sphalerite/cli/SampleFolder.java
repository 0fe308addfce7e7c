package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.SampleStatistics;

/** The base of tests that run command lines on the files of a temporary folder. */
abstract class SampleFolder {
  /** The flags that give the preset lhc of releases 1.x, which made the stored cases. */
  static final String OLD_LHC =
      "--preset lhc --incoming valence --sigma0 left-handed --pdf NNPDF31_lo_as_0130 --no-decay-tops";

  @TempDir Path folder;

  /**
   * Runs a command line, in which a word that begins with @ is a file of the folder, and ~ a blank
   * within a word.
   */
  Invocation run(String line) {
    List<Object> words = new ArrayList<>();
    for (String word : line.strip().split(" +")) {
      words.add(word.startsWith("@") ? folder.resolve(word.substring(1)) : word.replace('~', ' '));
    }
    return Invocation.of(words.toArray());
  }

  Invocation succeed(String line) {
    Invocation run = run(line);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  /** Asserts that a command fails with the given words, and changes nothing in the folder. */
  void refuse(int status, String line, String... words) {
    String[] before = folder.toFile().list();
    Invocation run = run(line);
    assertThat(run.err()).contains(words);
    assertThat(run.status()).isEqualTo(status);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  void generate(String arguments) {
    succeed("generate " + arguments);
  }

  void assertSameBytes(String name, String expected) throws IOException {
    assertThat(Files.mismatch(folder.resolve(name), folder.resolve(expected)))
        .as("the first byte of %s that differs from %s", name, expected)
        .isEqualTo(-1);
  }

  RunInfo runInfo(String name) throws IOException {
    try (EventReader reader = EventReader.open(folder.resolve(name))) {
      return reader.runInfo();
    }
  }

  List<Event> events(String name) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve(name))) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return events;
  }

  /** Copies small inputs from the tests' resources. */
  void copy(String... names) throws IOException {
    for (String name : names) {
      try (InputStream in = getClass().getResourceAsStream("/cases/" + name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
  }

  SampleStatistics statistics(String name) throws IOException {
    return SampleStatistics.of(Input.of(folder.resolve(name)));
  }

  Sigma sigma(String name) throws IOException {
    return statistics(name).crossSection().orElseThrow();
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /**
   * Writes another program's LHE file, with one event for each weight.
   *
   * @param init IDWTUP, NPRUP and the lines of the processes
   * @param firstPz what tells the first event from those of other files; it rises by 1 an event
   */
  void foreign(String name, String init, int firstPz, double... weights) throws IOException {
    StringBuilder text = new StringBuilder("<LesHouchesEvents version=\"3.0\">\n<header>\n");
    text.append("<initrwgt>\n<weight id='twice'>2 w</weight>\n</initrwgt>\n</header>\n<init>\n");
    text.append("2212 2212 6500 6500 0 0 0 0 " + init + "\n</init>\n");
    for (int i = 0; i < weights.length; i++) {
      text.append("<event>\n1 1 " + weights[i] + " 91 0.0078 0.118\n");
      text.append("22 1 0 0 0 0 0 0 " + (firstPz + i) + " " + (firstPz + i) + " 0 0 9\n");
      text.append("<rwgt>\n<wgt id='twice'>" + 2 * weights[i] + "</wgt>\n</rwgt>\n</event>\n");
    }
    write(name, text + "</LesHouchesEvents>\n");
  }
}
