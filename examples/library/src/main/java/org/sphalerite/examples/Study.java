package org.sphalerite.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.tools.Archive;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.CrossSections;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.validation.Analysis;
import org.sphalerite.validation.Report;
import org.sphalerite.validation.TableFormat;
import org.sphalerite.validation.Validator;

/** Does from Java what the commands do. No step holds more than a few events in memory. */
public final class Study {
  private Study() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Path file = folder.resolve("events.lhe.gz");
    Input events = Input.of(file);

    // sigma and generate
    Settings settings = Settings.builder().preset("lhc").events(200).seed(1).build();
    System.out.println("computed " + CrossSections.of(settings).total() + " pb");
    new Generator(settings).write(Output.to(file).withThreads(4));

    // info, and a loop of your own
    System.out.println(
        "stored " + SampleStatistics.of(events).crossSection().orElseThrow().value() + " pb");
    try (EventReader reader = EventReader.open(events)) {
      double hardest = 0;
      for (Event event : reader) {
        hardest = Math.max(hardest, event.scale());
      }
      System.out.println("highest scale " + hardest + " GeV, warnings " + reader.warnings());
    }

    // convert, split, merge and archive
    Convert.of(events).writeTo(Output.to(folder.resolve("events.hepmc")));
    Split.intoParts(events, 2).writeTo(part -> Output.to(folder.resolve(part + ".lhe")));
    List<Input> parts =
        List.of(Input.of(folder.resolve("0.lhe")), Input.of(folder.resolve("1.lhe")));
    Merge.of(parts).writeTo(Output.to(folder.resolve("merged.lhe.gz")));
    Archive.at(folder.resolve("study.tar")).pack(List.of(file), List.of());

    // validate, analyse and report
    System.out.println("valid " + new Validator().check(events).isValid());
    try (OutputStream table = Files.newOutputStream(folder.resolve("events.csv"))) {
      new Analysis().withEventTable(table, TableFormat.CSV).write(events);
    }
    Files.writeString(folder.resolve("report.html"), Report.builder().add(events).read().html());
  }
}
