package org.sphalerite.validation.internal.objects;

/**
 * Finds neighbours among few points. The plane is cut into stripes of rapidity and of azimuth, each
 * a little wider than the radius. A stripe is a set of bits, one for each point, and a point is
 * marked in its own stripes and in those beside them. So the points that may be near a place are
 * those marked in both its stripes. Marks are never taken back.
 */
final class Stripes extends Neighbours {
  /** Rapidity wraps around too, after this many stripes. */
  private static final int STRIPES = 32;

  private final double perRapidity;
  private final double perAzimuth;
  private final int aroundCount;
  private final int words;
  private final long[] alongBeam;
  private final long[] around;
  private final long[] present;

  Stripes(Directions points, double radius) {
    super(points.momenta.length, radius);
    int size = origins.length;
    perRapidity = 0.99 / radius;
    aroundCount = (int) Math.max(1, Math.min(STRIPES, Directions.TURN * perRapidity));
    perAzimuth = aroundCount / Directions.TURN;
    words = (size + Long.SIZE - 1) / Long.SIZE;
    alongBeam = new long[STRIPES * words];
    around = new long[aroundCount * words];
    present = new long[words];
    order(points);
    for (int slot = 0; slot < size; slot++) {
      int from = origins[slot];
      double softness = AntiKt.softness(points.momenta[from]);
      place(slot, points.rapidities[from], points.azimuths[from], softness);
    }
  }

  /** Sorts the points by their stripes, so that neighbours share few words. */
  private void order(Directions points) {
    int[] cells = new int[origins.length];
    int[] starts = new int[words > 1 ? STRIPES * aroundCount + 1 : 2];
    for (int i = 0; i < origins.length; i++) {
      if (words > 1) {
        cells[i] =
            stripeAlong(points.rapidities[i]) * aroundCount + stripeAround(points.azimuths[i]);
      }
      starts[cells[i] + 1]++;
    }
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int i = 0; i < origins.length; i++) {
      origins[starts[cells[i]]++] = i;
    }
  }

  @Override
  void place(int slot, double rapidity, double azimuth, double softness) {
    rapidities[slot] = rapidity;
    azimuths[slot] = azimuth;
    softnesses[slot] = softness;
    int word = slot / Long.SIZE;
    long bit = 1L << slot;
    present[word] |= bit;
    int y = stripeAlong(rapidity);
    alongBeam[((y - 1) & (STRIPES - 1)) * words + word] |= bit;
    alongBeam[y * words + word] |= bit;
    alongBeam[((y + 1) & (STRIPES - 1)) * words + word] |= bit;
    int phi = stripeAround(azimuth);
    around[(phi > 0 ? phi - 1 : aroundCount - 1) * words + word] |= bit;
    around[phi * words + word] |= bit;
    around[(phi + 1 < aroundCount ? phi + 1 : 0) * words + word] |= bit;
  }

  @Override
  void remove(int slot) {
    present[slot / Long.SIZE] &= ~(1L << slot);
  }

  @Override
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
    for (int word = 0; word < words; word++) {
      long near = present[word] & alongBeam[along + word] & around[across + word];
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
    present[slot / Long.SIZE] |= 1L << slot;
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
