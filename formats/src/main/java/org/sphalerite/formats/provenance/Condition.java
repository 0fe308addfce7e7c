package org.sphalerite.formats.provenance;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One physics cut.
 *
 * @param text the cut in its one spelling
 * @param afterShower whether it was tested on showered events, where it means something else
 */
public record Condition(String text, boolean afterShower) implements Comparable<Condition> {
  static final String AFTER_SHOWER = " after the shower";

  /** Returns the cut that keeps some processes, which a shower does not change. */
  public static Condition ofProcesses(Set<Integer> codes) {
    return new Condition(
        codes.stream()
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(",", Rates.PROCESS, "")),
        false);
  }

  /** Returns some cuts as messages show them. */
  public static String describe(Collection<Condition> cuts) {
    return cuts.stream().map(Condition::describe).collect(Collectors.joining("; "));
  }

  /** Returns the cut as messages show it. */
  public String describe() {
    return text + (afterShower ? AFTER_SHOWER : "");
  }

  boolean isOnProcesses() {
    return text.startsWith(Rates.PROCESS);
  }

  /** Tells whether this cut leaves out the process with a key of {@link Rates}. */
  boolean excludes(String key) {
    return isOnProcesses()
        && Rates.isProcess(key)
        && Stream.of(text.substring(Rates.PROCESS.length()).split(",", -1))
            .noneMatch(code -> key.equals(Rates.PROCESS + code));
  }

  @Override
  public int compareTo(Condition other) {
    return describe().compareTo(other.describe());
  }
}
