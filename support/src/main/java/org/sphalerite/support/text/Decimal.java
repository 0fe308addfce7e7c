package org.sphalerite.support.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteOrder;

/**
 * Prints numbers, the same in every locale and Java version: for people and JSON as strings, and
 * for event files and tables into a byte array, without allocating.
 *
 * <p>In an array, a double is rounded exactly, ties to even, and written without trailing zeros:
 * plainly from 10⁻⁴ to below 10⁷, and as {@code 1.25e-07} elsewhere. The layout does not depend on
 * the number of digits asked for, so text that is read and written again with no fewer digits stays
 * the same.
 */
public final class Decimal {
  /** As many digits as each number needs to be read back unchanged. */
  public static final int EXACT_DIGITS = 0;

  /** The room that a call needs. It may overwrite bytes beyond the position that it returns. */
  public static final int ROOM = 32;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030303030303030L;
  private static final long ZERO_POINT_ZEROS = 0x3030303030302e30L;
  private static final int MOST_DIGITS = 17;
  private static final int SAFE_DIGITS = 15;
  private static final int PLAIN_BELOW = 15;
  private static final int EXACT_TENS = 23;
  private static final long[] TENS = powers(10, 19);
  private static final long[] FIVES = powers(5, 28);

  private Decimal() {}

  /** Returns a short text that reads back as exactly this number. */
  public static String shortest(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString gives other digits from Java 19 on.
    BigDecimal exact = new BigDecimal(value);
    int digits = 15;
    while (digits < 17 && roundTo(exact, digits).doubleValue() != value) {
      digits++;
    }
    String text = text(roundTo(exact, digits), PLAIN_BELOW);
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
  }

  /** Returns a number rounded to some significant digits, with no trailing zeros. */
  public static String rounded(double value, int digits) {
    return rounded(value, digits, PLAIN_BELOW);
  }

  /** Like {@link #rounded}, but with an exponent from 10¹² on, as run cards have it. */
  public static String brief(double value, int digits) {
    return rounded(value, digits, 12);
  }

  private static String rounded(double value, int digits, int plainBelow) {
    return Double.isFinite(value)
        ? text(roundTo(new BigDecimal(value), digits), plainBelow)
        : Double.toString(value);
  }

  private static BigDecimal roundTo(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  private static String text(BigDecimal number, int plainBelow) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < plainBelow
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes an integer and returns the position after it. */
  public static int write(byte[] out, int at, long value) {
    if (value >= 0 && value < 10) {
      out[at] = (byte) ('0' + value);
      return at + 1;
    }
    if (value <= -100_000_000 || value >= 100_000_000) {
      return writeAscii(out, at, Long.toString(value));
    }
    out[at] = '-';
    int start = at + (int) (value >>> 63);
    long digits = eightDigits((int) Math.abs(value));
    int leadingZeros = Long.numberOfTrailingZeros(digits) >>> 3;
    LONGS.set(out, start, (digits | ZEROS) >>> (8 * leadingZeros));
    return start + 8 - leadingZeros;
  }

  /**
   * Writes a double and returns the position after it.
   *
   * @param digits 1 to 17 significant digits, or {@link #EXACT_DIGITS}
   * @throws IllegalArgumentException if the value is NaN or infinite
   */
  public static int write(byte[] out, int at, double value, int digits) {
    int whole = (int) value;
    if (whole == value && whole > -10 && whole < 10) {
      return write(out, at, whole);
    }
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("it holds " + value + ", which is not a finite number");
    }
    out[at] = '-';
    int start = at + (int) (Double.doubleToRawLongBits(value) >>> 63);
    return writePositive(out, start, Math.abs(value), digits);
  }

  private static int writePositive(byte[] out, int at, double value, int wanted) {
    int digits = wanted == EXACT_DIGITS ? SAFE_DIGITS : wanted;
    // 78913 / 2^18 is log10(2), so this is the decimal exponent or one below it.
    int exponent = (Math.getExponent(value) * 78913) >> 18;
    int scale = digits - 1 - exponent;
    if (scale < 1 || scale >= FIVES.length) {
      return writeRare(out, at, value, wanted);
    }
    long rounded = round(value, scale);
    if (rounded >= TENS[digits]) {
      exponent++;
      rounded = round(value, --scale);
    }
    if (wanted == EXACT_DIGITS && !readsBack(rounded, scale, value)) {
      return scale < EXACT_TENS
          ? writePositive(out, at, value, MOST_DIGITS)
          : writeRare(out, at, value, wanted);
    }
    return layOut(out, at, rounded * TENS[MOST_DIGITS - digits], exponent);
  }

