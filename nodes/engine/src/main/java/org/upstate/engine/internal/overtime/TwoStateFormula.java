package org.upstate.engine.internal.overtime;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * A chain of two states in closed form. With s the sum of both rates, a state that is entered at
 * the rate r has p(t) = p(0) exp(-s t) + r (1 - exp(-s t)) / s. Neither that nor its derivative by
 * a rate has a difference that cancels. A time costs O(1) for each part.
 *
 * <p>R. E. Barlow and F. Proschan, <i>Statistical Theory of Reliability and Life Testing</i>, Holt,
 * Rinehart and Winston, 1975, chapter 7.
 */
record TwoStateFormula(TransitionGraph chain, Partition grouping, TimeGrid grid)
    implements TransientMethod {
  @Override
  public double[][] solve(
      TransitionRates values, List<TransitionRates> directions, Monitor monitor) {
    KolmogorovEquations equations = KolmogorovEquations.of(chain, values, directions);
    if (!equations.conserves()) {
      return new ScalingAndSquaring(chain, grouping, grid).solve(values, directions, monitor);
    }
    monitor.checkCancelled();
    double[][] start = equations.start();
    double[] exit = equations.matrix(0).exit();
    double sum = exit[0] + exit[1];
    double total = start[0][0] + start[0][1];
    int[] group = grouping.groupOfState();
    double[][] sums = new double[grid.count()][];
    for (int slot = 0; slot < sums.length; slot++) {
      double time = grid.times()[slot];
      double x = sum * time;
      double decay = Math.exp(-x);
      double span = x < 1e-17 ? time : (x < 1 ? -Math.expm1(-x) : 1 - decay) / sum;
      sums[slot] = new double[start.length * grouping.groups()];
      for (int part = 0; part < start.length; part++) {
        for (int state = 0; state < 2; state++) {
          sums[slot][part * grouping.groups() + group[state]] +=
              start[part][state] * decay
                  + exit[1 - state] * span * (start[part][0] + start[part][1]);
        }
      }
      double lag = directions.isEmpty() ? 0 : total * lag(sum, time, decay);
      for (int part = 1; part < start.length; part++) {
        for (int from = 0; from < 2; from++) {
          double moved =
              equations.matrix(part).exit()[from]
                  * (start[0][from] * time * decay + (sum == 0 ? 0 : exit[1 - from] / sum * lag));
          sums[slot][part * grouping.groups() + group[from]] -= moved;
          sums[slot][part * grouping.groups() + group[1 - from]] += moved;
        }
      }
    }
    return sums;
  }

  /** (1 - exp(-x) - x exp(-x)) / s at x = s t, by its series where that would cancel. */
  private static double lag(double sum, double time, double decay) {
    double x = sum * time;
    if (x > 1) {
      return (1 - decay - x * decay) / sum;
    }
    double series = 0;
    double term = 0.5;
    for (int k = 3; series + term > series; k++) {
      series += term;
      term *= x / k;
    }
    return decay * series * x * time;
  }
}
