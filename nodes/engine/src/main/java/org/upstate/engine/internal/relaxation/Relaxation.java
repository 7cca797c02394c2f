package org.upstate.engine.internal.relaxation;

import java.util.function.ToDoubleFunction;

/** Approaches a solution of v = s + A v. Its word is never taken: callers check the residual. */
public interface Relaxation {
  /**
   * Improves v until its residual seems small enough.
   *
   * @param size measures a residual
   * @return false if that would take too long
   */
  boolean improve(double[] v, double[] source, ToDoubleFunction<double[]> size, double tolerance);
}
