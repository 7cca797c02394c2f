package org.upstate.engine.internal.graph;

import java.util.Arrays;
import org.upstate.engine.Monitor;

/**
 * Where an elimination keeps its numbers. Nodes are named by their step in the order. Step k has a
 * slot for each later neighbour that it has when it is eliminated. It takes three ints a slot, and
 * O(slots log slots) to lay out.
 *
 * @param order the node that each step eliminates
 * @param firstSlot step k owns the slots from {@code firstSlot[k]} up to the next step's first
 * @param later the neighbour in each slot, ascending within a step
 * @param firstUse the uses of step k are {@code firstUse[k]} up to the next step's first
 * @param user for each use, an earlier step that has k as a neighbour
 * @param userSlot the slot in which it has
 * @param slotOfEdge each edge's slot; its bitwise complement if the edge leads to an earlier step
 */
public record FillPattern(
    int[] order,
    int[] firstSlot,
    int[] later,
    int[] firstUse,
    int[] user,
    int[] userSlot,
    int[] slotOfEdge) {

  /** Lays out the slots, given each node's neighbours at its elimination. */
  static FillPattern of(TransitionGraph graph, int[] order, int[][] neighbours, Monitor monitor) {
    int steps = order.length;
    int[] stepOf = new int[steps];
    int[] firstSlot = new int[steps + 1];
    for (int k = 0; k < steps; k++) {
      stepOf[order[k]] = k;
      firstSlot[k + 1] = firstSlot[k] + neighbours[order[k]].length;
    }
    int[] later = new int[firstSlot[steps]];
    int[] firstUse = new int[steps + 1];
    for (int k = 0; k < steps; k++) {
      int slot = firstSlot[k];
      for (int node : neighbours[order[k]]) {
        later[slot++] = stepOf[node];
        firstUse[stepOf[node] + 1]++;
      }
      monitor.checkCancelled();
      Arrays.sort(later, firstSlot[k], slot);
    }
    for (int k = 0; k < steps; k++) {
      firstUse[k + 1] += firstUse[k];
    }
    int[] nextUse = firstUse.clone();
    int[] user = new int[later.length];
    int[] userSlot = new int[later.length];
    int[] slotOfEdge = new int[graph.edges()];
    for (int k = 0; k < steps; k++) {
      monitor.checkCancelled();
      for (int slot = firstSlot[k]; slot < firstSlot[k + 1]; slot++) {
        int use = nextUse[later[slot]]++;
        user[use] = k;
        userSlot[use] = slot;
      }
      for (int edge = graph.firstEdge()[order[k]]; edge < graph.firstEdge()[order[k] + 1]; edge++) {
        int j = stepOf[graph.target()[edge]];
        int owner = Math.min(k, j);
        int slot =
            Arrays.binarySearch(later, firstSlot[owner], firstSlot[owner + 1], Math.max(k, j));
        slotOfEdge[edge] = k < j ? slot : ~slot;
      }
    }
    return new FillPattern(order, firstSlot, later, firstUse, user, userSlot, slotOfEdge);
  }
}
