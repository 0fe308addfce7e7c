package org.sphalerite.generator.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in grid against LHAPDF 6.5.3's interpolation of the whole NNPDF31_lo_as_0130 grid. */
class BuiltInGridTest {
  private static final Pdf PDF = PdfSet.builtIn().load(0);

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          2, 0.033, 9000, 6.4860535508e-01
          2, 0.31, 1500, 2.4602031298e-01
          2, 0.69, 80.4, 1.7043022415e-02
          2, 0.83, 95000, 6.1320531501e-04
          1, 0.004, 21000, 1.3302270511e+00
          1, 0.12, 9000, 2.6931653673e-01
          1, 0.5, 1500, 8.7475751939e-03
          1, 0.83, 80.4, 4.6105269383e-04
          1, 0.95, 95000, 1.7057233646e-06
          -2, 0.033, 21000, 2.8690463983e-01
          -2, 0.31, 9000, 5.6763492953e-03
          -2, 0.69, 1500, 1.1083894366e-03
          -2, 0.95, 80.4, -6.7688734871e-05
          -1, 0.004, 95000, 1.2898872522e+00
          -1, 0.12, 21000, 8.8613816383e-02
          -1, 0.5, 9000, 4.6518172079e-03
          -1, 0.83, 1500, 1.3722801104e-04
          3, 0.004, 80.4, 4.3027994305e-01
          3, 0.033, 95000, 1.4732021757e-01
          3, 0.31, 21000, -2.1290404060e-03
          3, 0.69, 9000, -1.2265455016e-03
          3, 0.95, 1500, -1.6675268129e-05
          4, 0.033, 80.4, 1.1785765781e-01
          4, 0.12, 95000, 3.0112264468e-02
          4, 0.5, 21000, 3.6863039730e-03
          4, 0.83, 9000, 7.1804763227e-05
          5, 0.004, 1500, 6.2296707322e-01
          5, 0.12, 80.4, 1.2748250006e-02
          5, 0.31, 95000, 7.2024989579e-04
          5, 0.69, 21000, 9.5802334111e-07
          5, 0.95, 9000, 3.6375009517e-10
          """)
  void matchesLhapdf(int flavour, double x, double scale, double expected) {
    assertThat(PDF.xf(flavour, x, scale)).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }

  @Test
  @Tag("public-data")
  void matchesEveryReferenceValue() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of(System.getProperty("sphalerite.data"), "pdf-reference.tsv"));
    assertThat(rows).hasSizeGreaterThan(200);
    for (String row : rows.subList(1, rows.size())) {
      double[] cells = Stream.of(row.split("\t")).mapToDouble(Double::parseDouble).toArray();
      matchesLhapdf((int) cells[0], cells[1], cells[2], cells[3]);
    }
  }

  @Property(tries = 2000, seed = "1")
  void boundsHoldInAnyRectangle(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(3).map(u -> -Math.pow(10, u * 3 - 2)).sorted().toArray();
    double[] q = random.doubles(3, 4, 11.5).sorted().toArray();
    int flavour = (1 + random.nextInt(5)) * (random.nextBoolean() ? 1 : -1);
    double bound = PDF.bounds(x[0], x[2], q[0], q[2], new int[] {flavour})[flavour + 5];
    assertThat(PDF.xf(flavour, Math.exp(x[1]), Math.exp(q[1])))
        .isLessThanOrEqualTo(bound * (1 + 1e-9));
  }

  @Test
  void hasTheIdAndTheOneLoopCouplingOfItsSet() {
    assertThat(PDF.id()).isEqualTo(315200);
    for (double scale : new double[] {91.1876, 500, 9000, 100000}) {
      double closedForm = 1 / (1 / 0.130 + 23 / (6 * Math.PI) * Math.log(scale / 91.1876));
      assertThat(PDF.alphaS(Math.log(scale))).isCloseTo(closedForm, withinPercentage(1e-4));
    }
  }
}
