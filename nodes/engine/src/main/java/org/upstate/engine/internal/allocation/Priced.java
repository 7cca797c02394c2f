package org.upstate.engine.internal.allocation;

/** Some units, with what they use up. */
interface Priced {
  /** In the units of the cost {@link DecimalUnit}. */
  long cost();

  /** In the units of the weight {@link DecimalUnit}, or zero when weight has no limit. */
  long weight();
}
