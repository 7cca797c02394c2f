package org.upstate.engine.measure;

import java.util.Locale;

/** Measures that follow from the course of a {@link Measure} over time. */
public enum DerivedMeasure implements Metric {
  /** The mean of the unavailability from the start to a time: a safety function's PFDavg. */
  MEAN_UNAVAILABILITY,
  /** The first time at which the unreliability reaches 10%. */
  B10_LIFE;

  @Override
  public boolean isTimed() {
    return this == MEAN_UNAVAILABILITY;
  }

  @Override
  public boolean isProbability() {
    return this == MEAN_UNAVAILABILITY;
  }

  @Override
  public boolean stopsAtFailure() {
    return this == B10_LIFE;
  }

  @Override
  public boolean countsFailures() {
    return false;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
