package org.sphalerite.generator.internal.pdf;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The folders in which sets are looked for. */
final class DataFolders {
  private static final int PATIENCE_SECONDS = 10;

  private DataFolders() {}

  /** Returns the folders that the user names: a first one, the working one, and LHAPDF's path. */
  static List<Path> named(Path first) {
    List<Path> folders = new ArrayList<>(List.of(first, Path.of("")));
    folders.addAll(entries(variable("LHAPDF_DATA_PATH")));
    return folders.stream().distinct().toList();
  }

  /**
   * Returns the data folder of an installed LHAPDF. As in LHAPDF, it comes last, and a path that
   * ends in "::" leaves it out.
   */
  static List<Path> installed() {
    if (variable("LHAPDF_DATA_PATH").endsWith("::")) {
      return List.of();
    }
    return entries(variable("PATH")).stream()
        .filter(Path::isAbsolute)
        .map(bin -> bin.resolve("lhapdf-config"))
        .filter(Files::isExecutable)
        .findFirst()
        .map(config -> entries(dataFolder(config)))
        .orElse(List.of());
  }

  /** Returns what lhapdf-config names as its data folder, or an empty text if it fails. */
  private static String dataFolder(Path config) {
    try {
      Process process =
          new ProcessBuilder(config.toString(), "--datadir")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        process.getOutputStream().close();
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
            ? new String(process.getInputStream().readAllBytes(), Charset.defaultCharset()).strip()
            : "";
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }

  private static List<Path> entries(String path) {
    return Stream.of(path.split(File.pathSeparator)).flatMap(DataFolders::folder).toList();
  }

  private static Stream<Path> folder(String entry) {
    try {
      return entry.isEmpty() ? Stream.empty() : Stream.of(Path.of(entry));
    } catch (InvalidPathException outsideTheLocale) {
      return Stream.empty();
    }
  }
}
