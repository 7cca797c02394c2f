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

  private final Assignment assignment;
  private final NavigableMap<Double, List<Formula>> byTime = new TreeMap<>();

  Breakpoints(List<Behaviour> units, Assignment assignment, double until) {
    this.assignment = assignment;
    for (Behaviour unit : units) {
      if (unit.asMarkov().isEmpty()) {
        double[] point = assignment.asPoint().point();
        for (Formula time : unit.breakpoints(point, until)) {
          byTime.computeIfAbsent(time.value(point), none -> new ArrayList<>()).add(time);
        }
      }
    }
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
              Evaluation sides =
                  solve.apply(new double[] {time * (1 - BESIDE), time * (1 + BESIDE)});
              double fall = sides.reading(0, 0).value() - sides.reading(1, 0).value();
              for (int k : at.directionsOf(Formula.sum(formulas).parameters())) {
                double[] speeds =
                    formulas.stream()
                        .mapToDouble(each -> each.slope(at.point(), at.variables()[k]))
                        .distinct()
                        .toArray();
                gradient[k] += speeds.length == 1 ? fall * speeds[0] : Double.NaN;
              }
            });
  }
}
