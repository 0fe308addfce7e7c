package org.sphalerite.validation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Report;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.WeightText;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.StatedRules;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

class ReportTest {
  private static final String PLAIN = LheText.of(4, file -> {});

  private static final PlottedFile.Options OPTIONS =
      new PlottedFile.Options(1, ObjectCuts.CMS, new StatedRules(Map.of()));

  private static Overlay overlay(List<PlottedFile> files, boolean shapes) {
    return new Overlay(files, shapes, ObjectCuts.CMS);
  }

  private static PlottedFile sample(String text, String label) throws IOException {
    return PlottedFile.read(LheText.input(text), label, OPTIONS);
  }

  private static Histogram histogram(String id, PlottedFile... samples) {
    return Observable.OF_HARD_PROCESS.stream()
        .filter(observable -> observable.id().equals(id))
        .flatMap(observable -> Histogram.of(observable, List.of(samples), true).stream())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void weighsEventsAndScalesToTheCrossSection() throws IOException {
    String text =
        LheText.of(
            3,
            file -> {
              file.strategy = 4;
              file.events.get(1).weight = 2;
              file.events.get(2).weight = 5;
              file.events.get(2).conjugate();
            });
    // Each event has two t̄ or two t, which are one contribution of twice its weight. σ/Σw = 1/4.
    Histogram flavours = histogram("quark_flavours", sample(text, "a"));
    List<Integer> codes = flavours.observable().binning().codes();
    List<Estimate> bins = flavours.series().get(0).bins();
    assertThat(bins.get(codes.indexOf(-6))).isEqualTo(new Estimate(6 / 4.0, Math.sqrt(20) / 4));
    assertThat(bins.get(codes.indexOf(6))).isEqualTo(new Estimate(10 / 4.0, 10 / 4.0));
    assertThat(bins.get(codes.indexOf(2))).isEqualTo(new Estimate(0, 0));
  }

  @Property(tries = 12, seed = "3")
  void binsSuitAnyEnergyAndLoseNothing(
      @ForAll @IntRange(min = -2, max = 2) int decade, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double scale = Math.pow(10, decade);
    String text =
        LheText.of(60, f -> f.events.forEach(e -> e.scale(scale * (1 + random.nextDouble()))));
    PlottedFile sample = sample(text, "a");
    Histogram energy = histogram("sqrt_shat", sample, sample);
    assertThat(energy.size()).isBetween(7, 50);
    assertThat(energy.edges().get(0)).isBetween(3000 * scale, 5600 * scale);
    assertThat(energy.edges().get(energy.size())).isBetween(9400 * scale, 12_000 * scale);
    assertThat(integral(energy)).isCloseTo(2, within(1e-12));
    // Two of the ten fermions are along the beam, and so beyond any range.
    assertThat(integral(histogram("fermion_pt", sample))).isCloseTo(20, within(1e-11));
    Series eta = histogram("fermion_eta", sample).series().get(0);
    assertThat(eta.overflow().value()).isCloseTo(2, within(1e-12));
  }

  @Test
  void namesTheProgramThatOnlyACommentMentionsAsInfoDoes() throws IOException {
    String text = PLAIN.replaceFirst("<init>", "<!-- generated with POWHEG-BOX -->\n<init>");
    assertThat(overlay(List.of(sample(text, "a")), false).html("t"))
        .contains("<td>POWHEG-BOX</td>");
  }

  @Test
  void mergingBinsKeepsSumsAndBoundsMemory() {
    BinSums tally = new BinSums(Binning.ENERGY, 1);
    for (int i = 0; i < 50_000; i++) {
      tally.addAlone(Binning.ENERGY.count(i), 3, new double[] {2});
    }
    var bins = tally.merged(tally.level());
    assertThat(bins).hasSizeBetween(2000, 4096);
    Sums all = new Sums(1);
    bins.values().forEach(bin -> all.addBin(bin, true));
    assertThat(new double[] {all.weight, all.squares, all.fromBelow, all.fromAbove, all.varied[0]})
        .containsExactly(150_000, 450_000, 450_000, 450_000, 100_000);
  }

  /** 400 entries of weight 1 give 1 ± 0.05 pb; the 800 events, taken singly, would give ± 7.1. */
  @Test
  void aGroupIsOneEntryInBothFormats() throws IOException {
    String lhe = LheText.groups(400, 101, -100, "1 0.01 200 7000");
    for (String text : List.of(lhe, HepMcText.from(lhe))) {
      PlottedFile file = sample(text, "a");
      assertThat(histogram("n_fermions", file).series().get(0).bins().get(1))
          .isEqualTo(new Estimate(1, 0.05));
      assertThat(overlay(List.of(file), false).html("")).contains("800 (400 effective)");
      // The members' energies differ, so they meet only when bins are merged.
      Histogram energy = histogram("sqrt_shat", file);
      double width = energy.edges().get(1) - energy.edges().get(0);
      assertThat(energy.series().get(0).bins().get(1).error() * width)
          .isCloseTo(0.05, within(1e-9));
    }
  }

  @Test
  void eventsThatAllShareANumberAreNoGroup() throws IOException {
    Estimate bin =
        histogram("n_fermions", sample(HepMcText.repeated(4), "a")).series().get(0).bins().get(1);
    assertThat(bin).isEqualTo(new Estimate(2.5, 1.25));
  }

  /** The reference bins each group directly, in the bins and ranges that merging must arrive at. */
  @Property(tries = 30, seed = "4")
  void errorsOfGroupsAreExactAfterAnyMerge(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 14) int level) {
    Random random = new Random(seed);
    BinSums sums = new BinSums(Binning.ENERGY, 0);
    Map<Long, Double> squares = new HashMap<>();
    double below = 0;
    double above = 0;
    for (int group = 0; group < 2000; group++) {
      TreeMap<Long, Double> direct = new TreeMap<>();
      long centre = random.nextInt(16_000) - 8000;
      for (int member = random.nextInt(5); member >= 0; member--) {
        long bin = centre + (long) (random.nextGaussian() * (1 << random.nextInt(10)));
        double weight = random.nextInt(21) - 10;
        sums.addToEntry(new long[] {bin, 1}, weight, new double[0]);
        direct.merge(bin >> level, weight, Double::sum);
      }
      sums.endEntry();
      direct.forEach((bin, weight) -> squares.merge(bin, weight * weight, Double::sum));
      below += Math.pow(direct.headMap(1L).values().stream().mapToDouble(w -> w).sum(), 2);
      above += Math.pow(direct.tailMap(-1L).values().stream().mapToDouble(w -> w).sum(), 2);
    }
    assertThat(sums.level()).isBetween(1, level);
    var merged = sums.merged(level);
    assertThat(merged.keySet()).containsAll(squares.keySet());
    merged.forEach(
        (bin, each) ->
            assertThat(each.squares).isEqualTo(squares.getOrDefault(bin, 0.0), within(0.0)));
    assertThat(merged.headMap(1L).values().stream().mapToDouble(bin -> bin.fromBelow).sum())
        .isEqualTo(below);
    assertThat(merged.tailMap(-1L).values().stream().mapToDouble(bin -> bin.fromAbove).sum())
        .isEqualTo(above);
  }

