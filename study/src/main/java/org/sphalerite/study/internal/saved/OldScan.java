package org.sphalerite.study.internal.saved;

import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;
import org.sphalerite.validation.exchange.LimitSource;
import org.sphalerite.validation.exchange.RegionColumns;

/**
 * Reads a folder of release 1.2.0 into today's records. {@link OldPointFiles} adds the points that
 * its scan.json lacks.
 */
final class OldScan {
  private static final String TITLE = "# The settings of the scan by Sphalerite";

  /**
   * The search's line has the objects, the grids of N and S_T, the sphericity and the luminosity.
   */
  private static final Pattern SEARCH =
      Pattern.compile("\\[(.*?), \\[[^]]*], \\[[^]]*], [^,]*, ([^,]*), ");

  private final Whole whole;
  private final Map<String, String> choices;
  private final double luminosity;

  record Whole(
      String sphalerite,
      String pythia,
      List<String> varied,
      Map<String, String> settings,
      List<String> notes,
      List<OldPoint> points) {}

  record OldPoint(
      int point,
      Map<String, JsonPrimitive> values,
      long seed,
      boolean done,
      long generatedEvents,
      long lostEvents,
      double totalSigmaPb,
      double totalSigmaErrorPb,
      List<String> warnings,
      List<OldCaveat> caveats,
      String card,
      List<OldRegion> regions) {}

  record OldCaveat(String kind, String message) {
    Warning warning() {
      return new Warning(
          Warning.Kind.valueOf(kind.toUpperCase(Locale.ROOT).replace('-', '_')), message);
    }
  }

  record OldRegion(
      int nMin,
      double stMin,
      long events,
      @Nullable Double acceptance,
      @Nullable Double acceptanceError,
      @Nullable Double sigmaPb,
      @Nullable Double sigmaErrorPb,
      @Nullable Double expected,
      @Nullable Double sigmaLimitPb,
      @Nullable Double prefactorLimit,
      @Nullable String prefactorName,
      @Nullable String prefactorConvention,
      @Nullable Boolean tooFewEvents,
      @Nullable Double sigmaLimitExpectedPb,
      @Nullable Double prefactorLimitExpected,
      @Nullable Boolean chosen,
      List<OldRange> ranges) {

    AcceptanceTable.Region region() {
      Limit limit =
          new Limit(
              real(sigmaLimitPb) * real(acceptance),
              real(sigmaLimitPb),
              real(prefactorLimit),
              real(sigmaLimitExpectedPb) * real(acceptance),
              real(sigmaLimitExpectedPb),
              real(prefactorLimitExpected),
              Objects.requireNonNullElse(tooFewEvents, false),
              ranges.stream().map(OldRange::ofLimit).toList(),
              Optional.empty());
      return new AcceptanceTable.Region(
          nMin,
          stMin,
          events,
          real(acceptance),
          real(acceptanceError),
          real(sigmaPb),
          real(sigmaErrorPb),
          ranges.stream().map(OldRange::ofRate).toList(),
          tooFewEvents == null ? Optional.empty() : Optional.of(limit));
    }

    LimitSource source() {
      if (tooFewEvents == null) {
        return LimitSource.NONE;
      }
      return chosen == null ? LimitSource.EVENTS : LimitSource.PUBLISHED;
    }

    Optional<Prefactor> prefactor(Map<String, String> card) {
      if (prefactorName == null) {
        return Optional.empty();
      }
      return Optional.of(
          prefactorConvention == null
              ? new Prefactor("σ₀", entry(card, "sigma0").number(), "")
              : new Prefactor("p", entry(card, "prefactor").number(), prefactorConvention));
    }
  }

  record OldRange(
      String group,
      @Nullable Double acceptanceLow,
      @Nullable Double acceptanceHigh,
      @Nullable Double sigmaLowPb,
      @Nullable Double sigmaHighPb,
      @Nullable Double sigmaLimitLowPb,
      @Nullable Double sigmaLimitHighPb,
      @Nullable Double prefactorLimitLow,
      @Nullable Double prefactorLimitHigh) {

    AcceptanceTable.Range ofRate() {
      return new AcceptanceTable.Range(
          group, real(acceptanceLow), real(acceptanceHigh), real(sigmaLowPb), real(sigmaHighPb));
    }

    Limit.Range ofLimit() {
      return new Limit.Range(
          group,
          real(sigmaLimitLowPb),
          real(sigmaLimitHighPb),
          real(prefactorLimitLow),
          real(prefactorLimitHigh));
    }
  }

  private OldScan(Whole whole) {
    this.whole = whole;
    choices = new LinkedHashMap<>(whole.settings());
    Matcher search = SEARCH.matcher(choices.getOrDefault(ScanOutline.SEARCH, ""));
    boolean named = search.lookingAt();
    choices.put(ScanOutline.SEARCH, named ? search.group(1) : "unknown");
    luminosity = named ? Double.parseDouble(search.group(2)) : Double.NaN;
  }

