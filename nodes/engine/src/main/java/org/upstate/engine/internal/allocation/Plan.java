package org.upstate.engine.internal.allocation;

import java.util.List;

/** One option for each subsystem. */
public record Plan(List<Option> options, long cost, long weight, double unavailability) {
  /** Unavailabilities this close, relatively, count as equal. */
  public static final double TIE = 1e-12;

  /** Whether this plan is more available than the other by more than rounding. */
  boolean beats(Plan other) {
    return unavailability < other.unavailability * (1 - TIE);
  }
}
