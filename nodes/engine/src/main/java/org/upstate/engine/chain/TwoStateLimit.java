package org.upstate.engine.chain;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.longrun.WarmStarts;

/**
 * The long run of a unit that goes to and fro between two states: each has the rate into it over
 * the sum of both rates.
 */
final class TwoStateLimit {
  /** Between this and its inverse, no quotient of rates leaves the range of a double. */
  private static final double SLOWEST = 1e-100;

  private static final WarmStarts NO_WARM_STARTS = new WarmStarts(Map.of(), false);

  private TwoStateLimit() {}

  /** Null for any other chain, and for rates out of range. */
  static @Nullable Solution of(
      Chain chain, Grouping grouping, ChainValues values, Supplier<List<ChainValues>> directions) {
    if (chain.states() != 2 || !values.conserves()) {
      return null;
    }
    double[] into = new double[2];
    for (int edge = 0; edge < chain.edges(); edge++) {
      into[chain.target()[edge]] += values.inflow()[chain.rateIndex()[edge]];
    }
    double sum = into[0] + into[1];
    if (!(Math.min(into[0], into[1]) > SLOWEST && sum < 1 / SLOWEST)) {
      return null;
    }
    double total = total(values.initial());
    int[] group = grouping.groupOfState();
    double[] sums = new double[grouping.groups()];
    sums[group[0]] += total * (into[0] / sum);
    sums[group[1]] += total * (into[1] / sum);
    return new LimitSolution(
        sums,
        new BitSet(0),
        NO_WARM_STARTS,
        directions,
        weights -> {
          double[] slopes = new double[values.inflow().length];
          for (int edge = 0; edge < chain.edges(); edge++) {
            int to = chain.target()[edge];
            double gain = weights[group[to]] - weights[group[1 - to]];
            slopes[chain.rateIndex()[edge]] += gain * total * (into[1 - to] / sum) / sum;
          }
          // Initial probabilities keep their sum, and nothing else of them lasts.
          return TransitionRates.of(slopes, new double[values.initial().length]);
        });
  }

  private static double total(double[] initial) {
    double total = 0;
    for (double share : initial) {
      total += share;
    }
    return total;
  }
}
