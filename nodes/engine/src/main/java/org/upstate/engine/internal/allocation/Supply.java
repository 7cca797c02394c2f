package org.upstate.engine.internal.allocation;

import org.upstate.engine.Monitor;

/** What each version of a subsystem delivers in one scenario, and the demands on it there. */
public record Supply(DemandLevels demands, double[] performance, double[] up, double[] down) {
  CapacityDistribution plus(CapacityDistribution capacity, int version) {
    return capacity.plus(performance[version], up[version], down[version], demands.ceiling());
  }

  public CapacityDistribution capacity(UnitCounts counts, Monitor monitor) {
    CapacityDistribution capacity = CapacityDistribution.NONE;
    for (int version = 0; version < performance.length; version++) {
      for (int unit = 0; unit < counts.of(version); unit++) {
        monitor.checkCancelled();
        capacity = plus(capacity, version);
      }
    }
    return capacity;
  }
}
