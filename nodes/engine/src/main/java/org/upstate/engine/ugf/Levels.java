package org.upstate.engine.ugf;

import org.upstate.engine.internal.LevelArithmetic;

/** Compares performance levels so that rounding does not set equal ones apart. */
public final class Levels {

  private Levels() {}

  /** Whether the performance is at least the demand: 0.1 + 0.7 meets 0.8. */
  public static boolean meets(double performance, double demand) {
    return LevelArithmetic.meets(performance, demand);
  }

  /** Whether two levels differ by no more than rounding. Only zero is the same as zero. */
  public static boolean same(double a, double b) {
    return LevelArithmetic.same(a, b);
  }

  /** The levels in rising order. Of several that are the same, the lowest stands for all. */
  public static double[] distinct(double[] performances) {
    return LevelArithmetic.distinct(performances);
  }

  /** The position of a performance among {@link #distinct} levels, or -1. */
  public static int indexOf(double[] levels, double performance) {
    return LevelArithmetic.indexOf(levels, performance);
  }
}
