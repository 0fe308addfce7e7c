package org.sphalerite.support.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WeightAccumulatorTest {
  private static WeightAccumulator cut(int passing, int events, double weight) {
    WeightAccumulator sums = new WeightAccumulator();
    for (int i = 0; i < events; i++) {
      sums.add(weight);
      if (i < passing) {
        sums.select(weight);
      }
      sums.endEntry();
    }
    return sums;
  }

  @Test
  void equalWeightsGiveTheBinomialError() {
    WeightAccumulator sums = cut(20, 100, 0.3);
    assertThat(sums.ratio()).isCloseTo(0.2, within(1e-14));
    assertThat(sums.errorOfEfficiency()).isCloseTo(Math.sqrt(0.2 * 0.8 / 100), within(1e-14));
    assertThat(sums.selected().effectiveCount()).isCloseTo(20, within(1e-12));
    assertThat(cut(999_999, 1_000_000, 0.3).errorOfEfficiency()).isCloseTo(1e-6, within(1e-9));
  }

  @Test
  void noneOrAllGiveWilsonsInterval() {
    assertThat(cut(0, 99, 0.3).errorOfEfficiency()).isCloseTo(0.01, within(1e-14));
    assertThat(cut(99, 99, -0.3).errorOfEfficiency()).isCloseTo(0.01, within(1e-14));
  }

  @Test
  void counterEventsCancelBeforeTheyAreSquared() {
    WeightAccumulator sums = new WeightAccumulator();
    sums.add(10);
    sums.add(-9);
    sums.selectEntry();
    sums.endEntry();
    sums.add(2);
    sums.endEntry();
    assertThat(sums.all()).isEqualTo(new WeightSums(2, 3, 5));
    assertThat(sums.selected()).isEqualTo(new WeightSums(1, 1, 1));
  }
}
