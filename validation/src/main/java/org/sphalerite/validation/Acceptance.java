package org.sphalerite.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.validation.internal.detector.Delphes;
import org.sphalerite.validation.internal.detector.DelphesCard;
import org.sphalerite.validation.internal.limits.AcceptanceData;
import org.sphalerite.validation.internal.limits.AcceptanceText;
import org.sphalerite.validation.internal.limits.CountedFile;
import org.sphalerite.validation.internal.limits.FileCount;
import org.sphalerite.validation.internal.limits.LimitRequest;
import org.sphalerite.validation.internal.limits.RegionFile;
import org.sphalerite.validation.internal.limits.RegionLimit;
import org.sphalerite.validation.internal.limits.RegionList;
import org.sphalerite.validation.internal.limits.Selection;
import org.sphalerite.validation.internal.limits.SelectionNotes;
import org.sphalerite.validation.internal.weights.StatedRules;

/**
 * The share of each file's events that a search would keep, with no detector or with Delphes, on a
 * grid of cuts on the number of objects N and on their S_T, and the upper limits that follow. It is
 * the {@code acceptance} command's work, which docs/limits.md describes. Immutable.
 *
 * <pre>{@code
 * Acceptance result =
 *     Acceptance.builder()
 *         .add(Input.of(Path.of("showered.hepmc.gz")))
 *         .minObjects(List.of(8))
 *         .minSt(List.of(6000.0))
 *         .read();
 * double share = result.tables().get(0).regions().get(0).acceptance();
 * }</pre>
 */
public final class Acceptance {
  /** The group name of the ranges from {@link Builder#energyScale}. */
  public static final String ENERGY_SCALE = Selection.ENERGY_SCALE;

  private final Selection selection;
  private final List<CountedFile> files;

  Acceptance(Selection selection, List<CountedFile> files) {
    this.selection = selection;
    this.files = files;
  }

  /** Returns a builder with no file yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns each file's acceptances, warnings and caveats, in the order of the files. */
  public List<AcceptanceTable> tables() {
    return files.stream().map(CountedFile::table).toList();
  }

  /**
   * Returns sentences that belong with the numbers of every file: what a search's cuts rest on, and
   * what a limit leaves out. The text and the JSON hold them, and the CSV does not.
   */
  public List<String> notes() {
    return SelectionNotes.of(selection);
  }

  /** Returns the detector's name for people, if the objects came from one. */
  public Optional<String> detector() {
    return selection.detector().map(Delphes::name);
  }

  /** Returns the tables for people, without most warnings. The layout may change. */
  public String text() {
    return AcceptanceText.of(selection, files);
  }

  /** Returns CSV with a row for each signal region of each file. Columns may only be added. */
  public String csv() {
    return AcceptanceData.csv(selection, files);
  }

  /**
   * Returns the cuts, the tables, and their warnings and caveats as JSON. Keys may only be added.
   */
  public String json() {
    return AcceptanceData.json(selection, files);
  }

  /** Collects the files and the cuts. {@link #read} checks the values. */
  public static final class Builder {
    private static final List<Integer> OBJECTS = List.of(3, 5, 7, 9, 11);
    private static final List<Double> THRESHOLDS = List.of(2e3, 3e3, 4e3, 5e3, 6e3, 7e3, 8e3, 9e3);

    private final List<Input> inputs = new ArrayList<>();
    private final Map<Integer, Input> hardInputs = new HashMap<>();
    private final Map<String, String> rules = new LinkedHashMap<>();
    private final List<RegionFile> regionFiles = new ArrayList<>();

    /** A scan asks one builder for the same limits at each point. */
    private final Map<Counts, EventLimit> solved = new ConcurrentHashMap<>();

    private Optional<Counts> experiment = Optional.empty();
    private Optional<Search> search = Optional.empty();
    private @Nullable ObjectCuts cuts;
    private @Nullable List<Integer> minObjects;
    private @Nullable List<Double> minSt;
    private OptionalDouble minSphericity = OptionalDouble.empty();
    private OptionalDouble limitEvents = OptionalDouble.empty();
    private OptionalDouble energyScale = OptionalDouble.empty();
    private double luminosity = Double.NaN;
    private @Nullable Sigma crossSection;
    private @Nullable DelphesCard card;
    private Optional<Path> delphesFolder = Optional.empty();
    private OptionalLong seed = OptionalLong.empty();

    private Builder() {}

    /**
     * Supplies σ and its error, in pb, for the one file to read. That file must state none, or one
     * that its weights contradict, which is refused otherwise.
     *
     * @throws UsageException unless the first is positive, and the second not negative
     */
    public Builder crossSection(double value, double error) {
      crossSection = Restatement.given(value, error);
      return this;
    }

