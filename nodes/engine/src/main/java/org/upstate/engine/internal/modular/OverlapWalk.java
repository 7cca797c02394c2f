package org.upstate.engine.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.upstate.engine.Monitor;
import org.upstate.engine.structure.Rule;

/**
 * A depth-first walk that next takes the member with the largest share of its inputs already met.
 * It follows a line, a ring or a ladder of shared units, whatever their names. Each input costs a
 * visit to all blocks that contain it.
 *
 * <p>A greedy rule like maximum cardinality search: R. E. Tarjan and M. Yannakakis, "Simple
 * linear-time algorithms to test chordality of graphs, test acyclicity of hypergraphs, and
 * selectively reduce acyclic hypergraphs", <i>SIAM Journal on Computing</i> 13(3), 566-579, 1984.
 */
final class OverlapWalk {
  private final Monitor monitor;
  private final Comparator<Node> order;

  /** For each node: how many inputs it has, how many are met, and when the first was. */
  private final int[] inputs;

  private final int[] met;
  private final int[] firstMet;

  /** For the blocks on the walk's path, the members still to be taken. */
  private final Map<Node, NavigableSet<Node>> waiting = new HashMap<>();

  private final int[] visited;
  private int visit;

  private OverlapWalk(BlockGraph graph, Comparator<Node> ties, Monitor monitor) {
    this.monitor = monitor;
    inputs = new int[graph.nodes().size()];
    met = new int[inputs.length];
    firstMet = new int[inputs.length];
    visited = new int[inputs.length];
    order =
        Comparator.<Node>comparingDouble(node -> -(double) met[node.index] / inputs[node.index])
            .thenComparingInt(node -> firstMet[node.index])
            .thenComparing(ties)
            .thenComparingInt(node -> node.index);
    for (Node node : graph.nodes()) {
      if (node.isInput()) {
        upFrom(node, block -> inputs[block.index]++);
      }
    }
  }

  /** All nodes, members first. */
  static List<Node> of(BlockGraph graph, Comparator<Node> ties, Monitor monitor) {
    return PostOrder.visiting(graph.root(), new OverlapWalk(graph, ties, monitor)::members);
  }

  private Iterator<Node> members(Node node) {
    if (node.isInput()) {
      upFrom(node, this::countMet);
    } else if (node.is(Rule.NETWORK)) {
      return PostOrder.nodes(VariableOrder.swept(node));
    }
    NavigableSet<Node> rest = new TreeSet<>(order);
    node.members.forEach(use -> rest.add(use.node()));
    waiting.put(node, rest);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !rest.isEmpty();
      }

      @Override
      public Node next() {
        Node best = rest.first();
        rest.remove(best);
        if (rest.isEmpty()) {
          waiting.remove(node);
        }
        return best;
      }
    };
  }

  /** A sorted set must not hold a node while its rank changes. */
  private void countMet(Node node) {
    List<NavigableSet<Node>> holders = new ArrayList<>();
    for (Node parent : node.parents) {
      NavigableSet<Node> rest = waiting.get(parent);
      if (rest != null && rest.remove(node)) {
        holders.add(rest);
      }
    }
    if (met[node.index]++ == 0) {
      firstMet[node.index] = visit;
    }
    holders.forEach(rest -> rest.add(node));
  }

  /** Visits the input and each block that contains it. */
  private void upFrom(Node input, Consumer<Node> action) {
    monitor.checkCancelled();
    visit++;
    Deque<Node> found = new ArrayDeque<>(List.of(input));
    while (!found.isEmpty()) {
      Node node = found.pop();
      action.accept(node);
      for (Node parent : node.parents) {
        if (visited[parent.index] != visit) {
          visited[parent.index] = visit;
          found.push(parent);
        }
      }
    }
  }
}
