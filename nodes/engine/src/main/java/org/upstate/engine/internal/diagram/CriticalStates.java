package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/**
 * The states in which a system misses a demand that it would meet with one variable at its best. It
 * pairs the two sides of that variable's nodes, which costs the square of the diagram at worst and
 * mostly a small multiple of it. Pairs are shared between variables. For one thread.
 *
 * <p>The units that are down hold a minimal cut with the variable exactly if some of them make such
 * a state. So the event of J. B. Fussell, "How to hand-calculate system reliability and safety
 * characteristics", <i>IEEE Transactions on Reliability</i> R-24(3), 169-174, 1975, is the set of
 * these states and all worse ones, and needs no list of cuts.
 */
public final class CriticalStates {
  private static final long MOST_BRANCHES = 12_000_000;

  private final DecisionDiagram system;
  private final double[] shares;
  private final boolean orWorse;
  private final Monitor monitor;

  /** For each node, the demands that it meets with all variables at their worst, and their best. */
  private final int[] least;

  private final int[] most;
  private Pairs pairs;
  private long spentBefore;

  private CriticalStates(
      DecisionDiagram system, double[] shares, boolean orWorse, Monitor monitor) {
    this.system = system;
    this.shares = shares;
    this.orWorse = orWorse;
    this.monitor = monitor;
    least = new int[system.size()];
    most = new int[system.size()];
    for (int node = 0; node < least.length; node++) {
      boolean end = system.isTerminal(node);
      least[node] = end ? node : least[system.child(node, 0)];
      most[node] = end ? node : most[system.child(node, system.arity(system.variable(node)) - 1)];
    }
    pairs = new Pairs(0);
  }

  /**
   * For a system whose terminal i meets the first i demands.
   *
   * @param shares the weight of each demand
   */
  public static CriticalStates of(DecisionDiagram system, double[] shares, Monitor monitor) {
    return new CriticalStates(system, shares, false, monitor);
  }

  /** The same with all worse states, for one demand at a time. */
  public static CriticalStates orWorse(DecisionDiagram system, Monitor monitor) {
    return new CriticalStates(system, new double[0], true, monitor);
  }

  /** The steps so far. */
  public long spent() {
    return spentBefore + pairs.table.spent() + pairs.solved();
  }

  /**
   * The diagram for one variable. Its levels are the weights of the demands that are missed so.
   *
   * @param demand the one that counts, with the weight 1, where worse states are included
   * @throws OverBudget if it is too large
   */
  public DecisionDiagram diagram(int variable, int demand) {
    if (pairs.demand != demand || pairs.table.spent() + pairs.solved() > MOST_BRANCHES / 4) {
      spentBefore = spent();
      pairs = new Pairs(demand);
    }
    int[] built = new int[system.size()];
    int[] branches = new int[pairs.children.length];
    for (int node = 0; node < built.length; node++) {
      int v = system.variable(node);
      if (v > variable || pairs.isSettled(node, node)) {
        built[node] = pairs.zero;
        continue;
      }
      int best = system.child(node, system.arity(v) - 1);
      for (int b = 0; b < system.arity(v); b++) {
        int child = system.child(node, b);
        branches[b] = v == variable ? pairs.solve(child, best) : built[child];
      }
      built[node] = pairs.node(v, branches);
    }
    spentBefore += built.length / 16;
    return pairs.table.extract(built[system.root()]);
  }

  /** For a node and one that is never worse, where they differ. */
  private final class Pairs extends PairRecursion {
    final int demand;
    final NodeTable table;
    final int[] children;
    final int zero;
    private final int one;
    private final MinMaxApply apply;

    Pairs(int demand) {
      super(MOST_BRANCHES, monitor);
      this.demand = demand;
      int[] arity = IntStream.range(0, system.variables()).map(system::arity).toArray();
      table = new NodeTable(arity, MOST_BRANCHES, monitor);
      apply = new MinMaxApply(table);
      children = new int[IntStream.of(arity).max().orElse(0)];
      zero = table.terminal(0);
      one = table.terminal(1);
    }

    /** Whether the one demand is always met by the worse node, or never by the better. */
    boolean isSettled(int worse, int better) {
      return orWorse && (least[worse] > demand || most[better] <= demand);
    }

    @Override
    protected int shortcut(int worse, int better) {
      if (worse == better || isSettled(worse, better)) {
        return zero;
      }
      return orWorse && most[worse] <= demand ? one : UNKNOWN;
    }

    @Override
    protected int expand(int worse, int better) {
      int v = Math.min(system.variable(worse), system.variable(better));
      if (v == system.variables()) {
        return table.terminal(Arrays.stream(shares, worse, better).sum());
      }
      for (int b = 0; b < system.arity(v); b++) {
        children[b] =
            need(
                system.variable(worse) == v ? system.child(worse, b) : worse,
                system.variable(better) == v ? system.child(better, b) : better);
      }
      return isWaiting() ? UNKNOWN : node(v, children);
    }

    int node(int v, int[] branches) {
      for (int b = system.arity(v) - 2; b >= 0 && orWorse; b--) {
        branches[b] = apply.apply(-1, event(branches[b]), event(branches[b + 1]));
      }
      return table.node(v, branches, 0);
    }

    private static DiagramBuilder.Root event(int node) {
      return new DiagramBuilder.Root(node, 0, 1);
    }
  }
}
