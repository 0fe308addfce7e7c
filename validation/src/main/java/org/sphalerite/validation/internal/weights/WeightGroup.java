package org.sphalerite.validation.internal.weights;

import java.util.function.IntToDoubleFunction;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.internal.weights.Rule.Kind;

/** Some of a file's weights, which one rule combines into a range of any quantity. */
public final class WeightGroup {
  private final String name;
  private final Rule rule;
  private final int[] places;
  private final boolean hasCentre;
  private final double deviations;

  /**
   * A quantity's range.
   *
   * @param low its low end
   * @param high its high end
   */
  public record Span(double low, double high) {}

  /**
   * Creates a group.
   *
   * @param places the place of each weight among those that {@link Uncertainties} follows
   * @param hasCentre whether the first is a set's central member; if not, the nominal weight is
   */
  WeightGroup(String name, Rule rule, int[] places, boolean hasCentre) {
    this.name = name;
    this.rule = rule;
    this.places = places.clone();
    this.hasCentre = hasCentre;
    deviations = rule.deviations();
  }

  /** Returns a name that no other group of the file has. */
  public String name() {
    return name;
  }

  /** Returns the rule's name, such as "replicas+as". */
  public String rule() {
    return rule.name();
  }

  /** Returns the members' confidence level in percent, or NaN if none is stated. */
  public double confidence() {
    return rule.confidence();
  }

  /** Returns the number of weights. */
  public int size() {
    return places.length;
  }

  /** Returns the name, the size and the rule, for people. */
  public String describe() {
    return name + " (" + Wording.counted(size(), "weight") + ", " + rule.describe() + ")";
  }

  /** Tells whether the rule can work on this many weights. */
  boolean fitsRule() {
    int members = places.length - (hasCentre ? 1 : 0) - rule.parameterWeights();
    return switch (rule.kind()) {
      case ENVELOPE -> true;
      case REPLICAS -> members >= 2;
      case HESSIAN -> members >= 2 && members % 2 == 0;
      case SYMMHESSIAN -> members >= 1;
    };
  }

  /**
   * Returns the range of a quantity. An envelope holds the nominal value. A Hessian set's range
   * lies around its central member, and that of replicas around their mean.
   *
   * @param nominal the quantity under the nominal weight
   * @param varied the quantity under the weight at a place of {@link Uncertainties#weights}
   */
  public Span range(double nominal, IntToDoubleFunction varied) {
    double[] values = new double[places.length];
    double low = nominal;
    double high = nominal;
    for (int i = 0; i < values.length; i++) {
      values[i] = varied.applyAsDouble(places[i]);
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    return rule.kind() == Kind.ENVELOPE
        ? new Span(low, high)
        : rangeOfSet(hasCentre ? values[0] : nominal, values);
  }

  private Span rangeOfSet(double central, double[] values) {
    int first = hasCentre ? 1 : 0;
    int end = values.length - rule.parameterWeights();
    double centre = central;
    double down = 0;
    double up = 0;
    if (rule.kind() == Kind.HESSIAN) {
      for (int i = first; i < end; i += 2) {
        down += square(Math.max(0, centre - Math.min(values[i], values[i + 1])));
        up += square(Math.max(0, Math.max(values[i], values[i + 1]) - centre));
      }
    } else {
      boolean replicas = rule.kind() == Kind.REPLICAS;
      for (int i = first; replicas && i < end; i++) {
        centre += (values[i] - central) / (end - first);
      }
      for (int i = first; i < end; i++) {
        up += square(values[i] - centre) / (replicas ? end - first - 1 : 1);
      }
      down = up;
    }
    double parameters = 0;
    for (int i = end; i < values.length; i += 2) {
      parameters += square((values[i] - values[i + 1]) / 2);
    }
    return new Span(
        centre - Math.sqrt(down + parameters) / deviations,
        centre + Math.sqrt(up + parameters) / deviations);
  }

  private static double square(double value) {
    return value * value;
  }
}
