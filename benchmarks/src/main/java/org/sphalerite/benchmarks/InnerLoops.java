package org.sphalerite.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.compression.Compression;
import org.sphalerite.formats.internal.file.FileType;
import org.sphalerite.formats.internal.text.Encoder;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.support.work.Workers;

/** The cost of each stage for one default event, with the JDK's counterparts for comparison. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(InnerLoops.EVENTS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
  /** Too many for the processor to learn their branches by heart. */
  static final int EVENTS = 2000;

  private static final int DIGITS = 11;

  private final Generator generator =
      new Generator(Settings.builder().seed(1).events(EVENTS).build());
  private final List<Event> events = generator.events().toList();
  private final Encoder lhe = FileType.parse("lhe").encoder(generator.runInfo(), DIGITS);
  private final Encoder hepMc = FileType.parse("hepmc").encoder(generator.runInfo(), DIGITS);
  private final TextBuffer buffer = new TextBuffer(1 << 16);
  private final byte[] lheFile = file(lhe);
  private final byte[] hepMcFile = file(hepMc);

  /** Makes the events. */
  @Benchmark
  public void generate(Blackhole sink) {
    for (int i = 0; i < EVENTS; i++) {
      sink.consume(generator.event(i));
    }
  }

  /** Formats them as LHE. */
  @Benchmark
  public void writeLhe(Blackhole sink) {
    write(lhe, sink);
  }

  /** Formats them as HepMC3. */
  @Benchmark
  public void writeHepMc(Blackhole sink) {
    write(hepMc, sink);
  }

  /** Formats only their momenta and energies. */
  @Benchmark
  public void momenta(Blackhole sink) {
    for (Event event : events) {
      buffer.clear();
      for (Particle p : event.particles()) {
        buffer.number(p.px(), DIGITS).number(p.py(), DIGITS);
        buffer.number(p.pz(), DIGITS).number(p.energy(), DIGITS);
      }
      sink.consume(buffer);
    }
  }

  /** Does the same with the JDK's quickest way, which cannot even round. */
  @Benchmark
  public void momentaByJdk(Blackhole sink) {
    StringBuilder text = new StringBuilder();
    for (Event event : events) {
      text.setLength(0);
      for (Particle p : event.particles()) {
        text.append(p.px()).append(p.py()).append(p.pz()).append(p.energy());
      }
      sink.consume(text);
    }
  }

  /** Compresses their LHE text at the default level. */
  @Benchmark
  public void deflate() throws IOException {
    try (Workers one = new Workers(1);
        OutputStream gzip = Compression.GZIP.compress(OutputStream.nullOutputStream(), 1, one, 0)) {
      gzip.write(lheFile);
    }
  }

  /** Does the same with zlib at its fastest. */
  @Benchmark
  public void deflateByZlib(Blackhole sink) {
    Deflater zlib = new Deflater(1, true);
    zlib.setInput(lheFile);
    zlib.finish();
    byte[] out = new byte[1 << 16];
    while (!zlib.finished()) {
      sink.consume(zlib.deflate(out));
    }
    zlib.end();
  }

  /** Parses their LHE text. */
  @Benchmark
  public void readLhe(Blackhole sink) throws IOException {
    read(lheFile, sink);
  }

  /** Parses their HepMC3 text. */
  @Benchmark
  public void readHepMc(Blackhole sink) throws IOException {
    read(hepMcFile, sink);
  }

  private void write(Encoder encoder, Blackhole sink) {
    for (Event event : events) {
      buffer.clear();
      encoder.event(event, buffer);
      sink.consume(buffer);
    }
  }

  private static void read(byte[] file, Blackhole sink) throws IOException {
    try (EventReader reader = EventReader.open(new ByteArrayInputStream(file), "memory")) {
      for (Event event : reader) {
        sink.consume(event);
      }
    }
  }

  private byte[] file(Encoder encoder) {
    TextBuffer text = new TextBuffer(1 << 20);
    encoder.header(text);
    events.forEach(event -> encoder.event(event, text));
    encoder.footer(null, text);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
