package org.upstate.engine.internal.enclosure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.StepBudget;

/**
 * Carries a bound on h(t), the probability of being in a set at time t from each state, forward in
 * t. The true extreme solves h' = Q h, where Q is the upper or lower transition rate operator.
 *
 * <p>With T = I + Q / rate, the Poisson mixture of the powers of T applied to h lies outside the
 * true extreme, because Q is sublinear (superlinear for the lower side). This is uniformisation by
 * an opponent who knows how many jumps are left. It is exact while the best rates do not change,
 * and otherwise tightens as the rate grows. Stiff chains cross long spans by {@link
 * VerifiedLongSteps}. The cost is a pass over the edges for each jump, of which there are at least
 * twice the fastest rate times the time. See P. Buchholz and I. Schulz, Numerical analysis of
 * continuous time Markov decision processes over finite horizons, Computers and Operations Research
 * 38 (2011), 651-659.
 */
public final class IntervalUniformization {
  /** An absolute allowance for underflow in each step. */
  static final double FLOOR = 1e-250;

  /** The mean number of jumps in one step, at which the Poisson weights do not underflow yet. */
  private static final double MOST_JUMPS = 512;

  /** Past so many jumps, steps no longer add up exactly. Only a settled bound can answer. */
  private static final double ENDLESS = 1e15;

  private final IntervalChain chain;
  private final Outward side;
  private final StepBudget work;
  private final double settledSpread;
  private final double fastest;
  private final double errorPerJump;

  /** The states from which the set can be reached. The others' probability is exactly zero. */
  private final BitSet live;

  private final @Nullable VerifiedLongSteps longSteps;
  private final double[] values;
  private double now;
  private boolean settled;

  /**
   * Starts at time 0.
   *
   * @param horizon the last time that will be asked for, which may be infinite
   */
  public IntervalUniformization(
      IntervalChain exact, boolean[] inSet, Outward side, double horizon, StepBudget work) {
    chain = exact.widened();
    this.side = side;
    this.work = work;
    settledSpread = Double.isFinite(horizon) ? 1e-10 : 1e-7;
    // T keeps half of each value, so that it does not oscillate and rounding stays relative.
    fastest = 2 * chain.fastestExit();
    errorPerJump = 3 * (chain.mostEdgesOut() + 5) * Math.ulp(1.0);
    live =
        chain
            .backwards(false)
            .reach(IntStream.range(0, inSet.length).filter(s -> inSet[s]).toArray());
    values = IntStream.range(0, inSet.length).mapToDouble(s -> inSet[s] ? 1 : 0).toArray();
    longSteps =
        VerifiedLongSteps.pay(chain, fastest * horizon)
            ? new VerifiedLongSteps(chain, side, work)
            : null;
    settle(settledSpread);
  }

  /** The bound for a start in this state. */
  public double at(int state) {
    return live.get(state) ? Math.min(1, values[state]) : 0;
  }

  /** Moves on to a later time, and tells whether a bound was proven. After a failure, stop. */
  public boolean advanceTo(double time) {
    double left = time - now;
    if (!settled && left > 0 && fastest * left > ENDLESS) {
      return untilSettled(left / 2);
    }
    while (left > 0 && !settled) {
      double taken = step(rate(time - left, time), left);
      if (taken == 0) {
        return settleRoughly();
      }
      left -= taken;
    }
    now = time;
    return true;
  }

  private boolean untilSettled(double deadline) {
    double elapsed = 0;
    while (!settled) {
      double taken = step(rate(now + elapsed, Double.MAX_VALUE), Double.MAX_VALUE);
      elapsed += taken;
      if (elapsed > deadline) {
        return false;
      }
      if (taken == 0) {
        return settleRoughly();
      }
    }
    return true;
  }

  /** Extra jumps tighten the bound. A small chain takes many, above all early on. */
  private double rate(double elapsed, double goal) {
    double jumps = Math.min(2000, 1 + 2e5 / (chain.edges() + 1));
    double scale = Math.min(goal, Math.max(elapsed, 16 / fastest));
    return Math.max(fastest, Math.min(1e300, jumps / scale));
  }

  /** Takes all the time that is left or a power of two, so that the rest is exact. Zero: failed. */
  private double step(double rate, double left) {
    if (!work.spend(values.length) || (longSteps != null && longSteps.isTooLoose())) {
      return 0;
    }
    double taken = longSteps == null ? 0 : longSteps.step(values, left);
    if (taken == 0) {
      taken =
          rate * left <= MOST_JUMPS ? left : Math.scalb(1.0, Math.getExponent(MOST_JUMPS / rate));
      if (!uniformise(rate, rate * taken)) {
        return 0;
      }
    }
    settle(settledSpread);
    return taken;
  }

  private boolean uniformise(double rate, double jumps) {
    double[] power = values.clone();
    double[] next = new double[values.length];
    double[] sum = new double[values.length];
    double largest = Arrays.stream(values).max().orElseThrow();
    double weight = StrictMath.exp(-jumps);
    int k = 0;
    double tail = 1;
    while (tail > 0) {
      double least = Double.POSITIVE_INFINITY;
      for (int s = 0; s < values.length; s++) {
        sum[s] += weight * power[s];
        next[s] = power[s] + chain.drift(power, s, side) / rate;
        least = sum[s] < least && live.get(s) ? sum[s] : least;
      }
      double[] used = power;
      power = next;
      next = used;
      k++;
      weight *= jumps / k;
      if (!work.spend(chain.edges() + (long) values.length)) {
        return false;
      }
      // The weights from k on fall faster than a geometric series. No power exceeds the largest.
      tail = k > jumps ? 2 * largest * weight * k / (k - jumps) : 1;
      if (tail <= 1e-16 * (least + FLOOR)) {
        break;
      }
    }
    for (int s = 0; s < values.length; s++) {
      double cut = side == Outward.UPPER && live.get(s) ? tail : 0;
      values[s] = side.widen(sum[s], (k + 2) * errorPerJump, cut + FLOOR);
    }
    return true;
  }

  /** With no work left, a bound that has nearly settled is still worth having. */
  private boolean settleRoughly() {
    settle(0.01);
    return settled;
  }

  /** Later values are averages of the present ones, so their extreme holds for ever. */
  private void settle(double spread) {
    double least = Arrays.stream(values).min().orElseThrow();
    double largest = Arrays.stream(values).max().orElseThrow();
    if (largest - least <= spread * largest || largest < 1e10 * FLOOR) {
      Arrays.fill(values, side == Outward.UPPER ? largest : least);
      settled = true;
    }
  }
}
