package org.sphalerite.validation.internal.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.validation.internal.analysis.AnalysedEvent;
import org.sphalerite.validation.internal.graph.HardProcess;

/**
 * A quantity that the report plots. In its texts, {@code _{...}} is a subscript.
 *
 * @param id its name in the saved data, which may never change
 * @param title what is plotted
 * @param symbol its name on the axis
 * @param unit its unit, or empty
 * @param binning its finest bins
 * @param values the bins that it fills in one event
 */
record Observable(
    String id, String title, String symbol, String unit, Binning binning, Values values) {
  private static final String GEV = "GeV";
  private static final long[] NONE = Binning.NO_COUNTS;
  private static final Function<BinnedEvent, Particle[]> FERMIONS = BinnedEvent::fermions;
  private static final Function<BinnedEvent, Particle[]> BOSONS = BinnedEvent::bosons;

  static final Observable BOSON_COUNT =
      number("n_bosons", "Number of γ, Z, W and H", "n_{bosons}", BOSONS);

  /** Of the hard process, so that they are alike before and after a shower. */
  static final List<Observable> OF_HARD_PROCESS =
      List.of(
          new Observable(
              "sqrt_shat",
              "Collision energy",
              "√ŝ",
              GEV,
              Binning.ENERGY,
              hard(Binning.ENERGY, HardProcess::energy)),
          BOSON_COUNT,
          number("n_fermions", "Number of quarks and leptons", "n_{fermions}", FERMIONS),
          flavours("quark_flavours", "Quark flavours", 1, 2, 3, 4, 5, 6, -1, -2, -3, -4, -5, -6),
          flavours(
              "lepton_flavours",
              "Lepton flavours",
              11,
              13,
              15,
              12,
              14,
              16,
              -11,
              -13,
              -15,
              -12,
              -14,
              -16),
          flavours("boson_flavours", "Kinds of boson", 21, 22, 23, 24, -24, 25),
          pt("fermion_pt", "p_{T} of each quark and lepton", FERMIONS),
          pt("boson_pt", "p_{T} of each γ, Z, W and H", BOSONS),
          eta("fermion_eta", "η of each quark and lepton", FERMIONS),
          eta("boson_eta", "η of each γ, Z, W and H", BOSONS),
          fraction("x_max", "Larger momentum fraction", "x_{max}", true),
          fraction("x_min", "Smaller momentum fraction", "x_{min}", false));

  /** Of the final particles, which are hadrons after a shower. */
  static final List<Observable> OF_FINAL_STATE =
      List.of(
          energy("st", "Scalar sum of p_{T}", "S_{T}", event -> event.finalState().st()),
          energy("missing_pt", "Missing p_{T}", "p_{T,miss}", e -> e.finalState().missingPt()),
          count(
              "n_final",
              "Number of final particles",
              "n_{final}",
              e -> e.finalState().all().length),
          count("delta_b", "Change of baryon number", "ΔB", AnalysedEvent::deltaB),
          pt("final_pt", "p_{T} of each final particle", BinnedEvent::finals),
          eta("final_eta", "η of each final particle", BinnedEvent::finals));

  static final List<Observable> OF_PRIMARY_BARYONS =
      primaries("baryon", "baryons", BinnedEvent::primaryBaryons);

  /** Of the particles that the paper's HVANAL marks as coming from a BLNV vertex. */
  static final List<Observable> OF_PRIMARIES =
      Stream.of(
              primaries("lepton", "leptons and neutrinos", BinnedEvent::primaryLeptons),
              OF_PRIMARY_BARYONS)
          .flatMap(List::stream)
          .toList();

  /** Its own sums are those of both charges. {@link Asymmetry} needs each charge's too. */
  static final Observable ASYMMETRY =
      leptonPt("lepton_asymmetry", "Charge asymmetry of the isolated e and μ", 0);

  static final Observable POSITIVE = leptonPt("positive_leptons", "", 1);
  static final Observable NEGATIVE = leptonPt("negative_leptons", "", -1);

  /** Of the jets, leptons and photons that a search would count. */
  static final List<Observable> OF_OBJECTS =
      List.of(
          count("n_objects", "Number of objects", "N", event -> event.objects().count()),
          energy(
              "object_st",
              "S_{T} of the objects and the missing p_{T}",
              "S_{T}",
              e -> e.objects().st()),
          whole(
              "sphericity",
              "Transverse sphericity",
              "S",
              "",
              Binning.FRACTION,
              e -> e.objects().sphericity()),
          count(
              "n_leptons",
              "Number of isolated e and μ",
              "n_{leptons}",
              e -> e.objects().leptonCount()),
          count(
              "lepton_charge",
              "Summed charge of the isolated e and μ",
              "Q_{leptons}",
              e -> e.objects().leptonCharge()),
          energy("ht", "Scalar sum of the jets' p_{T}", "H_{T}", e -> e.objects().ht()),
          spectrum(
              "jet_pt",
              "p_{T} of each jet",
              event -> ParticleBins.ofPt(event.analysed().objects().jetPts())),
          leptonPt("lepton_pt", "p_{T} of each isolated e and μ", 0),
          ASYMMETRY);

  static final List<Observable> PLOTTED =
      Stream.of(OF_HARD_PROCESS, OF_FINAL_STATE, OF_OBJECTS, OF_PRIMARIES)
          .flatMap(List::stream)
          .toList();

  /** All that is summed over a file. */
  static final List<Observable> ALL =
      Stream.concat(PLOTTED.stream(), Stream.of(POSITIVE, NEGATIVE)).toList();

  boolean isAsymmetry() {
    return equals(ASYMMETRY);
  }

  /** Gives the finest bins that an event fills, in rising order, each followed by its count. */
  interface Values {
    long[] of(BinnedEvent event);
  }

  private static Observable count(
      String id, String title, String symbol, ToDoubleFunction<AnalysedEvent> value) {
    return whole(id, title, symbol, "", Binning.COUNT, value);
  }

  private static Observable energy(
      String id, String title, String symbol, ToDoubleFunction<AnalysedEvent> value) {
    return whole(id, title, symbol, GEV, Binning.ENERGY, value);
  }

  private static Observable whole(
      String id,
      String title,
      String symbol,
      String unit,
      Binning binning,
      ToDoubleFunction<AnalysedEvent> value) {
    Values values =
        event ->
            event.finals().length == 0
                ? NONE
                : binning.count(value.applyAsDouble(event.analysed()));
    return new Observable(id, title, symbol, unit, binning, values);
  }

  private static Observable number(
      String id, String title, String symbol, Function<BinnedEvent, Particle[]> kind) {
    Values values =
        event ->
            event.analysed().hardProcess() == null
                ? NONE
                : Binning.COUNT.count(kind.apply(event).length);
    return new Observable(id, title, symbol, "", Binning.COUNT, values);
  }

  private static Observable flavours(String id, String title, Integer... codes) {
    ParticleBins.Flavours bins = new ParticleBins.Flavours(List.of(codes));
    Values values = event -> bins.count(event.outgoing());
    return new Observable(id, title, "particle", "", Binning.flavours(codes), values);
  }

  private static Observable pt(String id, String title, Function<BinnedEvent, Particle[]> kind) {
    return spectrum(id, title, event -> ParticleBins.ofPt(kind.apply(event)));
  }

  private static Observable spectrum(String id, String title, Values values) {
    return new Observable(id, title, "p_{T}", GEV, Binning.MOMENTUM, values);
  }

  private static Observable leptonPt(String id, String title, int charge) {
    return spectrum(
        id, title, event -> ParticleBins.ofPt(event.analysed().objects().leptonPts(charge)));
  }

  /** Returns the number, pT and η of one kind. An event that cannot tell fills no bin. */
  private static List<Observable> primaries(
      String name, String words, Function<BinnedEvent, Particle @Nullable []> kind) {
    Values number =
        event -> {
          Particle[] found = kind.apply(event);
          return found == null ? NONE : Binning.COUNT.count(found.length);
        };
    Function<BinnedEvent, Particle[]> known =
        event -> Objects.requireNonNullElse(kind.apply(event), new Particle[0]);
    return List.of(
        new Observable(
            "n_primary_" + name + "s",
            "Number of primary " + words,
            "n_{" + name + "s}",
            "",
            Binning.COUNT,
            number),
        pt("primary_" + name + "_pt", "p_{T} of the primary " + words, known),
        eta("primary_" + name + "_eta", "η of the primary " + words, known));
  }

  private static Observable eta(String id, String title, Function<BinnedEvent, Particle[]> kind) {
    Values values = event -> ParticleBins.ofEta(kind.apply(event));
    return new Observable(id, title, "η", "", Binning.RAPIDITY, values);
  }

  /** The light-cone fractions: unlike a parton's energy, they do not depend on its recoil. */
  private static Observable fraction(String id, String title, String symbol, boolean larger) {
    Values values =
        event -> {
          RunInfo run = event.run();
          HardProcess hard = event.analysed().hardProcess();
          if (hard == null || run.beams().size() != 2 || hard.incoming().size() != 2) {
            return NONE;
          }
          FourMomentum sum = hard.graph().momentum(hard.incoming());
          double x1 = (sum.energy() + sum.pz()) / (2 * run.beams().get(0).energy());
          double x2 = (sum.energy() - sum.pz()) / (2 * run.beams().get(1).energy());
          return Binning.FRACTION.count(larger ? Math.max(x1, x2) : Math.min(x1, x2));
        };
    return new Observable(id, title, symbol, "", Binning.FRACTION, values);
  }

  private static Values hard(Binning binning, ToDoubleFunction<HardProcess> value) {
    return event -> {
      HardProcess hard = event.analysed().hardProcess();
      return hard == null ? NONE : binning.count(value.applyAsDouble(hard));
    };
  }
}
