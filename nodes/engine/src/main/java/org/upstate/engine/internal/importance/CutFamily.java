package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.MinimalSolutions;
import org.upstate.engine.internal.diagram.OverBudget;

/** All minimal cuts of a system against one demand, as the diagram of {@link MinimalSolutions}. */
public final class CutFamily {
  /** The most branches of that diagram, and the most pairs of nodes compared for it. */
  public static final long MOST_STEPS = 12_000_000;

  private final DecisionDiagram cuts;

  /** For each node, the fewest and the most members of its cuts. Without cuts, most is negative. */
  private final int[] fewest;

  private final int[] most;

  /**
   * Finds the cuts.
   *
   * @throws OverBudget past {@link #MOST_STEPS}
   */
  public CutFamily(FailureDiagram system, Monitor monitor) {
    cuts = MinimalSolutions.of(system.diagram(), MOST_STEPS, monitor);
    fewest = new int[cuts.size()];
    most = new int[cuts.size()];
    double[] levels = cuts.levels();
    for (int node = 0; node < fewest.length; node++) {
      boolean isEmptyCut = cuts.isTerminal(node) && levels[node] == 1;
      fewest[node] = isEmptyCut ? 0 : Integer.MAX_VALUE;
      most[node] = isEmptyCut ? 0 : -1;
      for (int b = 0; b < branches(node); b++) {
        int child = cuts.child(node, b);
        if (most[child] >= 0) {
          fewest[node] = Math.min(fewest[node], fewest[child] + members(node, b));
          most[node] = Math.max(most[node], most[child] + members(node, b));
        }
      }
    }
  }

  /**
   * How many cuts there are of each order, from 0 to the highest. A count is exact up to 2^53. Each
   * order costs one pass over the diagram.
   */
  public List<Double> counts(Monitor monitor) {
    List<Double> counts = new ArrayList<>();
    double[] shorter = new double[cuts.size()];
    double[] own = new double[cuts.size()];
    for (int order = 0; order <= most[cuts.root()]; order++) {
      monitor.checkCancelled();
      for (int node = 0; node < own.length; node++) {
        boolean within = fewest[node] <= order && order <= most[node];
        double count = within && cuts.isTerminal(node) ? 1 : 0;
        for (int b = 0; within && b < branches(node); b++) {
          count += (members(node, b) == 1 ? shorter : own)[cuts.child(node, b)];
        }
        own[node] = count;
      }
      counts.add(own[cuts.root()]);
      double[] spare = shorter;
      shorter = own;
      own = spare;
    }
    return counts;
  }

  DecisionDiagram diagram() {
    return cuts;
  }

  /** None for a terminal. */
  int branches(int node) {
    return cuts.isTerminal(node) ? 0 : cuts.arity(cuts.variable(node));
  }

  /** 1 if the branch makes the node's variable a member, and else 0. */
  int members(int node, int branch) {
    return branch < branches(node) - 1 ? 1 : 0;
  }

  /** Whether there is a cut of at most some order under a node. */
  boolean hasCut(int node, int order) {
    return most[node] >= 0 && fewest[node] <= order;
  }

  /** The highest order under a node. */
  int most(int node) {
    return most[node];
  }
}
