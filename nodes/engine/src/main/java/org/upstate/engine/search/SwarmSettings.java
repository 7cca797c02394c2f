package org.upstate.engine.search;

import java.util.stream.DoubleStream;

/**
 * The settings of a {@link ParticleSwarm}.
 *
 * @param cognitive c1, the pull towards a particle's own best point
 * @param social c2, the pull towards the swarm's best point
 * @param tolerance the relative error at which a run may stop early
 * @param runs independent runs, of which the best counts
 */
public record SwarmSettings(
    int particlesPerVariable,
    double cognitive,
    double social,
    double inertiaStart,
    double inertiaEnd,
    int maxIterations,
    double tolerance,
    int runs,
    long seed) {

  /** The settings of Singhal and Sharma (2018), section 5.1. */
  public static final SwarmSettings PAPER = new SwarmSettings(25, 2, 2, 0.9, 0.4, 100, 1e-6, 20, 1);

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException if a count is below 1, or a coefficient is negative or not
   *     finite
   */
  public SwarmSettings {
    if (particlesPerVariable < 1 || maxIterations < 1 || runs < 1) {
      throw new IllegalArgumentException("A swarm needs a particle, an iteration and a run");
    }
    if (!DoubleStream.of(cognitive, social, inertiaStart, inertiaEnd, tolerance)
        .allMatch(value -> value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("A swarm's coefficients must be finite and not negative");
    }
  }

  public SwarmSettings withParticlesPerVariable(int count) {
    return new SwarmSettings(
        count, cognitive, social, inertiaStart, inertiaEnd, maxIterations, tolerance, runs, seed);
  }

  public SwarmSettings withRuns(int count) {
    return new SwarmSettings(
        particlesPerVariable,
        cognitive,
        social,
        inertiaStart,
        inertiaEnd,
        maxIterations,
        tolerance,
        count,
        seed);
  }

  public SwarmSettings withSeed(long other) {
    return new SwarmSettings(
        particlesPerVariable,
        cognitive,
        social,
        inertiaStart,
        inertiaEnd,
        maxIterations,
        tolerance,
        runs,
        other);
  }

  /** The inertia weight, which falls linearly over the iterations. */
  double inertia(int iteration) {
    return inertiaStart - (inertiaStart - inertiaEnd) * iteration / maxIterations;
  }
}