  @Test
  void marksACrossSectionThatOnlyTheWeightsGive() throws IOException {
    String lhe = LheText.groups(2, 30, -1.5, "-1 -1 1 7000");
    for (String text : List.of(lhe, HepMcText.from(lhe))) {
      Report report = Report.builder().add(LheText.input(text)).read();
      assertThat(report.html())
          .contains("not stated; the weights give 28.5 ± 0 (an estimate)", "weights&#39; estimate")
          .doesNotContain("-1 ±");
      assertThat(report.json())
          .contains("\"crossSectionPb\": 28.5", "\"crossSectionStated\": false");
      assertThat(report.csv().lines().skip(1))
          .isNotEmpty()
          .allMatch(row -> row.endsWith(",true,,"));
    }
    Report stated = Report.builder().add(LheText.input(PLAIN)).read();
    assertThat(stated.html()).doesNotContain("estimate");
    assertThat(stated.json()).contains("\"crossSectionStated\": true");
    assertThat(stated.csv()).doesNotContain(",true");
  }

  @Test
  void takesAShowersLastCrossSectionOrElseShowsShapes() throws IOException {
    String event = HepMcText.SHOWERED.replaceAll("HepMC::.*\n", "");
    PlottedFile two =
        sample(
            HepMcText.SHOWERED.replace(
                event, event + event.replace("2.5 0.5", "3 0.1").replace("E 7", "E 8")),
            "a");
    assertThat(overlay(List.of(two), false).html("")).contains("<td>3 ± 0.1</td>");
    PlottedFile none = sample(HepMcText.SHOWERED.replaceFirst("A 0 GenCross.*\n", ""), "b");
    assertThat(overlay(List.of(two), false).html("")).contains("(pb/GeV)");
    assertThat(overlay(List.of(two, none), false).html(""))
        .contains("states no cross section", "(1/GeV)")
        .doesNotContain("(pb/GeV)");
  }

