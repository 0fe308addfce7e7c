package org.sphalerite.study.internal.points;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.shower.ShowerChoices;
import org.sphalerite.shower.ShowerChoices.Setting;

/** A shower's choices as a scan stores them. */
final class ShowerMark {
  /** The settings of Pythia that may name a file which it reads. */
  private static final String NAMES_FILE = "(?i)PDF:\\w*SetB?|SLHA:file";

  private ShowerMark() {}

  /** Returns all the choices, for the name of a point. */
  static String of(ShowerChoices shower) throws IOException {
    String rest = withoutTune(shower);
    return "tune " + shower.tune() + (rest.isEmpty() ? "" : "; " + rest);
  }

  /** Returns them for the folder's record, in which the tune has a line of its own. */
  static String withoutTune(ShowerChoices shower) throws IOException {
    List<String> parts = new ArrayList<>();
    for (Setting setting : shower.settings()) {
      String sign = setting.appends() ? " += " : " = ";
      parts.add(setting.name() + sign + setting.value() + contentMark(setting));
    }
    shower.events().ifPresent(events -> parts.add("events " + events));
    shower.branchingRatio().ifPresent(ratio -> parts.add("branching-ratio " + plain(ratio)));
    String error = plain(shower.crossSectionError());
    shower.crossSection().ifPresent(pb -> parts.add("cross-section " + plain(pb) + " " + error));
    return String.join("; ", parts);
  }

  /** A file may change under its name. Any other value is Pythia's to find or to refuse. */
  private static String contentMark(Setting setting) throws IOException {
    File file = new File(setting.value().replaceFirst("(?i)^LHAGrid1:", ""));
    return setting.name().matches(NAMES_FILE) && !setting.appends() && file.isFile()
        ? "@" + PointSetup.digest(Files.readAllBytes(file.toPath()))
        : "";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
