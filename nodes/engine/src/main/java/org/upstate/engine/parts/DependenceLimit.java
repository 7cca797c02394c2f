package org.upstate.engine.parts;

import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** The sizes past which a block with crews or standby is refused. */
enum DependenceLimit {
  /** 17 unlike units that are up or down have 131,072. */
  STATES(
      "joint states of the units that the column 'crews' or 'running' ties together",
      250_000,
      "Give identical units as one member with a count, and the crews to smaller blocks."),
  PARTS(
      "blocks and unlike units that the column 'crews' or 'running' ties together",
      1_000,
      "Give the crews to smaller blocks."),
  SPARES("waiting members with a 'start_failure' in one block", 100, "Split the block.");

  private final String what;
  private final long most;
  private final String advice;

  DependenceLimit(String what, long most, String advice) {
    this.what = what;
    this.most = most;
    this.advice = advice;
  }

  void check(double count) {
    if (count > most) {
      throw new UpstateException(
          "Too many " + what + ": the limit is " + Numbers.count(most) + ". " + advice);
    }
  }
}
