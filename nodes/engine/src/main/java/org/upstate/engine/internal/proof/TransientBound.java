package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.internal.StepBudget;

/**
 * Bounds the rate of gain at a time, or its mean until then. With P = I + Q / rate, that is a
 * mixture of the powers of P applied to the gains: A. Jensen, Markoff chains as an aid in the study
 * of Markoff processes, Skandinavisk Aktuarietidskrift 36 (1953), 87-91. P has no negative entry,
 * so an affine bound on one power gives one on the next, by {@link AffineDrift}. The cost is a pass
 * for each jump, until the time is reached or the bound stops moving.
 */
record TransientBound(RewardChain chain, int sign, double time, boolean averaged)
    implements ChainBound {
  /** The most steps for one box. A chain that needs more is left to verified long steps. */
  private static final double MOST_STEPS = 1e8;

  private static final double LEAST_JUMPS = 32;
  private static final double MOST_JUMPS = 1e10;

  /** The share of the result that the jumps which are not taken may add. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The bound after so many jumps. */
  private record Power(long jumps, double[] u) {}

  @Override
  public double over(Box box, int[] linked, Regrets regrets, StepBudget work) {
    AffineDrift drift = new AffineDrift(chain, box, linked);
    work.spend(drift.setupCost());
    double mean = Math.max(LEAST_JUMPS, uniformRate(drift) * time);
    if (!(mean <= MOST_JUMPS)) {
      return Double.POSITIVE_INFINITY;
    }
    Sweep sweep = new Sweep(drift, mean);
    double bound = sweep.run(work);
    sweep.addRegrets(regrets, work);
    return bound;
  }

  /** Above the exit rates of both ends of any edge together, so that the powers do not swing. */
  private double uniformRate(AffineDrift drift) {
    double[] exits = new double[chain.states()];
    double[] rates = drift.highestRates();
    for (int e = 0; e < rates.length; e++) {
      exits[chain.edges().get(e).from()] += rates[e];
    }
    return 1.001
        * chain.edges().stream()
            .filter(edge -> edge.from() != chain.start())
            .mapToDouble(edge -> exits[edge.from()] + exits[edge.to()])
            .max()
            .orElse(0);
  }

  private final class Sweep {
    private final AffineDrift drift;
    private final int width;
    private final double mean;
    private final JumpWeights weights;
    private final int[] starts;
    private final double[] bound;
    private final List<Power> powers = new ArrayList<>();

    /** The mixture so far, for the start states, and the size of its terms. */
    private final double[] mixture;

    private double size;
    private double[] u;
    private double[] next;
    private long jumps;

    Sweep(AffineDrift drift, double mean) {
      this.drift = drift;
      this.mean = mean;
      width = drift.width();
      weights = new JumpWeights(mean, averaged);
      starts =
          chain.edges().stream()
              .filter(edge -> edge.from() == chain.start())
              .mapToInt(RewardChain.Edge::to)
              .distinct()
              .toArray();
      bound = new double[width];
      mixture = new double[chain.states() * width];
      u = new double[mixture.length];
      next = new double[mixture.length];
      drift.price(sign, new double[width]);
      for (int state = 0; state < chain.start(); state++) {
        drift.bound(state, next, true, bound);
        System.arraycopy(bound, 0, u, state * width, width);
        u[state * width] += sign * chain.gain()[state];
      }
      drift.price(0, new double[width]);
    }

    double run(StepBudget work) {
      double largest = Arrays.stream(u).map(Math::abs).sum();
      double allowed = mean * (double) drift.cost() > MOST_STEPS ? MOST_STEPS / 8 : 2 * MOST_STEPS;
      for (; (double) (jumps * drift.cost()) < allowed && work.spend(drift.cost()); jumps++) {
        if (powers.isEmpty()
            || (double) jumps > 1.5 * (double) powers.get(powers.size() - 1).jumps()) {
          powers.add(new Power(jumps, u.clone()));
        }
        mix(weights.at(jumps));
        double rest = weights.after(jumps);
        if (rest < NEGLIGIBLE && rest * largest <= NEGLIGIBLE * least(mixture)) {
          return finish((rest + JumpWeights.LEFT_OUT) * largest);
        }
        // Later jumps move the bound by no more than this one, since P takes averages.
        double moved = jump() * (double) (weights.last() - jumps + 2);
        if (moved <= NEGLIGIBLE * least(u)) {
          mix(rest);
          return finish(rest * moved + JumpWeights.LEFT_OUT * largest);
        }
      }
      return Double.POSITIVE_INFINITY;
    }

    private double least(double[] values) {
      double least = Double.POSITIVE_INFINITY;
      for (int state : starts) {
        least = Math.min(least, Math.abs(values[state * width]));
      }
      return least + JumpWeights.LEFT_OUT;
    }

    private void mix(double weight) {
      for (int s = 0; s < starts.length && weight > 0; s++) {
        for (int i = starts[s] * width; i < (starts[s] + 1) * width; i++) {
          mixture[i] += weight * u[i];
          size += weight * Math.abs(u[i]);
        }
      }
    }

    /** Applies P, and returns the most that any state's bound moved. */
    private double jump() {
      double interval = time / mean;
      double moved = 0;
      for (int state = 0; state < chain.start(); state++) {
        drift.bound(state, u, true, bound);
        double own = 0;
        double change = 0;
        for (int i = 0; i < width; i++) {
          next[state * width + i] = u[state * width + i] + interval * bound[i];
          own += Math.abs(next[state * width + i]);
          change += Math.abs(interval * bound[i]);
        }
        double rounding = 2 * Math.ulp(1.0) * (own + change) + 1e-290;
        next[state * width] += change == 0 ? 1e-290 : rounding;
        moved = change > moved || Double.isNaN(change) ? change : moved;
      }
      double[] used = u;
      u = next;
      next = used;
      return moved * (1 + drift.rounding()) + 1e-290;
    }

    private double finish(double allowance) {
      drift.bound(chain.start(), mixture, true, bound);
      double rounding = weights.error() + 2 * Math.ulp(1.0) * (double) (jumps + 2);
      bound[0] += allowance * (1 + 1e-3) + rounding * size;
      return ChainBound.highest(bound);
    }

    /** Follows the probabilities forwards, under the policy of the nearest power that was kept. */
    void addRegrets(Regrets regrets, StepBudget work) {
      double[] rates = new double[chain.edges().size()];
      int[] from = chain.edges().stream().mapToInt(RewardChain.Edge::from).toArray();
      int[] to = chain.edges().stream().mapToInt(RewardChain.Edge::to).toArray();
      double[] p = new double[chain.states()];
      drift.bound(chain.start(), mixture, true, bound);
      drift.rates(chain.start(), mixture, true, rates);
      drift.addRegrets(chain.start(), mixture, 1, regrets);
      for (int e = 0; e < rates.length; e++) {
        p[to[e]] += from[e] == chain.start() ? rates[e] : 0;
      }
      long left = Math.min(jumps, (long) mean);
      work.spend(left * (rates.length + p.length) + powers.size() * drift.setupCost() / 4);
      for (int i = powers.size() - 1; i >= 0; i--) {
        Power power = powers.get(i);
        double[] spent = new double[p.length];
        for (int state = 0; state < chain.start(); state++) {
          drift.bound(state, power.u(), true, bound);
          drift.rates(state, power.u(), false, rates);
        }
        for (; left > power.jumps(); left--) {
          double[] before = p.clone();
          for (int e = 0; e < rates.length; e++) {
            double flow = before[from[e]] * rates[e] * (time / mean);
            p[from[e]] -= flow;
            p[to[e]] += flow;
          }
          for (int state = 0; state < p.length; state++) {
            spent[state] += before[state];
          }
        }
        for (int state = 0; state < chain.start(); state++) {
          drift.addRegrets(state, power.u(), spent[state] * time / mean, regrets);
        }
      }
      drift.price(sign, new double[width]);
      double[] none = new double[u.length];
      for (int state = 0; state < chain.start(); state++) {
        drift.bound(state, none, true, bound);
        drift.addRegrets(state, none, p[state], regrets);
      }
    }
  }
}
