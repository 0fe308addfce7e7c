package org.sphalerite.support.stats;

/**
 * Adds up the weights of a sample, and of a selection from it: the events that pass a cut, or the
 * same events under another weight. An entry is an event with its counter-events. They are
 * correlated, so their weights are added before they are squared. Not thread-safe.
 */
public final class WeightAccumulator {
  private WeightSums all = WeightSums.NONE;
  private WeightSums selected = WeightSums.NONE;
  private double products;
  private long selectedEvents;
  private double open;
  private double openSelected;
  private boolean isSelected;

  /** Adds an event of the sample to the open entry. */
  public void add(double weight) {
    open += weight;
  }

  /** Adds an event of the selection to the open entry. */
  public void select(double weight) {
    openSelected += weight;
    isSelected = true;
    selectedEvents++;
  }

  /** Selects the open entry as a whole, in place of its single events. */
  public void selectEntry() {
    select(open);
  }

  /** Closes the open entry. Only closed ones are in the sums. */
  public void endEntry() {
    all = all.plus(WeightSums.of(open));
    if (isSelected) {
      selected = selected.plus(WeightSums.of(openSelected));
      products += open * openSelected;
    }
    open = 0;
    openSelected = 0;
    isSelected = false;
  }

  /** Returns the sums over all entries. */
  public WeightSums all() {
    return all;
  }

  /** Returns the sums over the entries from which something was selected. */
  public WeightSums selected() {
    return selected;
  }

  /** Returns the number of selected events, with each member of an entry. */
  public long selectedEvents() {
    return selectedEvents;
  }

  /** Returns the standard error of the selected weight per entry of the sample. */
  public double errorOfSelectedMean() {
    return new WeightSums(all.count(), selected.sum(), selected.squares()).errorOfMean();
  }

  /** Returns R = Σs / Σw, the selection's share of the weight, or NaN if Σw is 0. */
  public double ratio() {
    return all.sum() == 0 ? Double.NaN : selected.sum() / all.sum() + 0.0;
  }

  /** Returns the error of R, from Σ(s − R w)², which holds the covariance of its two sums. */
  public double errorOfRatio() {
    double ratio = ratio();
    double residuals = selected.squares() - 2 * ratio * products + ratio * ratio * all.squares();
    return Math.sqrt(Math.max(0, residuals)) / Math.abs(all.sum());
  }

  /**
   * Returns the error of R as a cut's efficiency. {@link #errorOfRatio} vanishes if none pass or
   * all do. The error is then the reach of Wilson's interval of one standard deviation, 1/(n + 1),
   * for the effective number of entries n.
   */
  public double errorOfEfficiency() {
    boolean allPass = selected.squares() == all.squares() && products == all.squares();
    return all.sum() != 0 && (selected.squares() == 0 || allPass)
        ? 1 / (all.effectiveCount() + 1)
        : errorOfRatio();
  }
}
