package org.upstate.engine.internal.proof;

import org.upstate.engine.internal.StepBudget;

/** Bounds a measure of a small chain, times a sign, from above over any part of one box. */
interface ChainBound {
  /**
   * The bound, which is infinite where nothing is proven.
   *
   * @param linked the places of the parameters that keep one value in all states, rising
   * @param regrets receives each parameter's share in the excess of the bound
   */
  double over(Box box, int[] linked, Regrets regrets, StepBudget work);

  /** The highest value of an affine form, rounded up. */
  static double highest(double[] form) {
    double spread = 0;
    for (int i = 1; i < form.length; i++) {
      spread += Math.abs(form[i]);
    }
    double highest = form[0] + spread + (Math.abs(form[0]) + spread) * 1e-14;
    return Double.isNaN(highest) ? Double.POSITIVE_INFINITY : highest;
  }
}
