package org.upstate.engine.internal.enclosure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.internal.StepBudget;

/**
 * Long steps for stiff chains: guess, then verify.
 *
 * <p>The guess freezes the best rates and interpolates that chain's solution by a polynomial g with
 * Bernstein coefficients b, whose derivative has the coefficients d. The upper operator is convex,
 * so Q b - d <= r b for each coefficient gives Q g - g' <= r g over the whole step. Then exp(r t)
 * g(t) lies above the true extreme, by the comparison theorem. The lower side is the mirror image.
 * Only this last check must be right; a poor guess just makes the step shorter. A step costs a few
 * products of dense matrices, and a pass over the edges for each coefficient. See R. T. Farouki,
 * The Bernstein polynomial basis: a centennial retrospective, Computer Aided Geometric Design 29
 * (2012), 379-419.
 */
final class VerifiedLongSteps {
  private static final int MOST_STATES = 200;
  private static final int DEGREE = 4;

  /** The inner Bernstein coefficients, from the values at five evenly spaced points. */
  private static final double[][] BERNSTEIN = {
    {-13.0 / 12, 4, -3, 4.0 / 3, -1.0 / 4},
    {13.0 / 18, -32.0 / 9, 20.0 / 3, -32.0 / 9, 13.0 / 18},
    {-1.0 / 4, 4.0 / 3, -3, 4, -13.0 / 12}
  };

  /** The propagator's levels in use. The lowest spans about as long as a step of uniformisation. */
  private static final int LOWEST = 8;

  private static final int HIGHEST = 52;

  /** The relative widening that a step may cost, and that all may cost together. */
  private static final double STEP_SLACK = 1e-8;

  private static final double MOST_SLACK = 0.05;

  private final IntervalChain chain;
  private final Outward side;
  private final StepBudget work;
  private final double fastest;
  private final double rounding;
  private @Nullable DoublingPropagator propagator;
  private int level = LOWEST;
  private int streak;
  private double slack;

  VerifiedLongSteps(IntervalChain chain, Outward side, StepBudget work) {
    this.chain = chain;
    this.side = side;
    this.work = work;
    fastest = chain.fastestExit();
    rounding = (chain.mostEdgesOut() + 8) * Math.ulp(1.0);
  }

  /** Whether long steps are likely to be cheaper than so many jumps. */
  static boolean pay(IntervalChain chain, double jumps) {
    double states = chain.states();
    return states <= MOST_STATES
        && jumps > 4000
        && jumps * chain.edges() > 30 * states * states * states;
  }

  boolean isTooLoose() {
    return slack > MOST_SLACK;
  }

  /** Advances the values by a power of two within the time left. Returns it, or else zero. */
  double step(double[] values, double left) {
    int fitting =
        Math.getExponent(left) - Math.getExponent(DEGREE * DoublingPropagator.span(fastest, 0));
    for (int tried = Math.min(level, fitting); tried >= LOWEST; tried--) {
      double span = DEGREE * DoublingPropagator.span(fastest, tried);
      // The values' own rounding shows in the check, magnified by the fastest rate.
      double allowed = Math.min(MOST_SLACK / 4, STEP_SLACK + 128 * Math.ulp(1.0) * fastest * span);
      if (propagator == null || isStale(propagator, values, allowed / span / 8)) {
        propagator = new DoublingPropagator(chain, bestRates(values), fastest, work);
      }
      double[][] curve = guess(propagator, tried, values);
      double cost = span * excessRate(curve, span);
      if (cost <= allowed) {
        Arrays.setAll(
            values,
            s ->
                side.widen(
                    curve[DEGREE][s], cost * (1 + cost) + rounding, IntervalUniformization.FLOOR));
        slack += cost;
        if (tried == level && ++streak >= 2) {
          level = Math.min(HIGHEST, level + 1);
        }
        return span;
      }
      level = Math.max(LOWEST, tried - 1);
      streak = 0;
    }
    return 0;
  }

  private double[] bestRates(double[] values) {
    double[] rates = new double[chain.edges()];
    for (int s = 0; s < values.length; s++) {
      for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
        rates[edge] = chain.rate(edge, values[chain.target()[edge]] - values[s], side);
      }
    }
    return rates;
  }

  /** Whether the frozen rates already lose more than the given relative rate. */
  private boolean isStale(DoublingPropagator frozen, double[] values, double mostLoss) {
    for (int s = 0; s < values.length; s++) {
      double loss = 0;
      for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
        double rise = values[chain.target()[edge]] - values[s];
        loss += Math.abs((chain.rate(edge, rise, side) - frozen.rate(edge)) * rise);
      }
      if (loss > mostLoss * (values[s] + IntervalUniformization.FLOOR)) {
        return true;
      }
    }
    return false;
  }

  /** Bernstein coefficients, none negative, of a curve that starts at the values. */
  private static double[][] guess(DoublingPropagator frozen, int level, double[] values) {
    double[][] points = new double[DEGREE + 1][];
    points[0] = values;
    for (int k = 1; k <= DEGREE; k++) {
      points[k] = frozen.apply(level, points[k - 1]);
    }
    double[][] curve = points.clone();
    for (int k = 1; k < DEGREE; k++) {
      curve[k] = new double[values.length];
      for (int s = 0; s < values.length; s++) {
        double change = 0;
        for (int p = 1; p <= DEGREE; p++) {
          change += BERNSTEIN[k - 1][p] * (points[p][s] - values[s]);
        }
        curve[k][s] = Math.max(0, values[s] + change);
      }
    }
    return curve;
  }

  /** The r of the check, with its rounding errors. Residuals under the floor's share are free. */
  private double excessRate(double[][] curve, double span) {
    double worst = 0;
    for (int k = 0; k <= DEGREE; k++) {
      double[] b = curve[k];
      for (int s = 0; s < b.length; s++) {
        double before = k == 0 ? 0 : k * (b[s] - curve[k - 1][s]) / span;
        double after = k == DEGREE ? 0 : (DEGREE - k) * (curve[k + 1][s] - b[s]) / span;
        double size = Math.abs(before) + Math.abs(after);
        for (int edge = chain.firstEdge()[s]; edge < chain.firstEdge()[s + 1]; edge++) {
          size += chain.high()[edge] * Math.abs(b[chain.target()[edge]] - b[s]);
        }
        double residual =
            side.sign * (chain.drift(b, s, side) - before - after)
                + rounding * size
                - IntervalUniformization.FLOOR / 2 / span;
        worst = residual <= 0 ? worst : Math.max(worst, residual / b[s]);
      }
    }
    work.spend(20L * (chain.edges() + chain.states()));
    return worst * (1 + rounding);
  }
}
