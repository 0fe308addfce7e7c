package org.sphalerite.formats.internal.hepmc;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Tool;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.internal.bridge.InitBlock;
import org.sphalerite.formats.provenance.CardRanges;
import org.sphalerite.support.text.TextBuffer;

/**
 * The run information of a HepMC3 file. The nominal weight is named {@code Default}. These
 * attributes hold what HepMC has no place for:
 *
 * <dl>
 *   <dt>{@code sphalerite_format}
 *   <dd>the version of this layout, 1
 *   <dt>{@code sphalerite_card}, {@code sphalerite_card_2}, …
 *   <dd>the run cards
 *   <dt>{@code slha}
 *   <dd>the SLHA text
 *   <dt>{@code lhe_init}
 *   <dd>the numbers of LHE's {@code <init>}: beams, weight strategy and processes. A run that was
 *       read from a HepMC file without it has none.
 *   <dt>{@code weight_info_K}
 *   <dd>for weight K, where the nominal one is 0, three lines: group, combination and description
 *   <dt>{@code weight_attributes_K}
 *   <dd>its further XML attributes, one {@code name=value} on each line
 *   <dt>{@code weight_id_K}
 *   <dd>its number in LHE, where its name here spells out what that stands for
 * </dl>
 */
final class HepMcHeader {
  /** The HepMC3 library reads lines into a buffer of 256 KiB, and fails on a longer one. */
  private static final int LONGEST_LINE = 262_143;

  private static final int CROSS_SECTION_DIGITS = 11;

  private static final Pattern LHAPDF_ID = Pattern.compile("lhapdf=([0-9]+)");

  /** The first letter of each name that DelphesHepMC3 looks for anywhere in an attribute's line. */
  private static final Pattern DELPHES_NAME =
      Pattern.compile(
          "m(?=pi)|s(?=ignal_process_id)|e(?=vent_scale)|a(?=lphaQ[CE]D)|G(?=en(CrossSection|PdfInfo))");

  /** It reads a long line in pieces of so many bytes, and takes each for a line of its own. */
  private static final int DELPHES_PIECE = 16_383;

  /** The first letters of the lines that it then would try to parse. */
  private static final String DELPHES_KEYS = "EUWAVP";

  private HepMcHeader() {}

  static void write(RunInfo run, TextBuffer out) {
    HepMcRunExtras extras = HepMcRunExtras.of(run);
    out.put("HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n");
    if (namesWeights(run)) {
      String nominal = extras.nominalWeightName();
      line("W ", weightNames(nominal.isEmpty() ? "Default" : nominal, run), out);
    }
    for (Tool tool : run.tools()) {
      line("T ", tool.name() + "\n" + tool.version() + "\n" + tool.description(), out);
    }
    if (run.declaresProcesses() || !run.cards().isEmpty()) {
      line("A sphalerite_format ", CardRanges.FORMAT, out);
    }
    for (int i = 0; i < run.cards().size(); i++) {
      line("A sphalerite_card" + (i == 0 ? " " : "_" + (i + 1) + " "), run.cards().get(i), out);
    }
    if (!run.slha().isEmpty()) {
      line("A slha ", run.slha(), out);
    }
    if (run.declaresProcesses()) {
      line("A lhe_init ", InitBlock.text(run), out);
    }
    for (int i = 0; i < run.variations().size(); i++) {
      Variation weight = run.variations().get(i);
      String info = weight.group() + "\n" + weight.combine() + "\n" + weight.description();
      if (!info.equals("\n\n")) {
        line("A weight_info_" + (i + 1) + " ", info, out);
      }
      if (!name(weight, run).equals(weight.name())) {
        line("A weight_id_" + (i + 1) + " ", weight.name(), out);
      }
      StringJoiner pairs = new StringJoiner("\n");
      run.variationAttributes()
          .getOrDefault(weight.name(), Map.of())
          .forEach((key, value) -> pairs.add(key + "=" + value.replace('\n', ' ')));
      if (pairs.length() > 0) {
        line("A weight_attributes_" + (i + 1) + " ", pairs.toString(), out);
      }
    }
    run.attributes()
        .forEach((name, value) -> line("A " + name.replaceAll("\\s", "_") + " ", value, out));
  }

