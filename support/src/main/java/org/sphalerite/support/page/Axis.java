package org.sphalerite.support.page;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.support.text.Decimal;

/**
 * Maps values to a picture's coordinates, and chooses round ticks.
 *
 * @param low the value at the start
 * @param high the value at the end
 * @param start the coordinate of the start
 * @param end the coordinate of the end
 * @param logarithmic whether equal ratios get equal lengths
 */
public record Axis(double low, double high, double start, double end, boolean logarithmic) {

  private static final double LARGEST = 1e150;

  /** Gives an axis a finite, rising range, whatever a broken file's weights are. */
  public Axis {
    double least = logarithmic ? 1 / LARGEST : -LARGEST;
    low = low > least ? Math.min(low, LARGEST) : least;
    high = high > low && high <= LARGEST ? high : low + Math.max(1, 9 * Math.abs(low));
  }

  /** A labelled value. */
  public record Tick(double value, String label) {}

  /** Returns a value's coordinate; a value beyond an end is put at that end. */
  public double place(double value) {
    double inside = value > low ? Math.min(high, value) : low;
    double share =
        logarithmic
            ? StrictMath.log(inside / low) / StrictMath.log(high / low)
            : (inside - low) / (high - low);
    return start + share * (end - start);
  }

  /** Returns at most about {@code most} ticks, no closer than {@code finest}. */
  public List<Tick> ticks(int most, double finest) {
    return logarithmic ? decades(most) : steps(Math.max(finest, (high - low) / most));
  }

  private List<Tick> steps(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double ratio = least / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.ceil(low / step - 1e-9);
    for (long i = first; i <= high / step + 1e-9 && i < first + 100; i++) {
      ticks.add(new Tick(i * step, number(i * step, 6)));
    }
    return ticks;
  }

  private List<Tick> decades(int most) {
    int first = (int) Math.floor(StrictMath.log10(low));
    int last = (int) Math.ceil(StrictMath.log10(high));
    int stride = 1 + (last - first - 2) / most;
    boolean room = most > 3 && high / low < (most < 10 ? 40 : 1000);
    List<Integer> factors = room ? List.of(1, 2, 5) : List.of(1);
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      for (int factor : factors) {
        double value = factor * StrictMath.pow(10, exponent);
        if (Math.floorMod(exponent, stride) == 0 && value >= low * 0.999 && value <= high * 1.001) {
          boolean spelled = Math.abs(exponent) <= 1;
          ticks.add(new Tick(value, spelled ? number(value, 1) : power("" + factor, exponent)));
        }
      }
    }
    return ticks;
  }

  /** Returns a number with a true minus sign, and a power of ten if it is very large or small. */
  public static String number(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0 || !Double.isFinite(size) || (size >= 1e-3 && size < 1e6)) {
      return Decimal.rounded(value, digits).replace('-', '−');
    }
    int exponent = (int) Math.floor(StrictMath.log10(size) + 1e-9);
    return power(number(value / StrictMath.pow(10, exponent), digits), exponent);
  }

  private static String power(String factor, int exponent) {
    String power = "10^{" + Integer.toString(exponent).replace('-', '−') + "}";
    return factor.equals("1") ? power : factor + "×" + power;
  }
}
