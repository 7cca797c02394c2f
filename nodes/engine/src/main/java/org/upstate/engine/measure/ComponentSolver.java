package org.upstate.engine.measure;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.internal.markov.ChainRuleSolver;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;

/**
 * Solves one component under any assignment, with derivatives along all of the assignment's
 * directions.
 */
public final class ComponentSolver implements SystemSolver {
  private final SystemSolver alone;

  public ComponentSolver(Component component, Solver solver) {
    alone = new LoneUnitSolver(new ChainRuleSolver(component, solver));
  }

  @Override
  public Solution solve(Assignment assignment, @Nullable Solution near, Monitor monitor) {
    return alone.solve(assignment, near, monitor);
  }
}