    /** Adds a file, which gets a table of its own. */
    public Builder add(Input input) {
      inputs.add(input);
      return this;
    }

    /**
     * Adds a file that another program, such as Herwig, showered from an LHE file. Each of its
     * events must hold the hard process of one event there. The cross section, the weights and the
     * prefactor are then those of the LHE file, and {@link #read} throws an IOException if the two
     * do not fit.
     */
    public Builder add(Input showered, Input lhe) {
      hardInputs.put(inputs.size(), lhe);
      return add(showered);
    }

    /**
     * Takes a search's objects, its sphericity cut and its one region as the defaults. {@link
     * #cuts}, {@link #minObjects}, {@link #minSt}, {@link #minSphericity} and {@link #regions} each
     * override their own part, in any order. The luminosity is not set.
     */
    public Builder search(Search value) {
      search = Optional.of(value);
      return this;
    }

    /** Sets what counts as an object. By default that is {@link ObjectCuts#CMS}. */
    public Builder cuts(ObjectCuts value) {
      cuts = value;
      return this;
    }

    /**
     * Takes the objects from the detector simulation Delphes, which must be installed. The card is
     * read now, with the files that it sources. It decides the isolation, so the cuts must not set
     * that. It decides the jets' radius too, unless there is a {@link #search} or the cuts set one.
     * The other cuts apply to what the card keeps. Such a request gives no {@link #counter}.
     *
     * @throws UsageException if the card cannot be read
     */
    public Builder delphes(Path detectorCard) {
      card = new DelphesCard(detectorCard);
      return this;
    }

    /**
     * Does as {@link #delphes(Path)}, and looks for DelphesHepMC3 in a folder, not on the PATH.
     *
     * @throws UsageException if the card cannot be read
     */
    public Builder delphes(Path detectorCard, Path programs) {
      delphesFolder = Optional.of(programs);
      return delphes(detectorCard);
    }

    /**
     * Sets the seed of the detector's random numbers, which is 1 by default. The same events and
     * seed give the same result on any number of threads. A scan uses each point's own seed.
     */
    public Builder seed(long value) {
      seed = OptionalLong.of(value);
      return this;
    }

    /**
     * Sets the least numbers N of jets, leptons and photons, each 0 or more. By default they are 3,
     * 5, 7, 9 and 11.
     */
    public Builder minObjects(List<Integer> counts) {
      minObjects = List.copyOf(counts);
      return this;
    }

    /** Sets the values, in GeV, that S_T must exceed. By default they are 2, 3, … 9 TeV. */
    public Builder minSt(List<Double> gev) {
      minSt = List.copyOf(gev);
      return this;
    }

    /**
     * Sets the transverse sphericity, at least 0 and below 1, that must be exceeded in every
     * region. The default, 0, is no cut.
     */
    public Builder minSphericity(double value) {
      minSphericity = OptionalDouble.of(value);
      return this;
    }

    /** Asks for the yields σ × A × L at an integrated luminosity L above 0, in fb⁻¹. */
    public Builder luminosity(double perFemtobarn) {
      luminosity = perFemtobarn;
      return this;
    }

    /**
     * Asks for a {@link Limit} in every region, from a search's upper limit on the number of signal
     * events, above 0. That is 3, at 95% confidence, if it saw no event. It needs the {@link
     * #luminosity}, and does not go with {@link #regions}.
     */
    public Builder limitEvents(double events) {
      limitEvents = OptionalDouble.of(events);
      return this;
    }

    /**
     * Asks for a {@link Limit} in every region, from a background and, unless this is a projection,
     * an observed count. It needs the {@link #luminosity}, and goes with neither {@link #regions}
     * nor {@link #limitEvents}.
     */
    public Builder counts(Counts value) {
      experiment = Optional.of(value);
      return this;
    }

    /**
     * Reads a table of regions, as typed or as HEPData's CSV. It has their observed and expected
     * limits on σ × A, or the {@link Counts} in the columns "background", "background error" and,
     * if there are data, "observed events". Its regions replace the grid, and each gets a {@link
     * Limit}. The best expected one is {@linkplain AcceptanceTable#chosen chosen}. A further call
     * adds a further table. One value of {@link #minObjects} serves a table that names no N.
     *
     * @throws UsageException with the file and the line, if it cannot be read or understood
     */
    public Builder regions(Path file) {
      regionFiles.add(new RegionFile(file));
      return this;
    }

    /**
     * Asks for the range {@link #ENERGY_SCALE}, from moving all objects' energies and the missing
     * pT down and up by a share, at least 0 and below 1, such as 0.02. The cuts stay, so objects
     * cross the one on pT, and N changes too.
     */
    public Builder energyScale(double share) {
      energyScale = OptionalDouble.of(share);
      return this;
    }

