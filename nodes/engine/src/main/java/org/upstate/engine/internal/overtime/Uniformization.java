package org.upstate.engine.internal.overtime;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * Jensen's uniformization, p(t) = sum of Poisson(k; q t) p(0) P^k, on only those states that carry
 * enough probability. Nothing is subtracted, and whatever is dropped is counted against the
 * tolerance. Costs O(edges x rate x horizon) at most.
 *
 * <p>A. Jensen, "Markoff chains as an aid in the study of Markoff processes", <i>Skandinavisk
 * Aktuarietidskrift</i> 36, 87-91, 1953.
 *
 * @param tolerance for each time, the total absolute error that is allowed
 */
record Uniformization(TransitionGraph chain, Partition grouping, TimeGrid grid, double[] tolerance)
    implements TransientMethod {
  private static final double TAIL_SHARE = 1e-3;

  /** In multiply-adds, if nothing can be dropped; infinite if rounding would pass the accuracy. */
  static double cost(TransitionGraph chain, Partition grouping, TimeGrid grid, double fastest) {
    double mean = fastest * grid.horizon();
    double window = 40 * Math.sqrt(mean) + 100;
    double jumps = mean + window / 2;
    return mean > PoissonMixture.MOST_JUMPS
        ? Double.POSITIVE_INFINITY
        : (jumps + 500) * (2.0 * chain.states() + chain.edges() + 200)
            + window * grid.count() * (grouping.groups() / 2.0 + 10);
  }

  @Override
  public double[][] solve(
      TransitionRates values, List<TransitionRates> directions, Monitor monitor) {
    KolmogorovEquations equations = KolmogorovEquations.of(chain, values, directions);
    double q = UniformizedMatrix.rate(equations.matrix(0).fastest(), grid.horizon());
    double[] terms = new double[equations.parts() * grouping.groups()];
    PoissonMixture mixture =
        new PoissonMixture(grid.times(), q, time -> TAIL_SHARE * tolerance[time], terms.length);
    double[] allowance = allowancePerJump(mixture, equations.matrix(0).gains());
    ActiveStates active = new ActiveStates(equations, grouping, equations.scales(grid.horizon()));
    UniformizedMatrix matrix = new UniformizedMatrix(equations, q, active.members(), true);
    double[][] vector = equations.start();
    double[][] spare = new double[vector.length][chain.states()];
    double credit = 0;
    for (int jump = 0; ; jump++) {
      double[][] present = vector;
      mixture.add(jump, () -> active.sumByGroup(present, terms));
      if (mixture.isFinished()) {
        return mixture.sums();
      }
      monitor.step(jump, mixture.last(grid.count() - 1));
      matrix.jump(present, spare);
      vector = spare;
      spare = present;
      credit += allowance[mixture.unfinished()];
      double leak = active.leak(vector);
      if (leak > credit) {
        active.grow(vector, allowance[mixture.unfinished()], monitor);
        matrix = new UniformizedMatrix(equations, q, active.members(), true);
        leak = active.leak(vector);
      }
      credit = Math.max(0, credit - leak);
      active.dropLeak(vector);
    }
  }

  /** What each jump may drop while a time is unfinished: nothing, if it could have grown. */
  private double[] allowancePerJump(PoissonMixture mixture, boolean gains) {
    double[] allowance = new double[grid.count()];
    double least = gains ? 0 : Double.POSITIVE_INFINITY;
    for (int time = grid.count() - 1; time >= 0; time--) {
      least = Math.min(least, (1 - 4 * TAIL_SHARE) * tolerance[time] / mixture.last(time));
      allowance[time] = least;
    }
    return allowance;
  }
}
