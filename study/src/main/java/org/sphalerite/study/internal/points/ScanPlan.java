package org.sphalerite.study.internal.points;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.SettingsException;

/** Every point of a scan, checked by the generator. The last varied setting changes fastest. */
public final class ScanPlan {
  /** Stands for the value of a setting that is not the same at all points. */
  public static final String VARIED = "(varied)";

  private static final int MOST_POINTS = 10_000;

  private final ScanRequest request;
  private final List<PlannedPoint> points = new ArrayList<>();
  private final Map<String, String> choices = new LinkedHashMap<>();
  private final Map<String, String> notesByTopic = new LinkedHashMap<>();

  /** Work that is about one point. */
  public interface Step<T> {
    T run() throws IOException;
  }

  public ScanPlan(ScanRequest request) throws IOException {
    this.request = request;
    // A fault of the search is no fault of the first point.
    request.search().fingerprint();
    Map<String, String> labelsById = new HashMap<>();
    for (List<String> texts : combinations(request.varied())) {
      PointSetup setup = at(label(texts), () -> new PointSetup(request, texts));
      String label = label(setup.values().stream().map(SettingValue::text).toList());
      String earlier = labelsById.putIfAbsent(setup.id(), label);
      if (earlier == null) {
        add(texts, label, setup);
      } else if (!earlier.equalsIgnoreCase(label)) {
        throw new UsageException(
            "--vary: %s gives the same point as %s; leave one out (a card or a flag beats a varied preset)"
                .formatted(label, earlier));
      } else {
        // Ranges that touch name one point twice.
        notesByTopic.putIfAbsent(
            "", "the point " + label(texts) + " equals an earlier one, and counts only once");
      }
    }
    request.varied().forEach(varied -> choices.put(varied.key(), VARIED));
  }

  public List<PlannedPoint> points() {
    return points;
  }

  /** Returns the names of the varied settings. */
  public List<String> keys() {
    return request.varied().stream().map(VariedSetting::key).toList();
  }

  /** Returns the value of each setting, and a line each for the shower and the search. */
  public Map<String, String> choices() {
    return choices;
  }

  /** Returns the generator's remarks, one on each topic. */
  public List<String> notes() {
    return List.copyOf(notesByTopic.values());
  }

  /**
   * Sets a point up again, and refuses if a table or grid is no longer the one that was checked.
   */
  public PointSetup setUp(PlannedPoint point) throws IOException {
    PointSetup setup = new PointSetup(request, point.texts());
    if (!setup.id().equals(point.id())) {
      throw new IOException("a file of the settings has changed while the scan was running");
    }
    return setup;
  }

  /** Does some work, and names the point in its failure. */
  public static <T> T at(String label, Step<T> step) throws IOException {
    String place = label.isEmpty() ? "" : "at " + label + ": ";
    try {
      return step.run();
    } catch (SettingsException e) {
      throw new SettingsException(place + e.getMessage(), e);
    } catch (UsageException e) {
      throw new UsageException(place + e.getMessage());
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(place + e.getMessage(), e);
    }
  }

  private void add(List<String> texts, String label, PointSetup setup) throws IOException {
    points.add(
        new PlannedPoint(
            points.size(),
            texts,
            setup.values(),
            label,
            setup.seed(),
            setup.generator().eventCount(),
            setup.sigma(),
            setup.id(),
            setup.start()));
    setup
        .choices()
        .forEach((key, value) -> choices.merge(key, value, (a, b) -> a.equals(b) ? a : VARIED));
    setup.generator().notesByTopic().forEach(notesByTopic::putIfAbsent);
  }

  private String label(List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(i -> request.varied().get(i).key() + " = " + texts.get(i))
        .collect(Collectors.joining(", "));
  }

  private static List<List<String>> combinations(List<VariedSetting> settings) {
    List<List<String>> all = List.of(List.of());
    for (VariedSetting varied : settings) {
      if ((long) all.size() * varied.texts().size() > MOST_POINTS) {
        throw new UsageException("--vary gives over " + MOST_POINTS + " points; take larger steps");
      }
      List<List<String>> longer = new ArrayList<>();
      for (List<String> start : all) {
        for (String text : varied.texts()) {
          longer.add(Stream.concat(start.stream(), Stream.of(text)).toList());
        }
      }
      all = longer;
    }
    return all;
  }
}
