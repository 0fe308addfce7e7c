package org.sphalerite.generator.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Amplitude;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.Incoming;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.model.SigmaShape;
import org.sphalerite.generator.internal.pdf.BuiltInSet;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Spelling;
import org.sphalerite.support.text.Units;

/** Every setting, in the order of a card. Flags, cards, headers and the docs all come from here. */
public final class Keys {

  /** The version of this release. */
  public static final String RELEASE =
      ResourceBundle.getBundle(Keys.class.getPackageName() + ".version", Locale.ROOT)
          .getString("version");

  private static final long MAX_EVENTS = 1_000_000_000_000_000L;
  private static final Map<String, Key<?>> ALL = new LinkedHashMap<>();

  public static final Key<Reaction> PROCESS =
      original(
          "process",
          Reaction.notation(),
          "blnv",
          "blnv, multi-w or mixed, or a HERBVI code from 7000 to 7299.");
  public static final Key<Double> BLNV_FRACTION =
      original(
          "blnv-fraction",
          Notation.fraction(),
          "0.5",
          "The share of BLNV events in the mixed process.");
  public static final Key<Double> POSITIVE_FRACTION =
      original(
          "positive-fraction",
          Notation.fraction(),
          "0",
          "The share of BLNV events in which B and L rise by 3 instead of falling.");
  public static final Key<Choice<Incoming>> INCOMING =
      original(
          "incoming",
          Choice.incoming(),
          "valence",
          "The colliding partons: valence (u and d), quarks (five flavours), all (with antiquarks), or one pair of PDG codes such as 2:-1.");
  public static final Key<Model.Absorption> ABSORPTION =
      add(
          "absorption",
          Notation.oneOf("WHEN", Model.Absorption.values()),
          "always",
          "When the vertex absorbs an incoming parton: always, matching (BaryoGEN's rule) or never.");
  public static final Key<Boolean> SPECTATORS =
      original(
          "spectators",
          Notation.onOff(),
          "off",
          "How a card records absorption = never. It is not a flag.");
  public static final Key<Double> ENERGY =
      original(
          "energy", Notation.energy(), "40000 GeV", "The proton-proton centre-of-mass energy.");
  public static final Key<Optional<Double>> THRESHOLD =
      original(
          "threshold",
          Notation.energy().or("auto"),
          "auto",
          "The lowest parton energy; auto is sqrt(0.24) times the collider's.");
  public static final Key<Optional<Double>> MAX_ENERGY =
      original(
          "max-energy",
          Notation.energy().or("auto"),
          "auto",
          "The highest parton energy; auto is the collider's if a threshold is given, and else sqrt(0.8) times it.");
  public static final Key<Choice<DoubleFunction<Model.Sigma0>>> SIGMA0 =
      original(
          "sigma0",
          Choice.sigma0(),
          "1000 pb",
          "The parton cross section at threshold, or a normalisation: cms-2018 (the published one) or left-handed (about twice that).");
  public static final Key<Double> PREFACTOR =
      original(
          "prefactor",
          Notation.positive(),
          "1",
          "The factor p on the normalisations cms-2018 and left-handed.");
  public static final Key<Choice<SigmaShape>> SIGMA_SHAPE =
      original(
          "sigma-shape",
          Choice.shape(),
          "flat",
          "The parton cross section above threshold: flat, inverse-s, unitarity, table:FILE or class:NAME.");
  public static final Key<Choice<BosonCount>> BOSONS =
      original(
          "bosons",
          Choice.bosons(),
          "30",
          "The number of gauge bosons: from 0 to "
              + BosonCount.MAX
              + ", leading-order, poisson:MEAN, gaussian:MEAN,VARIANCE, table:FILE or class:NAME.");
  public static final Key<Optional<Double>> FREEZE_BOSONS =
      add(
          "freeze-bosons-above",
          Notation.energy().or("none"),
          "none",
          "The parton energy above which the distribution of the number of bosons stops changing.");
  public static final Key<Model.BosonRule> BOSON_RULE =
      add(
          "boson-rule",
          Notation.oneOf("RULE", Model.BosonRule.values()),
          "paper",
          "How the kinds of bosons are chosen: paper, as HERBVI's paper says, or program, as HERBVI did.");
  public static final Key<Boolean> HIGGS =
      original("higgs", Notation.onOff(), "on", "Make Higgs bosons.");
  public static final Key<Double> HIGGS_RATIO =
      original(
          "higgs-ratio",
          Notation.fraction(),
          "0.0625",
          "The mean number of Higgs bosons per gauge boson; under boson-rule = program, the chance of each further pair.");
  public static final Key<Double> SIN2_THETA_W =
      original(
          "sin2-theta-w",
          Notation.fraction(),
          "0.231",
          "The share of photons among the neutral gauge bosons.");
  public static final Key<Boolean> CKM =
      original(
          "ckm",
          Notation.onOff(),
          "on",
          "Project the down-type quarks of a BLNV vertex through the CKM matrix.");
  public static final Key<List<Double>> CKM_MATRIX =
      original(
          "ckm-matrix",
          ckmMatrix(),
          "0.97435 0.225 0.00369 0.22486 0.97349 0.04182 0.00857 0.0411 0.999118",
          "The nine CKM magnitudes, row by row: ud us ub cd cs cb td ts tb.");

