package org.upstate.engine.measure;

import java.util.Locale;

/** What can be measured on a model. */
public enum Measure implements Metric {
  AVAILABILITY,
  UNAVAILABILITY,
  EXPECTED_PERFORMANCE,
  EXPECTED_SHORTFALL,
  LOSS_DURATION,
  UNSERVED,
  RELIABILITY,
  UNRELIABILITY,
  MEAN_AVAILABILITY,
  MTTF,
  FAILURE_FREQUENCY,
  MEAN_UP_TIME,
  MEAN_DOWN_TIME,
  AVAILABILITY_INTEGRAL;

  @Override
  public boolean isTimed() {
    return switch (this) {
      case MTTF, MEAN_UP_TIME, MEAN_DOWN_TIME, AVAILABILITY_INTEGRAL -> false;
      default -> true;
    };
  }

  @Override
  public boolean isProbability() {
    return switch (this) {
      case AVAILABILITY, UNAVAILABILITY, RELIABILITY, UNRELIABILITY, MEAN_AVAILABILITY -> true;
      default -> false;
    };
  }

  @Override
  public boolean stopsAtFailure() {
    return this == RELIABILITY || this == UNRELIABILITY || this == MTTF;
  }

  @Override
  public boolean countsFailures() {
    return this == FAILURE_FREQUENCY || this == MEAN_UP_TIME || this == MEAN_DOWN_TIME;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