  @Property(tries = 300, seed = "5")
  void particlesFallInTheBinsOfTheirLogarithms(@ForAll long seed) {
    Random random = new Random(seed);
    Particle[] particles = new Particle[random.nextInt(200)];
    Map<Long, Long> pt = new TreeMap<>();
    Map<Long, Long> eta = new TreeMap<>();
    for (int i = 0; i < particles.length; i++) {
      double decades = 20 * random.nextDouble() - 10;
      double pseudo = 80 * random.nextDouble() - 40;
      double across = Math.pow(10, decades);
      particles[i] =
          Particle.of(1, 1, new FourMomentum(0, across, across * Math.sinh(pseudo), 0), 0);
      pt.merge((long) Math.floor(Math.max(-60, Math.min(60, 8 * decades))), 1L, Long::sum);
      eta.merge((long) Math.floor(Math.max(-60, Math.min(60, 2 * pseudo))), 1L, Long::sum);
    }
    assertThat(ParticleBins.ofPt(particles)).containsExactly(pairs(pt));
    assertThat(ParticleBins.ofEta(particles)).containsExactly(pairs(eta));
  }

  @Test
  void aParticleOnAnEdgeIsInTheBinAboveIt() {
    Particle[] particles = {
      Particle.of(1, 1, new FourMomentum(100, 0, -0.0, 100), 0),
      Particle.of(1, 1, new FourMomentum(0, 0, -5, 5), 0),
      Particle.of(1, 1, FourMomentum.ZERO, 0)
    };
    assertThat(ParticleBins.ofPt(particles)).containsExactly(-60, 2, 16, 1);
    assertThat(ParticleBins.ofEta(particles)).containsExactly(-60, 1, 0, 2);
  }

  private static long[] pairs(Map<Long, Long> counts) {
    return counts.entrySet().stream()
        .flatMap(bin -> Stream.of(bin.getKey(), bin.getValue()))
        .mapToLong(number -> number)
        .toArray();
  }

  /** One event of four has no objects. σ/Σw = 1/2, and the scale moves only the other three. */
  @Test
  void theBandFollowsEachGroupsRule() throws IOException {
    String text =
        LheText.of(
            4,
            file -> {
              file.header = WeightText.header("scale envelope 2", "pdf symmhessian 2");
              file.events.forEach(event -> event.inside = WeightText.of(2, 0.75, 1.3, 1.4));
              file.events.get(0).scale(0.1);
              file.events.get(0).inside = WeightText.of(1, 1, 1, 1);
            });
    PlottedFile file = sample(text, "a");
    Observable objects = Observable.OF_OBJECTS.get(0);
    Histogram rates = Histogram.of(objects, List.of(file), true).orElseThrow();
    Series series = rates.series().get(0);
    int seven = rates.edges().indexOf(6.5);
    assertThat(series.bins().get(seven).value()).isEqualTo(1.5);
    assertThat(series.bands().get(0).spans().get(seven)).isEqualTo(new Span(1.125, 3));
    assertThat(series.bands().get(1).spans().get(seven).high()).isCloseTo(2.25, within(1e-12));
    assertThat(series.outermost(seven).low()).isCloseTo(0.75, within(1e-12));
    assertThat(series.outermost(seven).high()).isEqualTo(3);
    assertThat(series.outermost(0)).isEqualTo(new Span(0.5, 0.5));
    Span shape =
        Histogram.of(objects, List.of(file), false).orElseThrow().series().get(0).outermost(seven);
    assertThat(shape.high()).isCloseTo(6 / 7.0, within(1e-12));

    Overlay overlay = overlay(List.of(file, sample(PLAIN, "b")), false);
    assertThat(overlay.html(""))
        .contains("class=\"weights band file0\"", "scale (2 weights, envelope); pdf (2 weights")
        .contains("id=\"n_objects\"", "id=\"object_st\"", "id=\"sphericity\"", "sphalerite shower")
        .doesNotContain("weights band file1");
    assertThat(overlay.csv())
        .containsPattern("n_objects,\"a\",6.5,7.5,,1.5,.*,false,0.7\\d+,3.0\n");
    assertThat(overlay.json()).contains("\"group\": \"scale\"", "\"bands\": []");
  }

