package org.upstate.engine.internal.longrun;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.Partition;
import org.upstate.engine.internal.graph.StrongComponents;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The flow of probability through the classes of a chain, for one set of values. One thread uses
 * it. It costs O(edges), and one solve for each class of several states that is reached.
 *
 * <p>J. G. Kemeny and J. L. Snell, <i>Finite Markov Chains</i>, Van Nostrand, 1960.
 */
public final class AbsorptionFlow {
  private static final double[] NO_ENTRY = {};

  private final ClassDecomposition parts;
  private final TransitionGraph chain;
  private final StrongComponents classes;
  private final double[] rates;
  private final WarmStarts warmStarts;
  private final Monitor monitor;
  private final @Nullable SubchainSolution[] solutions;

  /** The probability that each class is entered. */
  private final double[] entered;

  /** The mean time in each transient state, and the long-run probability of each other one. */
  private final WideExponentVector occupancy;

  /**
   * Follows the initial probabilities to the closed classes.
   *
   * @param warmStarts those of a flow with the same decomposition
   * @param timed whether the times matter; if not, and one closed class takes all, they stay 0
   */
  public AbsorptionFlow(
      ClassDecomposition parts,
      TransitionRates values,
      WarmStarts warmStarts,
      boolean timed,
      Monitor monitor) {
    this.parts = parts;
    this.warmStarts = warmStarts;
    this.monitor = monitor;
    chain = parts.chain();
    classes = parts.classes();
    rates = values.inflow();
    solutions = new SubchainSolution[classes.count()];
    entered = new double[classes.count()];
    occupancy = new WideExponentVector(chain.states());
    if (!timed && parts.onlyEnd() >= 0) {
      for (double initial : values.initial()) {
        entered[parts.onlyEnd()] += initial;
      }
      return;
    }
    double[] inflow = new double[chain.states()];
    for (int i = 0; i < values.initial().length; i++) {
      inflow[chain.startStates()[i]] = values.initial()[i];
    }
    for (int c = 0; c < classes.count(); c++) {
      if (parts.isReached(c)) {
        pass(c, inflow);
      }
    }
  }

