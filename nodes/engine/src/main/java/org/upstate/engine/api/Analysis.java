package org.upstate.engine.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Threads;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.MeasureBounds;
import org.upstate.engine.bounds.Proof;
import org.upstate.engine.bounds.ProvenBounds;
import org.upstate.engine.bounds.ProvenRange;
import org.upstate.engine.bounds.SwarmBounds;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.DerivedMeasure;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.SystemModel;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.sensitivity.Derivatives;
import org.upstate.engine.sensitivity.Sweeps;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/**
 * The measures of one system against one demand. {@link ModelBuilder} shows the whole workflow.
 *
 * <p>The system is up while its performance meets the demand. An analysis starts with a demand of
 * 1, {@linkplain Bounds#EXACT exact bounds} at the alphas 0 and 1, and warnings sent to the {@link
 * System.Logger} {@code org.upstate}. Each {@code with} method gives a changed copy.
 *
 * <p>{@link #value} solves at the nominal parameters, {@link #results} adds the ranges, {@link
 * #proven} outer bounds on them, and {@link #response} gives the function that {@link Derivatives},
 * {@link Sweeps} and {@link SwarmBounds} take. Questions to one analysis share the compiled
 * structure and the joint chain. Any thread may ask, and {@link Threads} says which others help.
 */
public final class Analysis {
  /**
   * A measure at one time and alpha.
   *
   * @param time NaN in the long run, and for a measure that has no time
   */
  public record Result(double time, double alpha, Estimate estimate) {}

  /**
   * A result with bounds that no parameters can pass.
   *
   * @param outer empty where nothing was proven
   */
  public record Proven(Result result, Optional<Interval> outer, Proof proof) {
    /**
     * Checks the arguments.
     *
     * @throws NullPointerException if one is null
     */
    public Proven {
      Objects.requireNonNull(result, "result");
      Objects.requireNonNull(outer, "outer");
      Objects.requireNonNull(proof, "proof");
    }
  }

  private record Demand(FuzzyLoadCurve curve, boolean hasDurations) {}

  private record Plant(Parameters parameters, SystemModel system, Method method) {}

  private final Plant model;
  private final Demand demand;
  private final Bounds bounds;
  private final double[] alphas;
  private final Monitor monitor;
  private final Gauges gauges;

  private Analysis(Plant model, Demand demand, Bounds bounds, double[] alphas, Monitor monitor) {
    this.model = model;
    this.demand = demand;
    this.bounds = bounds;
    this.alphas = alphas;
    this.monitor = monitor;
    gauges =
        new Gauges(
            new FuzzyGauge(model.system(), demand.curve(), model.method(), monitor),
            model.parameters(),
            monitor);
  }

  /**
   * The analysis of Markov chains in blocks. Their formulas must be {@link Admissible}, as those of
   * a {@link ModelBuilder} are.
   *
   * @throws IllegalArgumentException if a formula uses a parameter that is not there
   */
  public static Analysis of(Parameters parameters, MarkovSystem subject, Method method) {
    return of(parameters, SystemModel.of(subject, method), method);
  }

  /**
   * The analysis of any units in any structure.
   *
   * @param method solves the chains that are derived from the system
   * @throws IllegalArgumentException if a formula uses a parameter that is not there
   */
  public static Analysis of(Parameters parameters, SystemModel system, Method method) {
    if (Arrays.stream(system.parameters()).anyMatch(place -> place >= parameters.size())) {
      throw new IllegalArgumentException("The system uses other parameters than these");
    }
    return new Analysis(
        new Plant(parameters, system, method),
        new Demand(FuzzyLoadCurve.of(LoadCurve.constant(1)), false),
        Bounds.EXACT,
        new double[] {0, 1},
        new LoggingMonitor());
  }

  /**
   * Against a constant demand.
   *
   * @throws UpstateException if it is not finite
   */
  public Analysis withDemand(double level) {
    return with(new Demand(FuzzyLoadCurve.of(LoadCurve.constant(level)), false));
  }

  /**
   * Against a constant demand that is a formula over the parameters.
   *
   * @throws UpstateException if the text is no formula, or can be infinite or undefined
   */
  public Analysis withDemand(String formula) {
    List<Formula> level = List.of(Formula.parse(formula, parameters().places()));
    return with(
        new Demand(FuzzyLoadCurve.of(level, List.of(Formula.constant(1)), parameters()), false));
  }

