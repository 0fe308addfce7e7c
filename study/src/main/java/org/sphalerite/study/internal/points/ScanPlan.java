package org.sphalerite.study.internal.points;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.ObjectStore;

/** Every point of a scan, checked by the generator. The last varied setting changes fastest. */
public final class ScanPlan {
  private static final int MOST_POINTS = 10_000;

  private static final int MOST_NAMED = 3;

  private final ScanRequest request;
  private final ScanOutline outline;
  private final ObjectStore store;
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
    String search = PointSetup.digest(request.search().fingerprint());
    store = ObjectStore.of(request.search());
    Map<String, String> labelsById = new HashMap<>();
    Map<String, SettingsException> leftOut = new LinkedHashMap<>();
    for (List<String> texts : combinations(request.varied())) {
      PointSetup setup = at(label(texts), () -> ifPossible(texts, leftOut)).orElse(null);
      if (setup == null) {
        continue;
      }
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
    List<String> keys = request.varied().stream().map(VariedSetting::key).toList();
    keys.forEach(key -> choices.put(key, ScanOutline.VARIED));
    choices.put("detector", store.method());
    choices.put(ScanOutline.SEARCH, store.search());
    List<String> notes = new ArrayList<>(notesOn(leftOut));
    notes.addAll(notesByTopic.values());
    outline = new ScanOutline(Generator.version(), keys, choices, search, notes, points);
  }

  public ScanOutline outline() {
    return outline;
  }

  /** Returns what finds, keeps and counts the objects of the search. */
  public ObjectStore store() {
    return store;
  }

  private Optional<PointSetup> ifPossible(
      List<String> texts, Map<String, SettingsException> leftOut) throws IOException {
    try {
      return Optional.of(new PointSetup(request, texts, store.key()));
    } catch (SettingsException e) {
      if (!e.isImpossible()) {
        throw e;
      }
      leftOut.put(label(texts), e);
      return Optional.empty();
    }
  }

  /** Names the points that cannot exist, and refuses a scan that has no other. */
  private List<String> notesOn(Map<String, SettingsException> leftOut) {
    List<String> notes = new ArrayList<>();
    leftOut.forEach(
        (label, why) -> {
          if (points.isEmpty()) {
            throw new SettingsException(place(label) + why.getMessage(), why);
          } else if (notes.size() < MOST_NAMED) {
            notes.add("the point " + label + " cannot exist, and is left out: " + why.getMessage());
          }
        });
    if (leftOut.size() > MOST_NAMED) {
      notes.add("likewise left out: " + Wording.counted(leftOut.size() - MOST_NAMED, "more point"));
    }
    return notes;
  }

  private static String place(String label) {
    return label.isEmpty() ? "" : "at " + label + ": ";
  }

  /**
   * Sets a point up again, and refuses if a table or grid is no longer the one that was checked.
   */
  public PointSetup setUp(PlannedPoint point) throws IOException {
    PointSetup setup = new PointSetup(request, point.texts(), store.key());
    if (!setup.id().equals(point.id())) {
      throw new IOException("a file of the settings has changed while the scan was running");
    }
    return setup;
  }

  /** Does some work, and names the point in its failure. */
  public static <T> T at(String label, Step<T> step) throws IOException {
    String place = place(label);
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
        .forEach(
            (key, value) ->
                choices.merge(key, value, (a, b) -> a.equals(b) ? a : ScanOutline.VARIED));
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
