package org.upstate.catalog.node;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;

/** The plain words for column names, which mean the same in every table. */
final class ColumnLabels {
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          entry("alpha", "Alpha level"),
          entry("at_least_high", "This level or more, upper bound"),
          entry("at_least_low", "This level or more, lower bound"),
          entry("below_high", "Less than this level, upper bound"),
          entry("below_low", "Less than this level, lower bound"),
          entry("best", "Best value so far"),
          entry("chosen", "Chosen design"),
          entry("class", "Asset type or failure cause"),
          entry("core_high", "Upper end of the core"),
          entry("core_low", "Lower end of the core"),
          entry("count", "Number of units"),
          entry("end_time", "Clock time of the end"),
          entry("from", "From state"),
          entry("high", "Upper bound"),
          entry("in_service", "In service since"),
          entry("initial", "Initial probability"),
          entry("k", "Members needed (k)"),
          entry("knee_level", "Share left at the knee"),
          entry("knee_time", "Time of the knee"),
          entry("low", "Lower bound"),
          entry("mttf", "Mean time to failure"),
          entry("mttr", "Mean time to repair"),
          entry("outer_high", "Proven upper bound"),
          entry("outer_low", "Proven lower bound"),
          entry("performance", "Performance or capacity"),
          entry("start_time", "Clock time of the start"),
          entry("to", "To state"),
          entry("type", "Block type"),
          entry("unit", "Unit of measure"),
          entry("value", "Nominal value"),
          entry("varied", "Sweep"),
          entry("x", "Value of the first parameter"),
          entry("x_parameter", "First parameter"),
          entry("y", "Value of the second parameter"),
          entry("y_parameter", "Second parameter"));

  private ColumnLabels() {}

  /** A name that needs no entry is its own label: {@code failure_rate} is "Failure rate". */
  static String of(String name) {
    String words = name.replace('_', ' ');
    return LABELS.getOrDefault(
        name,
        words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
  }
}
