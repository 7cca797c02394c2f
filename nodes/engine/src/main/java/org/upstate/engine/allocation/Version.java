package org.upstate.engine.allocation;

import java.util.stream.DoubleStream;
import org.upstate.engine.internal.allocation.DecimalUnit;

/**
 * A kind of unit that can be bought. It delivers its performance, or nothing while it is down.
 *
 * @param unavailability one minus the availability, given apart so that a tiny one keeps its digits
 */
public record Version(
    double availability, double cost, double performance, double weight, double unavailability) {
  /**
   * Checks the figures.
   *
   * @throws IllegalArgumentException unless all are finite and not negative, and the availability
   *     and unavailability add up to 1
   */
  public Version {
    if (availability > 1
        || Math.abs(availability + unavailability - 1) > 1e-12
        || !DoubleStream.of(availability, cost, performance, weight, unavailability)
            .allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "A version's figures are out of range: availability %s, unavailability %s, cost %s, performance %s, weight %s"
              .formatted(availability, unavailability, cost, performance, weight));
    }
  }

  /**
   * Takes the complement in decimal, so that 0.999999999 leaves exactly 1e-9.
   *
   * @throws IllegalArgumentException if a figure is negative or not finite, or the availability is
   *     above 1
   */
  public Version(double availability, double cost, double performance, double weight) {
    this(
        availability,
        cost,
        performance,
        weight,
        Double.isFinite(availability) ? DecimalUnit.complement(availability) : Double.NaN);
  }
}
