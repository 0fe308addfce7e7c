package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.validation.Search;

/** What a reader must know about a selection, whatever the sample. */
public final class SelectionNotes {
  private SelectionNotes() {}

  /** Returns whole sentences, or none for a plain table of acceptances. */
  public static List<String> of(Selection selection) {
    List<String> notes = new ArrayList<>(selection.limits().listed().remarks());
    LimitRequest limits = selection.limits();
    Search search = selection.search().orElse(null);
    if (search == Search.CMS_2018
        && !limits.isListed()
        && selection.minObjects().contains(search.minObjects())
        && selection.minSt().contains(search.minSt())) {
      notes.add(
          ("The region " + RegionList.describe(search.minObjects(), search.minSt()))
              + " of cms-2018 is recalled, and not read in the paper.");
    }
    if (selection.detector().filter(detector -> detector.jetRadius().isEmpty()).isPresent()) {
      notes.add(
          "The jets have the card's own radius, which is 0.5 in Delphes's CMS card and 0.6 in its"
              + " ATLAS card; --jet-radius or --search sets another.");
    }
    if (search == Search.CMS_2026 && limits.isAsked()) {
      notes.add("CMS's 2026 limit comes from a trained classifier, which cuts cannot reproduce.");
    }
    if (limits.isAsked() || selection.energyScale().isPresent()) {
      notes.add(
          "Near the peak of S_T the energy scale is the largest uncertainty."
              + (selection.energyScale().isPresent()
                  ? " A wide range from the energy scale marks such a region."
                  : " --energy-scale 2% shows how much a region depends on it."));
    }
    if (limits.source().hasBackground()) {
      notes.add(
          "Each limit is the 95% CLs limit of one counting experiment, averaged over a log-normal background, with no uncertainty of the signal. For that, or to combine regions, give the yields to pyhf (pyhf.readthedocs.io).");
    } else if (limits.isAsked()) {
      notes.add(
          "The limits only rescale the search's own, and take in no uncertainty of the signal. For"
              + " that, or to combine regions, give the yields to pyhf (pyhf.readthedocs.io).");
    }
    return List.copyOf(notes);
  }
}