  @Test
  void drawsEachLineAndJunction() throws IOException {
    String drawing = ColourDrawing.draw(sample(PLAIN, "a").drawn());
    assertThat(drawing.lines().filter(line -> line.contains("class=\"line "))).hasSize(9);
    assertThat(drawing.lines().filter(line -> line.contains("class=\"junction\""))).hasSize(3);
    assertThat(drawing).contains("carrier −9900062", ">509<", ">−1<").doesNotContain(">+1<");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Overlay report = overlay(List.of(sample(PLAIN, "=<b>\"a\",_{x}$1</b>")), false);
    assertThat(report.html("</title><script>"))
        .contains("&#x3D;&lt;b&gt;&quot;a&quot;,_{x}$1&lt;/b&gt;", "&lt;/title&gt;&lt;script&gt;")
        .doesNotContain("<b>", "<script");
    assertThat(report.csv()).contains("sqrt_shat,\"'=<b>\"\"a\"\",_{x}$1</b>\",-inf,");
  }

  @Test
  void isTheSameInEveryLocale() throws IOException {
    String expected = overlay(List.of(sample(PLAIN, "a")), false).html("t");
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(overlay(List.of(sample(PLAIN, "a")), false).html("t")).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void oddFilesGiveSoundPagesAloneAndTogether() throws IOException {
    List<PlottedFile> samples = new ArrayList<>();
    for (String text :
        List.of(
            LheText.of(0, file -> {}),
            LheText.of(2, file -> file.events.forEach(event -> event.weight = 0)),
            LheText.of(2, file -> file.events.get(0).weight = -1),
            LheText.of(3, file -> file.events.get(0).weight = -1),
            LheText.of(2, file -> file.events.get(0).weight = 1e300),
            LheText.of(2, file -> file.processes = "1e-300 0 1 7000"),
            LheText.of(2, file -> file.events.get(0).scale(1e150)),
            LheText.of(2, file -> file.events.get(0).row(12).moving(1e200, 0, 0).energy = 1e200),
            LheText.of(2, file -> file.events.get(0).scale(0)),
            LheText.of(2, file -> file.beamEnergy = -1),
            LheText.of(2, file -> file.events.get(0).rows.subList(0, 2).forEach(r -> r.status = 1)),
            LheText.of(2, file -> file.events.get(0).row(5).anticolour = 0),
            LheText.of(2, file -> varied(file, 0, 0)),
            LheText.of(2, file -> varied(file, 1e308, -1e308)),
            PLAIN)) {
      samples.add(sample(text, "file " + samples.size()));
    }
    assertSound(samples);
  }

  @Test
  @Tag("public-data")
  void otherProgramsFilesGiveSoundPages() throws IOException {
    List<PlottedFile> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("sphalerite.data")))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(lhe|hepmc)[^/]*")).toList()) {
        samples.add(PlottedFile.read(Input.of(file), "file", OPTIONS));
      }
    }
    assertThat(samples).hasSizeGreaterThan(5);
    assertSound(samples);
  }

  private static void varied(LheText file, double first, double second) {
    file.header = WeightText.header("pdf replicas 2");
    file.events.forEach(event -> event.inside = WeightText.of(first, second));
  }

  private static void assertSound(List<PlottedFile> samples) {
    PlottedFile last = samples.get(samples.size() - 1);
    for (PlottedFile sample : samples) {
      for (List<PlottedFile> overlay :
          List.of(List.of(sample), List.of(sample, last), List.of(last, sample))) {
        assertThat(
                overlay(overlay, false)
                    .html("t")
                    .lines()
                    .filter(line -> line.contains(" class=\"")))
            .as(sample.label())
            .isNotEmpty()
            .noneMatch(line -> line.matches(".*=\"[^\"]*(NaN|Infinity).*"));
      }
    }
    assertThat(overlay(samples, true).html("t")).contains("dashed").endsWith("</html>\n");
  }

  private static double integral(Histogram histogram) {
    Series series = histogram.series().get(0);
    double sum = series.underflow().value() + series.overflow().value();
    for (int bin = 0; bin < histogram.size(); bin++) {
      double width = histogram.edges().get(bin + 1) - histogram.edges().get(bin);
      sum += series.bins().get(bin).value() * width;
    }
    return sum;
  }
}
