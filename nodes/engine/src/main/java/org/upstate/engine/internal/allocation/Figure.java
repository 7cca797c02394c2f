package org.upstate.engine.internal.allocation;

import org.upstate.engine.formula.Formula;

/** A formula of the catalogue or the load curve, and what it stands for. */
public record Figure(Formula formula, Role role) {
  /** What a figure stands for. */
  public enum Role {
    AVAILABILITY(-1),
    /** Mean down time over mean up time. */
    DOWN_RATIO(1),
    PERFORMANCE(-1),
    DEMAND(1),
    /** A cost or a weight. */
    AMOUNT(1);

    private final int harm;

    Role(int harm) {
      this.harm = harm;
    }
  }

  /** 1 where more is worse for every design, and -1 where less is. */
  public int harm() {
    return role.harm;
  }

  /** Whether a design's availability changes with it in jumps. */
  boolean jumps() {
    return role == Role.PERFORMANCE || role == Role.DEMAND;
  }

  /** The availability of a unit, from the value of its availability or down ratio. */
  public double up(double value) {
    return role == Role.DOWN_RATIO ? 1 / (1 + value) : Math.max(0, Math.min(1, value));
  }

  /** The unavailability of a unit, likewise. */
  public double down(double value) {
    return role == Role.DOWN_RATIO ? value / (1 + value) : DecimalUnit.complement(up(value));
  }
}
