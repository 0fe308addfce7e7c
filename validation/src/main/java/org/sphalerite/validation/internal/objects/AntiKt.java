package org.sphalerite.validation.internal.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sphalerite.formats.FourMomentum;

/**
 * The anti-kT algorithm of Cacciari, Salam and Soyez (arXiv:0802.1189), with four-momenta added.
 *
 * <p>Each cluster has a partner and a distance, and the least distance is taken next. These are
 * kept lazily. A new cluster finds its own least distance, and no other is told of it; a cluster
 * whose partner has changed looks again only when its turn comes. So one of every pair's two
 * distances is always at most the pair's own, and a step costs about one search for a partner. A
 * single particle need only answer for its softer neighbours, so its nearest one in ΔR will do.
 */
public final class AntiKt {
  private static final double SOFTEST = 1e300;
  private static final long DONE = Long.MAX_VALUE;

  private final Stripes neighbours;
  private final FourMomentum[] momenta;
  private final int[] sizes;
  private final int[] partners;

  /** The size that each partner had when it was found. Any change of a cluster changes its size. */
  private final int[] partnerSizes;

  /**
   * A tournament of the distances, which are its leaves: each node holds its children's least. The
   * bits of positive doubles are in their order, and whole numbers are compared with no branch.
   */
  private final long[] distances;

  private final int firstLeaf;

  private AntiKt(Directions particles, double radius) {
    int count = particles.momenta.length;
    neighbours = new Stripes(particles, radius);
    momenta = new FourMomentum[count];
    sizes = new int[count];
    partners = new int[count];
    partnerSizes = new int[count];
    firstLeaf = Integer.highestOneBit(2 * count - 1);
    distances = new long[2 * firstLeaf];
    Arrays.fill(sizes, 1);
    Arrays.fill(distances, DONE);
    for (int slot = 0; slot < count; slot++) {
      momenta[slot] = particles.momenta[neighbours.origins[slot]];
      distances[firstLeaf + slot] = findPartner(slot);
    }
    for (int node = firstLeaf - 1; node > 0; node--) {
      distances[node] = lesser(distances[2 * node], distances[2 * node + 1]);
    }
  }

  /** Returns the jets whose pT is above a least value, the hardest first. A negative takes all. */
  public static List<Jet> jets(Directions particles, double radius, double minPt) {
    List<Jet> jets = new ArrayList<>();
    if (particles.momenta.length > 0) {
      new AntiKt(particles, radius).cluster(jets, minPt);
    }
    return jets;
  }

  /** Returns 1/pT², kept finite and above 0. */
  static double softness(FourMomentum p) {
    double squared = p.px() * p.px() + p.py() * p.py();
    return squared > 1 / SOFTEST ? 1 / Math.min(squared, SOFTEST) : SOFTEST;
  }

  private void cluster(List<Jet> jets, double minPt) {
    while (distances[1] < DONE) {
      int slot = next();
      int partner = partners[slot];
      if (partner == Stripes.NONE) {
        if (minPt < 0 || momenta[slot].pt() > minPt) {
          new Jet(
                  momenta[slot],
                  neighbours.rapidities[slot],
                  neighbours.azimuths[slot],
                  sizes[slot])
              .insertInto(jets);
        }
        remove(slot);
      } else if (sizes[partner] != partnerSizes[slot]) {
        setDistance(slot, findPartner(slot));
      } else if (neighbours.softnesses[slot] <= neighbours.softnesses[partner]) {
        merge(slot, partner);
      } else {
        merge(partner, slot);
      }
    }
  }

  /** The sum takes the harder one's slot, since it lies nearer to that. */
  private void merge(int harder, int softer) {
    FourMomentum sum = momenta[harder].plus(momenta[softer]);
    momenta[harder] = sum;
    sizes[harder] += sizes[softer];
    remove(softer);
    neighbours.place(harder, Directions.rapidity(sum), Directions.azimuth(sum), softness(sum));
    setDistance(harder, findPartner(harder));
  }

  private void remove(int slot) {
    sizes[slot] = 0;
    neighbours.remove(slot);
    setDistance(slot, DONE);
  }

  private long findPartner(int slot) {
    int partner = neighbours.search(slot, sizes[slot] > 1);
    partners[slot] = partner;
    partnerSizes[slot] = partner == Stripes.NONE ? 0 : sizes[partner];
    return Double.doubleToRawLongBits(neighbours.least);
  }

  private int next() {
    int node = 1;
    while (node < firstLeaf) {
      node = 2 * node + (int) ((distances[node] - distances[2 * node]) >>> 63);
    }
    return node - firstLeaf;
  }

  private void setDistance(int slot, long distance) {
    long least = distance;
    for (int node = firstLeaf + slot; node > 0; node >>= 1) {
      distances[node] = least;
      least = lesser(least, distances[node ^ 1]);
    }
  }

  private static long lesser(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }
}
