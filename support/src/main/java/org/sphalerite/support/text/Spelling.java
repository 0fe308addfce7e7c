package org.sphalerite.support.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns the candidate that takes the fewest edits to reach. */
  public static String nearest(String word, Collection<String> candidates) {
    String start = word.substring(0, Math.min(word.length(), 60));
    return Collections.min(candidates, Comparator.comparingInt(other -> distance(start, other)));
  }

  /** Returns the number of insertions, deletions, changes and swaps between two words. */
  public static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
