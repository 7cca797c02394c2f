package org.upstate.engine.chain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.overtime.CheapestMethod;
import org.upstate.engine.internal.overtime.ToleranceRefinement.Solved;

/**
 * The probability of each group of states at each time, to a relative accuracy of 1e-10 down to
 * 1e-280.
 */
public final class TransientSolver implements Solver {
  private final CheapestMethod methods;

  /**
   * Prepares for the given times.
   *
   * @throws UpstateException unless the times are finite, rising and not negative
   */
  public TransientSolver(Chain chain, Grouping grouping, double[] times) {
    this(chain, grouping, times, null);
  }

  /** A solver that is held to one method, for tests. */
  TransientSolver(
      Chain chain, Grouping grouping, double[] times, CheapestMethod.@Nullable Method only) {
    methods = new CheapestMethod(chain.graph(), grouping.partition(), times, only);
  }

  @Override
  public Solution solve(
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    Solved solved = methods.solve(values.rates(), monitor);
    return new TransientSolution(
        solved.method(), solved.probabilities(), values, directions, monitor);
  }
}
