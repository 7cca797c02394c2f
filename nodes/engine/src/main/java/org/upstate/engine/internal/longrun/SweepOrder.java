package org.upstate.engine.internal.longrun;

import java.util.Arrays;
import java.util.BitSet;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * An order of the nodes in which most jumps lead forward, so that one sweep carries a flow far. It
 * is built from its end: next come the nodes most likely to jump to those already placed. They come
 * in batches sorted by their count of edges, which lets a processor foresee the length of each row.
 * It costs O(edges).
 */
final class SweepOrder {
  private static final int GRADES = 64;
  private static final int LONG_ROW = 32;

  private final TransitionGraph incoming;
  private final SubchainRates rates;
  private final double[] stays;
  private final int[] order;
  private int unplaced;

  /** The probability of jumping to a placed node; negative for a placed node. */
  private final float[] pull;

  /** Candidates by their pull. A node whose pull grows is listed again. */
  private final int[][] candidates = new int[GRADES + 1][16];

  private final int[] count = new int[GRADES + 1];
  private int top;

  private SweepOrder(TransitionGraph incoming, SubchainRates rates, double[] stays) {
    this.incoming = incoming;
    this.rates = rates;
    this.stays = stays;
    unplaced = incoming.states();
    order = new int[unplaced];
    pull = new float[unplaced];
  }

  /**
   * The node at each place.
   *
   * @param incoming the graph with its edges reversed
   */
  static int[] of(
      TransitionGraph graph,
      TransitionGraph incoming,
      SubchainRates rates,
      double[] stays,
      Monitor monitor) {
    SweepOrder search = new SweepOrder(incoming, rates, stays);
    search.offer(busyNode(graph, rates), 0);
    while (search.unplaced > 0) {
      monitor.checkCancelled();
      search.placeBatch();
    }
    return search.order;
  }

  /** Where the fastest edges lead from node 0: most likely a node that is visited often. */
  private static int busyNode(TransitionGraph graph, SubchainRates rates) {
    BitSet seen = new BitSet();
    int node = 0;
    while (!seen.get(node)) {
      seen.set(node);
      int fastest = graph.firstEdge()[node];
      for (int edge = fastest; edge < graph.firstEdge()[node + 1]; edge++) {
        if (rates.get(graph.rateIndex()[edge]) > rates.get(graph.rateIndex()[fastest])) {
          fastest = edge;
        }
      }
      node = graph.target()[fastest];
    }
    return node;
  }

  private void offer(int node, int grade) {
    if (count[grade] == candidates[grade].length) {
      candidates[grade] = Arrays.copyOf(candidates[grade], 2 * count[grade]);
    }
    candidates[grade][count[grade]++] = node;
    top = Math.max(top, grade);
  }

  private void placeBatch() {
    while (count[top] == 0) {
      top--;
    }
    int[] batch = candidates[top];
    int[] start = new int[LONG_ROW + 2];
    int size = 0;
    for (int i = 0; i < count[top]; i++) {
      int node = batch[i];
      if (pull[node] >= 0) {
        pull[node] = -1;
        batch[size++] = node;
        start[rowLength(node) + 1]++;
      }
    }
    count[top] = 0;
    unplaced -= size;
    for (int length = 0; length < LONG_ROW; length++) {
      start[length + 1] += start[length];
    }
    for (int i = size - 1; i >= 0; i--) {
      order[unplaced + start[rowLength(batch[i])]++] = batch[i];
    }
    for (int place = unplaced + size - 1; place >= unplaced; place--) {
      attract(order[place]);
    }
  }

  private int grade(int node) {
    return Math.min(GRADES, (int) (pull[node] * GRADES));
  }

  private int rowLength(int node) {
    return Math.min(LONG_ROW, incoming.firstEdge()[node + 1] - incoming.firstEdge()[node]);
  }

  private void attract(int node) {
    for (int edge = incoming.firstEdge()[node]; edge < incoming.firstEdge()[node + 1]; edge++) {
      int from = incoming.target()[edge];
      if (pull[from] >= 0) {
        double jump = rates.get(incoming.rateIndex()[edge]) * stays[from];
        int before = pull[from] == 0 ? -1 : grade(from);
        pull[from] += jump <= 1 ? (float) jump + Float.MIN_NORMAL : 1;
        if (grade(from) > before) {
          offer(from, grade(from));
        }
      }
    }
  }
}
