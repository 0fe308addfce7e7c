package org.sphalerite.study.internal.saved;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.text.CaseUtils;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.study.internal.saved.OldScan.OldCaveat;
import org.sphalerite.study.internal.saved.OldScan.OldPoint;
import org.sphalerite.study.internal.saved.OldScan.OldRegion;
import org.sphalerite.study.internal.saved.OldScan.Whole;

/**
 * Adds the finished points of release 1.2.0 that its scan.json lacks, as after a kill or before the
 * shards were collected. A point's file has its card, but its shower and its search show only in
 * its name, which is a digest of them. So each value that they may have had is tried against that.
 */
final class OldPointFiles {
  private static final List<String> TUNES = List.of("Monash", "CP5", "CUETP8M1", "A14");
  private static final String TUNE = "tune";
  private static final String UNCONFIRMED =
      "its file does not show that it had the shower and the search of this scan";

  private final Map<String, String> settings;
  private final List<String> keys;
  private final List<OldPoint> points;

  private OldPointFiles(Map<String, String> settings, List<String> keys, List<OldPoint> points) {
    this.settings = settings;
    this.keys = keys;
    this.points = new ArrayList<>(points);
  }

  static List<Path> in(Path folder) throws IOException {
    return ScanFolder.list(folder.resolve(PointFiles.FOLDER), name -> name.endsWith(".point"));
  }

  /** Returns a folder's scan, given its scan.json if it has one. */
  static Whole complete(Path folder, Optional<Whole> table) throws IOException {
    List<Properties> files = new ArrayList<>();
    for (Path path : in(folder)) {
      Properties fields = properties(path);
      Object stated = fields.remove("checksum");
      if (PointSetup.digest(new TreeMap<>(fields).toString()).equals(stated)) {
        files.add(fields);
      }
    }
    Map<String, String> settings = new TreeMap<>();
    Path record = folder.resolve(ScanFolder.RECORD);
    if (Files.isRegularFile(record)) {
      properties(record).forEach((key, value) -> settings.put((String) key, (String) value));
    } else {
      table.ifPresentOrElse(
          whole -> settings.putAll(whole.settings()), () -> settings.putAll(shared(files)));
    }
    // A table from before the grid grew by a setting cannot name the new points.
    Optional<Whole> current = table.filter(whole -> whole.settings().equals(settings));
    List<String> varied =
        settings.keySet().stream().filter(k -> ScanOutline.VARIED.equals(settings.get(k))).toList();
    OldPointFiles all =
        new OldPointFiles(
            settings,
            current.map(Whole::varied).orElse(varied),
            current.map(Whole::points).orElse(List.of()));
    List<OldPoint> listed = new ArrayList<>(all.points);
    files.sort(Comparator.comparing(file -> -Double.parseDouble(file.getProperty("sigma"))));
    for (Properties file : files) {
      all.add(file, listed);
    }
    Properties any = files.isEmpty() ? new Properties() : files.get(0);
    return new Whole(
        "1.2.0",
        current.map(Whole::pythia).orElse(any.getProperty("pythia", "")),
        all.keys,
        current.map(Whole::settings).orElse(settings),
        current.map(Whole::notes).filter(notes -> !notes.isEmpty()).orElse(list(any, "note")),
        all.points);
  }

  /** Jobs may have brought back their points alone, whose cards then stand for the settings. */
  private static Map<String, String> shared(List<Properties> files) {
    Map<String, String> shared = new TreeMap<>();
    for (Properties file : files) {
      CardSyntax.entries(file.getProperty("card"))
          .forEach(
              (key, v) -> shared.merge(key, v, (a, b) -> a.equals(b) ? a : ScanOutline.VARIED));
    }
    shared.remove("seed");
    return shared;
  }

  /** Takes a file's point, unless the table has it or it is of other settings. */
  private void add(Properties file, List<OldPoint> listed) throws IOException {
    String text = file.getProperty("card");
    Map<String, String> card = CardSyntax.entries(text);
    long seed = Long.parseLong(card.getOrDefault("seed", "0"));
    List<OldRegion> regions = regions(file.getProperty("table"));
    List<OldPoint> alike = points.stream().filter(point -> point.seed() == seed).toList();
    List<OldPoint> open = alike.stream().filter(point -> !point.done()).toList();
    List<OldPoint> same =
        listed.stream()
            .filter(
                each -> each.done() && each.card().equals(text) && each.regions().equals(regions))
            .toList();
    if (!same.isEmpty() && open.isEmpty()) {
      return;
    }
    List<Map<String, JsonPrimitive>> guesses = new ArrayList<>();
    alike.forEach(point -> guesses.add(point.values()));
    TUNES.forEach(tune -> guesses.add(values(card, tune)));
    String model = text + weights(text);
    Optional<Map<String, JsonPrimitive>> confirmed =
        guesses.stream().filter(guess -> id(model, guess).equals(file.get("id"))).findFirst();
    List<String> warnings = new ArrayList<>(list(file, "warning"));
    if (confirmed.isEmpty()) {
      if (!same.isEmpty() || isOfOtherSettings(card, model)) {
        return;
      }
      warnings.add(UNCONFIRMED);
    }
    Map<String, JsonPrimitive> values =
        confirmed.orElse(open.size() == 1 ? open.get(0).values() : values(card, "unknown"));
    Optional<OldPoint> place = alike.stream().filter(p -> p.values().equals(values)).findFirst();
    if (confirmed.isPresent() && place.filter(OldPoint::done).isPresent()) {
      return;
    }
    int index = place.filter(p -> !p.done()).map(OldPoint::point).orElse(points.size());
    OldPoint point =
        new OldPoint(
            index,
            values,
            seed,
            true,
            Long.parseLong(card.getOrDefault("events", "0")),
            Long.parseLong(file.getProperty("lost")),
            Double.parseDouble(file.getProperty("sigma")),
            Double.parseDouble(file.getProperty("sigma-error")),
            warnings,
            list(file, "caveat").stream()
                .map(line -> line.split(" ", 2))
                .map(parts -> new OldCaveat(parts[0], parts[1]))
                .toList(),
            text,
            regions);
    if (index < points.size()) {
      points.set(index, point);
    } else {
      points.add(point);
    }
  }

