package org.upstate.engine.unit;

/** A unit's levels, and how often it moves from one to another in a unit of time. */
public interface FlowSolution extends LevelSolution {
  /**
   * A weight for the moves between two levels, by their positions. It is 0 unless the level falls.
   */
  interface Weight {
    double of(int from, int to);
  }

  /** The weighted sum of the flows. */
  double flow(int time, Weight weight);

  /**
   * Adds that sum's derivatives, at fixed weights, to a gradient over all of the assignment's
   * directions.
   */
  void addFlowDerivatives(int time, Weight weight, double[] gradient);
}
