package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/** The versions of one subsystem, ready for arithmetic. Capacities go by scenario. */
public record Subsystem(List<Supply> scenarios, long[] costs, long[] weights) {
  public int size() {
    return costs.length;
  }

  /** The figures of the first scenario, which serve to tell which versions are alike. */
  Supply typical() {
    return scenarios.get(0);
  }

  UnitCounts only(int version, int units) {
    return UnitCounts.none(size()).plus(version, units);
  }

  long cost(UnitCounts counts) {
    return sum(costs, counts);
  }

  long weight(UnitCounts counts) {
    return sum(weights, counts);
  }

  /** The lightest version, and of several the cheapest. */
  int lightest() {
    return IntStream.range(0, size())
        .boxed()
        .min(Comparator.<Integer>comparingLong(v -> weights[v]).thenComparingLong(v -> costs[v]))
        .orElseThrow();
  }

  CapacityDistribution[] empty() {
    CapacityDistribution[] none = new CapacityDistribution[scenarios.size()];
    Arrays.fill(none, CapacityDistribution.NONE);
    return none;
  }

  CapacityDistribution[] plus(CapacityDistribution[] capacities, int version) {
    CapacityDistribution[] more = new CapacityDistribution[capacities.length];
    Arrays.setAll(more, k -> scenarios.get(k).plus(capacities[k], version));
    return more;
  }

  /** Whether the first units are at least as good as the second in every scenario. */
  boolean dominates(CapacityDistribution[] first, CapacityDistribution[] second) {
    for (int k = 0; k < first.length; k++) {
      if (!first[k].dominates(second[k], scenarios.get(k).demands().ceiling())) {
        return false;
      }
    }
    return true;
  }

  Option option(UnitCounts counts, Monitor monitor) {
    CapacityDistribution[] capacities = new CapacityDistribution[scenarios.size()];
    Arrays.setAll(capacities, k -> scenarios.get(k).capacity(counts, monitor));
    return option(counts, capacities);
  }

  Option option(UnitCounts counts, CapacityDistribution[] capacities) {
    double[] miss = capacities[0].missing(typical().demands().levels());
    for (int k = 1; k < capacities.length; k++) {
      double[] more = capacities[k].missing(scenarios.get(k).demands().levels());
      miss = Arrays.copyOf(miss, miss.length + more.length);
      System.arraycopy(more, 0, miss, miss.length - more.length, more.length);
    }
    return new Option(counts, cost(counts), weight(counts), miss);
  }

  private static long sum(long[] amounts, UnitCounts counts) {
    long sum = 0;
    for (int version = 0; version < amounts.length; version++) {
      sum += amounts[version] * counts.of(version);
    }
    return sum;
  }
}
