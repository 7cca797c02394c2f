package org.upstate.engine.internal.overtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.graph.TransitionRates;
import org.upstate.engine.internal.overtime.ToleranceRefinement.Solved;

/**
 * The error of one Runge-Kutta solve against an accurate one, and the step that would remove it.
 *
 * <p>With q the largest rate out of a state, a step h multiplies by a polynomial in I + A/q whose
 * coefficients are all non-negative just when h q is at most 1. Eigenvalues allow longer steps, but
 * say nothing of the growth on the way where A is far from normal, as in a row of equal stages.
 *
 * <p>Cost: one pass over the results. {@link #advice} solves again a few times.
 *
 * <p>Bolley and Crouzeix, "Conservation de la positivité lors de la discrétisation des problèmes
 * d'évolution paraboliques", <i>RAIRO Analyse numérique</i> 12 (1978), 237-245.
 *
 * @param reference solves accurately again, since keeping the result could take much memory
 * @param largest the largest error of any probability
 * @param worst the probability whose error is largest beside its tolerance
 */
public record RungeKuttaError(
    ClassicalRungeKutta method,
    TransitionRates values,
    Supplier<double[][]> reference,
    double fastest,
    Deviation largest,
    Deviation worst) {
  private static final double REFUSED = 0.01;
  private static final double ABSOLUTE = 1e-6;
  private static final double RELATIVE = 1e-3;
  private static final double NEGLIGIBLE = 1e-12;

  /** The share of the tolerance that the advice aims at, to serve other parameter values too. */
  private static final double MARGIN = 0.1;

  /** Where the interval equations gain probability, values this large all count as overflow. */
  private static final double OVERFLOW = 1e100;

  private static final MathContext ONE_DIGIT = new MathContext(1, RoundingMode.DOWN);

  /** A probability at a time, as Runge-Kutta gives it and as it is. */
  public record Deviation(double time, double given, double truth) {
    public static final Comparator<Deviation> BY_SIZE =
        tiesBroken(Comparator.comparingDouble(Deviation::size));
    public static final Comparator<Deviation> BY_EXCESS =
        tiesBroken(Comparator.comparingDouble(Deviation::excess));

    /** A total order, so that a message does not depend on which thread comes first. */
    private static Comparator<Deviation> tiesBroken(Comparator<Deviation> order) {
      return order
          .thenComparingDouble(each -> -each.time)
          .thenComparingDouble(Deviation::truth)
          .thenComparingDouble(Deviation::given);
    }

    /** The absolute error, or the relative one of a value above 1. */
    public double size() {
      double right = Math.min(OVERFLOW, truth);
      return Math.abs(Math.min(OVERFLOW, given) - right) / Math.max(1, right);
    }

    /** The error in units of its tolerance. */
    double excess() {
      return size() / Math.max(NEGLIGIBLE, Math.min(ABSOLUTE, RELATIVE * truth));
    }

    public boolean isTolerable() {
      return excess() <= 1;
    }
  }

  /** The accurate solution, or a finer Runge-Kutta one of a chain that is too hard for that. */
  public static Solved reference(
      Supplier<Solved> accurate,
      ClassicalRungeKutta method,
      TransitionRates values,
      Monitor monitor) {
    try {
      return accurate.get();
    } catch (UpstateException tooHard) {
      double step = Math.min(method.longestStep() / 2, 1 / method.fastest(values));
      if (!(step > 0) || !method.withStep(step).isWithinLimit()) {
        throw tooHard;
      }
      return Solved.by(method.withStep(step), values, monitor);
    }
  }

  /** Compares the method's probabilities, by time and group, with the reference. */
  public static RungeKuttaError of(
      ClassicalRungeKutta method,
      TransitionRates values,
      double[][] given,
      double[][] truth,
      Supplier<double[][]> reference) {
    Deviation largest = new Deviation(0, 0, 0);
    Deviation worst = largest;
    for (int time = 0; time < given.length; time++) {
      for (int group = 0; group < given[time].length; group++) {
        Deviation each = new Deviation(method.time(time), given[time][group], truth[time][group]);
        largest = each.size() > largest.size() ? each : largest;
        worst = each.excess() > worst.excess() ? each : worst;
      }
    }
    return new RungeKuttaError(method, values, reference, method.fastest(values), largest, worst);
  }

  public double step() {
    return method.step();
  }

  public boolean isRefused() {
    return largest.size() > REFUSED;
  }

  /**
   * A step of one digit, and at most the given one, that keeps the probabilities non-negative and
   * well within their tolerance. Empty where that takes more steps than are allowed.
   *
   * @param trials pays for trying the step; one that it cannot pay for is only extrapolated
   */
  public OptionalDouble advice(double most, StepBudget trials, Monitor monitor) {
    double step = Math.min(most, 1 / fastest);
    RungeKuttaError known = this;
    while (true) {
      step = oneDigit(Math.min(step, known.extrapolated()));
      ClassicalRungeKutta finer = method.withStep(step);
      if (!finer.isWithinLimit()) {
        return OptionalDouble.empty();
      }
      if (!trials.spend((long) finer.work())) {
        return OptionalDouble.of(step);
      }
      known =
          of(finer, values, finer.solve(values, List.of(), monitor), reference.get(), reference);
      if (known.worst.excess() <= MARGIN) {
        return OptionalDouble.of(step);
      }
      step *= 0.9;
    }
  }

  /** The step that the fourth-order law asks for. It tells nothing at a step above 1/q. */
  private double extrapolated() {
    return method.longestStep() * fastest > 1 || worst.excess() <= MARGIN
        ? Double.POSITIVE_INFINITY
        : method.longestStep() * Math.pow(MARGIN / worst.excess(), 0.25);
  }

  private static double oneDigit(double step) {
    return BigDecimal.valueOf(step).round(ONE_DIGIT).doubleValue();
  }
}
