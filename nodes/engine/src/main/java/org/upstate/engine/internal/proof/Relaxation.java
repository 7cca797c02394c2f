package org.upstate.engine.internal.proof;

import org.upstate.engine.internal.StepBudget;

/** Bounds one number from above over any part of a box. For one thread. */
interface Relaxation {
  /**
   * What is known of a box.
   *
   * @param bound infinite where nothing is proven
   * @param priorities for each free parameter, what splitting its side may gain
   * @param candidate a point of the box that may come close to the bound
   */
  record Estimate(double bound, double[] priorities, double[] candidate) {}

  /**
   * Bounds the box.
   *
   * @param enough a bound that there is no need to improve on
   */
  Estimate over(Box box, double enough, StepBudget work);
}
