package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.unit.When;

/**
 * Evaluates a measure whose levels, demands or durations change with the point. Each point costs a
 * new composition or joint chain, and each derivative by one of their parameters two more.
 *
 * @param scenarios the levels and demands at a point
 * @param slopesAt for a point, where the slopes by the levels are taken; null if levels are fixed
 */
record LevelEvaluator(
    LevelResponse response,
    double[] times,
    Function<double[], Scenario> scenarios,
    @Nullable UnaryOperator<double[]> slopesAt)
    implements Evaluator {

  /** The relative change of the levels within which a jump, or a kink, counts as at the point. */
  private static final double BESIDE_JUMP = 1e-9;

  private static final double BESIDE_KINK = 1e-6;

  /** The least relative jump in the value, and in the slope, that is not put down to rounding. */
  private static final double JUMP = 1e-8;

  private static final double KINK = 1e-5;
  private static final double ROUNDING = 1e-13;

  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    if (assignment instanceof IntervalAssignment intervals) {
      return atIntervals(intervals, monitor);
    }
    PointAssignment point = assignment.asPoint();
    Scenario scenario = scenarios.apply(point.point());
    return new AtPoint(
        point, scenario, solve(scenario, durations(point.point()), point, monitor), monitor);
  }

  private Evaluation atIntervals(IntervalAssignment intervals, Monitor monitor) {
    List<Interval> box = intervals.box();
    if (response.hasUncertainDurations(box)
        || Arrays.stream(response.levelParameters()).anyMatch(place -> !box.get(place).isPoint())) {
      throw new UpstateException(
          "Interval bounds have no derivatives where a performance, a demand or a duration is"
              + " uncertain. Set bounds to exact.");
    }
    double[] centre = box.stream().mapToDouble(Interval::middle).toArray();
    return solve(scenarios.apply(centre), durations(centre), intervals, monitor);
  }

  private static ToDoubleFunction<Formula> durations(double[] point) {
    return duration -> duration.value(point);
  }

  private Evaluation solve(
      Scenario scenario, ToDoubleFunction<Formula> durations, Assignment rates, Monitor monitor) {
    return response
        .gauge()
        .with(scenario, durations)
        .response(response.measure(), When.of(times))
        .evaluator()
        .at(rates, null, monitor);
  }

  /** The difference of two readings, taken in the more accurate tail. */
  private static double rise(Reading from, Reading to) {
    if (Double.compare(from.value(), to.value()) == 0 && !from.hasComplement()) {
      return 0;
    }
    return from.hasComplement() && from.value() > 0.5
        ? from.complement() - to.complement()
        : to.value() - from.value();
  }

  private final class AtPoint implements Evaluation {
    private final PointAssignment assignment;
    private final double[] point;
    private final Scenario scenario;
    private final Evaluation fixed;
    private final Monitor monitor;

    /** By parameter, its part of the derivative at each time. */
    private final Map<Integer, double[]> slopes = new ConcurrentHashMap<>();

    AtPoint(PointAssignment assignment, Scenario scenario, Evaluation fixed, Monitor monitor) {
      this.assignment = assignment;
      this.scenario = scenario;
      this.fixed = fixed;
      this.monitor = monitor.withoutProgress();
      point = assignment.point();
    }

    @Override
    public Reading reading(int time, int quantity) {
      return fixed.reading(time, quantity);
    }

    /** The chain rule: through the rates, through the levels, and through the durations. */
    @Override
    public double[] gradient(int time, int quantity) {
      double[] gradient = fixed.gradient(time, quantity).clone();
      for (int i = 0; i < gradient.length; i++) {
        gradient[i] += slopes.computeIfAbsent(assignment.variables()[i], this::slopes)[time];
      }
      return gradient;
    }

    private double[] slopes(int parameter) {
      double[] total = new double[Math.max(1, times.length)];
      if (slopesAt != null) {
        addByLevels(parameter, slopesAt.apply(point), total);
      }
      addByDurations(parameter, 1, total);
      addByDurations(parameter, -1, total);
      return total;
    }

    /**
     * Between its kinks or jumps a measure is linear in the levels, so a difference is exact. Where
     * the two sides disagree, there is no derivative.
     */
    private void addByLevels(int parameter, double[] base, double[] total) {
      double size = 0;
      double steepest = 0;
      for (List<Formula> formulas : List.of(response.levels(), response.demands())) {
        for (Formula formula : formulas) {
          double slope = Math.abs(formula.slope(point, parameter));
          steepest = Math.max(steepest, slope);
          size = slope == 0 ? size : Math.max(size, Math.abs(formula.value(base)));
        }
      }
      if (steepest == 0) {
        return;
      }
      if (!Double.isFinite(steepest)) {
        Arrays.fill(total, Double.NaN);
        return;
      }
      double step =
          (response.jumps() ? BESIDE_JUMP : BESIDE_KINK) * (size > 0 ? size : 1) / steepest;
      Evaluation middle = Arrays.equals(base, point) ? fixed : shifted(base, parameter, 0);
      Evaluation left = shifted(base, parameter, -step);
      Evaluation right = shifted(base, parameter, step);
      for (int time = 0; time < total.length; time++) {
        Reading here = middle.reading(time, 0);
        total[time] +=
            change(here, -rise(here, left.reading(time, 0)), rise(here, right.reading(time, 0)))
                / step;
      }
    }

    private double change(Reading here, double before, double after) {
      double size = here.hasComplement() ? Math.min(here.value(), here.complement()) : here.value();
      if (response.jumps()) {
        return Math.abs(before) + Math.abs(after) > JUMP * size ? Double.NaN : 0;
      }
      return Math.abs(after - before) > KINK * Math.abs(after + before) + ROUNDING * size
          ? Double.NaN
          : (before + after) / 2;
    }

    private Evaluation shifted(double[] base, int parameter, double step) {
      ToDoubleFunction<Formula> value =
          formula -> formula.value(base) + step * formula.slope(point, parameter);
      return solve(
          new Scenario(value, value), durations(point), PointAssignment.of(point), monitor);
    }

    /**
     * A total is linear in the durations, and a mean is such a total over their sum. So the slopes
     * of one sign serve as the durations of another load curve.
     */
    private void addByDurations(int parameter, int sign, double[] total) {
      ToDoubleFunction<Formula> slope = each -> Math.max(0, sign * each.slope(point, parameter));
      double steepest = response.durations().stream().mapToDouble(slope).max().orElse(0);
      if (steepest == 0) {
        return;
      }
      if (!Double.isFinite(steepest)) {
        Arrays.fill(total, Double.NaN);
        return;
      }
      List<Formula> rows = response.gauge().demand().durations();
      double share =
          rows.stream().mapToDouble(slope).sum()
              / rows.stream().mapToDouble(durations(point)).sum();
      boolean isTotal =
          response.measure() == Measure.LOSS_DURATION || response.measure() == Measure.UNSERVED;
      Evaluation other = solve(scenario, slope, PointAssignment.of(point), monitor);
      for (int time = 0; time < total.length; time++) {
        Reading reading = other.reading(time, 0);
        total[time] +=
            sign * (isTotal ? reading.value() : share * rise(fixed.reading(time, 0), reading));
      }
    }
  }
}
