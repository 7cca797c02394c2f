package org.upstate.engine.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;

/** Named fuzzy numbers. Their order gives each its place in a point or a box. */
public record Parameters(List<String> names, List<FuzzyNumber> numbers) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless each name has one number
   */
  public Parameters {
    if (names.size() != numbers.size()) {
      throw new IllegalArgumentException("Each parameter needs a name and a number");
    }
  }

  public static Parameters of(Map<String, FuzzyNumber> byName) {
    return new Parameters(List.copyOf(byName.keySet()), List.copyOf(byName.values()));
  }

  public int size() {
    return names.size();
  }

  /**
   * Each name's place, in order.
   *
   * @throws UpstateException if two have the same name
   */
  public Map<String, Integer> places() {
    Map<String, Integer> places = new LinkedHashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    if (places.size() != names.size()) {
      throw new UpstateException("Two parameters have the same name.");
    }
    return places;
  }

  public double[] nominal() {
    return numbers.stream().mapToDouble(FuzzyNumber::value).toArray();
  }

  /** Every parameter's alpha-cut. */
  public List<Interval> box(double alpha) {
    return numbers.stream().map(number -> number.cut(alpha)).toList();
  }

  /** The same as a view, for a caller that reads only a few of thousands. */
  public List<Interval> boxView(double alpha) {
    return new AbstractList<>() {
      @Override
      public Interval get(int place) {
        return numbers.get(place).cut(alpha);
      }

      @Override
      public int size() {
        return numbers.size();
      }
    };
  }

  /** The point with every parameter at one end of its alpha-cut. */
  public double[] corner(double alpha, Side side) {
    return box(alpha).stream().mapToDouble(side::of).toArray();
  }

  /** Those of the places whose parameter is not crisp. */
  public int[] uncertain(int[] places) {
    return Arrays.stream(places).filter(place -> !numbers.get(place).isCrisp()).toArray();
  }

  /** The alphas that a result over these places has: just 1 when all are crisp. */
  public double[] alphas(int[] places, double[] wanted) {
    return uncertain(places).length == 0 ? new double[] {1} : wanted;
  }

  public Parameters with(int place, FuzzyNumber number) {
    List<FuzzyNumber> changed = new ArrayList<>(numbers);
    changed.set(place, number);
    return new Parameters(names, changed);
  }

  /** Such as " when a = 1 and b = 2", or nothing for no places. */
  public String describe(int[] places, double[] point) {
    return places.length == 0
        ? ""
        : Arrays.stream(places)
            .mapToObj(place -> names.get(place) + " = " + Numbers.brief(point[place]))
            .collect(Collectors.joining(" and ", " when ", ""));
  }
}
