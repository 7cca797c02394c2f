package org.upstate.engine.chain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;

/** Answers one question about one {@link Chain}, for any values. Any thread may call it. */
public interface Solver {
  /**
   * Solves the chain, or refuses when it cannot reach its accuracy.
   *
   * @param directions the derivatives of the values; asked for only when derivatives are
   * @param near this solver's solution for similar values, from which an iteration may start
   * @throws UpstateException if the values are out of range, or the accuracy is out of reach in
   *     bearable time and memory
   */
  Solution solve(
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor);

  /** Solves the chain with no interest in derivatives. */
  default Solution solve(ChainValues values, Monitor monitor) {
    return solve(values, List::of, null, monitor);
  }
}
