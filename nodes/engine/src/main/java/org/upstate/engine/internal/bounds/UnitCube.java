package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;

/**
 * One alpha-cut of the uncertain parameters, seen as a unit cube. Each mapping is linear in the
 * number of parameters.
 */
public final class UnitCube {
  private final double[] nominal;
  private final int[] variables;
  private final List<Interval> box;
  private final List<LogarithmicAxis> axes;

  public UnitCube(Parameters parameters, int[] variables, double alpha) {
    this.variables = variables;
    box = parameters.boxView(alpha);
    nominal = parameters.nominal();
    axes =
        Arrays.stream(variables)
            .mapToObj(place -> LogarithmicAxis.of(parameters.numbers().get(place).cut(alpha)))
            .toList();
  }

  public int size() {
    return variables.length;
  }

  public List<Interval> spans() {
    return axes.stream().map(LogarithmicAxis::span).toList();
  }

  /** The cut of all parameters, as a view, since one unit of thousands uses only a few. */
  public List<Interval> box() {
    return box;
  }

  public boolean isPoint() {
    return spans().stream().allMatch(Interval::isPoint);
  }

  /** All parameters, with the uncertain ones at the given values. */
  public PointAssignment assign(double[] values) {
    double[] point = nominal.clone();
    for (int i = 0; i < variables.length; i++) {
      point[variables[i]] = values[i];
    }
    return new PointAssignment(point, variables);
  }

  PointAssignment at(double[] unit) {
    return assign(
        IntStream.range(0, size()).mapToDouble(i -> axes.get(i).value(unit[i])).toArray());
  }

  /** The unit coordinates of a point of all parameters. */
  public double[] unit(double[] point) {
    return IntStream.range(0, size())
        .mapToDouble(i -> axes.get(i).unit(point[variables[i]]))
        .toArray();
  }

  /**
   * A gradient by the parameters, times a factor, as one by the unit coordinates. Undefined parts
   * are 0.
   */
  double[] unitGradient(double[] unit, double[] gradient, double factor) {
    double[] scaled = new double[size()];
    for (int i = 0; i < scaled.length; i++) {
      double slope = factor * gradient[i] * axes.get(i).slope(unit[i]);
      scaled[i] = Double.isFinite(slope) ? slope : 0;
    }
    return scaled;
  }
}
