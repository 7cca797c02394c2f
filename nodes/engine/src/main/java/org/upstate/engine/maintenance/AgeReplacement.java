package org.upstate.engine.maintenance;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.Parameters;

/**
 * A unit that is replaced when it fails or reaches some age, at once and by a new one. Each bound
 * is that of the optimum, which is found anew for each value of the parameters.
 */
public final class AgeReplacement {
  /** What is cheapest at the nominal parameters, and why. */
  public enum Verdict {
    /** Replacing at a finite age. */
    REPLACE,
    /** Running to failure, since a failure costs no more than a planned replacement. */
    FAILURE_IS_NO_DEARER,
    /** Running to failure, since the hazard never rises. */
    NO_WEAR,
    /** Running to failure, since the hazard rises too little for these costs. */
    TOO_LITTLE_WEAR
  }

  /**
   * The optimum over one alpha-cut. Cost rates are for each unit of time, in the long run.
   *
   * @param age infinite where running to failure is best
   * @param saving the share of the cost of running to failure that the age saves
   */
  public record Cheapest(
      double alpha, Estimate age, Estimate costRate, Estimate runToFailure, Estimate saving) {}

  /** The cost rate of replacing at one age. */
  public record CurvePoint(double age, Estimate costRate) {}

  /** A curve runs from a quarter of its middle age to three times that, in sixteenths. */
  private static final double[] CURVE =
      IntStream.rangeClosed(4, 48).mapToDouble(i -> i / 16.0).toArray();

  private final String name;
  private final Clock life;
  private final Parameters parameters;

  /** The two costs, then the formulas of the life. */
  private final List<Formula> figures;

  private final AgePolicy nominal;

  /**
   * Describes the unit.
   *
   * @param failureCost all that a failure costs, with its replacement
   * @throws UpstateException if the life is a calendar of tests, a cost or a figure of the law is
   *     not finite and above 0, or more than 8 of the unit's parameters are uncertain
   */
  public AgeReplacement(
      String name, Clock life, Formula plannedCost, Formula failureCost, Parameters parameters) {
    if (life instanceof Clock.Tests) {
      throw new UpstateException("A life needs a rate or a law of time.");
    }
    this.name = name;
    this.life = life;
    this.parameters = parameters;
    figures = Stream.concat(Stream.of(plannedCost, failureCost), life.formulas().stream()).toList();
    if (parameters.uncertain(Formula.parametersOf(figures)).length > PolicyBounds.MOST_UNCERTAIN) {
      throw new UpstateException(
          "The life and costs of one unit may use "
              + PolicyBounds.MOST_UNCERTAIN
              + " uncertain parameters at most. Give each cost as one parameter.");
    }
    double[] point = parameters.nominal();
    nominal = policy(figures.stream().mapToDouble(each -> each.value(point)).toArray());
  }

  public String name() {
    return name;
  }

  public Verdict verdict() {
    if (!nominal.isFailureDearer()) {
      return Verdict.FAILURE_IS_NO_DEARER;
    }
    if (!nominal.wears()) {
      return Verdict.NO_WEAR;
    }
    return Double.isFinite(nominal.cheapestAge()) ? Verdict.REPLACE : Verdict.TOO_LITTLE_WEAR;
  }

  /**
   * The optimum for each of the rising alphas, or for alpha 1 alone if nothing is uncertain.
   *
   * @throws UpstateException if a figure is not finite and above 0 somewhere in a cut
   */
  public List<Cheapest> cheapest(double[] alphas, Monitor monitor) {
    double[] levels = parameters.alphas(Formula.parametersOf(figures), alphas);
    List<List<Estimate>> cuts = bounds(AgeReplacement::optimum, levels, monitor);
    return IntStream.range(0, levels.length)
        .mapToObj(
            i -> {
              List<Estimate> cut = cuts.get(i);
              return new Cheapest(levels[i], cut.get(0), cut.get(1), cut.get(2), cut.get(3));
            })
        .toList();
  }

  /** At the optimum, the cost does not change with the age to first order. */
  private static List<ToDoubleFunction<AgePolicy>> optimum(AgePolicy policy) {
    double age = policy.cheapestAge();
    return List.of(
        near -> near.scale() * near.cheapestAgeNear(age),
        near -> near.costRate(age),
        AgePolicy::runToFailure,
        near -> near.saving(age));
  }

  /**
   * The cost rate around the cheapest age, or around the mean life where that age is over twice as
   * long. It is empty for a unit that never fails.
   *
   * @throws UpstateException if a figure is not finite and above 0 somewhere in the cut
   */
  public List<CurvePoint> curve(double alpha, Monitor monitor) {
    double best = nominal.scale() * nominal.cheapestAgeNear(nominal.cheapestAge());
    double middle = best <= 2 * nominal.meanLife() ? best : nominal.meanLife();
    if (!Double.isFinite(3 * middle)) {
      return List.of();
    }
    List<ToDoubleFunction<AgePolicy>> rates =
        Arrays.stream(CURVE)
            .<ToDoubleFunction<AgePolicy>>mapToObj(
                share -> policy -> policy.costRateAtTime(share * middle))
            .toList();
    List<Estimate> cut = bounds(policy -> rates, new double[] {alpha}, monitor).get(0);
    return IntStream.range(0, CURVE.length)
        .mapToObj(i -> new CurvePoint(CURVE[i] * middle, cut.get(i)))
        .toList();
  }

  private List<List<Estimate>> bounds(
      Function<AgePolicy, List<ToDoubleFunction<AgePolicy>>> quantities,
      double[] alphas,
      Monitor monitor) {
    // The search's own advice is about systems.
    Monitor named =
        new Monitor() {
          @Override
          public void progress(double fraction) {
            monitor.progress(fraction);
          }

          @Override
          public void checkCancelled() {
            monitor.checkCancelled();
          }

          @Override
          public void warn(String message) {
            monitor.warn(
                "The search for a bound of "
                    + Names.quote(name)
                    + " is in doubt. Some parameters attain the bounds given, but the true range"
                    + " may be wider.");
          }
        };
    return new PolicyBounds(figures, this::policy, quantities).over(parameters, alphas, named);
  }

  private AgePolicy policy(double[] values) {
    for (int i = 0; i < values.length; i++) {
      boolean neverFails = i == 2 && life instanceof Clock.Rate && values[i] == 0;
      if (!(values[i] > 0 && Double.isFinite(values[i])) && !neverFails) {
        throw new UpstateException(
            Names.quote(figures.get(i).toString())
                + " must be finite and above 0 throughout the ranges of its parameters.");
      }
    }
    return life instanceof Clock.Delay delay
        ? new AgePolicy(delay.law(), values[2], values[3], delay.sizeIsMean(), values[0], values[1])
        : new AgePolicy(Law.EXPONENTIAL, 1, 1 / Math.abs(values[2]), false, values[0], values[1]);
  }
}
