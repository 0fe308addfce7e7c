package org.sphalerite.validation.internal.limits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.CrossSectionConflict;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.support.stats.WeightAccumulator;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.internal.analysis.FileWarnings;
import org.sphalerite.validation.internal.objects.Candidates;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.ParticleSource;
import org.sphalerite.validation.internal.objects.SearchObjects;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.weights.StatedRules;
import org.sphalerite.validation.internal.weights.Uncertainties;
import org.sphalerite.validation.internal.weights.WeightGroup;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/** The sums of a grid that has a row for each cut on N, and a column for each on S_T. */
public final class RegionTally {
  private final Selection selection;
  private final ParticleSource source;
  private final SampleStatistics statistics;
  private final Uncertainties uncertainties;
  private final int width;
  private final WeightAccumulator[] regions;

  private final double[] factors;

  /**
   * The further weights of the events that pass a region's cuts, but none tighter. The nominal
   * weights of those that do so with their energies moved come after these.
   */
  private final double[][] varied;

  private Optional<Sigma> given = Optional.empty();
  private DoubtfulParticles doubts = DoubtfulParticles.NONE;
  private boolean lesHouches;

  /** Whether the events that are counted are the hard ones of another program's showered events. */
  private boolean showeredElsewhere;

  public RegionTally(RunInfo run, Selection selection, StatedRules rules) {
    this.selection = selection;
    source =
        new ParticleSource(
            new ParticleTable(run.slha()), selection.cuts(), selection.leastPt(), this::add);
    statistics = new SampleStatistics(run);
    uncertainties = new Uncertainties(run, rules);
    width = selection.minSt().size();
    regions = new WeightAccumulator[selection.minObjects().size() * width];
    Arrays.setAll(regions, place -> new WeightAccumulator());
    factors = selection.energyFactors();
    varied = new double[regions.length][uncertainties.size() + factors.length - 1];
  }

  /**
   * An event with the place of the tightest region that it passes, or −1, under each factor on the
   * energies.
   */
  public static final class Judged {
    private final Event event;
    private final int[] tightest;
    private final DoubtfulParticles doubts;

    private Judged(Event event, int[] tightest, DoubtfulParticles doubts) {
      this.event = event;
      this.tightest = tightest;
      this.doubts = doubts;
    }
  }

  /** Does the work on an event, and changes nothing. */
  public Judged judge(Event event) {
    return judge(event, source.work(event).candidates());
  }

  /** Applies the cuts to the candidates of an event, whose particles do not matter. */
  public Judged judge(Event event, Candidates candidates) {
    int[] tightest = new int[factors.length];
    for (int i = 0; i < factors.length; i++) {
      SearchObjects objects = candidates.select(selection.cuts(), factors[i]);
      int rows = selection.objectCutsPassed(objects);
      int columns = selection.stCutsPassed(objects);
      tightest[i] = rows > 0 && columns > 0 ? (rows - 1) * width + columns - 1 : -1;
    }
    return new Judged(event, tightest, candidates.doubts());
  }

  /** Judges and counts the next event. */
  public void add(Event event, Candidates candidates) {
    add(judge(event, candidates));
  }

  /** Counts the next event. */
  public void add(Judged judged) {
    Event event = judged.event;
    statistics.add(event);
    lesHouches = event.convention() == Event.Convention.LES_HOUCHES;
    doubts = doubts.and(judged.doubts);
    int tightest = judged.tightest[0];
    for (int place = 0; place < regions.length; place++) {
      regions[place].add(event.weight());
      if (place <= tightest && place % width <= tightest % width) {
        regions[place].select(event.weight());
      }
      if (event.endsGroup()) {
        regions[place].endEntry();
      }
    }
    double[] weights = uncertainties.weights(event);
    uncertainties.add(event.weight(), weights);
    if (tightest >= 0) {
      addTo(varied[tightest], weights);
    }
    for (int i = 1; i < factors.length; i++) {
      if (judged.tightest[i] >= 0) {
        varied[judged.tightest[i]][uncertainties.size() + i - 1] += event.weight();
      }
    }
  }

  /**
   * Takes the σ that the user has given for the counted events, if any.
   *
   * @throws EventFileException if their own is in doubt, and none is given
   */
  void settle(@Nullable Sigma sigma, String file) throws EventFileException {
    CrossSectionConflict.requireSettled(statistics, sigma != null, file);
    given = Optional.ofNullable(sigma);
  }

  private Optional<Sigma> crossSection() {
    return given.or(statistics::crossSection);
  }

