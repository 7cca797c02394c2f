package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Side;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * How one measure depends on performances and demands that are formulas. It is not smooth in their
 * parameters, so its bounds come from responses with {@linkplain #fixed fixed} levels, which are.
 */
public final class LevelResponse implements Function<double[], Evaluator> {
  /**
   * A smooth response.
   *
   * @param levels the system's levels times its units, as a guide to the cost of composing them
   */
  public record Smooth(Response response, long levels) {}

  private final FuzzyGauge gauge;
  private final Metric measure;
  private final Response nominal;
  private final List<Formula> levels;
  private final List<Formula> demands;
  private final List<Formula> durations;
  private final int[] levelParameters;
  private final int[] durationParameters;
  private final int[] otherParameters;

  LevelResponse(FuzzyGauge gauge, Metric measure, Response nominal) {
    this.gauge = gauge;
    this.measure = measure;
    this.nominal = nominal;
    boolean againstDemand = measure != Measure.EXPECTED_PERFORMANCE;
    levels =
        gauge.system().units().stream().flatMap(unit -> unit.levels().stream()).distinct().toList();
    demands = againstDemand ? gauge.demand().demands().stream().distinct().toList() : List.of();
    durations = againstDemand ? gauge.demand().durations().stream().distinct().toList() : List.of();
    levelParameters = union(Formula.parametersOf(levels), Formula.parametersOf(demands));
    durationParameters = Formula.parametersOf(durations);
    otherParameters = union(nominal.parameters(), durationParameters);
  }

  Response response() {
    int[] all = union(gauge.system().parameters(), gauge.demand().parameters());
    return response(all, nominal.times(), this, gauge.system().units());
  }

  /** The evaluator for these times, at any point. */
  @Override
  public Evaluator apply(double[] times) {
    return new LevelEvaluator(this, times, Scenario::at, UnaryOperator.identity());
  }

  public FuzzyGauge gauge() {
    return gauge;
  }

  public Metric measure() {
    return measure;
  }

  /** The distinct performances of all units. */
  public List<Formula> levels() {
    return levels;
  }

  /** The distinct demands that matter to the measure. */
  public List<Formula> demands() {
    return demands;
  }

  List<Formula> durations() {
    return durations;
  }

  /** The places of the parameters in the {@link #levels} and {@link #demands}, rising. */
  public int[] levelParameters() {
    return levelParameters.clone();
  }

  /** The places of the parameters in rates, initial probabilities and durations, rising. */
  public int[] otherParameters() {
    return otherParameters.clone();
  }

  /** Whether a duration that matters has a range within the box. */
  public boolean hasUncertainDurations(List<Interval> box) {
    return Arrays.stream(durationParameters).anyMatch(place -> !box.get(place).isPoint());
  }

  /**
   * 1 if the measure never falls as a level rises, -1 if it never rises, and 0 if it can do both.
   */
  public int trend() {
    return Shape.trend(measure);
  }

  /** Whether it is a step function of the levels. The others are piecewise linear in them. */
  public boolean jumps() {
    return measure != Measure.EXPECTED_PERFORMANCE
        && measure != Measure.EXPECTED_SHORTFALL
        && measure != Measure.UNSERVED;
  }

  /**
   * The scenario whose measure lies at or beyond that side of every point of the box.
   *
   * @throws IllegalStateException if the measure has no {@link #trend}
   */
  public Scenario beyond(List<Interval> box, Side side) {
    if (trend() == 0) {
      throw new IllegalStateException(measure + " is not monotone in the levels");
    }
    return Scenario.extreme(box, trend() > 0 ? side : side.opposite());
  }

  /** The measure under one scenario, as a function of the {@link #otherParameters} in a box. */
  public Smooth fixed(Scenario scenario, List<Interval> box, double[] times) {
    double[] centre = box.stream().mapToDouble(Interval::middle).toArray();
    Gauge fixed = gauge.with(scenario, duration -> duration.value(centre));
    Response response = fixed.response(measure, When.of(times));
    if (hasUncertainDurations(box)) {
      response =
          response(
              otherParameters,
              times,
              some -> new LevelEvaluator(this, some, point -> scenario, null),
              response.units());
    }
    return new Smooth(response, fixed.composedLevels(measure));
  }

  /**
   * The measure within a box that holds no kink, as a function of all parameters. At the box's
   * faces, its slopes are those from within.
   */
  public Smooth within(List<Interval> box, double[] times) {
    double[] centre = box.stream().mapToDouble(Interval::middle).toArray();
    return new Smooth(
        response(
            union(levelParameters, otherParameters),
            times,
            some -> new LevelEvaluator(this, some, Scenario::at, point -> centre),
            gauge.system().units()),
        gauge.at(centre).composedLevels(measure));
  }

  private Response response(
      int[] parameters,
      double[] times,
      Function<double[], Evaluator> evaluators,
      List<Behaviour> units) {
    return new Response(
        1, parameters, nominal.edges(), nominal.ceiling(), times, evaluators, units);
  }

  private static int[] union(int[] some, int[] others) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(others))
        .distinct()
        .sorted()
        .toArray();
  }
}
