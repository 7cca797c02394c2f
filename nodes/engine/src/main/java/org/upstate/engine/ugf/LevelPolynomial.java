package org.upstate.engine.ugf;

import org.upstate.engine.Monitor;

/**
 * The probability of each level of a system, as a polynomial in those of its units. It has no
 * negative coefficient, and does not assume that a unit's probabilities sum to one. Any thread may
 * call it.
 */
public interface LevelPolynomial {
  /** The system's levels, rising. Some may always have probability zero. */
  double[] levels();

  /**
   * The probability of each of the {@link #levels}. The monitor is only asked for a cancel.
   *
   * @param p for each unit, the probabilities of the performances that it was compiled with
   */
  double[] probabilities(double[][] p, Monitor monitor);

  /**
   * The derivative of the weighted sum of the {@link #probabilities} by each entry of p, summed
   * over the unit's copies.
   */
  double[][] gradient(double[][] p, double[] weights, Monitor monitor);

  /**
   * How fast the {@link #gradient} changes while p changes at the given rates: the product of the
   * Hessian and that direction.
   */
  double[][] gradientSlope(double[][] p, double[] weights, double[][] direction, Monitor monitor);
}
