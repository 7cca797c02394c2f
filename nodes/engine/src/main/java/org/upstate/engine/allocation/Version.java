package org.upstate.engine.allocation;

import java.util.stream.DoubleStream;
import org.upstate.engine.internal.allocation.DecimalUnit;

/** A kind of unit that can be bought. It delivers its performance, or nothing while it is down. */
public record Version(double availability, double cost, double performance, double weight) {
  public Version {
    if (availability > 1
        || !DoubleStream.of(availability, cost, performance, weight)
            .allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("A version's figures are out of range");
    }
  }

  /** The complement, taken in decimal so that 0.999999999 leaves exactly 1e-9. */
  public double unavailability() {
    return DecimalUnit.complement(availability);
  }
}
