package org.sphalerite.support.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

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
    return new DamerauLevenshteinDistance().apply(a, b);
  }
}
