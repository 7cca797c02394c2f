package org.upstate.engine.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.bounds.SearchWarnings;
import org.upstate.engine.internal.levels.LevelSearch;
import org.upstate.engine.internal.levels.MonotoneLevels;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Scenario;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * The bounds of a measure whose levels or demands are formulas. Monotone parameters go to their
 * ends, and a {@link LevelSearch} takes the others. Both leave the rates to {@link ExactBounds}.
 */
final class LevelBounds {
  private final LevelResponse levels;
  private final Response response;
  private final Parameters parameters;
  private final Monitor monitor;
  private final Set<Doubt> doubts = ConcurrentHashMap.newKeySet();

  /** For each search that spent its budget, the relative gap that it left. */
  private final Set<Double> gaps = ConcurrentHashMap.newKeySet();

  private LevelBounds(
      LevelResponse levels, Response response, Parameters parameters, Monitor monitor) {
    this.levels = levels;
    this.response = response;
    this.parameters = parameters;
    this.monitor = monitor.withoutProgress();
  }

  /** As {@link ExactBounds#of}. */
  static List<List<Extremes>> exact(
      LevelResponse levels,
      Response response,
      Parameters parameters,
      double[] alphas,
      Monitor monitor) {
    ExactBounds.checkAlphas(alphas);
    List<Interval> widest = parameters.box(alphas[0]);
    if (MonotoneLevels.areFixed(levels, widest)) {
      Scenario only = Scenario.at(parameters.nominal());
      return ExactBounds.of(
          levels.fixed(only, widest, response.times()).response(), parameters, alphas, monitor);
    }
    LevelBounds bounds = new LevelBounds(levels, response, parameters, monitor);
    List<Extremes> inner = bounds.nominal();
    List<List<Extremes>> results = new ArrayList<>();
    List<Interval> searched = List.of();
    for (int level = alphas.length - 1; level >= 0; level--) {
      monitor.step(results.size(), alphas.length);
      List<Interval> box = parameters.box(alphas[level]);
      List<Interval> cut = Arrays.stream(response.parameters()).mapToObj(box::get).toList();
      if (!cut.equals(searched) && !cut.stream().allMatch(Interval::isPoint)) {
        inner = bounds.widen(inner, box);
        searched = cut;
      }
      results.add(inner);
    }
    Collections.reverse(results);
    bounds.warn();
    return results;
  }

  /**
   * Interval bounds, each under the levels that are extreme for its side.
   *
   * @throws UpstateException if the measure is not monotone in the levels, or a duration is
   *     uncertain
   */
  static List<List<Estimate>> interval(
      LevelResponse levels,
      Response response,
      Parameters parameters,
      double[] alphas,
      Monitor monitor) {
    boolean fixed = MonotoneLevels.areFixed(levels, parameters.box(alphas[0]));
    if (levels.hasUncertainDurations(parameters.box(alphas[0]))
        || (!fixed && levels.trend() == 0)) {
      throw new UpstateException(
          Names.quote(levels.measure().toString())
              + " has no interval bounds where "
              + (levels.trend() == 0 ? "a performance or the demand" : "a duration")
              + " is uncertain. Set bounds to exact.");
    }
    Scenario nominal = Scenario.at(parameters.nominal());
    List<Extremes> values = new LevelBounds(levels, response, parameters, monitor).nominal();
    List<List<Estimate>> results = new ArrayList<>();
    for (double alpha : alphas) {
      monitor.step(results.size(), alphas.length);
      List<Interval> box = parameters.box(alpha);
      List<List<Estimate>> sides =
          Parallel.map(
              2,
              side -> {
                Scenario scenario =
                    fixed ? nominal : levels.beyond(box, side == 0 ? Side.LOW : Side.HIGH);
                return MeasureBounds.of(
                        levels.fixed(scenario, box, response.times()).response(),
                        parameters,
                        new double[] {alpha},
                        Bounds.INTERVAL,
                        monitor.withoutProgress())
                    .get(0);
              });
      results.add(
          IntStream.range(0, response.slots())
              .mapToObj(
                  slot ->
                      MeasureBounds.between(
                          values.get(slot).nominal().value(),
                          sides.get(0).get(slot).low(),
                          sides.get(1).get(slot).high(),
                          Bounds.INTERVAL,
                          response.ceiling(),
                          monitor))
              .toList());
    }
    return results;
  }

  private List<Extremes> nominal() {
    double[] point = parameters.nominal();
    Evaluation evaluation = response.evaluator().at(PointAssignment.of(point), null, monitor);
    return IntStream.range(0, response.slots())
        .mapToObj(slot -> Extremes.at(evaluation.reading(slot, 0), point))
        .toList();
  }

  private List<Extremes> widen(List<Extremes> inner, List<Interval> box) {
    List<List<Optimum>> sides =
        Parallel.map(2, side -> search(inner, box, side == 0 ? Side.LOW : Side.HIGH));
    return IntStream.range(0, inner.size())
        .mapToObj(slot -> inner.get(slot).widen(sides.get(0).get(slot), sides.get(1).get(slot)))
        .toList();
  }

  private List<Optimum> search(List<Extremes> inner, List<Interval> cut, Side side) {
    List<Interval> box = MonotoneLevels.narrow(levels, cut, side);
    SmoothBounds smooth = new SmoothBounds(parameters, cut, side, doubts, monitor);
    if (MonotoneLevels.areFixed(levels, box)) {
      Scenario corner = Scenario.at(box.stream().mapToDouble(Interval::low).toArray());
      return smooth.atEachTime(levels.fixed(corner, box, response.times()).response(), box);
    }
    return Parallel.map(inner.size(), slot -> branch(slot, box, smooth, inner.get(slot).on(side)));
  }

  private Optimum branch(int slot, List<Interval> box, SmoothBounds smooth, Optimum start) {
    LevelSearch.Result found =
        LevelSearch.search(
            levels,
            response.only(slot).times(),
            box,
            smooth.side(),
            smooth,
            new LevelSearch.Attained(start.reading(), start.point()),
            monitor);
    Reading best = found.best().reading();
    found
        .open()
        .ifPresent(
            open -> {
              double size =
                  best.hasComplement() ? Math.min(best.value(), best.complement()) : best.value();
              gaps.add(Math.abs(open - best.value()) / size);
            });
    return new Optimum(best, found.best().point());
  }

  private void warn() {
    SearchWarnings.of(doubts, response, monitor);
    if (!gaps.isEmpty()) {
      double gap = Collections.max(gaps);
      monitor.warn(
          "The search over the performances and the demand spent its budget for a bound of the "
              + levels.measure()
              + " of "
              + Names.quote(levels.gauge().system().name())
              + ". Some parameters attain the bounds given, but the true range may be wider"
              + (gap < 1 ? ", by up to " + Numbers.brief(percent(gap)) + "%." : "."));
    }
  }

  /** Rounded up to two digits. */
  private static double percent(double share) {
    return BigDecimal.valueOf(100 * share).round(new MathContext(2, RoundingMode.UP)).doubleValue();
  }
}
