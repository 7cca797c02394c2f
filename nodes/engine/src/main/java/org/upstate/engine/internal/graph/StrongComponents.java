package org.upstate.engine.internal.graph;

import org.upstate.engine.Monitor;

/**
 * The communicating classes of a chain, by Tarjan's algorithm without recursion. Every edge leads
 * to the same class or to a later one. It costs O(states + edges).
 *
 * <p>R. Tarjan, "Depth-first search and linear graph algorithms", <i>SIAM Journal on Computing</i>
 * 1(2), 146-160, 1972. D. J. Pearce, "A space-efficient algorithm for finding strongly connected
 * components", <i>Information Processing Letters</i> 116(1), 47-52, 2016.
 *
 * @param firstMember class c holds {@code members[firstMember[c]]} up to the next class's first
 * @param members each class's states, in ascending order
 * @param classOf each state's class
 */
public record StrongComponents(int[] firstMember, int[] members, int[] classOf) {
  /** The one class of an irreducible chain. */
  public static StrongComponents single(int states) {
    return sorted(new int[states], 1);
  }

  public static StrongComponents of(TransitionGraph chain, Monitor monitor) {
    int states = chain.states();
    int[] firstEdge = chain.firstEdge();
    int[] target = chain.target();
    // Pearce's form: one mark a state, first its lowest link and then its class.
    int[] mark = new int[states];
    int[] path = new int[states];
    int[] nextEdge = new int[states];
    int[] arrival = new int[states];
    int[] waiting = new int[states];
    int waitingCount = 0;
    int visits = 0;
    int classes = 0;
    for (int start = 0; start < states; start++) {
      int depth = -1;
      int fresh = mark[start] == 0 ? start : -1;
      while (fresh >= 0 || depth >= 0) {
        if (fresh >= 0) {
          if (visits % 4096 == 0) {
            monitor.checkCancelled();
          }
          path[++depth] = fresh;
          nextEdge[depth] = firstEdge[fresh];
          mark[fresh] = ++visits;
          arrival[depth] = visits;
          waiting[waitingCount++] = fresh;
        }
        int state = path[depth];
        int edge = nextEdge[depth];
        int low = mark[state];
        while (edge < firstEdge[state + 1] && mark[target[edge]] != 0) {
          low = Math.min(low, mark[target[edge++]]);
        }
        mark[state] = low;
        nextEdge[depth] = edge;
        fresh = edge < firstEdge[state + 1] ? target[edge] : -1;
        if (fresh < 0 && low == arrival[depth--]) {
          do {
            mark[waiting[--waitingCount]] = Integer.MAX_VALUE - classes;
          } while (waiting[waitingCount] != state);
          classes++;
        }
      }
    }
    for (int state = 0; state < states; state++) {
      mark[state] -= Integer.MAX_VALUE - classes + 1;
    }
    return sorted(mark, classes);
  }

  private static StrongComponents sorted(int[] mark, int classes) {
    int[] firstMember = TransitionGraph.rowStarts(classes, mark);
    int[] next = firstMember.clone();
    int[] members = new int[mark.length];
    for (int state = 0; state < mark.length; state++) {
      members[next[mark[state]]++] = state;
    }
    return new StrongComponents(firstMember, members, mark);
  }

  public int count() {
    return firstMember.length - 1;
  }

  public int size(int c) {
    return firstMember[c + 1] - firstMember[c];
  }

  public int member(int c, int position) {
    return members[firstMember[c] + position];
  }
}
