package org.upstate.engine.internal.renewal;

import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** The sizes past which a unit with laws of time or tests is left to simulation. */
enum RenewalLimit {
  STATES("states in a unit with laws of time or tests, for results over time", 40),
  PANELS("steps of the renewal equation", 1_000),
  FIXED_TIMES("jumps and kinks from fixed times", 20_000),
  TESTS("proof tests up to the last time", 20_000);

  private final String what;
  private final long most;

  RenewalLimit(String what, long most) {
    this.what = what;
    this.most = most;
  }

  void check(double count) {
    if (count > most) {
      throw refusal("Too many " + what + ": the limit is " + Numbers.count(most) + ".");
    }
  }

  /** Says why there is no exact result, and where to turn. */
  static UpstateException refusal(String reason) {
    return new UpstateException(reason + " Use the node Simulate.");
  }
}
