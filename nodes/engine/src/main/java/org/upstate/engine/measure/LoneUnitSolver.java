package org.upstate.engine.measure;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * A unit as a whole system: its derivatives are placed among all of the assignment's directions.
 */
record LoneUnitSolver(LevelSolver<?> unit) implements SystemSolver {
  @Override
  public Solution solve(Assignment assignment, @Nullable Solution near, Monitor monitor) {
    return new Dense(
        unit.solve(assignment, near instanceof Dense dense ? dense.own() : null, monitor),
        assignment.directionCount());
  }

  private record Dense(LevelSolution own, int directions) implements Solution {
    @Override
    public double[] values(int time) {
      return own.values(time);
    }

    @Override
    public double[] derivatives(int time, double[] weights) {
      double[] gradient = new double[directions];
      own.scatter(own.derivatives(time, weights), gradient);
      return gradient;
    }
  }
}
