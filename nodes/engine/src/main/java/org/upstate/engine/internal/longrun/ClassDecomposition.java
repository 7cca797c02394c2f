package org.upstate.engine.internal.longrun;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.StrongComponents;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * A chain without its edges of rate 0, cut into classes. It is shared by all threads. It costs
 * O(states + edges).
 *
 * <p>J. G. Kemeny and J. L. Snell, <i>Finite Markov Chains</i>, Van Nostrand, 1960.
 */
public final class ClassDecomposition {
  private final TransitionGraph chain;
  private final StrongComponents classes;
  private final BitSet zeros;
  private final int onlyEnd;
  private final boolean[] closed;
  private final boolean[] reached;

  /** The one closed class that each class can end in, or -1 if there are several. */
  private final int[] end;

  /** The subchain of each class of more than one state. */
  private final @Nullable IrreducibleSubchain[] subchains;

  ClassDecomposition(
      TransitionGraph whole,
      TransitionRates values,
      BitSet zeros,
      List<SubchainMethod> methods,
      Monitor monitor) {
    this.zeros = zeros;
    chain = withoutZeros(whole, values.inflow());
    // Two breadth-first searches settle the usual case much faster than one in depth.
    IrreducibleSubchain irreducible = IrreducibleSubchain.ofWhole(chain, methods);
    classes =
        irreducible != null
            ? StrongComponents.single(chain.states())
            : StrongComponents.of(chain, monitor);
    closed = new boolean[classes.count()];
    reached = new boolean[classes.count()];
    subchains = new IrreducibleSubchain[classes.count()];
    for (int i = 0; i < values.initial().length; i++) {
      reached[classes.classOf()[chain.startStates()[i]]] |= values.initial()[i] > 0;
    }
    Arrays.fill(closed, true);
    if (irreducible != null) {
      subchains[0] = irreducible;
    } else {
      cutAll(methods, monitor);
    }
    end = new int[closed.length];
    for (int c = closed.length - 1; c >= 0; c--) {
      end[c] = closed[c] ? c : commonEnd(c);
    }
    long closedClasses = IntStream.range(0, closed.length).filter(c -> closed[c]).count();
    int[] ends = IntStream.range(0, closed.length).filter(c -> closed[c] && reached[c]).toArray();
    onlyEnd = ends.length == 1 && (closedClasses == 1 || !hasZeros()) ? ends[0] : -1;
  }

  private static TransitionGraph withoutZeros(TransitionGraph whole, double[] rates) {
    if (Arrays.stream(rates).allMatch(rate -> rate > 0)) {
      return whole;
    }
    int[] firstEdge = new int[whole.states() + 1];
    int[] target = new int[whole.edges()];
    int[] rateIndex = new int[whole.edges()];
    int kept = 0;
    for (int state = 0; state < whole.states(); state++) {
      for (int edge = whole.firstEdge()[state]; edge < whole.firstEdge()[state + 1]; edge++) {
        if (rates[whole.rateIndex()[edge]] > 0) {
          target[kept] = whole.target()[edge];
          rateIndex[kept++] = whole.rateIndex()[edge];
        }
      }
      firstEdge[state + 1] = kept;
    }
    return new TransitionGraph(
        firstEdge,
        Arrays.copyOf(target, kept),
        Arrays.copyOf(rateIndex, kept),
        whole.startStates());
  }

  private void cutAll(List<SubchainMethod> methods, Monitor monitor) {
    int[] position = new int[chain.states()];
    for (int c = 0; c < classes.count(); c++) {
      monitor.checkCancelled();
      for (int i = 0; i < classes.size(c); i++) {
        position[classes.member(c, i)] = i;
        followExits(c, classes.member(c, i));
      }
      if (classes.size(c) > 1) {
        subchains[c] = cut(c, position, methods);
      }
    }
  }

  private void followExits(int c, int state) {
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      int next = classes.classOf()[chain.target()[edge]];
      closed[c] &= next == c;
      reached[next] |= reached[c];
    }
  }

  private int commonEnd(int c) {
    int common = c;
    for (int i = 0; i < classes.size(c); i++) {
      int state = classes.member(c, i);
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        int next = classes.classOf()[chain.target()[edge]];
        if (next != c) {
          common = common == c || common == end[next] ? end[next] : -1;
        }
      }
    }
    return common;
  }

  private IrreducibleSubchain cut(int c, int[] position, List<SubchainMethod> methods) {
    int size = classes.size(c);
    int first = classes.firstMember()[c];
    return IrreducibleSubchain.of(
        chain,
        Arrays.copyOfRange(classes.members(), first, first + size),
        state -> classes.classOf()[state] == c ? position[state] : size,
        !closed[c],
        methods);
  }

  TransitionGraph chain() {
    return chain;
  }

  public StrongComponents classes() {
    return classes;
  }

  /** Whether any rate or initial probability is 0. */
  public boolean hasZeros() {
    return !zeros.isEmpty();
  }

  /** Which numbers are 0. Equal patterns give equal decompositions. */
  public BitSet zeros() {
    return zeros;
  }

  /** The closed class that takes all probability, even if the zeros grow; or -1. */
  int onlyEnd() {
    return onlyEnd;
  }

  /** Whether the chain is sure to end in a closed class when it starts in a state. */
  boolean alwaysEndsIn(int c, int state) {
    return end[classes.classOf()[state]] == c;
  }

  public boolean isClosed(int c) {
    return closed[c];
  }

  /** Whether the class is entered with a probability above 0, however small. */
  public boolean isReached(int c) {
    return reached[c];
  }

  /** The subchain of a class, or null if the class is a single state. */
  @Nullable IrreducibleSubchain subchain(int c) {
    return subchains[c];
  }
}
