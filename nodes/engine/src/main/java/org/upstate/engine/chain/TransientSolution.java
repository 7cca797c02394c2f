package org.upstate.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.overtime.TransientMethod;

/**
 * The probability of each group at each time. The first call for derivatives solves the sensitivity
 * equations for all times, groups and directions, and keeps only their sums over the groups.
 */
final class TransientSolution implements Solution {
  private final TransientMethod method;
  private final ChainValues values;
  private final Supplier<List<ChainValues>> directions;
  private final Monitor monitor;
  private final double[][] probabilities;
  private volatile @Nullable Slopes slopes;

  /** The results of the method, and which directions keep the total probability as it is. */
  private record Slopes(double[][] sums, boolean[] keepsTotal, double[] totals) {}

  TransientSolution(
      TransientMethod method,
      double[][] probabilities,
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      Monitor monitor) {
    this.method = method;
    this.values = values;
    this.directions = directions;
    this.monitor = monitor;
    this.probabilities = probabilities;
  }

  @Override
  public double[] values(int time) {
    return probabilities[time];
  }

  @Override
  public double[] derivatives(int time, double[] weights) {
    Slopes known = slopes();
    double[] sums = known.sums()[time];
    double dominant = dominantWeight(time, weights);
    double[] derivatives = new double[known.totals().length];
    for (int direction = 0; direction < derivatives.length; direction++) {
      // Where the total is known, a dominant group, whose rounding is largest, is left out.
      double base = known.keepsTotal()[direction] ? dominant : 0;
      double sum = base * known.totals()[direction];
      for (int group = 0; group < weights.length; group++) {
        if (weights[group] != base) {
          sum += (weights[group] - base) * sums[(direction + 1) * weights.length + group];
        }
      }
      derivatives[direction] = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }
    return derivatives;
  }

  /** The weight of the group that is likelier than all others together, or 0. */
  private double dominantWeight(int time, double[] weights) {
    for (int group = 0; group < weights.length; group++) {
      if (probabilities[time][group] > 0.5) {
        return weights[group];
      }
    }
    return 0;
  }

  /** Takes no lock, so that no thread waits. A race only repeats the same work. */
  private Slopes slopes() {
    Slopes known = slopes;
    if (known == null) {
      List<ChainValues> along = directions.get();
      boolean[] keepsTotal = new boolean[along.size()];
      double[] totals = new double[along.size()];
      for (int direction = 0; direction < totals.length; direction++) {
        keepsTotal[direction] = values.conserves() && along.get(direction).conserves();
        totals[direction] = Arrays.stream(along.get(direction).initial()).sum();
      }
      Limit.checkMemory(
          8.0 * probabilities.length * probabilities[0].length * (along.size() + 1),
          "Finding the derivatives at all times");
      double[][] sums =
          along.isEmpty()
              ? probabilities
              : method.solve(
                  values.rates(),
                  along.stream().map(ChainValues::rates).toList(),
                  monitor.withoutProgress());
      known = new Slopes(sums, keepsTotal, totals);
      slopes = known;
    }
    return known;
  }
}
