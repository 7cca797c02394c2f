package org.upstate.engine.internal.enclosure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.upstate.engine.internal.StepBudget;

/**
 * The expected rewards that a chain with fixed rates collects until it leaves a set of inner
 * states, by sparse elimination without subtraction, in decimal arithmetic of any precision. The
 * cost is the fill, at most a third of the cube of the states. See W. K. Grassmann, M. I. Taksar
 * and D. P. Heyman, Regenerative analysis and steady state distributions for Markov chains,
 * Operations Research 33 (1985), 1107-1116.
 */
final class RewardEquations {
  private final MathContext digits;
  private final List<Map<Integer, BigDecimal>> out = new ArrayList<>();
  private final List<Set<Integer>> in = new ArrayList<>();

  /** For each state, its reward rates and then its rate of leaving the inner states. */
  private final BigDecimal[][] carried;

  private final BitSet inner;
  private final int kinds;

  /** Takes a rate for each edge, and for each state its reward rate of every kind. */
  RewardEquations(
      IntervalChain chain,
      BigDecimal[] rates,
      BitSet inner,
      BigDecimal[][] rewards,
      MathContext digits) {
    this.digits = digits;
    this.inner = inner;
    kinds = rewards[0].length;
    carried = new BigDecimal[chain.states()][];
    for (int s = 0; s < chain.states(); s++) {
      out.add(new TreeMap<>());
      in.add(new TreeSet<>());
    }
    for (int s : inner.stream().toArray()) {
      carried[s] = Arrays.copyOf(rewards[s], kinds + 1);
      carried[s][kinds] = BigDecimal.ZERO;
      for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
        if (inner.get(chain.target()[edge])) {
          link(s, chain.target()[edge], rates[edge]);
        } else {
          carried[s][kinds] = carried[s][kinds].add(rates[edge], digits);
        }
      }
    }
  }

  /** The rewards by state and kind, zero outside. Empty when that takes too many operations. */
  Optional<BigDecimal[][]> solve(long mostOperations, StepBudget work) {
    Deque<Integer> order = new ArrayDeque<>();
    BitSet left = (BitSet) inner.clone();
    long operations = 0;
    while (!left.isEmpty()) {
      int pivot = left.stream().reduce((a, b) -> fill(b) < fill(a) ? b : a).orElseThrow();
      operations += fill(pivot);
      if (operations > mostOperations
          || !work.spend((fill(pivot) + 8) * 2 * digits.getPrecision() + left.cardinality())) {
        return Optional.empty();
      }
      eliminate(pivot);
      left.clear(pivot);
      order.push(pivot);
    }
    BigDecimal[][] total = new BigDecimal[carried.length][kinds];
    Arrays.stream(total).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int s : order) {
      for (int kind = 0; kind < kinds; kind++) {
        total[s][kind] = carried[s][kind];
        for (Map.Entry<Integer, BigDecimal> step : out.get(s).entrySet()) {
          total[s][kind] =
              total[s][kind].add(step.getValue().multiply(total[step.getKey()][kind]), digits);
        }
      }
    }
    return Optional.of(total);
  }

  private long fill(int state) {
    return (long) in.get(state).size() * out.get(state).size();
  }

  /** Turns the pivot's rates into probabilities, and lets its sources jump past it. */
  private void eliminate(int pivot) {
    Map<Integer, BigDecimal> steps = out.get(pivot);
    BigDecimal exit =
        steps.values().stream().reduce(carried[pivot][kinds], (a, b) -> a.add(b, digits));
    steps.replaceAll((to, rate) -> rate.divide(exit, digits));
    Arrays.setAll(carried[pivot], kind -> carried[pivot][kind].divide(exit, digits));
    steps.keySet().forEach(to -> in.get(to).remove(pivot));
    for (int from : in.get(pivot)) {
      BigDecimal rate = Objects.requireNonNull(out.get(from).remove(pivot));
      Arrays.setAll(
          carried[from],
          kind -> carried[from][kind].add(rate.multiply(carried[pivot][kind]), digits));
      steps.forEach((to, share) -> link(from, to, rate.multiply(share)));
    }
  }

  private void link(int from, int to, BigDecimal rate) {
    if (from != to) {
      out.get(from).put(to, out.get(from).getOrDefault(to, BigDecimal.ZERO).add(rate, digits));
      in.get(to).add(from);
    }
  }
}