    /**
     * Says how some weights make an uncertainty, in place of what the file says. Part of a set of
     * weights gives none under any rule.
     *
     * @param group a group's name, or a pattern for names of weights or groups, with * for any text
     * @param rule "envelope", "replicas", "hessian" or "symmhessian"; "+as" adds the last two
     *     members as a variation of α_s, and "hessian 90%" states a confidence level
     */
    public Builder combine(String group, String rule) {
      rules.put(group, rule);
      return this;
    }

    /**
     * Reads each file to its end, on its input's threads.
     *
     * @throws UsageException if no file was added, a rule is unknown, or a value is out of range
     * @throws IOException if a file cannot be read to its end, or Delphes is missing or fails
     */
    public Acceptance read() throws IOException {
      if (inputs.isEmpty()) {
        throw new UsageException("an acceptance needs at least one file");
      }
      if (crossSection != null && inputs.size() > 1) {
        throw new UsageException("--cross-section is that of one file; give each its own run");
      }
      Selection selection = selection();
      StatedRules stated = new StatedRules(rules);
      List<CountedFile> files = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        FileCount count =
            new FileCount(inputs.get(i), selection, stated, seed.orElse(1), crossSection);
        Input lhe = hardInputs.get(i);
        files.add(lhe == null ? count.alone() : count.with(lhe));
      }
      return new Acceptance(selection, files);
    }

    /**
     * Starts to count a sample whose events are in memory. Added files play no part, and later
     * calls to this builder do not change the counter.
     *
     * @param name what the table and its warnings call the sample
     * @param run gives the sample's cross section, its weights and the particles that it declares
     * @throws UsageException if a rule is unknown, or a value is out of range
     */
    public AcceptanceCounter counter(String name, RunInfo run) {
      if (card != null) {
        throw new UsageException("a counter has no detector; give Delphes a file of the events");
      }
      return new AcceptanceCounter(name, run, selection(), new StatedRules(rules));
    }

    /**
     * Returns a text that is the same for two builders only if they ask for the same numbers, files
     * aside. Keep it with saved results. It may differ between releases.
     *
     * @throws UsageException if a rule is unknown, or a value is out of range
     */
    public String fingerprint() {
      return selection().fingerprint() + " " + new StatedRules(rules);
    }

    StatedRules rules() {
      return new StatedRules(rules);
    }

    Selection selection() {
      List<Integer> counts = search.map(each -> List.of(each.minObjects())).orElse(OBJECTS);
      List<Double> thresholds = search.map(each -> List.of(each.minSt())).orElse(THRESHOLDS);
      RegionList listed = RegionList.NONE;
      if (regionFiles.isEmpty()) {
        counts = minObjects == null ? counts : minObjects;
        thresholds = minSt == null ? thresholds : minSt;
      } else if (minSt != null) {
        throw new UsageException("--regions gives each region's S_T, so leave out --min-st");
      } else {
        listed =
            RegionList.of(
                regionFiles, minObjects == null ? List.of() : minObjects, luminosity, this::solve);
        counts = listed.regions().stream().map(RegionLimit::minObjects).toList();
        thresholds = listed.regions().stream().map(RegionLimit::minSt).toList();
      }
      ObjectCuts objects = cuts == null ? search.map(Search::cuts).orElse(ObjectCuts.CMS) : cuts;
      return new Selection(
          objects,
          detector(objects),
          counts,
          thresholds,
          minSphericity.orElse(search.map(Search::minSphericity).orElse(0.0)),
          luminosity,
          search,
          energyScale,
          new LimitRequest(limitEvents, experiment.map(this::solve), listed));
    }

    private Optional<Delphes> detector(ObjectCuts objects) {
      if (card == null) {
        if (seed.isPresent()) {
          throw new UsageException("--seed needs --delphes: with no detector, nothing is random");
        }
        return Optional.empty();
      }
      if (objects.choosesIsolation()) {
        throw new UsageException(
            "with --delphes the card decides the isolation, so leave out --isolation and"
                + " --isolation-radius; the card's modules of the class Isolation have PTRatioMax"
                + " and DeltaRMax");
      }
      OptionalDouble radius =
          search.isPresent() || objects.choosesJetRadius()
              ? OptionalDouble.of(objects.jetRadius())
              : OptionalDouble.empty();
      return Optional.of(new Delphes(card, radius, seed.orElse(1), delphesFolder));
    }

    private EventLimit solve(Counts counts) {
      return solved.computeIfAbsent(counts, Counts::limit);
    }
  }
}
