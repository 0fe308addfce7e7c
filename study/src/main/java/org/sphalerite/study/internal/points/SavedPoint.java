package org.sphalerite.study.internal.points;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/**
 * The result of one point, as its file holds it.
 *
 * @param id see {@link PointSetup#id}
 * @param pythia the version of Pythia
 * @param sigma the cross section of the showered events in pb, before any cut
 * @param csv the table of {@code acceptance}
 * @param notes what to know about the search, at any point
 */
public record SavedPoint(
    String id,
    String card,
    String pythia,
    long lost,
    double sigma,
    double sigmaError,
    String csv,
    List<Warning> caveats,
    List<String> warnings,
    List<String> notes) {
  private static final String CHECKSUM = "checksum";

  public List<RegionRow> regions() {
    return RegionRow.parse(csv);
  }

  /**
   * Returns the warnings with their topics. That of a caveat is its kind. The file gives no kind to
   * the others, so their first line without its numbers stands for one.
   */
  public List<Note> warningsWithTopics() {
    return warnings.stream().map(text -> new Note(topic(text), text)).toList();
  }

  private String topic(String warning) {
    return caveats.stream()
        .filter(caveat -> caveat.message().equals(warning))
        .map(caveat -> caveat.kind().id())
        .findFirst()
        .orElseGet(() -> warning.lines().findFirst().orElse("").replaceAll("[-+.\\d]+", ""));
  }

  String text() throws IOException {
    Properties fields = new Properties();
    fields.putAll(Map.of("id", id, "card", card, "pythia", pythia, "lost", Long.toString(lost)));
    fields.setProperty("sigma", Decimal.shortest(sigma));
    fields.setProperty("sigma-error", Decimal.shortest(sigmaError));
    fields.setProperty("table", csv);
    put(
        fields,
        "caveat",
        caveats.stream().map(each -> each.kind() + " " + each.message()).toList());
    put(fields, "warning", warnings);
    put(fields, "note", notes);
    fields.setProperty(CHECKSUM, checksum(fields));
    return PropertyText.of("One finished point of a scan by Sphalerite.", fields);
  }

  /** Reads a point, unless its file has been cut short or edited. */
  static Optional<SavedPoint> parse(byte[] bytes) throws IOException {
    Properties fields = PropertyText.parse(bytes);
    Object stated = fields.remove(CHECKSUM);
    if (!checksum(fields).equals(stated)) {
      return Optional.empty();
    }
    return Optional.of(
        new SavedPoint(
            fields.getProperty("id", ""),
            fields.getProperty("card", ""),
            fields.getProperty("pythia", ""),
            Long.parseLong(fields.getProperty("lost", "0")),
            Double.parseDouble(fields.getProperty("sigma", "0")),
            Double.parseDouble(fields.getProperty("sigma-error", "0")),
            fields.getProperty("table", ""),
            list(fields, "caveat").stream()
                .map(text -> text.split(" ", 2))
                .map(parts -> new Warning(Warning.Kind.valueOf(parts[0]), parts[1]))
                .toList(),
            list(fields, "warning"),
            list(fields, "note")));
  }

  private static String checksum(Properties fields) {
    return PointSetup.digest(new TreeMap<>(fields).toString());
  }

  private static void put(Properties fields, String name, List<String> items) {
    for (int i = 0; i < items.size(); i++) {
      fields.setProperty(name + "." + i, items.get(i));
    }
  }

  private static List<String> list(Properties fields, String name) {
    return IntStream.iterate(0, i -> fields.containsKey(name + "." + i), i -> i + 1)
        .mapToObj(i -> fields.getProperty(name + "." + i, ""))
        .toList();
  }
}
