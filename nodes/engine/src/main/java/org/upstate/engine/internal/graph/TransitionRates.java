package org.upstate.engine.internal.graph;

import java.util.Arrays;

/**
 * The numbers of a {@link TransitionGraph}, with the meaning that {@code ChainValues} gives them.
 */
public record TransitionRates(double[] inflow, double[] outflow, double[] initial) {
  public static TransitionRates of(double[] rates, double[] initial) {
    return new TransitionRates(rates, rates, initial);
  }

  public boolean conserves() {
    return Arrays.equals(inflow, outflow);
  }
}
