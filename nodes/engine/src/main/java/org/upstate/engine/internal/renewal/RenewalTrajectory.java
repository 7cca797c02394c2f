package org.upstate.engine.internal.renewal;

import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;

/**
 * A semi-Markov unit over time. Resolving tiny probabilities takes many more panels, so a second
 * solution does that, and only as far as a time at which a state is that rare.
 */
final class RenewalTrajectory implements Trajectory {
  /** The relative error that results stay within. */
  static final double ACCURACY = 1e-7;

  private static final double COARSE = 1e-14;
  private static final double FINE = 1e-30;

  private final Kernel kernel;
  private final RenewalCollocation coarse;
  private final RenewalCollocation fine;

  RenewalTrajectory(Kernel kernel, double[] figures, double[] longRun) {
    this.kernel = kernel;
    coarse = new RenewalCollocation(kernel, figures, longRun, COARSE);
    fine = new RenewalCollocation(kernel, figures, longRun, FINE);
  }

  @Override
  public synchronized double[] at(double time, Monitor monitor) {
    double[] rough = coarse.at(time, monitor);
    return IntStream.range(0, kernel.states())
            .anyMatch(state -> kernel.isReachable(state) && rough[state] < COARSE / ACCURACY)
        ? fine.at(time, monitor)
        : rough;
  }

  @Override
  public synchronized int jumps(double time) {
    return coarse.jumps(time).size();
  }

  @Override
  public synchronized List<Formula> breakpoints(double until) {
    return coarse.breakpoints(until);
  }
}
