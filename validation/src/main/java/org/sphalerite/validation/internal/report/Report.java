package org.sphalerite.validation.internal.report;

import java.util.List;
import java.util.stream.Stream;

/** The histograms of one or more files, as a page or as data. */
public final class Report {
  private final List<Sample> samples;
  private final List<Histogram> histograms;
  private final String note;

  /**
   * Bins the samples.
   *
   * @param shapes whether to divide by each cross section; that is also done if a file states none
   */
  public Report(List<Sample> samples, boolean shapes) {
    this.samples = List.copyOf(samples);
    boolean known = samples.stream().allMatch(sample -> sample.crossSection() != null);
    boolean absolute = known && !shapes;
    histograms =
        Stream.concat(Observable.OF_HARD_PROCESS.stream(), Observable.OF_FINAL_STATE.stream())
            .flatMap(observable -> Histogram.of(observable, samples, absolute).stream())
            .toList();
    note =
        (absolute ? "Scaled to each cross section" : "Per event")
            + (known || shapes ? "" : ", since a file states no cross section")
            + "; errors are statistical."
            + (samples.size() > 1
                ? " Ratios are to the first sample, whose error is the band."
                : "");
  }

  /** Returns the page. */
  public String html(String title) {
    return Page.html(title, samples, histograms, note);
  }

  /** Returns the histograms as JSON. */
  public String json() {
    return HistogramData.json(samples, histograms);
  }

  /** Returns the histograms as CSV. */
  public String csv() {
    return HistogramData.csv(samples, histograms);
  }
}
