package org.sphalerite.formats.compression;

import java.util.Arrays;

/** Builds the canonical prefix codes of RFC 1951, section 3.2.2. */
final class HuffmanCode {
  private HuffmanCode() {}

  /**
   * Returns a complete code for symbols with the given counts. An entry holds the symbol's length
   * in its lowest byte and, above that, its bits in the order in which they are sent.
   */
  static int[] of(int[] counts, int longest) {
    int[] weights = counts.clone();
    // Some decoders refuse a code of fewer than two symbols.
    weights[0] = Math.max(weights[0], 1);
    weights[1] = Math.max(weights[1], 1);
    int[] lengths = lengths(weights);
    // Raising the rarest symbols shortens the longest codes, and leaves the common ones as they
    // are.
    for (int floor = 4; greatest(lengths) > longest; floor *= 2) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] = weights[i] == 0 ? 0 : Math.max(weights[i], floor);
      }
      lengths = lengths(weights);
    }
    int[] entries = new int[counts.length];
    int code = 0;
    for (int length = 1; length <= longest; length++, code <<= 1) {
      for (int symbol = 0; symbol < entries.length; symbol++) {
        if (lengths[symbol] == length) {
          entries[symbol] = (Integer.reverse(code++) >>> (32 - length)) << 8 | length;
        }
      }
    }
    return entries;
  }

  /** Huffman's method with two queues: the sorted leaves, and the nodes as they are made. */
  private static int[] lengths(int[] weights) {
    long[] leaves = new long[weights.length];
    int count = 0;
    for (int symbol = 0; symbol < weights.length; symbol++) {
      if (weights[symbol] > 0) {
        leaves[count++] = (long) weights[symbol] << 32 | symbol;
      }
    }
    Arrays.sort(leaves, 0, count);
    long[] weight = new long[2 * count - 1];
    int[] parent = new int[weight.length];
    for (int i = 0; i < count; i++) {
      weight[i] = leaves[i] >>> 32;
    }
    int leaf = 0;
    int node = count;
    for (int made = count; made < weight.length; made++) {
      for (int side = 0; side < 2; side++) {
        boolean takeLeaf = leaf < count && (node == made || weight[leaf] <= weight[node]);
        int child = takeLeaf ? leaf++ : node++;
        weight[made] += weight[child];
        parent[child] = made;
      }
    }
    int[] depth = new int[weight.length];
    for (int i = weight.length - 2; i >= 0; i--) {
      depth[i] = depth[parent[i]] + 1;
    }
    int[] lengths = new int[weights.length];
    for (int i = 0; i < count; i++) {
      lengths[(int) leaves[i]] = depth[i];
    }
    return lengths;
  }

  private static int greatest(int[] values) {
    int greatest = 0;
    for (int value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }
}
