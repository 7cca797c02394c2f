package org.upstate.engine.internal.longrun;

/**
 * What is kept of a solved subchain, to start from at similar rates or to differentiate later. The
 * arrays are shared, and empty after an elimination.
 *
 * @param method the method that succeeded
 * @param order the node at each place of the sweeps
 * @param flow the flow at each place
 * @param growth the proven factor by which a residual may grow into an error
 */
record WarmStart(SubchainMethod method, int[] order, double[] flow, double growth) {
  static WarmStart of(SubchainMethod elimination) {
    return new WarmStart(elimination, new int[0], new double[0], 0);
  }
}
