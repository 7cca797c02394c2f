package org.upstate.engine.internal.allocation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/** The versions of one subsystem, ready for arithmetic. */
public record Subsystem(
    DemandLevels demands,
    double[] performance,
    double[] up,
    double[] down,
    long[] costs,
    long[] weights) {

  public int size() {
    return performance.length;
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

  CapacityDistribution plus(CapacityDistribution capacity, int version) {

    return capacity.plus(performance[version], up[version], down[version], demands.ceiling());
  }

  public CapacityDistribution capacity(UnitCounts counts, Monitor monitor) {
    CapacityDistribution capacity = CapacityDistribution.NONE;
    for (int version = 0; version < size(); version++) {
      for (int unit = 0; unit < counts.of(version); unit++) {
        monitor.checkCancelled();
        capacity = plus(capacity, version);
      }
    }
    return capacity;
  }

  Option option(UnitCounts counts, Monitor monitor) {
    return option(counts, capacity(counts, monitor));
  }

  Option option(UnitCounts counts, CapacityDistribution capacity) {
    return new Option(counts, cost(counts), weight(counts), capacity.missing(demands.levels()));
  }

  private static long sum(long[] amounts, UnitCounts counts) {
    long sum = 0;
    for (int version = 0; version < amounts.length; version++) {
      sum += amounts[version] * counts.of(version);
    }
    return sum;
  }
}
