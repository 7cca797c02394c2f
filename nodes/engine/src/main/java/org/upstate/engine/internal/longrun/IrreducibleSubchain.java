package org.upstate.engine.internal.longrun;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.internal.graph.FillPattern;
import org.upstate.engine.internal.graph.MinimumDegree;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * Some states of a chain as an irreducible chain of their own. A closed subchain is a class that is
 * never left. An open subchain has one more node, the outside: edges that leave lead there, and it
 * has an edge to each state, whose rate is the probability of entering at that state.
 */
final class IrreducibleSubchain {
  private static final double MOST_FILL = 6e7;
  private static final double BYTES_PER_FILL = 70;
  private static final int KEPT_LAYOUTS = 2;

  private final TransitionGraph graph;
  private final int states;
  private final List<SubchainMethod> methods;
  private final Map<SubchainMethod, @Nullable FillPattern> patterns =
      new EnumMap<>(SubchainMethod.class);
  private final Deque<SweepLayout> layouts = new ArrayDeque<>(KEPT_LAYOUTS + 1);
  private BreadthFirstSearch.@Nullable Shape shape;
  private @Nullable TransitionGraph reversed;

  private IrreducibleSubchain(TransitionGraph graph, int states, List<SubchainMethod> methods) {
    this.methods = methods;
    this.graph = graph;
    this.states = states;
  }

  /** A whole chain as one subchain; null unless every state leads to every other. */
  static @Nullable IrreducibleSubchain ofWhole(
      TransitionGraph chain, List<SubchainMethod> methods) {
    int states = chain.states();
    boolean canLeave = states > 1;
    for (int state = 0; canLeave && state < states; state++) {
      canLeave = chain.firstEdge()[state + 1] > chain.firstEdge()[state];
    }
    IrreducibleSubchain whole = new IrreducibleSubchain(chain, states, methods);
    boolean connected =
        canLeave
            && whole.shape().reached() == states
            && BreadthFirstSearch.shape(whole.reversed(), states).reached() == states;
    return connected ? whole : null;
  }

