package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sphalerite.generator.BosonMultiplicity;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.MultiplicityTable;
import org.sphalerite.generator.internal.model.SigmaShape;
import org.sphalerite.generator.internal.model.SigmaTable;
import org.sphalerite.generator.internal.text.ColumnName.Quantity;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.generator.internal.text.TextTable;
import org.sphalerite.support.text.Units.Dimension;

/** Reads users' tables of σ̂ and of the boson multiplicity. */
final class Tables {
  private static final int MAX_SIGMA_ROWS = 5000;
  private static final Pattern SIGMA_FIRST =
      Pattern.compile("\\W*(sigma|σ|xs|cross)[^,;\\t]*[\\s,;]+(sqrt|energy|√|e\\b).*");
  private static final Pattern NOT_IN_ORDER =
      Pattern.compile(
          "\\W*(prob|weight|p\\b)\\S*[\\s,;]+(n|bosons|n_?b)\\W*|.*\\bprob.*[\\s,;]err(or)?\\W*");

  private Tables() {}

  /** Reads rows of √ŝ and σ̂, in any order. */
  static Choice<SigmaShape> crossSection(TextTable table) {
    int firstLine = table.rows().get(0).line();
    boolean named = !table.names().isEmpty();
    if (!named && (table.columns() != 2 || SIGMA_FIRST.matcher(table.lastHeading()).matches())) {
      throw table.error(
          firstLine,
          "a row needs two cells, the energy and then the cross section, unless a header names each column, as in 'energy sigma error'; write decimals with a point");
    }
    if (table.rows().size() < 2 || table.rows().size() > MAX_SIGMA_ROWS) {
      throw table.error(firstLine, "the table needs from 2 to " + MAX_SIGMA_ROWS + " rows");
    }
    boolean inOrder = table.mayBeInOrder(Quantity.ENERGY, Quantity.CROSS_SECTION);
    int energies = inOrder ? 0 : table.requiredColumn(Quantity.ENERGY);
    int sigmas = inOrder ? 1 : table.requiredColumn(Quantity.CROSS_SECTION);
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (TextTable.Row row : table.rows()) {
      double energy = table.measure(row, energies, Dimension.ENERGY);
      if (points.put(energy, table.measure(row, sigmas, Dimension.CROSS_SECTION)) != null) {
        throw table.error(row.line(), Numbers.gev(energy) + " comes twice");
      }
    }
    List<double[]> rows = new ArrayList<>();
    points.forEach((energy, sigma) -> rows.add(new double[] {energy, sigma}));
    return new Choice<>(Choice.rows(rows), new SigmaTable(points));
  }

  /** Reads rows of n_B and probability, or of √ŝ, n_B and probability. */
  static Choice<BosonCount> multiplicity(TextTable table) {
    int columns = table.columns();
    int firstLine = table.rows().get(0).line();
    boolean named = !table.names().isEmpty();
    if (!named
        && (columns < 2 || columns > 3 || NOT_IN_ORDER.matcher(table.lastHeading()).matches())) {
      throw table.error(
          firstLine,
          "a row needs the number of bosons and then its probability, after an optional energy, unless a header names each column, as in 'bosons probability error'; write decimals with a point");
    }
    boolean inOrder =
        table.mayBeInOrder(Quantity.BOSONS, Quantity.PROBABILITY)
            || table.mayBeInOrder(Quantity.ENERGY, Quantity.BOSONS, Quantity.PROBABILITY);
    int counts = inOrder ? columns - 2 : table.requiredColumn(Quantity.BOSONS);
    int probabilities = inOrder ? columns - 1 : table.requiredColumn(Quantity.PROBABILITY);
    int energies =
        table
            .column(Quantity.ENERGY)
            .orElse(leadsWithEnergy(table, counts, probabilities) ? 0 : -1);
    boolean hasEnergy = energies >= 0;
    NavigableMap<Double, Map<Integer, Double>> byEnergy = new TreeMap<>();
    for (TextTable.Row row : table.rows()) {
      double energy = hasEnergy ? table.measure(row, energies, Dimension.ENERGY) : 0;
      int bosons =
          (int) table.cell(row, counts, text -> (double) Numbers.whole(text, 0, BosonCount.MAX));
      double probability = table.cell(row, probabilities, Numbers::plain);
      if (byEnergy.computeIfAbsent(energy, e -> new TreeMap<>()).put(bosons, probability) != null) {
        throw table.error(row.line(), bosons + " bosons come twice");
      }
    }
    List<double[]> rows = new ArrayList<>();
    byEnergy.forEach(
        (energy, distribution) -> {
          if (distribution.values().stream().allMatch(p -> p == 0)) {
            throw table.error(
                firstLine,
                "every probability is 0" + (hasEnergy ? " at " + Numbers.gev(energy) : ""));
          }
          distribution.forEach(
              (n, p) -> rows.add(hasEnergy ? new double[] {energy, n, p} : new double[] {n, p}));
        });
    BosonMultiplicity distribution = new MultiplicityTable(byEnergy, hasEnergy);
    return new Choice<>(
        Choice.rows(rows), new BosonCount.Distributed("the user's table", distribution));
  }

  /** Of three columns in the usual order, the first is the energy, unless it is named otherwise. */
  private static boolean leadsWithEnergy(TextTable table, int counts, int probabilities) {
    return table.columns() == 3
        && counts == 1
        && probabilities == 2
        && table.names().stream()
            .limit(1)
            .allMatch(name -> name.quantity() == Quantity.UNKNOWN && !name.text().isEmpty());
  }
}
