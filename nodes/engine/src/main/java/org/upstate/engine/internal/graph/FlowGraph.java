package org.upstate.engine.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The maximum flow from the first vertex to the last, by shortest augmenting paths. It costs
 * O(vertices * arcs^2) at worst, and a few searches where capacities are alike. Any thread may call
 * it.
 *
 * <p>J. Edmonds and R. M. Karp, "Theoretical improvements in algorithmic efficiency for network
 * flow problems", <i>Journal of the ACM</i> 19(2), 248-264, 1972.
 */
public final class FlowGraph {
  /** Each arc is two edges, in compressed sparse rows: one along it and one against it. */
  private final int[] firstEdge;

  private final int[] target;
  private final int[] opposite;
  private final int[] arcOf;

  /** The edges that may carry flow before any has been sent. */
  private final BitSet open = new BitSet();

  public FlowGraph(int vertices, int[] tails, int[] heads, IntPredicate isTwoWay) {
    firstEdge = new int[vertices + 1];
    for (int arc = 0; arc < tails.length; arc++) {
      firstEdge[tails[arc] + 1]++;
      firstEdge[heads[arc] + 1]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      firstEdge[vertex + 1] += firstEdge[vertex];
    }
    int[] free = firstEdge.clone();
    target = new int[2 * tails.length];
    opposite = new int[target.length];
    arcOf = new int[target.length];
    for (int arc = 0; arc < tails.length; arc++) {
      int along = free[tails[arc]]++;
      int against = free[heads[arc]]++;
      target[along] = heads[arc];
      target[against] = tails[arc];
      opposite[along] = against;
      opposite[against] = along;
      arcOf[along] = arc;
      arcOf[against] = arc;
      open.set(along);
      open.set(against, isTwoWay.test(arc));
    }
  }

  public int vertices() {
    return firstEdge.length - 1;
  }

  /** The vertices that the first one reaches over some of the arcs. */
  public BitSet reachable(IntPredicate usable) {
    return new BreadthFirstSearch(
            firstEdge, target, edge -> open.get(edge) && usable.test(arcOf[edge]))
        .reach(0);
  }

  /** The vertices that reach the last one over some of the arcs. */
  public BitSet reaching(IntPredicate usable) {
    return new BreadthFirstSearch(
            firstEdge, target, edge -> open.get(opposite[edge]) && usable.test(arcOf[edge]))
        .reach(vertices() - 1);
  }

  /**
   * The flow, as the sum of the capacities in a smallest cut, which has no rounding from the paths.
   *
   * @param capacities of each arc; not negative, and finite somewhere on every path
   */
  public double maxFlow(double[] capacities) {
    double[] residual = new double[target.length];
    Arrays.setAll(residual, edge -> open.get(edge) ? capacities[arcOf[edge]] : 0);
    int[] arrival = new int[vertices()];
    int[] queue = new int[vertices()];
    int sink = vertices() - 1;
    while (search(residual, arrival, queue)) {
      double least = Double.POSITIVE_INFINITY;
      for (int vertex = sink; vertex != 0; vertex = target[opposite[arrival[vertex]]]) {
        least = Math.min(least, residual[arrival[vertex]]);
      }
      if (least == Double.POSITIVE_INFINITY) {
        return least;
      }
      for (int vertex = sink; vertex != 0; vertex = target[opposite[arrival[vertex]]]) {
        residual[arrival[vertex]] -= least;
        residual[opposite[arrival[vertex]]] += least;
      }
    }
    double cut = 0;
    for (int edge = open.nextSetBit(0); edge >= 0; edge = open.nextSetBit(edge + 1)) {
      if (arrival[target[opposite[edge]]] >= 0 && arrival[target[edge]] < 0) {
        cut += capacities[arcOf[edge]];
      }
    }
    return cut;
  }

  /** Notes the edge by which each vertex is reached, or -1, and says whether the sink is. */
  private boolean search(double[] residual, int[] arrival, int[] queue) {
    Arrays.fill(arrival, -1);
    arrival[0] = 0;
    int sink = arrival.length - 1;
    int found = 1;
    for (int done = 0; done < found && arrival[sink] < 0; done++) {
      for (int edge = firstEdge[queue[done]]; edge < firstEdge[queue[done] + 1]; edge++) {
        if (residual[edge] > 0 && arrival[target[edge]] < 0) {
          arrival[target[edge]] = edge;
          queue[found++] = target[edge];
        }
      }
    }
    return arrival[sink] >= 0;
  }
}
