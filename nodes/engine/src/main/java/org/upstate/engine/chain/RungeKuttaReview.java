package org.upstate.engine.chain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.overtime.RungeKuttaError;
import org.upstate.engine.internal.overtime.RungeKuttaError.Deviation;

/**
 * Judges the errors of many Runge-Kutta solves together. A search over fuzzy rates solves at
 * thousands of points, and its user wants one message, with one step that serves them all.
 *
 * <p>Cost: it keeps a few dozen solves, and repeats them at finer steps when it has one to advise.
 */
public final class RungeKuttaReview {
  private static final int SAMPLE = 32;

  /** Steps times the size of the equations: some seconds. */
  private static final long TRIAL_WORK = 300_000_000;

  private static final Comparator<RungeKuttaError> BY_EXCESS =
      Comparator.comparing(RungeKuttaError::worst, Deviation.BY_EXCESS)
          .thenComparingDouble(RungeKuttaError::fastest);
  private static final Comparator<RungeKuttaError> BY_SIZE =
      Comparator.comparing(RungeKuttaError::largest, Deviation.BY_SIZE).thenComparing(BY_EXCESS);
  private static final Comparator<RungeKuttaError> BY_RATE =
      Comparator.comparingDouble(RungeKuttaError::fastest).thenComparing(BY_EXCESS);

  /** An order as good as random, which does not depend on threads. */
  private static final Comparator<RungeKuttaError> SHUFFLED =
      Comparator.<RungeKuttaError>comparingInt(error -> Double.hashCode(error.worst().truth()))
          .thenComparing(BY_EXCESS);

  private final NavigableSet<RungeKuttaError> largest = new TreeSet<>(BY_SIZE);
  private final NavigableSet<RungeKuttaError> worst = new TreeSet<>(BY_EXCESS);
  private final NavigableSet<RungeKuttaError> fastest = new TreeSet<>(BY_RATE);

  /** The worst solve at a ruinous step need not be the worst at a fine one. */
  private final NavigableSet<RungeKuttaError> sample = new TreeSet<>(SHUFFLED);

  private RungeKuttaReview() {}

  /**
   * Does work whose {@link RungeKuttaSolver}s are given the review, and then warns once if an error
   * was above 1e-6, or above both 0.1% of its probability and 1e-12.
   *
   * @throws UpstateException if an error was above 0.01
   */
  public static <T> T of(Function<RungeKuttaReview, T> work, Monitor monitor) {
    RungeKuttaReview review = new RungeKuttaReview();
    T result = work.apply(review);
    review.conclude(monitor.withoutProgress());
    return result;
  }

  synchronized void add(RungeKuttaError error) {
    keepLast(1, largest, error);
    keepLast(1, worst, error);
    keepLast(1, fastest, error);
    if (!error.worst().isTolerable()) {
      keepLast(SAMPLE, sample, error);
    }
  }

  private static void keepLast(
      int most, NavigableSet<RungeKuttaError> kept, RungeKuttaError error) {
    kept.add(error);
    if (kept.size() > most) {
      kept.pollFirst();
    }
  }

  /** The work has ended, so no lock is needed. */
  private void conclude(Monitor monitor) {
    if (sample.isEmpty()) {
      return;
    }
    String step = "The Runge-Kutta step of " + Numbers.brief(largest.last().step());
    Deviation shown = largest.last().largest();
    if (largest.last().isRefused()) {
      throw new UpstateException(step + " is too coarse: " + describe(shown) + advice(monitor));
    }
    shown = shown.isTolerable() ? worst.last().worst() : shown;
    monitor.warn(step + " is coarse: " + describe(shown) + advice(monitor));
  }

  private static String describe(Deviation deviation) {
    String when = "at time " + Numbers.brief(deviation.time());
    if (deviation.size() > 1) {
      return when + " the result is far too high. ";
    }
    return when
        + (deviation.truth() > 1.001 ? " an unclipped upper bound of " : " a probability of ")
        + rounded(deviation.truth(), 6)
        + " is off by "
        + rounded(Math.abs(deviation.given() - deviation.truth()), 2)
        + ". ";
  }

  private String advice(Monitor monitor) {
    double step = largest.last().step();
    StepBudget trials = new StepBudget(TRIAL_WORK, monitor);
    for (RungeKuttaError error :
        Stream.of(fastest, worst, sample).flatMap(Set::stream).distinct().toList()) {
      OptionalDouble finer = error.advice(step, trials, monitor);
      if (finer.isEmpty()) {
        return "A step that is fine enough would take too long, so use the solver 'auto'.";
      }
      step = finer.getAsDouble();
    }
    return "Use a step of at most " + Numbers.format(step) + ", or the solver 'auto'.";
  }

  private static String rounded(double value, int digits) {
    return Numbers.format(
        Double.isFinite(value)
            ? new BigDecimal(value, new MathContext(digits)).doubleValue()
            : value);
  }
}
