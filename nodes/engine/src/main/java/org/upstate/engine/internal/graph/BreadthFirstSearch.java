package org.upstate.engine.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Breadth-first search in compressed sparse rows. Each visit passes over the nodes of earlier ones,
 * so all of them together cost O(nodes + edges).
 *
 * <p>T. H. Cormen, C. E. Leiserson, R. L. Rivest and C. Stein, <i>Introduction to Algorithms</i>,
 * 3rd edition, MIT Press, 2009, section 22.2.
 */
public final class BreadthFirstSearch {
  private final int[] firstEdge;
  private final int[] target;
  private final IntPredicate follows;
  private final boolean[] seen;
  private final int[] queue;
  private int found;
  private int levels;
  private int widest;

  /** The nodes found, the number of different distances, and the most nodes at one distance. */
  public record Shape(int reached, int levels, int widest) {}

  /** A search along the edges whose position passes the test. */
  public BreadthFirstSearch(int[] firstEdge, int[] target, IntPredicate follows) {
    this.firstEdge = firstEdge;
    this.target = target;
    this.follows = follows;
    seen = new boolean[firstEdge.length - 1];
    queue = new int[seen.length];
  }

  /** The shape of a search from node 0, among the first so many nodes. */
  public static Shape shape(TransitionGraph graph, int nodes) {
    BreadthFirstSearch search =
        new BreadthFirstSearch(
            graph.firstEdge(), graph.target(), edge -> graph.target()[edge] < nodes);
    return new Shape(search.visit(0).length, search.levels, search.widest);
  }

  /** The nodes that the starts lead to, themselves included, without those of earlier visits. */
  public int[] visit(int... starts) {
    int first = found;
    for (int start : starts) {
      if (!seen[start]) {
        add(start);
      }
    }
    for (int done = first; done < found; levels++) {
      widest = Math.max(widest, found - done);
      for (int end = found; done < end; done++) {
        expand(queue[done]);
      }
    }
    return Arrays.copyOfRange(queue, first, found);
  }

  /** The result of {@link #visit} as a set. */
  public BitSet reach(int... starts) {
    BitSet reached = new BitSet(seen.length);
    for (int node : visit(starts)) {
      reached.set(node);
    }
    return reached;
  }

  private void expand(int node) {
    for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (!seen[target[edge]] && follows.test(edge)) {
        add(target[edge]);
      }
    }
  }

  private void add(int node) {
    seen[node] = true;
    queue[found++] = node;
  }
}
