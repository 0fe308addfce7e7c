package org.sphalerite.formats.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.formats.tools.SampleStatistics;

/** Small files written by hand, which also seed the fuzzer, and ways to read and convert them. */
public final class SampleTexts {
  public static final String PLAIN = resource("plain.lhe");
  public static final String RICH = resource("rich.lhe");
  public static final String HEPMC3 = resource("foreign.hepmc3");
  public static final String OURS = resource("ours.hepmc3");
  public static final String HEPMC2 = resource("foreign.hepmc2");

  /** All that a file holds. */
  public record Contents(RunInfo run, List<Event> events, List<String> warnings) {
    /** Returns the warnings, but for those on forms that only Pythia minds, which RICH has. */
    public List<String> oddities() {
      return warnings.stream().filter(warning -> !warning.contains("Pythia cannot")).toList();
    }

    /** Returns the events' numbers in a form that can be compared. */
    public List<List<Object>> numbers() {
      return events.stream().map(SampleTexts::numbers).toList();
    }
  }

  /** The result of a conversion. */
  public record Converted(byte[] bytes, Outcome report) {
    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  private SampleTexts() {}

  public static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Replaces the first occurrence of a text, which must be there. */
  public static String change(String text, String from, String to) {
    int at = text.indexOf(from);
    if (at < 0) {
      throw new AssertionError("the sample has no " + from);
    }
    return text.substring(0, at) + to + text.substring(at + from.length());
  }

  public static Contents read(String text) throws IOException {
    return read(bytes(text));
  }

  public static Contents read(byte[] file) throws IOException {
    return read(new ByteArrayInputStream(file), false);
  }

  public static Contents read(InputStream file, boolean rescue) throws IOException {
    try (EventReader source = EventReader.open(input(file, rescue))) {
      List<Event> events = new ArrayList<>();
      SampleStatistics.of(source, events::add);
      return new Contents(
          source.runInfo(), events, source.warnings().stream().map(Object::toString).toList());
    }
  }

  public static Converted convert(String text, Format format) throws IOException {
    return convert(bytes(text), format, false);
  }

  public static Converted convert(byte[] file, Format format, boolean rescue) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome =
        Convert.of(input(new ByteArrayInputStream(file), rescue))
            .writeTo(Output.to(out, format == Format.LHE ? "lhe" : "hepmc3"));
    return new Converted(out.toByteArray(), outcome);
  }

  private static Input input(InputStream file, boolean rescue) {
    return rescue ? Input.of(file, "sample").rescuing() : Input.of(file, "sample");
  }

  public static SampleWriter writer(RunInfo run, Format format, ByteArrayOutputStream out)
      throws IOException {
    FileType type = FileType.ofName(format == Format.LHE ? ".lhe" : ".hepmc").orElseThrow();
    return SampleWriter.open(run, List.of(Target.stream(out, type)), WriteOptions.forCopyOf(run));
  }

  public static List<Double> weights(Event event) {
    List<Double> weights = new ArrayList<>();
    for (int i = 0; i < event.weightCount(); i++) {
      weights.add(event.weight(i));
    }
    return weights;
  }

  /** Returns an event's numbers as text, in which the two zeros are alike. */
  public static List<Object> numbers(Event event) {
    List<Object> parts =
        List.of(
            event.processId(),
            weights(event),
            List.of(event.scale(), event.alphaQed(), event.alphaQcd()),
            event.particles(),
            event.pdfInfo());
    return parts.stream()
        .<Object>map(part -> part.toString().replace("-0.0,", "0.0,").replace("-0.0]", "0.0]"))
        .toList();
  }

  private static String resource(String name) {
    try (InputStream in =
        SampleTexts.class.getResourceAsStream("/fuzz/internal.file.ReaderFuzzer/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
