package org.upstate.engine.internal.modular;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.DiagramBuilder;
import org.upstate.engine.internal.diagram.DiagramBuilder.Root;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.structure.Rule;

/**
 * Builds a module's diagram in one order of the variables, block by block. At worst, its size is
 * exponential in the number of shared inputs.
 *
 * <p>A. Rauzy, "New algorithms for fault trees analysis", <i>Reliability Engineering and System
 * Safety</i> 40(3), 203-211, 1993.
 */
final class BottomUpBuild {
  private final ModuleGraph module;
  private final List<Node> order;
  private final List<Node> variables;
  private final @Nullable DoubleUnaryOperator coarse;
  private final Monitor monitor;

  /** For each node, the last variable in it. */
  private final int[] last;

  private final boolean[] summed;
  private final DiagramBuilder builder;
  private final Root[] built;
  private final Sweeps sweeps;
  private int finished;

  /** Of the minimum or maximum in hand: how many members are joined, and with what result. */
  private int joined;

  private @Nullable Root partial;

  /**
   * Prepares the build.
   *
   * @param graph the module {@link ModuleGraph#unfolded}
   * @param coarse as for {@link ModuleDiagram#of}
   */
  BottomUpBuild(
      ModuleGraph module,
      BlockGraph graph,
      VariableOrder way,
      Sweeps sweeps,
      @Nullable DoubleUnaryOperator coarse,
      Monitor monitor) {
    this.module = module;
    this.coarse = coarse;
    this.monitor = monitor;
    order = way.of(graph, monitor);
    this.sweeps = sweeps;
    variables = order.stream().filter(Node::isInput).toList();
    summed = graph.summed();
    last = new int[order.size()];
    for (int v = 0; v < variables.size(); v++) {
      last[variables.get(v).index] = v;
    }
    for (Node node : order) {
      for (Use use : node.members) {
        last[node.index] = Math.max(last[node.index], last[use.node().index]);
      }
    }
    int[] arity = variables.stream().mapToInt(node -> module.levels(node.input()).length).toArray();
    builder = new DiagramBuilder(arity, 0, monitor);
    built = new Root[order.size()];
  }

  /** How many members it has joined, in all blocks. */
  int progress() {
    return joined + order.stream().limit(finished).mapToInt(node -> node.members.size()).sum();
  }

  /**
   * Builds the diagram, or goes on from where the budget ran out.
   *
   * @throws OverBudget past so many branches in all, those of the blocks on the way included
   */
  ModuleDiagram run(long budget) {
    builder.setBudget(budget);
    for (; finished < built.length; finished++) {
      Node node = order.get(finished);
      built[node.index] = node.isInput() ? variable(node) : block(node, budget);
      joined = 0;
      partial = null;
    }
    Root root = coarsened(order.get(built.length - 1));
    return new ModuleDiagram(builder.finish(root), variables.stream().map(Node::input).toList());
  }

  private Root variable(Node input) {
    double[] levels = module.levels(input.input());
    return builder.variable(
        last[input.index],
        coarse == null || summed[input.index]
            ? levels
            : Arrays.stream(levels).map(coarse).toArray());
  }

  private Root block(Node block, long budget) {
    if (block.is(Rule.NETWORK)) {
      List<DecisionDiagram> links = diagrams(VariableOrder.swept(block));
      List<double[]> levels = levels(diagrams(block.members));
      return builder.substitute(sweeps.of(block, levels, monitor), links);
    }
    // A member costs least where it lies above all that has been joined so far.
    Comparator<Node> topFirst =
        Comparator.<Node>comparingInt(node -> builder.top(built[node.index]))
            .thenComparingInt(node -> last[node.index])
            .thenComparing(Node.BY_KEY);
    if (block.is(Rule.PARALLEL)) {
      Comparator<Node> byLast = Comparator.comparingInt(node -> last[node.index]);
      List<DecisionDiagram> terms = diagrams(sorted(block, byLast.thenComparing(topFirst)));
      return builder.substitute(
          PartialSums.of(levels(terms), block.enough(), budget - builder.spent(), monitor), terms);
    }
    List<Use> members = sorted(block, topFirst.reversed());
    if (block.is(Rule.K_OF_N)) {
      return builder.largest(block.k(), members.stream().map(use -> member(block, use)).toList());
    }
    for (; joined < members.size(); joined++) {
      Root member = member(block, members.get(joined));
      if (partial == null) {
        partial = member;
      } else {
        partial = block.is(Rule.MAX) ? builder.max(partial, member) : builder.min(partial, member);
      }
    }
    return Objects.requireNonNull(partial);
  }

  private Root member(Node block, Use use) {
    return summed[block.index] ? built[use.node().index] : coarsened(use.node());
  }

  private Root coarsened(Node node) {
    Root exact = built[node.index];
    return coarse != null && (summed[node.index] || node.isSum())
        ? builder.copy(builder.finish(exact), 0, coarse)
        : exact;
  }

  private static List<Use> sorted(Node block, Comparator<Node> order) {
    return block.members.stream().sorted(Comparator.comparing(Use::node, order)).toList();
  }

  private List<DecisionDiagram> diagrams(List<Use> members) {
    return members.stream().map(use -> builder.finish(built[use.node().index])).toList();
  }

  private static List<double[]> levels(List<DecisionDiagram> diagrams) {
    return diagrams.stream().map(DecisionDiagram::levels).toList();
  }
}
