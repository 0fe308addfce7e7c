package org.sphalerite.study.internal.saved;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.support.io.OutputFile;

/**
 * The two files of a point. One is a zip of its events' objects and their {@link ShoweredPoint},
 * and the other is its latest {@link SavedPoint}, in gzip. Both formats have a checksum, and a file
 * that fails it counts as missing.
 */
public final class PointFiles {
  static final String FOLDER = "points";
  static final String OBJECTS = ".objects";
  static final String RESULT = ".result";

  /** Equal points give equal bytes, on any day. */
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final String id;
  private final Path objects;
  private final Path result;

  PointFiles(Path folder, PlannedPoint point) {
    id = point.id();
    objects = folder.resolve(FOLDER).resolve(id + OBJECTS);
    result = folder.resolve(FOLDER).resolve(id + RESULT);
  }

  /** Saves what a shower writes, once it has succeeded. */
  public ShoweredPoint keep(IOFunction<OutputStream, ShoweredPoint> shower) throws IOException {
    try (OutputFile file = OutputFile.create(objects, /* force= */ true)) {
      ShoweredPoint point;
      try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(file.stream()))) {
        // Momenta hardly shrink.
        zip.setLevel(Deflater.NO_COMPRESSION);
        zip.putNextEntry(entry("objects"));
        point = shower.apply(zip);
        zip.closeEntry();
        zip.setLevel(Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(entry("point.json"));
        zip.write(StoredJson.bytes(point));
      }
      file.commit();
      return point;
    }
  }

  /** Returns the record of the kept objects, if they are there and whole. */
  public Optional<ShoweredPoint> showered() throws IOException {
    if (!Files.isRegularFile(objects)) {
      return Optional.empty();
    }
    try (ZipInputStream zip = zip()) {
      // Passing over the objects checks their sum.
      zip.getNextEntry();
      return zip.getNextEntry() == null
          ? Optional.empty()
          : Optional.ofNullable(StoredJson.read(zip.readAllBytes(), ShoweredPoint.class))
              .filter(point -> point.origin().id().equals(id));
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** Hands the kept objects to a reader. */
  public <T> T readObjects(IOFunction<InputStream, T> reader) throws IOException {
    try (ZipInputStream zip = zip()) {
      zip.getNextEntry();
      return reader.apply(zip);
    }
  }

  public void save(SavedPoint point) throws IOException {
    ScanFolder.write(
        result,
        out -> {
          try (OutputStream gzip = new GZIPOutputStream(CloseShieldOutputStream.wrap(out))) {
            gzip.write(StoredJson.bytes(point));
          }
        });
  }

  /** Returns the latest result, if it is there and whole. */
  public Optional<SavedPoint> result() throws IOException {
    if (!Files.isRegularFile(result)) {
      return Optional.empty();
    }
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(result)))) {
      return Optional.of(StoredJson.read(in.readAllBytes(), SavedPoint.class))
          .filter(point -> point.origin().id().equals(id));
    } catch (ZipException | EOFException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the file of the objects, which need not exist. */
  public Path objectsFile() {
    return objects;
  }

  private ZipInputStream zip() throws IOException {
    return new ZipInputStream(new BufferedInputStream(Files.newInputStream(objects)));
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_DATE);
    return entry;
  }
}
