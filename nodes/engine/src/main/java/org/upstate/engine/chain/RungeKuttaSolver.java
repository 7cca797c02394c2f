package org.upstate.engine.chain;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.overtime.CheapestMethod;
import org.upstate.engine.internal.overtime.ClassicalRungeKutta;
import org.upstate.engine.internal.overtime.RungeKuttaError;
import org.upstate.engine.internal.overtime.ToleranceRefinement.Solved;
import org.upstate.engine.internal.overtime.TransientMethod;

/**
 * The classical fourth-order Runge-Kutta method on the Kolmogorov equations, with a fixed step. The
 * last step before each time is shortened to land on it. Each solve is compared with an accurate
 * one, and a {@link RungeKuttaReview} warns or refuses by the size of the error.
 *
 * <p>Cost: steps times transitions, and one solve of a {@link TransientSolver}.
 */
public final class RungeKuttaSolver implements Solver {
  private final ClassicalRungeKutta method;
  private final CheapestMethod accurate;
  private final @Nullable RungeKuttaReview review;

  /**
   * Prepares for the given times. Each solve is judged alone.
   *
   * @throws UpstateException unless the times are finite, rising and not negative, and the step is
   *     positive and reaches them in bearable time
   */
  public RungeKuttaSolver(Chain chain, Grouping grouping, double[] times, double step) {
    this(chain, grouping, times, step, null);
  }

  /**
   * Prepares for the given times, and leaves it to the review, if any, to judge the errors.
   *
   * @throws UpstateException unless the times are finite, rising and not negative, and the step is
   *     positive and reaches them in bearable time
   */
  public RungeKuttaSolver(
      Chain chain,
      Grouping grouping,
      double[] times,
      double step,
      @Nullable RungeKuttaReview review) {
    method = new ClassicalRungeKutta(chain.graph(), grouping.partition(), times, step);
    method.checkWork(1);
    accurate = new CheapestMethod(chain.graph(), grouping.partition(), times, null);
    this.review = review;
  }

  /**
   * {@inheritDoc}
   *
   * @throws UpstateException if there is no review, and a probability is off by more than 0.01
   */
  @Override
  public Solution solve(
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      @Nullable Solution near,
      Monitor monitor) {
    return review == null
        ? RungeKuttaReview.of(own -> solveFor(own, values, directions, monitor), monitor)
        : solveFor(review, values, directions, monitor);
  }

  private Solution solveFor(
      RungeKuttaReview judge,
      ChainValues values,
      Supplier<List<ChainValues>> directions,
      Monitor monitor) {
    TransitionRates rates = values.rates();
    Monitor quiet = monitor.withoutProgress();
    Supplier<Solved> accurately =
        () -> RungeKuttaError.reference(() -> accurate.solve(rates, quiet), method, rates, quiet);
    Solved reference = accurately.get();
    double[][] given = method.solve(rates, List.of(), monitor);
    RungeKuttaError error =
        RungeKuttaError.of(
            method,
            rates,
            given,
            reference.probabilities(),
            () -> accurately.get().probabilities());
    judge.add(error);
    // A refusal is now certain. Until it comes, a search goes on over the true values, so that the
    // advice covers the points which it would visit at a finer step.
    double[][] probabilities = error.isRefused() ? reference.probabilities() : given;
    // A direction can lead into a fast state that the probabilities never reach.
    TransientMethod slopes =
        !error.isRefused() && method.isCertainlyStable(rates) ? method : reference.method();
    return new TransientSolution(slopes, probabilities, values, directions, monitor);
  }
}
