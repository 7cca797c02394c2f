package org.upstate.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/**
 * One side of the interval equations of Renu, Bisht and Singh (5 and 8): inflows at this end of
 * their range, outflows at the other.
 *
 * @param variables the places of the parameters to differentiate by, rising; direction 2i is the
 *     lower end of variable i, and 2i + 1 its upper end
 */
public record IntervalAssignment(List<Interval> box, Side side, int[] variables)
    implements Assignment {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the variables are rising places in the box
   */
  public IntervalAssignment {
    PointAssignment.requirePlaces(variables, box.size());
  }

  /** The range of each formula over the box. None of them is negative, so neither is its range. */
  public static List<Interval> ranges(List<Formula> formulas, List<Interval> box) {
    return formulas.stream()
        .map(
            formula ->
                Interval.between(
                    Math.max(0, formula.lowest(box).bound()), formula.highest(box).bound()))
        .toList();
  }

  @Override
  public ChainValues values(Component component) {
    List<Interval> rates = ranges(component.rates(), box);
    return new ChainValues(
        ends(rates, side),
        ends(rates, side.opposite()),
        ends(ranges(component.initial(), box), side));
  }

  private static double[] ends(List<Interval> ranges, Side end) {
    return ranges.stream().mapToDouble(end::of).toArray();
  }

  @Override
  public int directionCount() {
    return 2 * variables.length;
  }

  @Override
  public int[] directionsOf(int[] parameters) {
    return Arrays.stream(parameters)
        .map(place -> Arrays.binarySearch(variables, place))
        .filter(found -> found >= 0)
        .flatMap(found -> IntStream.of(2 * found, 2 * found + 1))
        .toArray();
  }

  @Override
  public ChainValues slope(Component component, int direction) {
    return new ChainValues(
        slopes(component.rates(), side, direction),
        slopes(component.rates(), side.opposite(), direction),
        slopes(component.initial(), side, direction));
  }

  /** An extreme moves with the end of the box at which it lies (the envelope theorem). */
  private double[] slopes(List<Formula> formulas, Side extreme, int direction) {
    int parameter = variables[direction / 2];
    Side moved = direction % 2 == 0 ? Side.LOW : Side.HIGH;
    return formulas.stream()
        .mapToDouble(
            formula -> {
              double[] point =
                  (extreme == Side.LOW ? formula.lowest(box) : formula.highest(box)).point();
              double slope = formula.slope(point, parameter);
              return (slope > 0) == (moved == extreme) ? slope : 0;
            })
        .toArray();
  }

  @Override
  public boolean conserves() {
    return false;
  }
}
