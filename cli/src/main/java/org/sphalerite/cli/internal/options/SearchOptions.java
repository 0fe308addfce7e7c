package org.sphalerite.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.cli.internal.options.Converters.CountList;
import org.sphalerite.cli.internal.options.Converters.EnergyList;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.Counts;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that describe a search: its objects, its signal regions, its luminosity and its
 * limits.
 */
public final class SearchOptions {
  /** Below this many GeV, a bare S_T may be meant in TeV. */
  private static final double SMALL_ST = 50;

  @Option(
      names = "--min-objects",
      paramLabel = "LIST",
      converter = Converters.ObjectCounts.class,
      description = "The least numbers of objects, as 8,10 or FROM:TO[:STEP] (default: 3:11:2).")
  private List<CountList> minObjects = new ArrayList<>();

  @Option(
      names = "--min-st",
      paramLabel = "LIST",
      converter = Converters.Energies.class,
      description =
          "What S_T must exceed, as 5TeV,7TeV or FROM:TO:STEP (default: 2TeV:9TeV:1TeV). A bare"
              + " number is in GeV.")
  private List<EnergyList> minSt = new ArrayList<>();

  @Option(
      names = "--min-sphericity",
      paramLabel = "S",
      converter = Converters.Plain.class,
      description =
          "What the transverse sphericity must exceed (default: no cut; cms-2026 has 0.1).")
  private @Nullable Double minSphericity;

  @Option(
      names = "--luminosity",
      paramLabel = "L",
      converter = Converters.Luminosity.class,
      description = "Add the expected counts, as for 138/fb or 3ab-1. A bare number is per fb.")
  private @Nullable Double luminosity;

  @Option(
      names = "--limit-events",
      paramLabel = "N",
      converter = Converters.Plain.class,
      description =
          "Turn an upper limit on signal events, such as 3, into limits on sigma and on the"
              + " sample's p or sigma0. It needs --luminosity.")
  private @Nullable Double limitEvents;

  @Option(
      names = "--background",
      paramLabel = "B+-ERROR",
      converter = Converters.Background.class,
      description =
          "Give the 95%% CLs limits over this many background events, as 0.5+-0.3 or 0.5+-60%%, with their bands. The error is log-normal. It needs --luminosity.")
  private @Nullable Counts background;

  @Option(
      names = "--observed",
      paramLabel = "N",
      converter = Converters.Observed.class,
      description =
          "The events in the data, for --background. Without it the limits are a projection.")
  private @Nullable Long observed;

  @Option(
      names = "--regions",
      paramLabel = "FILE",
      description =
          "A table of regions, from HEPData or typed. It has the columns N and ST [TeV], and either limits on sigma x acceptance (observed [fb], expected [fb]) or counts (background, background error, and observed events if there are data). The best expected limit picks the region. May be repeated.")
  private List<String> regions = new ArrayList<>();

  @Option(
      names = "--energy-scale",
      paramLabel = "PERCENT",
      converter = Converters.Uncertainty.class,
      description = "Add the range from moving the objects' energies down and up, as by 2%%.")
  private @Nullable Double energyScale;

  @Option(
      names = "--delphes",
      paramLabel = "CARD",
      description =
          "Take the objects from the detector simulation Delphes, with this card. DelphesHepMC3"
              + " must be on the PATH. The card decides the isolation, and the jets' radius unless"
              + " --jet-radius or --search is given.")
  private @Nullable String delphes;

  @Mixin private ObjectOptions objects;
  @Mixin private CombineOption combine;

  /** Returns a new request that lacks only its event files. It reads the tables of regions. */
  public Acceptance.Builder request() {
    Acceptance.Builder request = Acceptance.builder().cuts(objects.cuts());
    objects.search().ifPresent(request::search);
    Optional.ofNullable(minSphericity).ifPresent(request::minSphericity);
    Optional.ofNullable(limitEvents).ifPresent(request::limitEvents);
    Optional.ofNullable(energyScale).ifPresent(request::energyScale);
    if (background != null) {
      request.counts(observed == null ? background : background.withObserved(observed));
    } else if (observed != null) {
      throw new UsageException(
          regions.isEmpty()
              ? "--observed needs a --background, such as 0.5+-0.3"
              : "--regions takes the data in the column 'observed events', so leave out --observed");
    }
    Optional.ofNullable(delphes).map(Inputs::path).ifPresent(request::delphes);
    regions.forEach(file -> request.regions(Inputs.path(file)));
    combine.forEach(request::combine);
    if (!minObjects.isEmpty()) {
      request.minObjects(minObjects.stream().flatMap(each -> each.counts().stream()).toList());
    }
    energies().ifPresent(all -> request.minSt(all.gev()));
    return luminosity == null ? request : request.luminosity(luminosity);
  }

  /** Returns the files that the request reads, which no output may replace. */
  public List<String> files() {
    return Stream.concat(regions.stream(), Stream.ofNullable(delphes)).toList();
  }

  private Optional<EnergyList> energies() {
    Optional<EnergyList> all = minSt.stream().reduce(EnergyList::and);
    if (all.filter(EnergyList::hasNoUnit).stream()
        .flatMap(list -> list.gev().stream())
        .anyMatch(st -> st > 0 && st < SMALL_ST)) {
      throw new UsageException("so small a --min-st needs its unit; write it like 7TeV or 7GeV");
    }
    return all;
  }
}
