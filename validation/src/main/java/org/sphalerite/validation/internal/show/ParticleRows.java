package org.sphalerite.validation.internal.show;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Vertex;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.internal.graph.Balance;
import org.sphalerite.validation.internal.graph.ParticleGraph;

/** The table of an event's particles, with the sums of their momenta below it. */
final class ParticleRows {
  private static final double LARGEST_PLAIN = 1e9;

  /** A sum that is off by less than this share of the energy shows only a double's rounding. */
  private static final double NOISE = 1e-14;

  private static final List<String> HEADINGS =
      List.of(
          "# name code status colour anti px py pz E m spin ctau/mm mothers daughters".split(" "));
  private static final Set<String> TEXTS = Set.of("name", "status", "mothers", "daughters");

  private final ParticleGraph graph;

  /** A row may lack its last cells. */
  private final List<List<String>> table = new ArrayList<>();

  private ParticleRows(ParticleGraph graph) {
    this.graph = graph;
  }

  static void append(Balance sides, StringBuilder out) {
    ParticleRows rows = new ParticleRows(sides.graph());
    rows.addParticles();
    rows.addSums(sides);
    Table<List<String>> columns = new Table<>();
    for (String heading : HEADINGS) {
      int place = HEADINGS.indexOf(heading);
      Table.Cell<List<String>> cell = row -> place < row.size() ? row.get(place) : "";
      if (TEXTS.contains(heading)) {
        columns.addText(heading, cell);
      } else {
        columns.add(heading, cell);
      }
    }
    out.append(columns.text(rows.table, 2));
  }

  /** The links are the file's own, which a {@link ParticleGraph} may have joined. */
  private void addParticles() {
    List<String> mothers = new ArrayList<>();
    List<SortedSet<Integer>> daughters = new ArrayList<>();
    for (int i = 0; i < graph.size(); i++) {
      mothers.add("");
      daughters.add(new TreeSet<>());
    }
    for (Vertex vertex : graph.event().vertices()) {
      String incoming = ranges(new TreeSet<>(vertex.incoming()));
      vertex.outgoing().forEach(place -> mothers.set(place - 1, incoming));
      vertex.incoming().forEach(place -> daughters.get(place - 1).addAll(vertex.outgoing()));
    }
    for (int i = 0; i < graph.size(); i++) {
      Particle p = graph.particle(i);
      table.add(
          List.of(
              Integer.toString(i + 1),
              Listing.name(graph, p.pdgId()),
              Integer.toString(p.pdgId()),
              status(p.status()),
              p.colour() == 0 ? "" : Integer.toString(p.colour()),
              p.anticolour() == 0 ? "" : Integer.toString(p.anticolour()),
              fixed(p.px()),
              fixed(p.py()),
              fixed(p.pz()),
              fixed(p.energy()),
              fixed(p.mass()),
              p.helicity() == Particle.UNPOLARISED ? "" : Decimal.rounded(p.helicity(), 3),
              p.lifetime() == 0 ? "" : Decimal.rounded(p.lifetime(), 3),
              mothers.get(i),
              ranges(daughters.get(i))));
    }
  }

  private void addSums(Balance sides) {
    FourMomentum in = graph.momentum(sides.before());
    FourMomentum out = graph.momentum(sides.after());
    table.add(List.of());
    if (!sides.before().isEmpty()) {
      addSum("sum in", in, places(sides.before()));
    }
    addSum("sum out", out, sides.after().equals(graph.finalState()) ? "" : places(sides.after()));
    if (!sides.before().isEmpty()) {
      FourMomentum change = out.minus(in);
      List<String> row = new ArrayList<>(List.of("", "out - in", "", "", "", ""));
      for (double value : new double[] {change.px(), change.py(), change.pz(), change.energy()}) {
        row.add(Math.abs(value) <= NOISE * Math.abs(in.energy()) ? "0" : Decimal.rounded(value, 3));
      }
      table.add(row);
    }
  }

  private void addSum(String name, FourMomentum sum, String members) {
    table.add(
        List.of(
            "",
            name,
            "",
            members.isEmpty() ? "" : "of " + members,
            "",
            "",
            fixed(sum.px()),
            fixed(sum.py()),
            fixed(sum.pz()),
            fixed(sum.energy()),
            fixed(sum.mass())));
  }

  private String status(int status) {
    boolean lesHouches = graph.isLesHouches();
    String word =
        switch (status) {
          case Status.FINAL -> " final";
          case Status.DECAYED -> " decayed";
          case Status.INCOMING -> lesHouches ? " in" : "";
          case Status.SPACELIKE -> lesHouches ? " virtual" : "";
          case Status.LHE_BEAM -> lesHouches ? " beam" : "";
          case Status.BEAM -> lesHouches ? "" : " beam";
          default -> "";
        };
    return (status >= 0 && status < 10 ? " " : "") + status + word;
  }

  private static String fixed(double value) {
    if (!(Math.abs(value) < LARGEST_PLAIN)) {
      return Double.isFinite(value) ? Decimal.rounded(value, 6) : Double.toString(value);
    }
    String text = String.format(Locale.ROOT, "%.4f", value);
    return text.equals("-0.0000") ? text.substring(1) : text;
  }

  private static String places(List<Integer> indices) {
    return ranges(indices.stream().map(index -> index + 1).sorted().toList());
  }

  /** Returns rising numbers with their runs shortened, as in 1,2,5-9. */
  private static String ranges(Collection<Integer> rising) {
    List<Integer> all = List.copyOf(rising);
    StringJoiner out = new StringJoiner(",");
    int from = 0;
    for (int to = 0; to < all.size(); to++) {
      if (to + 1 == all.size() || all.get(to + 1) != all.get(to) + 1) {
        String last = to == from ? "" : (to == from + 1 ? "," : "-") + all.get(to);
        out.add(all.get(from) + last);
        from = to + 1;
      }
    }
    return out.toString();
  }
}
