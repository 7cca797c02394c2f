package org.upstate.engine.internal.longrun;

import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The rates of an {@link IrreducibleSubchain}.
 *
 * @param entry for an open subchain, the probability of entering at each state
 */
record SubchainRates(double[] rates, double[] entry) {
  /** The rate with an index. That of the edge from the outside to state s is {@code ~s}. */
  double get(int index) {
    return index >= 0 ? rates[index] : entry[~index];
  }

  /** One over each node's total rate: the mean time of a stay. */
  double[] stays(TransitionGraph graph) {
    int[] firstEdge = graph.firstEdge();
    int[] rateIndex = graph.rateIndex();
    double[] stays = new double[graph.states()];
    for (int node = 0; node < stays.length; node++) {
      double total = 0;
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        total += get(rateIndex[edge]);
      }
      stays[node] = 1 / total;
    }
    return stays;
  }
}
