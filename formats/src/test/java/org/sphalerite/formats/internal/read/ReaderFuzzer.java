package org.sphalerite.formats.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.internal.source.LheRunExtras;
import org.sphalerite.formats.internal.write.Format;

/**
 * Jazzer's target for whole files. Any bytes are read or refused with a place; what is read
 * converts to files that read back, and LHE to LHE keeps every number.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] file) throws IOException {
    Samples.Contents original;
    try {
      original = Samples.read(new ByteArrayInputStream(file), true);
    } catch (EventFileException refused) {
      require(Fault.of(refused).isPresent(), "a refusal has no place: " + refused);
      return;
    }
    original.events().forEach(Event::junctions);
    Origin.of(original.run());
    for (Format format : Format.values()) {
      Samples.Converted converted;
      try {
        converted = Samples.convert(file, format, true);
      } catch (EventFileException refused) {
        continue;
      }
      Samples.Contents copy = Samples.read(converted.bytes());
      require(copy.events().size() == original.events().size(), "events were lost");
      if (format == Format.LHE && original.run().extras() instanceof LheRunExtras) {
        require(copy.numbers().equals(original.numbers()), "a copy has other numbers");
      }
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
