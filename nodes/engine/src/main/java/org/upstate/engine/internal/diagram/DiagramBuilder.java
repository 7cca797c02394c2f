package org.upstate.engine.internal.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/**
 * Builds decision diagrams from the bottom up, over variables in a fixed order. Any method throws
 * {@link OverBudget} once all that was built together has more branches than the budget.
 */
public final class DiagramBuilder {
  /** A function of the variables, with bounds on its levels. */
  public record Root(int node, double least, double most) {}

  private final NodeTable table;
  private final MinMaxApply apply;

  public DiagramBuilder(int[] arity, long budget, Monitor monitor) {
    table = new NodeTable(arity.clone(), budget, monitor);
    apply = new MinMaxApply(table);
  }

  /** Changes the budget. All that was built before an {@link OverBudget} can still be used. */
  public void setBudget(long budget) {
    table.setBudget(budget);
  }

  /** How much of the budget is gone. */
  public long spent() {
    return table.spent();
  }

  /** The function that is {@code levels[b]} where variable v takes branch b. */
  public Root variable(int v, double[] levels) {
    int[] ends = terminals(levels);
    return spanning(table.node(v, ends, 0), ends);
  }

  /** The first variable that the function depends on. */
  public int top(Root f) {
    return table.pool[f.node()];
  }

  public Root min(Root f, Root g) {
    return new Root(
        apply.apply(1, f, g), Math.min(f.least(), g.least()), Math.min(f.most(), g.most()));
  }

  public Root max(Root f, Root g) {
    return new Root(
        apply.apply(-1, f, g), Math.max(f.least(), g.least()), Math.max(f.most(), g.most()));
  }

  /**
   * The k-th largest of n members, by n min(k, n - k + 1) minima and maxima: a new member moves
   * down the ranking as in an insertion sort. It is cheapest with the top variables last.
   */
  public Root largest(int k, List<Root> members) {
    int n = members.size();
    boolean mirrored = n - k + 1 < k;
    Root[] ranking = new Root[mirrored ? n - k + 1 : k];
    for (int i = 0; i < n; i++) {
      Root member = members.get(i);
      // A place is of no use once too few members remain to push it down to the last one.
      int highest = Math.max(0, ranking.length - (n - i));
      for (int place = Math.min(i, ranking.length - 1); place >= highest; place--) {
        Root pushed = place == 0 ? member : extreme(!mirrored, member, ranking[place - 1]);
        ranking[place] = place == i ? pushed : extreme(mirrored, ranking[place], pushed);
        table.spend(1);
      }
    }
    return ranking[ranking.length - 1];
  }

  private Root extreme(boolean least, Root f, Root g) {
    return least ? min(f, g) : max(f, g);
  }

  /** A finished diagram, with its variables moved down by an offset and its levels changed. */
  public Root copy(DecisionDiagram diagram, int offset, DoubleUnaryOperator change) {
    int[] ends = terminals(Arrays.stream(diagram.levels()).map(change).toArray());
    return spanning(graft(diagram, offset, ends), ends);
  }

  /**
   * A diagram with functions in place of its variables.
   *
   * @param members for each variable of the outer diagram, one that this builder has {@link
   *     #finish}ed; its levels are that variable's branches
   */
  public Root substitute(DecisionDiagram outer, List<DecisionDiagram> members) {
    int[] ends = terminals(outer.levels());
    Root whole = spanning(0, ends);
    int[] built = Arrays.copyOf(ends, outer.size());
    int node = outer.terminals();
    while (node < built.length) {
      int v = outer.variable(node);
      Selector selector = new Selector(members.get(v), whole);
      int[] cases = new int[outer.arity(v)];
      for (; node < built.length && outer.variable(node) == v; node++) {
        for (int b = 0; b < cases.length; b++) {
          cases[b] = built[outer.child(node, b)];
        }
        built[node] = selector.select(cases);
      }
    }
    return new Root(built[outer.root()], whole.least(), whole.most());
  }

  public DecisionDiagram finish(Root f) {
    return table.extract(f.node());
  }

  /** Chooses among functions by the level of a member. */
  private final class Selector {
    private final DecisionDiagram member;
    private final Root range;
    private final int lastVariable;

    /** For each level: above all levels where the member has it, and below them elsewhere. */
    private final int[] indicators;

    Selector(DecisionDiagram member, Root range) {
      this.member = member;
      this.range = range;
      lastVariable = member.isTerminal(member.root()) ? -1 : member.variable(member.terminals());
      indicators = new int[member.terminals()];
    }

    int select(int[] cases) {
      if (IntStream.of(cases).allMatch(node -> table.pool[node] > lastVariable)) {
        return graft(member, 0, cases);
      }
      Root result = unbounded(NodeTable.LOWEST);
      for (int level = 0; level < cases.length; level++) {
        Root chosen = new Root(cases[level], range.least(), range.most());
        result = max(result, min(unbounded(indicator(level)), chosen));
      }
      return result.node();
    }

    private int indicator(int level) {
      if (indicators[level] == 0) {
        int[] ends = new int[indicators.length];
        Arrays.fill(ends, NodeTable.LOWEST);
        ends[level] = NodeTable.HIGHEST;
        indicators[level] = graft(member, 0, ends);
      }
      return indicators[level];
    }
  }

  /** Puts nodes in place of a diagram's terminals. They must test only variables below its own. */
  private int graft(DecisionDiagram diagram, int offset, int[] ends) {
    int[] built = Arrays.copyOf(ends, diagram.size());
    int[] children = {};
    for (int node = diagram.terminals(); node < built.length; node++) {
      int count = diagram.arity(diagram.variable(node));
      children = children.length < count ? new int[count] : children;
      for (int b = 0; b < count; b++) {
        children[b] = built[diagram.child(node, b)];
      }
      built[node] = table.node(diagram.variable(node) + offset, children, 0);
    }
    return built[diagram.root()];
  }

  private int[] terminals(double[] levels) {
    int[] ends = new int[levels.length];
    Arrays.setAll(ends, i -> table.terminal(levels[i]));
    return ends;
  }

  private Root spanning(int node, int[] ends) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int end : ends) {
      least = Math.min(least, table.level(end));
      most = Math.max(most, table.level(end));
    }
    return new Root(node, least, most);
  }

  private static Root unbounded(int node) {
    return new Root(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
