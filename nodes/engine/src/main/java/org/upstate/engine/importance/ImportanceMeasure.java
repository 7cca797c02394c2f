package org.upstate.engine.importance;

import java.util.Locale;

/**
 * How much one unit matters. U is the unavailability of the system, and U0 and U1 are that with the
 * unit held at its best and at its worst level.
 */
public enum ImportanceMeasure {
  /** U1 - U0. */
  BIRNBAUM,
  /** (U - U0) / U. */
  CRITICALITY,
  /**
   * The probability that some minimal cut with the unit is down, over U. Only a unit with at most
   * two levels has one.
   */
  FUSSELL_VESELY,
  /** The risk achievement worth, U1 / U. */
  RAW,
  /** The risk reduction worth, U / U0. */
  RRW;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
