package org.upstate.engine.internal;

import java.util.Arrays;

/** The arithmetic behind {@code Levels}, which describes it. */
public final class LevelArithmetic {
  /** Relative. A sum of a thousand terms is off by 1.1e-13 at worst. */
  private static final double TOLERANCE = 1e-12;

  private LevelArithmetic() {}

  public static boolean meets(double performance, double demand) {
    return performance >= demand || same(performance, demand);
  }

  public static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
  }

  public static double[] distinct(double[] performances) {
    double[] sorted = performances.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double level : sorted) {
      if (count == 0 || !same(sorted[count - 1], level)) {
        sorted[count++] = level + 0.0;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }

  public static int indexOf(double[] levels, double performance) {
    int found = Arrays.binarySearch(levels, performance);
    if (found >= 0) {
      return found;
    }
    int above = -found - 1;
    if (above > 0 && same(levels[above - 1], performance)) {
      return above - 1;
    }
    return above < levels.length && same(levels[above], performance) ? above : -1;
  }

  /** The sum, which is exactly zero where the two cancel but for rounding. */
  public static double sum(double a, double b) {
    return same(a, -b) ? 0 : a + b;
  }

  /** The k-th largest level, each counted as often as it has copies. */
  public static double largest(long k, double[] levels, int[] copies) {
    double[] sorted = levels.clone();
    Arrays.sort(sorted);
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      long reaching = 0;
      for (int i = 0; i < levels.length; i++) {
        reaching += levels[i] >= sorted[middle] ? copies[i] : 0;
      }
      if (reaching >= k) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return sorted[low];
  }
}
