package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import org.upstate.engine.internal.diagram.DiagramBuilder.Root;

/**
 * Bryant's apply for the minimum and the maximum, with a stack of its own so that any number of
 * variables will do. It costs the product of the two sizes at worst.
 *
 * <p>R. E. Bryant, "Graph-based algorithms for Boolean function manipulation", <i>IEEE Transactions
 * on Computers</i> C-35(8), 677-691, 1986.
 */
final class MinMaxApply {
  private static final int MOST_CACHED = 1 << 20;
  private static final int FRAME = 4;

  private final NodeTable table;

  /** Pairs in progress: the two nodes, their top variable, and the branch being followed. */
  private final int[] frames;

  /** The finished children of those pairs. */
  private final int[] results;

  /** Two operands and their result. The lower node is first for a minimum, and last otherwise. */
  private int[] cache = new int[3 * 64];

  private int mask = 63;

  /** 1 for the minimum, -1 for the maximum. Levels times the sign are always minimised. */
  private int sign;

  private double leastOfF;
  private double mostOfF;
  private double leastOfG;
  private double mostOfG;

  MinMaxApply(NodeTable table) {
    this.table = table;
    frames = new int[FRAME * table.arity.length];
    results = new int[Arrays.stream(table.arity).sum()];
  }

  int apply(int direction, Root f, Root g) {
    sign = direction;
    leastOfF = Math.min(sign * f.least(), sign * f.most());
    mostOfF = Math.max(sign * f.least(), sign * f.most());
    leastOfG = Math.min(sign * g.least(), sign * g.most());
    mostOfG = Math.max(sign * g.least(), sign * g.most());
    return search(f.node(), g.node());
  }

  private int search(int rootF, int rootG) {
    int[] arity = table.arity;
    int top = -FRAME;
    int finished = 0;
    int f = rootF;
    int g = rootG;
    while (true) {
      int result = known(f, g);
      if (result == 0) {
        top += FRAME;
        frames[top] = f;
        frames[top + 1] = g;
        frames[top + 2] = Math.min(table.pool[f], table.pool[g]);
        frames[top + 3] = 0;
      }
      while (result != 0) {
        if (top < 0) {
          return result;
        }
        results[finished++] = result;
        result = 0;
        int v = frames[top + 2];
        if (++frames[top + 3] == arity[v]) {
          finished -= arity[v];
          result = table.node(v, results, finished);
          remember(frames[top], frames[top + 1], result);
          top -= FRAME;
        }
      }
      int[] pool = table.pool;
      int v = frames[top + 2];
      int branch = 1 + frames[top + 3];
      f = frames[top];
      g = frames[top + 1];
      f = pool[f] == v ? pool[f + branch] : f;
      g = pool[g] == v ? pool[g + branch] : g;
    }
  }

  /** The result if it is plain or remembered, or else 0. */
  private int known(int f, int g) {
    if (f == g) {
      return f;
    }
    if (table.isTerminal(f)) {
      double level = sign * table.level(f);
      if (table.isTerminal(g)) {
        return level <= sign * table.level(g) ? f : g;
      }
      if (level <= leastOfG || level >= mostOfG) {
        return level <= leastOfG ? f : g;
      }
    } else if (table.isTerminal(g)) {
      double level = sign * table.level(g);
      if (level <= leastOfF || level >= mostOfF) {
        return level <= leastOfF ? g : f;
      }
    }
    int first = first(f, g);
    int second = f ^ g ^ first;
    int at = place(first, second);
    return cache[at] == first && cache[at + 1] == second ? cache[at + 2] : 0;
  }

  private void remember(int f, int g, int result) {
    if (table.nodes() > mask && mask + 1 < MOST_CACHED) {
      int[] old = cache;
      cache = new int[4 * old.length];
      mask = 4 * mask + 3;
      for (int at = 0; at < old.length; at += 3) {
        put(old[at], old[at + 1], old[at + 2]);
      }
    }
    int first = first(f, g);
    put(first, f ^ g ^ first, result);
  }

  private void put(int first, int second, int result) {
    int at = place(first, second);
    cache[at] = first;
    cache[at + 1] = second;
    cache[at + 2] = result;
  }

  private int first(int f, int g) {
    return sign > 0 ? Math.min(f, g) : Math.max(f, g);
  }

  private int place(int first, int second) {
    long hash = (first * 0x9E3779B97F4A7C15L + second) * 0xC2B2AE3D27D4EB4FL;
    return 3 * ((int) (hash >>> 32) & mask);
  }
}
