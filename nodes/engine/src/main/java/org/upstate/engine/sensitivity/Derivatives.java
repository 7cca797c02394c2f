package org.upstate.engine.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.ExactBounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.bounds.MeasureBounds;
import org.upstate.engine.bounds.Optimum;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.Behaviour;

/**
 * The derivatives of a response with one quantity. One that does not exist is NaN, with a warning.
 */
public final class Derivatives {
  private final Response response;
  private final Parameters parameters;
  private final Monitor monitor;
  private final List<Derivative> found = new ArrayList<>();

  private Derivatives(Response response, Parameters parameters, Monitor monitor) {
    this.response = response;
    this.parameters = parameters;
    this.monitor = monitor.withoutProgress();
  }

  /**
   * At the nominal point by each parameter, and for each bound at alpha by each end of an uncertain
   * one.
   *
   * @throws UpstateException if a solver cannot reach its accuracy
   */
  public static List<Derivative> of(
      Response response, Parameters parameters, double alpha, Bounds bounds, Monitor monitor) {
    Derivatives derivatives = new Derivatives(response, parameters, monitor);
    derivatives.addNominal();
    int[] uncertain = parameters.uncertain(response.parameters());
    if (uncertain.length > 0 && bounds == Bounds.INTERVAL) {
      derivatives.addInterval(uncertain, parameters.box(alpha));
    } else if (uncertain.length > 0) {
      derivatives.addExact(
          uncertain,
          parameters.box(alpha),
          ExactBounds.of(response, parameters, new double[] {alpha}, monitor).get(0));
    }
    return derivatives.found.stream().sorted(Comparator.comparingInt(Derivative::time)).toList();
  }

  private void addNominal() {
    int[] used = response.parameters();
    double[] point = parameters.nominal();
    Evaluation evaluation =
        response.evaluator().at(new PointAssignment(point, used), null, monitor);
    BitSet tied = tied(point);
    for (int time = 0; time < response.slots(); time++) {
      double value = evaluation.reading(time, 0).value();
      double[] gradient = evaluation.gradient(time, 0);
      for (int i = 0; i < used.length; i++) {
        double slope = tied.get(used[i]) ? Double.NaN : defined(gradient[i], value);
        found.add(
            new Derivative(
                time, null, used[i], null, slope, elasticity(slope, point[used[i]], value)));
      }
    }
  }

  /** The parameters that cannot change alone, because the initial probabilities must sum to one. */
  private BitSet tied(double[] point) {
    BitSet tied = new BitSet();
    for (Behaviour unit : response.units()) {
      for (int place : unit.parameters()) {
        double[] slopes =
            unit.initial().stream().mapToDouble(start -> start.slope(point, place)).toArray();
        if (Math.abs(Arrays.stream(slopes).sum())
            > 1e-9 * Arrays.stream(slopes).map(Math::abs).sum()) {
          tied.set(place);
          monitor.warn(
              "There is no derivative by "
                  + Names.quote(parameters.names().get(place))
                  + ": it cannot change alone, because the initial probabilities must sum to 1."
                  + " Write one of them as 1 minus the others.");
        }
      }
    }
    return tied;
  }

  /** A bound that is cut off at the ceiling does not move. */
  private void addInterval(int[] uncertain, List<Interval> box) {
    Evaluator evaluator = response.evaluator();
    for (Side bound : Side.values()) {
      Evaluation evaluation =
          evaluator.at(new IntervalAssignment(box, bound, uncertain), null, monitor);
      for (int time = 0; time < response.slots(); time++) {
        double value = evaluation.reading(time, 0).value();
        boolean clipped = MeasureBounds.isClipped(value, response.ceiling(), monitor);
        double[] byEnd = clipped ? new double[2 * uncertain.length] : evaluation.gradient(time, 0);
        addEnds(time, bound, uncertain, box, clipped ? response.ceiling() : value, byEnd);
      }
    }
  }

  /**
   * A bound moves with the ends at which it is attained, and not with the others (the envelope
   * theorem).
   */
  private void addExact(int[] uncertain, List<Interval> box, List<Extremes> extremes) {
    for (int time = 0; time < response.slots(); time++) {
      Evaluator evaluator = response.only(time).evaluator();
      for (Side bound : Side.values()) {
        Optimum optimum = extremes.get(time).on(bound);
        double[] gradient =
            evaluator
                .at(new PointAssignment(optimum.point(), uncertain), null, monitor)
                .gradient(0, 0);
        double[] byEnd = new double[2 * uncertain.length];
        for (int i = 0; i < uncertain.length; i++) {
          Interval span = box.get(uncertain[i]);
          double at = optimum.point()[uncertain[i]];
          Side end = gradient[i] > 0 ? bound : bound.opposite();
          if (Double.isNaN(gradient[i])) {
            end = at == span.low() ? Side.LOW : Side.HIGH;
          }
          byEnd[direction(i, end)] = span.low() < at && at < span.high() ? 0 : gradient[i];
        }
        addEnds(time, bound, uncertain, box, optimum.reading().value(), byEnd);
      }
    }
  }

  private void addEnds(
      int time, Side bound, int[] uncertain, List<Interval> box, double value, double[] byEnd) {
    for (int i = 0; i < uncertain.length; i++) {
      for (Side end : Side.values()) {
        double slope = defined(byEnd[direction(i, end)], value);
        found.add(
            new Derivative(
                time,
                bound,
                uncertain[i],
                end,
                slope,
                elasticity(slope, end.of(box.get(uncertain[i])), value)));
      }
    }
  }

  private static int direction(int variable, Side end) {
    return 2 * variable + (end == Side.LOW ? 0 : 1);
  }

  private double defined(double slope, double value) {
    if (Double.isFinite(value) && !Double.isNaN(slope)) {
      return slope + 0.0;
    }
    String atLevel =
        response.levels().isPresent()
            ? "the measure has a step or a kink there, as where a performance just meets the"
                + " demand, or "
            : "";
    monitor.warn(
        "Some derivatives are left missing, because "
            + (Double.isFinite(value)
                ? atLevel + "a formula has none there, as a square root has none at 0."
                : "the measure or its bound is infinite or undefined."));
    return Double.NaN;
  }

  private static double elasticity(double slope, double parameter, double value) {
    return value == 0 ? Double.NaN : slope * parameter / value + 0.0;
  }
}
