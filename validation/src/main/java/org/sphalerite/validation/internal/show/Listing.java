package org.sphalerite.validation.internal.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.internal.graph.Balance;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.LooseEnds;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.Species;

/** Writes an event: its numbers, its particles, what it conserves, its junctions and weights. */
public final class Listing {
  private static final int DIGITS = 6;
  private static final int WEIGHT_DIGITS = 10;
  private static final int LONGEST_NAME = 24;

  private final RunInfo run;
  private final Event event;
  private final ParticleGraph graph;
  private final @Nullable HardProcess hard;
  private final StringBuilder out = new StringBuilder();

  private Listing(RunInfo run, Event event) {
    this.run = run;
    this.event = event;
    graph = new ParticleGraph(event, new ParticleTable(run.slha()));
    hard = HardProcess.of(graph);
  }

  /** Returns an event as lines of text. */
  public static String of(RunInfo run, Event event) {
    Listing listing = new Listing(run, event);
    listing.addNumbers();
    listing.out.append('\n');
    Balance sides = Balance.of(listing.graph, listing.hard);
    ParticleRows.append(sides, listing.out);
    listing.out.append('\n');
    listing.addCharges(sides);
    listing.addJunctions();
    listing.addVariations();
    return listing.out.toString();
  }

  static String name(ParticleGraph graph, int code) {
    String name = Wording.printable(graph.table().name(code));
    int end =
        name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), LONGEST_NAME));
    return name.isEmpty() ? "?" : name.substring(0, end);
  }

  private void line(String label, String text) {
    out.append(label).append(" ".repeat(Math.max(1, 15 - label.length())));
    out.append(text).append('\n');
  }

  private void addNumbers() {
    if (!graph.isLesHouches()) {
      line("HepMC number", Long.toString(event.number()));
    }
    line("process", Integer.toString(event.processId()));
    if (event.group().size() > 1) {
      line("group", "member " + (event.group().index() + 1) + " of " + event.group().size());
    }
    line("weight", Decimal.rounded(event.weight(), WEIGHT_DIGITS));
    event
        .crossSection()
        .ifPresent(sigma -> line("cross section", number(sigma.values().get(0)) + " pb"));
    if (event.scale() > 0) {
      line("scale", number(event.scale()) + " GeV");
    }
    if (event.alphaQcd() > 0) {
      line("alpha_s", number(event.alphaQcd()));
    }
    if (event.alphaQed() > 0) {
      line("alpha_em", number(event.alphaQed()));
    }
    if (hard != null) {
      line(
          "hard process", counted(incoming(hard), false) + " -> " + counted(hard.outgoing(), true));
      line("sqrt(s-hat)", number(hard.energy()) + " GeV");
    }
    line(
        "particles",
        graph.size() + ", of which " + graph.finalState().size() + " final; momenta in GeV");
    if (graph.isReduced()) {
      line("history", "left out by --keep final: one vertex stands for the whole shower");
    }
  }

  /**
   * A shower may list the partons either way round, so the one along +z is put first, as in LHE.
   */
  private List<Integer> incoming(HardProcess process) {
    List<Integer> partons = new ArrayList<>(process.incoming());
    if (graph.isShowered()) {
      partons.sort(Comparator.comparingDouble(index -> -graph.particle(index).pz()));
    }
    return partons;
  }

  private String counted(List<Integer> indices, boolean together) {
    Map<Integer, Integer> counts = new LinkedHashMap<>();
    StringJoiner each = new StringJoiner(" ");
    for (int index : indices) {
      counts.merge(graph.code(index), 1, Integer::sum);
      each.add(label(graph.code(index)));
    }
    boolean shortened = together && indices.size() > 6;
    return shortened
        ? counts.entrySet().stream()
            .map(one -> (one.getValue() > 1 ? one.getValue() + " " : "") + label(one.getKey()))
            .collect(Collectors.joining(", "))
        : each.toString();
  }

  private String label(int code) {
    return graph.table().name(code).isEmpty() ? "[" + code + "]" : name(graph, code);
  }

  private void addCharges(Balance sides) {
    if (!sides.before().isEmpty()) {
      line("charge", change(sides, false, Species::threeCharge));
      line("baryon number", change(sides, true, Species::threeBaryon));
      line("lepton number", change(sides, true, species -> 3 * species.lepton()));
    }
  }

  private String change(Balance sides, boolean needsNumbers, ToIntFunction<Species> thirds) {
    int[] sums = new int[2];
    for (int side = 0; side < 2; side++) {
      for (int index : side == 0 ? sides.before() : sides.after()) {
        Species species = graph.species(index);
        if (species == null || (needsNumbers && !species.hasNumbers())) {
          return "not known for particle " + (index + 1);
        }
        sums[side] += thirds.applyAsInt(species);
      }
    }
    int change = sums[1] - sums[0];
    return Species.thirds(sums[0])
        + " -> "
        + Species.thirds(sums[1])
        + (change == 0 ? "" : ", a change of " + (change > 0 ? "+" : "") + Species.thirds(change));
  }

  /** A shower's steps leave tags loose without any junction, so there only the hard ones count. */
  private void addJunctions() {
    boolean onlyHard = graph.isShowered();
    List<Node> nodes = !onlyHard ? graph.nodes() : hard == null ? List.of() : hard.nodes();
    List<String> found = new ArrayList<>();
    for (Node node : nodes) {
      LooseEnds ends = LooseEnds.at(graph, node);
      if (node.incoming().isEmpty() || graph.dropsRemnant(node) || ends.isEmpty()) {
        continue;
      }
      if (ends.junctionCount() > 0) {
        addJunction(found, "junction", ends.colours(), node);
        addJunction(found, "antijunction", ends.anticolours(), node);
      } else if (graph.isLesHouches()) {
        found.add("none, but loose tags " + tags(ends.tags()) + " at " + node.describe());
      }
    }
    if (found.isEmpty()) {
      found.add(onlyHard ? "none in the hard process" : "none");
    }
    for (int i = 0; i < found.size(); i++) {
      line(i == 0 ? "junctions" : "", found.get(i));
    }
  }

  private static void addJunction(List<String> found, String kind, List<Integer> legs, Node node) {
    if (!legs.isEmpty()) {
      String what = legs.size() == 3 ? kind : legs.size() / 3 + " " + kind + "s";
      found.add(what + " of tags " + tags(legs) + " at " + node.describe());
    }
  }

  private static String tags(List<Integer> tags) {
    return tags.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  private void addVariations() {
    List<RunInfo.Variation> declared = run.variations();
    if (event.weightCount() != 1 + declared.size()) {
      line("named weights", "do not match the " + declared.size() + " that the file declares");
    } else if (!declared.isEmpty()) {
      Table<Integer> table =
          new Table<Integer>()
              .addText("weight", i -> declared.get(i).name())
              .add("value", i -> Decimal.rounded(event.weight(i + 1), WEIGHT_DIGITS))
              .add("ratio", i -> ratio(event.weight(i + 1) / event.weight()))
              .addText(
                  "description",
                  i -> declared.get(i).description().strip().replaceAll("\\s+", " "));
      out.append('\n').append(table.text(IntStream.range(0, declared.size()).boxed().toList(), 2));
    }
  }

  private static String ratio(double ratio) {
    return Double.isFinite(ratio) ? Decimal.rounded(ratio, 4) : "";
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimal.rounded(value, DIGITS) : Double.toString(value);
  }
}
