package org.upstate.engine.bounds;

import java.util.Locale;

/**
 * How outer bounds were proven. In the first three cases, each lies within 1e-4 of the attained
 * bound, relatively.
 */
public enum Proof {
  /** The form of the model shows at which corner each extreme lies. */
  MONOTONE,
  /** One enclosure of the whole cut was close enough. */
  ENCLOSURE,
  /** The cut was split until the bounds met. */
  BRANCH_AND_BOUND,
  /**
   * They take each uncertain performance and demand at the end of its own range. They hold, but are
   * wider than the attained bounds.
   */
  LEVEL_RANGES,

  /** The work ran out first. Outer bounds that exist still hold. */
  BUDGET_SPENT,
  /** There is no method for this measure of this system. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
