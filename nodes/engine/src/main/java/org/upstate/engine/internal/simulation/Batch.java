package org.upstate.engine.internal.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.ugf.LoadCurve;

/** Some runs on one stream of random numbers, and the sums of their outcomes. */
final class Batch {
  /**
   * What to run.
   *
   * @param times rising, or none
   * @param settling the time after which the long run begins, or 0 where it is not wanted
   * @param lives whether each run goes on to its first failure
   * @param budget the work that one batch may do
   */
  record Plan(
      PhysicalSystem system,
      LoadCurve demand,
      double[] times,
      double settling,
      boolean lives,
      double budget) {}

  /** The outcomes that depend on the performance alone come first. */
  private static final int OF_LEVEL = 4;

  private static final int MET = Outcome.MET.place();
  private static final int MISSED = Outcome.MISSED.place();
  private static final int PERFORMANCE = Outcome.PERFORMANCE.place();

  private final Plan plan;
  private final UniformRandomProvider random;
  private final Monitor monitor;
  private final int runs;
  private final double[] sums;
  private final double[] least;
  private final double[] most;

  private final int[] positive;

  private final double[] lives;
  private double firstUnfinished = Double.POSITIVE_INFINITY;

  Batch(Plan plan, int runs, UniformRandomProvider random, Monitor monitor) {
    this.plan = plan;
    this.runs = runs;
    this.random = random;
    this.monitor = monitor;
    sums = new double[(plan.times().length + 1) * Outcome.COUNT];
    least = new double[sums.length];
    most = new double[sums.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    positive = new int[sums.length];
    lives = new double[plan.lives() ? runs : 0];
    new Runner().runAll();
  }

  int runs() {
    return runs;
  }

  double sum(int slot, Outcome outcome) {
    return sums[index(slot, outcome)];
  }

  double least(int slot, Outcome outcome) {
    return least[index(slot, outcome)];
  }

  double most(int slot, Outcome outcome) {
    return most[index(slot, outcome)];
  }

  /** How many runs had this outcome above 0. */
  int above(int slot, Outcome outcome) {
    return positive[index(slot, outcome)];
  }

  /** The times to the first failure. Where the budget ran out, one is the time that was reached. */
  double[] lives() {
    return lives;
  }

  /** The shortest of the lives that the budget cut short, or infinity. */
  double firstUnfinished() {
    return firstUnfinished;
  }

  private static int index(int slot, Outcome outcome) {
    return slot * Outcome.COUNT + outcome.place();
  }

  private void add(int index, double value) {
    sums[index] += value;
    least[index] = Math.min(least[index], value);
    most[index] = Math.max(most[index], value);
    positive[index] += value > 0 ? 1 : 0;
  }

  /** The state of the runs, which is dropped when they end. */
  private final class Runner {
    private final History history = new History(plan.system(), random);
    private final Map<Double, double[]> weightsByLevel = new HashMap<>();
    private final double[] integrals = new double[OF_LEVEL];
    private double[] weights = new double[OF_LEVEL];
    private double now;
    private double life;
    private long failures;
    private long steps;

    /** The work on lives beyond the last time, and on outcomes. */
    private double lifeWork;

    private double tallyWork;

    void runAll() {
      for (int run = 0; run < runs; run++) {
        monitor.checkCancelled();
        // Past twice its share, the work is plainly too much.
        double allowed = plan.budget() * Math.min(1, 0.05 + 2.0 * (run + 1) / runs);
        if (plan.times().length > 0 || plan.lives()) {
          overTime(allowed);
        }
        if (plan.lives()) {
          lives[run] = finishLife();
        }
        if (plan.settling() > 0) {
          longRun(allowed);
        }
      }
    }

    private void overTime(double allowed) {
      restart();
      for (int slot = 0; slot < plan.times().length; slot++) {
        double time = plan.times()[slot];
        runUntil(time, allowed);
        for (int i = 0; i < OF_LEVEL; i++) {
          add(slot * Outcome.COUNT + i, weights[i]);
        }
        double total = integrals[MET] + integrals[MISSED];
        add(index(slot, Outcome.MEAN_MET), time == 0 ? weights[MET] : integrals[MET] / total);
        add(
            index(slot, Outcome.MEAN_MISSED),
            time == 0 ? weights[MISSED] : integrals[MISSED] / total);
        add(index(slot, Outcome.SURVIVED), Double.isInfinite(life) ? 1 : 0);
        add(index(slot, Outcome.FAILED), Double.isInfinite(life) ? 0 : 1);
        tallyWork += 0.5;
      }
    }

    private double finishLife() {
      double before = history.work();
      while (Double.isInfinite(life) && Double.isFinite(history.next())) {
        if (lifeWork + history.work() - before > plan.budget()) {
          firstUnfinished = Math.min(firstUnfinished, history.next());
          life = history.next();
        } else {
          step();
        }
      }
      lifeWork += history.work() - before;
      return life;
    }

    /** The stretch begins at a random time, so that it favours no phase of tests or fixed times. */
    private void longRun(double allowed) {
      restart();
      double length = plan.settling();
      double start = length * (1 + (random.nextDouble() + random.nextDouble()) / 2);
      runUntil(start, allowed);
      Arrays.fill(integrals, 0);
      failures = 0;
      runUntil(start + length / 2, allowed);
      double firstHalf = integrals[PERFORMANCE];
      runUntil(start + length, allowed);
      int slot = plan.times().length;
      double total = integrals[MET] + integrals[MISSED];
      for (int i = 0; i < OF_LEVEL; i++) {
        add(slot * Outcome.COUNT + i, integrals[i] / total);
      }
      add(index(slot, Outcome.MEAN_MET), integrals[MET] / total);
      add(index(slot, Outcome.MEAN_MISSED), integrals[MISSED] / total);
      add(index(slot, Outcome.FREQUENCY), failures / length);
      add(index(slot, Outcome.DRIFT), (integrals[PERFORMANCE] - 2 * firstHalf) * 2 / length);
    }

    private void restart() {
      history.restart();
      now = 0;
      Arrays.fill(integrals, 0);
      weights = weights();
      life = weights[MISSED] > 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    private void runUntil(double time, double allowed) {
      requireWithin(allowed);
      while (history.next() <= time * (1 + UnitClocks.INSTANT)) {
        step();
        requireWithin(allowed);
      }
      integrate(time);
    }

    private void requireWithin(double allowed) {
      if (history.work() - lifeWork + tallyWork > allowed) {
        throw new UpstateException(
            "The runs need more events than the budget allows. Ask for fewer runs, earlier times"
                + (plan.settling() > 0
                    ? ", a settling time below " + Numbers.brief(plan.settling())
                    : "")
                + ", or raise the budget.");
      }
    }

    private void step() {
      if (++steps % 1024 == 0) {
        monitor.checkCancelled();
      }
      integrate(history.next());
      history.advance();
      if (history.performance() != weights[PERFORMANCE]) {
        boolean wasUp = weights[MISSED] == 0;
        weights = weights();
        if (wasUp && weights[MISSED] > 0) {
          failures++;
          life = Math.min(life, now);
        }
      }
    }

    private void integrate(double until) {
      for (int i = 0; until > now && i < OF_LEVEL; i++) {
        integrals[i] += weights[i] * (until - now);
      }
      now = Math.max(now, until);
    }

    private double[] weights() {
      if (weightsByLevel.size() > 10_000) {
        weightsByLevel.clear();
      }
      return weightsByLevel.computeIfAbsent(
          history.performance(), level -> weightsOf(plan.demand(), level));
    }
  }

  /** The first {@link Outcome}s at a performance. */
  static double[] weightsOf(LoadCurve demand, double level) {
    double[] one = {level};
    return new double[] {
      demand.met(one)[0], demand.missed(one)[0], level, demand.shortfall(one)[0]
    };
  }
}