  private static void addTo(double[] sums, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      sums[i] += weights[i];
    }
  }

  /** Returns the result for a file that has been read to its end. */
  public CountedFile finish(EventReader reader) {
    // Whether events that share a number are groups decides the errors.
    List<String> flaws =
        reader.warnings().stream()
            .filter(warning -> warning.kind() == Warning.Kind.REPEATED_NUMBERS)
            .map(Warning::message)
            .toList();
    return finish(reader.name(), reader.runInfo(), reader.caveats(), reader.truncation(), flaws);
  }

  /**
   * Returns the result for another shower's file, whose hard events were counted with its
   * candidates.
   *
   * @throws IOException if the two files do not fit
   */
  public CountedFile finish(EventReader showered, HardEventMatcher matcher) throws IOException {
    showeredElsewhere = true;
    List<Warning> caveats = matcher.finish();
    return finish(
        showered.name(), matcher.hard().runInfo(), caveats, showered.truncation(), List.of());
  }

  /** Returns the result for events that were in no file, given the header that one would have. */
  public CountedFile finish(String name, RunInfo run) {
    Ledger ledger = Ledger.orDamaged(run, name);
    long events = ledger.hasOwnCards() ? statistics.events() : statistics.independentEvents();
    return finish(name, run, ledger.caveats(events), Optional.empty(), List.of());
  }

  private CountedFile finish(
      String name,
      RunInfo run,
      List<Warning> caveats,
      Optional<String> truncation,
      List<String> flaws) {
    // Each region takes in the tighter ones: first along S_T, then along N.
    for (int place = varied.length - 1; place > 0; place--) {
      if (place % width > 0) {
        addTo(varied[place - 1], varied[place]);
      }
    }
    for (int place = varied.length - 1; place >= width; place--) {
      addTo(varied[place - width], varied[place]);
    }
    List<WeightGroup> groups = uncertainties.groups();
    Ledger ledger = Ledger.orDamaged(run, name);
    boolean unshowered =
        doubts.hasPartons()
            && (lesHouches || !ledger.cards().isEmpty())
            && !showeredElsewhere
            && ledger.showerSettings().isEmpty();
    SampleDoubts against = new SampleDoubts(run, caveats, doubts, unshowered);
    SampleLimits limits = new SampleLimits(selection, ledger, against);
    List<Region> rows = new ArrayList<>();
    for (int place = 0; place < regions.length; place++) {
      Region region = region(place, groups, against.againstRate().isEmpty());
      if (selection.reports(region.minObjects(), region.minSt())) {
        rows.add(limits.limited(region, regions[place].selected().effectiveCount()));
      }
    }
    List<Note> own =
        Stream.of(warnings(ledger, rows, against), limits.warnings(rows), Note.about("flaw", flaws))
            .flatMap(List::stream)
            .toList();
    AcceptanceTable table =
        new AcceptanceTable(
            name,
            statistics.events(),
            crossSection(),
            List.copyOf(rows),
            FileWarnings.of(
                name, truncation, caveats, doubts, own.stream().map(Note::text).toList()),
            caveats,
            limits.prefactor(),
            limits.chosen(rows));
    List<Note> remarks =
        Stream.concat(Note.about("particles", doubts.warnings()).stream(), own.stream()).toList();
    return new CountedFile(
        table, statistics.effectiveEvents(), groups, doubts.hasUndecayed(), remarks);
  }

  private Region region(int place, List<WeightGroup> groups, boolean hasRate) {
    WeightAccumulator sums = regions[place];
    Sigma sigma = crossSection().filter(unused -> hasRate).orElse(null);
    double total = sigma == null ? Double.NaN : sigma.value();
    double share = sums.ratio();
    double error = Double.NaN;
    if (sigma != null) {
      error =
          sigma.isStated()
              ? StrictMath.hypot(total * sums.errorOfEfficiency(), share * sigma.error())
              : meanPassedError(sums);
    }
    double[] passed = varied[place];
    List<Range> ranges = new ArrayList<>();
    for (WeightGroup group : groups) {
      Span shares = group.range(share, i -> passed[i] / uncertainties.total(i));
      Span rates = group.range(total * share, i -> total * (passed[i] / sums.all().sum()));
      ranges.add(new Range(group.name(), shares.low(), shares.high(), rates.low(), rates.high()));
    }
    if (factors.length > 1) {
      double down = passed[uncertainties.size()] / sums.all().sum();
      double up = passed[uncertainties.size() + 1] / sums.all().sum();
      // Overlaps, sphericity and negative weights can each turn the order round.
      double low = Math.min(share, Math.min(down, up));
      double high = Math.max(share, Math.max(down, up));
      ranges.add(
          new Range(
              Selection.ENERGY_SCALE,
              low,
              high,
              Math.min(total * low, total * high),
              Math.max(total * low, total * high)));
    }
    return new Region(
        selection.minObjects().get(place / width),
        selection.minSt().get(place % width),
        sums.selectedEvents(),
        share,
        sums.errorOfEfficiency(),
        total * share,
        error,
        List.copyOf(ranges),
        Optional.empty());
  }

  /** Returns the error of σ × A where σ is the mean weight, so that the product is a mean too. */
  private static double meanPassedError(WeightAccumulator sums) {
    return sums.selected().squares() == 0
        ? Math.abs(sums.all().sum()) / sums.all().count() * sums.errorOfEfficiency()
        : sums.errorOfSelectedMean();
  }

  private List<Note> warnings(Ledger ledger, List<Region> rows, SampleDoubts against) {
    List<Note> own = new ArrayList<>();
    if (statistics.events() == 0) {
      own.add(new Note("no-events", "it has no events, and so no acceptance"));
    } else if (regions[0].all().sum() == 0) {
      own.add(new Note("zero-weight", "its weights add up to 0, so it has no acceptance"));
    } else if (rows.stream().anyMatch(row -> row.acceptance() < 0 || row.acceptance() > 1)) {
      own.add(
          new Note(
              "negative-weights",
              "negative weights put an acceptance outside 0 to 100%; take more events"));
    }
    if (crossSection().isEmpty()) {
      own.add(
          new Note(
              "no-sigma",
              "it states no cross section, so there is no σ × acceptance and no expected count"));
    }
    against
        .againstRate()
        .ifPresent(
            kind ->
                own.add(
                    new Note(
                        "no-rate",
                        "there is no σ × acceptance and no expected count under the caveat "
                            + kind.id())));
    if (DecayWeights.share(ledger) < 1) {
      own.add(
          new Note(
              "forced-decays",
              "its decays were forced, so A is a share of the events that decay so"));
    }
    List<Condition> cuts = DecayWeights.filters(ledger);
    if (!cuts.isEmpty()) {
      own.add(
          new Note(
              "filtered",
              "it was filtered ("
                  + Condition.describe(cuts)
                  + "), so A is a share of the events that passed"));
    }
    own.addAll(Note.about("weights", uncertainties.remarks()));
    return own;
  }
}
