package org.upstate.engine.model;

import java.util.Locale;

/** A family of laws for the time to a failure or a repair. {@link RandomTime} is one member. */
public enum Law {
  /** R(t) = exp(-t / scale). */
  EXPONENTIAL,
  /** R(t) = exp(-(t / scale)^shape). */
  WEIBULL,
  /** The scale is the median, and the shape the standard deviation of the logarithm. */
  LOGNORMAL,
  /** The time is exactly the scale. */
  FIXED;

  public boolean hasShape() {
    return this == WEIBULL || this == LOGNORMAL;
  }

  /** The word in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
