package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Parallel;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.levels.MonotoneLevels;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.Side;

/**
 * Outer bounds where performances or demands are formulas. Each side is proven for the system with
 * every level and demand at the end of its own range, which no point of the cut passes. Where each
 * parameter moves them all one way and is in no rate, that system is one of the cut's.
 */
final class ProvenLevelBounds {
  /** As close as {@link ProvenBounds} brings its own. */
  private static final double MET = 1e-4;

  private final LevelResponse levels;
  private final Measure measure;
  private final double[] times;
  private final Parameters parameters;
  private final Monitor monitor;

  private ProvenLevelBounds(
      LevelResponse levels,
      Measure measure,
      double[] times,
      Parameters parameters,
      Monitor monitor) {
    this.levels = levels;
    this.measure = measure;
    this.times = times;
    this.parameters = parameters;
    this.monitor = monitor;
  }

  static List<List<ProvenRange>> of(
      LevelResponse levels,
      Measure measure,
      Response response,
      Parameters parameters,
      double[] alphas,
      Monitor monitor) {
    ExactBounds.checkAlphas(alphas);
    List<Interval> widest = parameters.box(alphas[0]);
    boolean weighted = levels.hasUncertainDurations(widest);
    if (!weighted && MonotoneLevels.areFixed(levels, widest)) {
      Gauge only = levels.gauge().at(parameters.nominal());
      return ProvenBounds.of(only, measure, response.times(), parameters, alphas, monitor);
    }
    List<List<Estimate>> attained =
        MeasureBounds.of(response, parameters, alphas, Bounds.EXACT, monitor.part(0, 2));
    if (weighted || levels.trend() == 0) {
      warn(
          levels,
          "are missing: there is no proof where "
              + (weighted ? "a duration" : "a performance or the demand")
              + " is uncertain.",
          monitor);
      return attained.stream()
          .map(
              cut ->
                  cut.stream()
                      .map(each -> new ProvenRange(each, Optional.empty(), Proof.NONE))
                      .toList())
          .toList();
    }
    return new ProvenLevelBounds(levels, measure, response.times(), parameters, monitor.part(1, 2))
        .prove(attained, alphas);
  }

  private List<List<ProvenRange>> prove(List<List<Estimate>> attained, double[] alphas) {
    Map<List<Interval>, List<List<ProvenRange>>> proven = new HashMap<>();
    List<List<ProvenRange>> ranges = new ArrayList<>();
    for (int cut = 0; cut < alphas.length; cut++) {
      monitor.step(cut, alphas.length);
      List<List<ProvenRange>> sides =
          proven.computeIfAbsent(
              parameters.box(alphas[cut]),
              box -> Parallel.map(2, side -> prove(box, side == 0 ? Side.LOW : Side.HIGH)));
      List<Estimate> own = attained.get(cut);
      ranges.add(
          IntStream.range(0, own.size())
              .mapToObj(i -> join(own.get(i), sides.get(0).get(i), sides.get(1).get(i)))
              .toList());
    }
    if (ranges.stream()
        .flatMap(List::stream)
        .anyMatch(each -> each.proof() == Proof.LEVEL_RANGES)) {
      warn(
          levels,
          "hold, but may be wider than the true range: they take each performance and demand at"
              + " the end of its own range, whatever the others and the rates are.",
          monitor);
    }
    return ranges;
  }

  private List<ProvenRange> prove(List<Interval> box, Side side) {
    double[] nominal = parameters.nominal();
    return ProvenBounds.of(
            levels.gauge().with(levels.beyond(box, side), duration -> duration.value(nominal)),
            measure,
            times,
            SmoothBounds.within(parameters, box),
            new double[] {0},
            monitor.withoutProgress())
        .get(0);
  }

  private static ProvenRange join(Estimate attained, ProvenRange low, ProvenRange high) {
    Proof weaker = low.proof().compareTo(high.proof()) > 0 ? low.proof() : high.proof();
    if (low.outer().isEmpty() || high.outer().isEmpty()) {
      return new ProvenRange(attained, Optional.empty(), weaker);
    }
    Interval outer =
        new Interval(
            Math.min(attained.low(), low.outer().get().low()),
            Math.max(attained.high(), high.outer().get().high()));
    boolean met = isClose(attained.low(), outer.low()) && isClose(attained.high(), outer.high());
    return new ProvenRange(
        attained,
        Optional.of(outer),
        met || weaker == Proof.BUDGET_SPENT ? weaker : Proof.LEVEL_RANGES);
  }

  private static boolean isClose(double attained, double outer) {
    return attained == outer || Math.abs(attained - outer) <= MET * attained;
  }

  private static void warn(LevelResponse levels, String rest, Monitor monitor) {
    monitor.warn(
        "The outer bounds of the "
            + levels.measure()
            + " of "
            + Names.quote(levels.gauge().system().name())
            + " "
            + rest);
  }
}
