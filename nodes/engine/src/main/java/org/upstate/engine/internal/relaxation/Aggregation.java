package org.upstate.engine.internal.relaxation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * A chain with its nodes merged into aggregates: each node joins the target of its likeliest jump.
 * Sets of nodes that are seldom left thus become single nodes, between which one sweep goes far.
 * Merging costs O(edges), and at least halves the nodes.
 *
 * <p>W. J. Stewart, <i>Introduction to the Numerical Solution of Markov Chains</i>, Princeton
 * University Press, 1994.
 *
 * @param aggregateOf each node's aggregate
 * @param share each node's flow over the flow out of its aggregate
 * @param jumps the jumps into each aggregate
 * @param flow the flow out of each aggregate
 */
record Aggregation(int[] aggregateOf, double[] share, JumpMatrix jumps, double[] flow) {
  /**
   * Merges the nodes, with their present flows as weights; null if one aggregate takes them all.
   */
  static @Nullable Aggregation of(JumpMatrix fine, double[] fineFlow) {
    int[] aggregateOf = new int[fine.size()];
    int aggregates = label(likeliestTargets(fine), aggregateOf);
    if (aggregates < 2) {
      return null;
    }
    JumpMatrix jumps = flowsBetween(fine, fineFlow, aggregateOf, aggregates);
    double[] flow = new double[aggregates];
    for (int k = 0; k < jumps.column().length; k++) {
      flow[jumps.column()[k]] += jumps.value()[k];
    }
    for (int k = 0; k < jumps.column().length; k++) {
      jumps.value()[k] /= flow[jumps.column()[k]];
    }
    double[] share = new double[aggregateOf.length];
    Arrays.setAll(share, node -> (fineFlow[node] + Flows.FLOOR) / flow[aggregateOf[node]]);
    return new Aggregation(aggregateOf, share, jumps, flow);
  }

  private static int[] likeliestTargets(JumpMatrix jumps) {
    int[] target = new int[jumps.size()];
    double[] best = new double[jumps.size()];
    for (int row = 0; row < target.length; row++) {
      for (int k = jumps.first()[row]; k < jumps.first()[row + 1]; k++) {
        int from = jumps.column()[k];
        if (jumps.value()[k] >= best[from]) {
          best[from] = jumps.value()[k];
          target[from] = row;
        }
      }
    }
    return target;
  }

  /** Numbers the cycles that the targets form, and gives each node the one that it runs into. */
  private static int label(int[] target, int[] aggregateOf) {
    int unseen = -1;
    int onPath = -2;
    Arrays.fill(aggregateOf, unseen);
    int aggregates = 0;
    for (int start = 0; start < target.length; start++) {
      int end = start;
      while (aggregateOf[end] == unseen) {
        aggregateOf[end] = onPath;
        end = target[end];
      }
      int aggregate = aggregateOf[end] == onPath ? aggregates++ : aggregateOf[end];
      for (int node = start; aggregateOf[node] == onPath; node = target[node]) {
        aggregateOf[node] = aggregate;
      }
    }
    return aggregates;
  }

  private static JumpMatrix flowsBetween(
      JumpMatrix fine, double[] fineFlow, int[] aggregateOf, int aggregates) {
    int[] firstMember = TransitionGraph.rowStarts(aggregates, aggregateOf);
    int[] next = firstMember.clone();
    int[] members = new int[aggregateOf.length];
    for (int node = 0; node < aggregateOf.length; node++) {
      members[next[aggregateOf[node]]++] = node;
    }
    int[] first = new int[aggregates + 1];
    int[] column = new int[(int) Math.min(fine.column().length, (long) aggregates * aggregates)];
    double[] value = new double[column.length];
    int[] entryOf = new int[aggregates];
    Arrays.fill(entryOf, -1);
    int entries = 0;
    for (int aggregate = 0; aggregate < aggregates; aggregate++) {
      for (int m = firstMember[aggregate]; m < firstMember[aggregate + 1]; m++) {
        for (int k = fine.first()[members[m]]; k < fine.first()[members[m] + 1]; k++) {
          int from = aggregateOf[fine.column()[k]];
          if (from != aggregate) {
            if (entryOf[from] < first[aggregate]) {
              entryOf[from] = entries;
              column[entries] = from;
              value[entries++] = Double.MIN_NORMAL;
            }
            value[entryOf[from]] += fine.value()[k] * (fineFlow[fine.column()[k]] + Flows.FLOOR);
          }
        }
      }
      first[aggregate + 1] = entries;
    }
    return new JumpMatrix(first, Arrays.copyOf(column, entries), Arrays.copyOf(value, entries));
  }
}
