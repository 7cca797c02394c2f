package org.upstate.engine.chain;

import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The numbers of a {@link Chain} at one point, or their derivatives along one direction.
 *
 * <p>An edge i to j with rate index r adds {@code inflow[r] p_i} to dp_j/dt and takes {@code
 * outflow[r] p_i} from dp_i/dt. The two are equal in a Markov chain. They differ in the interval
 * equations of Renu, Bisht and Singh (5 and 8), where probability is lost or gained.
 *
 * @param initial the initial probability of each of the chain's start states
 */
public record ChainValues(double[] inflow, double[] outflow, double[] initial) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless there are as many inflows as outflows
   */
  public ChainValues {
    if (inflow.length != outflow.length) {
      throw new IllegalArgumentException("Each rate needs an inflow and an outflow");
    }
  }

  public static ChainValues of(double[] rates, double[] initial) {
    return new ChainValues(rates, rates, initial);
  }

  /** Whether the total probability stays constant. */
  public boolean conserves() {
    return rates().conserves();
  }

  TransitionRates rates() {
    return new TransitionRates(inflow, outflow, initial);
  }
}
