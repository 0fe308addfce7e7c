package org.sphalerite.validation.internal.report;

import java.util.List;
import org.sphalerite.validation.ObjectCuts;

/** The histograms of one or more files in common bins, as a page or as data. */
public final class Overlay {
  private final List<PlottedFile> samples;
  private final List<Histogram> histograms;
  private final String note;
  private final ObjectCuts cuts;

  /**
   * Bins the files.
   *
   * @param shapes whether to divide by each cross section; that is also done if a file gives none
   * @param cuts what counted as an object
   */
  public Overlay(List<PlottedFile> samples, boolean shapes, ObjectCuts cuts) {
    this.cuts = cuts;
    this.samples = List.copyOf(samples);
    boolean known =
        samples.stream().allMatch(sample -> sample.statistics().crossSection().isPresent());
    boolean absolute = known && !shapes;
    histograms =
        Observable.PLOTTED.stream()
            .flatMap(observable -> Histogram.of(observable, samples, absolute).stream())
            .toList();
    boolean estimated =
        absolute && samples.stream().anyMatch(PlottedFile::hasEstimatedCrossSection);
    note =
        (absolute ? "Scaled to each cross section" : "Per event")
            + (known || shapes ? "" : ", since a file states no cross section")
            + (estimated ? ", or to the weights' estimate where a file states none" : "")
            + "; errors are statistical."
            + (samples.size() > 1
                ? " Ratios are to the first sample, whose error is their panel's band."
                : "")
            + (samples.stream().allMatch(sample -> sample.uncertainties().groups().isEmpty())
                ? ""
                : " The band around a curve comes from the uncertainty weights.");
  }

  /** Returns the page. */
  public String html(String title) {
    return Page.html(title, samples, histograms, note, cuts);
  }

  /** Returns the histograms as JSON. */
  public String json() {
    return HistogramData.json(samples, histograms, cuts);
  }

  /** Returns the histograms as CSV. */
  public String csv() {
    return HistogramData.csv(samples, histograms);
  }
}
