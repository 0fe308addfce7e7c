package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sphalerite.formats.internal.file.SampleEvents.RUN;
import static org.sphalerite.formats.internal.file.SampleEvents.type;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.support.io.OutputFile;

/** Threads, compression and failures. */
class SampleWriterTest {
  private static final int EVENTS = 600;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lhe, gz", "hepmc, gz", "lhe, xz", "lhe, bz2"})
  void threadsNeverChangeTheBytes(String format, String compression) throws IOException {
    byte[] plain = bytes(format, 0, 1, false);
    assertThat(plain.length).as("more than one chunk of every codec").isGreaterThan(1 << 20);
    assertSame(bytes(format, 0, 3, true), plain);

    String ending = format + "." + compression;
    byte[] compressed = bytes(ending, 0, 1, true);
    assertSame(bytes(ending, 0, 64, false), compressed);
    InputStream in = new ByteArrayInputStream(compressed);
    assertSame(
        new CompressorStreamFactory(true).createCompressorInputStream(in).readAllBytes(), plain);
  }

  /** The checksums hold the bytes still between machines, JDKs and releases. */
  @ParameterizedTest
  @CsvSource({"1, 1465887733", "9, 2042627"})
  void gzipIsOneMemberWithFixedBytes(int level, long checksum) throws IOException {
    byte[] compressed = bytes("lhe.gz", level, 2, false);
    InputStream firstMember = new GzipCompressorInputStream(new ByteArrayInputStream(compressed));
    assertSame(firstMember.readAllBytes(), bytes("lhe", 0, 1, false));
    CRC32 crc = new CRC32();
    crc.update(compressed);
    assertThat(crc.getValue()).isEqualTo(checksum);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aFailingWorkerFailsTheRunAndLeavesNothing(int threads) throws IOException {
    Error failure = new OutOfMemoryError("in a worker");
    LongFunction<Event> source =
        number -> {
          if (number == 333) {
            throw failure;
          }
          return SampleEvents.event(number);
        };
    List<Target> targets =
        List.of(
            Target.file(folder.resolve("a.lhe.gz"), type("lhe.gz"), false),
            Target.file(folder.resolve("a.hepmc"), type("hepmc"), false));
    try (SampleWriter writer = SampleWriter.open(RUN, targets, new WriteOptions(11, 0, threads))) {
      assertThatThrownBy(() -> writer.write(EVENTS, source, done -> {})).isSameAs(failure);
      assertThatIllegalStateException().isThrownBy(writer::seal);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void workersStayCloseToTheOutputAndProgressEndsAtTheCount() throws IOException {
    AtomicLong made = new AtomicLong();
    List<Long> progress = new ArrayList<>();
    List<Target> targets = List.of(Target.file(folder.resolve("a.lhe"), type("lhe"), false));
    Event event = SampleEvents.event(1);
    try (SampleWriter writer = SampleWriter.open(RUN, targets, new WriteOptions(11, 0, 2))) {
      LongFunction<Event> source =
          number -> {
            made.incrementAndGet();
            return event;
          };
      writer.write(
          10_000,
          source,
          done -> {
            progress.add(done);
            assertThat(made.get() - done).isLessThan(3000);
          });
    }
    assertThat(made).hasValue(10_000);
    assertThat(progress).isSorted().endsWith(10_000L);
  }

  @Test
  void thePublicWriterNamesItsFileOnlyWhenFinished() throws IOException {
    Path file = folder.resolve("events.LHE");
    try (EventWriter writer = EventWriter.create(file, RUN)) {
      writer.write(SampleEvents.event(0));
    }
    assertThat(folder).isEmptyDirectory();
    try (EventWriter writer = EventWriter.create(file, RUN)) {
      writer.write(SampleEvents.event(0));
      assertThat(file).doesNotExist();
      writer.finish();
    }
    assertThat(Files.readString(file))
        .isEqualTo(SampleEvents.text("lhe", RUN, SampleEvents.event(0)));
    assertThatThrownBy(() -> EventWriter.create(file, RUN))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> EventWriter.create(folder.resolve("events.txt"), RUN))
        .hasMessageContaining(".hepmc3");
  }

  private static byte[] bytes(String ending, int level, int threads, boolean oneByOne)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Target> targets = List.of(Target.stream(out, type(ending)));
    try (SampleWriter writer =
        SampleWriter.open(RUN, targets, new WriteOptions(11, level, threads))) {
      if (oneByOne) {
        for (int i = 0; i < EVENTS; i++) {
          writer.write(SampleEvents.event(i));
        }
      } else {
        writer.write(EVENTS, SampleEvents::event, done -> {});
      }
      OutputFile.commitAll(writer.seal());
    }
    return out.toByteArray();
  }

  private static void assertSame(byte[] actual, byte[] expected) {
    assertThat(Arrays.mismatch(actual, expected)).as("first differing byte").isEqualTo(-1);
  }
}
