package org.upstate.catalog.schema;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.upstate.catalog.node.Rows;
import org.upstate.engine.Monitor;

/**
 * The rows from a state to itself. They change no chain, but show what kind of matrix was typed in:
 * a generator's rows sum to 0, and those of step probabilities to 1.
 */
final class SelfTransitions {
  /** Printed matrices are rounded. */
  private static final double TOLERANCE = 1e-3;

  /** A state of a component, both by index. */
  record State(int component, int state) {}

  private final Map<State, Integer> firstRows = new LinkedHashMap<>();
  private final Map<State, Double> diagonal = new HashMap<>();
  private final Map<State, Double> sums = new HashMap<>();

  void add(State state, int row, double rate) {
    firstRows.putIfAbsent(state, row);
    diagonal.merge(state, rate, Double::sum);
    sums.merge(state, rate, Double::sum);
  }

  boolean isEmpty() {
    return firstRows.isEmpty();
  }

  /** Takes note of a row that leaves the state, once all rows to itself are known. */
  void addLeaving(State state, DoubleSupplier rate) {
    sums.computeIfPresent(state, (key, sum) -> sum + rate.getAsDouble());
  }

  void warn(Rows rows, Monitor monitor) {
    int[] odd =
        firstRows.entrySet().stream()
            .filter(first -> !isGenerator(first.getKey()))
            .mapToInt(Map.Entry::getValue)
            .toArray();
    if (odd.length == 0) {
      return;
    }
    String problem =
        "A transition from a state to itself has no effect. All such rows are left out.";
    if (sums.values().stream().allMatch(sum -> Math.abs(sum - 1) <= TOLERANCE)) {
      problem =
          "With these transitions from a state to itself, each state's rows sum to 1, as"
              + " probabilities for a step of time do. They were read as rates, which keeps the"
              + " long run but no result over time. Give rates: events per unit of time.";
    } else if (diagonal.values().stream().anyMatch(rate -> rate < 0)) {
      problem =
          "In a generator matrix, the rate from a state to itself is minus the sum of those that"
              + " leave it, but here it is not. Look for a missing row, or for 'from' and 'to'"
              + " the wrong way round.";
    }
    monitor.warn(rows.place(odd) + ": " + problem);
  }

  private boolean isGenerator(State state) {
    double own = diagonal.getOrDefault(state, 0.0);
    return own == 0 || Math.abs(sums.getOrDefault(state, 0.0)) <= -TOLERANCE * own;
  }
}
