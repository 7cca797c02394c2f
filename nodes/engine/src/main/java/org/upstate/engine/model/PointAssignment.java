package org.upstate.engine.model;

import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.formula.Formula;

/**
 * One value for each parameter.
 *
 * @param variables the places of the parameters to differentiate by, rising: one direction each
 */
public record PointAssignment(double[] point, int[] variables) implements Assignment {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the variables are rising places in the point
   */
  public PointAssignment {
    requirePlaces(variables, point.length);
  }

  public static PointAssignment of(double[] point) {
    return new PointAssignment(point, new int[0]);
  }

  @Override
  public ChainValues values(Component component) {
    return ChainValues.of(values(component.rates()), values(component.initial()));
  }

  private double[] values(List<Formula> formulas) {
    double[] values = new double[formulas.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = formulas.get(i).value(point);
      if (!(values[i] >= 0 && values[i] < Double.POSITIVE_INFINITY)) {
        throw new UpstateException(
            Names.quote(formulas.get(i).toString())
                + " comes to "
                + Numbers.brief(values[i])
                + " within the ranges of its parameters. It must be finite and not negative.");
      }
    }
    return values;
  }

  @Override
  public int directionCount() {
    return variables.length;
  }

  @Override
  public int[] directionsOf(int[] parameters) {
    return Arrays.stream(parameters)
        .map(place -> Arrays.binarySearch(variables, place))
        .filter(found -> found >= 0)
        .toArray();
  }

  @Override
  public ChainValues slope(Component component, int direction) {
    return ChainValues.of(
        slopes(component.rates(), variables[direction]),
        slopes(component.initial(), variables[direction]));
  }

  private double[] slopes(List<Formula> formulas, int parameter) {
    return formulas.stream().mapToDouble(formula -> formula.slope(point, parameter)).toArray();
  }

  @Override
  public boolean conserves() {
    return true;
  }

  @Override
  public PointAssignment asPoint() {
    return this;
  }

  static void requirePlaces(int[] variables, int size) {
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] <= (i == 0 ? -1 : variables[i - 1]) || variables[i] >= size) {
        throw new IllegalArgumentException("The variables must be rising places of parameters");
      }
    }
  }
}
