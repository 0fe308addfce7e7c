package org.sphalerite.validation.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.Analysis;
import org.sphalerite.validation.TableFormat;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.LheText.Collision;

class AnalysisTest {
  /**
   * u u → d̄ e⁺, where three antiquarks then make a cluster. That splits into one with a proton and
   * an antiproton, and one with the junction's Λ̄, which decays.
   */
  private static final String CLUSTERS =
      """
      HepMC::Asciiv3-START_EVENT_LISTING
      E 0 9 20
      U GEV MM
      P 1 0 2 0 0 50 50 0 11
      P 2 0 2 0 0 -50 50 0 11
      V -1 0 [1,2]
      P 3 -1 -1 50 0 0 50 0 11
      P 4 -1 -11 -50 0 0 50 0 1
      P 5 3 -1 9 0 0 9 0 11
      P 6 3 21 9 0 0 9 0 11
      P 7 3 21 9 0 0 9 0 11
      P 8 6 -2 9 0 0 9 0 11
      P 9 6 2 9 0 0 9 0 11
      P 10 7 -3 9 0 0 9 0 11
      P 11 7 3 9 0 0 9 0 11
      V -5 0 [5,8,10]
      P 12 -5 81 9 0 0 9 0 11
      P 13 12 81 9 0 0 9 0 11
      P 14 12 81 9 0 0 9 0 11
      P 15 13 -3122 9 0 0 9 0 2
      P 16 13 111 9 0 0 9 0 1
      P 17 14 2212 9 0 0 9 0 1
      P 18 14 -2212 9 0 0 9 0 1
      P 19 15 -2212 9 0 0 9 0 1
      P 20 15 211 9 0 0 9 0 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  private record Tables(List<String> particles, List<String> events) {
    List<Integer> primaries() {
      return particles.stream()
          .filter(row -> row.contains(",true,"))
          .map(row -> Integer.parseInt(row.split(",")[1]))
          .toList();
    }

    String cell(String column) {
      return events.get(1).split(",", -1)[List.of(events.get(0).split(",")).indexOf(column)];
    }
  }

  private static Tables analyse(String text, TableFormat format) throws IOException {
    ByteArrayOutputStream particles = new ByteArrayOutputStream();
    ByteArrayOutputStream events = new ByteArrayOutputStream();
    new Analysis()
        .withParticleTable(particles, format)
        .withEventTable(events, format)
        .write(LheText.input(text));
    return new Tables(
        particles.toString(StandardCharsets.UTF_8).lines().toList(),
        events.toString(StandardCharsets.UTF_8).lines().toList());
  }

  @Test
  void statusZeroIsFinalInAnLheFile() throws IOException {
    String text =
        LheText.withSecond(
            event ->
                event.rows.stream().filter(row -> row.status == 1).forEach(row -> row.status = 0));
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    Analysis.Counts counts =
        new Analysis().withParticleTable(rows, TableFormat.CSV).write(LheText.input(text));
    assertThat(counts.particles()).isEqualTo(30);
    assertThat(rows.toString(StandardCharsets.UTF_8)).hasLineCount(31);
  }

  @Test
  void tabulatesAPartonLevelEvent() throws IOException {
    Tables tables = analyse(LheText.of(1, file -> {}), TableFormat.CSV);
    // η = asinh(400/300) = ln 3, and asinh(480/140) = ln 7.
    assertThat(tables.particles())
        .hasSize(11)
        .startsWith("event,index,pdg_id,pt,rapidity,pseudorapidity,primary,phi")
        .contains(
            "0,5,-3,500.0,0.0,0.0,false,0.927295218002",
            "0,6,-4,300.0,1.09861228867,1.09861228867,false,1.57079632679",
            "0,8,-6,500.0,0.0,0.0,false,-2.21429743559",
            "0,12,-11,0.0,-inf,-inf,true,0.0",
            "0,13,-14,140.0,1.94591014906,1.94591014906,true,0.0");
    // Σ (px² − py²)/pT is 60 GeV, and Σ 2 px py/pT is 960, so S = 1 − √(60² + 960²)/2540.
    assertThat(tables.events())
        .containsExactly(
            "event,number,process,weight,delta_b,delta_l,sqrt_shat,n_hard_fermions,n_hard_bosons,"
                + "n_final,n_charged,n_charged_leptons,n_neutrinos,n_photons,n_baryons,"
                + "n_primary_leptons,n_primary_photons,n_primary_baryons,visible_pt,missing_pt,st,"
                + "n_objects,n_jets,object_st,sphericity,n_leptons,lepton_charge,ht",
            "0,0,7000,1.0,-3,-3,5000.0,10,0,10,9,2,1,0,0,3,0,0,2540.0,140.0,2680.0,"
                + "7,7,2680.0,0.621309774601,0,0,2540.0");
  }

  @Test
  void protonsMakeAHardProcessOnlyIfBothSurvive() throws IOException {
    String elastic =
        """
        <LesHouchesEvents version="3.0">
        <init>
        2212 2212 50 50 0 0 0 0 3 1
        1 0 1 1
        </init>
        <event>
        6 1 1 91 0.0078 0.118
        2212 -1 0 0 0 0 0 0 50 50 0 0 9
        2212 -1 0 0 0 0 0 0 -50 50 0 0 9
        2212 1 1 2 0 0 0 0 40 40 0 0 9
        2212 1 1 2 0 0 0 0 -40 40 0 0 9
        13 1 1 2 0 0 10 0 0 10 0 0 9
        -13 1 1 2 0 0 -10 0 0 10 0 0 9
        </event>
        </LesHouchesEvents>
        """;
    assertThat(analyse(elastic, TableFormat.CSV).cell("n_hard_fermions")).isEqualTo("2");
    Tables broken = analyse(elastic.replace("13 1 1 2", "211 1 1 2"), TableFormat.CSV);
    assertThat(broken.cell("sqrt_shat")).isEmpty();
    assertThat(broken.cell("delta_b")).isEqualTo("0");
  }

  @Test
  void jsonHasNullForInfinity() throws IOException {
    assertThat(analyse(LheText.of(1, file -> {}), TableFormat.JSONL).particles())
        .contains(
            "{\"event\":0,\"index\":12,\"pdg_id\":-11,\"pt\":0.0,\"rapidity\":null,"
                + "\"pseudorapidity\":null,\"primary\":true,\"phi\":0.0}");
  }

  @Test
  void bothDirectionsAndBothFormatsAgree() throws IOException {
    String lhe = LheText.of(1, file -> file.events.forEach(Collision::conjugate));
    Tables tables = analyse(lhe, TableFormat.CSV);
    assertThat(List.of(tables.cell("delta_b"), tables.cell("delta_l"))).containsOnly("3");
    assertThat(tables.primaries()).containsExactly(12, 13, 14);
    assertThat(analyse(HepMcText.from(lhe), TableFormat.CSV).events()).isEqualTo(tables.events());
  }

  @Test
  void leptonsOfDecaysAreNotPrimary() throws IOException {
    String lhe =
        LheText.of(
            1,
            file -> {
              Collision event = file.events.get(0);
              event.row(8).status = 2;
              event.add(-5, 1, 8, 0, 506);
              event.add(-24, 2, 8, 0, 0);
              event.add(11, 1, 16, 0, 0);
              event.add(-12, 1, 16, 0, 0);
              event.add(22, 1, 1, 0, 0);
              event.row(14).status = 2;
              event.add(-16, 1, 14, 0, 0);
              event.add(211, 1, 14, 0, 0);
            });
    assertThat(analyse(lhe, TableFormat.CSV).primaries()).containsExactly(12, 13, 19);
  }

  @Test
  void followsCopiesButNotRadiationOrDecays() throws IOException {
    Tables tables = analyse(HepMcText.SHOWERED, TableFormat.CSV);
    assertThat(tables.primaries()).containsExactly(11, 13);
    assertThat(List.of(tables.cell("delta_b"), tables.cell("delta_l"))).containsOnly("-1");
    assertThat(tables.cell("number")).isEqualTo("7");
  }

  @Test
  void nothingIsPrimaryWithoutABlnvVertex() throws IOException {
    String conserving = HepMcText.SHOWERED.replace("P 7 -3 -1 ", "P 7 -3 2101 ");
    assertThat(analyse(conserving, TableFormat.CSV).primaries()).isEmpty();
  }

  @Test
  void followsTheBaryonNumberThroughClusters() throws IOException {
    assertThat(analyse(CLUSTERS, TableFormat.CSV).primaries()).containsExactly(4, 19);
  }

  @Property(tries = 200, seed = "1")
  void rapiditiesStayExactNearTheBeam(
      @ForAll @DoubleRange(min = -20, max = 20) double y,
      @ForAll @DoubleRange(min = 0.01, max = 100) double pt,
      @ForAll @DoubleRange(min = 0, max = 200) double mass) {
    double transverse = Math.hypot(pt, mass);
    double pz = transverse * Math.sinh(y);
    Particle particle =
        new Particle(1, 1, 0, 0, 0, 0, pt, 0, pz, transverse * Math.cosh(y), mass, 0, 9);
    assertThat(Rapidity.of(particle)).isCloseTo(y, within(1e-12));
    assertThat(pt * Math.sinh(Rapidity.pseudo(particle.pz(), particle.pt())))
        .isCloseTo(pz, within(1e-12 * Math.abs(pz)));
  }

  @Test
  void aNumberThatRoundsToAWholeOneKeepsItsPoint() throws IOException {
    assertThat(List.of(cell(2 + 1e-12), cell(1000 - 1e-10), cell(2 + 1e-11), cell(-0.0), cell(3e7)))
        .containsExactly("2.0", "1000.0", "2.00000000001", "0.0", "3e+07");
  }

  private static String cell(double value) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new TableWriter(new TableWriter.Frame(TableFormat.CSV, List.of("x")), 1)
        .put(value)
        .text()
        .writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Property(tries = 300, seed = "1")
  void numbersKeepTwelveDigits(
      @ForAll @DoubleRange(min = -10, max = 10) double mantissa,
      @ForAll @IntRange(min = -30, max = 30) int exponent)
      throws IOException {
    double value = mantissa * Math.PI * Math.pow(10, exponent);
    String cell = cell(value);
    assertThat(cell).containsAnyOf(".", "e");
    assertThat(Double.parseDouble(cell)).isCloseTo(value, within(6e-12 * Math.abs(value)));
  }
}
