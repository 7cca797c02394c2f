package org.upstate.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;

/**
 * Particle swarm optimization over a box, as in Singhal and Sharma (2018), section 3.1.
 *
 * <p>A run stops early once its best value has moved by no more than the relative tolerance for ten
 * iterations, and half of the particles have come within that tolerance of it. The result is a
 * value that some point attains. It is not proven to be the least.
 */
public final class ParticleSwarm {
  private static final int PATIENCE = 10;

  /**
   * The best point of all runs.
   *
   * @param history for each run, its best value after each iteration
   */
  public record Outcome(double[] point, double value, List<double[]> history) {}

  private ParticleSwarm() {}

  /**
   * Searches for the least value. Only intervals with a width count as variables.
   *
   * @param objective called from several threads, each time with a new array inside the box; NaN
   *     counts as worse than any number
   * @param box finite intervals
   * @throws IllegalArgumentException if the box is not finite
   * @throws UpstateException if the swarm does not fit in memory
   */
  public static Outcome minimize(
      ToDoubleFunction<double[]> objective,
      List<Interval> box,
      SwarmSettings settings,
      Monitor monitor) {
    if (!box.stream()
        .allMatch(side -> Double.isFinite(side.low()) && Double.isFinite(side.high()))) {
      throw new IllegalArgumentException("The box must be finite");
    }
    UniformRandomProvider seeds = RandomSource.SPLIT_MIX_64.create(settings.seed());
    List<double[]> history = new ArrayList<>();
    double[] point = {};
    double value = Double.NaN;
    for (int run = 0; run < settings.runs(); run++) {
      Swarm swarm =
          new Swarm(
              objective, box, settings, RandomSource.XO_RO_SHI_RO_128_PP.create(seeds.nextLong()));
      history.add(fly(swarm, settings, monitor.part(run, settings.runs())));
      if (run == 0 || Double.compare(swarm.bestValue(), value) < 0) {
        point = swarm.bestPoint();
        value = swarm.bestValue();
      }
    }
    return new Outcome(point, value, List.copyOf(history));
  }

  /** One run. The first iteration evaluates the random start. */
  private static double[] fly(Swarm swarm, SwarmSettings settings, Monitor monitor) {
    DoubleStream.Builder history = DoubleStream.builder();
    double mark = Double.NaN;
    int stalled = 0;
    for (int iteration = 1; iteration <= settings.maxIterations(); iteration++) {
      monitor.step(iteration - 1, settings.maxIterations());
      swarm.evaluate(monitor);
      double best = swarm.bestValue();
      history.add(best);
      // Nothing is close to an infinite best, so such a run keeps looking.
      double error = settings.tolerance() * Math.abs(best);
      if (mark - best <= error) {
        stalled++;
      } else {
        stalled = 0;
        mark = best;
      }
      boolean settled = stalled >= PATIENCE && swarm.shareAtMost(best + error) >= 0.5;
      if (settled || swarm.variables() == 0 || best == Double.NEGATIVE_INFINITY) {
        break;
      }
      swarm.move(settings.inertia(iteration));
    }
    monitor.progress(1);
    return history.build().toArray();
  }
}
