package org.upstate.engine.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.LevelSolution;
import org.upstate.engine.unit.LevelSolver;

/**
 * Solves a chain whose rates are formulas, and differentiates it by their parameters. A direction
 * in which a formula has no derivative, as sqrt(x) has none at 0, is kept from the solver, and its
 * result is NaN. Beyond the solver, it costs O(formulas) for each of the chain's own directions.
 */
public final class ChainRuleSolver implements LevelSolver<LevelSolution> {
  private final Component component;
  private final int[] parameters;
  private final Solver solver;

  public ChainRuleSolver(Component component, Solver solver) {
    this.component = component;
    this.solver = solver;
    parameters = component.parameters();
  }

  @Override
  public LevelSolution solve(Assignment assignment, @Nullable LevelSolution near, Monitor monitor) {
    try {
      int[] directions = assignment.directionsOf(parameters);
      boolean[] undefined = new boolean[directions.length];
      Solution solution =
          solver.solve(
              assignment.values(component),
              () -> slopes(assignment, directions, undefined),
              near instanceof Solved solved ? solved.own() : null,
              monitor);
      return new Solved(solution, directions, undefined);
    } catch (UpstateException refusal) {
      throw refusal.at("Component " + Names.quote(component.name()));
    }
  }

  /** Marks the undefined directions, always alike, and before any derivative is returned. */
  private List<ChainValues> slopes(Assignment assignment, int[] directions, boolean[] undefined) {
    List<ChainValues> slopes = new ArrayList<>();
    for (int k = 0; k < directions.length; k++) {
      ChainValues slope = assignment.slope(component, directions[k]);
      undefined[k] =
          !Stream.of(slope.inflow(), slope.outflow(), slope.initial())
              .flatMapToDouble(Arrays::stream)
              .allMatch(Double::isFinite);
      slopes.add(
          undefined[k]
              ? ChainValues.of(
                  new double[slope.inflow().length], new double[slope.initial().length])
              : slope);
    }
    return slopes;
  }

  private record Solved(Solution own, int[] directions, boolean[] undefined)
      implements LevelSolution {
    @Override
    public double[] values(int time) {
      return own.values(time);
    }

    @Override
    public double[] derivatives(int time, double[] weights) {
      double[] found = directions.length == 0 ? new double[0] : own.derivatives(time, weights);
      double[] marked = new double[directions.length];
      Arrays.setAll(marked, k -> undefined[k] ? Double.NaN : found[k]);
      return marked;
    }
  }
}
