package org.sphalerite.generator.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselKTest {

  /** e^z K1(z), from Abramowitz and Stegun's table 9.8. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 10.890182683",
    "0.5, 2.7310097082",
    "1, 1.6361534863",
    "2, 1.0334768471",
    "3, 0.8065634800",
    "5, 0.6002738587",
    "10, 0.4107665704",
    "20, 0.2854254970"
  })
  void matchesTheTables(double z, double expected) {
    assertThat(BesselK.scaledK1(z) / z).isCloseTo(expected, within(1e-9));
  }

  @Test
  void hasTheRightLimitsAndNoJumpBetweenItsTwoMethods() {
    assertThat(BesselK.scaledK1(0)).isEqualTo(1);
    assertThat(BesselK.scaledK1(1e-12)).isCloseTo(1, within(1e-11));
    assertThat(BesselK.scaledK1(Math.nextUp(2.0))).isCloseTo(BesselK.scaledK1(2), within(1e-12));
    assertThat(BesselK.scaledK1(1e8))
        .isCloseTo(Math.sqrt(Math.PI * 1e8 / 2), withinPercentage(1e-6));
  }
}
