package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import org.upstate.engine.Monitor;

/**
 * A recursion over pairs of nodes that solves each pair once. It has a stack of its own, so that
 * any number of variables will do. A pair costs constant time for each branch, and about 20 bytes.
 */
public abstract class PairRecursion {
  /** No result yet. Every result is 0 or more. */
  protected static final int UNKNOWN = -1;

  private static final int MOST_KEPT = 12_000_000;
  private static final int BETWEEN_CHECKS = (1 << 14) - 1;

  private final long budget;
  private final Monitor monitor;
  private long[] keys = new long[64];
  private int[] results = new int[64];
  private int kept;
  private long solved;
  private long[] stack = new long[64];
  private int depth;
  private int depthBefore;

  /** Past a budget of so many pairs, {@link OverBudget} is thrown. */
  protected PairRecursion(long budget, Monitor monitor) {
    this.budget = budget;
    this.monitor = monitor;
  }

  /** The result where it is plain, or else {@link #UNKNOWN}. */
  protected abstract int shortcut(int first, int second);

  /**
   * The result, from those that it {@link #need}s. If it {@link #isWaiting} for any of them, what
   * it returns is ignored, and it is called again once they are known.
   */
  protected abstract int expand(int first, int second);

  /** The result for a pair. It must not be called from {@link #expand}. */
  public final int solve(int first, int second) {
    if (kept > MOST_KEPT / 2) {
      Arrays.fill(keys, 0);
      kept = 0;
    }
    int result = need(first, second);
    while (depth > 0) {
      long key = stack[depth - 1];
      depthBefore = depth;
      int slot = slot(key);
      result = keys[slot] == key ? results[slot] : expand((int) (~key >>> 32), (int) ~key);
      if (!isWaiting()) {
        depth--;
        keep(slot, key, result);
      }
    }
    return result;
  }

  /** How many pairs were solved. */
  public final long solved() {
    return solved;
  }

  /** The result for a pair further down, or {@link #UNKNOWN} until it has been solved. */
  protected final int need(int first, int second) {
    int plain = shortcut(first, second);
    if (plain != UNKNOWN) {
      return plain;
    }
    long key = ~((long) first << 32 | second);
    int slot = slot(key);
    if (keys[slot] == key) {
      return results[slot];
    }
    stack = depth < stack.length ? stack : Arrays.copyOf(stack, 2 * depth);
    stack[depth++] = key;
    return UNKNOWN;
  }

  protected final boolean isWaiting() {
    return depth > depthBefore;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void keep(int slot, long key, int result) {
    if (keys[slot] == key) {
      return;
    }
    keys[slot] = key;
    results[slot] = result;
    if (++solved > budget || ++kept > MOST_KEPT) {
      throw new OverBudget();
    }
    if ((solved & BETWEEN_CHECKS) == 0) {
      monitor.checkCancelled();
    }
    if (kept > keys.length / 4 * 3) {
      grow();
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldResults = results;
    keys = new long[2 * oldKeys.length];
    results = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slot(oldKeys[old]);
        keys[slot] = oldKeys[old];
        results[slot] = oldResults[old];
      }
    }
  }
}
