package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.LevelArithmetic;

/**
 * The unique table: it holds each node once, so equal functions are the same node. A node is its
 * place in one array, where its variable is followed by its children. Finding or adding one takes
 * constant time for each branch.
 *
 * <p>K. S. Brace, R. L. Rudell and R. E. Bryant, "Efficient implementation of a BDD package",
 * <i>27th ACM/IEEE Design Automation Conference</i>, 40-45, 1990.
 */
final class NodeTable {
  /** With the hash table, the cache of results and the room to grow. */
  static final double BYTES_PER_BRANCH = 24;

  /** Terminals below and above every level. */
  static final int LOWEST = 1;

  static final int HIGHEST = 3;

  private static final int BETWEEN_CHECKS = 1 << 16;

  /** A step that finds its node in the table takes time but no room. */
  private static final int STEPS_PER_BRANCH = 4;

  final int[] arity;

  /** A terminal is the number of variables, then its place in {@link #levels}. 0 is no node. */
  int[] pool = new int[256];

  private final Monitor monitor;
  private final NavigableMap<Double, Integer> terminals = new TreeMap<>();
  private double[] levels = new double[8];
  private int levelCount;
  private int used = 1;
  private int[] slots = new int[128];
  private int nodes;
  private long budget;
  private long branches;
  private long steps;
  private long nextCheck;

  /** Past a budget of so many branches, {@link OverBudget} is thrown. */
  NodeTable(int[] arity, long budget, Monitor monitor) {
    this.arity = arity;
    this.budget = budget;
    this.monitor = monitor;
    addTerminal(Double.NEGATIVE_INFINITY);
    addTerminal(Double.POSITIVE_INFINITY);
  }

  void setBudget(long budget) {
    this.budget = budget;
    nextCheck = 0;
  }

  int nodes() {
    return nodes;
  }

  /** How much of the budget is gone. */
  long spent() {
    return Math.max(branches, steps / STEPS_PER_BRANCH);
  }

  boolean isTerminal(int node) {
    return pool[node] == arity.length;
  }

  double level(int terminal) {
    return levels[pool[terminal + 1]];
  }

  /** Levels that differ only by rounding share a terminal. */
  int terminal(double level) {
    Map.Entry<Double, Integer> near = same(terminals.floorEntry(level), level);
    near = near == null ? same(terminals.ceilingEntry(level), level) : near;
    if (near != null) {
      return near.getValue();
    }
    Limit.LEVELS.check(terminals.size() + 1.0);
    int node = addTerminal(level + 0.0);
    terminals.put(level + 0.0, node);
    return node;
  }

  private static Map.@Nullable Entry<Double, Integer> same(
      Map.@Nullable Entry<Double, Integer> entry, double level) {
    return entry != null && LevelArithmetic.same(entry.getKey(), level) ? entry : null;
  }

  private int addTerminal(double level) {
    if (levelCount == levels.length) {
      levels = Arrays.copyOf(levels, 2 * levelCount);
    }
    levels[levelCount] = level;
    int node = allocate(2);
    pool[node] = arity.length;
    pool[node + 1] = levelCount++;
    return node;
  }

  /** The node that tests v, with the children that start at the given place in the array. */
  int node(int v, int[] children, int from) {
    int count = arity[v];
    spend(count);
    int differing = 0;
    for (int b = 1; b < count; b++) {
      differing |= children[from + b] ^ children[from];
    }
    if (differing == 0) {
      return children[from];
    }
    int mask = slots.length - 1;
    int slot = hash(v, children, from, count) & mask;
    for (int found = slots[slot]; found != 0; found = slots[slot]) {
      if (pool[found] == v && hasChildren(found, children, from, count)) {
        return found;
      }
      slot = (slot + 1) & mask;
    }
    int node = allocate(1 + count);
    pool[node] = v;
    for (int b = 0; b < count; b++) {
      pool[node + 1 + b] = children[from + b];
    }
    slots[slot] = node;
    branches += count;
    if (++nodes > slots.length / 2) {
      rehash();
    }
    return node;
  }

