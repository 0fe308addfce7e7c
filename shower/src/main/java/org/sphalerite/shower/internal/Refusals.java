package org.sphalerite.shower.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;

/** Says why a worker will not go on, and what to do about it. */
final class Refusals {
  private static final int FIELDS = 3;
  private static final int MOST_NAMED = 40;
  private static final int FIRST_NUCLEUS = 1_000_000_000;

  private Refusals() {}

  /**
   * Returns the failure that a reply stands for, or throws it if the request is to blame.
   *
   * @param faults the lines that were found bad before Pythia saw the others
   */
  static IOException of(PythiaProcess.Reply reply, PythiaSetup setup, List<String> faults)
      throws IOException {
    List<String> bad = new ArrayList<>(faults);
    if (reply.kind().equals("settings")) {
      bad.addAll(badSettings(reply.text(0), setup));
    }
    requireNone(bad);
    return switch (reply.kind()) {
      case "missing" -> throw PythiaHome.cannotRun(setup.python(), reply.text(0));
      case "refused" -> throw new UsageException(reply.text(0));
      default -> noStart(reply.printed(), setup);
    };
  }

  /** Names all bad settings at once, if there are any. */
  static void requireNone(List<String> bad) {
    if (!bad.isEmpty()) {
      String listed = String.join("\n  ", bad.subList(0, Math.min(bad.size(), MOST_NAMED)));
      String more = bad.size() > MOST_NAMED ? "\n  and " + (bad.size() - MOST_NAMED) + " more" : "";
      throw new UsageException(
          bad.size() == 1 ? listed : bad.size() + " settings are bad:\n  " + listed + more);
    }
  }

  /** Each bad setting comes with its place, the worker's reason, and what Pythia has printed. */
  private static List<String> badSettings(String text, PythiaSetup setup) {
    String[] fields = text.split("\0", -1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < fields.length; i += FIELDS) {
      PythiaSetting setting = setup.settings().get(Integer.parseInt(fields[i]));
      String why = fields[i + 1].isEmpty() ? errors(fields[i + 2]) : fields[i + 1];
      lines.add(
          (setting.place() + ": Pythia does not accept '" + setting.line())
              + (why.isEmpty() ? "'" : "': " + why));
    }
    return lines;
  }

  private static IOException noStart(String printed, PythiaSetup setup) {
    String errors = errors(printed);
    if (errors.contains("libpythia8lhapdf")) {
      return new IOException(noLhapdf(setup));
    } else if (errors.contains("cannot handle this beam combination")) {
      return new IOException(badBeams(setup));
    }
    String why = errors.isEmpty() ? "; 'sphalerite validate' may say why" : ": " + errors;
    return new IOException("Pythia cannot start with this file and these settings" + why);
  }

  private static String noLhapdf(PythiaSetup setup) {
    StringBuilder text = new StringBuilder("the settings need LHAPDF, and this Pythia has none");
    for (PythiaSetting setting : setup.settings()) {
      String quoted = "\n  " + setting.place() + ": '" + setting.line() + "'";
      if (setting.is("tune:preferlhapdf") && setting.value().matches("[12]")) {
        text.append(quoted).append(": leave it out, and Pythia takes its own copy of a tune's set");
      } else if (setting.value().matches("(?i)lhapdf[56]:.*")) {
        text.append(quoted);
      }
    }
    return text
        + "\n  Pythia itself can read the grid file of an LHAPDF set: --set 'PDF:pSet ="
        + " LHAGrid1:/path/to/NAME/NAME_0000.dat'";
  }

  private static String badBeams(PythiaSetup setup) {
    List<Integer> codes = setup.beams().stream().map(RunInfo.Beam::pdgId).toList();
    String hint = "";
    if (codes.stream().allMatch(code -> code == 0)) {
      hint = "; for a file of decays alone, add --set 'ProcessLevel:all = off'";
    } else if (codes.stream().anyMatch(code -> Math.abs(code) > FIRST_NUCLEUS)) {
      hint = "; for given events it takes leptons, hadrons and photons, but no nuclei";
    }
    return "Pythia cannot handle the input's beams, whose codes are "
        + codes.stream().map(String::valueOf).collect(Collectors.joining(" and "))
        + hint;
  }

  private static String errors(String printed) {
    return String.join("; ", PythiaLog.errors(printed));
  }
}
