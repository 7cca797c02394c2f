package org.upstate.engine.api;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.internal.simulation.BatchMeans;
import org.upstate.engine.internal.simulation.Outcome;
import org.upstate.engine.internal.simulation.PhysicalSystem;
import org.upstate.engine.internal.simulation.Sampled;
import org.upstate.engine.measure.DerivedMeasure;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/**
 * Measures a system by discrete-event simulation, at its nominal parameters. It serves any system,
 * also one for which {@link Analysis} has no exact method.
 *
 * <pre>{@code
 * new Simulation(10_000, 1).run(builder.system(monitor), builder.build().parameters(),
 *     LoadCurve.constant(1), List.of(Measure.RELIABILITY), When.at(100), monitor);
 * }</pre>
 *
 * @param seed one seed gives one result, whatever the threads
 * @param settling how long a run lasts before it counts for the long run, or 0 to choose that from
 *     the units
 * @param budget the most events of all runs together
 */
public record Simulation(int runs, long seed, double settling, double budget) {
  public static final int FEWEST_RUNS = BatchMeans.BATCHES;
  public static final int MOST_RUNS = 10_000_000;
  public static final int MOST_TIMES = 2_000;
  public static final double USUAL_BUDGET = 1e8;

  /** With fewer failed runs, the normal law does not describe the error. */
  private static final int FEW = 20;

  /**
   * A measure at one time.
   *
   * @param time NaN in the long run, and for a measure that has no time
   * @param estimate with its 95% confidence interval. The value is NaN where there is only a bound
   * @param batches the value in each batch of runs, if it is a mean over the runs
   */
  public record Result(
      Metric measure, double time, Estimate estimate, double standardError, double[] batches) {}

  /**
   * Checks the arguments.
   *
   * @throws UpstateException if one is out of range
   */
  public Simulation {
    if (runs < FEWEST_RUNS || runs > MOST_RUNS) {
      throw new UpstateException(
          "The runs must be from " + FEWEST_RUNS + " to " + Numbers.count(MOST_RUNS) + ".");
    }
    if (!(settling >= 0 && budget > 0 && Double.isFinite(settling + budget))) {
      throw new UpstateException(
          "The settling time and the budget must be finite and not negative.");
    }
  }

  public Simulation(int runs, long seed) {
    this(runs, seed, 0, USUAL_BUDGET);
  }

  /** How many of the runs a batch has. */
  public int runsIn(int batch) {
    return BatchMeans.runsIn(batch, runs);
  }

  /**
   * Checks a question before there is a model.
   *
   * @throws UpstateException if runs of finite length cannot show the measure
   */
  public static void check(Metric measure, When when) {
    int times = when.times().length;
    if (times > MOST_TIMES) {
      throw new UpstateException(
          "A simulation has a limit of "
              + Numbers.count(MOST_TIMES)
              + " times. Use a larger step.");
    }
    String name = Names.quote(measure.toString());
    if (measure == Measure.AVAILABILITY_INTEGRAL) {
      throw new UpstateException(name + " cannot be simulated.");
    }
    if (times == 0 && measure.stopsAtFailure() && measure.isTimed()) {
      throw new UpstateException(name + " needs the time of the mission. Give times.");
    }
    if (times > 0 && measure == Measure.FAILURE_FREQUENCY) {
      throw new UpstateException(
          name + " is simulated in the long run only. Leave the times empty.");
    }
  }

  private static void check(Metric measure, When when, LoadCurve demand) {
    check(measure, when);
    if ((measure.stopsAtFailure() || measure.countsFailures()) && demand.demands().length > 1) {
      throw new UpstateException(
          Names.quote(measure.toString())
              + " needs one constant demand, but the load curve has several.");
    }
  }

