package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.StepBudget;

/**
 * Bounds a measure without a time as one or several {@link RatioBound}s.
 *
 * <p>With one closed class, a long-run measure is one ratio. Otherwise each class has its own, and
 * becomes one state that earns it for a unit of time and then restarts the chain. The ratio of that
 * renewal chain is the mean over the classes, or with gains on the way, the total until absorption.
 * See S. M. Ross, Stochastic Processes, second edition, Wiley, 1996, section 3.6.
 */
final class LimitBound implements ChainBound {
  private final int sign;
  private final boolean isTotal;
  private final List<RewardChain> classes;

  /** The classes come first in it. Without classes, it is the chain itself. */
  private final RewardChain renewal;

  private final int recurrent;

  private LimitBound(
      int sign, boolean isTotal, List<RewardChain> classes, RewardChain renewal, int recurrent) {
    this.sign = sign;
    this.isTotal = isTotal;
    this.classes = classes;
    this.renewal = renewal;
    this.recurrent = recurrent;
  }

  /** The long-run ratio of gain to cost. With several closed classes, the cost must be time. */
  static Optional<ChainBound> longRun(RewardChain chain, int sign, Box whole) {
    List<BitSet> closed = closedClasses(chain);
    if (closed.size() == 1) {
      BitSet kept = (BitSet) closed.get(0).clone();
      if (mayStall(chain, kept, whole)) {
        kept.set(0, chain.start());
      }
      int recurrent = kept.get(0, closed.get(0).nextSetBit(0)).cardinality();
      return Optional.of(new LimitBound(sign, false, List.of(), chain.on(kept::get), recurrent));
    }
    return chain.edges().stream().anyMatch(edge -> edge.cost() != 0)
        ? Optional.empty()
        : Optional.of(renewing(chain, closed, sign, false));
  }

  /** The gain over all time, which no state may have below zero. */
  static ChainBound total(RewardChain chain, int sign) {
    return renewing(chain, closedClasses(chain), sign, true);
  }

  private static List<BitSet> closedClasses(RewardChain chain) {
    List<BitSet> reach =
        IntStream.range(0, chain.states())
            .mapToObj(state -> chain.search(edge -> true).reach(new int[] {state}))
            .toList();
    return reach.stream()
        .filter(own -> own.stream().allMatch(other -> reach.get(other).equals(own)))
        .distinct()
        .toList();
  }

  private static LimitBound renewing(
      RewardChain chain, List<BitSet> closed, int sign, boolean isTotal) {
    int[] number = new int[chain.states()];
    int states = closed.size();
    for (int state = 0; state < number.length; state++) {
      int own = state;
      int inClass =
          IntStream.range(0, closed.size()).filter(c -> closed.get(c).get(own)).max().orElse(-1);
      number[state] = inClass < 0 ? states++ : inClass;
    }
    double[] gain = new double[states];
    double[] cost = new double[states];
    List<RewardChain.Edge> edges = new ArrayList<>();
    for (int c = 0; c < closed.size(); c++) {
      cost[c] = 1;
      edges.add(new RewardChain.Edge(c, states - 1, Formula.constant(1), 0, 0));
    }
    for (RewardChain.Edge edge : chain.edges()) {
      if (number[edge.from()] >= closed.size()) {
        gain[number[edge.from()]] = isTotal ? chain.gain()[edge.from()] : 0;
        edges.add(new RewardChain.Edge(number[edge.from()], number[edge.to()], edge.rate(), 0, 0));
      }
    }
    edges.sort(Comparator.comparingInt(RewardChain.Edge::from));
    return new LimitBound(
        sign,
        isTotal,
        closed.stream().map(members -> chain.on(members::get)).toList(),
        new RewardChain(edges, gain, cost),
        states - 1);
  }

  @Override
  public double over(Box box, int[] linked, Regrets regrets, StepBudget work) {
    boolean endless =
        isTotal && classes.stream().anyMatch(each -> Arrays.stream(each.gain()).sum() > 0);
    if ((endless && sign > 0) || (!classes.isEmpty() && mayStall(box))) {
      return Double.POSITIVE_INFINITY;
    }
    int width = linked.length + 1;
    double[] gains = gains(renewal, width);
    List<RatioBound> inner = new ArrayList<>();
    for (RewardChain each : isTotal ? List.<RewardChain>of() : classes) {
      RatioBound bound =
          new RatioBound(
              each, new AffineDrift(each, box, linked), sign, gains(each, width), 0, work);
      System.arraycopy(bound.ratio(), 0, gains, inner.size() * width, width);
      inner.add(bound);
    }
    RatioBound outer =
        new RatioBound(
            renewal, new AffineDrift(renewal, box, linked), sign, gains, recurrent, work);
    outer.addRegrets(1, regrets);
    for (int c = 0; c < inner.size(); c++) {
      inner.get(c).addRegrets(outer.time(c), regrets);
    }
    return ChainBound.highest(outer.ratio());
  }

  private double[] gains(RewardChain chain, int width) {
    double[] gains = new double[chain.states() * width];
    for (int state = 0; state < chain.states(); state++) {
      gains[state * width] = sign * chain.gain()[state];
    }
    return gains;
  }

  /**
   * Whether rates of zero could keep the chain from every class, which would void the renewal. That
   * is harmless where every state on the way gains: the total is then infinite, and only a lower
   * bound passes the check.
   */
  private boolean mayStall(Box box) {
    int first = classes.size();
    if (IntStream.range(first, renewal.start()).allMatch(state -> renewal.gain()[state] > 0)) {
      return false;
    }
    BitSet closed = new BitSet();
    closed.set(0, first);
    return mayStall(renewal, closed, box);
  }

  /** Whether some state but the start has no path to the goal along rates that are never zero. */
  private static boolean mayStall(RewardChain chain, BitSet goal, Box box) {
    List<RewardChain.Edge> certain =
        chain.edges().stream().filter(edge -> edge.rate().lowest(box.sides()).bound() > 0).toList();
    BitSet arrives = (BitSet) goal.clone();
    for (int known = 0; known < arrives.cardinality(); ) {
      known = arrives.cardinality();
      certain.stream()
          .filter(edge -> arrives.get(edge.to()))
          .forEach(edge -> arrives.set(edge.from()));
    }
    return arrives.nextClearBit(0) < chain.start();
  }
}
