package org.sphalerite.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.TextBuffer;

/** The hand-written numbers against the JDK's exact arithmetic and its parser. */
class DecimalTest {

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "9, 9",
    "-1, -1",
    "20000, 20000",
    "80.377, 80.377",
    "-1234.56789012345, -1234.5678901",
    "0.000510998950001, 0.00051099895",
    "0.00009, 9e-05",
    "9999999.99999, 1e+07",
    "0.99999999999999, 1",
    "22290600, 2.22906e+07",
    "1.5e-300, 1.5e-300",
    "4.9e-324, 4.9406564584e-324"
  })
  void layout(double value, String expected) {
    assertThat(text(value, 11)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void refusesWhatIsNotFinite(double value) {
    assertThatIllegalArgumentException().isThrownBy(() -> text(value, 11));
  }

  @Property(seed = "1", tries = 3000)
  void roundsAsBigDecimalDoes(
      @ForAll("doubles") double value, @ForAll @IntRange(min = 6, max = 17) int digits) {
    assertRounded(value, digits);
  }

  @Property(seed = "2", tries = 3000)
  void exactDigitsReadBack(@ForAll("doubles") double value) {
    assertThat(Double.parseDouble(text(value, Decimal.EXACT_DIGITS))).isEqualTo(value + 0.0);
  }

  /** Merging shards relies on this. */
  @Property(seed = "3", tries = 3000)
  void copyingKeepsTheText(
      @ForAll("doubles") double value, @ForAll @IntRange(min = 6, max = 17) int digits) {
    String first = text(value, digits);
    int again = digits > 15 ? digits : Decimal.EXACT_DIGITS;
    assertThat(text(Double.parseDouble(first), again)).isEqualTo(first);
  }

  @Property(seed = "4")
  void integersAreTheJdks(@ForAll long large, @ForAll @IntRange(min = -1, max = 99_999_999) int n) {
    assertThat(new TextBuffer(0).integer(large).field(n).field(-n))
        .hasToString(large + " " + n + " " + -n);
  }

  @Test
  void tiesAndTheNeighboursOfPowersOfTen() {
    for (int digits = 6; digits <= 17; digits++) {
      for (int power = -30; power <= 20; power++) {
        double ten = Double.parseDouble("1e" + power);
        double nines = Double.parseDouble("0." + "9".repeat(digits) + "5e" + power);
        for (double value : new double[] {ten, nines}) {
          assertRounded(Math.nextDown(value), digits);
          assertRounded(value, digits);
          assertRounded(Math.nextUp(value), digits);
        }
      }
      // Dyadic fractions end in a 5, so that many of them are exact ties.
      for (int odd = 1; odd < 100; odd += 2) {
        for (int bits = 1; bits < 30; bits++) {
          assertRounded(Math.scalb((double) odd, -bits), digits);
        }
      }
    }
  }

  @Test
  void manyMomenta() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 100_000; i++) {
      assertRounded(Math.pow(10, random.nextDouble(-6, 6)), 6 + i % 12);
    }
  }

  @Provide
  Arbitrary<Double> doubles() {
    Arbitrary<Double> anyBits =
        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()));
    Arbitrary<Double> usual =
        Arbitraries.randomValue(
            random -> random.nextGaussian() * Math.pow(10, random.nextInt(40) - 22));
    return Arbitraries.oneOf(anyBits, usual).filter(value -> Math.abs(value) < 1e308);
  }

  private static void assertRounded(double value, int digits) {
    BigDecimal expected =
        new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    String text = text(value, digits);
    if (new BigDecimal(text).compareTo(expected) != 0) {
      throw new AssertionError(
          value + " to " + digits + " digits is " + expected + ", not " + text);
    }
  }

  private static String text(double value, int digits) {
    return new TextBuffer(0).number(value, digits).toString();
  }
}
