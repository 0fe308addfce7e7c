package org.sphalerite.study.internal.saved;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.text.Units;

/**
 * The folder of a scan. A point's files are named by all that fixes its events and their objects,
 * so that no other settings can find or replace them. Every file appears whole or not at all, and
 * none is locked, so shards may share the folder.
 */
public final class ScanFolder {
  static final String RECORD = "scan.settings";

  /** That of release 1.2.0 counts as 1. */
  private static final int FORMAT = 2;

  private static final Pattern TABLE = Pattern.compile("scan\\.(csv|json|html)");
  private static final Pattern PLOT =
      Pattern.compile(
          "(sigma|acceptance|limit|sigma-limit)(-n\\d+-st[-+.\\de]+)?(-part\\d+)?\\.svg");
  private static final int TRIES = 3;

  private final Path folder;

  private record Stored(int format, @Nullable ScanOutline scan) {}

  /** What writes the text of one file. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  public ScanFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + " is a file; a scan needs a folder");
    }
  }

  public Path path() {
    return folder;
  }

  /** Tells whether release 1.2.0 made the folder, which is then only ever read. */
  public boolean isOld() throws IOException {
    Path record = folder.resolve(RECORD);
    return Files.isRegularFile(record) && OldScan.isRecord(Files.readAllBytes(record));
  }

  /** Tells whether the folder has no record, but points that jobs of 1.2.0 have brought back. */
  public boolean hasOnlyOldPoints() throws IOException {
    return !Files.exists(folder.resolve(RECORD)) && !OldPointFiles.in(folder).isEmpty();
  }

  /** Returns what the folder's scan asked for. */
  ScanOutline outline() throws IOException {
    Path record = folder.resolve(RECORD);
    if (!Files.isRegularFile(record)) {
      throw new UsageException(
          Files.isDirectory(folder.resolve(PointFiles.FOLDER))
              ? record + " is missing; copy it from a shard, or give the scan's own flags"
              : folder + " holds no scan");
    }
    return stored().orElseThrow(() -> new UsageException(record + " is not the record of a scan"));
  }

  private Optional<ScanOutline> stored() throws IOException {
    Optional<Stored> stored;
    try {
      stored =
          Optional.ofNullable(
              StoredJson.read(Files.readAllBytes(folder.resolve(RECORD)), Stored.class));
    } catch (JsonParseException foreign) {
      return Optional.empty();
    }
    if (stored.filter(each -> each.format() > FORMAT).isPresent()) {
      throw new UsageException(folder + " holds a scan by a later release of Sphalerite");
    }
    return stored.filter(each -> each.format() == FORMAT).map(Stored::scan);
  }

  /** Returns why this scan's table would replace something else, if it would. */
  public Optional<String> conflict(Map<String, String> choices) throws IOException {
    if (isOld() || hasOnlyOldPoints()) {
      throw new UsageException(
          "%s holds a scan by Sphalerite 1.2.0, which kept no objects and is left as it is; name another folder. 'sphalerite scan -o %s --collect' shows its results"
              .formatted(folder, folder));
    }
    // A shard that starts just now writes its record first, so the files are listed first.
    List<Path> outputs = outputs();
    Path record = folder.resolve(RECORD);
    if (!Files.exists(record)) {
      return outputs.stream()
          .findFirst()
          .map(file -> file + " exists, and is not from a scan here");
    }
    Optional<ScanOutline> earlier = stored();
    if (earlier.isEmpty()) {
      return Optional.of(record + " is not the record of a scan");
    } else if (outputs.isEmpty()
        && list(folder.resolve(PointFiles.FOLDER), name -> name.endsWith(PointFiles.OBJECTS))
            .isEmpty()) {
      // A scan that has failed at its first point leaves nothing to guard.
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>(choices.keySet());
    keys.remove(ScanOutline.SEARCH);
    keys.sort(Comparator.comparing(key -> !key.equals("version")));
    for (String key : keys) {
      String now = choices.getOrDefault(key, "");
      String then = earlier.get().choices().getOrDefault(key, "");
      // A grid may grow by a further setting.
      if (!now.equals(then) && !now.equals(ScanOutline.VARIED)) {
        return Optional.of(
            folder + " holds a scan with other settings: " + difference(key, then, now));
      }
    }
    return Optional.empty();
  }

  private static String difference(String key, String then, String now) {
    int same = Arrays.mismatch(then.toCharArray(), now.toCharArray());
    // Long values are shown from just before they part.
    int from = Math.max(then.length(), now.length()) > 50 ? Math.max(0, same - 30) : 0;
    String cut = from > 0 ? "..." : "";
    return "its %s is %s, not %s"
        .formatted(
            key, Units.quote(cut + then.substring(from)), Units.quote(cut + now.substring(from)));
  }

  /**
   * Makes the folder, and records whose it is. The plots of other cuts go first, lest the run end
   * before it replaces them.
   */
  public void claim(ScanOutline outline) throws IOException {
    if (Files.isRegularFile(folder.resolve(RECORD))
        && stored().filter(earlier -> !earlier.search().equals(outline.search())).isPresent()) {
      removePlotsBut(Set.of());
      Files.deleteIfExists(folder.resolve("scan.html"));
    }
    Files.createDirectories(folder.resolve(PointFiles.FOLDER));
    write(folder.resolve(RECORD), out -> out.write(StoredJson.bytes(new Stored(FORMAT, outline))));
  }

  public PointFiles files(PlannedPoint point) {
    return new PointFiles(folder, point);
  }

  /** Returns a point's result, unless it is missing, damaged or of another search. */
  public Optional<SavedPoint> result(PlannedPoint point, ScanOutline outline) throws IOException {
    return files(point).result().filter(saved -> saved.search().equals(outline.search()));
  }

  /** Writes a file of text in one step. */
  public void write(String name, Text text) throws IOException {
    write(
        folder.resolve(name),
        stream -> {
          Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
          text.writeTo(out);
          out.flush();
        });
  }

  static void write(Path path, IOConsumer<OutputStream> bytes) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try (OutputFile file = OutputFile.create(path, /* force= */ true)) {
        bytes.accept(file.stream());
        file.commit();
        return;
      } catch (EventFileException e) {
        // Another shard may take a draft that is not locked yet for a killed run's, and remove it.
        if (attempt == TRIES) {
          throw e;
        }
      }
    }
  }

  /** Removes the table and the plots of other settings. */
  public void clear() throws IOException {
    for (Path output : outputs()) {
      Files.deleteIfExists(output);
    }
  }

  /** Removes the plots of an earlier grid or search, which would pass for this one's. */
  public void removePlotsBut(Set<String> current) throws IOException {
    for (Path plot : list(folder, PLOT.asMatchPredicate().and(name -> !current.contains(name)))) {
      Files.deleteIfExists(plot);
    }
  }

  private List<Path> outputs() throws IOException {
    return list(folder, TABLE.asMatchPredicate().or(PLOT.asMatchPredicate()));
  }

  static List<Path> list(Path folder, Predicate<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> names.test(String.valueOf(file.getFileName()))).sorted().toList();
    }
  }
}
