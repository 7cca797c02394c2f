package org.upstate.engine.internal;

import org.upstate.engine.Monitor;

/**
 * A budget of arithmetic steps. Unlike a time limit, it ends at the same point on every machine.
 */
public final class StepBudget {
  private static final long STEPS_PER_REPORT = 1 << 17;

  private final long most;
  private final Monitor monitor;
  private long spent;
  private long reported;

  public StepBudget(long most, Monitor monitor) {
    this.most = most;
    this.monitor = monitor;
  }

  /** Counts the steps, and tells whether more may follow. */
  public boolean spend(long steps) {
    spent += steps;
    if (spent - reported >= STEPS_PER_REPORT) {
      reported = spent;
      monitor.step(Math.min(spent, most), most);
    }
    return !exhausted();
  }

  public long spent() {
    return spent;
  }

  public boolean exhausted() {
    return spent > most;
  }
}
