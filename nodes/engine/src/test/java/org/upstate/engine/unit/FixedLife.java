package org.upstate.engine.unit;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;

/** A unit that is no Markov chain: it delivers 1 until a fixed time, and then 0 for ever. */
record FixedLife(String name, Formula life) implements Behaviour {
  @Override
  public int[] parameters() {
    return life.parameters();
  }

  /** The best level comes first, unlike a chain's. */
  @Override
  public List<Formula> levels() {
    return List.of(Formula.constant(1), Formula.constant(0));
  }

  @Override
  public List<Formula> initial() {
    return List.of(Formula.constant(1));
  }

  @Override
  public LevelSolver<LevelSolution> solver(When when) {
    return (assignment, near, monitor) ->
        new Step(
            when, life.value(assignment.asPoint().point()), assignment.directionsOf(parameters()));
  }

  @Override
  public LevelSolver<FlowSolution> flowSolver(When when) {
    throw new UpstateException("A fixed life has no failure frequency.");
  }

  @Override
  public List<Formula> mayVanish() {
    return List.of();
  }

  @Override
  public List<Formula> breakpoints(double[] point, double until) {
    return life.value(point) <= until ? List.of(life) : List.of();
  }

  @Override
  public TimeScales timeScales(Assignment assignment) {
    double end = life.value(assignment.asPoint().point());
    return new TimeScales(1000 / end, end);
  }

  @Override
  public long size() {
    return 1;
  }

  @Override
  public Optional<Component> asMarkov() {
    return Optional.empty();
  }

  private record Step(When when, double end, int[] directions) implements LevelSolution {
    @Override
    public double[] values(int time) {
      return when instanceof When.Times && when.times()[time] < end
          ? new double[] {1, 0}
          : new double[] {0, 1};
    }

    @Override
    public double[] derivatives(int time, double[] weights) {
      return new double[directions.length];
    }
  }
}
