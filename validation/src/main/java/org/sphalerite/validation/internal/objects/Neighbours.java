package org.sphalerite.validation.internal.objects;

/**
 * Points in rapidity and azimuth, each with a softness of 1/pT², among which the nearest is found.
 * A point keeps its slot when it moves.
 */
abstract sealed class Neighbours permits Stripes, NeighbourTree {
  static final int NONE = -1;

  /** A search of stripes looks at a share of all points, so beyond this many a tree is faster. */
  private static final int MOST_FOR_STRIPES = 2500;

  /** The index that each slot's point had in the input. */
  final int[] origins;

  final double[] rapidities;
  final double[] azimuths;
  final double[] softnesses;

  /** The ΔR² from which on two points are no neighbours. */
  final double reach;

  /** The last search's ΔR² × softness, with the reach for ΔR² if it found nothing. */
  double least;

  Neighbours(int size, double radius) {
    origins = new int[size];
    rapidities = new double[size];
    azimuths = new double[size];
    softnesses = new double[size];
    reach = radius * radius;
  }

  static Neighbours of(Directions points, double radius) {
    return points.momenta.length <= MOST_FOR_STRIPES
        ? new Stripes(points, radius)
        : new NeighbourTree(points, radius);
  }

  abstract void place(int slot, double rapidity, double azimuth, double softness);

  abstract void remove(int slot);

  /**
   * Returns the slot within reach that has the least ΔR² × softness from a slot, or {@link #NONE}.
   *
   * @param lesserSoftness whether a pair has the lesser of its two softnesses, or the given slot's
   */
  abstract int search(int slot, boolean lesserSoftness);
}