  /** Against demands that each last for a time. */
  public Analysis withLoadCurve(LoadCurve curve) {
    return withLoadCurve(FuzzyLoadCurve.of(curve));
  }

  /**
   * Against demands and durations that are formulas over the parameters.
   *
   * @throws IllegalArgumentException if a formula uses a parameter that is not there
   */
  public Analysis withLoadCurve(FuzzyLoadCurve curve) {
    if (Arrays.stream(curve.parameters()).anyMatch(place -> place >= parameters().size())) {
      throw new IllegalArgumentException("The load curve uses other parameters than these");
    }
    return with(new Demand(curve, true));
  }

  private Analysis with(Demand other) {
    return new Analysis(model, other, bounds, alphas, monitor);
  }

  /** With another kind of range. */
  public Analysis withBounds(Bounds kind) {
    return new Analysis(model, demand, kind, alphas, monitor);
  }

  /**
   * With ranges at these membership levels: 0 takes each parameter's whole range, 1 only its core.
   *
   * @throws UpstateException unless there are some, rising from 0 or more to at most 1
   */
  public Analysis withAlphas(double... levels) {
    Limit.LIST_VALUES.check(levels.length);
    if (levels.length == 0
        || !(levels[0] >= 0 && levels[levels.length - 1] <= 1)
        || !IntStream.range(1, levels.length).allMatch(i -> levels[i - 1] < levels[i])) {
      throw new UpstateException("The alphas must be one or more rising numbers from 0 to 1.");
    }
    return new Analysis(model, demand, bounds, levels.clone(), monitor);
  }

  /** With a monitor that receives progress and warnings, and can cancel. */
  public Analysis withMonitor(Monitor watcher) {
    return new Analysis(model, demand, bounds, alphas, watcher);
  }

  public Parameters parameters() {
    return model.parameters();
  }

  public SystemModel system() {
    return model.system();
  }

  /** The alphas that results have: just 1 where all parameters in use are crisp. */
  public double[] alphas() {
    int[] used =
        IntStream.concat(
                Arrays.stream(system().parameters()), Arrays.stream(demand.curve().parameters()))
            .toArray();
    return parameters().alphas(used, alphas).clone();
  }

  /**
   * The measure at the nominal parameters, in the long run or where it has no time.
   *
   * @throws UpstateException as {@link #response} does, or if a solver cannot reach its accuracy
   */
  public double value(Metric measure) {
    return nominal(measure, When.longRun());
  }

  /**
   * The measure at the nominal parameters, at a time.
   *
   * @throws UpstateException if the measure has no time, if the time is negative or not finite, or
   *     as {@link #value(Metric)} does
   */
  public double value(Metric measure, double time) {
    if (!measure.isTimed()) {
      throw new UpstateException(
          Names.quote(measure.toString()) + " has no time. Ask for it without one.");
    }
    return nominal(measure, When.at(time));
  }

  /**
   * The measure with its range, by time and then by alpha. One that has no time ignores {@code
   * when}.
   *
   * @throws UpstateException as {@link #checkBounds} and {@link #response} do, or if a solver
   *     cannot reach its accuracy
   * @throws CancellationException if the monitor cancels
   */
  public List<Result> results(Metric measure, When when) {
    return results(measure, when, monitor);
  }

  /** The same, as one part of a larger piece of work. */
  public List<Result> results(Metric measure, When when, Monitor part) {
    checkBounds(measure, when, bounds);
    Response response = response(measure, when);
    double[] levels = alphas();
    Limit.checkOutput((double) response.slots() * levels.length);
    List<List<Estimate>> estimates = MeasureBounds.of(response, parameters(), levels, bounds, part);
    List<Result> results = new ArrayList<>();
    for (int time = 0; time < response.slots(); time++) {
      for (int level = 0; level < levels.length; level++) {
        Estimate estimate = estimates.get(level).get(time);
        warnIfUndefined(measure, estimate);
        results.add(new Result(response.time(time), levels[level], estimate));
      }
    }
    return results;
  }

  /**
   * The {@link #results} with proven outer bounds, by {@link ProvenBounds}. That can take seconds
   * for each bound, and warns where its budget runs out.
   *
   * @throws UpstateException as {@link #results} does
   * @throws CancellationException if the monitor cancels
   */
  public List<Proven> proven(Metric measure, When when) {
    return proven(measure, when, monitor);
  }