  void spend(int more) {
    steps += more;
    if (steps > nextCheck) {
      nextCheck = steps + Math.min(BETWEEN_CHECKS, budget / 8);
      monitor.checkCancelled();
      if (spent() > budget) {
        throw new OverBudget();
      }
    }
  }

  private boolean hasChildren(int node, int[] children, int from, int count) {
    for (int b = 0; b < count; b++) {
      if (pool[node + 1 + b] != children[from + b]) {
        return false;
      }
    }
    return true;
  }

  private static int hash(int v, int[] children, int from, int count) {
    long hash = v;
    for (int b = 0; b < count; b++) {
      hash = (hash + children[from + b]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  private int allocate(int length) {
    if (used + length > pool.length) {
      Limit.checkMemory(BYTES_PER_BRANCH * 1.5 * branches, "This decision diagram");
      pool = Arrays.copyOf(pool, Math.max(used + length, used + used / 2));
    }
    used += length;
    return used - length;
  }

  private void rehash() {
    slots = new int[slots.length * (slots.length < 1 << 20 ? 4 : 2)];
    int mask = slots.length - 1;
    int node = 1;
    while (node < used) {
      int v = pool[node];
      if (v == arity.length) {
        node += 2;
      } else {
        int slot = hash(v, pool, node + 1, arity[v]) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = node;
        node += 1 + arity[v];
      }
    }
  }

  /** The diagram under a node, in time linear in its size. */
  DecisionDiagram extract(int root) {
    spend(1);
    int[] found = descendants(root);
    int[] ends =
        IntStream.of(found)
            .filter(node -> ~pool[node] == arity.length)
            .boxed()
            .sorted((a, b) -> Double.compare(level(a), level(b)))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] sorted = fromTheBottom(found, ends);
    int[] variable = new int[sorted.length];
    int[] first = new int[sorted.length];
    int count = 0;
    // For a moment, each node holds its new number in place of its variable.
    for (int n = 0; n < sorted.length; n++) {
      variable[n] = ~pool[sorted[n]];
      pool[sorted[n]] = n;
      first[n] = count;
      count += n < ends.length ? 0 : arity[variable[n]];
    }
    int[] children = new int[count];
    for (int n = ends.length; n < sorted.length; n++) {
      for (int b = 0; b < arity[variable[n]]; b++) {
        children[first[n] + b] = pool[pool[sorted[n] + 1 + b]];
      }
    }
    for (int n = 0; n < sorted.length; n++) {
      pool[sorted[n]] = variable[n];
    }
    steps += count;
    double[] own = IntStream.of(ends).mapToDouble(this::level).toArray();
    return new DecisionDiagram(arity, own, sorted.length - 1, variable, first, children);
  }

  /** Breadth first. Each is marked by the complement of its variable. */
  private int[] descendants(int root) {
    int[] found = {root};
    int count = 1;
    pool[root] = ~pool[root];
    for (int i = 0; i < count; i++) {
      int node = found[i];
      int own = ~pool[node] == arity.length ? 0 : arity[~pool[node]];
      if (count + own > found.length) {
        found = Arrays.copyOf(found, 2 * count + own);
      }
      for (int b = 1; b <= own; b++) {
        int child = pool[node + b];
        if (pool[child] >= 0) {
          pool[child] = ~pool[child];
          found[count++] = child;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** A counting sort of marked nodes, by falling variable, after the terminals. */
  private int[] fromTheBottom(int[] found, int[] ends) {
    int top = ~pool[found[0]];
    int bottom = top;
    for (int node : found) {
      bottom = ~pool[node] < arity.length ? Math.max(bottom, ~pool[node]) : bottom;
    }
    int[] next = new int[bottom - top + 2];
    next[0] = ends.length;
    for (int node : found) {
      if (~pool[node] < arity.length) {
        next[bottom - ~pool[node] + 1]++;
      }
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] sorted = Arrays.copyOf(ends, found.length);
    for (int node : found) {
      if (~pool[node] < arity.length) {
        sorted[next[bottom - ~pool[node]]++] = node;
      }
    }
    return sorted;
  }
}
