package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The measures of a small irreducible chain, by LU decomposition and Taylor steps. */
final class DenseChain {
  private final double[][] q;
  final double[] level;
  private double[] limit;

  DenseChain(
      String start,
      Function<String, Map<String, Double>> moves,
      ToDoubleFunction<String> performance) {
    List<String> states = new ArrayList<>(List.of(start));
    Map<String, Integer> numbers = new HashMap<>(Map.of(start, 0));
    List<Map<String, Double>> rows = new ArrayList<>();
    while (rows.size() < states.size()) {
      rows.add(moves.apply(states.get(rows.size())));
      for (String next : rows.get(rows.size() - 1).keySet()) {
        if (numbers.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
      }
    }
    q = new double[states.size()][states.size()];
    for (int from = 0; from < q.length; from++) {
      for (Map.Entry<String, Double> move : rows.get(from).entrySet()) {
        q[from][numbers.get(move.getKey())] += move.getValue();
        q[from][from] -= move.getValue();
      }
    }
    level = states.stream().mapToDouble(performance).toArray();
  }

  private double[] limit() {
    if (limit == null) {
      RealMatrix balance = new Array2DRowRealMatrix(q).transpose();
      balance.setRowVector(0, new ArrayRealVector(q.length, 1));
      double[] one = new double[q.length];
      one[0] = 1;
      limit = solve(balance, one);
    }
    return limit;
  }

  private static double[] solve(RealMatrix matrix, double[] right) {
    return new LUDecomposition(matrix).getSolver().solve(new ArrayRealVector(right)).toArray();
  }

  private IntStream up(double demand) {
    return IntStream.range(0, q.length).filter(state -> level[state] >= demand);
  }

  double availability(double demand) {
    return up(demand).mapToDouble(state -> limit()[state]).sum();
  }

  double expectedPerformance() {
    return up(0).mapToDouble(state -> limit()[state] * level[state]).sum();
  }

  double frequency(double demand) {
    return up(demand)
        .mapToDouble(
            from ->
                limit()[from]
                    * up(0).filter(to -> level[to] < demand).mapToDouble(to -> q[from][to]).sum())
        .sum();
  }

  /** The start must meet the demand. */
  double mttf(double demand) {
    int[] up = up(demand).toArray();
    double[] right = new double[up.length];
    Arrays.fill(right, -1);
    return solve(new Array2DRowRealMatrix(q).getSubMatrix(up, up), right)[0];
  }

  /** The probability of being up at time 1, or of having been so throughout. */
  double upAtOne(double demand, boolean throughout) {
    int[] moving = up(throughout ? demand : 0).toArray();
    double[] p = new double[q.length];
    p[0] = 1;
    for (int step = 0; step < 16; step++) {
      double[] term = p.clone();
      for (int order = 1; order < 30; order++) {
        double[] next = new double[p.length];
        for (int from : moving) {
          double flow = term[from] / (16.0 * order);
          for (int to = 0; to < p.length; to++) {
            next[to] += flow * q[from][to];
          }
        }
        Arrays.setAll(p, state -> p[state] + next[state]);
        term = next;
      }
    }
    return up(demand).mapToDouble(state -> p[state]).sum();
  }
}
