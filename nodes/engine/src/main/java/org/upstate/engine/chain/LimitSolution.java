package org.upstate.engine.chain;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.longrun.ClassDecomposition;
import org.upstate.engine.internal.longrun.WarmStarts;

/**
 * A result over an unbounded time. It holds the group sums and what an iteration needs to resume;
 * derivatives repeat the rest of the work.
 *
 * @param slopes differentiates a weighted sum by each rate and each initial probability
 */
record LimitSolution(
    double[] sums,
    BitSet zeros,
    WarmStarts warmStarts,
    Supplier<List<ChainValues>> directions,
    Function<double[], TransitionRates> slopes)
    implements Solution {

  /** The warm starts of a nearby solution, if its classes are the same. */
  static WarmStarts near(@Nullable Solution near, ClassDecomposition parts) {
    return new WarmStarts(
        near instanceof LimitSolution other && other.zeros.equals(parts.zeros())
            ? other.warmStarts.byClass()
            : Map.of(),
        false);
  }

  @Override
  public double[] values(int time) {
    return sums;
  }

  @Override
  public double[] derivatives(int time, double[] weights) {
    List<ChainValues> along = directions.get();
    double[] derivatives = new double[along.size()];
    if (!along.isEmpty()) {
      TransitionRates slope = slopes.apply(weights);
      for (int i = 0; i < derivatives.length; i++) {
        derivatives[i] =
            dot(along.get(i).inflow(), slope.inflow())
                + dot(along.get(i).initial(), slope.initial());
        if (!Double.isFinite(derivatives[i])) {
          throw new UpstateException(
              "A derivative is too large to compute: the chain takes more than about 1e300 time"
                  + " units to leave some of its states. Check the smallest rates.");
        }
      }
    }
    return derivatives;
  }

  private static double dot(double[] direction, double[] slopes) {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      sum += direction[i] == 0 ? 0 : direction[i] * slopes[i];
    }
    return sum;
  }
}
