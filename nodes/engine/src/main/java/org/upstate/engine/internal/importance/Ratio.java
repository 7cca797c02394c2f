package org.upstate.engine.internal.importance;

/** One expectation over another. Every importance measure is one, or rises with one. */
public record Ratio(PinnedDiagram numerator, PinnedDiagram denominator) {
  /** Both expectations at one point. The quotient is infinite or NaN where the second is zero. */
  public record Value(double numerator, double denominator) {
    double logarithm() {
      return Math.log(numerator) - Math.log(denominator);
    }
  }

  /**
   * The ratio at one point of a cube.
   *
   * @param slopes of its logarithm, by the coordinates; all 0 where that is not finite
   */
  record Sample(double[] cube, Value value, double[] slopes) {}

  public Value value(double[] probabilities) {
    return new Value(numerator.value(probabilities), denominator.value(probabilities));
  }

  Sample sample(CutCube cut, CutCube.Point point) {
    PinnedDiagram.Pass above = numerator.at(point.probabilities());
    PinnedDiagram.Pass below = denominator.at(point.probabilities());
    Value value = new Value(above.value(), below.value());
    double[] gradient = new double[point.probabilities().length];
    if (Double.isFinite(value.logarithm())) {
      above.addGradient(1 / above.value(), gradient);
      below.addGradient(-1 / below.value(), gradient);
    }
    return new Sample(point.cube(), value, cut.slopes(point, gradient));
  }
}
