package org.upstate.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.model.Component;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/**
 * The mean time to the first failure among independent modules: the {@link SurvivalIntegral} of the
 * product of their reliabilities. It is infinite just where each module's own mean is. Those means
 * cost a linear solve each, and tell the integral where to look.
 */
final class SeriesMttf implements Evaluator {
  /** In mean times of the fastest jump: within reach of the transient solver. */
  private static final double LATEST = 1e90;

  /** A first guess for a system that starts down. */
  private static final double SHORTEST = 1e-100;

  private final SystemModel modules;
  private final double[] copies;
  private final List<Evaluator> means;
  private final Function<When, Evaluator> reliability;
  private final Evaluator byIntervals;

  /**
   * Takes the modules of a {@link FirstFailure}.
   *
   * @param copies how many there are of each
   */
  SeriesMttf(MarkovSystem chains, double[] copies) {
    this.copies = copies;
    modules = SystemModel.of(chains, Method.AUTO);
    means = chains.components().stream().map(SeriesMttf::mean).toList();
    Gauge survival = survival(chains);
    reliability = survival.evaluators(Measure.AVAILABILITY);
    byIntervals = survival.evaluators(Measure.AVAILABILITY_INTEGRAL).apply(When.longRun());
  }

  /** The mean time to failure of one chain that never leaves its failed state. */
  static Evaluator mean(Component chain) {
    return survival(MarkovSystem.of(chain))
        .evaluators(Measure.AVAILABILITY_INTEGRAL)
        .apply(When.longRun());
  }

  private static Gauge survival(MarkovSystem chains) {
    return new Gauge(
        SystemModel.of(chains, Method.AUTO), LoadCurve.constant(1), Method.AUTO, Monitor.SILENT);
  }

  @Override
  public Evaluation at(Assignment assignment, @Nullable Evaluation near, Monitor monitor) {
    Monitor quiet = monitor.withoutProgress();
    if (!assignment.conserves()) {
      return byIntervals.at(assignment, null, quiet);
    }
    HeldWarnings held = new HeldWarnings(quiet, new ArrayList<>());
    List<Evaluation> own = means.stream().map(mean -> mean.at(assignment, null, held)).toList();
    double hazard = 0;
    int mortal = 0;
    for (int module = 0; module < copies.length; module++) {
      double mean = own.get(module).reading(0, 0).value();
      hazard += copies[module] / mean;
      mortal += Double.isFinite(mean) ? 1 : 0;
    }
    int directions = assignment.directionCount();
    if (mortal == 0) {
      held.warnings().forEach(monitor::warn);
      return new Mean(Double.POSITIVE_INFINITY, () -> new double[directions]);
    }
    double guess = Math.max(SHORTEST, 1 / hazard);
    if (isTooLongButExponential(guess, assignment, quiet)) {
      return new Mean(guess, () -> harmonicGradient(guess, own, directions));
    }
    // With one module that must fail, a change of it alone could make the mean infinite.
    return new SurvivalIntegral(reliability, guess, assignment, mortal > 1 ? this : null, quiet);
  }

  /**
   * A life can be too long to follow. It is then exponential if the chance of an early failure is
   * what the modules' means predict: J. Keilson, <i>Markov Chain Models: Rarity and
   * Exponentiality</i>, Springer, 1979, chapter 8.
   */
  private boolean isTooLongButExponential(double guess, Assignment assignment, Monitor monitor) {
    double latest =
        LATEST
            / modules.units().stream()
                .mapToDouble(unit -> unit.timeScales(assignment).fastestRate())
                .max()
                .orElseThrow();
    if (guess < latest) {
      return false;
    }
    double time = Math.min(latest, 1e-12 * guess);
    Reading early = reliability.apply(When.at(time)).at(assignment, null, monitor).reading(0, 0);
    return Math.abs(early.complement() * (guess / time) - 1) < 1e-9;
  }

  /** That of one over the sum of the modules' hazards. */
  private double[] harmonicGradient(double whole, List<Evaluation> own, int directions) {
    double[] gradient = new double[directions];
    for (int module = 0; module < copies.length; module++) {
      double share = whole / own.get(module).reading(0, 0).value();
      if (share > 0) {
        Sums.add(gradient, copies[module] * share * share, own.get(module).gradient(0, 0));
      }
    }
    return gradient;
  }

  private record Mean(double value, Supplier<double[]> slopes) implements Evaluation {
    @Override
    public Reading reading(int time, int quantity) {
      return Reading.of(value);
    }

    @Override
    public double[] gradient(int time, int quantity) {
      return slopes.get();
    }
  }

  /** That a module's mean overflows matters only if all do. */
  private record HeldWarnings(Monitor monitor, List<String> warnings) implements Monitor {
    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {
      warnings.add(message);
    }

    @Override
    public void checkCancelled() {
      monitor.checkCancelled();
    }
  }
}
