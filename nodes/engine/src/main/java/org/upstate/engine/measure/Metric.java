package org.upstate.engine.measure;

import java.util.List;
import java.util.stream.Stream;

/** Any measure: a {@link Measure}, or one of those that came after that list was released. */
public sealed interface Metric permits Measure, DerivedMeasure {
  /** Those of both kinds. */
  static List<Metric> all() {
    return Stream.<Metric>concat(Stream.of(Measure.values()), Stream.of(DerivedMeasure.values()))
        .toList();
  }

  /** Whether it has a value at each time, besides the one for the long run. */
  boolean isTimed();

  boolean isProbability();

  /** Whether it is about the first system failure. */
  boolean stopsAtFailure();

  /** Whether it is derived from how often the system fails. */
  boolean countsFailures();
}
