package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Statistical assertions. All seeds are fixed. A χ² test fails below p = 1e-4, and a mean fails
 * beyond 4 standard errors, which is p = 6e-5.
 */
public final class Stats {
  private static final double SIGNIFICANCE = 1e-4;

  private Stats() {}

  /** Checks draws of whole numbers against relative probabilities. Thin bins are joined. */
  public static void assertFollows(IntStream draws, double... weights) {
    long[] counts = new long[weights.length];
    draws.forEach(bin -> counts[bin]++);
    double scale = Arrays.stream(counts).sum() / Arrays.stream(weights).sum();
    List<double[]> bins = new ArrayList<>();
    double[] open = new double[2];
    for (int i = 0; i < weights.length; i++) {
      assertThat(weights[i] > 0 || counts[i] == 0).as("draws in the empty bin %d", i).isTrue();
      open[0] += counts[i];
      open[1] += weights[i] * scale;
      if (open[1] >= 10) {
        bins.add(open);
        open = new double[2];
      }
    }
    bins.get(bins.size() - 1)[0] += open[0];
    bins.get(bins.size() - 1)[1] += open[1];
    assertChiSquare(
        bins.stream().mapToDouble(bin -> Math.pow(bin[0] - bin[1], 2) / bin[1]).sum(),
        bins.size() - 1);
  }

  /** Checks that values of a cumulative distribution function are uniform. */
  public static void assertUniform(DoubleStream values) {
    assertFollows(
        values.mapToInt(value -> (int) Math.min(19, 20 * value)),
        DoubleStream.generate(() -> 1).limit(20).toArray());
  }

  public static void assertMean(DoubleStream values, double expected) {
    SummaryStatistics statistics = new SummaryStatistics();
    values.forEach(statistics::addValue);
    double error = Math.sqrt(statistics.getVariance() / statistics.getN());
    assertThat(statistics.getMean())
        .isCloseTo(expected, within(4 * error + 1e-12 * Math.abs(expected)));
  }

  /**
   * Checks that two weighted samples of pairs {value, weight} have one shape, in ten bins that the
   * first sample's deciles bound.
   */
  public static void assertSameShape(List<double[]> first, List<double[]> second) {
    double[] sorted = first.stream().mapToDouble(pair -> pair[0]).sorted().toArray();
    double[] edges =
        IntStream.range(1, 10)
            .mapToDouble(i -> sorted[i * sorted.length / 10])
            .distinct()
            .toArray();
    double[][] a = histogram(first, edges);
    double[][] b = histogram(second, edges);
    double chiSquare = 0;
    int bins = 0;
    for (int i = 0; i <= edges.length; i++) {
      if (a[1][i] + b[1][i] > 0) {
        chiSquare += Math.pow(a[0][i] - b[0][i], 2) / (a[1][i] + b[1][i]);
        bins++;
      }
    }
    assertChiSquare(chiSquare, bins - 1);
  }

  private static double[][] histogram(List<double[]> sample, double[] edges) {
    double total = sample.stream().mapToDouble(pair -> pair[1]).sum();
    double[][] sums = new double[2][edges.length + 1];
    for (double[] pair : sample) {
      int bin = (int) Arrays.stream(edges).filter(edge -> edge <= pair[0]).count();
      sums[0][bin] += pair[1] / total;
      sums[1][bin] += Math.pow(pair[1] / total, 2);
    }
    return sums;
  }

  private static void assertChiSquare(double chiSquare, int degrees) {
    double p = 1 - new ChiSquaredDistribution(degrees).cumulativeProbability(chiSquare);
    assertThat(p)
        .as("p for chi-square %.1f with %d degrees of freedom", chiSquare, degrees)
        .isGreaterThan(SIGNIFICANCE);
  }
}
