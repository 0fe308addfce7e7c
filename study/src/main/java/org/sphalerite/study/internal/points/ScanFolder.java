package org.sphalerite.study.internal.points;

import java.io.IOException;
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
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.text.Units;

/**
 * The folder of a scan. A point's file is named by all that fixes its numbers, so that no other
 * settings can find or replace it. The record of the settings only guards the table and the plots.
 * Every file appears whole or not at all, and none is locked, so shards may share the folder.
 */
public final class ScanFolder {
  /** The lines of the record that are not settings of the generator. */
  public static final String SHOWER = "shower";

  public static final String SEARCH = "search";

  private static final String RECORD = "scan.settings";
  private static final String POINTS = "points";
  private static final Pattern TABLE = Pattern.compile("scan\\.(csv|json|html)");
  private static final Pattern PLOT =
      Pattern.compile(
          "(sigma|acceptance|limit|sigma-limit)(-n\\d+-st[-+.\\de]+)?(-part\\d+)?\\.svg");
  private static final int TRIES = 3;

  private final Path folder;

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

  /** Returns why this scan's table would replace something else, if it would. */
  public Optional<String> conflict(Map<String, String> choices) throws IOException {
    // A shard that starts just now writes its record first, so the files are listed first.
    List<Path> outputs = outputs();
    Path record = folder.resolve(RECORD);
    if (!Files.exists(record)) {
      return outputs.stream()
          .findFirst()
          .map(file -> file + " exists, and is not from a scan here");
    }
    Properties earlier = PropertyText.parse(Files.readAllBytes(record));
    if (!earlier.containsKey(SEARCH)) {
      return Optional.of(record + " is not the record of a scan");
    } else if (outputs.isEmpty()
        && list(folder.resolve(POINTS), name -> name.endsWith(".point")).isEmpty()) {
      // A scan that has failed at its first point leaves nothing to guard.
      return Optional.empty();
    }
    List<String> keys = new ArrayList<>(choices.keySet());
    keys.sort(Comparator.comparing(key -> !key.equals("version")));
    for (String key : keys) {
      String now = choices.getOrDefault(key, "");
      String then = earlier.getProperty(key, "");
      // A grid may grow by a further setting.
      if (!now.equals(then) && !now.equals(ScanPlan.VARIED)) {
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

  /** Makes the folder, and records whose it is. */
  public void claim(Map<String, String> choices) throws IOException {
    Files.createDirectories(folder.resolve(POINTS));
    Properties fields = new Properties();
    fields.putAll(choices);
    String text = PropertyText.of("The settings of the scan by Sphalerite in this folder.", fields);
    write(RECORD, out -> out.write(text));
  }

  /** Returns a point's result, unless it is missing or damaged. */
  public Optional<SavedPoint> load(PlannedPoint point) throws IOException {
    return has(point)
        ? SavedPoint.parse(Files.readAllBytes(file(point)))
            .filter(saved -> saved.id().equals(point.id()))
        : Optional.empty();
  }

  /** Tells whether a point has a file, whole or not. */
  public boolean has(PlannedPoint point) {
    return Files.isRegularFile(file(point));
  }

  public Path file(PlannedPoint point) {
    return folder.resolve(name(point.id()));
  }

  public void save(SavedPoint point) throws IOException {
    write(name(point.id()), out -> out.write(point.text()));
  }

  /** Writes a file in one step. */
  public void write(String name, Text text) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try (OutputFile file = OutputFile.create(folder.resolve(name), /* force= */ true)) {
        Writer out = new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8);
        text.writeTo(out);
        out.flush();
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

  private static List<Path> list(Path folder, Predicate<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> names.test(String.valueOf(file.getFileName()))).sorted().toList();
    }
  }

  private static String name(String id) {
    return POINTS + "/" + id + ".point";
  }
}
