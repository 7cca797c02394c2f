package org.upstate.engine.bounds;

import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.Side;

/** The best reading that a search found, and the values of all parameters that attain it. */
public record Optimum(Reading reading, double[] point) {

  double cost(Side side) {
    return Probe.cost(reading, side);
  }

  static Optimum of(Probe probe) {
    return new Optimum(probe.reading(), probe.point());
  }
}
