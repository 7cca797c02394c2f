package org.upstate.catalog.schema;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upstate.catalog.table.TimeUnit;

/** How charts and reports speak of the names in a column {@code measure}. */
public final class MeasureLabels {
  private static final Set<String> TIMELESS =
      Set.of(
          "mttf",
          "availability_integral",
          "b10_life",
          "replacement_age",
          "cost_rate",
          "cost_saving",
          "run_to_failure_cost_rate",
          "cost",
          "weight",
          "value");
  private static final Map<String, String> IMPORTANCES =
      Map.of(
          "birnbaum", "The probability that the unit decides whether the system is up.",
          "criticality",
              "The share of the system's downtime that would go if the unit never failed.",
          "fussell_vesely", "The share of the system's downtime in which the unit has a part.",
          "raw", "How many times the unavailability grows while the unit is out.",
          "rrw", "How many times the unavailability would shrink if the unit never failed.");

  private MeasureLabels() {}

  /** {@code expected_performance} becomes "Expected performance". */
  public static String label(String measure) {
    return switch (measure) {
      case "" -> "";
      case "mttf" -> "MTTF";
      case "mean_unavailability" -> "Mean unavailability (PFDavg)";
      case "b10_life" -> "B10 life";
      case "loss_duration" -> "Duration of lost load";
      case "unserved" -> "Unserved demand";
      case "availability_integral" -> "Total uptime";
      case "birnbaum" -> "Birnbaum importance";
      case "fussell_vesely" -> "Fussell-Vesely importance";
      case "raw" -> "Risk achievement worth";
      case "rrw" -> "Risk reduction worth";
      default ->
          measure.substring(0, 1).toUpperCase(Locale.ROOT) + measure.substring(1).replace('_', ' ');
    };
  }

  /** Such as "hours" or "per hour", for a time or a frequency. */
  public static Optional<String> unit(String measure, TimeUnit time) {
    return switch (measure) {
      case "mttf",
          "b10_life",
          "replacement_age",
          "mean_up_time",
          "mean_down_time",
          "availability_integral",
          "loss_duration" ->
          Optional.of(time.toString());
      case "failure_frequency", "cost_rate", "run_to_failure_cost_rate" ->
          Optional.of("per " + time.singular());
      default -> Optional.empty();
    };
  }

  /** Whether the measure has no time, so that a missing one does not mean the long run. */
  public static boolean isTimeless(String measure) {
    return TIMELESS.contains(measure);
  }

  /** Whether it says how much a unit matters to its system. */
  public static boolean isImportance(String measure) {
    return IMPORTANCES.containsKey(measure);
  }

  /** A sentence for a measure whose name does not explain it. */
  public static Optional<String> meaning(String measure) {
    return Optional.ofNullable(IMPORTANCES.get(measure));
  }

  /** Whether its lowest values are the ones that need attention. */
  public static boolean isBetterHigh(String measure) {
    return switch (measure) {
      case "availability",
          "mean_availability",
          "availability_integral",
          "reliability",
          "mttf",
          "b10_life",
          "mean_up_time",
          "expected_performance" ->
          true;
      default -> false;
    };
  }
}
