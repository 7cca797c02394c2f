package org.upstate.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.ugf.LoadCurve;

/**
 * Independent runs in batches, and the figures that follow from them. Each batch has a stream of
 * its own, 2^128 draws from the next, so threads change nothing.
 *
 * <p>A. M. Law, <i>Simulation Modeling and Analysis</i>, 5th edition, McGraw-Hill, 2015, chapter 9.
 * D. Blackman and S. Vigna, "Scrambled linear pseudorandom number generators", <i>ACM Transactions
 * on Mathematical Software</i> 47(4), 2021.
 */
public final class BatchMeans {
  public static final int BATCHES = 100;

  /** Student's quantile for 99 degrees of freedom. */
  private static final double T = 1.9842169515864;

  private static final double TAIL = 0.025;

  /** The long run begins after so many of the system's memories. */
  private static final double MEMORIES = 20;

  /**
   * What is asked for.
   *
   * @param settling NaN without the long run, and 0 to choose it from the units
   * @param budget in events
   */
  public record Request(
      double[] times, double settling, boolean lives, int runs, long seed, double budget) {}

  private final Batch.Plan plan;
  private final int runs;
  private final List<Batch> batches;
  private final double[] worst;
  private final double[] best;

  /** Makes the runs. */
  public BatchMeans(PhysicalSystem system, LoadCurve demand, Request request, Monitor monitor) {
    runs = request.runs();
    worst = Batch.weightsOf(demand, system.extreme(false));
    best = Batch.weightsOf(demand, system.extreme(true));
    double settling =
        request.settling() == 0 ? MEMORIES * Math.max(system.memory(), 1e-100) : request.settling();
    plan =
        new Batch.Plan(
            system,
            demand,
            request.times(),
            Double.isNaN(settling) ? 0 : settling,
            request.lives() && canFail(),
            request.budget() / BATCHES);
    JumpableUniformRandomProvider source =
        (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(request.seed());
    List<UniformRandomProvider> streams = source.jumps(BATCHES).toList();
    AtomicInteger started = new AtomicInteger();
    batches =
        Parallel.map(
            BATCHES,
            i -> {
              synchronized (started) {
                monitor.step(started.getAndIncrement(), BATCHES);
              }
              return new Batch(plan, runsIn(i, runs), streams.get(i), monitor);
            });
  }

  public static int runsIn(int batch, int runs) {
    return runs / BATCHES + (batch < runs % BATCHES ? 1 : 0);
  }

  public double settling() {
    return plan.settling();
  }

  private boolean canFail() {
    return worst[Outcome.MISSED.place()] > 0;
  }

  /** The mean of an outcome. The slot after the last time is the long run. */
  public Sampled mean(int slot, Outcome outcome) {
    Sampled mean = mean(batch -> batch.sum(slot, outcome));
    double least =
        batches.stream().mapToDouble(batch -> batch.least(slot, outcome)).min().orElseThrow();
    double most =
        batches.stream().mapToDouble(batch -> batch.most(slot, outcome)).max().orElseThrow();
    Interval range = range(outcome);
    boolean timed = slot < plan.times().length;
    if (most - least <= 1e-12 * Math.abs(most)) {
      boolean sure =
          range.isPoint() || (timed && plan.times()[slot] == 0 && plan.system().startsSurely());
      return sure
          ? new Sampled(most, 0, most, most, mean.batches())
          : unvaried(most, outcome, mean.batches());
    }
    boolean counted =
        outcome == Outcome.SURVIVED
            || outcome == Outcome.FAILED
            || (timed
                && plan.demand().demands().length == 1
                && (outcome == Outcome.MET || outcome == Outcome.MISSED));
    if (counted) {
      // Clopper and Pearson, Biometrika 26(4), 404-413, 1934.
      double k = above(slot, outcome);
      return new Sampled(
          mean.value(),
          Math.sqrt(k * (runs - k) / (runs - 1)) / runs,
          BetaDistribution.of(k, runs - k + 1).inverseCumulativeProbability(TAIL),
          BetaDistribution.of(k + 1, runs - k).inverseSurvivalProbability(TAIL),
          mean.batches());
    }
    return new Sampled(
        mean.value(),
        mean.standardError(),
        Math.max(range.low(), mean.low()),
        Math.min(range.high(), mean.high()),
        mean.batches());
  }

  /** How many runs had this outcome above 0. */
  public int above(int slot, Outcome outcome) {
    return batches.stream().mapToInt(batch -> batch.above(slot, outcome)).sum();
  }

  /** All runs agreed. One that differs has a chance of at most 1 - 0.025^(1 / runs). */
  private Sampled unvaried(double seen, Outcome outcome, double[] means) {
    Interval range = range(outcome);
    double chance = -Math.expm1(Math.log(TAIL) / runs);
    double room = outcome == Outcome.FREQUENCY ? 1 / plan.settling() : range.high() - seen;
    boolean atEnd = Math.min(seen - range.low(), range.high() - seen) <= 1e-12 * Math.abs(seen);
    return new Sampled(
        atEnd ? Double.NaN : seen,
        atEnd ? Double.NaN : 0,
        seen - chance * (seen - range.low()),
        seen + chance * room,
        means);
  }

  private Interval range(Outcome outcome) {
    return switch (outcome) {
      case MET, MISSED, PERFORMANCE, SHORTFALL ->
          Interval.between(worst[outcome.place()], best[outcome.place()]);
      case MEAN_MET, SURVIVED -> range(Outcome.MET);
      case MEAN_MISSED, FAILED -> range(Outcome.MISSED);
      case FREQUENCY -> new Interval(0, range(Outcome.MET).isPoint() ? 0 : Double.MAX_VALUE);
      case DRIFT -> new Interval(-Double.MAX_VALUE, Double.MAX_VALUE);
    };
  }

  private Sampled mean(ToDoubleFunction<Batch> sum) {
    double[] means =
        batches.stream().mapToDouble(batch -> sum.applyAsDouble(batch) / batch.runs()).toArray();
    double mean = batches.stream().mapToDouble(sum).sum() / runs;
    double squares =
        IntStream.range(0, BATCHES)
            .mapToDouble(i -> batches.get(i).runs() * Math.pow(means[i] - mean, 2))
            .sum();
    double error = Math.sqrt(squares / (BATCHES - 1) / runs);
    return new Sampled(mean, error, mean - T * error, mean + T * error, means);
  }

  /** A long-run share over the failure frequency. The error is that of the ratio's tangent. */
  public Sampled perFailure(Outcome share) {
    int slot = plan.times().length;
    double part = mean(batch -> batch.sum(slot, share)).value();
    double frequency = mean(batch -> batch.sum(slot, Outcome.FREQUENCY)).value();
    if (frequency == 0) {
      double least = part == 0 ? 0 : part / mean(slot, Outcome.FREQUENCY).high();
      return new Sampled(
          Double.isInfinite(least) ? least : Double.NaN,
          Double.NaN,
          least,
          Double.POSITIVE_INFINITY,
          new double[0]);
    }
    double ratio = part / frequency;
    double error =
        mean(batch -> batch.sum(slot, share) - ratio * batch.sum(slot, Outcome.FREQUENCY))
                .standardError()
            / frequency;
    return new Sampled(
        ratio, error, Math.max(0, ratio - T * error), ratio + T * error, new double[0]);
  }

  /** Whether the performance still rose or fell in the stretch that stands for the long run. */
  public boolean drifts() {
    Sampled drift = mean(batch -> batch.sum(plan.times().length, Outcome.DRIFT));
    return Math.abs(drift.value())
            > 4.5 * drift.standardError() + 1e-9 * range(Outcome.PERFORMANCE).width()
        && !range(Outcome.PERFORMANCE).isPoint();
  }

  /** The mean time to the first failure. Lives that the budget cut short give a lower bound. */
  public Sampled meanLife() {
    Sampled mean = mean(batch -> Arrays.stream(batch.lives()).sum());
    if (!canFail() || Double.isInfinite(mean.value())) {
      return endless();
    }
    return Double.isFinite(firstUnfinished())
        ? new Sampled(
            Double.NaN,
            Double.NaN,
            Math.max(0, mean.low()),
            Double.POSITIVE_INFINITY,
            new double[0])
        : new Sampled(
            mean.value(),
            mean.standardError(),
            Math.max(0, mean.low()),
            mean.high(),
            mean.batches());
  }

  /** The time by which this share of the runs has failed, between two order statistics. */
  public Sampled lifeQuantile(double share) {
    if (!canFail()) {
      return endless();
    }
    double[] lives =
        batches.stream().flatMapToDouble(batch -> Arrays.stream(batch.lives())).sorted().toArray();
    BinomialDistribution earlier = BinomialDistribution.of(runs, share);
    double low = lives[earlier.inverseCumulativeProbability(TAIL) - 1];
    double high = lives[earlier.inverseCumulativeProbability(1 - TAIL)];
    if (Double.isFinite(firstUnfinished()) && high >= firstUnfinished()) {
      return new Sampled(Double.NaN, Double.NaN, low, Double.POSITIVE_INFINITY, new double[0]);
    }
    return new Sampled(
        lives[(int) Math.ceil(share * runs) - 1], (high - low) / (2 * T), low, high, new double[0]);
  }

  private double firstUnfinished() {
    return batches.stream().mapToDouble(Batch::firstUnfinished).min().orElseThrow();
  }

  private static Sampled endless() {
    double never = Double.POSITIVE_INFINITY;
    double[] means = new double[BATCHES];
    Arrays.fill(means, never);
    return new Sampled(never, 0, never, never, means);
  }
}
