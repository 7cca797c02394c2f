package org.upstate.engine.model;

import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.ChainValues;

/** Gives the formulas of any component their numbers, and numbers the directions of derivatives. */
public interface Assignment {
  /**
   * The numbers of a component's formulas.
   *
   * @throws UpstateException if one of them is negative or not finite
   */
  ChainValues values(Component component);

  /** How many directions there are, over all components. */
  int directionCount();

  /** The directions in which a component that uses these parameters changes, rising. */
  int[] directionsOf(int[] parameters);

  /** The derivative of {@link #values} along one direction. */
  ChainValues slope(Component component, int direction);

  /** Whether the probabilities of the solution sum to one. */
  boolean conserves();

  /**
   * The value of each parameter, for a unit that is no Markov chain.
   *
   * @throws UpstateException if this assignment has no single value for each, as the interval
   *     equations have none
   */
  default PointAssignment asPoint() {
    throw new UpstateException("Interval bounds need constant rates. Set bounds to exact.");
  }
}
