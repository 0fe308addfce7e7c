package org.sphalerite.validation.internal.objects;

import java.util.Arrays;

/**
 * Points in rapidity and azimuth, each with a softness of 1/pT², among which the nearest is found.
 * A point keeps its slot when it moves.
 *
 * <p>The plane is cut into stripes of rapidity and of azimuth, each a little wider than the radius.
 * A stripe is a set of bits, one for each point, and a point is marked in its own stripes and in
 * those beside them. So the points that may be near a place are those marked in both its stripes.
 * Marks are never taken back.
 *
 * <p>Stripes do not thin out a crowd within one radius. So the 64 points of a word lie close
 * together, and a search passes over each word whose box is too far away.
 */
final class Stripes {
  static final int NONE = -1;

  /** Rapidity wraps around too, after this many stripes. */
  private static final int STRIPES = 32;

  /** The index that each slot's point had in the input. */
  final int[] origins;

  final double[] rapidities;
  final double[] azimuths;
  final double[] softnesses;

  /** The last search's ΔR² × softness, with the reach for ΔR² if it found nothing. */
  double least;

  /** The ΔR² from which on two points are no neighbours. */
  private final double reach;

  private final double perRapidity;
  private final double perAzimuth;
  private final int aroundCount;
  private final int words;
  private final long[] alongBeam;
  private final long[] around;
  private final long[] present;
  private final Box[] boxes;

  /** Encloses every place and softness that the points of one word have had. */
  private static final class Box {
    private double lowY = Double.POSITIVE_INFINITY;
    private double highY = Double.NEGATIVE_INFINITY;
    private double lowPhi = Double.POSITIVE_INFINITY;
    private double highPhi = Double.NEGATIVE_INFINITY;
    private double leastSoftness = Double.POSITIVE_INFINITY;

    void add(double y, double phi, double softness) {
      lowY = y < lowY ? y : lowY;
      highY = y > highY ? y : highY;
      lowPhi = phi < lowPhi ? phi : lowPhi;
      highPhi = phi > highPhi ? phi : highPhi;
      leastSoftness = softness < leastSoftness ? softness : leastSoftness;
    }

    double squaredDistance(double y, double phi) {
      double along = y < lowY ? lowY - y : y > highY ? y - highY : 0;
      return phi >= lowPhi && phi <= highPhi
          ? along * along
          : Math.min(
              Directions.squaredDistance(along, lowPhi - phi),
              Directions.squaredDistance(along, highPhi - phi));
    }
  }

  Stripes(Directions points, double radius) {
    int size = points.momenta.length;
    origins = new int[size];
    rapidities = new double[size];
    azimuths = new double[size];
    softnesses = new double[size];
    reach = radius * radius;
    perRapidity = 0.99 / radius;
    aroundCount = (int) Math.max(1, Math.min(STRIPES, Directions.TURN * perRapidity));
    perAzimuth = aroundCount / Directions.TURN;
    words = (size + Long.SIZE - 1) / Long.SIZE;
    alongBeam = new long[STRIPES * words];
    around = new long[aroundCount * words];
    present = new long[words];
    boxes = new Box[words];
    Arrays.setAll(boxes, word -> new Box());
    order(points);
    for (int slot = 0; slot < size; slot++) {
      int from = origins[slot];
      double softness = AntiKt.softness(points.momenta[from]);
      place(slot, points.rapidities[from], points.azimuths[from], softness);
    }
  }

  /** Cuts the points into slabs of rapidity, of whole words, and sorts each slab by azimuth. */
  private void order(Directions points) {
    Arrays.setAll(origins, slot -> slot);
    if (words > 1) {
      sort(points.rapidities, 0, origins.length);
      int slab = Long.SIZE * (int) Math.ceil(Math.sqrt(words));
      for (int from = 0; from < origins.length; from += slab) {
        sort(points.azimuths, from, Math.min(from + slab, origins.length));
      }
    }
  }

  /** Sorts some slots by a value. A key is the value's leading bits, and then the index. */
  private void sort(double[] values, int from, int to) {
    long index = 2L * Integer.highestOneBit(origins.length) - 1;
    long[] keys = new long[to - from];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToRawLongBits(values[origins[from + i]]);
      keys[i] = ((bits < 0 ? bits ^ Long.MAX_VALUE : bits) & ~index) | origins[from + i];
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      origins[from + i] = (int) (keys[i] & index);
    }
  }

  void place(int slot, double rapidity, double azimuth, double softness) {
    rapidities[slot] = rapidity;
    azimuths[slot] = azimuth;
    softnesses[slot] = softness;
    int word = slot / Long.SIZE;
    long bit = 1L << slot;
    present[word] |= bit;
    boxes[word].add(rapidity, azimuth, softness);
    int y = stripeAlong(rapidity);
    alongBeam[((y - 1) & (STRIPES - 1)) * words + word] |= bit;
    alongBeam[y * words + word] |= bit;
    alongBeam[((y + 1) & (STRIPES - 1)) * words + word] |= bit;
    int phi = stripeAround(azimuth);
    around[(phi > 0 ? phi - 1 : aroundCount - 1) * words + word] |= bit;
    around[phi * words + word] |= bit;
    around[(phi + 1 < aroundCount ? phi + 1 : 0) * words + word] |= bit;
  }

  void remove(int slot) {
    present[slot / Long.SIZE] &= ~(1L << slot);
  }

  /**
   * Returns the slot within reach that has the least ΔR² × softness from a slot, or {@link #NONE}.
   *
   * @param lesserSoftness whether a pair has the lesser of its two softnesses, or the given slot's
   */
  int search(int slot, boolean lesserSoftness) {
    double rapidity = rapidities[slot];
    double azimuth = azimuths[slot];
    double softness = softnesses[slot];
    int along = stripeAlong(rapidity) * words;
    int across = stripeAround(azimuth) * words;
    double best = reach * softness;
    int nearest = NONE;
    // The slot itself is absent meanwhile, which saves a test in the innermost loop.
    remove(slot);
    int own = slot / Long.SIZE;
    for (int step = own; step < own + words && best > 0; step++) {
      int word = step < words ? step : step - words;
      long near = present[word] & alongBeam[along + word] & around[across + word];
      if (near == 0) {
        continue;
      }
      Box box = boxes[word];
      double hardest = lesserSoftness ? Math.min(softness, box.leastSoftness) : softness;
      if (box.squaredDistance(rapidity, azimuth) * hardest >= best) {
        continue;
      }
      for (; near != 0; near &= near - 1) {
        int other = word * Long.SIZE + Long.numberOfTrailingZeros(near);
        double squared =
            Directions.squaredDistance(rapidities[other] - rapidity, azimuths[other] - azimuth);
        double distance =
            squared * (lesserSoftness ? Math.min(softness, softnesses[other]) : softness);
        if (distance < best && squared < reach) {
          best = distance;
          nearest = other;
        }
      }
    }
    present[own] |= 1L << slot;
    least = best;
    return nearest;
  }

  private int stripeAlong(double rapidity) {
    return (int) (long) Math.floor(rapidity * perRapidity) & (STRIPES - 1);
  }

  private int stripeAround(double azimuth) {
    return Math.min(aroundCount - 1, (int) ((azimuth + Math.PI) * perAzimuth));
  }
}