  /**
   * The measures, each by time.
   *
   * @throws UpstateException as {@link #check} does, if a measure of failures meets several
   *     demands, or if the system or its events pass their limits
   * @throws CancellationException if the monitor cancels
   */
  public List<Result> run(
      MarkovSystem system,
      Parameters parameters,
      LoadCurve demand,
      List<Metric> measures,
      When when,
      Monitor monitor) {
    measures.forEach(measure -> check(measure, when, demand));
    double[] times = measures.stream().anyMatch(Metric::isTimed) ? when.times() : new double[0];
    boolean longRun =
        measures.stream()
            .anyMatch(each -> each.countsFailures() || (each.isTimed() && times.length == 0));
    boolean lives = measures.stream().anyMatch(each -> each.stopsAtFailure() && !each.isTimed());
    BatchMeans sample =
        new BatchMeans(
            new PhysicalSystem(system, parameters.nominal()),
            demand,
            new BatchMeans.Request(
                times, longRun ? settling : Double.NaN, lives, runs, seed, budget),
            monitor);
    String name = Names.quote(system.name());
    if (longRun && sample.drifts()) {
      monitor.warn(
          name
              + " had not settled by the time "
              + Numbers.brief(sample.settling())
              + ", so its long-run figures are off. Raise the settling time.");
    }
    List<Result> results = new ArrayList<>();
    for (Metric measure : measures) {
      boolean timed = measure.isTimed() && times.length > 0;
      for (int slot = timed ? 0 : times.length;
          slot < (timed ? times.length : times.length + 1);
          slot++) {
        Sampled figure = figure(sample, measure, slot, demand.duration());
        warn(sample, measure, slot, figure, "The " + measure + " of " + name, monitor);
        Estimate estimate = new Estimate(figure.value(), figure.low(), figure.high());
        results.add(
            new Result(
                measure,
                timed ? times[slot] : Double.NaN,
                estimate,
                figure.standardError(),
                figure.batches()));
      }
    }
    return results;
  }

  private static Sampled figure(BatchMeans sample, Metric metric, int slot, double duration) {
    if (!(metric instanceof Measure measure)) {
      return metric == DerivedMeasure.B10_LIFE
          ? sample.lifeQuantile(0.1)
          : sample.mean(slot, Outcome.MEAN_MISSED);
    }
    return switch (measure) {
      case AVAILABILITY -> sample.mean(slot, Outcome.MET);
      case UNAVAILABILITY -> sample.mean(slot, Outcome.MISSED);
      case EXPECTED_PERFORMANCE -> sample.mean(slot, Outcome.PERFORMANCE);
      case EXPECTED_SHORTFALL -> sample.mean(slot, Outcome.SHORTFALL);
      case LOSS_DURATION -> sample.mean(slot, Outcome.MISSED).times(duration);
      case UNSERVED -> sample.mean(slot, Outcome.SHORTFALL).times(duration);
      case RELIABILITY -> sample.mean(slot, Outcome.SURVIVED);
      case UNRELIABILITY -> sample.mean(slot, Outcome.FAILED);
      case MEAN_AVAILABILITY -> sample.mean(slot, Outcome.MEAN_MET);
      case MTTF -> sample.meanLife();
      case FAILURE_FREQUENCY -> sample.mean(slot, Outcome.FREQUENCY);
      case MEAN_UP_TIME -> sample.perFailure(Outcome.MET);
      case MEAN_DOWN_TIME -> sample.perFailure(Outcome.MISSED);
      case AVAILABILITY_INTEGRAL -> throw new IllegalArgumentException("It cannot be simulated");
    };
  }

  private static void warn(
      BatchMeans sample,
      Metric measure,
      int slot,
      Sampled figure,
      String subject,
      Monitor monitor) {
    if (Double.isNaN(figure.value())) {
      monitor.warn(
          subject
              + (measure.stopsAtFailure() && !measure.isTimed()
                  ? " has only a lower bound, for the budget ran out before all runs had failed."
                  : " has only bounds where all runs were alike, as when none saw a failure. More"
                      + " runs narrow them."));
    } else if (!measure.stopsAtFailure() && figure.standardError() > 0) {
      int failed =
          sample.above(slot, measure.countsFailures() ? Outcome.FREQUENCY : Outcome.MEAN_MISSED);
      if (failed > 0 && failed < FEW) {
        monitor.warn(
            subject
                + " rests on few failures in places, so its error is itself uncertain. Ask for more"
                + " runs.");
      }
    }
  }
}
