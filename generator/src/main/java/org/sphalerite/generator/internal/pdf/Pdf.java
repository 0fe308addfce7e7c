package org.sphalerite.generator.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sphalerite.support.text.Decimal;

/**
 * One member of a set of parton densities, interpolated as LHAPDF does: cubic in ln x and ln Q²,
 * within one subgrid. It never extrapolates: beyond the grid, it gives the value at the edge, so
 * callers check {@link #minX()}, {@link #minScale()} and {@link #maxScale()} first.
 */
public final class Pdf {
  private final String setName;
  private final int member;
  private final int id;
  private final Subgrid[] subgrids;
  private final StrongCoupling coupling;
  private final double minX;
  private final double minScale;
  private final List<String> notes;

  Pdf(String setName, int member, List<Subgrid> subgrids, Metadata info, List<String> notes) {
    this.setName = setName;
    this.member = member;
    this.subgrids = subgrids.toArray(Subgrid[]::new);
    this.notes = List.copyOf(notes);
    int setIndex = info.setIndex().orElse(0);
    id = setIndex > 0 ? setIndex + member : 0;
    coupling = StrongCoupling.of(info);
    double lowestX =
        subgrids.stream().mapToDouble(subgrid -> subgrid.logX()[0]).max().orElseThrow();
    minX = Math.max(StrictMath.exp(lowestX), info.number("XMin", 0));
    minScale = Math.max(StrictMath.exp(this.subgrids[0].logQ()[0]), info.number("QMin", 0));
  }

  /** Stores x f(x, Q) of each of some quark flavours. */
  public void xf(double logX, double logScale, int[] flavours, QuarkDensities result) {
    subgrids[subgridAt(logScale)].interpolate(logX, logScale, flavours, result);
  }

  /**
   * Returns numbers that are not negative and that x f(x, Q) of some flavours does not exceed
   * anywhere in a rectangle.
   */
  public QuarkDensities bounds(
      double fromLogX, double toLogX, double fromLogScale, double toLogScale, int[] flavours) {
    QuarkDensities result = new QuarkDensities();
    for (int i = subgridAt(fromLogScale); i <= subgridAt(toLogScale); i++) {
      subgrids[i].bound(fromLogX, toLogX, fromLogScale, toLogScale, flavours, result);
    }
    return result;
  }

  private int subgridAt(double logScale) {
    int i = subgrids.length - 1;
    while (i > 0 && logScale < subgrids[i].logQ()[0]) {
      i--;
    }
    return i;
  }

  /** Returns x f(x, Q) of one quark flavour. */
  public double xf(int flavour, double x, double scale) {
    QuarkDensities result = new QuarkDensities();
    xf(StrictMath.log(x), StrictMath.log(scale), new int[] {flavour}, result);
    return result.of(flavour);
  }

  /** Returns α_s at ln(Q/GeV). */
  public double alphaS(double logScale) {
    return coupling.at(logScale);
  }

  /** Returns the set's name. */
  public String setName() {
    return setName;
  }

  /** Returns the member's number. */
  public int member() {
    return member;
  }

  /** Returns the set and the member, for messages. */
  public String label() {
    return setName + " member " + member;
  }

  /** Returns the member's LHAPDF id, or 0 if it is unknown. */
  public int id() {
    return id;
  }

  /** Returns the lowest x of the grid. */
  public double minX() {
    return minX;
  }

  /** Returns the highest x of the grid. */
  public double maxX() {
    return StrictMath.exp(
        Stream.of(subgrids)
            .mapToDouble(subgrid -> subgrid.logX()[subgrid.logX().length - 1])
            .min()
            .orElseThrow());
  }

  /** Returns the lowest Q of the grid, in GeV. */
  public double minScale() {
    return minScale;
  }

  /** Returns the highest Q of the grid, in GeV. */
  public double maxScale() {
    double[] logQ = subgrids[subgrids.length - 1].logQ();
    return StrictMath.exp(logQ[logQ.length - 1]);
  }

  /** Returns what had to be assumed about these densities, and any doubt about them. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    double valence = valenceUpQuarks();
    // Halfway to the 1 of a neutron or a pion; the rough integral is far closer than that.
    if (Math.abs(valence - 2) > 0.5) {
      all.add(
          setName
              + " may not describe a proton: it holds "
              + Decimal.brief(valence, 2)
              + " valence up quarks, not 2");
    }
    return all;
  }

  /** Returns ∫ (u − ū) dx, roughly. A bare grid does not say which particle it is for. */
  private double valenceUpQuarks() {
    int steps = 200;
    double step = StrictMath.log(minX) / steps;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double x = StrictMath.exp((i + 0.5) * step);
      sum -= step * (xf(2, x, minScale) - xf(-2, x, minScale));
    }
    return sum;
  }

  /** Returns a hash of all that affects events. */
  public int fingerprint() {
    int hash = 31 * id + coupling.fingerprint();
    for (Subgrid subgrid : subgrids) {
      hash = 31 * hash + subgrid.fingerprint();
    }
    return hash;
  }
}