  public static final Key<Model.PhaseSpace> PHASE_SPACE =
      add(
          "phase-space",
          Notation.oneOf("HOW", Model.PhaseSpace.values()),
          "flat",
          "How momenta are drawn: flat, or baryogen, as that program does, which is not flat.");
  public static final Key<Boolean> DECAY_TOPS =
      original(
          "decay-tops",
          Notation.onOff(),
          "on",
          "Decay the top quarks here, with their spin, which Pythia would ignore.");

  /** The masses by PDG code. Neutrinos and the photon have none. */
  public static final Map<Integer, Key<Double>> MASSES = masses();

  public static final Key<PdfName> PDF =
      original(
          "pdf",
          PdfName.notation(),
          BuiltInSet.CT14QED.setName(),
          "The parton densities: an LHAPDF6 set's name, id or folder, or one .dat file. NNPDF31_lo_as_0130 and CT10 are built in too.");
  public static final Key<Long> PDF_MEMBER =
      original("pdf-member", Notation.whole(0, 9999), "0", "The member of that set.");
  public static final Key<Optional<Double>> SCALE =
      original(
          "scale",
          Notation.energy().or("auto"),
          "auto",
          "The scale of the parton densities and of the shower's start; auto is the parton energy.");
  public static final Key<Double> SCALE_FACTOR =
      original("scale-factor", Notation.positive(), "1", "A factor on that scale.");
  public static final Key<Boolean> FREEZE_SCALE =
      original(
          "freeze-scale",
          Notation.onOff(),
          "off",
          "Where the scale is beyond a grid of parton densities, use the grid's edge instead of refusing.");
  public static final Key<Boolean> SCALE_WEIGHTS =
      original(
          "scale-weights", Notation.onOff(), "off", "Add weights for twice and half the scale.");
  public static final Key<List<PdfName>> PDF_WEIGHTS =
      original(
          "pdf-weights",
          PdfName.listNotation(),
          "none",
          "Add weights for other parton densities, with commas between: members (those of the main set), SET (all of its members) or SET:N (one).");
  public static final Key<Model.WeightNames> WEIGHT_NAMES =
      add(
          "weight-names",
          Notation.oneOf("STYLE", Model.WeightNames.values()),
          "sphalerite",
          "How weights are named: sphalerite, or madgraph for numeric ids and nine scale weights, in which muR changes nothing.");
  public static final Key<Boolean> WEIGHTED =
      original(
          "weighted",
          Notation.onOff(),
          "off",
          "Keep the phase-space weights, and write weights in pb.");
  public static final Key<Choice<Amplitude>> MATRIX_ELEMENT =
      original(
          "matrix-element",
          Choice.matrixElement(),
          "constant",
          "constant; leading-order, the instanton's, which shapes the momenta and the bosons' spins; or class:NAME for a user's, which weights the events.");
  public static final Key<Boolean> BOSON_SPINS =
      add(
          "boson-spins",
          Notation.onOff(),
          "on",
          "With the leading-order matrix element, give the bosons their helicities, and decay each W and Z here, since a shower would ignore its spin.");
  public static final Key<Boolean> UNWEIGHT =
      original(
          "unweight", Notation.onOff(), "off", "Unweight the events of a user's matrix element.");
  public static final Key<Optional<Double>> MATRIX_ELEMENT_MAX =
      original(
          "matrix-element-max",
          Notation.positive().or("auto"),
          "auto",
          "The largest value of the matrix element, for unweighting; auto is twice the largest in some trial events. A run that exceeds it fails.");
  public static final Key<Optional<Long>> DIGITS =
      add(
          Card.DIGITS,
          Notation.whole(6, 17).or("auto"),
          "auto",
          "The significant digits in event files; auto is 11.");
  public static final Key<Optional<Long>> COMPRESSION_LEVEL =
      add(
          Card.COMPRESSION_LEVEL,
          Notation.whole(1, 9).or("auto"),
          "auto",
          "How hard event files are compressed, from 1 (fastest) to 9 (smallest).");
  public static final Key<String> VERSION =
      original(
          "version",
          Notation.of("VERSION", Keys::version, text -> text),
          RELEASE,
          "The release that wrote a card. It is not a flag.");
  public static final Key<Optional<Long>> SEED =
      original(
          "seed",
          Notation.whole(Long.MIN_VALUE, Long.MAX_VALUE).or("auto"),
          "auto",
          "The random seed; auto picks one, which is printed and recorded.");
  public static final Key<Long> FIRST_EVENT =
      original(
          "first-event",
          Notation.whole(0, MAX_EVENTS),
          "0",
          "The number of the sample's first event, to extend an earlier sample of the same seed.");
  public static final Key<Long> EVENTS =
      original(
          "events",
          Notation.whole(0, MAX_EVENTS),
          "1000",
          "The number of events in the whole sample.");
  public static final Key<Shard> SHARD =
      original(
          "shard",
          Notation.shard(),
          "0/1",
          "Write only slice I of N of the sample, counted from 0.");

