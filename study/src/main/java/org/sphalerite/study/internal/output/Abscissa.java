package org.sphalerite.study.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.internal.output.CurvePlot.Across;
import org.sphalerite.study.internal.output.ScanDigest.Entry;
import org.sphalerite.study.internal.points.SettingValue;

/**
 * The setting that runs along the plots' axis. Of those that every scan varies, it is the first
 * that takes several numbers, or else the first that takes several names.
 */
final class Abscissa {
  private static final SettingValue NO_VALUE = new SettingValue("", Double.NaN, "");

  private final List<ScanDigest> scans;
  private final String key;
  private final double divisor;
  private final Across across;

  Abscissa(List<ScanDigest> scans) {
    this.scans = scans;
    key =
        keys(scans.get(0)).stream()
            .filter(each -> scans.stream().allMatch(scan -> keys(scan).contains(each)))
            .map(each -> new Candidate(each, values(scans, each)))
            .min(Comparator.comparing(Candidate::rank))
            .map(Candidate::key)
            .orElse("");
    if (key.isEmpty() && scans.stream().anyMatch(scan -> !keys(scan).isEmpty())) {
      throw new UsageException(
          "these scans cannot share an axis, since no setting varies in all: "
              + String.join("; ", scans.stream().map(Abscissa::varied).toList()));
    }
    List<SettingValue> values = values(scans, key);
    boolean tev = values.stream().anyMatch(v -> v.unit().equals("GeV") && v.number() >= 2000);
    divisor = tev ? 1000 : 1;
    String name = key.equals("energy") ? "√s" : key;
    if (new Candidate(key, values).rank() == 0) {
      String unit = tev ? "TeV" : values.get(0).unit();
      across =
          new Across(
              name + (unit.isEmpty() ? "" : " (" + unit + ")"),
              values.stream().map(value -> value.number() / divisor).toList(),
              List.of());
    } else {
      List<String> names = values.stream().map(SettingValue::text).distinct().toList();
      across = new Across(key.isEmpty() ? "the only point" : name, List.of(), names);
    }
  }

  private record Candidate(String key, List<SettingValue> values) {
    int rank() {
      boolean numeric =
          values.stream().allMatch(SettingValue::isNumber)
              && values.stream().map(SettingValue::number).distinct().count() > 1;
      return numeric ? 0 : values.size() > 1 ? 1 : 2;
    }
  }

  Across across() {
    return across;
  }

  double place(ScanDigest scan, Entry entry) {
    SettingValue value = value(scan, entry, key);
    return across.names().isEmpty()
        ? value.number() / divisor
        : across.names().indexOf(value.text());
  }

  /** Returns the values of a point's other varied settings, which name its curve. */
  String others(ScanDigest scan, Entry entry) {
    List<String> keys = keys(scan);
    return Conditions.joined(
        IntStream.range(0, keys.size())
            .filter(i -> !keys.get(i).equals(key))
            .mapToObj(i -> keys.get(i) + " = " + entry.point().values().get(i).text()));
  }

  /** Returns the names of the other settings that any scan varies. */
  List<String> otherKeys() {
    return scans.stream()
        .flatMap(scan -> keys(scan).stream())
        .filter(each -> !each.equals(key))
        .distinct()
        .toList();
  }

  private static String varied(ScanDigest scan) {
    List<String> keys = keys(scan);
    return scan.state().folder().path()
        + " varies "
        + (keys.isEmpty() ? "nothing" : String.join(" and ", keys));
  }

  private static List<String> keys(ScanDigest scan) {
    return scan.state().outline().keys();
  }

  private static List<SettingValue> values(List<ScanDigest> scans, String key) {
    return scans.stream()
        .flatMap(scan -> scan.entries().stream().map(entry -> value(scan, entry, key)))
        .distinct()
        .toList();
  }

  private static SettingValue value(ScanDigest scan, Entry entry, String key) {
    return key.isEmpty() ? NO_VALUE : entry.point().values().get(keys(scan).indexOf(key));
  }
}
