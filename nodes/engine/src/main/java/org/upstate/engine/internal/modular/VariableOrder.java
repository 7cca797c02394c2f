package org.upstate.engine.internal.modular;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.modular.Node.Use;
import org.upstate.engine.internal.network.SweepOrder;
import org.upstate.engine.structure.Rule;

/**
 * Orders the variables as a depth-first walk meets them. A block's members are sorted by their
 * number of uses, their weight and their names, so the order of the rows does not matter. The
 * weight is the number of inputs, each counted once for every path to it. A network's members
 * follow its sweep. The cost is that of the sorting.
 *
 * <p>M. Bouissou, F. Bruyère and A. Rauzy, "BDD based fault-tree processing: a comparison of
 * variable ordering heuristics", <i>ESREL 97</i>, 2045-2052, 1997.
 */
enum VariableOrder {
  MOST_USED_FIRST,
  /** As {@link OverlapWalk} does. */
  LARGEST_OVERLAP_FIRST,
  LIGHTEST_FIRST;

  /** Sums up to here are exact, and so the same in any order. */
  private static final double HEAVIEST = 1e15;

  /** All nodes, members first. */
  List<Node> of(BlockGraph graph, Monitor monitor) {
    double[] weight = new double[graph.nodes().size()];
    for (Node node : graph.nodes()) {
      weight[node.index] = node.isInput() ? 1 : 0;
      for (Use use : node.members) {
        weight[node.index] = Math.min(HEAVIEST, weight[node.index] + weight[use.node().index]);
      }
    }
    Comparator<Node> lightest = Comparator.comparingDouble(node -> weight[node.index]);
    Comparator<Node> mostUsed = Comparator.comparingInt(node -> -node.parents.size());
    Comparator<Node> heaviest = lightest.reversed();
    return switch (this) {
      case MOST_USED_FIRST -> sorted(graph, mostUsed.thenComparing(heaviest));
      case LIGHTEST_FIRST -> sorted(graph, lightest.thenComparing(mostUsed));
      case LARGEST_OVERLAP_FIRST ->
          OverlapWalk.of(
              graph, heaviest.thenComparing(mostUsed).thenComparing(Node.BY_KEY), monitor);
    };
  }

  private static List<Node> sorted(BlockGraph graph, Comparator<Node> first) {
    Comparator<Use> order = Comparator.comparing(Use::node, first.thenComparing(Node.BY_KEY));
    return PostOrder.visiting(
        graph.root(),
        node ->
            PostOrder.nodes(
                node.is(Rule.NETWORK)
                    ? swept(node)
                    : node.members.stream().sorted(order).toList()));
  }

  /** A network's members, in the order of its own diagram. */
  static List<Use> swept(Node network) {
    return IntStream.of(SweepOrder.members(network.network()))
        .mapToObj(network.members::get)
        .toList();
  }
}
