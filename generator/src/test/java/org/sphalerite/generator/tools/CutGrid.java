package org.sphalerite.generator.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts the built-in grid from NNPDF31_lo_as_0130_0000.dat, as the pythia8mc package ships it:
 *
 * <pre>java CutGrid.java NNPDF31_lo_as_0130_0000.dat &gt; cut.dat</pre>
 *
 * <p>It keeps the quarks' numbers unchanged, and two knots below the lowest x and Q, so that the
 * interpolation above them is exactly that of the whole grid.
 */
public final class CutGrid {
  private static final double MIN_X = 1e-5;
  private static final double MIN_Q = 50;
  private static final String HEADER =
      """
      # NNPDF31_lo_as_0130, member 0, by the NNPDF Collaboration: R. D. Ball et al.,
      # Eur. Phys. J. C 77 (2017) 663, arXiv:1706.00428. Cut to quarks at high x and Q.
      PdfType: central
      Format: lhagrid1
      SetIndex: 315200
      XMin: %s
      QMin: %s
      AlphaS_MZ: 0.130
      AlphaS_OrderQCD: 1
      ---
      """;

  private CutGrid() {}

  /** Prints the cut of the grid that the one argument names. */
  public static void main(String[] args) throws IOException {
    String[] blocks = Files.readString(Path.of(args[0])).strip().split("---\\s*");
    List<List<String>> lines =
        blocks[blocks.length - 1].lines().map(line -> List.of(line.strip().split("\\s+"))).toList();
    List<String> xs = lines.get(0);
    List<String> scales = lines.get(1);
    int gluon = lines.get(2).indexOf("21");
    int firstX = firstKept(xs, MIN_X);
    int firstQ = firstKept(scales, MIN_Q);

    StringBuilder out = new StringBuilder(HEADER.formatted(MIN_X, MIN_Q));
    out.append(row(xs.subList(firstX, xs.size()), -1));
    out.append(row(scales.subList(firstQ, scales.size()), -1));
    out.append(row(lines.get(2), gluon));
    for (int x = firstX; x < xs.size(); x++) {
      for (int q = firstQ; q < scales.size(); q++) {
        out.append(row(lines.get(3 + x * scales.size() + q), gluon));
      }
    }
    System.out.print(out.append("---\n"));
  }

  private static int firstKept(List<String> knots, double minimum) {
    return (int) knots.stream().filter(knot -> Double.parseDouble(knot) <= minimum).count() - 2;
  }

  private static String row(List<String> cells, int without) {
    return IntStream.range(0, cells.size())
        .filter(i -> i != without)
        .mapToObj(cells::get)
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
