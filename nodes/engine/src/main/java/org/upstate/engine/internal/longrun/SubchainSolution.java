package org.upstate.engine.internal.longrun;

import org.upstate.engine.Monitor;

/** An {@link IrreducibleSubchain} solved for one set of rates. One thread uses it. */
interface SubchainSolution {
  /**
   * For a closed subchain, each state's long-run probability. For an open one, the mean time in
   * each state between entering and leaving, and then 1 for the outside.
   */
  WideExponentVector occupancy();

  /**
   * Differentiates the sum of occupancy times reward. With h the reward yet to come, an edge from i
   * to j has the slope x_i (h_j - h_i), and h is 0 outside.
   *
   * @param reward for each state; in a closed subchain its long-run mean must be 0
   * @param slopes receives, for each rate, {@code weight} times the slopes of its edges
   * @return h for each state of an open subchain
   */
  double[] differentiate(double[] reward, double weight, double[] slopes, Monitor monitor);

  WarmStart warmStart();
}
