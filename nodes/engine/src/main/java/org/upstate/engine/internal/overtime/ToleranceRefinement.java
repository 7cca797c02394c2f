package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * Gets relative accuracy from a method that takes an absolute tolerance: it solves, and solves
 * again with a smaller tolerance while any group that can be reached is too small for it. Each
 * round costs a whole solve.
 */
public final class ToleranceRefinement {
  /** The smallest tolerance, which serves probabilities down to 1e-280. */
  static final double FINEST = 1e-291;

  private static final double FIRST = 1e-18;

  /** The next tolerance where a group came out as 0. */
  private static final double SECOND = 1e-60;

  private static final double SHARE = 4e-11;
  private static final int MANY_GROUPS = 1000;

  private ToleranceRefinement() {}

  /** A method, and the probabilities that it gave. */
  public record Solved(TransientMethod method, double[][] probabilities) {
    static Solved by(TransientMethod method, TransitionRates values, Monitor monitor) {
      return new Solved(method, method.solve(values, List.of(), monitor));
    }
  }

  static Solved solve(
      Function<double[], TransientMethod> atTolerance,
      KolmogorovEquations equations,
      Partition grouping,
      TimeGrid grid,
      Monitor monitor) {
    double[] tolerance = new double[grid.count()];
    // Where probability is gained, an error grows too. Among many groups, some are always tiny.
    boolean finest = equations.matrix(0).gains() || grouping.groups() > MANY_GROUPS;
    Arrays.fill(tolerance, finest ? FINEST : FIRST);
    BitSet reachable = null;
    while (true) {
      Solved solved = Solved.by(atTolerance.apply(tolerance), equations.numbers().get(0), monitor);
      boolean enough = true;
      for (int time = 0; time < tolerance.length; time++) {
        double[] sums = solved.probabilities()[time];
        if (grid.times()[time] == 0 || suffices(tolerance[time], Arrays.stream(sums))) {
          continue;
        }
        reachable = reachable == null ? reachableGroups(equations, grouping) : reachable;
        double[] possible = reachable.stream().mapToDouble(group -> sums[group]).toArray();
        if (!suffices(tolerance[time], Arrays.stream(possible))) {
          tolerance[time] = tighter(tolerance[time], Arrays.stream(possible).min().orElseThrow());
          enough = false;
        }
      }
      if (enough) {
        return solved;
      }
    }
  }

  private static boolean suffices(double tolerance, DoubleStream probabilities) {
    return tolerance <= FINEST || probabilities.allMatch(p -> tolerance <= SHARE * p);
  }

  private static double tighter(double tolerance, double smallest) {
    if (smallest > 0) {
      return Math.max(FINEST, SHARE * smallest / 10);
    }
    return tolerance > SECOND ? SECOND : FINEST;
  }

  private static BitSet reachableGroups(KolmogorovEquations equations, Partition grouping) {
    BitSet groups = new BitSet();
    equations.reachable().stream().forEach(state -> groups.set(grouping.groupOfState()[state]));
    return groups;
  }
}
