package org.upstate.engine.measure;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.LongRunSolver;
import org.upstate.engine.chain.RungeKuttaReview;
import org.upstate.engine.chain.RungeKuttaSolver;
import org.upstate.engine.chain.Solver;
import org.upstate.engine.chain.TransientSolver;
import org.upstate.engine.internal.markov.MarkovBehaviour;
import org.upstate.engine.internal.renewal.TimedBehaviour;
import org.upstate.engine.model.Component;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * Which solver gives a chain's probabilities: Runge-Kutta where there is a step, else the accurate
 * one.
 *
 * @param review judges the errors of all Runge-Kutta solves together; without it, each is judged
 *     alone
 */
public record Method(OptionalDouble rungeKuttaStep, @Nullable RungeKuttaReview review) {
  public static final Method AUTO = new Method(OptionalDouble.empty());

  /**
   * Checks the arguments.
   *
   * @throws UpstateException if there is a step that is not a positive number
   */
  public Method {
    if (!(rungeKuttaStep.orElse(1) > 0 && Double.isFinite(rungeKuttaStep.orElse(1)))) {
      throw new UpstateException("The Runge-Kutta step must be a positive number.");
    }
  }

  public Method(OptionalDouble rungeKuttaStep) {
    this(rungeKuttaStep, null);
  }

  /**
   * No times ask for the long run.
   *
   * @throws UpstateException unless the times are finite, rising and not negative
   */
  public Solver solver(Chain chain, Grouping grouping, double[] times) {
    if (times.length == 0) {
      return new LongRunSolver(chain, grouping);
    }
    return rungeKuttaStep.isPresent()
        ? new RungeKuttaSolver(chain, grouping, times, rungeKuttaStep.getAsDouble(), review)
        : new TransientSolver(chain, grouping, times);
  }

  /** The component as a unit that this method solves. */
  public Behaviour behaviour(Component component) {
    return component.isMarkov() ? new MarkovBehaviour(component, this::solver) : timed(component);
  }

  /**
   * Solves any component for groups of its states. No times ask for the long run.
   *
   * @throws UpstateException if it has no exact method for that
   */
  public SystemSolver solver(Component component, Grouping grouping, double[] times) {
    return component.isMarkov()
        ? new ComponentSolver(component, solver(component.chain(), grouping, times))
        : new LoneUnitSolver(timed(component).solver(grouping, When.of(times)));
  }

  private TimedBehaviour timed(Component component) {
    if (rungeKuttaStep.isPresent()) {
      throw new UpstateException(
          "Runge-Kutta needs constant rates, which "
              + Names.quote(component.name())
              + " does not have. Choose the automatic method.");
    }
    return new TimedBehaviour(component);
  }
}
