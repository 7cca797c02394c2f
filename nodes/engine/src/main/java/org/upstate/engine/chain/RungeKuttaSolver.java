package org.upstate.engine.chain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.overtime.ClassicalRungeKutta;

/**
 * The classical fourth-order Runge-Kutta method on the Kolmogorov equations, with a fixed step. The
 * last step before each time is shortened to land on it. The error is not controlled.
 */
public final class RungeKuttaSolver implements Solver {
  private final ClassicalRungeKutta method;

  /**
   * Prepares for the given times.
   *
   * @throws UpstateException unless the times are finite, rising and not negative, and the step is
   *     positive and reaches them in bearable time
   */
  public RungeKuttaSolver(Chain chain, Grouping grouping, double[] times, double step) {
    method = new ClassicalRungeKutta(chain.graph(), grouping.partition(), times, step);
  }

  @Override
  public Solution solve(
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    double[][] probabilities = method.solve(values.rates(), List.of(), monitor);
    return new TransientSolution(method, probabilities, values, directions, monitor);
  }
}
