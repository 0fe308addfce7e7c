package org.sphalerite.formats.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.support.io.OutputFile;

/**
 * Where a sample goes, and as what.
 *
 * @param path the file, or null for the stream
 * @param force whether an existing file may be replaced
 */
public record Target(FileType type, @Nullable Path path, boolean force, OutputStream stream) {

  /** Returns a file, which replaces an existing one only if forced. */
  public static Target file(Path path, FileType type, boolean force) {
    return new Target(type, path, force, OutputStream.nullOutputStream());
  }

  /** Returns a stream, which is flushed at the end but not closed. */
  public static Target stream(OutputStream stream, FileType type) {
    return new Target(type, null, false, stream);
  }

  OutputFile open() throws IOException {
    return path != null ? OutputFile.create(path, force) : OutputFile.borrow(stream);
  }

  /** Returns this target with leave to replace an existing file. */
  public Target replacing() {
    return new Target(type, path, true, stream);
  }

  /** Applies {@link OutputFile#check} to the files among some targets. */
  public static void check(List<Target> targets, List<Path> inputs) {
    List<Path> files = targets.stream().flatMap(each -> Stream.ofNullable(each.path)).toList();
    OutputFile.check(files, inputs, true);
    for (Target target : targets) {
      if (target.path != null && !target.force) {
        OutputFile.check(List.of(target.path), List.of(), false);
      }
    }
  }
}
