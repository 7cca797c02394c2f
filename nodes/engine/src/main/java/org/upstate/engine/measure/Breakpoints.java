package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.Behaviour;

/** The times at which the probabilities of some units jump or have a kink, under one assignment. */
final class Breakpoints {
  /** The share of a time at which its two sides are read. */
  private static final double BESIDE = 1e-13;

  /** A change by this share between those two sides is no jump. */
  private static final double FLAT = 1e-7;

  private final Assignment assignment;
  private final double noise;
  private final NavigableMap<Double, List<Formula>> byTime = new TreeMap<>();

  Breakpoints(List<Behaviour> units, Assignment assignment, double until) {
    this.assignment = assignment;
    noise = units.stream().mapToDouble(Behaviour::noise).max().orElse(0);
    for (Behaviour unit : units) {
      if (unit.asMarkov().isEmpty()) {
        double[] point = assignment.asPoint().point();
        for (Formula time : unit.breakpoints(point, until)) {
          add(time.value(point), time);
        }
      }
    }
  }

  /** Times that differ by rounding are one. */
  private void add(double time, Formula formula) {
    Double near = byTime.ceilingKey(time * (1 - BESIDE / 10));
    byTime
        .computeIfAbsent(
            near != null && near <= time * (1 + BESIDE / 10) ? near : time,
            none -> new ArrayList<>())
        .add(formula);
  }

  /** The share by which the probabilities may fail to be smooth between them. */
  double noise() {
    return noise;
  }

  /** The next one, or infinity. */
  double after(double time) {
    return Objects.requireNonNullElse(byTime.higherKey(time), Double.POSITIVE_INFINITY);
  }

  /**
   * Leibniz's rule: a jump that moves adds its height times its speed to the derivative of an
   * integral. Where jumps coincide and move apart there is no derivative, and the result is NaN.
   */
  void addBoundaryTerms(
      double from, double to, Function<double[], Evaluation> solve, double[] gradient) {
    byTime
        .subMap(from, false, to, true)
        .forEach(
            (time, formulas) -> {
              PointAssignment at = assignment.asPoint();
              int[] directions = at.directionsOf(Formula.parametersOf(formulas));
              if (directions.length == 0) {
                return;
              }
              Evaluation sides =
                  solve.apply(new double[] {time * (1 - BESIDE), time * (1 + BESIDE)});
              double fall = sides.reading(0, 0).value() - sides.reading(1, 0).value();
              for (int k : directions) {
                double[] speeds =
                    formulas.stream()
                        .mapToDouble(each -> each.slope(at.point(), at.variables()[k]))
                        .distinct()
                        .toArray();
                boolean level = Math.abs(fall) <= FLAT * sides.reading(0, 0).value();
                gradient[k] += speeds.length == 1 ? fall * speeds[0] : level ? 0 : Double.NaN;
              }
            });
  }
}
