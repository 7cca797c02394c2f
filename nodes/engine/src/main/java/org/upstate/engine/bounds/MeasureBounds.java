package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * The estimates of a response with one quantity, by any kind of bounds. Interval and endpoint
 * bounds cost two solves for each cut, and exact ones as much as {@link ExactBounds}.
 */
public final class MeasureBounds {
  private static final String CLIPPED =
      "Interval bounds passed 1 and were cut off there, because interval arithmetic forgets that"
          + " probabilities sum to one. Exact bounds are narrower.";

  private MeasureBounds() {}

  /**
   * For each of the rising alphas, the estimate at each time.
   *
   * @throws IllegalArgumentException unless there are alphas, and they rise within 0 to 1
   * @throws UpstateException if a rate is negative or undefined in a cut, or a solver refuses
   */
  public static List<List<Estimate>> of(
      Response response, Parameters parameters, double[] alphas, Bounds bounds, Monitor monitor) {
    ExactBounds.checkAlphas(alphas);
    if (bounds == Bounds.EXACT || parameters.uncertain(response.parameters()).length == 0) {
      return ExactBounds.of(response, parameters, alphas, monitor).stream()
          .map(
              level ->
                  level.stream().map(each -> capped(each.estimate(), response.ceiling())).toList())
          .toList();
    }
    if (bounds == Bounds.INTERVAL && response.levels().isPresent()) {
      return LevelBounds.interval(response.levels().get(), response, parameters, alphas, monitor);
    }
    Evaluator evaluator = response.evaluator();
    Function<Assignment, double[]> solve =
        assignment -> {
          Evaluation evaluation = evaluator.at(assignment, null, monitor.withoutProgress());
          return IntStream.range(0, response.slots())
              .mapToDouble(time -> evaluation.reading(time, 0).value())
              .toArray();
        };
    double[] nominal = solve.apply(PointAssignment.of(parameters.nominal()));
    List<List<Estimate>> results = new ArrayList<>();
    for (List<double[]> ends :
        twoSolves(parameters, response.parameters(), alphas, bounds, solve, monitor)) {
      results.add(
          IntStream.range(0, nominal.length)
              .mapToObj(
                  time ->
                      between(
                          nominal[time],
                          ends.get(0)[time],
                          ends.get(1)[time],
                          bounds,
                          response.ceiling(),
                          monitor))
              .toList());
    }
    return results;
  }

  /** For each alpha, the lower and the upper solve that interval or endpoint bounds come from. */
  static <T> List<List<T>> twoSolves(
      Parameters parameters,
      int[] used,
      double[] alphas,
      Bounds bounds,
      Function<Assignment, T> solve,
      Monitor monitor) {
    List<List<T>> results = new ArrayList<>();
    List<Interval> solved = List.of();
    for (double alpha : alphas) {
      monitor.step(results.size(), alphas.length);
      List<Interval> cut =
          Arrays.stream(used)
              .mapToObj(place -> parameters.numbers().get(place).cut(alpha))
              .toList();
      boolean point = cut.stream().allMatch(Interval::isPoint);
      IntFunction<Assignment> assignment =
          index -> {
            Side side = index == 0 ? Side.LOW : Side.HIGH;
            return bounds == Bounds.INTERVAL && !point
                ? new IntervalAssignment(parameters.box(alpha), side, new int[0])
                : PointAssignment.of(parameters.corner(alpha, side));
          };
      boolean same = !results.isEmpty() && cut.equals(solved);
      results.add(
          same
              ? results.get(results.size() - 1)
              : Parallel.map(2, index -> solve.apply(assignment.apply(index))));
      solved = cut;
    }
    return results;
  }

  /** The estimate from two solves. An upper interval solution that overflowed may be NaN. */
  static Estimate between(
      double value, double first, double second, Bounds bounds, double ceiling, Monitor monitor) {
    if (bounds != Bounds.INTERVAL) {
      return capped(new Estimate(value, Math.min(first, second), Math.max(first, second)), ceiling);
    }
    double high = Double.isNaN(second) ? Double.POSITIVE_INFINITY : second;
    double clipped = isClipped(high, ceiling, monitor) ? ceiling : high;
    return capped(new Estimate(value, Math.min(value, first), Math.max(value, clipped)), ceiling);
  }

  /** Whether an interval bound has passed the ceiling, which is then warned of. */
  public static boolean isClipped(double bound, double ceiling, Monitor monitor) {
    boolean clipped = Double.isFinite(ceiling) && !(bound <= ceiling * (1 + 1e-12));
    if (clipped) {
      monitor.warn(CLIPPED);
    }
    return clipped;
  }

  static Estimate capped(Estimate estimate, double ceiling) {
    DoubleUnaryOperator cap = value -> Math.max(0, Math.min(ceiling, value));
    return new Estimate(
        cap.applyAsDouble(estimate.value()),
        cap.applyAsDouble(estimate.low()),
        cap.applyAsDouble(estimate.high()));
  }
}
