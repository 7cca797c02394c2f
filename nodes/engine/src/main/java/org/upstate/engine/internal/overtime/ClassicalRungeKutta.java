package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The classical fourth-order Runge-Kutta method on the Kolmogorov equations, with a fixed step. The
 * last step before each time is shortened to land on it. {@link RungeKuttaError} measures the
 * error.
 *
 * <p>Cost: four products with the rate matrix for each step, and eight more for each direction.
 *
 * <p>Hairer, Nørsett and Wanner, <i>Solving Ordinary Differential Equations I</i>, 2nd edition,
 * Springer 1993, section II.1.
 */
public final class ClassicalRungeKutta implements TransientMethod {
  private static final long MOST_STEPS = 100_000_000;

  /** Steps times the size of the equations: about an hour. */
  private static final double MOST_WORK = 5e11;

  /** A remainder below this share of a step is rounding, and joins the step before it. */
  private static final double SLIVER = 1e-9;

  /** The stable region holds the disc about -r of this radius r, and so Gershgorin's discs. */
  private static final double STABLE_DISC = 1.39;

  private static final int WORK_BETWEEN_REPORTS = 100_000;

  private final TransitionGraph chain;
  private final Partition grouping;
  private final double[] times;
  private final double step;
  private final double longestStep;
  private final double steps;

  /** Prepares for the given times, which rise and are not negative. */
  public ClassicalRungeKutta(
      TransitionGraph chain, Partition grouping, double[] times, double step) {
    if (!(step > 0 && step < Double.POSITIVE_INFINITY)) {
      throw new UpstateException(
          "The Runge-Kutta step must be a positive number, but is " + Numbers.brief(step) + ".");
    }
    this.chain = chain;
    this.grouping = grouping;
    this.times = TimeGrid.of(times).times();
    this.step = step;
    double longest = 0;
    double count = 0;
    for (int time = 0; time < times.length; time++) {
      longest = Math.max(longest, Math.min(step, gapBefore(time)));
      count += stepsBefore(time);
    }
    longestStep = longest;
    steps = count;
  }

  /** The same problem at another step. */
  ClassicalRungeKutta withStep(double other) {
    return new ClassicalRungeKutta(chain, grouping, times, other);
  }

  double step() {
    return step;
  }

  /** The step, or less where the times lie closer together. */
  double longestStep() {
    return longestStep;
  }

  double time(int index) {
    return times[index];
  }

  /** The steps times the size of the equations. */
  double work() {
    return steps * workPerStep(1);
  }

  /** The largest total rate out of a state. */
  double fastest(TransitionRates values) {
    return RateMatrix.of(chain, values).fastest();
  }

  /** Whether the step is stable on every chain that leaves no state faster than this one does. */
  public boolean isCertainlyStable(TransitionRates values) {
    return longestStep * fastest(values) <= STABLE_DISC;
  }

  boolean isWithinLimit() {
    return steps <= mostSteps(1);
  }

  private double gapBefore(int time) {
    return times[time] - (time == 0 ? 0 : times[time - 1]);
  }

  private double stepsBefore(int time) {
    return gapBefore(time) == 0 ? 0 : Math.max(1, Math.ceil(gapBefore(time) / step - SLIVER));
  }

  private double workPerStep(int parts) {
    return (1.0 + chain.states() + chain.edges()) * parts;
  }

  private long mostSteps(int parts) {
    return (long) Math.min(MOST_STEPS, MOST_WORK / workPerStep(parts));
  }

  /** Refuses too many steps for the probabilities and {@code parts - 1} directions. */
  public void checkWork(int parts) {
    long most = mostSteps(parts);
    if (steps > most) {
      throw new UpstateException(
          "Reaching time "
              + Numbers.brief(times[times.length - 1])
              + " at a step of "
              + Numbers.brief(step)
              + " takes too many Runge-Kutta steps: the limit for this model is "
              + Numbers.count(most)
              + ". Use a larger step, or the solver 'auto'.");
    }
  }

  @Override
  public double[][] solve(
      TransitionRates values, List<TransitionRates> directions, Monitor monitor) {
    int states = chain.states();
    int parts = directions.size() + 1;
    checkWork(parts);
    Limit.checkMemory(
        8.0 * parts * (9.0 * states + (double) times.length * grouping.groups()),
        "The Runge-Kutta method");
    KolmogorovEquations kolmogorov = KolmogorovEquations.of(chain, values, directions);
    double[] vector = new double[states * parts];
    for (int part = 0; part < parts; part++) {
      kolmogorov.start(part, vector, part * states);
    }
    Equations equations =
        new Equations(
            states,
            kolmogorov.matrices().stream().map(part -> CompressedRows.of(part, 0)).toList());
    ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(step);
    long reportEvery = (long) Math.ceil(WORK_BETWEEN_REPORTS / workPerStep(parts));
    long done = 0;
    boolean diverged = false;
    double[][] sums = new double[times.length][parts * grouping.groups()];
    for (int time = 0; time < times.length; time++) {
      long count = (long) stepsBefore(time);
      for (long i = 0; i < count && !diverged; i++) {
        if (done++ % reportEvery == 0) {
          monitor.step(done, (long) steps);
          diverged = values.conserves() && !Arrays.stream(vector).allMatch(Double::isFinite);
        }
        double length = i + 1 < count ? step : gapBefore(time) - i * step;
        vector = integrator.singleStep(equations, 0, vector, length);
      }
      for (int part = 0; part < parts; part++) {
        TransientMethod.addByGroup(grouping, vector, part * states, sums[time], part);
      }
    }
    clip(sums);
    return sums;
  }

  /** Keeps probabilities from being negative, or NaN after an overflow. */
  private void clip(double[][] sums) {
    for (double[] row : sums) {
      for (int group = 0; group < grouping.groups(); group++) {
        row[group] =
            Double.isFinite(row[group]) ? Math.max(0, row[group]) : Double.POSITIVE_INFINITY;
      }
    }
  }

  /** dp/dt = p A, and for each direction ds/dt = s A + p dA. */
  private record Equations(int states, List<CompressedRows> matrices)
      implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return states * matrices.size();
    }

    @Override
    public void computeDerivatives(double time, double[] vector, double[] change) {
      Arrays.fill(change, 0);
      for (int part = 0; part < matrices.size(); part++) {
        matrices.get(0).addProduct(vector, part * states, change, part * states);
        if (part > 0) {
          matrices.get(part).addProduct(vector, 0, change, part * states);
        }
      }
    }
  }
}
