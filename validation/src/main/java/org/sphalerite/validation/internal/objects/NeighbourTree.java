package org.sphalerite.validation.internal.objects;

/**
 * Finds neighbours among many points, in a k-d tree. It is built once, and the boxes around a point
 * that moves are fitted anew. Node 1 is the root, node n has the children 2n and 2n + 1, and each
 * leaf has an equal run of slots.
 */
final class NeighbourTree extends Neighbours {
  private static final int LEAF_SIZE = 12;
  private static final double GONE = Double.POSITIVE_INFINITY;

  // A box is its ranges in rapidity and azimuth, and its least softness.
  private static final int LOW_Y = 0;
  private static final int HIGH_Y = 1;
  private static final int LOW_PHI = 2;
  private static final int HIGH_PHI = 3;
  private static final int SOFTNESS = 4;
  private static final int BOX = 5;

  private final int leaves;
  private final int leafSize;
  private final double[] boxes;

  // The search under way.
  private double rapidity;
  private double azimuth;
  private double softness;
  private boolean weighted;
  private int nearest;

  NeighbourTree(Directions points, double radius) {
    super(points.momenta.length, radius);
    int size = origins.length;
    leaves = Math.max(1, 2 * Integer.highestOneBit((size - 1) / LEAF_SIZE));
    leafSize = Math.max(1, (size + leaves - 1) / leaves);
    boxes = new double[2 * leaves * BOX];
    System.arraycopy(points.rapidities, 0, rapidities, 0, size);
    System.arraycopy(points.azimuths, 0, azimuths, 0, size);
    for (int slot = 0; slot < size; slot++) {
      origins[slot] = slot;
    }
    split(0, leaves * leafSize);
    for (int slot = 0; slot < size; slot++) {
      softnesses[slot] = AntiKt.softness(points.momenta[origins[slot]]);
    }
    for (int node = 2 * leaves - 1; node > 1; node--) {
      fit(node);
    }
  }

  /** Halves a run of slots across its longer side, and then each half. */
  private void split(int from, int length) {
    int to = Math.min(from + length, origins.length);
    int middle = from + length / 2;
    if (length <= leafSize) {
      return;
    }
    if (middle < to) {
      boolean alongBeam = extent(rapidities, from, to) > extent(azimuths, from, to);
      select(alongBeam ? rapidities : azimuths, from, to - 1, middle);
      split(middle, length / 2);
    }
    split(from, length / 2);
  }

  private static double extent(double[] values, int from, int to) {
    double low = values[from];
    double high = low;
    for (int slot = from + 1; slot < to; slot++) {
      low = values[slot] < low ? values[slot] : low;
      high = values[slot] > high ? values[slot] : high;
    }
    return high - low;
  }

