package org.upstate.catalog.table;

/** What a figure measures, which decides the units that it may state. */
public enum Quantity {
  /** A pure number, such as a probability or a shape. It may be a percentage. */
  PLAIN,
  /** A capacity, a cost or a count, in the user's own unit, which is never converted. */
  AMOUNT,
  /** A length of time. */
  TIME,
  /** Events per unit of time. */
  RATE,
  /** Any of these, as a parameter may be. */
  ANY;

  public boolean involvesTime() {
    return this == TIME || this == RATE;
  }
}
