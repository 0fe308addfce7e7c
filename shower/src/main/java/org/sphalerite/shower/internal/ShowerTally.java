package org.sphalerite.shower.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sphalerite.formats.Event;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/** Counts what became of the events, and says why some were lost. */
public final class ShowerTally {
  private static final int MOST_REASONS = 8;
  private static final int MOST_PLACES = 10;
  private static final double ROUNDING = 1e-6;
  private static final String WAY_ON =
      "; to keep the others all the same, raise --max-lost, up to 100";

  private final Map<String, Long> reasons = new LinkedHashMap<>();
  private final Map<String, Long> deaths = new LinkedHashMap<>();
  private final List<Long> lostPlaces = new ArrayList<>();
  private long read;
  private long lost;
  private long retried;
  private long restarts;
  private double weight;
  private double lostWeight;

  ShowerTally() {}

  public long read() {
    return read;
  }

  public long lost() {
    return lost;
  }

  public long retried() {
    return retried;
  }

  public long restarts() {
    return restarts;
  }

  /** Counts the ways in which workers have died. */
  void addDeaths(List<String> ways) {
    restarts += ways.size();
    ways.forEach(how -> count(how, deaths));
  }

  /**
   * Counts a group's events, and returns whether all came through. If not, all are lost.
   *
   * @param weightOf gives a hard event's weight in the output, up to a common factor
   */
  boolean add(List<EventOutcome> group, ToDoubleFunction<Event> weightOf) {
    boolean whole = group.stream().noneMatch(EventOutcome::isLost);
    double size = Math.abs(group.stream().map(EventOutcome::hard).mapToDouble(weightOf).sum());
    weight += size;
    lostWeight += whole ? 0 : size;
    for (EventOutcome outcome : group) {
      read++;
      addDeaths(outcome.deaths());
      if (whole) {
        retried += outcome.attempts() > 1 ? 1 : 0;
        continue;
      }
      if (++lost <= MOST_PLACES) {
        lostPlaces.add(read);
      }
      List<String> why =
          outcome.isLost() ? outcome.troubles() : List.of("another event of its group was lost");
      why.stream().distinct().forEach(reason -> count(reason, reasons));
    }
    return whole;
  }

  /** Fails if more than a share of some number of events is lost. */
  void requireAtMost(double share, long total, String remedy) throws IOException {
    BigDecimal most = BigDecimal.valueOf(share);
    if (lost > 0
        && most.multiply(BigDecimal.valueOf(total)).compareTo(BigDecimal.valueOf(lost)) < 0) {
      throw failure(
          (read < total ? "lost " + lost + " of the first " + read : "lost " + lost + " of " + read)
              + " events, which is over "
              + most.movePointRight(2).stripTrailingZeros().toPlainString()
              + (read < total ? "% of all " + total : "%")
              + WAY_ON,
          remedy);
    }
  }

  /** Fails if the lost events hold more than a share of all weight, however few they are. */
  void requireLittleWeight(double share, String remedy) throws IOException {
    if (lostWeight > (1 + ROUNDING) * share * weight) {
      throw failure(
          ("lost " + lost + " of " + read + " events, which hold ")
              + (Decimal.rounded(100 * lostWeight / weight, 3) + "% of the weight; that is over ")
              + (Decimal.rounded(100 * share, 6) + "%" + WAY_ON),
          remedy);
    }
  }

  /** Fails if no event came through. */
  void requireAny(String remedy) throws IOException {
    if (lost == read) {
      throw failure("showered 0 of " + read + " events", remedy);
    }
  }

  /** Returns the warnings of a run that has succeeded, given what may cure Pythia's failures. */
  List<Note> warnings(String remedy) {
    List<Note> warnings = new ArrayList<>();
    deaths.forEach(
        (how, count) ->
            warnings.add(
                new Note(
                    how,
                    how + (count == 1 ? "" : " (" + count + " times)") + ", and was restarted")));
    if (lost > 0) {
      warnings.add(
          new Note(
              "lost events",
              "lost events bias the sample, whose cross section is not corrected for them"
                  + why()));
    }
    if (!warnings.isEmpty() && !remedy.isEmpty()) {
      warnings.add(new Note("remedy", remedy));
    }
    return warnings;
  }

  private IOException failure(String what, String remedy) {
    String advice = remedy.isEmpty() ? "'sphalerite validate' may say more" : remedy;
    return new IOException(what + why() + "\n  " + advice);
  }

  private String why() {
    StringBuilder text = new StringBuilder("\n  lost after " + WorkerPool.ATTEMPTS + " tries: ");
    text.append(lost == 1 ? "event " : "events ");
    text.append(lostPlaces.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    text.append(lost > MOST_PLACES ? ", ..." : "").append(" of the input, counted from 1");
    reasons.forEach((reason, count) -> text.append("\n  " + count + " x " + reason));
    return text.toString();
  }

  private static void count(String reason, Map<String, Long> counts) {
    boolean fits = counts.size() < MOST_REASONS || counts.containsKey(reason);
    counts.merge(fits ? reason : "another failure of Pythia", 1L, Long::sum);
  }
}
