package org.upstate.engine.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Side;

/**
 * A number for each performance and each demand that is a formula. They need not come from one
 * point of the parameters.
 */
public record Scenario(ToDoubleFunction<Formula> level, ToDoubleFunction<Formula> demand) {

  /** The numbers at one value of each parameter. */
  public static Scenario at(double[] point) {
    return new Scenario(level -> level.value(point), demand -> demand.value(point));
  }

  /**
   * Each performance at one side of its range over the box, and each demand at the other. No point
   * of the box is worse for the system than {@link Side#LOW}, or better than {@link Side#HIGH}.
   */
  public static Scenario extreme(List<Interval> box, Side side) {
    return new Scenario(
        level -> Math.max(0, bound(level, box, side)),
        demand -> bound(demand, box, side.opposite()));
  }

  private static double bound(Formula formula, List<Interval> box, Side side) {
    return (side == Side.LOW ? formula.lowest(box) : formula.highest(box)).bound();
  }
}
