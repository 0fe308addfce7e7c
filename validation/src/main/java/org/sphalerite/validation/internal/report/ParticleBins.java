package org.sphalerite.validation.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sphalerite.formats.Particle;

/**
 * Counts an event's particles in the bins of pT, η or flavour, with no logarithm and no sorting. A
 * result holds the bins that are filled, in rising order, each followed by its count.
 */
final class ParticleBins {
  private static final int FARTHEST = Binning.FARTHEST_PARTICLE_BIN;
  private static final Edges PT = new Edges(2 * FARTHEST, i -> Binning.MOMENTUM.edge(i - FARTHEST));

  /** |η| is beyond an edge where |pz|/pT is beyond its sinh. */
  private static final Edges SLOPE =
      new Edges(FARTHEST, i -> StrictMath.sinh(Binning.RAPIDITY.edge(i)));

  private ParticleBins() {}

  static long[] ofPt(Particle[] particles) {
    Counts counts = new Counts(2 * FARTHEST + 1, -FARTHEST);
    for (Particle particle : particles) {
      counts.add(PT.bin(particle.pt()));
    }
    return counts.filled();
  }

  static long[] ofPt(double[] pts) {
    Counts counts = new Counts(2 * FARTHEST + 1, -FARTHEST);
    for (double pt : pts) {
      counts.add(PT.bin(pt));
    }
    return counts.filled();
  }

  static long[] ofEta(Particle[] particles) {
    Counts counts = new Counts(2 * FARTHEST + 1, -FARTHEST);
    for (Particle particle : particles) {
      double pz = particle.pz();
      int bin = pz == 0 ? 0 : SLOPE.bin(Math.abs(pz) / particle.pt());
      // The mirror image of bin b is −1 − b, which is b with every bit flipped.
      int mirror = (int) (Double.doubleToRawLongBits(pz + 0.0) >> 63);
      counts.add(Math.max(0, FARTHEST + (bin ^ mirror)));
    }
    return counts.filled();
  }

  /** The bins of some PDG codes, all of them small. */
  static final class Flavours {
    private static final int LARGEST = 32;

    private final int[] bins = new int[2 * LARGEST];
    private final int size;

    Flavours(List<Integer> codes) {
      size = codes.size();
      Arrays.setAll(bins, place -> codes.indexOf(place - LARGEST));
    }

    long[] count(Particle[] particles) {
      Counts counts = new Counts(size, 0);
      for (Particle particle : particles) {
        int place = particle.pdgId() + LARGEST;
        if (place >= 0 && place < bins.length && bins[place] >= 0) {
          counts.add(bins[place]);
        }
      }
      return counts.filled();
    }
  }

  /**
   * Bins of a positive number. Its exponent and first bits, which are nearly its logarithm, name a
   * cell so narrow that at most one edge lies in it.
   */
  private static final class Edges {
    private static final int SHIFT = 49;

    private final double[] edges;
    private final int firstCell;
    private final byte[] binAtCell;

    /** Bin 0 has no lower edge, and the last bin no upper one. */
    Edges(int lastBin, IntToDoubleFunction lowerEdge) {
      edges = new double[lastBin + 2];
      Arrays.setAll(edges, bin -> bin > lastBin ? Double.NaN : lowerEdge.applyAsDouble(bin));
      firstCell = cell(edges[1]) - 1;
      binAtCell = new byte[cell(edges[lastBin]) + 2 - firstCell];
      int bin = 0;
      for (int i = 0; i < binAtCell.length; i++) {
        bin += Double.longBitsToDouble((long) (firstCell + i) << SHIFT) >= edges[bin + 1] ? 1 : 0;
        binAtCell[i] = (byte) bin;
      }
    }

    private static int cell(double value) {
      return (int) (Double.doubleToRawLongBits(value) >>> SHIFT);
    }

    int bin(double value) {
      int bin = binAtCell[Math.max(0, Math.min(binAtCell.length - 1, cell(value) - firstCell))];
      return bin + (value >= edges[bin + 1] ? 1 : 0);
    }
  }

  /** The counts of at most 128 bins, with a bit for each that is filled. */
  private static final class Counts {
    private final int[] counts;
    private final int firstBin;
    private final long[] marks = new long[2];

    Counts(int size, int firstBin) {
      counts = new int[size];
      this.firstBin = firstBin;
    }

    void add(int place) {
      counts[place]++;
      marks[place / Long.SIZE] |= 1L << place;
    }

    long[] filled() {
      long[] pairs = new long[2 * (Long.bitCount(marks[0]) + Long.bitCount(marks[1]))];
      int next = 0;
      for (int word = 0; word < marks.length; word++) {
        for (long rest = marks[word]; rest != 0; rest &= rest - 1) {
          int place = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
          pairs[next++] = (long) firstBin + place;
          pairs[next++] = counts[place];
        }
      }
      return pairs;
    }
  }
}
