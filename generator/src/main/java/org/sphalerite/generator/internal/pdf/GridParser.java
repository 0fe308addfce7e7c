package org.sphalerite.generator.internal.pdf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Units;

/** Reads one member of an LHAPDF6 set, in the lhagrid1 format (arXiv:1412.7420). */
final class GridParser {
  private static final int MAX_KNOTS = 1_000_000;
  private static final Pattern RUN_TOGETHER = Pattern.compile("([eEdD][+-]\\d\\d)(?=-|\\d\\.)");

  private final BufferedReader reader;
  private final String name;
  private int lineNumber;

  /** A member's own metadata, and its subgrids in rising Q. */
  record Parsed(List<String> header, List<Subgrid> subgrids) {}

  private GridParser(InputStream in, String name) {
    this.reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.name = name;
  }

  static Parsed parse(InputStream stream, String name) {
    try (InputStream in = stream) {
      return new GridParser(in, name).parse();
    } catch (IOException e) {
      throw new SettingsException("cannot read " + name + ": " + e.getMessage(), e);
    }
  }

  private Parsed parse() throws IOException {
    List<String> header = new ArrayList<>();
    for (String line = next(); !"---".equals(line); line = next()) {
      if (line == null || header.size() > 1000) {
        throw new SettingsException(
            name + " is not an LHAPDF6 grid: no '---' line ends its header");
      }
      header.add(line);
    }
    List<Subgrid> subgrids = new ArrayList<>();
    for (String line = next(); line != null; line = next()) {
      Subgrid subgrid = subgrid(line);
      if (!subgrids.isEmpty()) {
        double[] previous = subgrids.get(subgrids.size() - 1).logQ();
        // The two may print their common knot with different numbers of digits.
        if (Math.abs(previous[previous.length - 1] - subgrid.logQ()[0]) > 1e-3) {
          throw error("this subgrid does not start at the scale where the one before it ends");
        }
      }
      subgrids.add(subgrid);
    }
    if (subgrids.isEmpty()) {
      throw error("the file ends before its first grid");
    }
    return new Parsed(header, subgrids);
  }

  private Subgrid subgrid(String firstLine) throws IOException {
    double[] logX = axis(firstLine, "x", 4);
    double[] logQ = axis(required(), "Q", 2);
    double[] flavours = numbers(required());
    if ((long) logX.length * logQ.length > MAX_KNOTS) {
      throw error("the subgrid has more than " + MAX_KNOTS + " knots");
    }
    double[] values = new double[logX.length * logQ.length * QuarkDensities.SLOTS];
    for (int knot = 0; knot < logX.length * logQ.length; knot++) {
      String line = required();
      if (new StringTokenizer(line).countTokens() < flavours.length) {
        // Fortran's fixed widths run numbers together in some published grids.
        line = line.equals("---") ? "" : RUN_TOGETHER.matcher(line).replaceAll("$1 ");
      }
      double[] row = numbers(line);
      if (row.length != flavours.length) {
        throw error("expected " + flavours.length + " densities but found " + row.length);
      }
      for (int i = 0; i < row.length; i++) {
        if (Math.abs(flavours[i]) <= QuarkDensities.HEAVIEST) {
          values[knot * QuarkDensities.SLOTS + QuarkDensities.slot((int) flavours[i])] = row[i];
        }
      }
    }
    // Some published grids lack the closing line. The rows are counted, so none can be missing.
    String closing = next();
    if (closing != null && !closing.equals("---")) {
      throw error("expected '---' after the last row of the subgrid");
    }
    return new Subgrid(logX, logQ, values);
  }

  private double[] axis(String line, String what, int minimum) {
    double[] knots = numbers(line);
    if (knots.length < minimum) {
      throw error("a subgrid needs at least " + minimum + " values of " + what);
    }
    for (int i = 0; i < knots.length; i++) {
      // Rounding makes neighbours equal in some published grids.
      if (knots[i] <= 0 || (i > 0 && knots[i] < knots[i - 1])) {
        throw error("the values of " + what + " must be positive and rising");
      }
    }
    return Arrays.stream(knots).map(StrictMath::log).toArray();
  }

  private double[] numbers(String line) {
    StringTokenizer words = new StringTokenizer(line);
    double[] numbers = new double[words.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      String word = words.nextToken();
      try {
        numbers[i] = Double.parseDouble(word.replace('D', 'E').replace('d', 'e'));
      } catch (NumberFormatException e) {
        numbers[i] = Double.NaN;
      }
      if (!Double.isFinite(numbers[i])) {
        throw error(Units.quote(word) + " is not a finite number");
      }
    }
    return numbers;
  }

  private String required() throws IOException {
    String line = next();
    if (line == null) {
      throw error("the file ends inside a subgrid; it may have been cut short");
    }
    return line;
  }

  private @Nullable String next() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      lineNumber++;
      String content = line.replace("\uFEFF", "").strip();
      if (!content.isEmpty() && !content.startsWith("#")) {
        return content;
      }
    }
    return null;
  }

  private SettingsException error(String message) {
    return new SettingsException(name + ", line " + lineNumber + ": " + message);
  }
}
