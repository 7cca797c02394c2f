package org.upstate.engine.model;

import java.util.List;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.structure.Standby;

/** Checks that rates and initial probabilities make sense for every value of their parameters. */
public final class Admissible {
  private static final double SUM_TOLERANCE = 1e-9;

  private final Parameters parameters;
  private final List<Interval> box;

  public Admissible(Parameters parameters) {
    this.parameters = parameters;
    box = parameters.boxView(0);
  }

  /**
   * Refuses a formula that is negative or not finite anywhere in its parameters' ranges.
   *
   * @param what a noun such as "rate"
   * @throws UpstateException with the values at which it is so
   */
  public void requireNonNegative(Formula formula, String what) {
    Interval enclosure = formula.range(box);
    if (enclosure.low() >= 0 && Double.isFinite(enclosure.high())) {
      return;
    }
    Extreme lowest = formula.lowest(box);
    if (lowest.attained() < 0) {
      throw new UpstateException(
          subject(formula, what) + " is negative" + detail(formula, lowest) + ".");
    }
    requireFinite(formula, what, lowest);
  }

  /**
   * Refuses a formula that leaves the range from 0 to 1 anywhere in its parameters' ranges.
   *
   * @param what a noun such as "beta"
   * @throws UpstateException with the values at which it does
   */
  public void requireShare(Formula formula, String what) {
    requireNonNegative(formula, what);
    Extreme highest = formula.highest(box);
    if (highest.attained() > 1) {
      throw new UpstateException(
          subject(formula, what) + " is above 1" + detail(formula, highest) + ".");
    }
  }

  /**
   * Refuses a formula that is not finite anywhere in its parameters' ranges.
   *
   * @param what a noun such as "demand"
   * @throws UpstateException if it is so
   */
  public void requireFinite(Formula formula, String what) {
    requireFinite(formula, what, formula.lowest(box));
  }

  private void requireFinite(Formula formula, String what, Extreme lowest) {
    if (!Double.isFinite(lowest.bound()) || !Double.isFinite(formula.highest(box).bound())) {
      String where = formula.parameters().length == 0 ? "" : " for some values of its parameters";
      throw new UpstateException(
          subject(formula, what)
              + " is infinite or undefined"
              + where
              + ". Look for a division by zero.");
    }
  }

  /**
   * Refuses initial probabilities whose sum differs from one anywhere in the parameters' ranges.
   *
   * @throws UpstateException with the values at which it does
   */
  public void requireSumOfOne(List<Formula> initial) {
    Formula sum = Formula.sum(initial);
    if (sum.range(box).equals(Interval.point(1))) {
      return;
    }
    for (Extreme extreme : List.of(sum.lowest(box), sum.highest(box))) {
      if (!(Math.abs(extreme.attained() - 1) <= SUM_TOLERANCE)) {
        String hint =
            sum.parameters().length == 0
                ? " Fractions such as 1/3 are allowed."
                : " Write one of them as 1 minus the others.";
        throw new UpstateException(
            "The initial probabilities sum to "
                + Numbers.brief(extreme.attained())
                + parameters.describe(sum.parameters(), extreme.point())
                + ", not to 1."
                + hint);
      }
    }
  }

  /**
   * Checks all the formulas of a component, as after a change of the parameters.
   *
   * @throws UpstateException for the first that is not admissible
   */
  public void require(Component component) {
    try {
      component.withoutTimed().rates().forEach(rate -> requireNonNegative(rate, "rate"));
      component.timed().forEach(each -> require(each.clock()));
      component.initial().forEach(start -> requireNonNegative(start, "initial probability"));
      requireSumOfOne(component.initial());
      component.performanceFormulas().values().stream()
          .distinct()
          .forEach(level -> requireNonNegative(level, "performance"));
    } catch (UpstateException refusal) {
      throw refusal.at("Component " + Names.quote(component.name()));
    }
  }

  /**
   * Checks all the formulas of a load curve.
   *
   * @throws UpstateException for the first that is not admissible, or if all durations can be zero
   */
  public void require(FuzzyLoadCurve curve) {
    curve.demands().stream().distinct().forEach(demand -> requireFinite(demand, "demand"));
    List<Formula> durations = curve.durations().stream().distinct().toList();
    durations.forEach(duration -> requireNonNegative(duration, "duration"));
    Formula sum = Formula.sum(durations);
    Extreme least = sum.lowest(box);
    if (!(least.attained() > 0)) {
      throw new UpstateException(
          "The durations add up to zero"
              + parameters.describe(sum.parameters(), least.point())
              + ".");
    }
  }

  /**
   * Checks both formulas of standby.
   *
   * @throws UpstateException for the first that can leave the range from 0 to 1
   */
  public void require(Standby standby) {
    requireShare(standby.dormancy(), "dormancy");
    requireShare(standby.startFailure(), "start failure");
  }

  /**
   * Checks the figures of a clock.
   *
   * @throws UpstateException for the first that is not admissible
   */
  public void require(Clock clock) {
    if (clock instanceof Clock.Delay delay) {
      requirePositive(delay.shape(), "shape");
      requirePositive(delay.size(), delay.sizeIsMean() ? "mean time" : "scale");
    } else if (clock instanceof Clock.Tests tests) {
      requirePositive(tests.interval(), "test interval");
      requireNonNegative(tests.first(), "time of the first test");
    } else {
      requireNonNegative(clock.formulas().get(0), "rate");
    }
  }

  /**
   * Refuses a formula that is not above 0 and finite everywhere in its parameters' ranges.
   *
   * @param what a noun such as "shape"
   * @throws UpstateException with the values at which it is not
   */
  public void requirePositive(Formula formula, String what) {
    requireNonNegative(formula, what);
    if (!(formula.range(box).low() > 0)) {
      Extreme lowest = formula.lowest(box);
      if (!(lowest.attained() > 0)) {
        throw new UpstateException(
            subject(formula, what)
                + " must be above 0, and is not"
                + detail(formula, lowest)
                + ".");
      }
    }
  }

  private static String subject(Formula formula, String what) {
    return "The " + what + " " + Names.quote(formula.toString());
  }

  private String detail(Formula formula, Extreme extreme) {
    return formula.parameters().length == 0
        ? ""
        : " ("
            + Numbers.brief(extreme.attained())
            + ")"
            + parameters.describe(formula.parameters(), extreme.point());
  }
}
