package org.upstate.engine.unit;

import org.upstate.engine.chain.Solution;

/**
 * The probability of each of a unit's levels. Its {@link #derivatives} are sparse: they have one
 * entry for each of the unit's own {@link #directions}, however many the plant has.
 */
public interface LevelSolution extends Solution {
  /**
   * The assignment's directions in which the unit changes, rising. The array must not be changed.
   */
  int[] directions();

  /**
   * Adds derivatives along the unit's own directions to a gradient over all of the assignment's.
   */
  default void scatter(double[] own, double[] gradient) {
    int[] directions = directions();
    for (int k = 0; k < directions.length; k++) {
      gradient[directions[k]] += own[k];
    }
  }
}
