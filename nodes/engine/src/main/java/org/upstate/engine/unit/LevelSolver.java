package org.upstate.engine.unit;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.model.Assignment;

/**
 * Answers one question about one unit, for any values of the parameters. Any thread may call it.
 */
public interface LevelSolver<S extends LevelSolution> {
  /**
   * Solves the unit. One that is no Markov chain reads its numbers from {@link Assignment#asPoint}.
   *
   * @param near an earlier result of this solver, from which an iteration may start
   * @throws UpstateException if it cannot reach its accuracy
   */
  S solve(Assignment assignment, @Nullable LevelSolution near, Monitor monitor);
}
