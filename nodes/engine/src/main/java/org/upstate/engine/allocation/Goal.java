package org.upstate.engine.allocation;

import java.util.OptionalDouble;

/**
 * What is wanted: within the limits, the cheapest design that meets the target. Without a target,
 * or when none meets it, the most available design.
 *
 * @param budget infinite when there is none
 * @param maxWeight infinite when there is none
 */
public record Goal(OptionalDouble target, double budget, double maxWeight) {
  /**
   * Checks the figures.
   *
   * @throws IllegalArgumentException if the target is not from 0 to 1, or a limit is negative or
   *     NaN
   */
  public Goal {
    if (!(target.orElse(1) >= 0 && target.orElse(1) <= 1)) {
      throw new IllegalArgumentException("A target must be from 0 to 1: " + target.orElse(1));
    }
    if (!(budget >= 0 && maxWeight >= 0)) {
      throw new IllegalArgumentException(
          "A limit must be 0 or more: budget " + budget + ", weight " + maxWeight);
    }
  }
}
