package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.support.page.Labels;
import org.sphalerite.support.text.Csv;
import org.sphalerite.support.text.Decimal;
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
      Series series = histogram.series().get(i);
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

  private static Json json(Band band) {
    return Json.object()
        .put("group", band.group().name())
        .put("low", band.spans().stream().map(Span::low).toList())
        .put("high", band.spans().stream().map(Span::high).toList());
  }

  static String csv(List<PlottedFile> samples, List<Histogram> histograms) {
    StringBuilder out =
        new StringBuilder(
            "histogram,label,low,high,pdg_id,value,error,unit,sigma_estimated,band_low,band_high\n");
    for (Histogram histogram : histograms) {
      for (int i = 0; i < samples.size(); i++) {
        boolean estimated = histogram.absolute() && samples.get(i).hasEstimatedCrossSection();
        String start = histogram.observable().id() + "," + Csv.text(samples.get(i).label());
        appendSeries(out, start, "," + estimated, histogram, histogram.series().get(i));
      }
    }
    return out.toString();
  }

  private static void appendSeries(
      StringBuilder out, String start, String end, Histogram histogram, Series series) {
    List<String> edges = histogram.edges().stream().map(Decimal::shortest).toList();
    List<Integer> codes = histogram.observable().binning().codes();
    String total = (histogram.absolute() ? "pb" : "") + end + ",,";
    if (codes.isEmpty()) {
      appendRow(out, start + ",-inf," + edges.get(0) + ",", series.underflow(), total);
    }
    for (int bin = 0; bin < histogram.size(); bin++) {
      String place =
          codes.isEmpty() ? edges.get(bin) + "," + edges.get(bin + 1) + "," : ",," + codes.get(bin);
      Span span = series.outermost(bin);
      String band =
          series.bands().isEmpty()
              ? ",,"
              : "," + Csv.number(span.low()) + "," + Csv.number(span.high());
      appendRow(
          out, start + "," + place, series.bins().get(bin), histogram.valueUnit() + end + band);
    }
    if (codes.isEmpty()) {
      appendRow(out, start + "," + edges.get(histogram.size()) + ",inf,", series.overflow(), total);
    }
  }

  private static void appendRow(StringBuilder out, String start, Estimate estimate, String rest) {
    String value = Decimal.shortest(estimate.value());
    out.append(String.join(",", start, value, Decimal.shortest(estimate.error()), rest));
    out.append('\n');
  }
}
