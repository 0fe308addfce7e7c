package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.saved.SavedPoint;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.support.text.Note;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.exchange.LimitSource;
import org.sphalerite.validation.exchange.RegionColumns;

/** The little of a scan's saved points that the page and the summary show, read in one pass. */
public final class ScanDigest {
  private static final int MOST_REGIONS = 40;
  private static final int MOST_NUMBERS = 20_000;
  private static final int MOST_NAMED = 3;

  private final ScanState state;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> prefactors = new LinkedHashSet<>();
  private final Set<String> groups = new LinkedHashSet<>();
  private final Set<String> caveats = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Topic> warnings = new LinkedHashMap<>();
  private final SortedSet<Double> energies = new TreeSet<>();
  private Optional<RegionColumns> columns = Optional.empty();
  private String detector = "";
  private boolean picksRegion;
  private int regions;
  private int done;

  /**
   * One point.
   *
   * @param sigma in pb, and none unless the point is done
   * @param shown its first regions, or only one of a table's, unless no event passes in any
   */
  record Entry(PlannedPoint point, Reading sigma, long lost, List<RegionNumbers> shown) {
    Optional<RegionNumbers> region(int index) {
      return shown.stream().skip(index).findFirst();
    }
  }

  /** The warnings on one topic. */
  private static final class Topic {
    private final String first;
    private final List<String> places = new ArrayList<>();
    private int count;
    private int lastPoint = -1;
    private boolean alike = true;

    Topic(String first) {
      this.first = first;
    }
  }

  public ScanDigest(ScanState state) throws IOException {
    this.state = state;
    for (PlannedPoint point : state.outline().points()) {
      Optional<SavedPoint> saved = state.load(point);
      entries.add(
          saved.isPresent()
              ? read(point, saved.get())
              : new Entry(point, Reading.NONE, 0, List.of()));
    }
  }

  public ScanState state() {
    return state;
  }

  /** Returns each warning once, with the points that it concerns. */
  public List<String> warnings() {
    return warnings.values().stream().map(this::describe).toList();
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns a point's σ in pb: that of its showered events if it is done, or else the plan's. */
  public double sigma(PlannedPoint point) {
    Reading sigma = entries.get(point.index()).sigma();
    return sigma.exists() ? sigma.value() : point.sigma();
  }

  List<Entry> entries() {
    return entries;
  }

  int done() {
    return done;
  }

  /** Returns the columns of {@code acceptance} that any point has, if one is done. */
  Optional<RegionColumns> columns() {
    return columns.map(
        each -> new RegionColumns(each.luminosity(), each.source(), List.copyOf(groups)));
  }

  /** Returns the names of the ranges from weights and from the energy scale. */
  Set<String> groups() {
    return groups;
  }

  /** Returns the kinds of caveat that any point of some scans has, and the number of warnings. */
  static List<String> doubts(List<ScanDigest> scans) {
    List<String> doubts = new ArrayList<>();
    scans.stream()
        .flatMap(scan -> scan.caveats.stream())
        .distinct()
        .forEach(caveat -> doubts.add("caveat " + caveat));
    int warnings = scans.stream().mapToInt(scan -> scan.warnings.size()).sum();
    if (warnings > 0) {
      doubts.add(Wording.counted(warnings, "warning"));
    }
    return doubts;
  }

  /** Returns how many regions each point has. */
  int regions() {
    return regions;
  }

  /** Returns how many of them an entry holds. */
  int regionsShown() {
    int room = Math.max(1, Math.min(MOST_REGIONS, MOST_NUMBERS / state.outline().points().size()));
    return picksRegion() ? 1 : Math.min(regions, room);
  }

  /** Tells whether a table of limits picks one region for each point. */
  boolean picksRegion() {
    return picksRegion;
  }

  /** Tells whether there are no data, so that every limit is an expected one. */
  boolean isProjection() {
    return columns.filter(each -> each.source() == LimitSource.PROJECTION).isPresent();
  }

  /** Returns the detector that all points share, unless they have none. */
  Optional<String> detector() {
    return Optional.of(detector).filter(name -> !name.isEmpty());
  }

  boolean hasLimits() {
    return columns.filter(each -> each.source() != LimitSource.NONE).isPresent();
  }

  /** Returns the name of what σ is proportional to, if that is the same wherever there is one. */
  Optional<String> prefactor() {
    return prefactors.size() == 1 ? prefactors.stream().findFirst() : Optional.empty();
  }

  Set<String> prefactors() {
    return prefactors;
  }

  /** Returns the √s of the finished points, in GeV. */
  SortedSet<Double> energies() {
    return energies;
  }

  /** Returns the unit for σ and its limit, which is fb unless a σ reaches 1 pb. */
  String sigmaUnit() {
    return entries.stream().anyMatch(entry -> entry.sigma().value() >= 1) ? "pb" : "fb";
  }

  double sigmaUnitsPerPb() {
    return sigmaUnit().equals("pb") ? 1 : 1000;
  }

  private Entry read(PlannedPoint point, SavedPoint saved) {
    done++;
    AcceptanceTable table = saved.table();
    regions = table.regions().size();
    columns = Optional.of(saved.columns());
    detector = saved.origin().detector();
    energies.add(saved.origin().energy());
    picksRegion = saved.picksRegion();
    groups.addAll(saved.columns().groups());
    table
        .prefactor()
        .filter(any -> hasLimits())
        .map(own -> own.convention().isEmpty() ? "σ₀ (pb)" : "p (" + own.convention() + ")")
        .ifPresent(prefactors::add);
    table.caveats().forEach(caveat -> caveats.add(caveat.kind().id()));
    notes.addAll(saved.notes());
    saved.warnings().forEach(warning -> warn(point, warning));
    List<RegionNumbers> shown =
        (picksRegion() ? picked(table).stream() : table.regions().stream())
            .limit(regionsShown())
            .map(RegionNumbers::of)
            .toList();
    Reading sigma = Reading.plain(saved.sigma().value(), saved.sigma().error());
    return new Entry(point, sigma, saved.origin().lost(), shown);
  }

  /** A point that can have no limit has no best region, but it still has an acceptance. */
  private static Optional<AcceptanceTable.Region> picked(AcceptanceTable table) {
    return table
        .chosen()
        .or(() -> table.regions().stream().filter(region -> region.events() > 0).findFirst());
  }

  private void warn(PlannedPoint point, Note warning) {
    String key = warning.topic();
    // Two such warnings of one point are about two things.
    while (warnings.containsKey(key) && warnings.get(key).lastPoint == point.index()) {
      key += "+";
    }
    Topic topic = warnings.computeIfAbsent(key, any -> new Topic(warning.text()));
    topic.lastPoint = point.index();
    topic.alike &= topic.first.equals(warning.text());
    if (++topic.count <= MOST_NAMED) {
      topic.places.add(point.label());
    }
  }

  private String describe(Topic topic) {
    if (entries.size() == 1) {
      return topic.first;
    } else if (!topic.alike) {
      return "at %s, and likewise at %s (see scan.json): %s"
          .formatted(topic.places.get(0), more(topic.count - 1), topic.first);
    } else if (topic.count == entries.size()) {
      return "at every point: " + topic.first;
    }
    String rest = topic.count > MOST_NAMED ? "; and " + more(topic.count - MOST_NAMED) : "";
    return "at " + String.join("; ", topic.places) + rest + ": " + topic.first;
  }

  private static String more(int points) {
    return Wording.counted(points, "more point");
  }
}
