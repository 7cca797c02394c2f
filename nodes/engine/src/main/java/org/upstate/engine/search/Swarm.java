package org.upstate.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.Parallel;
import org.upstate.engine.fuzzy.Interval;

/**
 * The particles of one run. They fly in the unit cube, which is mapped onto the box. One thread
 * draws all random numbers, so the number of threads that evaluate has no effect. An iteration
 * costs one evaluation for each particle.
 *
 * <p>J. Kennedy and R. Eberhart, "Particle swarm optimization", <i>Proceedings of the IEEE
 * International Conference on Neural Networks</i>, 1942-1948, 1995.
 */
final class Swarm {
  private final ToDoubleFunction<double[]> objective;
  private final List<Interval> box;
  private final SwarmSettings settings;
  private final UniformRandomProvider random;
  private final int[] free;
  private final double[][] position;
  private final double[][] velocity;
  private final double[][] ownBest;
  private final double[] ownValue;
  private int leader;

  Swarm(
      ToDoubleFunction<double[]> objective,
      List<Interval> box,
      SwarmSettings settings,
      UniformRandomProvider random) {
    this.objective = objective;
    this.box = box;
    this.settings = settings;
    this.random = random;
    free = IntStream.range(0, box.size()).filter(i -> !box.get(i).isPoint()).toArray();
    double size = Math.max(1, (double) settings.particlesPerVariable() * free.length);
    Limit.checkMemory(
        size * (24.0 * free.length + 80),
        "A swarm of " + Numbers.count((long) size) + " particles");
    int particles = (int) size;
    position = new double[particles][free.length];
    velocity = new double[particles][free.length];
    ownBest = new double[particles][];
    ownValue = new double[particles];
    Arrays.fill(ownValue, Double.NaN);
    for (int i = 0; i < particles; i++) {
      for (int d = 0; d < free.length; d++) {
        position[i][d] = random.nextDouble();
        velocity[i][d] = (random.nextDouble() - position[i][d]) / 2;
      }
      ownBest[i] = position[i].clone();
    }
  }

  int variables() {
    return free.length;
  }

  double bestValue() {
    return ownValue[leader];
  }

  double[] bestPoint() {
    return inBox(ownBest[leader]);
  }

  /** The share of the particles that have found this value or a better one. */
  double shareAtMost(double value) {
    return (double) Arrays.stream(ownValue).filter(own -> own <= value).count() / ownValue.length;
  }

  /** Evaluates every particle, and updates its own best point and the swarm's. */
  void evaluate(Monitor monitor) {
    Parallel.forEach(
        position.length,
        i -> {
          monitor.checkCancelled();
          double value = objective.applyAsDouble(inBox(position[i]));
          if (Double.compare(value, ownValue[i]) < 0) {
            ownValue[i] = value;
            System.arraycopy(position[i], 0, ownBest[i], 0, free.length);
          }
        });
    for (int i = 0; i < position.length; i++) {
      if (Double.compare(ownValue[i], ownValue[leader]) < 0) {
        leader = i;
      }
    }
  }

  /** Equations 4 and 5. A particle stops at a wall, so corners are reached exactly. */
  void move(double inertia) {
    double[] best = ownBest[leader];
    for (int i = 0; i < position.length; i++) {
      double[] x = position[i];
      for (int d = 0; d < free.length; d++) {
        double v =
            inertia * velocity[i][d]
                + settings.cognitive() * random.nextDouble() * (ownBest[i][d] - x[d])
                + settings.social() * random.nextDouble() * (best[d] - x[d]);
        double next = x[d] + v;
        x[d] = next > 0 ? Math.min(1, next) : 0;
        velocity[i][d] = x[d] == next ? v : 0;
      }
      // A swarm that has gathered in the wrong corner would never leave it. So a particle that
      // lands on the best point, whose value is known, tries a new value of one variable instead.
      if (Arrays.equals(x, best)) {
        x[random.nextInt(free.length)] = random.nextDouble();
      }
    }
  }

  private double[] inBox(double[] shares) {
    double[] point = new double[box.size()];
    Arrays.setAll(point, i -> box.get(i).low());
    for (int d = 0; d < free.length; d++) {
      point[free[d]] = box.get(free[d]).at(shares[d]);
    }
    return point;
  }
}