  private void pass(int c, double[] inflow) {
    int size = classes.size(c);
    for (int i = 0; i < size; i++) {
      entered[c] += inflow[classes.member(c, i)];
    }
    if (parts.isClosed(c) || entered[c] == 0) {
      return;
    }
    IrreducibleSubchain subchain = parts.subchain(c);
    if (subchain == null) {
      int state = classes.member(c, 0);
      occupancy.set(state, entered[c] / totalRate(state), 0);
    } else {
      double[] entry = new double[size];
      Arrays.setAll(entry, i -> inflow[classes.member(c, i)] / entered[c]);
      occupy(c, solve(c, subchain, entry));
    }
    for (int i = 0; i < size; i++) {
      int state = classes.member(c, i);
      for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
        if (classes.classOf()[chain.target()[edge]] != c) {
          inflow[chain.target()[edge]] += occupancy.times(state, rates[chain.rateIndex()[edge]]);
        }
      }
    }
  }

  /** Shares out the probability of each closed class among its states. */
  public void settle() {
    for (int c = 0; c < classes.count(); c++) {
      if (parts.isClosed(c) && entered[c] > 0) {
        IrreducibleSubchain subchain = parts.subchain(c);
        if (subchain == null) {
          occupancy.set(classes.member(c, 0), entered[c], 0);
        } else {
          occupy(c, solution(c, subchain));
        }
      }
    }
  }

  private void occupy(int c, SubchainSolution solution) {
    WideExponentVector own = solution.occupancy();
    WideExponentVector share = WideExponentVector.of(new double[] {entered[c]});
    for (int i = 0; i < classes.size(c); i++) {
      occupancy.addProduct(classes.member(c, i), own, i, share, 0);
    }
  }

  private SubchainSolution solve(int c, IrreducibleSubchain subchain, double[] entry) {
    monitor.checkCancelled();
    boolean most = 2L * subchain.states() > chain.states();
    Monitor own = most ? monitor : monitor.withoutProgress();
    SubchainRates given = new SubchainRates(rates, entry);
    WarmStart warmStart = warmStarts.byClass().get(c);
    SubchainSolution solution =
        warmStart != null && warmStarts.sameValues()
            ? subchain.resume(given, warmStart, own)
            : subchain.solve(given, warmStart, own);
    solutions[c] = solution;
    return solution;
  }

  /** The solution of a class. An open one that nothing enters is taken to be entered evenly. */
  SubchainSolution solution(int c, IrreducibleSubchain subchain) {
    SubchainSolution known = solutions[c];
    return known != null
        ? known
        : solve(c, subchain, subchain.isOpen() ? subchain.evenEntry() : NO_ENTRY);
  }

  private double totalRate(int state) {
    double total = 0;
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      total += rates[chain.rateIndex()[edge]];
    }
    return total;
  }

  double entered(int c) {
    return entered[c];
  }

  WideExponentVector occupancy() {
    return occupancy;
  }

  /** The occupancy of each group, counting only closed classes or only the others. */
  public double[] sums(Partition grouping, boolean closed) {
    double[] sums = new double[grouping.groups()];
    double[] lost = new double[grouping.groups()];
    for (int state = 0; state < chain.states(); state++) {
      if (parts.isClosed(classes.classOf()[state]) == closed) {
        // Kahan's sum: a million terms could otherwise cost the tenth digit.
        int group = grouping.groupOfState()[state];
        double term = occupancy.get(state) + lost[group];
        double sum = sums[group] + term;
        lost[group] = Double.isFinite(sum) ? term - (sum - sums[group]) : 0;
        sums[group] = sum;
      }
    }
    return sums;
  }

  /** What is worth keeping of the classes that were not quick to solve. */
  public WarmStarts warmStarts() {
    Map<Integer, WarmStart> kept = new HashMap<>();
    for (int c = 0; c < solutions.length; c++) {
      WarmStart warmStart = solutions[c] == null ? null : solutions[c].warmStart();
      if (warmStart != null && warmStart.method() != SubchainMethod.QUICK_ELIMINATION) {
        kept.put(c, warmStart);
      }
    }
    return new WarmStarts(Map.copyOf(kept), true);
  }

  /**
   * Works back from the closed classes to the reward yet to come from each transient state.
   *
   * @param reward the reward for a unit of time in a state
   * @param toCome given for the closed classes, and filled in for the others
   * @param slopes receives the derivative by each rate, from the edges out of transient states
   * @param everywhere whether classes that are not reached are wanted too
   */
  public void workBack(
      IntToDoubleFunction reward, double[] toCome, double[] slopes, boolean everywhere) {
    for (int c = classes.count() - 1; c >= 0; c--) {
      if (parts.isClosed(c) || !(everywhere || parts.isReached(c))) {
        continue;
      }
      double[] own = new double[classes.size(c)];
      for (int i = 0; i < own.length; i++) {
        int state = classes.member(c, i);
        own[i] = reward.applyAsDouble(state) + exitReward(state, toCome, slopes);
      }
      IrreducibleSubchain subchain = parts.subchain(c);
      if (subchain == null) {
        int state = classes.member(c, 0);
        toCome[state] = own[0] / totalRate(state);
        for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
          slopes[chain.rateIndex()[edge]] -= occupancy.times(state, toCome[state]);
        }
      } else {
        double[] found = solution(c, subchain).differentiate(own, entered[c], slopes, monitor);
        for (int i = 0; i < own.length; i++) {
          toCome[classes.member(c, i)] = found[i];
        }
      }
    }
  }

  /** The rate at which a state earns by leaving its class. Adds that part of the slopes. */
  private double exitReward(int state, double[] toCome, double[] slopes) {
    double sum = 0;
    for (int edge = chain.firstEdge()[state]; edge < chain.firstEdge()[state + 1]; edge++) {
      int target = chain.target()[edge];
      if (classes.classOf()[target] != classes.classOf()[state]) {
        sum += rates[chain.rateIndex()[edge]] * toCome[target];
        slopes[chain.rateIndex()[edge]] += occupancy.times(state, toCome[target]);
      }
    }
    return sum;
  }

  /**
   * Adds the one-sided slopes of the edges of rate 0 out of closed classes, or out of the rest. An
   * edge that would drain a closed class makes the result jump, and adds nothing.
   */
  public void addIdleEdges(
      TransitionGraph whole, boolean closed, double[] toCome, double[] slopes) {
    for (int state = 0; state < whole.states(); state++) {
      int c = classes.classOf()[state];
      if (parts.isClosed(c) == closed && occupancy.digits()[state] > 0) {
        for (int edge = whole.firstEdge()[state]; edge < whole.firstEdge()[state + 1]; edge++) {
          boolean idle = rates[whole.rateIndex()[edge]] == 0;
          if (idle && (!closed || parts.alwaysEndsIn(c, whole.target()[edge]))) {
            double rise = toCome[whole.target()[edge]] - toCome[state];
            double slope = occupancy.times(state, rise);
            slopes[whole.rateIndex()[edge]] += Double.isFinite(slope) ? slope : 0;
          }
        }
      }
    }
  }
}