  /** Returns whether the header names the weights, so that every event must have them all. */
  static boolean namesWeights(RunInfo run) {
    return !HepMcRunExtras.of(run).nominalWeightName().isEmpty() || !run.variations().isEmpty();
  }

  /**
   * Returns the fields of {@code GenCrossSection}, or nothing if the run states no cross section.
   * The counts of events are unknown, −1, since an event's text depends on no other event.
   */
  static byte[] crossSection(RunInfo run) {
    double sigma = run.crossSection();
    double error = run.crossSectionError();
    TextBuffer out = new TextBuffer(64);
    if (run.statesCrossSection()) {
      out.field(sigma, CROSS_SECTION_DIGITS).field(error, CROSS_SECTION_DIGITS).put(" -1 -1");
      // A variation is taken to have the nominal relative error.
      for (double varied : run.variationCrossSections()) {
        out.exactField(varied).field(sigma == 0 ? error : Math.abs(error * varied / sigma), 6);
      }
    }
    return out.toBytes();
  }

  /**
   * Appends a line, with HepMC's escapes in its text. A backslash may stand before any character,
   * and readers drop it. That hides from Delphes what it would take for something else.
   */
  static void line(String start, String text, TextBuffer out) {
    int before = out.length();
    String escaped = text.replace("\\", "\\\\").replace("\n", "\\|");
    out.put(start);
    if (start.startsWith("A ")) {
      escaped = DELPHES_NAME.matcher(escaped).replaceAll("$0\\\\");
    }
    for (byte next : escaped.getBytes(StandardCharsets.UTF_8)) {
      if ((out.length() - before) % DELPHES_PIECE == 0 && DELPHES_KEYS.indexOf(next) >= 0) {
        out.put('\\');
      }
      out.put((char) next);
    }
    out.newline();
    if (out.length() - before > LONGEST_LINE) {
      throw new IllegalArgumentException(
          "the line \"" + start + "...\" would exceed the 256 KiB that the HepMC3 library reads");
    }
  }

  /**
   * Returns a weight's name. Rivet shows nothing else of a weight, so the numbers that Sphalerite
   * gives to scales and densities for LHE's readers are spelled out.
   */
  private static String name(Variation weight, RunInfo run) {
    boolean ours = !run.tools().isEmpty() && run.tools().get(0).name().equals("Sphalerite");
    if (!ours || !weight.name().matches("[0-9]+")) {
      return weight.name();
    }
    StringJoiner spelled = new StringJoiner("_").setEmptyValue(weight.name());
    Map<String, String> attributes =
        run.variationAttributes().getOrDefault(weight.name(), Map.of());
    Matcher lhapdf = LHAPDF_ID.matcher(weight.description());
    if (!attributes.isEmpty()) {
      attributes.forEach((key, value) -> spelled.add(key + value));
    } else if (lhapdf.lookingAt()) {
      spelled.add("PDF" + lhapdf.group(1));
    } else if (!weight.description().isEmpty()) {
      spelled.add(weight.description().replaceAll("[^\\w.-]+", "_"));
    }
    return spelled.toString();
  }

  /** The library splits names at blanks, and refuses a name that comes twice. */
  private static String weightNames(String nominal, RunInfo run) {
    List<String> wanted = run.variations().stream().map(weight -> name(weight, run)).toList();
    Set<String> taken = new HashSet<>(wanted);
    String first = nominal;
    while (taken.contains(first)) {
      first += "_";
    }
    taken.clear();
    StringBuilder names = new StringBuilder(unique(first, taken));
    for (String name : wanted) {
      names.append('\n').append(unique(name, taken));
    }
    return names.toString();
  }

  private static String unique(String name, Set<String> taken) {
    String word = name.isEmpty() ? "weight" : name.replaceAll("\\s", "_");
    String result = word;
    for (int i = 2; !taken.add(result); i++) {
      result = word + "_" + i;
    }
    return result;
  }
}
