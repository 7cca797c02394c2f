package org.upstate.engine.internal.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.LatticeStep;
import org.upstate.engine.internal.LevelArithmetic;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.OverBudget;

/**
 * The decision diagram of a sum, by dynamic programming: a node for each sum of the members so far.
 * A member costs its levels times the number of those sums.
 *
 * <p>M. Behle, "On threshold BDDs and the optimal variable ordering problem", <i>Journal of
 * Combinatorial Optimization</i> 16(2), 107-118, 2008.
 */
final class PartialSums {
  private PartialSums() {}

  /**
   * The diagram, with a variable for each member.
   *
   * @param enough a sum that reaches it is final, and the least such sum stands for all
   * @throws OverBudget past so many branches
   */
  static DecisionDiagram of(List<double[]> members, double enough, long budget, Monitor monitor) {
    DoubleUnaryOperator rounded =
        LatticeStep.of(members)
            .<DoubleUnaryOperator>map(step -> level -> step.level(step.count(level)))
            .orElse(DoubleUnaryOperator.identity());
    List<int[]> layers = new ArrayList<>();
    double[] sums = {0};
    double ample = Double.POSITIVE_INFINITY;
    long branches = 0;
    for (double[] own : members) {
      monitor.checkCancelled();
      branches += (long) sums.length * own.length;
      if (branches > budget) {
        throw new OverBudget();
      }
      double[] next = new double[sums.length * own.length];
      for (int i = 0; i < next.length; i++) {
        next[i] =
            rounded.applyAsDouble(LevelArithmetic.sum(sums[i / own.length], own[i % own.length]));
      }
      double[] all = LevelArithmetic.distinct(next);
      if (!Double.isFinite(all[0]) || !Double.isFinite(all[all.length - 1])) {
        throw new UpstateException(
            "A performance is too large to compute with. Use a larger unit.");
      }
      int open = all.length;
      while (open > 0 && LevelArithmetic.meets(all[open - 1], enough)) {
        ample = Math.min(ample, all[--open]);
      }
      layers.add(layer(next, all, open, layers.size() + 1 == members.size()));
      sums = Arrays.copyOf(all, open);
      if (open == 0) {
        break;
      }
    }
    double[] levels = new double[sums.length + 1];
    levels[0] = Double.isFinite(ample) ? ample : sums[0];
    System.arraycopy(sums, 0, levels, 1, sums.length);
    int[] arity = members.stream().mapToInt(own -> own.length).toArray();
    return DecisionDiagram.ofLayers(arity, layers, levels, monitor);
  }

  /** Terminal 0 is for the sums that are enough, and the others follow. */
  private static int[] layer(double[] next, double[] all, int open, boolean last) {
    int[] layer = new int[next.length];
    for (int i = 0; i < layer.length; i++) {
      int state = LevelArithmetic.indexOf(all, next[i]);
      layer[i] = state >= open ? ~0 : last ? ~(state + 1) : state;
    }
    return layer;
  }
}
