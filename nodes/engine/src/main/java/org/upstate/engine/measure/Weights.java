package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.internal.Sums;

/** Sums over the groups of a solution. */
final class Weights {
  private Weights() {}

  /** The weighted sum. A weight of zero leaves out even an infinite value. */
  static double sum(IntToDoubleFunction weights, double[] values) {
    double sum = 0;
    for (int group = 0; group < values.length; group++) {
      double weight = weights.applyAsDouble(group);
      sum += weight == 0 ? 0 : weight * values[group];
    }
    return sum;
  }

  /**
   * The derivatives of a weighted sum of probabilities that total one. Weights are taken relative
   * to that of the likeliest group, whose derivative is the least accurate and then drops out.
   */
  static double[] centredDerivatives(Solution solution, int time, double[] weights) {
    double centre = weights[Sums.largest(solution.values(time))];
    double[] above = new double[weights.length];
    double[] below = new double[weights.length];
    for (int group = 0; group < weights.length; group++) {
      above[group] = Math.max(0, weights[group] - centre);
      below[group] = Math.max(0, centre - weights[group]);
    }
    if (isZero(below)) {
      return solution.derivatives(time, above);
    }
    double[] losses = solution.derivatives(time, below);
    double[] gains = isZero(above) ? new double[losses.length] : solution.derivatives(time, above);
    double[] net = new double[losses.length];
    Arrays.setAll(net, k -> gains[k] - losses[k]);
    return net;
  }

  private static boolean isZero(double[] weights) {
    for (double weight : weights) {
      if (weight != 0) {
        return false;
      }
    }
    return true;
  }
}
