package org.upstate.engine.internal.longrun;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.relaxation.JumpMatrix;

/**
 * A subchain renumbered for sweeping. It costs O(edges) to make.
 *
 * @param order the node at each place
 * @param incoming the edges into each place, as a chain with its edges reversed
 */
record SweepLayout(int[] order, TransitionGraph incoming) {
  /** Lays a graph out in a given order; without one, in an order that suits the rates. */
  static SweepLayout of(
      IrreducibleSubchain subchain, int @Nullable [] given, SubchainRates rates, Monitor monitor) {
    TransitionGraph graph = subchain.graph();
    TransitionGraph reversed = subchain.reversed();
    monitor.checkCancelled();
    int[] order =
        given != null ? given : SweepOrder.of(graph, reversed, rates, rates.stays(graph), monitor);
    monitor.checkCancelled();
    int[] placeOf = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      placeOf[order[place]] = place;
    }
    int[] first = new int[order.length + 1];
    int[] from = new int[graph.edges()];
    int[] rateIndex = new int[graph.edges()];
    for (int place = 0; place < order.length; place++) {
      first[place + 1] = copyRow(reversed, order[place], placeOf, first[place], from, rateIndex);
    }
    return new SweepLayout(order, new TransitionGraph(first, from, rateIndex, new int[0]));
  }

  private static int copyRow(
      TransitionGraph reversed, int node, int[] placeOf, int start, int[] from, int[] rateIndex) {
    int next = start;
    for (int edge = reversed.firstEdge()[node]; edge < reversed.firstEdge()[node + 1]; edge++) {
      from[next] = placeOf[reversed.target()[edge]];
      rateIndex[next++] = reversed.rateIndex()[edge];
    }
    return next;
  }

  /** Values by node, rearranged by place. */
  double[] arrange(double[] byNode) {
    double[] byPlace = new double[order.length];
    for (int place = 0; place < order.length; place++) {
      byPlace[place] = byNode[order[place]];
    }
    return byPlace;
  }

  /** The probabilities of the jumps into each place, given the mean stay at each. */
  JumpMatrix jumps(SubchainRates rates, double[] stays) {
    int[] from = incoming.target();
    int[] rateIndex = incoming.rateIndex();
    double[] probability = new double[from.length];
    for (int edge = 0; edge < from.length; edge++) {
      probability[edge] = rates.get(rateIndex[edge]) * stays[from[edge]];
    }
    return new JumpMatrix(incoming.firstEdge(), from, probability);
  }
}
