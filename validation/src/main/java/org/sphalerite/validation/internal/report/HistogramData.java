package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sphalerite.support.page.Labels;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Json;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.limits.AcceptanceData;
import org.sphalerite.validation.internal.report.Histogram.Band;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/** The report's histograms as JSON or CSV. Keys and columns may only be added. */
final class HistogramData {
  private static final int FORMAT_VERSION = 1;

  private HistogramData() {}

  static String json(List<PlottedFile> samples, List<Histogram> histograms, ObjectCuts cuts) {
    return Json.pretty(
        Json.object()
            .put("formatVersion", FORMAT_VERSION)
            .put("samples", samples.stream().map(HistogramData::json).toList())
            .put("histograms", histograms.stream().map(each -> json(samples, each)).toList())
            .put("cuts", AcceptanceData.json(cuts)));
  }

  private static Json json(PlottedFile sample) {
    Json json =
        Json.object()
            .put("file", sample.verdict().file())
            .put("label", sample.label())
            .put("events", sample.verdict().events())
            .put("sumOfWeights", sample.statistics().sumOfWeights());
    return AcceptanceData.withCrossSection(json, sample.statistics().crossSection())
        .put("valid", sample.verdict().isValid())
        .put(
            "weightGroups",
            sample.uncertainties().groups().stream().map(AcceptanceData::json).toList())
        .put("warnings", sample.warnings())
        .put("caveats", sample.verdict().caveats());
  }

  private static Json json(List<PlottedFile> samples, Histogram histogram) {
    List<Json> all = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      // Readers find a sample by its place, so one that is left out keeps it, with no numbers.
      int place = histogram.files().indexOf(i);
      Series series = place < 0 ? unknown(histogram.size()) : histogram.series().get(place);
      all.add(
          Json.object()
              .put("label", samples.get(i).label())
              .put("values", series.bins().stream().map(Estimate::value).toList())
              .put("errors", series.bins().stream().map(Estimate::error).toList())
              .put("underflow", series.underflow().value())
              .put("overflow", series.overflow().value())
              .put("bands", series.bands().stream().map(HistogramData::json).toList()));
    }
    Observable observable = histogram.observable();
    List<Integer> codes = observable.binning().codes();
    return Json.object()
        .put("name", observable.id())
        .put("title", Labels.plain(observable.title()))
        .put("unit", observable.unit())
        .put("valueUnit", histogram.valueUnit())
        .put("edges", histogram.edges())
        .put("pdgIds", codes.isEmpty() ? null : codes)
        .put("series", all);
  }

  private static Series unknown(int bins) {
    Estimate none = new Estimate(Double.NaN, Double.NaN);
    return new Series(Collections.nCopies(bins, none), none, none, List.of());
  }

  private static Json json(Band band) {
    return Json.object()
        .put("group", band.group().name())
        .put("low", band.spans().stream().map(Span::low).toList())
        .put("high", band.spans().stream().map(Span::high).toList());
  }

  static String csv(List<PlottedFile> samples, List<Histogram> histograms) {
    List<Row> rows = new ArrayList<>();
    for (Histogram histogram : histograms) {
      int flows = histogram.observable().binning().codes().isEmpty() ? 1 : 0;
      for (int i = 0; i < histogram.series().size(); i++) {
        PlottedFile sample = samples.get(histogram.files().get(i));
        for (int bin = -flows; bin < histogram.size() + flows; bin++) {
          rows.add(new Row(histogram, sample, histogram.series().get(i), bin));
        }
      }
    }
    return new Table<Row>()
        .add("histogram", row -> row.histogram().observable().id())
        .addText("label", row -> row.sample().label())
        .add("low", row -> row.edge(row.bin()))
        .add("high", row -> row.edge(row.bin() + 1))
        .add("pdg_id", row -> row.codes().isEmpty() ? null : row.codes().get(row.bin()))
        .add("value", row -> row.content().value())
        .add("error", row -> row.content().error())
        .add("unit", Row::unit)
        .add(
            "sigma_estimated",
            row -> row.histogram().absolute() && row.sample().hasEstimatedCrossSection())
        .add("band_low", row -> row.band().low())
        .add("band_high", row -> row.band().high())
        .csv(rows.stream());
  }

  /** One bin of one sample. The underflow is bin -1, and the overflow follows the last. */
  private record Row(Histogram histogram, PlottedFile sample, Series series, int bin) {
    boolean isInside() {
      return bin >= 0 && bin < histogram.size();
    }

    List<Integer> codes() {
      return histogram.observable().binning().codes();
    }

    Object edge(int place) {
      if (!codes().isEmpty()) {
        return "";
      }
      return place < 0 ? "-inf" : place > histogram.size() ? "inf" : histogram.edges().get(place);
    }

    Estimate content() {
      return isInside() ? series.bins().get(bin) : bin < 0 ? series.underflow() : series.overflow();
    }

    String unit() {
      return isInside() ? histogram.valueUnit() : histogram.absolute() ? "pb" : "";
    }

    Span band() {
      return isInside() && !series.bands().isEmpty()
          ? series.outermost(bin)
          : new Span(Double.NaN, Double.NaN);
    }
  }
}
