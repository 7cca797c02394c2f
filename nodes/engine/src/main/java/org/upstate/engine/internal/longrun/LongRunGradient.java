package org.upstate.engine.internal.longrun;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.StrongComponents;
import org.upstate.engine.internal.graph.TransitionGraph;
import org.upstate.engine.internal.graph.TransitionRates;

/**
 * The derivatives of a long-run mean reward by each rate and each initial probability. Rewards are
 * measured from a base, the one nearest to their mean, so that an availability of 1 - 1e-18 has
 * derivatives as accurate as those of the unavailability. All of them together cost one adjoint
 * solve for each class, and a few more where a rate is 0.
 *
 * <p>X.-R. Cao and H.-F. Chen, "Perturbation realization, potentials, and sensitivity analysis of
 * Markov processes", <i>IEEE Transactions on Automatic Control</i> 42(10), 1382-1393, 1997.
 */
public final class LongRunGradient {
  private final TransitionGraph whole;
  private final ClassDecomposition parts;
  private final StrongComponents classes;
  private final AbsorptionFlow absorption;
  private final IntToDoubleFunction reward;
  private final Monitor monitor;
  private final double base;

  /** The long-run mean reward from each state, less the base. */
  private final double[] gain;

  public LongRunGradient(
      TransitionGraph whole,
      ClassDecomposition parts,
      AbsorptionFlow absorption,
      IntToDoubleFunction reward,
      Monitor monitor) {
    this.whole = whole;
    this.parts = parts;
    this.absorption = absorption;
    this.reward = reward;
    this.monitor = monitor;
    classes = parts.classes();
    gain = new double[whole.states()];
    double[] rewards = new double[gain.length];
    double mean = 0;
    for (int state = 0; state < gain.length; state++) {
      rewards[state] = reward.applyAsDouble(state);
      if (parts.isClosed(classes.classOf()[state])) {
        mean += absorption.occupancy().times(state, rewards[state]);
      }
    }
    base = nearest(rewards, mean);
  }

  public TransitionRates at(TransitionRates values) {
    double[] slopes = new double[values.inflow().length];
    double[] bias = new double[parts.hasZeros() ? gain.length : 0];
    for (int c = 0; c < classes.count(); c++) {
      if (parts.isClosed(c) && (parts.isReached(c) || parts.hasZeros())) {
        addClosedClass(c, values.inflow(), slopes, bias);
      }
    }
    if (parts.onlyEnd() >= 0) {
      Arrays.fill(gain, gain[classes.member(parts.onlyEnd(), 0)]);
    } else {
      absorption.workBack(state -> 0, gain, slopes, parts.hasZeros());
    }
    if (parts.hasZeros()) {
      absorption.addIdleEdges(whole, false, gain, slopes);
      // A new edge out of a closed class starts an excursion, which earns the bias.
      absorption.workBack(
          state -> (reward.applyAsDouble(state) - base) - gain[state],
          bias,
          new double[slopes.length],
          true);
      absorption.addIdleEdges(whole, true, bias, slopes);
    }
    return TransitionRates.of(slopes, byInitial());
  }

  /** Initial probabilities keep their sum, so the base drops out. */
  private double[] byInitial() {
    double[] slopes = new double[whole.startStates().length];
    Arrays.setAll(slopes, i -> gain[whole.startStates()[i]]);
    return slopes;
  }

  private void addClosedClass(int c, double[] rates, double[] slopes, double[] bias) {
    IrreducibleSubchain subchain = parts.subchain(c);
    if (subchain == null) {
      gain[classes.member(c, 0)] = reward.applyAsDouble(classes.member(c, 0)) - base;
      return;
    }
    SubchainSolution solution = absorption.solution(c, subchain);
    WideExponentVector share = solution.occupancy();
    double[] own = new double[subchain.states()];
    Arrays.setAll(own, i -> reward.applyAsDouble(classes.member(c, i)));
    double ownBase = nearest(own, mean(share, own));
    Arrays.setAll(own, i -> own[i] - ownBase);
    double rest = mean(share, own);
    int likeliest = 0;
    for (int i = 0; i < own.length; i++) {
      own[i] -= rest;
      gain[classes.member(c, i)] = (ownBase - base) + rest;
      likeliest = share.get(i) > share.get(likeliest) ? i : likeliest;
    }
    if (absorption.entered(c) > 0) {
      solution.differentiate(own, absorption.entered(c), slopes, monitor);
      if (parts.hasZeros() && hasIdleEdge(c)) {
        addBias(c, subchain.without(likeliest), likeliest, own, rates, bias);
      }
    }
  }

  private boolean hasIdleEdge(int c) {
    int[] all = whole.firstEdge();
    int[] live = parts.chain().firstEdge();
    return IntStream.range(0, classes.size(c))
        .map(i -> classes.member(c, i))
        .anyMatch(state -> all[state + 1] - all[state] > live[state + 1] - live[state]);
  }

  /** The bias in a closed class: the centred reward until the anchor is reached. */
  private void addBias(
      int c, IrreducibleSubchain rest, int anchor, double[] own, double[] rates, double[] bias) {
    double[] others = new double[rest.states()];
    Arrays.setAll(others, i -> own[i < anchor ? i : i + 1]);
    double[] toCome =
        rest.solve(new SubchainRates(rates, rest.evenEntry()), null, monitor)
            .differentiate(others, 0, new double[rates.length], monitor);
    for (int i = 0; i < others.length; i++) {
      bias[classes.member(c, i < anchor ? i : i + 1)] = toCome[i];
    }
  }

  private static double mean(WideExponentVector share, double[] rewards) {
    double mean = 0;
    for (int i = 0; i < rewards.length; i++) {
      mean += share.times(i, rewards[i]);
    }
    return mean;
  }

  private static double nearest(double[] candidates, double wanted) {
    double best = candidates[0];
    for (double candidate : candidates) {
      best = Math.abs(candidate - wanted) < Math.abs(best - wanted) ? candidate : best;
    }
    return best;
  }
}
