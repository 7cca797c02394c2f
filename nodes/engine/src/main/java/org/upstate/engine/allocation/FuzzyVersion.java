package org.upstate.engine.allocation;

import java.util.function.ToDoubleFunction;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.allocation.Figure;
import org.upstate.engine.internal.allocation.Figure.Role;

/** A {@link Version} whose figures are formulas. {@link FuzzyProblem} checks their ranges. */
public final class FuzzyVersion {
  final Figure uptime;
  final Figure cost;
  final Figure performance;
  final Figure weight;

  private FuzzyVersion(Figure uptime, Formula cost, Formula performance, Formula weight) {
    this.uptime = uptime;
    this.cost = new Figure(cost, Role.AMOUNT);
    this.performance = new Figure(performance, Role.PERFORMANCE);
    this.weight = new Figure(weight, Role.AMOUNT);
  }

  public static FuzzyVersion of(
      Formula availability, Formula cost, Formula performance, Formula weight) {
    return new FuzzyVersion(new Figure(availability, Role.AVAILABILITY), cost, performance, weight);
  }

  /** A unit whose availability is 1 / (1 + failure rate × mean time to repair). */
  public static FuzzyVersion repairable(
      Formula failureRate, Formula mttr, Formula cost, Formula performance, Formula weight) {
    return new FuzzyVersion(
        new Figure(mttr.times(failureRate), Role.DOWN_RATIO), cost, performance, weight);
  }

  /**
   * The version at one value of each parameter.
   *
   * @throws IllegalArgumentException if a figure is negative or not finite there
   */
  public Version at(double[] point) {
    return at(figure -> figure.formula().value(point));
  }

  Version at(ToDoubleFunction<Figure> values) {
    double share = values.applyAsDouble(uptime);
    return new Version(
        uptime.up(share),
        values.applyAsDouble(cost),
        values.applyAsDouble(performance),
        values.applyAsDouble(weight),
        uptime.down(share));
  }
}
