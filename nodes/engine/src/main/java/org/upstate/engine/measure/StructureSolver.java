package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.ugf.LevelPolynomial;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * The level probabilities of a structure: each unit is solved alone, then they are composed. A
 * gradient costs one pass back through the composition, and each unit's own directions.
 */
record StructureSolver(List<LevelSolver<?>> solvers, LevelPolynomial composition)
    implements SystemSolver {
  @Override
  public Solution solve(Assignment assignment, @Nullable Solution near, Monitor monitor) {
    List<LevelSolution> parts = new ArrayList<>();
    for (LevelSolver<?> solver : solvers) {
      LevelSolution start =
          near instanceof Composed composed ? composed.parts.get(parts.size()) : null;
      parts.add(solver.solve(assignment, start, monitor.part(parts.size(), solvers.size())));
    }
    return new Composed(solvers, parts, composition, assignment, monitor.withoutProgress());
  }

  record Composed(
      List<LevelSolver<?>> solvers,
      List<LevelSolution> parts,
      LevelPolynomial composition,
      Assignment assignment,
      Monitor monitor)
      implements Solution {
    @Override
    public double[] values(int time) {
      return composition.probabilities(levels(time), monitor);
    }

    /** The chain rule: the composition's gradient weighs each component's levels. */
    @Override
    public double[] derivatives(int time, double[] weights) {
      double[][] gradient = composition.gradient(levels(time), weights, monitor);
      double[] total = new double[assignment.directionCount()];
      for (int c = 0; c < parts.size(); c++) {
        double[] part =
            assignment.conserves()
                ? Weights.centredDerivatives(parts.get(c), time, gradient[c])
                : parts.get(c).derivatives(time, gradient[c]);
        parts.get(c).scatter(part, total);
      }
      return total;
    }

    /** The derivative of a weighted sum by the probability of each level of each unit. */
    double[][] gradient(int time, IntToDoubleFunction weight) {
      double[] weights = new double[composition.levels().length];
      Arrays.setAll(weights, weight);
      return composition.gradient(levels(time), weights, monitor);
    }

    private double[][] levels(int time) {
      double[][] levels = new double[parts.size()][];
      Arrays.setAll(levels, unit -> parts.get(unit).values(time));
      return levels;
    }
  }
}