  /** Returns value × 10^scale to the nearest integer, from the exact product of 128 bits. */
  private static long round(double value, int scale) {
    long bits = Double.doubleToRawLongBits(value);
    long mantissa = (bits & 0xFFFFFFFFFFFFFL) | 0x10000000000000L;
    int shift = 1075 - (int) (bits >>> 52) - scale;
    long high = Math.multiplyHigh(mantissa, FIVES[scale]);
    long low = mantissa * FIVES[scale];
    if (shift <= 0) {
      return low << -shift;
    }
    // The fraction is left-aligned. Its last bit also stands for whatever is shifted out.
    long whole;
    long fraction;
    if (shift < 64) {
      whole = (high << -shift) | (low >>> shift);
      fraction = low << -shift;
    } else if (shift == 64) {
      whole = high;
      fraction = low;
    } else {
      whole = high >>> shift;
      fraction = (high << -shift) | (low == 0 ? 0 : 1);
    }
    return whole + (fraction == Long.MIN_VALUE ? whole & 1 : fraction >>> 63);
  }

  /** Both operands of the division are exact, so it rounds as a reader of the text would. */
  private static boolean readsBack(long rounded, int scale, double value) {
    return scale < EXACT_TENS
        && (double) rounded / Math.scalb((double) FIVES[scale], scale) == value;
  }

  /** Handles the magnitudes for which the product does not fit. */
  private static int writeRare(byte[] out, int at, double value, int wanted) {
    boolean exact = wanted == EXACT_DIGITS;
    MathContext context = new MathContext(exact ? SAFE_DIGITS : wanted, RoundingMode.HALF_EVEN);
    BigDecimal rounded = new BigDecimal(value).round(context);
    if (exact && Double.parseDouble(rounded.toString()) != value) {
      return writePositive(out, at, value, MOST_DIGITS);
    }
    long digits = rounded.unscaledValue().longValue() * TENS[MOST_DIGITS - rounded.precision()];
    return layOut(out, at, digits, rounded.precision() - rounded.scale() - 1);
  }

  /** Writes 17 digits, of which the first stands for 10^exponent. */
  private static int layOut(byte[] out, int at, long digits, int exponent) {
    long sixteen = digits / 10;
    int last = (int) (digits - sixteen * 10);
    long upper = sixteen / 100_000_000;
    long head = eightDigits((int) upper);
    long tail = eightDigits((int) (sixteen - upper * 100_000_000));
    int count = 16 - (Long.numberOfLeadingZeros(tail) >>> 3);
    if (last != 0) {
      count = MOST_DIGITS;
    } else if (tail == 0) {
      count -= Long.numberOfLeadingZeros(head) >>> 3;
    }
    head |= ZEROS;
    tail |= ZEROS;

    if (exponent < 0 && exponent >= -4) {
      LONGS.set(out, at, ZERO_POINT_ZEROS);
      int start = at + 1 - exponent;
      LONGS.set(out, start, head);
      LONGS.set(out, start + 8, tail);
      out[start + 16] = (byte) ('0' + last);
      return start + count;
    }
    boolean plain = exponent >= 0 && exponent < 7;
    int point = plain ? exponent + 1 : 1;
    LONGS.set(out, at, head);
    LONGS.set(out, at + point, (head >>> (8 * point)) << 8 | '.');
    LONGS.set(out, at + 9, tail);
    out[at + 17] = (byte) ('0' + last);
    int end = at + (count > point ? count + 1 : point);
    return plain ? end : writeExponent(out, end, exponent);
  }

  private static int writeExponent(byte[] out, int at, int exponent) {
    out[at] = 'e';
    out[at + 1] = (byte) (exponent < 0 ? '-' : '+');
    out[at + 2] = '0';
    int size = Math.abs(exponent);
    return write(out, at + (size < 10 ? 3 : 2), size);
  }

  /** Returns eight decimal digits, one to a byte, the first in the lowest byte. */
  private static long eightDigits(int value) {
    int upper = value / 10_000;
    long fours = upper | (long) (value - upper * 10_000) << 32;
    long hundreds = ((fours * 10_486) >>> 20) & 0x7F0000007FL;
    long twos = hundreds | (fours - hundreds * 100) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | (twos - tens * 10) << 8;
  }

  private static int writeAscii(byte[] out, int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      out[at + i] = (byte) text.charAt(i);
    }
    return at + text.length();
  }

  private static long[] powers(int base, int count) {
    long[] powers = new long[count];
    powers[0] = 1;
    for (int i = 1; i < count; i++) {
      powers[i] = powers[i - 1] * base;
    }
    return powers;
  }
}
