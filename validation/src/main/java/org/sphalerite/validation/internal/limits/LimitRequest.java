package org.sphalerite.validation.internal.limits;

import java.util.Optional;
import java.util.OptionalDouble;
import org.sphalerite.formats.UsageException;

/**
 * A search's upper limits, if any are given: one on the events of every region, or a list of
 * regions with their own.
 */
public record LimitRequest(OptionalDouble events, RegionList listed) {

  /** Throws a {@link UsageException} for a value out of range. */
  public LimitRequest {
    if (events.isPresent() && !listed.regions().isEmpty()) {
      throw new UsageException("give --limit-events or --regions, not both");
    }
    if (events.stream().anyMatch(count -> !(count > 0 && Double.isFinite(count)))) {
      throw new UsageException("--limit-events must be above 0, such as 3");
    }
  }

  boolean isAsked() {
    return events.isPresent() || isListed();
  }

  boolean isListed() {
    return !listed.regions().isEmpty();
  }

  /** Returns the limits on σ × A in a region, given the events that 1 pb yields. */
  Optional<RegionLimit> in(int minObjects, double minSt, double eventsPerPb) {
    return events.isPresent()
        ? Optional.of(
            new RegionLimit(minObjects, minSt, events.getAsDouble() / eventsPerPb, Double.NaN))
        : listed.regions().stream()
            .filter(each -> each.minObjects() == minObjects && each.minSt() == minSt)
            .findFirst();
  }
}