  private Keys() {}

  /** Returns every setting, in the order of a card. */
  public static List<Key<?>> all() {
    return List.copyOf(ALL.values());
  }

  /** Returns the setting of a name, in any letter case. */
  public static Key<?> named(String name) {
    Key<?> key = ALL.get(Notation.word(name));
    if (Notation.word(name).equals("preset")) {
      throw new SettingsException(
          "a preset only gives other settings their values; ask for one of those");
    } else if (key == null) {
      throw new SettingsException(unknown(name, List.copyOf(ALL.keySet())));
    }
    return key;
  }

  /** Returns the complaint about a name that is not among some known ones. */
  static String unknown(String name, List<String> known) {
    String nearest = Spelling.nearest(Notation.word(name), known);
    return "unknown setting " + Units.quote(name) + "; did you mean '" + nearest + "'?";
  }

  /**
   * Adds a setting that an event file records only when it differs from its default. Its default
   * must give the events of earlier releases, whose files then keep merging with new ones.
   */
  private static <T> Key<T> add(
      String name, Notation<T> notation, String defaultText, String description) {
    return listed(new Key<>(name, notation, defaultText, description, false));
  }

  /**
   * Adds a setting that every event file records. CardMigration supplies it if a release did not.
   */
  private static <T> Key<T> original(
      String name, Notation<T> notation, String defaultText, String description) {
    return listed(new Key<>(name, notation, defaultText, description, true));
  }

  private static <T> Key<T> listed(Key<T> key) {
    ALL.put(key.name(), key);
    return key;
  }

  private static Map<Integer, Key<Double>> masses() {
    Map<Integer, Key<Double>> masses = new LinkedHashMap<>();
    masses.put(
        Pdg.W, original("mass-w", Notation.energy(), "80.377 GeV", "The mass of the W boson."));
    masses.put(23, mass("z", "91.1876", "Z boson"));
    masses.put(25, mass("h", "125", "Higgs boson"));
    masses.put(6, mass("t", "172.5", "top quark"));
    masses.put(5, mass("b", "4.8", "outgoing bottom quark"));
    masses.put(4, mass("c", "1.5", "outgoing charm quark"));
    masses.put(3, mass("s", "0.5", "outgoing strange quark"));
    masses.put(2, mass("u", "0.33", "outgoing up quark"));
    masses.put(1, mass("d", "0.33", "outgoing down quark"));
    masses.put(11, mass("e", "0.00051099895", "electron"));
    masses.put(13, mass("mu", "0.1056583755", "muon"));
    masses.put(15, mass("tau", "1.77686", "tau lepton"));
    return Collections.unmodifiableMap(masses);
  }

  private static Key<Double> mass(String symbol, String gev, String particle) {
    return original(
        "mass-" + symbol, Notation.mass(), gev + " GeV", "The mass of the " + particle + ".");
  }

  private static String version(String text) {
    if (!text.matches("\\d[\\w.-]{0,30}")) {
      throw new SettingsException(Units.quote(text) + " is not a version such as " + RELEASE);
    }
    return text;
  }

  private static Notation<List<Double>> ckmMatrix() {
    return Notation.of(
        "V,V,...",
        Keys::parseCkm,
        values -> values.stream().map(Numbers::shortest).collect(Collectors.joining(" ")));
  }

  private static List<Double> parseCkm(String text) {
    List<String> cells = List.of(text.split("[\\s,;]+"));
    if (cells.size() != 9) {
      throw new SettingsException(
          "nine magnitudes with decimal points are needed, not " + cells.size());
    }
    List<Double> values = cells.stream().map(cell -> Math.abs(Numbers.plain(cell))).toList();
    for (int row = 0; row < 3; row++) {
      double norm = values.subList(3 * row, 3 * row + 3).stream().mapToDouble(v -> v * v).sum();
      // Measured rows miss 1 by far less, and rows of squares miss it by about 0.1.
      if (Math.abs(norm - 1) > 0.05) {
        throw new SettingsException(
            "the squares of row "
                + (row + 1)
                + " add up to "
                + Decimal.brief(norm, 4)
                + ", not 1; give magnitudes, not their squares");
      }
    }
    return values;
  }
}