  /** The same, as one part of a larger piece of work. */
  public List<Proven> proven(Metric metric, When when, Monitor part) {
    if (!(metric instanceof Measure measure && gauges.hasOnlyChains())) {
      gauges.warnOfNoProof(metric);
      return results(metric, when, part).stream()
          .map(result -> new Proven(result, Optional.empty(), Proof.NONE))
          .toList();
    }
    // Other bounds than the exact ones stand beside the proof, and have no part in it.
    List<Result> others =
        bounds == Bounds.EXACT ? List.of() : results(measure, when, part.withoutProgress());
    Response response = response(measure, when);
    double[] levels = alphas();
    Limit.checkOutput((double) response.slots() * levels.length);
    List<List<ProvenRange>> ranges = gauges.proven(measure, when, levels, part);
    List<Proven> proven = new ArrayList<>();
    for (int time = 0; time < response.slots(); time++) {
      for (int level = 0; level < levels.length; level++) {
        ProvenRange range = ranges.get(level).get(time);
        warnIfUndefined(measure, range.attained());
        Result result =
            others.isEmpty()
                ? new Result(response.time(time), levels[level], range.attained())
                : others.get(proven.size());
        proven.add(new Proven(result, range.outer(), range.proof()));
      }
    }
    return proven;
  }

  /**
   * The measure as a function of the parameters.
   *
   * @throws UpstateException if the measure needs a load curve and has none, or has one and cannot
   *     use it; or if the system passes a {@link Limit} or has no exact method
   */
  public Response response(Metric measure, When when) {
    if (needsLoadCurve(measure) && !demand.hasDurations()) {
      throw new UpstateException(Names.quote(measure.toString()) + " needs a load curve.");
    }
    if (measure.stopsAtFailure() && measure.isTimed() && when instanceof When.LongRun) {
      monitor.warn(
          "Without times, "
              + measure
              + " is about an endless mission, in which most systems surely fail. Give the mission"
              + " time.");
    }
    return gauges.response(measure, when);
  }

  /**
   * Why a measure of the first failure cannot be had for this system, though others can: a block's
   * joint chain is too large, or it has both repairs and laws of time. Empty for any other measure,
   * and against several demands, which {@link #response} refuses for any system.
   */
  public Optional<UpstateException> obstacle(Metric measure) {
    return measure.stopsAtFailure() ? gauges.obstacle(measure) : Optional.empty();
  }

  /**
   * What makes the responses. The first call warns of a demand that is never met.
   *
   * @throws UpstateException if a performance, a demand or a duration depends on a parameter
   */
  public Gauge gauge() {
    return gauges.fixed();
  }

  /** Warns of an estimate that is NaN, as a mean down time is where nothing ever fails. */
  public void warnIfUndefined(Metric measure, Estimate estimate) {
    if (DoubleStream.of(estimate.value(), estimate.low(), estimate.high())
        .anyMatch(Double::isNaN)) {
      monitor.warn(
          "The "
              + measure
              + " of "
              + Names.quote(system().name())
              + " is left missing where, in the long run, it has no such periods.");
    }
  }

  /** Whether the measure is a sum over the durations of a load curve. */
  public static boolean needsLoadCurve(Metric measure) {
    return measure == Measure.LOSS_DURATION || measure == Measure.UNSERVED;
  }

  /**
   * Checks a question before there is a model.
   *
   * @throws UpstateException if the measure has no bounds of that kind
   */
  public static void checkBounds(Metric measure, When when, Bounds bounds) {
    if (bounds == Bounds.INTERVAL
        && (measure.countsFailures() || measure instanceof DerivedMeasure)) {
      throw new UpstateException(
          Names.quote(measure.toString()) + " has no interval bounds. Set bounds to exact.");
    }
    if (bounds == Bounds.INTERVAL && measure.isTimed() && when instanceof When.LongRun) {
      throw new UpstateException(
          "Interval bounds of "
              + Names.quote(measure.toString())
              + " do not exist in the long run. Give times, or set bounds to exact.");
    }
  }

  Gauges gauges() {
    return gauges;
  }

  private double nominal(Metric measure, When when) {
    Parameters crisp =
        new Parameters(
            parameters().names(),
            Arrays.stream(parameters().nominal()).mapToObj(FuzzyNumber::crisp).toList());
    Estimate estimate =
        MeasureBounds.of(response(measure, when), crisp, new double[] {1}, Bounds.EXACT, monitor)
            .get(0)
            .get(0);
    warnIfUndefined(measure, estimate);
    return estimate.value();
  }
}