  /**
   * Cuts a subchain out of a chain.
   *
   * @param members its states, in ascending order
   * @param position a state's place among the members, or their count if it is not one
   */
  static IrreducibleSubchain of(
      TransitionGraph chain,
      int[] members,
      IntUnaryOperator position,
      boolean open,
      List<SubchainMethod> methods) {
    int states = members.length;
    int[] firstEdge = new int[states + (open ? 2 : 1)];
    for (int i = 0; i < states; i++) {
      int degree = chain.firstEdge()[members[i] + 1] - chain.firstEdge()[members[i]];
      firstEdge[i + 1] = firstEdge[i] + degree;
    }
    int edges = firstEdge[states] + (open ? states : 0);
    firstEdge[firstEdge.length - 1] = edges;
    int[] target = new int[edges];
    int[] rateIndex = new int[edges];
    int own = 0;
    for (int state : members) {
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        target[own] = position.applyAsInt(chain.target()[edge]);
        rateIndex[own++] = chain.rateIndex()[edge];
      }
    }
    for (int i = 0; own < edges; i++) {
      target[own] = i;
      rateIndex[own++] = ~i;
    }
    return new IrreducibleSubchain(
        new TransitionGraph(firstEdge, target, rateIndex, new int[0]), states, methods);
  }

  TransitionGraph graph() {
    return graph;
  }

  int states() {
    return states;
  }

  int nodes() {
    return graph.states();
  }

  boolean isOpen() {
    return nodes() > states;
  }

  double[] evenEntry() {
    double[] entry = new double[states];
    Arrays.fill(entry, 1.0 / states);
    return entry;
  }

  /** This closed subchain with one state as the outside. The states after it move down by one. */
  IrreducibleSubchain without(int outside) {
    int[] members = IntStream.range(0, states).filter(state -> state != outside).toArray();
    return of(
        graph, members, s -> s == outside ? states - 1 : s > outside ? s - 1 : s, true, methods);
  }

  /**
   * Solves the subchain by the first method that succeeds.
   *
   * @param near the warm start for similar rates, whose method is tried first
   */
  SubchainSolution solve(SubchainRates rates, @Nullable WarmStart near, Monitor monitor) {
    VerifiedIteration iteration = null;
    for (SubchainMethod method : inTurn(near)) {
      if (method.eliminates()) {
        FillPattern pattern = pattern(method, monitor);
        if (pattern != null) {
          return new GthElimination(this, method, pattern, rates, monitor);
        }
      } else {
        if (iteration == null) {
          Limit.checkMemory(40.0 * graph.edges() + 120.0 * states, "Solving " + this);
          WarmStart from = near == null || near.method().eliminates() ? null : near;
          iteration = new VerifiedIteration(this, rates, from, monitor);
        }
        if (iteration.run(method, monitor)) {
          return iteration;
        }
      }
    }
    throw refusal();
  }

  private List<SubchainMethod> inTurn(@Nullable WarmStart near) {
    if (near == null) {
      return methods;
    }
    return Stream.concat(Stream.of(near.method()), methods.stream()).distinct().toList();
  }

  /** The solution that left a warm start, given the same rates. */
  SubchainSolution resume(SubchainRates rates, WarmStart warmStart, Monitor monitor) {
    return warmStart.method().eliminates()
        ? solve(rates, warmStart, monitor)
        : new VerifiedIteration(this, rates, warmStart, monitor);
  }

  /** Solves the subchain by elimination, as a last resort. */
  SubchainSolution eliminate(SubchainRates rates, Monitor monitor) {
    SubchainMethod method = SubchainMethod.FULL_ELIMINATION;
    FillPattern pattern = methods.contains(method) ? pattern(method, monitor) : null;
    if (pattern == null) {
      throw refusal();
    }
    return new GthElimination(this, method, pattern, rates, monitor);
  }

  private UpstateException refusal() {
    return new UpstateException(
        "No accurate answer was found for "
            + this
            + ". It moves between some groups of states so seldom that iteration cannot be trusted,"
            + " and it is too large to solve directly. Split the model into components, merge"
            + " states or check the smallest rates; more memory (Java's -Xmx) may also help.");
  }

  @Override
  public String toString() {
    return "a chain of " + Numbers.count(states) + " connected states";
  }

  private synchronized @Nullable FillPattern pattern(SubchainMethod method, Monitor monitor) {
    if (!patterns.containsKey(method)) {
      int edges = graph.edges();
      patterns.put(
          method,
          method.isPromising(shape(), edges)
              ? MinimumDegree.order(graph, states, method.budget(edges), mostFill(), monitor)
              : null);
    }
    return patterns.get(method);
  }

  /** The number of edges, old and new, that an elimination has memory for. */
  private double mostFill() {
    double spare = Runtime.getRuntime().maxMemory() - 150.0 * states - 30.0 * graph.edges();
    return Math.min(MOST_FILL, spare / BYTES_PER_FILL);
  }

  private synchronized BreadthFirstSearch.Shape shape() {
    if (shape == null) {
      shape = BreadthFirstSearch.shape(graph, states);
    }
    return shape;
  }

  /** The graph with each edge turned round. */
  synchronized TransitionGraph reversed() {
    if (reversed == null) {
      reversed = graph.reversed();
    }
    return reversed;
  }

  /**
   * The layout for sweeping in a given order, or in one that suits the rates. The order never
   * depends on what was asked before, since it decides the last digits of a result.
   */
  SweepLayout layout(int @Nullable [] order, SubchainRates rates, Monitor monitor) {
    synchronized (layouts) {
      for (SweepLayout known : layouts) {
        if (Arrays.equals(known.order(), order)) {
          return known;
        }
      }
    }
    SweepLayout layout = SweepLayout.of(this, order, rates, monitor);
    synchronized (layouts) {
      layouts.removeIf(known -> Arrays.equals(known.order(), layout.order()));
      layouts.addFirst(layout);
      if (layouts.size() > KEPT_LAYOUTS) {
        layouts.removeLast();
      }
    }
    return layout;
  }
}
