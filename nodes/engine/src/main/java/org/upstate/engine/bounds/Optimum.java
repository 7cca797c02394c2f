package org.upstate.engine.bounds;

import java.util.Objects;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.Side;

/** The best reading that a search found, and the values of all parameters that attain it. */
public record Optimum(Reading reading, double[] point) {
  /**
   * Checks the arguments.
   *
   * @throws NullPointerException if one is null
   */
  public Optimum {
    Objects.requireNonNull(reading, "reading");
    Objects.requireNonNull(point, "point");
  }

  /** Whether no value can lie beyond it. No measure is negative. */
  boolean isUnbeatable(Side side) {
    return cost(side) == Double.NEGATIVE_INFINITY || (side == Side.LOW && reading.value() == 0);
  }

  double cost(Side side) {
    return Probe.cost(reading, side);
  }

  static Optimum of(Probe probe) {
    return new Optimum(probe.reading(), probe.point());
  }
}
