package org.upstate.engine.internal.modular;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.DiagramBuilder;
import org.upstate.engine.internal.diagram.DiagramBuilder.Root;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.internal.network.FrontierSweep;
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
  private int finished;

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
      @Nullable DoubleUnaryOperator coarse,
      Monitor monitor) {
    this.module = module;
    this.coarse = coarse;
    this.monitor = monitor;
    order = way.of(graph);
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
  }

  /** How many nodes the latest run finished. */
  int finished() {
    return finished;
  }

  /**
   * Builds the diagram from the start.
   *
   * @throws OverBudget past so many branches, those of the blocks on the way included
   */
  ModuleDiagram run(long budget) {
    int[] arity = variables.stream().mapToInt(node -> module.levels(node.input()).length).toArray();
    DiagramBuilder builder = new DiagramBuilder(arity, budget, monitor);
    Root[] built = new Root[order.size()];
    for (finished = 0; finished < built.length; finished++) {
      Node node = order.get(finished);
      built[node.index] =
          node.isInput() ? variable(node, builder) : block(node, built, builder, budget);
    }
    Root root = coarsened(order.get(built.length - 1), built, builder);
    return new ModuleDiagram(builder.finish(root), variables.stream().map(Node::input).toList());
  }

  private Root variable(Node input, DiagramBuilder builder) {
    double[] levels = module.levels(input.input());
    return builder.variable(
        last[input.index],
        coarse == null || summed[input.index]
            ? levels
            : Arrays.stream(levels).map(coarse).toArray());
  }

  private Root block(Node block, Root[] built, DiagramBuilder builder, long budget) {
    if (block.is(Rule.NETWORK)) {
      List<DecisionDiagram> links = diagrams(VariableOrder.swept(block), built, builder);
      List<double[]> levels = levels(diagrams(block.members, built, builder));
      return builder.substitute(
          FrontierSweep.of(block.network(), levels, block.enough(), monitor), links);
    }
    // A member costs least where it lies above all that has been joined so far.
    Comparator<Node> topFirst =
        Comparator.<Node>comparingInt(node -> builder.top(built[node.index]))
            .thenComparingInt(node -> last[node.index])
            .thenComparing(Node.BY_KEY);
    if (block.is(Rule.PARALLEL)) {
      Comparator<Node> byLast = Comparator.comparingInt(node -> last[node.index]);
      List<DecisionDiagram> terms =
          diagrams(sorted(block, byLast.thenComparing(topFirst)), built, builder);
      return builder.substitute(
          PartialSums.of(levels(terms), block.enough(), budget - builder.spent(), monitor), terms);
    }
    List<Root> members =
        sorted(block, topFirst.reversed()).stream()
            .map(
                use ->
                    summed[block.index]
                        ? built[use.node().index]
                        : coarsened(use.node(), built, builder))
            .toList();
    int k = block.is(Rule.K_OF_N) ? block.k() : block.is(Rule.MAX) ? 1 : members.size();
    return builder.largest(k, members);
  }

  private Root coarsened(Node node, Root[] built, DiagramBuilder builder) {
    Root exact = built[node.index];
    return coarse != null && (summed[node.index] || node.isSum())
        ? builder.copy(builder.finish(exact), 0, coarse)
        : exact;
  }

  private static List<Use> sorted(Node block, Comparator<Node> order) {
    return block.members.stream().sorted(Comparator.comparing(Use::node, order)).toList();
  }

  private static List<DecisionDiagram> diagrams(
      List<Use> members, Root[] built, DiagramBuilder builder) {
    return members.stream().map(use -> builder.finish(built[use.node().index])).toList();
  }

  private static List<double[]> levels(List<DecisionDiagram> diagrams) {
    return diagrams.stream().map(DecisionDiagram::levels).toList();
  }
}
