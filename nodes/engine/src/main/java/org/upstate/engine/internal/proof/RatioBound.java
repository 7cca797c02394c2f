package org.upstate.engine.internal.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.StepBudget;

/**
 * An affine upper bound r on the long-run ratio of gain to cost, over a box. If gain - r cost + Q u
 * is nowhere above zero, then neither is its mean under any stationary distribution, in which Q u
 * drops out. Policy iteration supplies u and r, in about ten eliminations, and the inequality is
 * then checked with its rounding. See A. R. Odoni, On finding the maximal gain for Markov decision
 * processes, Operations Research 17 (1969), 857-860.
 */
final class RatioBound {
  private static final int MOST_POLICIES = 30;

  /** While solving, no rate is below this share of its highest, so that one class stays closed. */
  private static final double LEAST_SHARE = 1e-24;

  private final RewardChain chain;
  private final AffineDrift drift;
  private final StepBudget work;
  private final int width;
  private final double[] gains;
  private final double[] highest;
  private final double[] u;
  private final double[] ratio;

  /** The left side of the inequality, by entry of the affine form and then by state. */
  private final double[][] residuals;

  private final double[] rates;
  private final double[] costs;
  private int reference;
  private @Nullable PoissonEquation equation;
  private final boolean proven;

  /**
   * Seeks the bound.
   *
   * @param sign the factor of the gains on the transitions
   * @param gains an affine gain for each state, which replaces the chain's
   * @param recurrent a state of the one closed class
   */
  RatioBound(
      RewardChain chain,
      AffineDrift drift,
      int sign,
      double[] gains,
      int recurrent,
      StepBudget work) {
    this.chain = chain;
    this.drift = drift;
    this.work = work;
    this.gains = gains;
    width = drift.width();
    highest = drift.highestRates();
    u = new double[gains.length];
    ratio = new double[width];
    residuals = new double[width][chain.states()];
    rates = new double[highest.length];
    costs = new double[chain.states()];
    reference = recurrent;
    work.spend(drift.setupCost());
    solveCentre(sign);
    proven = verify(sign);
  }

  /** The centre and the slopes of the bound. The centre is infinite where nothing is proven. */
  double[] ratio() {
    double[] bound = proven ? ratio.clone() : new double[width];
    bound[0] = proven ? ratio[0] : Double.POSITIVE_INFINITY;
    return bound;
  }

  /** The time in the state for each unit of cost, under the last policy. */
  double time(int state) {
    return equation == null ? 0 : equation.share(state) / equation.weigh(costs);
  }

  void addRegrets(double weight, Regrets regrets) {
    for (int state = 0; state < chain.states(); state++) {
      drift.addRegrets(state, u, weight * time(state), regrets);
    }
  }

  /** The best policy at the centre of the linked parameters, and the derivatives by them. */
  private void solveCentre(int sign) {
    if (width == 1) {
      return;
    }
    double[] before = {};
    for (int policy = 0; policy < MOST_POLICIES; policy++) {
      evaluate(sign, true);
      if (Arrays.equals(rates, before)) {
        break;
      }
      before = rates.clone();
      factor();
      // The bound holds the errors of the rates' forms, which the centre has no part in.
      correct(0, centreResiduals(sign));
    }
    evaluate(sign, true);
    for (int i = 1; i < width; i++) {
      correct(i, residuals[i]);
    }
    evaluate(sign, true);
  }

  private double[] centreResiduals(int sign) {
    double[] centre = new double[chain.states()];
    Arrays.setAll(centre, state -> gains[state * width] - ratio[0] * costs[state]);
    for (int e = 0; e < rates.length; e++) {
      RewardChain.Edge edge = chain.edges().get(e);
      centre[edge.from()] +=
          rates[e] * (u[edge.to() * width] - u[edge.from() * width] + sign * edge.gain());
    }
    return centre;
  }

  /** Newton's steps aim a margin below zero, which grows until rounding no longer undoes it. */
  private boolean verify(int sign) {
    for (int policy = 0; policy < MOST_POLICIES; policy++) {
      evaluate(sign, false);
      double[] excess = residuals[0];
      for (int i = 1; i < width; i++) {
        for (int state = 0; state < excess.length; state++) {
          excess[state] += Math.abs(residuals[i][state]);
        }
      }
      if (policy > 0 && Arrays.stream(excess).allMatch(each -> each <= 0)) {
        return true;
      }
      factor();
      double margin = Math.scalb(4 * Math.ulp(1.0), Math.max(0, policy - 4));
      for (int state = 0; state < excess.length; state++) {
        excess[state] +=
            margin * (Math.abs(gains[state * width]) + Math.abs(ratio[0] * costs[state])) + 1e-290;
      }
      for (int e = 0; e < rates.length; e++) {
        RewardChain.Edge edge = chain.edges().get(e);
        excess[edge.from()] +=
            margin * rates[e] * (Math.abs(u[edge.to() * width]) + Math.abs(u[edge.from() * width]));
      }
      correct(0, excess);
    }
    return false;
  }

  /** Finds the residuals, and the policy that gives them. */
  private void evaluate(int sign, boolean free) {
    work.spend(4 * drift.cost());
    drift.price(sign, ratio);
    double[] bound = new double[width];
    for (int state = 0; state < chain.states(); state++) {
      drift.bound(state, u, free, bound);
      drift.rates(state, u, free, rates);
      costs[state] = chain.cost()[state];
      double size = 0;
      for (int i = 0; i < width; i++) {
        double gain = gains[state * width + i];
        residuals[i][state] = gain - ratio[i] * costs[state] + bound[i];
        size += Math.abs(gain) + Math.abs(ratio[i] * costs[state]);
      }
      residuals[0][state] += drift.rounding() * size;
    }
    for (int e = 0; e < rates.length; e++) {
      rates[e] = Math.max(rates[e], LEAST_SHARE * highest[e]);
      costs[chain.edges().get(e).from()] += rates[e] * chain.edges().get(e).cost();
    }
  }

  /** Keeps the values around a likely state, where their differences have the most digits. */
  private void factor() {
    PoissonEquation factored = new PoissonEquation(chain, rates, reference);
    work.spend(factored.steps());
    if (factored.share(factored.likeliest()) > 100) {
      reference = factored.likeliest();
      factored = new PoissonEquation(chain, rates, reference);
    }
    equation = factored;
  }

  private void correct(int entry, double[] residual) {
    if (equation != null) {
      ratio[entry] += equation.solve(residual, costs);
      double origin = u[reference * width + entry];
      for (int state = 0; state < residual.length; state++) {
        u[state * width + entry] = u[state * width + entry] - origin + residual[state];
      }
    }
  }
}
