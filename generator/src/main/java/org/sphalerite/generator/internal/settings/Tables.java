package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.MultiplicityTable;
import org.sphalerite.generator.internal.model.SigmaShape;
import org.sphalerite.generator.internal.model.SigmaTable;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.table.TableReader;
import org.sphalerite.support.table.TableRow;
import org.sphalerite.support.table.TableRow.Cell;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** Reads users' tables of σ̂ and of the boson multiplicity. A bad one gives a UsageException. */
final class Tables {
  private static final int MAX_SIGMA_ROWS = 5000;
  private static final Column ENERGY =
      new Column("energy", "(parton(ic)?|cm)?energy|e(cm|hat)?|(sqrt|root|√)(hat)?[sŝ](hat)?");
  private static final Column SIGMA =
      new Column("sigma", "(parton(ic)?|hat)?(sig(ma)?|σ|xs|xsec(tion)?|crosssection)(hat)?");
  private static final Column BOSONS =
      new Column(
          "bosons", "n[bw]?|(n|number|numberof)?(gauge)?bosons?(number)?|(boson)?multiplicity");
  private static final Column PROBABILITY =
      new Column("probability", "p(nb?)?|(relative)?prob(ability)?|weight");

  private Tables() {}

  /** Reads rows of √ŝ and σ̂, in any order. */
  static Choice<SigmaShape> crossSection(String name, List<String> lines) {
    List<Column> columns = List.of(ENERGY, SIGMA);
    List<TableRow> table = TableReader.read(name, lines, columns, List.of(columns));
    if (table.size() < 2 || table.size() > MAX_SIGMA_ROWS) {
      throw table.get(0).error("the table needs from 2 to " + MAX_SIGMA_ROWS + " rows");
    }
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (TableRow row : table) {
      double energy = row.measure(row.get(ENERGY), Dimension.ENERGY);
      if (points.put(energy, row.measure(row.get(SIGMA), Dimension.CROSS_SECTION)) != null) {
        throw row.error(Numbers.gev(energy) + " comes twice");
      }
    }
    List<double[]> rows = new ArrayList<>();
    points.forEach((energy, sigma) -> rows.add(new double[] {energy, sigma}));
    return new Choice<>(Choice.rows(rows), new SigmaTable(points));
  }

  /** Reads rows of n_B and probability, or of √ŝ, n_B and probability. */
  static Choice<BosonCount> multiplicity(String name, List<String> lines) {
    List<Column> columns = List.of(ENERGY, BOSONS, PROBABILITY);
    List<TableRow> table =
        TableReader.read(name, lines, columns, List.of(columns.subList(1, 3), columns));
    boolean hasEnergy = table.stream().anyMatch(Tables::needsEnergy);
    NavigableMap<Double, Map<Integer, Double>> byEnergy = new TreeMap<>();
    for (TableRow row : table) {
      int bosons = row.read(row.get(BOSONS), text -> (int) Units.whole(text, 0, BosonCount.MAX));
      double probability = row.number(row.get(PROBABILITY));
      double energy = hasEnergy ? row.measure(row.get(ENERGY), Dimension.ENERGY) : 0;
      if (byEnergy.computeIfAbsent(energy, e -> new TreeMap<>()).put(bosons, probability) != null) {
        throw row.error(bosons + " bosons come twice");
      }
    }
    List<double[]> rows = new ArrayList<>();
    byEnergy.forEach(
        (energy, distribution) -> {
          if (distribution.values().stream().allMatch(p -> p == 0)) {
            throw table
                .get(0)
                .error("every probability is 0" + (hasEnergy ? " at " + Numbers.gev(energy) : ""));
          }
          distribution.forEach(
              (n, p) -> rows.add(hasEnergy ? new double[] {energy, n, p} : new double[] {n, p}));
        });
    return new Choice<>(
        Choice.rows(rows),
        new BosonCount.Distributed("the user's table", new MultiplicityTable(byEnergy, hasEnergy)));
  }

  /** To ignore an energy under an unknown name would mix its distributions into one. */
  private static boolean needsEnergy(TableRow row) {
    Cell first = row.cells().get(0);
    boolean inItsPlace =
        first.name().column() == null
            && Units.isNumber(first.text())
            && !first.name().text().matches("(?i)|index|row|id|.*(err|unc).*");
    return inItsPlace
        || row.find(ENERGY).isPresent()
        || row.cells().stream()
            .anyMatch(
                cell ->
                    Dimension.ENERGY.isUnit(cell.name().unit())
                        || cell.text().matches("(?i)[\\d.]+ ?[gt]ev"));
  }
}
