package org.upstate.engine.internal.joint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many members of each kind are in each state. It does not say which, so that identical members
 * are lumped. Members in their home state are left out, so that a occupancy of many stays short.
 * Each entry packs a kind, a state and a count, and entries are sorted.
 */
final class OccupancyCounts {
  static final OccupancyCounts EMPTY = new OccupancyCounts(new long[0]);

  private static final int COUNT_BITS = 20;
  private static final int STATE_BITS = 24;

  private final long[] entries;

  private OccupancyCounts(long[] entries) {
    this.entries = entries;
  }

  int size() {
    return entries.length;
  }

  int kind(int entry) {
    return (int) (entries[entry] >>> (COUNT_BITS + STATE_BITS));
  }

  int state(int entry) {
    return (int) (entries[entry] >>> COUNT_BITS) & ((1 << STATE_BITS) - 1);
  }

  int count(int entry) {
    return (int) entries[entry] & ((1 << COUNT_BITS) - 1);
  }

  /** With more members of a kind in a state, or fewer for a negative change. */
  OccupancyCounts plus(int kind, int state, int change) {
    if (change == 0) {
      return this;
    }
    long key = ((long) kind << STATE_BITS | state) << COUNT_BITS;
    int place = -Arrays.binarySearch(entries, key) - 1;
    boolean present = place < entries.length && kind(place) == kind && state(place) == state;
    int count = change + (present ? count(place) : 0);
    int rest = present ? place + 1 : place;
    int next = count > 0 ? place + 1 : place;
    long[] changed = Arrays.copyOf(entries, next + entries.length - rest);
    System.arraycopy(entries, rest, changed, next, entries.length - rest);
    if (count > 0) {
      changed[place] = key | count;
    }
    return new OccupancyCounts(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OccupancyCounts occupancy && Arrays.equals(entries, occupancy.entries);
  }

  /** A 64-bit polynomial, since entries differ in few bits and Arrays.hashCode collides on them. */
  @Override
  public int hashCode() {
    long hash = 0;
    for (long entry : entries) {
      hash = (hash + entry) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }
}
