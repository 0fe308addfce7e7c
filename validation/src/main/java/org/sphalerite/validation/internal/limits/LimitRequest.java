package org.sphalerite.validation.internal.limits;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.EventLimit;
import org.sphalerite.validation.exchange.LimitSource;

/**
 * A search's upper limits, if any are given: one on the events of every region, those of one
 * background in every region, or a list of regions with their own.
 */
public record LimitRequest(
    OptionalDouble events, Optional<EventLimit> fromCounts, RegionList listed) {

  /** Throws a {@link UsageException} for a value out of range. */
  public LimitRequest {
    if (events.isPresent() && !listed.regions().isEmpty()) {
      throw new UsageException("give --limit-events or --regions, not both");
    }
    if (fromCounts.isPresent() && (events.isPresent() || !listed.regions().isEmpty())) {
      throw new UsageException(
          "give --background or "
              + (events.isPresent() ? "--limit-events" : "--regions")
              + ", not both");
    }
    if (events.stream().anyMatch(count -> !(count > 0 && Double.isFinite(count)))) {
      throw new UsageException("--limit-events must be above 0, such as 3");
    }
  }

  /** Returns where the limits come from, which is the same in all regions. */
  public LimitSource source() {
    Optional<EventLimit> any = isListed() ? listed.regions().get(0).fromCounts() : fromCounts;
    if (any.isPresent()) {
      return any.get().counts().observed().isPresent()
          ? LimitSource.COUNTS
          : LimitSource.PROJECTION;
    } else if (isListed()) {
      return LimitSource.PUBLISHED;
    }
    return events.isPresent() ? LimitSource.EVENTS : LimitSource.NONE;
  }

  boolean isAsked() {
    return source() != LimitSource.NONE;
  }

  boolean isProjection() {
    return source() == LimitSource.PROJECTION;
  }

  boolean isListed() {
    return !listed.regions().isEmpty();
  }

  /** Returns the limits on σ × A in a region, given the events that 1 pb yields. */
  Optional<RegionLimit> in(int minObjects, double minSt, double eventsPerPb) {
    if (events.isPresent()) {
      return Optional.of(
          new RegionLimit(minObjects, minSt, events.getAsDouble() / eventsPerPb, Double.NaN));
    } else if (fromCounts.isPresent()) {
      return Optional.of(new RegionLimit(minObjects, minSt, fromCounts.get(), eventsPerPb));
    }
    return listed.regions().stream()
        .filter(each -> each.minObjects() == minObjects && each.minSt() == minSt)
        .findFirst();
  }
}