  /** A name that fails the test is another scan's, if all that goes into it is known for sure. */
  private boolean isOfOtherSettings(Map<String, String> card, String model) {
    boolean known =
        settings.containsKey(ScanOutline.SEARCH)
            && model.endsWith("[]")
            && !model.contains("class:")
            && keys.stream().noneMatch(key -> key.contains(":"));
    return known
        || card.keySet().stream()
            .filter(key -> !key.equals("seed") && settings.containsKey(key))
            .filter(key -> !ScanOutline.VARIED.equals(settings.get(key)))
            .anyMatch(key -> !card.getOrDefault(key, "").equals(settings.get(key)));
  }

  private Map<String, JsonPrimitive> values(Map<String, String> card, String tune) {
    Map<String, JsonPrimitive> values = new LinkedHashMap<>();
    for (String key : keys) {
      String text = key.equals(TUNE) ? tune : card.getOrDefault(key, "unknown");
      SettingValue value = SettingValue.of(text, text);
      boolean real = value.isNumber() && !key.equals("seed");
      values.put(key, real ? new JsonPrimitive(value.number()) : new JsonPrimitive(text));
    }
    return values;
  }

  /** Returns the name that the release gave a point with some values. */
  private String id(String model, Map<String, JsonPrimitive> values) {
    JsonPrimitive tune = values.getOrDefault(TUNE, new JsonPrimitive(setting(TUNE)));
    List<String> shower =
        new ArrayList<>(
            List.of("tune " + tune.getAsString().toUpperCase(Locale.ROOT), setting("shower")));
    values.forEach(
        (key, value) ->
            shower.add(
                key.contains(":")
                    ? key + " = " + value.getAsString().replaceFirst("\\.0$", "")
                    : ""));
    shower.removeIf(String::isEmpty);
    return PointSetup.digest(model + String.join("; ", shower) + setting(ScanOutline.SEARCH));
  }

  private String setting(String key) {
    return settings.getOrDefault(key, "");
  }

  /** Returns the card's weights as they went into the name, or nothing if it no longer runs. */
  private static String weights(String card) throws IOException {
    if (card.contains("\nscale-weights = off\npdf-weights = none\n")) {
      return "[]";
    }
    try {
      byte[] bytes = card.getBytes(StandardCharsets.UTF_8);
      Settings model = Settings.builder().card(new ByteArrayInputStream(bytes), "a point").build();
      return new Generator(model).runInfo().variations().toString();
    } catch (SettingsException gone) {
      return "";
    }
  }

  /** Reads the CSV of a point into the keys that scan.json has for its columns. */
  private static List<OldRegion> regions(String csv) throws IOException {
    List<OldRegion> regions = new ArrayList<>();
    Gson gson = new Gson();
    for (CSVRecord row :
        CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
      JsonObject region = new JsonObject();
      Map<String, JsonObject> ranges = new LinkedHashMap<>();
      row.toMap()
          .forEach(
              (column, cell) -> {
                String[] parts = column.split(":", 2);
                JsonObject owner =
                    parts.length == 1
                        ? region
                        : ranges.computeIfAbsent(parts[1], any -> new JsonObject());
                owner.addProperty(
                    CaseUtils.toCamelCase(parts[0], false, '_'), cell.isEmpty() ? null : cell);
              });
      JsonArray groups = new JsonArray();
      ranges.forEach((group, range) -> range.addProperty("group", group));
      ranges.values().forEach(groups::add);
      region.add("ranges", groups);
      regions.add(gson.fromJson(region, OldRegion.class));
    }
    return regions;
  }

  private static Properties properties(Path file) throws IOException {
    Properties fields = new Properties();
    try {
      fields.load(new StringReader(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
    } catch (IllegalArgumentException brokenEscape) {
      fields.clear();
    }
    return fields;
  }

  private static List<String> list(Properties fields, String name) {
    return IntStream.iterate(0, i -> fields.containsKey(name + "." + i), i -> i + 1)
        .mapToObj(i -> fields.getProperty(name + "." + i, ""))
        .toList();
  }
}
