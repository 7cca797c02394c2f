package org.upstate.engine.measure;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.model.Assignment;

/** Solves a component or a structure under any assignment. Any thread may call it. */
public interface SystemSolver {
  /**
   * An iteration may start from {@code near}, an earlier result of this solver.
   *
   * @throws UpstateException if a solver cannot reach its accuracy
   */
  Solution solve(Assignment assignment, @Nullable Solution near, Monitor monitor);
}
