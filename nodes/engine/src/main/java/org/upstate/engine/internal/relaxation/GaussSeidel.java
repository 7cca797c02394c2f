package org.upstate.engine.internal.relaxation;

import java.util.function.ToDoubleFunction;
import org.upstate.engine.Monitor;

/**
 * Plain sweeps. They are quickest for a chain that mixes well, and give up on any other. A sweep
 * costs O(edges).
 *
 * <p>W. J. Stewart, <i>Introduction to the Numerical Solution of Markov Chains</i>, Princeton
 * University Press, 1994.
 */
public record GaussSeidel(JumpMatrix matrix, boolean ascending, Monitor monitor)
    implements Relaxation {
  private static final int MOST_BETWEEN_CHECKS = 10;

  @Override
  public boolean improve(
      double[] v, double[] source, ToDoubleFunction<double[]> size, double tolerance) {
    // News must cross the chain before the change starts to fall.
    double patience = 40 + 2 * Math.cbrt(v.length);
    double[] change = new double[v.length];
    double before = Double.POSITIVE_INFINITY;
    double finished = 0;
    int batch = 2;
    for (int sweeps = batch; ; sweeps += batch) {
      for (int left = batch; left > 0; left--) {
        monitor.checkCancelled();
        if (left == 1) {
          System.arraycopy(v, 0, change, 0, v.length);
        }
        matrix.sweep(v, source, ascending);
      }
      for (int i = 0; i < v.length; i++) {
        change[i] -= v[i];
      }
      double now = size.applyAsDouble(change);
      if (now <= tolerance) {
        return true;
      }
      double needed =
          now < before
              ? batch * StrictMath.log(tolerance / now) / StrictMath.log(now / before)
              : Double.POSITIVE_INFINITY;
      if (sweeps > patience && sweeps + needed > 6 * patience) {
        return false;
      }
      if (needed < Double.POSITIVE_INFINITY && sweeps > 2) {
        finished = Math.max(finished, sweeps / (sweeps + needed));
        monitor.progress(finished);
      }
      int longest = Math.min(sweeps + 1, MOST_BETWEEN_CHECKS);
      batch = needed > 0 ? (int) Math.min(Math.ceil(needed), longest) : longest;
      before = now;
    }
  }
}
