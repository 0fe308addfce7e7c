package org.sphalerite.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Search;
import picocli.CommandLine.Option;

/** The options that say what counts as a jet, an electron, a muon or a photon. */
public final class ObjectOptions {
  @Option(
      names = "--search",
      paramLabel = "NAME",
      converter = Converters.SearchName.class,
      description =
          "cms-2018 or cms-2026: take that search's objects and, for an acceptance, its region."
              + " Other flags override them.")
  private @Nullable Search search;

  @Option(
      names = "--jet-radius",
      paramLabel = "R",
      converter = Converters.Plain.class,
      description = "The radius of the anti-kT jets (default: 0.4).")
  private @Nullable Double jetRadius;

  @Option(
      names = "--min-pt",
      paramLabel = "ENERGY",
      converter = Converters.Energy.class,
      description = "The pT that every object must exceed (default: 70GeV).")
  private @Nullable Double minPt;

  @Option(
      names = "--max-eta",
      paramLabel = "ETA",
      converter = Converters.Bound.class,
      description = "The bound on |eta| for all objects, or off (default: 2.5, and 2.4 for muons).")
  private @Nullable Double maxEta;

  @Option(
      names = "--max-jet-eta",
      paramLabel = "ETA",
      converter = Converters.Bound.class,
      description = "Another bound for jets.")
  private @Nullable Double maxJetEta;

  @Option(
      names = "--max-muon-eta",
      paramLabel = "ETA",
      converter = Converters.Bound.class,
      description = "Another bound for muons.")
  private @Nullable Double maxMuonEta;

  @Option(
      names = "--isolation",
      paramLabel = "SHARE",
      converter = Converters.Bound.class,
      description =
          "The most pT around a lepton or photon, as a share of its own, or off (default: 0.15).")
  private @Nullable Double isolation;

  @Option(
      names = "--isolation-radius",
      paramLabel = "R",
      converter = Converters.Plain.class,
      description = "The cone in which that pT is summed (default: the jets' radius).")
  private @Nullable Double isolationRadius;

  @Option(
      names = "--overlap-radius",
      paramLabel = "R",
      converter = Converters.Plain.class,
      description =
          "The distance within which an object gives way to a lepton or photon (default: the"
              + " jets' radius).")
  private @Nullable Double overlapRadius;

  Optional<Search> search() {
    return Optional.ofNullable(search);
  }

  public ObjectCuts cuts() {
    ObjectCuts cuts = search == null ? ObjectCuts.CMS : search.cuts();
    cuts = jetRadius == null ? cuts : cuts.withJetRadius(jetRadius);
    cuts = minPt == null ? cuts : cuts.withMinPt(minPt);
    cuts = maxEta == null ? cuts : cuts.withMaxEta(maxEta);
    cuts = maxJetEta == null ? cuts : cuts.withMaxJetEta(maxJetEta);
    cuts = maxMuonEta == null ? cuts : cuts.withMaxMuonEta(maxMuonEta);
    cuts = isolation == null ? cuts : cuts.withIsolation(isolation);
    cuts = isolationRadius == null ? cuts : cuts.withIsolationRadius(isolationRadius);
    cuts = overlapRadius == null ? cuts : cuts.withOverlapRadius(overlapRadius);
    return cuts;
  }
}
