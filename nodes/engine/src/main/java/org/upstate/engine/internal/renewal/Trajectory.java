package org.upstate.engine.internal.renewal;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;

/** One unit over time, for one value of each of its figures. Any thread may ask it. */
interface Trajectory {
  /** Sums of fixed times that differ by this share are taken for the same. */
  double ROUNDING = 4e-15;

  /**
   * The probability of each state, and then the frequency of each transition.
   *
   * @throws UpstateException if the accuracy is out of reach
   */
  double[] at(double time, Monitor monitor);

  /** How many times the probabilities have changed abruptly, up to a time that was asked for. */
  int jumps(double time);

  /**
   * Times that cut the probabilities into smooth pieces, in none of which a rule can overlook a
   * change. The time of a jump is a formula, and any other a number.
   */
  List<Formula> breakpoints(double until);
}