  /** Tells whether some bytes are that release's record of a scan's settings. */
  static boolean isRecord(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).startsWith(TITLE);
  }

  static ScanState open(ScanFolder folder) throws IOException {
    Path table = folder.path().resolve("scan.json");
    List<String> notes = new ArrayList<>();
    notes.add("This scan is from Sphalerite 1.2.0, and its folder is left as it is.");
    Optional<Whole> listed = Optional.empty();
    if (Files.isRegularFile(table)) {
      listed = read(table);
      if (listed.isEmpty()) {
        notes.add(table + " is damaged, so only the points' own files are read.");
      }
    }
    return new OldScan(OldPointFiles.complete(folder.path(), listed)).state(folder, notes);
  }

  private static Optional<Whole> read(Path table) throws IOException {
    try {
      return Optional.ofNullable(StoredJson.read(Files.readAllBytes(table), Whole.class))
          .filter(whole -> whole.points() != null && whole.settings() != null);
    } catch (JsonParseException damaged) {
      return Optional.empty();
    }
  }

  private ScanState state(ScanFolder folder, List<String> remarks) {
    List<String> notes = new ArrayList<>(whole.notes());
    notes.addAll(remarks);
    Map<Integer, SavedPoint> saved = new HashMap<>();
    whole.points().stream()
        .filter(OldPoint::done)
        .forEach(p -> saved.put(p.point(), saved(p, notes)));
    Map<String, String> anyCard =
        CardSyntax.entries(
            whole.points().stream()
                .filter(OldPoint::done)
                .map(OldPoint::card)
                .findAny()
                .orElse(""));
    List<PlannedPoint> points = whole.points().stream().map(p -> planned(p, anyCard)).toList();
    return new ScanState(
        new ScanOutline(whole.sphalerite(), whole.varied(), choices, "", List.of(), points),
        folder,
        saved.keySet(),
        whole.pythia(),
        point -> Optional.ofNullable(saved.get(point.index())));
  }

  /** A number has the unit that any of the scan's cards gives its setting. */
  private PlannedPoint planned(OldPoint point, Map<String, String> card) {
    List<SettingValue> values = new ArrayList<>();
    for (String key : whole.varied()) {
      JsonPrimitive value = Objects.requireNonNull(point.values().get(key));
      String text =
          value.isNumber()
              ? (Decimal.rounded(value.getAsDouble(), 15) + " " + entry(card, key).unit()).strip()
              : value.getAsString();
      values.add(SettingValue.of(text, text));
    }
    List<String> texts = values.stream().map(SettingValue::text).toList();
    String label =
        IntStream.range(0, texts.size())
            .mapToObj(i -> whole.varied().get(i) + " = " + texts.get(i))
            .collect(Collectors.joining(", "));
    double sigma = point.done() ? point.totalSigmaPb() : Double.NaN;
    return new PlannedPoint(
        point.point(), texts, values, label, point.seed(), point.generatedEvents(), sigma, "", "");
  }

  private SavedPoint saved(OldPoint point, List<String> notes) {
    Map<String, String> card = CardSyntax.entries(point.card());
    List<OldRegion> regions = point.regions();
    OldRegion first = regions.get(0);
    boolean single = first.chosen() == null && regions.size() == 1;
    AcceptanceTable table =
        new AcceptanceTable(
            PointSetup.NAME,
            point.generatedEvents() - point.lostEvents(),
            Optional.of(new Sigma(point.totalSigmaPb(), point.totalSigmaErrorPb())),
            regions.stream().map(OldRegion::region).toList(),
            point.warnings(),
            point.caveats().stream().map(OldCaveat::warning).toList(),
            first.prefactor(card),
            regions.stream()
                .filter(each -> Objects.requireNonNullElse(each.chosen(), single))
                .findFirst()
                .map(OldRegion::region));
    double energy = entry(card, "energy").number();
    return new SavedPoint(
        new PointOrigin("", point.card(), energy, whole.pythia(), "", point.lostEvents()),
        "",
        table,
        new RegionColumns(
            Double.isNaN(luminosity) ? implied(first) : luminosity,
            first.source(),
            first.ranges().stream().map(OldRange::group).toList()),
        first.chosen() != null,
        point.warnings().stream().map(OldScan::withTopic).toList(),
        notes);
  }

  /** Returns the luminosity that a region's count implies, for a folder with no settings. */
  private static double implied(OldRegion region) {
    return real(region.expected()) / (1000 * real(region.sigmaPb()));
  }

  /** That release gave a warning no topic, so its first line without the numbers stands for one. */
  private static Note withTopic(String warning) {
    return new Note(warning.lines().findFirst().orElse("").replaceAll("[-+.\\d]+", ""), warning);
  }

  private static SettingValue entry(Map<String, String> card, String key) {
    return SettingValue.of("", card.getOrDefault(key, ""));
  }

  private static double real(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }
}
