package org.sphalerite.formats.internal.lhe;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.provenance.Matching;

/** Tells from the cards that a generator has copied into its header what its events expect. */
final class MatchingSigns {
  /** MadGraph's cards have the value first. A line that starts with # is a comment. */
  private static final Pattern MADGRAPH_LINE =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:<!\\[CDATA\\[[ \\t]*+)?([^\\s#!=]++)[ \\t]*+=[ \\t]*+(\\w++)");

  private static final Pattern PROCESS =
      Pattern.compile("(?m)^[ \\t]*+(?:generate|add process)[ \\t]++([^#\\n]*+)");

  /** Decays, excluded particles, coupling orders and tags follow a process's particles. */
  private static final Pattern AFTER_PARTICLES = Pattern.compile("[,/$\\[@]|\\b[\\w^]++ *+[<=]");

  /** The jets of such a process, as of vector-boson fusion, are none that a shower adds. */
  private static final Pattern NO_RADIATION = Pattern.compile("(?i)\\bQCD *+[<=]?= *+0\\b");

  private static final Pattern ALPGEN_MATCHES =
      Pattern.compile("(?m)^[ \\t#]*+\\d++[ \\t]++1\\.?0*+[ \\t]*+! ?ickkw\\b");
  private static final Pattern POWHEG = Pattern.compile("generated with (?i:powheg)");
  private static final Pattern SHERPA_MERGES =
      Pattern.compile("(?m)^[ \\t]*+(CKKW[: \\t]|NLO_(QCD_)?Mode:?[ \\t]++MC@NLO)");
  private static final Pattern SHERPA_FIXED_ORDER =
      Pattern.compile("(?m)^[ \\t]*+NLO_(QCD_)?Mode:?[ \\t]++Fixed_Order");
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");

  private MatchingSigns() {}

  /**
   * Reads the signs in a file's text outside and inside {@code <header>}.
   *
   * @param grouped whether the events come in groups, as those of a fixed-order run do
   */
  static Set<Matching> of(String preamble, String header, boolean grouped) {
    Set<Matching> found = EnumSet.noneOf(Matching.class);
    for (String text : List.of(preamble, header)) {
      madGraph(text, grouped, found);
      String sherpa = block(text, "SHRunCard");
      if (SHERPA_MERGES.matcher(sherpa).find()) {
        found.add(Matching.SHERPA);
      } else if (SHERPA_FIXED_ORDER.matcher(sherpa).find()) {
        found.add(Matching.FIXED_ORDER);
      }
      if (text.contains("hard process code") && ALPGEN_MATCHES.matcher(text).find()) {
        found.add(Matching.MLM_ALPGEN);
      }
      if (POWHEG.matcher(text).find()) {
        found.add(Matching.POWHEG);
      }
    }
    return found;
  }

  private static void madGraph(String text, boolean grouped, Set<Matching> found) {
    Map<String, String> card = new HashMap<>();
    for (Matcher line = MADGRAPH_LINE.matcher(block(text, "MGRunCard")); line.find(); ) {
      card.put(lower(line.group(2)), lower(line.group(1)).replaceAll("['\"]", ""));
    }
    double scheme = number(card, "ickkw");
    String processes = block(text, "MG5ProcCard").replace("\\\n", "").replace("&gt;", ">");
    // The name of a shower means something only at next-to-leading order, as in "p p > z [QCD]".
    List<String> lines = PROCESS.matcher(processes).results().map(line -> line.group(1)).toList();
    boolean leading = !lines.isEmpty() && lines.stream().noneMatch(line -> line.contains("["));
    String shower = leading ? null : card.get("parton_shower");
    if (shower != null && (grouped || scheme == -1)) {
      found.add(Matching.FIXED_ORDER);
      return;
    } else if (scheme == 3 || scheme == 4) {
      found.add(scheme == 3 ? Matching.FXFX : Matching.UNLOPS);
    } else if (scheme == 1) {
      found.add(Matching.MLM);
    } else if (scheme == 2 || number(card, "ktdurham") > 0 || number(card, "ptlund") > 0) {
      found.add(Matching.CKKWL);
    } else if (hasJetMultiplicities(processes)) {
      found.add(Matching.JET_MULTIPLICITIES);
    }
    // Events of [LOonly] have no counterterms, and merging brings its own settings for Pythia 8.
    if (shower == null || lower(processes).contains("loonly")) {
      return;
    } else if (shower.startsWith("herwig")) {
      found.add(shower.equals("herwig6") ? Matching.MCATNLO_HERWIG6 : Matching.MCATNLO_HERWIG7);
    } else if (shower.startsWith("pythia6")) {
      found.add(Matching.MCATNLO_PYTHIA6);
    } else if (shower.equals("pythia8") && scheme == 0) {
      found.add(Matching.MCATNLO_PYTHIA8);
    }
  }

  /** Tells whether two of MadGraph's processes differ only in their numbers of jets. */
  private static boolean hasJetMultiplicities(String card) {
    Map<List<String>, Integer> jets = new HashMap<>();
    boolean several = false;
    for (Matcher line = PROCESS.matcher(card); line.find(); ) {
      // The card is a session's history, in which each "generate" starts afresh.
      if (line.group().strip().startsWith("generate")) {
        jets.clear();
        several = false;
      }
      String core = AFTER_PARTICLES.split(lower(line.group(1)), 2)[0];
      int arrow = core.lastIndexOf('>') + 1;
      List<String> others =
          new ArrayList<>(List.of(core.substring(arrow).strip().split("\\s++", -1)));
      int all = others.size();
      others.removeIf("j"::equals);
      int count = all - others.size();
      if (count > 0 && NO_RADIATION.matcher(line.group(1)).find()) {
        continue;
      }
      others.sort(null);
      others.add(core.substring(0, arrow).replaceAll("\\s++", ""));
      several |= jets.computeIfAbsent(others, first -> count) != count;
    }
    return several;
  }

  /** Returns the text of an element, whose name may be in lower case, or nothing. */
  private static String block(String text, String name) {
    String tag = text.contains("<" + name + ">") ? name : lower(name);
    int start = text.indexOf("<" + tag + ">");
    int end = start < 0 ? -1 : text.indexOf("</" + tag + ">", start);
    return start < 0 ? "" : text.substring(start + tag.length() + 2, end < 0 ? text.length() : end);
  }

  /** Returns a value that may have a Fortran exponent, or 0 if it is missing or no number. */
  private static double number(Map<String, String> card, String key) {
    String value = card.getOrDefault(key, "").replace('d', 'e');
    return value.length() < 40 && NUMBER.matcher(value).matches() ? Double.parseDouble(value) : 0;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
