package org.upstate.engine.measure;

import java.util.OptionalDouble;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.LongRunSolver;
import org.upstate.engine.chain.RungeKuttaSolver;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.chain.TransientSolver;
import org.upstate.engine.internal.markov.MarkovBehaviour;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.Behaviour;

/**
 * Which solver gives a chain's probabilities: Runge-Kutta where there is a step, else the accurate
 * one.
 */
public record Method(OptionalDouble rungeKuttaStep) {
  public static final Method AUTO = new Method(OptionalDouble.empty());

  /** No times ask for the long run. */
  public Solver solver(Chain chain, Grouping grouping, double[] times) {
    if (times.length == 0) {
      return new LongRunSolver(chain, grouping);
    }
    return rungeKuttaStep.isPresent()
        ? new RungeKuttaSolver(chain, grouping, times, rungeKuttaStep.getAsDouble())
        : new TransientSolver(chain, grouping, times);
  }

  /** The component as a unit that this method solves. */
  public Behaviour behaviour(Component component) {
    return new MarkovBehaviour(component, this::solver);
  }
}
