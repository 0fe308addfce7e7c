package org.sphalerite.study.internal.points;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerChoices;

/** Gives Pythia a point's values, so that no point is labelled with one that it does not have. */
final class VariedShower {
  /** Each of these sets a whole tune's parameters anew, and the first includes the second. */
  private static final List<String> RESETS = List.of("tune:pp", "tune:ee");

  private VariedShower() {}

  /** Returns the shower, given one text for each varied setting. */
  static Shower of(ScanRequest request, List<String> texts) throws IOException {
    List<String> keys = request.varied().stream().map(VariedSetting::key).toList();
    List<Integer> places =
        IntStream.range(0, keys.size())
            .filter(i -> request.varied().get(i).isOfPythia())
            .boxed()
            .sorted(Comparator.comparing(i -> rank(keys.get(i))))
            .toList();
    Shower shower = request.shower();
    for (int i : places) {
      shower = withHeeded(shower, keys.get(i), texts.get(i));
    }
    int tune = keys.indexOf(VariedSetting.TUNE);
    if (tune < 0) {
      return shower;
    }
    for (ShowerChoices.Setting setting : shower.choices().settings()) {
      if (rank(setting.name()) < RESETS.size()) {
        throw new UsageException(
            "Pythia's setting '%s = %s' overrides --vary tune; leave one of them out"
                .formatted(setting.name(), setting.value()));
      }
    }
    return shower.withTune(texts.get(tune));
  }

  /** A setting that resets others must come before them. */
  private static int rank(String name) {
    int place = RESETS.indexOf(name.toLowerCase(Locale.ROOT));
    return place < 0 ? RESETS.size() : place;
  }

  private static Shower withHeeded(Shower shower, String key, String value) throws IOException {
    Shower changed = shower.withSetting(key + " = " + value);
    if (changed.choices().equals(shower.choices())) {
      throw new UsageException(
          "a scan ignores Pythia's "
              + key
              + "; the beams, the seed and the number of events vary as energy, seed and events");
    }
    return changed;
  }
}
