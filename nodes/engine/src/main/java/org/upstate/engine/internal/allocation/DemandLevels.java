package org.upstate.engine.internal.allocation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.ugf.LoadCurve;

/**
 * The demands that a search must tell apart. A year of hourly loads shrinks to a few dozen, since
 * two loads are met by the same units unless some sum of performances lies between them.
 *
 * <p>Cost: for each subsystem, versions times units times at most 5,000 sums, plus the demands.
 *
 * @param levels rising
 * @param shares each level's share of the time, above zero
 */
public record DemandLevels(double[] levels, double[] shares) {
  private static final int MOST_SUMS = 5000;

  public static DemandLevels of(
      LoadCurve load, List<double[]> performances, int maxUnits, Monitor monitor) {
    double[] demands = load.demands();
    double[] shares = load.shares();
    BitSet starts = new BitSet();
    for (double[] versions : performances) {
      if (starts.nextClearBit(1) < demands.length) {
        markStarts(versions, maxUnits, demands, starts, monitor);
      }
    }
    DoubleStream.Builder levels = DoubleStream.builder();
    DoubleStream.Builder merged = DoubleStream.builder();
    double share = 0;
    for (int j = 0; j < demands.length; j++) {
      share += shares[j];
      if (share > 0 && (j + 1 == demands.length || starts.get(j + 1))) {
        levels.add(demands[j]);
        merged.add(share);
        share = 0;
      }
    }
    return new DemandLevels(levels.build().toArray(), merged.build().toArray());
  }

  public int count() {
    return levels.length;
  }

  /** The performance beyond which more is of no use. */
  double ceiling() {
    return Math.max(0, levels[levels.length - 1]);
  }

  /** The average over time of a probability at each level. */
  public double mean(double[] probabilities) {
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      sum += shares[j] * probabilities[j];
    }
    return Math.min(1, sum);
  }

  /** Marks, for every sum of the performances, the first demand that it does not meet. */
  private static void markStarts(
      double[] versions, int maxUnits, double[] demands, BitSet starts, Monitor monitor) {
    double ceiling = Math.max(0, demands[demands.length - 1]);
    CapacityDistribution sums = CapacityDistribution.NONE;
    for (double performance : versions) {
      int known = 0;
      for (int units = 0; units < maxUnits && sums.size() > known; units++) {
        monitor.checkCancelled();
        known = sums.size();
        if (known > MOST_SUMS) {
          starts.set(0, demands.length);
          return;
        }
        sums = sums.plus(performance, 0.5, 0.5, ceiling);
      }
    }
    int met = 0;
    for (int i = 0; i < sums.size(); i++) {
      while (met < demands.length && Levels.meets(sums.level(i), demands[met])) {
        met++;
      }
      starts.set(met);
    }
  }
}
