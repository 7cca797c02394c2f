package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * A mean over the levels of a structure as the sum, over the levels of any one unit, of the level's
 * probability times the mean given that level. One or two gradients of the composition for each
 * time give those conditional means for all units.
 *
 * <p>R. E. Barlow and F. Proschan, <i>Statistical Theory of Reliability and Life Testing</i>, Holt,
 * Rinehart and Winston, 1975, chapter 2.
 */
final class PivotalDecomposition implements Pivots {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final List<LevelSolver<?>> solvers;
  private final Reading[] unchanged;

  /** For each direction, the one physical unit that changes along it. */
  private final int[] unitOf;

  /** By time, unit and level. */
  private final double[][][] given;

  private final double @Nullable [][][] complementGiven;

  /**
   * Decomposes a mean over probabilities that total one.
   *
   * @param unchanged its reading at each time
   */
  PivotalDecomposition(StructureSolver.Composed solution, Expectation mean, Reading[] unchanged) {
    this.unchanged = unchanged;
    solvers = solution.solvers();
    given = conditional(solution, mean.weight(), unchanged.length);
    IntToDoubleFunction complement = mean.complement();
    complementGiven =
        complement == null ? null : conditional(solution, complement, unchanged.length);
    // The total probability has one factor for each copy, so its derivative counts them.
    double[][] copies = solution.gradient(0, level -> 1);
    unitOf = new int[solution.assignment().directionCount()];
    Arrays.fill(unitOf, NONE);
    for (int unit = 0; unit < copies.length; unit++) {
      boolean single = Arrays.stream(copies[unit]).allMatch(count -> Math.abs(count - 1) < 1e-3);
      for (int direction : solution.parts().get(unit).directions()) {
        unitOf[direction] = single && unitOf[direction] == NONE ? unit : SEVERAL;
      }
    }
  }

  private static double[][][] conditional(
      StructureSolver.Composed solution, IntToDoubleFunction weights, int times) {
    double[][][] means = new double[times][][];
    Arrays.setAll(means, time -> solution.gradient(time, weights));
    return means;
  }

  @Override
  public Optional<Variation> along(int[] directions) {
    int[] units =
        Arrays.stream(directions)
            .map(direction -> unitOf[direction])
            .filter(unit -> unit != NONE)
            .distinct()
            .toArray();
    if (units.length == 0) {
      return Optional.of((assignment, monitor) -> unchanged.clone());
    }
    int unit = units[0];
    return units.length > 1 || unit == SEVERAL
        ? Optional.empty()
        : Optional.of(
            (assignment, monitor) ->
                readings(unit, solvers.get(unit).solve(assignment, null, monitor)));
  }

  private Reading[] readings(int unit, LevelSolution moved) {
    Reading[] readings = new Reading[unchanged.length];
    for (int time = 0; time < readings.length; time++) {
      double[] p = moved.values(time);
      double value = Sums.dot(p, given[time][unit]);
      readings[time] =
          complementGiven == null
              ? Reading.of(value)
              : Reading.ofProbability(value, Sums.dot(p, complementGiven[time][unit]));
    }
    return readings;
  }
}
