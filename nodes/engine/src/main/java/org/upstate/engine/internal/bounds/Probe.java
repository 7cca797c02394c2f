package org.upstate.engine.internal.bounds;

import org.jspecify.annotations.Nullable;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.model.Side;

/**
 * One quantity at one point of the unit cube, as a cost to be minimised. For one thread. Its
 * gradient is computed once, when first needed.
 */
public final class Probe {
  private final UnitCube cut;
  private final double[] unit;
  private final Side side;
  private final Evaluation evaluation;
  private final int time;
  private final int quantity;
  private final Reading reading;
  private double @Nullable [] gradient;

  Probe(UnitCube cut, double[] unit, Side side, Evaluation evaluation, int time, int quantity) {
    this.cut = cut;
    this.unit = unit;
    this.side = side;
    this.evaluation = evaluation;
    this.time = time;
    this.quantity = quantity;
    reading = evaluation.reading(time, quantity);
  }

  public double[] unit() {
    return unit;
  }

  public double cost() {
    return cost(reading, side);
  }

  /** What a search for the side minimises. An undefined value is worse than any other. */
  public static double cost(Reading reading, Side side) {
    double cost = side.sign() * reading.score();
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  /** The change of cost that changes the value, or its complement, by its own size. */
  public double scale() {
    if (!Double.isFinite(cost())) {
      return 0;
    }
    return reading.hasComplement() ? 1 : Math.abs(reading.value());
  }

  double[] gradient() {
    if (gradient == null) {
      gradient =
          cut.unitGradient(
              unit, evaluation.gradient(time, quantity), side.sign() * reading.scoreSlope());
    }
    return gradient;
  }

  /** The corner that the gradient points away from. A coordinate without a slope stays. */
  double[] downhillCorner() {
    double[] slopes = gradient();
    double[] corner = unit.clone();
    for (int i = 0; i < corner.length; i++) {
      if (slopes[i] != 0) {
        corner[i] = slopes[i] > 0 ? 0 : 1;
      }
    }
    return corner;
  }

  Probe orBetter(Probe other) {
    return other.cost() < cost() ? other : this;
  }

  public Reading reading() {
    return reading;
  }

  /** The values of all parameters. */
  public double[] point() {
    return cut.at(unit).point();
  }
}
