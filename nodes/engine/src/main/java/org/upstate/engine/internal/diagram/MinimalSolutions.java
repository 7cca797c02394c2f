package org.upstate.engine.internal.diagram;

import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/**
 * The minimal cuts of a monotone function, as a zero-suppressed diagram. Each path to the level 1
 * is one cut. A variable that the path skips, or leaves by its last and best branch, is no member.
 * It costs the product of the sizes of both diagrams at worst, whatever the number of cuts.
 *
 * <p>A. Rauzy, "New algorithms for fault trees analysis", <i>Reliability Engineering and System
 * Safety</i> 40(3), 203-211, 1993. S. Minato, "Zero-suppressed BDDs for set manipulation in
 * combinatorial problems", <i>30th ACM/IEEE Design Automation Conference</i>, 272-277, 1993.
 */
public final class MinimalSolutions extends PairRecursion {
  private static final int MISSED = 0;
  private static final int MET = 1;

  private final DecisionDiagram function;
  private final NodeTable table;
  private final int[] children;

  /** The family without a cut, and that of the empty cut. */
  private final int none;

  private final int empty;

  private MinimalSolutions(DecisionDiagram function, long budget, Monitor monitor) {
    super(budget, monitor);
    this.function = function;
    int[] arity = IntStream.range(0, function.variables()).map(function::arity).toArray();
    table = new NodeTable(arity, budget, monitor);
    children = new int[IntStream.of(arity).max().orElse(0)];
    none = table.terminal(0);
    empty = table.terminal(1);
  }

  /**
   * The cuts of a function whose terminal 0 is failure, and 1 success.
   *
   * @throws OverBudget past so many branches, or pairs of nodes
   */
  public static DecisionDiagram of(DecisionDiagram function, long budget, Monitor monitor) {
    return new MinimalSolutions(function, budget, monitor).cuts();
  }

  /** A cut with the variable on one branch is minimal unless it is also a cut on the next. */
  private DecisionDiagram cuts() {
    int[] cuts = new int[function.size()];
    cuts[MISSED] = empty;
    cuts[MET] = none;
    int[] branches = new int[children.length];
    for (int node = function.terminals(); node < cuts.length; node++) {
      int v = function.variable(node);
      int best = function.arity(v) - 1;
      for (int b = 0; b < best; b++) {
        int own = function.child(node, b);
        int next = function.child(node, b + 1);
        branches[b] = own == next ? none : solve(cuts[own], below(cuts[own], next));
      }
      branches[best] = cuts[function.child(node, best)];
      cuts[node] = family(v, branches);
    }
    return table.extract(cuts[function.root()]);
  }

  /** No cut holds another, so the branches are never all equal, which the table would skip. */
  private int family(int v, int[] branches) {
    int best = function.arity(v) - 1;
    for (int b = 0; b < best; b++) {
      if (branches[b] != none) {
        return table.node(v, branches, 0);
      }
    }
    return branches[best];
  }

  /** The function with the variables above the family at their best. */
  private int below(int family, int node) {
    int at = node;
    while (!table.isTerminal(family) && function.variable(at) < table.pool[family]) {
      at = function.child(at, function.arity(function.variable(at)) - 1);
    }
    return at;
  }

  /** The members of a family that are no cuts of a function. */
  @Override
  protected int shortcut(int family, int node) {
    if (family == none || node == MISSED) {
      return none;
    }
    return family == empty || node == MET ? family : UNKNOWN;
  }

  @Override
  protected int expand(int family, int node) {
    int v = table.pool[family];
    for (int b = 0; b < function.arity(v); b++) {
      int rest = table.pool[family + 1 + b];
      children[b] =
          need(rest, below(rest, function.variable(node) == v ? function.child(node, b) : node));
    }
    return isWaiting() ? UNKNOWN : family(v, children);
  }
}
