package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.StepBudget;

/**
 * For each stage and demand, a lower bound on how often the remaining subsystems fall short, given
 * the cost and weight that are left. It comes from dynamic programming on a grid. Amounts are
 * rounded down onto the grid, and each demand may pick its own design, so the bound is never too
 * high. With one demand and a grid of single units it is exact.
 *
 * <p>Amounts here are spare ones: what is left after the least that the subsystems must take.
 *
 * <p>Cost: cells times the options that are best at some demand. The grid is sized to keep that
 * below 2e8.
 *
 * <p>Fyffe, Hines and Lee, "System reliability allocation and a computational algorithm", <i>IEEE
 * Transactions on Reliability</i> R-17 (1968), 64-69.
 */
final class DynamicProgrammingBound {
  private static final long MOST_ENTRIES = 4_000_000;
  private static final long MOST_STEPS = 200_000_000;
  private static final long MOST_CELLS = 1 << 16;
  private static final long MOST_COST_CELLS = 1 << 14;

  private final long spareCost;
  private final long spareWeight;
  private final long costStep;
  private final long weightStep;
  private final int rows;
  private final int columns;

  /** By stage, demand, and weight row times columns plus cost column. Infinite: nothing fits. */
  private final double[][][] miss;

  DynamicProgrammingBound(
      List<Stage> stages, int demands, long spareCost, long spareWeight, StepBudget work) {
    this.spareCost = spareCost;
    this.spareWeight = spareWeight;
    long options =
        stages.stream().flatMap(stage -> stage.bestAtDemand().stream()).mapToLong(List::size).sum();
    long cells =
        Math.max(
            1,
            Math.min(
                spareWeight == 0 ? MOST_COST_CELLS : MOST_CELLS,
                Math.min(MOST_ENTRIES / ((long) stages.size() * demands), MOST_STEPS / options)));
    long wantedRows = Math.max((long) Math.sqrt((double) cells), cells / (spareCost + 1));
    weightStep = spareWeight / wantedRows + 1;
    rows = (int) (spareWeight / weightStep) + 1;
    costStep = spareCost / (cells / rows) + 1;
    columns = (int) (spareCost / costStep) + 1;
    miss = new double[stages.size() + 1][demands][];
    Arrays.fill(miss[stages.size()], new double[rows * columns]);
    for (int s = stages.size() - 1; s > 0; s--) {
      for (int j = 0; j < demands; j++) {
        miss[s][j] = extend(stages.get(s), j, miss[s + 1][j], work);
      }
    }
  }

  boolean covers(long cost) {
    return cost <= spareCost;
  }

  boolean isCoarse() {
    return costStep > 1 || weightStep > 1;
  }

  /** Whether a grid made for this spare cost would be much finer. */
  boolean isCoarseFor(long cost) {
    return costStep > 1 && cost < spareCost / 2;
  }

  /** The place of the spare amounts in the arrays of {@link #from}. */
  int cell(long cost, long weight) {
    return (int) (Math.min(weight, spareWeight) / weightStep) * columns
        + (int) (Math.min(cost, spareCost) / costStep);
  }

  /** The bounds, by demand and cell, for the subsystems from this stage on. */
  double[][] from(int stage) {
    return miss[stage];
  }

  private double[] extend(Stage stage, int demand, double[] later, StepBudget work) {
    double[] best = new double[later.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (Option option : stage.bestAtDemand().get(demand)) {
      long right = (option.cost() - stage.leastCost()) / costStep;
      long down = (option.weight() - stage.leastWeight()) / weightStep;
      double own = option.miss()[demand];
      for (long row = down; row < rows && right < columns; row++) {
        int shift = (int) (down * columns + right);
        int end = (int) (row + 1) * columns;
        for (int cell = (int) (row * columns + right); cell < end; cell++) {
          // Where nothing fits the rest, this is infinite or NaN, and never the best.
          double joint = Plant.either(own, later[cell - shift]);
          if (joint < best[cell]) {
            best[cell] = joint;
          }
        }
      }
      work.spend(later.length / 4 + 1);
    }
    return best;
  }
}
