package org.upstate.engine.internal.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.FlowSolution;
import org.upstate.engine.unit.LevelSolver;
import org.upstate.engine.unit.When;

/** A continuous-time Markov chain. At finite times it is smooth, both in time and in its rates. */
public record MarkovBehaviour(Component component, ChainSolvers solvers) implements Behaviour {
  @Override
  public String name() {
    return component.name();
  }

  @Override
  public int[] parameters() {
    return component.parameters();
  }

  @Override
  public List<Formula> levels() {
    return component.levelFormulas();
  }

  @Override
  public List<Formula> initial() {
    return component.initial();
  }

  @Override
  public LevelSolver<?> solver(When when) {
    return new ChainRuleSolver(
        component, solvers.solver(component.chain(), component.byLevel(), when.times()));
  }

  @Override
  public LevelSolver<FlowSolution> flowSolver(When when) {
    return new DownwardFlows(component, solvers, when);
  }

  @Override
  public List<Formula> mayVanish() {
    return Stream.concat(component.rates().stream(), component.initial().stream()).toList();
  }

  @Override
  public List<Formula> breakpoints(double[] point, double until) {
    return List.of();
  }

  /** The fastest exit from a state, and the slowest path through all states. */
  @Override
  public TimeScales timeScales(Assignment assignment) {
    Chain chain = component.chain();
    ChainValues values = assignment.values(component);
    double fastest =
        IntStream.range(0, chain.states())
            .mapToDouble(
                state ->
                    Arrays.stream(
                            chain.rateIndex(),
                            chain.firstEdge()[state],
                            chain.firstEdge()[state + 1])
                        .mapToDouble(
                            rate -> Math.max(values.inflow()[rate], values.outflow()[rate]))
                        .sum())
            .max()
            .orElse(0);
    double slowest = Arrays.stream(values.inflow()).filter(rate -> rate > 0).min().orElse(1);
    return new TimeScales(fastest, chain.states() / slowest);
  }

  @Override
  public long size() {
    return component.chain().edges();
  }

  @Override
  public Optional<Component> asMarkov() {
    return Optional.of(component);
  }
}
