package org.upstate.engine.allocation;

import java.util.Arrays;
import java.util.List;

/**
 * A choice of units, with its totals.
 *
 * @param counts for each subsystem, the number of units of each version
 */
public record Design(
    List<int[]> counts, double cost, double weight, double availability, double unavailability) {
  /**
   * Checks the figures.
   *
   * @throws IllegalArgumentException if a count or a total is negative, or a probability is not
   *     from 0 to 1
   */
  public Design {
    counts = List.copyOf(counts);
    if (counts.stream().flatMapToInt(Arrays::stream).anyMatch(count -> count < 0)
        || !(cost >= 0 && weight >= 0)) {
      throw new IllegalArgumentException("A design's counts, cost and weight must be 0 or more");
    }
    if (!(Math.min(availability, unavailability) >= 0
        && Math.max(availability, unavailability) <= 1)) {
      throw new IllegalArgumentException(
          "Not both probabilities: " + availability + " and " + unavailability);
    }
  }
}
