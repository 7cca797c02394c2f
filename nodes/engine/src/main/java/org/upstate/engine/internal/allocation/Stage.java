package org.upstate.engine.internal.allocation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.internal.StepBudget;

/**
 * A subsystem's turn in a {@link BeamSearch}.
 *
 * @param options cheapest first
 * @param bestAtDemand for each demand, the options that none dominates at that demand alone
 */
record Stage(
    int subsystem, List<Option> options, List<List<Option>> bestAtDemand, long leastWeight) {
  static Stage of(int subsystem, List<Option> options, int demands, StepBudget work) {
    List<List<Option>> best =
        IntStream.range(0, demands)
            .mapToObj(
                j ->
                    DominanceFilter.filter(
                        options,
                        Comparator.comparingDouble(option -> option.miss()[j]),
                        (a, b) -> a.miss()[j] <= b.miss()[j],
                        work))
            .toList();
    return new Stage(
        subsystem, options, best, options.stream().mapToLong(Option::weight).min().orElseThrow());
  }

  long leastCost() {
    return options.get(0).cost();
  }

  long costRange() {
    return options.get(options.size() - 1).cost() - leastCost();
  }

  long weightRange() {
    return options.stream().mapToLong(Option::weight).max().orElseThrow() - leastWeight;
  }
}