  /** Hoare's selection: no value before the wanted slot is above it, and none after it below. */
  private void select(double[] values, int first, int last, int wanted) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = values[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      low = right < wanted ? left : low;
      high = wanted < left ? right : high;
    }
  }

  private void swap(int a, int b) {
    double y = rapidities[a];
    rapidities[a] = rapidities[b];
    rapidities[b] = y;
    double phi = azimuths[a];
    azimuths[a] = azimuths[b];
    azimuths[b] = phi;
    int origin = origins[a];
    origins[a] = origins[b];
    origins[b] = origin;
  }

  @Override
  void remove(int slot) {
    rapidities[slot] = GONE;
    fitAround(slot);
  }

  @Override
  void place(int slot, double newRapidity, double newAzimuth, double newSoftness) {
    rapidities[slot] = newRapidity;
    azimuths[slot] = newAzimuth;
    softnesses[slot] = newSoftness;
    fitAround(slot);
  }

  private void fitAround(int slot) {
    // No search tests the root's box.
    int node = leaves + slot / leafSize;
    while (node > 1 && fit(node)) {
      node >>= 1;
    }
  }

  /** Fits a box to its slots or its children, and tells whether it changed. */
  private boolean fit(int node) {
    if (node < leaves) {
      int a = 2 * node * BOX;
      int b = a + BOX;
      return store(
          node * BOX,
          Math.min(boxes[a + LOW_Y], boxes[b + LOW_Y]),
          Math.max(boxes[a + HIGH_Y], boxes[b + HIGH_Y]),
          Math.min(boxes[a + LOW_PHI], boxes[b + LOW_PHI]),
          Math.max(boxes[a + HIGH_PHI], boxes[b + HIGH_PHI]),
          Math.min(boxes[a + SOFTNESS], boxes[b + SOFTNESS]));
    }
    double lowY = GONE;
    double highY = -GONE;
    double lowPhi = GONE;
    double highPhi = -GONE;
    double hardest = GONE;
    int from = (node - leaves) * leafSize;
    int to = Math.min(from + leafSize, origins.length);
    for (int slot = from; slot < to; slot++) {
      if (rapidities[slot] != GONE) {
        lowY = Math.min(lowY, rapidities[slot]);
        highY = Math.max(highY, rapidities[slot]);
        lowPhi = Math.min(lowPhi, azimuths[slot]);
        highPhi = Math.max(highPhi, azimuths[slot]);
        hardest = Math.min(hardest, softnesses[slot]);
      }
    }
    return store(node * BOX, lowY, highY, lowPhi, highPhi, hardest);
  }

  private boolean store(
      int box, double lowY, double highY, double lowPhi, double highPhi, double hardest) {
    boolean changed =
        boxes[box + LOW_Y] != lowY
            || boxes[box + HIGH_Y] != highY
            || boxes[box + LOW_PHI] != lowPhi
            || boxes[box + HIGH_PHI] != highPhi
            || boxes[box + SOFTNESS] != hardest;
    boxes[box + LOW_Y] = lowY;
    boxes[box + HIGH_Y] = highY;
    boxes[box + LOW_PHI] = lowPhi;
    boxes[box + HIGH_PHI] = highPhi;
    boxes[box + SOFTNESS] = hardest;
    return changed;
  }

  @Override
  int search(int slot, boolean lesserSoftness) {
    rapidity = rapidities[slot];
    azimuth = azimuths[slot];
    softness = softnesses[slot];
    weighted = lesserSoftness;
    least = reach * softness;
    nearest = NONE;
    climb(slot);
    return nearest;
  }

  /** Searches a slot's own leaf, and then the other child of each node above it. */
  private void climb(int slot) {
    int node = leaves + slot / leafSize;
    // The slot itself is out of reach meanwhile, which saves a test in the innermost loop.
    rapidities[slot] = GONE;
    scan(node);
    for (; node > 1; node >>= 1) {
      if (bound(node ^ 1) < least) {
        visit(node ^ 1);
      }
    }
    rapidities[slot] = rapidity;
  }

  private void visit(int node) {
    if (node >= leaves) {
      scan(node);
      return;
    }
    double left = bound(2 * node);
    double right = bound(2 * node + 1);
    int first = left <= right ? 2 * node : 2 * node + 1;
    if (left < least || right < least) {
      visit(first);
      if (left < least && right < least) {
        visit(first ^ 1);
      }
    }
  }

  /** Returns a distance that no point of a node is below. */
  private double bound(int node) {
    int box = node * BOX;
    double along = Math.max(boxes[box + LOW_Y] - rapidity, rapidity - boxes[box + HIGH_Y]);
    if (along > 0 && along * along >= reach) {
      return GONE;
    }
    double below = boxes[box + LOW_PHI] - azimuth;
    double above = azimuth - boxes[box + HIGH_PHI];
    // The other way round the cylinder leads to the box's far side.
    double across = Math.min(Math.max(below, above), Directions.TURN + Math.min(below, above));
    along = Math.max(along, 0);
    across = Math.max(across, 0);
    double squared = along * along + across * across;
    if (squared >= reach) {
      return GONE;
    }
    return squared * (weighted ? Math.min(softness, boxes[box + SOFTNESS]) : softness);
  }

  private void scan(int leaf) {
    int from = (leaf - leaves) * leafSize;
    int to = Math.min(from + leafSize, origins.length);
    for (int slot = from; slot < to; slot++) {
      consider(slot);
    }
  }

  private void consider(int slot) {
    double squared =
        Directions.squaredDistance(rapidities[slot] - rapidity, azimuths[slot] - azimuth);
    if (squared < reach) {
      double distance = squared * (weighted ? Math.min(softness, softnesses[slot]) : softness);
      if (distance < least) {
        least = distance;
        nearest = slot;
      }
    }
  }
}
