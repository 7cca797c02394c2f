package org.upstate.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;

/** A chain for tests, in which every edge has a rate of its own and the start is state 0. */
final class EdgeList {
  private final List<Edge> edges = new ArrayList<>();
  private int states = 1;

  record Edge(int from, int to, double rate) {}

  /** Reads edges such as {@code 0>1:0.5 1>0:2}. */
  static EdgeList parse(String text) {
    EdgeList list = new EdgeList();
    for (String edge : text.split(" ", -1)) {
      String[] parts = edge.split("[>:]", -1);
      list.add(
          Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Double.parseDouble(parts[2]));
    }
    return list;
  }

  void add(int from, int to, double rate) {
    edges.add(new Edge(from, to, rate));
    states = Math.max(states, 1 + Math.max(from, to));
  }

  List<Edge> edges() {
    return edges;
  }

  int states() {
    return states;
  }

  Chain chain(int... startStates) {
    return Chain.of(
        states,
        edges.stream().mapToInt(Edge::from).toArray(),
        edges.stream().mapToInt(Edge::to).toArray(),
        IntStream.range(0, edges.size()).toArray(),
        startStates.length == 0 ? new int[] {0} : startStates);
  }

  double[] rates() {
    return edges.stream().mapToDouble(Edge::rate).toArray();
  }

  ChainValues values() {
    return ChainValues.of(rates(), new double[] {1});
  }

  /** The listed states as group 1, and the others as group 0. */
  Grouping secondGroup(String members) {
    int[] group = new int[states];
    for (String state : members.split(" ", -1)) {
      group[Integer.parseInt(state)] = 1;
    }
    return new Grouping(group, 2);
  }

  /** The chain without the edges out of one group. */
  EdgeList stoppedIn(Grouping grouping, int group) {
    EdgeList stopped = new EdgeList();
    stopped.states = states;
    edges.stream()
        .filter(edge -> grouping.groupOfState()[edge.from()] != group)
        .forEach(stopped.edges::add);
    return stopped;
  }

  /** Solves with one direction for each edge's rate. */
  Solution solve(Solver solver) {
    return solver.solve(values(), () -> directions(1), null, Monitor.SILENT);
  }

  List<ChainValues> directions(int startStates) {
    return Models.directions(edges.size(), startStates);
  }

  /** The elasticity of a weighted sum by each rate. A weight of 0 drops an infinite value. */
  double[] elasticities(Solution solution, double... weights) {
    double sum =
        IntStream.range(0, weights.length)
            .filter(group -> weights[group] > 0)
            .mapToDouble(group -> weights[group] * solution.values(0)[group])
            .sum();
    double[] derivatives = solution.derivatives(0, weights);
    Arrays.setAll(derivatives, edge -> derivatives[edge] * edges.get(edge).rate() / sum);
    return derivatives;
  }
}
