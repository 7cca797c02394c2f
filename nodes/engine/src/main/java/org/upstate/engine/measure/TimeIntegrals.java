package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.ChainValues;
import org.upstate.engine.model.Assignment;
import org.upstate.engine.unit.Behaviour;
import org.upstate.engine.unit.When;

/**
 * Means and integrals over time of a probability, by quadrature. This serves a structure without
 * its joint chain, and the interval equations.
 *
 * @param integrand makes the probability's evaluator for any times, or for the long run
 */
record TimeIntegrals(List<Behaviour> units, Function<When, Evaluator> integrand) {
  private static final int PROBES = 6;

  /** The last probe, in mean times of the fastest jump: within reach of the transient solver. */
  private static final double LATEST = 1e90;

  /** Where probability is gained as well as lost, a slower decay than this may be rounding. */
  private static final double LATEST_WITH_GAINS = 1e12;

  /** The mean over [0, t] for each of the times, which are not empty. */
  Evaluator means(double[] times) {
    Evaluator atStart = integrand.apply(When.at(0));
    return (assignment, near, monitor) -> {
      GaussLegendreQuadrature quadrature = integrate(times, assignment, monitor);
      return new Means(times, quadrature, atStart.at(assignment, null, monitor.withoutProgress()));
    };
  }

  /** The integral over all time, which is infinite unless the probability dies out. */
  Evaluator total() {
    Evaluator longRun = integrand.apply(When.longRun());
    return (assignment, near, monitor) -> {
      boolean lasts =
          assignment.conserves()
              && longRun.at(assignment, null, monitor.withoutProgress()).reading(0, 0).value() > 0;
      double horizon = lasts ? Double.POSITIVE_INFINITY : horizon(assignment, monitor);
      GaussLegendreQuadrature quadrature =
          Double.isInfinite(horizon)
              ? null
              : integrate(new double[] {horizon}, assignment, monitor);
      return new Total(quadrature, assignment.directionCount());
    };
  }

  private GaussLegendreQuadrature integrate(double[] ends, Assignment assignment, Monitor monitor) {
    if (units.stream().anyMatch(unit -> unit.asMarkov().isEmpty())) {
      // Breakpoints may come from a solve. This one can be cancelled, and names a unit that
      // refuses.
      solve(new double[] {ends[ends.length - 1]}, assignment, monitor);
    }
    return new GaussLegendreQuadrature(
        ends,
        shortest(assignment),
        new Breakpoints(units, assignment, ends[ends.length - 1]),
        assignment.directionCount(),
        times -> solve(times, assignment, monitor));
  }

  private double shortest(Assignment assignment) {
    return 1 / units.stream().mapToDouble(unit -> unit.timeScales(assignment).fastestRate()).sum();
  }

  private Evaluation solve(double[] times, Assignment assignment, Monitor monitor) {
    return integrand.apply(When.at(times)).at(assignment, null, monitor.withoutProgress());
  }

  /**
   * A time by which the probability has underflowed, and after the slowest path through all states.
   * Infinite when the interval equations keep it up or let it grow.
   */
  private double horizon(Assignment assignment, Monitor monitor) {
    double start =
        units.stream()
            .mapToDouble(unit -> unit.timeScales(assignment).longestTime())
            .max()
            .orElse(1);
    boolean gains =
        units.stream()
            .flatMap(unit -> unit.asMarkov().stream())
            .map(assignment::values)
            .anyMatch(TimeIntegrals::gains);
    double latest = Math.min(1e250, (gains ? LATEST_WITH_GAINS : LATEST) * shortest(assignment));
    for (double time = start; time < latest; time *= 1 << (2 * PROBES)) {
      double[] times = DoubleStream.iterate(time, earlier -> 4 * earlier).limit(PROBES).toArray();
      Evaluation probes = solve(times, assignment, monitor);
      for (int probe = 0; probe < PROBES; probe++) {
        double value = probes.reading(probe, 0).value();
        if (value < 1e-280) {
          return times[probe];
        }
        if (!Double.isFinite(value)) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    if (assignment.conserves()) {
      throw new UpstateException(
          "The availability dies out too slowly for its integral to be computed.");
    }
    return Double.POSITIVE_INFINITY;
  }

  private static boolean gains(ChainValues values) {
    return IntStream.range(0, values.inflow().length)
        .anyMatch(rate -> values.inflow()[rate] > values.outflow()[rate]);
  }

  private record Means(double[] times, GaussLegendreQuadrature quadrature, Evaluation atStart)
      implements Evaluation {
    @Override
    public Reading reading(int time, int quantity) {
      if (times[time] == 0) {
        return atStart.reading(0, 0);
      }
      Reading sums = quadrature.integral(time);
      // The two add up to the time, and dividing by their sum cancels the rounding of the weights.
      double length = sums.hasComplement() ? sums.value() + sums.complement() : times[time];
      return new Reading(sums.value() / length, sums.complement() / length);
    }

    @Override
    public double[] gradient(int time, int quantity) {
      return times[time] == 0
          ? atStart.gradient(0, 0)
          : Arrays.stream(quadrature.gradient(time)).map(slope -> slope / times[time]).toArray();
    }
  }

  /** Without a quadrature, the integral is infinite. */
  private record Total(@Nullable GaussLegendreQuadrature quadrature, int directions)
      implements Evaluation {
    @Override
    public Reading reading(int time, int quantity) {
      return Reading.of(
          quadrature == null ? Double.POSITIVE_INFINITY : quadrature.integral(0).value());
    }

    @Override
    public double[] gradient(int time, int quantity) {
      return quadrature == null ? new double[directions] : quadrature.gradient(0);
    }
  }
}
