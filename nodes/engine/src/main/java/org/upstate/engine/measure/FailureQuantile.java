package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * The first time at which the unreliability U reaches a share, by Brent's method. Its derivative is
 * -(dU/dparameter) / (dU/dt), or the speed of the jump at which it lies.
 */
record FailureQuantile(double share, List<Behaviour> units, Function<When, Evaluator> unreliability)
    implements Evaluator {
  private static final double RATIO = 4;
  private static final double ACCURACY = 1e-13;
  private static final double STEP = 1e-5;

  /** After so many widenings of the search, it asks whether the share is ever reached. */
  private static final int PATIENCE = 12;

  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    Function<When, Evaluation> solve =
        when -> unreliability.apply(when).at(assignment, null, monitor.withoutProgress());
    double time =
        root(
            solve,
            1
                / units.stream()
                    .mapToDouble(unit -> unit.timeScales(assignment).fastestRate())
                    .sum());
    return new Evaluation() {
      @Override
      public Reading reading(int slot, int quantity) {
        return Reading.of(time);
      }

      @Override
      public double[] gradient(int slot, int quantity) {
        return time == 0 || Double.isInfinite(time)
            ? new double[assignment.directionCount()]
            : slopes(solve, assignment.asPoint(), time);
      }
    };
  }

  private double root(Function<When, Evaluation> solve, double guess) {
    DoubleUnaryOperator excess = time -> solve.apply(When.at(time)).reading(0, 0).value() - share;
    if (excess.applyAsDouble(0) >= 0) {
      return 0;
    }
    double high = Double.isFinite(guess) ? guess : 1;
    for (int widenings = 0; excess.applyAsDouble(high) < 0; widenings++) {
      high *= RATIO;
      if (widenings == PATIENCE && solve.apply(When.longRun()).reading(0, 0).value() <= share) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double low = high / RATIO;
    while (excess.applyAsDouble(low) >= 0) {
      high = low;
      low /= RATIO;
    }
    return new BrentSolver(ACCURACY, 0, 0)
        .solve(Integer.MAX_VALUE, excess::applyAsDouble, low, high);
  }

  private double[] slopes(Function<When, Evaluation> solve, PointAssignment at, double time) {
    double beside = 100 * ACCURACY;
    Evaluation around =
        solve.apply(
            When.at(
                time * (1 - STEP),
                time * (1 - beside),
                time,
                time * (1 + beside),
                time * (1 + STEP)));
    double rise = around.reading(4, 0).value() - around.reading(0, 0).value();
    if (around.reading(3, 0).value() - around.reading(1, 0).value() < rise / 2) {
      return Arrays.stream(around.gradient(2, 0))
          .map(slope -> -slope * 2 * STEP * time / rise)
          .toArray();
    }
    List<Formula> jumps =
        units.stream()
            .flatMap(unit -> unit.firstJumps(at.point(), time * (1 + beside)).stream())
            .filter(jump -> jump.value(at.point()) >= time * (1 - beside))
            .distinct()
            .toList();
    return Arrays.stream(at.variables())
        .mapToDouble(
            place -> jumps.size() == 1 ? jumps.get(0).slope(at.point(), place) : Double.NaN)
        .toArray();
  }
}
