package org.sphalerite.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.internal.read.EventSource;

/** Opens the event files that a command line names, where "-" is standard input. */
final class Inputs {
  static final String STANDARD_INPUT = "standard input";

  private Inputs() {}

  static EventReader open(Streams streams, String name) throws IOException {
    return name.equals("-")
        ? EventReader.open(streams.in(), STANDARD_INPUT)
        : EventReader.open(path(name));
  }

  /** Opens a file for a command that also needs its format or warnings, or rescues it. */
  static EventSource source(Streams streams, String name) throws IOException {
    return name.equals("-")
        ? EventSource.open(streams.in(), STANDARD_INPUT)
        : EventSource.open(path(name));
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "cannot use the file name " + name + "; try a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }
}
