package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The matrix A of the Kolmogorov equations dp/dt = p A, or its derivative along a direction.
 *
 * @param inflow the entries off the diagonal, by rate index
 * @param exit minus the diagonal
 * @param loss minus each row's sum, added up edge by edge so that a small one is accurate
 */
record RateMatrix(TransitionGraph chain, double[] inflow, double[] exit, double[] loss) {
  static RateMatrix of(TransitionGraph chain, TransitionRates values) {
    int[] firstEdge = chain.firstEdge();
    int[] rateIndex = chain.rateIndex();
    double[] inflow = values.inflow();
    double[] outflow = values.outflow();
    double[] exit = new double[chain.states()];
    double[] loss = new double[chain.states()];
    for (int state = 0; state < exit.length; state++) {
      for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        exit[state] += outflow[rateIndex[edge]];
        loss[state] += outflow[rateIndex[edge]] - inflow[rateIndex[edge]];
      }
    }
    return new RateMatrix(chain, inflow, exit, loss);
  }

  /** Whether any state passes on more probability than it gives up. */
  boolean gains() {
    return Arrays.stream(loss).anyMatch(lost -> lost < 0);
  }

  /** The largest total rate out of a state, as its outflow or as the inflow that it causes. */
  double fastest() {
    double fastest = 0;
    for (int state = 0; state < exit.length; state++) {
      fastest = Math.max(fastest, exit[state] - Math.min(0, loss[state]));
    }
    return fastest;
  }
}
