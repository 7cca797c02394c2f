package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.upstate.engine.model.Side;

/**
 * Which way one quantity was seen to go with each parameter, over the points of a survey. Each
 * point costs one gradient.
 */
public final class MonotonicitySurvey {
  private final BitSet rising = new BitSet();
  private final BitSet falling = new BitSet();

  /** Takes a probe for the lower bound, whose cost rises with the quantity. */
  public synchronized void observe(Probe probe, double tolerance) {
    double[] gradient = probe.gradient();
    double steepest = Arrays.stream(gradient).map(Math::abs).max().orElse(0);
    double flat = tolerance * Math.max(probe.scale(), 100 * steepest);
    for (int i = 0; i < gradient.length; i++) {
      if (Math.abs(gradient[i]) > flat) {
        (gradient[i] > 0 ? rising : falling).set(i);
      }
    }
  }

  /** The parameters with which it both rose and fell. */
  public synchronized BitSet mixed() {
    BitSet mixed = (BitSet) rising.clone();
    mixed.and(falling);
    return mixed;
  }

  /**
   * The parameters that matter elsewhere but have no slope at the probe, as x * x has none at 0.
   */
  public synchronized BitSet stalled(Probe probe) {
    BitSet stalled = new BitSet();
    if (Double.isFinite(probe.cost())) {
      IntStream.range(0, probe.unit().length)
          .filter(i -> (rising.get(i) || falling.get(i)) && probe.gradient()[i] == 0)
          .forEach(stalled::set);
    }
    return stalled;
  }

  /** The corner that is the extreme if the quantity is monotone. */
  public synchronized double[] corner(int size, Side side) {
    return IntStream.range(0, size)
        .mapToDouble(i -> rising.get(i) == (side == Side.HIGH) ? 1 : 0)
        .toArray();
  }
}
