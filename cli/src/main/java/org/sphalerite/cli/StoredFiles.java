package org.sphalerite.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Names the inputs of the commands that read a file more than once, and so take no pipe. */
final class StoredFiles {
  private StoredFiles() {}

  static Path path(String name) throws IOException {
    Path path = Inputs.path(name);
    if (Files.isDirectory(path)) {
      throw new UsageException(name + " is a folder; name the files in it");
    }
    if (name.equals("-") || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new UsageException(
          "this command reads its input twice, so " + name + " must be a file, not a stream");
    }
    if (Files.notExists(path)) {
      throw new NoSuchFileException(name);
    }
    return path;
  }

  static List<Path> paths(List<String> names) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(path(name));
    }
    return paths;
  }
}
