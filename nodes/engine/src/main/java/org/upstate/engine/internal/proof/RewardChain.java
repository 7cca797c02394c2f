package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.graph.BreadthFirstSearch;
import org.upstate.engine.model.Component;

/**
 * A small chain that earns a gain and runs up a cost, in its states and on its transitions. A
 * long-run measure is the ratio of the two, and one at a time is the rate of gain.
 *
 * @param edges ordered by their source
 * @param gain for each state, per unit of time
 * @param cost the same
 */
record RewardChain(List<Edge> edges, double[] gain, double[] cost) {
  /** A transition, with what each passage earns and costs. */
  record Edge(int from, int to, Formula rate, double gain, double cost) {
    Edge between(int source, int target) {
      return new Edge(source, target, rate, gain, cost);
    }
  }

  /**
   * The chain of a component, with one more state, the last, that nothing leads to. The rates out
   * of it are the initial probabilities.
   *
   * @param up the states out of which a transition to the others is a failure
   * @param failureGain what each failure earns
   * @param failureCost what it costs
   */
  static RewardChain of(
      Component unit,
      double[] gain,
      double[] cost,
      boolean[] up,
      double failureGain,
      double failureCost) {
    int states = unit.chain().states();
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < states; from++) {
      for (int e = unit.chain().firstEdge()[from]; e < unit.chain().firstEdge()[from + 1]; e++) {
        int to = unit.chain().target()[e];
        int fails = up[from] && !up[to] ? 1 : 0;
        Formula rate = unit.rates().get(unit.chain().rateIndex()[e]);
        edges.add(new Edge(from, to, rate, fails * failureGain, fails * failureCost));
      }
    }
    for (int i = 0; i < unit.initial().size(); i++) {
      edges.add(new Edge(states, unit.chain().startStates()[i], unit.initial().get(i), 0, 0));
    }
    return new RewardChain(edges, Arrays.copyOf(gain, states + 1), Arrays.copyOf(cost, states + 1));
  }

  int states() {
    return gain.length;
  }

  int start() {
    return states() - 1;
  }

  /** Without the transitions that surely have no rate, and the states that are never reached. */
  RewardChain possibleIn(Box box) {
    RewardChain possible =
        new RewardChain(
            edges.stream().filter(edge -> edge.rate().highest(box.sides()).bound() > 0).toList(),
            gain,
            cost);
    return possible.on(possible.search(edge -> true).reach(new int[] {start()})::get);
  }

  /** The chain on some states that no transition leaves, in their order. */
  RewardChain on(IntPredicate isKept) {
    int[] kept = IntStream.range(0, states()).filter(isKept).toArray();
    return new RewardChain(
        edges.stream()
            .filter(edge -> isKept.test(edge.from()))
            .map(
                edge ->
                    edge.between(
                        Arrays.binarySearch(kept, edge.from()),
                        Arrays.binarySearch(kept, edge.to())))
            .toList(),
        Arrays.stream(kept).mapToDouble(state -> gain[state]).toArray(),
        Arrays.stream(kept).mapToDouble(state -> cost[state]).toArray());
  }

  /** The edges out of state s are those from entry s up to entry s + 1. */
  int[] firstEdge() {
    int[] first = new int[states() + 1];
    edges.forEach(edge -> first[edge.from() + 1]++);
    Arrays.setAll(first, state -> state == 0 ? 0 : first[state - 1] + first[state]);
    return first;
  }

  BreadthFirstSearch search(Predicate<Edge> follows) {
    return new BreadthFirstSearch(
        firstEdge(),
        edges.stream().mapToInt(Edge::to).toArray(),
        edge -> follows.test(edges.get(edge)));
  }
}
