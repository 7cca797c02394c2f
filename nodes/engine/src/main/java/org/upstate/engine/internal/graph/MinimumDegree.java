package org.upstate.engine.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;

/**
 * Orders the nodes of a graph so that eliminating them adds few edges: always a node with the
 * fewest neighbours , and with it those that then add nothing. It costs about as much as the
 * elimination: the sum of the squared degrees.
 *
 * <p>W. F. Tinney and J. W. Walker, "Direct solutions of sparse network equations by optimally
 * ordered triangular factorization", <i>Proceedings of the IEEE</i> 55(11), 1801-1809, 1967.
 */
public final class MinimumDegree {
  private static final int[] NONE = {};

  /** Each node's neighbours: now, or when it was eliminated. Hubs keep no list. */
  private final int[][] neighbours;

  private final boolean[] hub;
  private final int[] order;
  private final int[] mark;

  // Doubly linked lists of the nodes of each degree.
  private final int[] head;
  private final int[] next;
  private final int[] previous;

  private int lowest;
  private int stamp;
  private int eliminated;
  private double work;
  private double fill;

  private MinimumDegree(TransitionGraph graph, int inner, Monitor monitor) {
    int nodes = graph.states();
    order = new int[nodes];
    mark = new int[nodes];
    hub = new boolean[nodes];
    head = new int[nodes];
    next = new int[nodes];
    previous = new int[nodes];
    neighbours = undirected(graph, monitor);
    Arrays.fill(head, -1);
    for (int node = nodes - 1; node >= 0; node--) {
      hub[node] = node == inner || neighbours[node].length > 10 * Math.sqrt(nodes);
      if (!hub[node]) {
        insert(node);
      }
    }
  }

  /**
   * The pattern of an elimination, or null when it passes a limit. The node numbered {@code inner},
   * if there is one, comes last.
   *
   * @param mostWork the limit on pairs of neighbours, summed over the eliminated nodes
   * @param mostFill the limit on edges, old and new
   */
  public static @Nullable FillPattern order(
      TransitionGraph graph, int inner, double mostWork, double mostFill, Monitor monitor) {
    if (graph.edges() / 2.0 > mostFill) {
      return null;
    }
    MinimumDegree search = new MinimumDegree(graph, inner, monitor);
    int[] hubs = IntStream.range(0, graph.states()).filter(node -> search.hub[node]).toArray();
    int others = graph.states() - hubs.length;
    search.work = Math.pow(hubs.length, 3) / 6;
    search.fill = Math.pow(hubs.length, 2) / 2;
    while (search.eliminated < others) {
      monitor.checkCancelled();
      int pivot = search.fewestNeighbours();
      // Every edge that is left will be stored, and then costs about a pass over its node's edges.
      double degree = search.neighbours[pivot].length;
      double edgesLeft = degree * (others - search.eliminated) / 2;
      if (search.fill + edgesLeft > mostFill || search.work + edgesLeft * degree / 3 > mostWork) {
        return null;
      }
      search.eliminate(pivot);
    }
    for (int i = 0; i < hubs.length; i++) {
      search.retire(hubs[i], Arrays.copyOfRange(hubs, i + 1, hubs.length));
    }
    return FillPattern.of(graph, search.order, search.neighbours, monitor);
  }

  private int[][] undirected(TransitionGraph graph, Monitor monitor) {
    int[] count = new int[graph.states()];
    for (int node = 0; node < count.length; node++) {
      for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
        count[node]++;
        count[graph.target()[edge]]++;
      }
    }
    int[][] lists = new int[count.length][];
    Arrays.setAll(lists, node -> new int[count[node]]);
    for (int node = 0; node < count.length; node++) {
      monitor.checkCancelled();
      for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
        int target = graph.target()[edge];
        lists[node][--count[node]] = target;
        lists[target][--count[target]] = node;
      }
    }
    for (int node = 0; node < count.length; node++) {
      monitor.checkCancelled();
      stamp++;
      int distinct = 0;
      for (int other : lists[node]) {
        if (mark[other] != stamp) {
          mark[other] = stamp;
          lists[node][distinct++] = other;
        }
      }
      lists[node] = Arrays.copyOf(lists[node], distinct);
    }
    return lists;
  }

  private int fewestNeighbours() {
    while (head[lowest] < 0) {
      lowest++;
    }
    return head[lowest];
  }

  private void eliminate(int pivot) {
    int[] clique = neighbours[pivot].clone();
    remove(pivot);
    retire(pivot, neighbours[pivot]);
    mark[pivot] = ++stamp;
    for (int node : clique) {
      mark[node] = stamp;
    }
    int size = clique.length;
    int[] outside = new int[size];
    for (int i = size - 1; i >= 0; i--) {
      int node = clique[i];
      if (!hub[node]) {
        remove(node);
        outside[i] = keepUnmarked(neighbours[node]);
        if (outside[i] == 0) {
          clique[i] = clique[--size];
          outside[i] = outside[size];
          retire(node, size == 0 ? NONE : Arrays.copyOf(clique, size));
        }
      }
    }
    for (int i = 0; i < size; i++) {
      int node = clique[i];
      if (!hub[node]) {
        int[] joined = Arrays.copyOf(neighbours[node], outside[i] + size - 1);
        System.arraycopy(clique, 0, joined, outside[i], i);
        System.arraycopy(clique, i + 1, joined, outside[i] + i, size - i - 1);
        neighbours[node] = joined;
        insert(node);
      }
    }
  }

  /** Moves the unmarked nodes to the front, and counts them. */
  private int keepUnmarked(int[] nodes) {
    int kept = 0;
    for (int node : nodes) {
      if (mark[node] != stamp) {
        nodes[kept++] = node;
      }
    }
    return kept;
  }

  private void retire(int node, int[] later) {
    order[eliminated++] = node;
    neighbours[node] = later;
    fill += later.length;
    work += 0.5 * later.length * later.length;
  }

  private void insert(int node) {
    int degree = neighbours[node].length;
    next[node] = head[degree];
    previous[node] = -1;
    if (head[degree] >= 0) {
      previous[head[degree]] = node;
    }
    head[degree] = node;
    lowest = Math.min(lowest, degree);
  }

  private void remove(int node) {
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[neighbours[node].length] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
  }
}
