package org.upstate.engine.internal.lifetimes;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.internal.lifetimes.CensoredLikelihood.Expansion;

/**
 * The lines whose deviance is within the chi-square quantile for one degree of freedom. A
 * quantity's extremes over them are its profile-likelihood bounds. The region is convex, so each
 * ray from the maximum meets its edge once. An interval costs about 200 passes over the rows.
 *
 * <p>W. Q. Meeker and L. A. Escobar, <i>Statistical Methods for Reliability Data</i>, Wiley, 1998,
 * section 8.3.
 */
final class LikelihoodRegion {
  private static final int RAYS = 48;
  private static final int MOST_STEPS = 300;

  /** This share of the best slope stands for none. */
  static final double FLAT = 1e-12;

  private final CensoredLikelihood likelihood;
  private final ScoreLine best;
  private final Monitor monitor;
  private final double drop;
  private final double floor;
  private final double scoreError;
  private final double slopeError;
  private final List<ScoreLine> outline;

  /** Takes the line of {@link NewtonFit}, whose two errors are uncorrelated. */
  LikelihoodRegion(
      CensoredLikelihood likelihood,
      ScoreLine best,
      boolean sloped,
      double confidence,
      Monitor monitor) {
    this.likelihood = likelihood;
    this.best = best;
    this.monitor = monitor;
    Expansion top = likelihood.at(best);
    drop = ChiSquaredDistribution.of(1).inverseCumulativeProbability(confidence) / 2;
    floor = top.value - drop;
    scoreError = 1 / Math.sqrt(-top.zz);
    slopeError = sloped ? 1 / Math.sqrt(-top.bb) : 0;
    int rays = sloped ? RAYS : 2;
    outline = IntStream.range(0, rays).mapToObj(i -> edge(2 * Math.PI * i / rays)).toList();
  }

  /** Lines all round the edge. */
  List<ScoreLine> outline() {
    return outline;
  }

  Estimate interval(ToDoubleFunction<ScoreLine> quantity) {
    return new Estimate(
        quantity.applyAsDouble(best),
        -highest(line -> -quantity.applyAsDouble(line)),
        highest(quantity));
  }

  /** Refines each peak of the outline, since a mean can have two. */
  private double highest(ToDoubleFunction<ScoreLine> quantity) {
    double[] values = outline.stream().mapToDouble(quantity).toArray();
    int rays = values.length;
    double highest = quantity.applyAsDouble(best);
    for (int i = 0; i < rays; i++) {
      highest = Math.max(highest, values[i]);
      if (slopeError > 0
          && values[i] > values[(i + 1) % rays]
          && values[i] >= values[(i + rays - 1) % rays]) {
        double step = 2 * Math.PI / rays;
        highest =
            Math.max(
                highest,
                new BrentOptimizer(1e-9, 1e-7)
                    .optimize(
                        new UnivariateObjectiveFunction(
                            angle -> quantity.applyAsDouble(edge(angle))),
                        GoalType.MAXIMIZE,
                        new SearchInterval((i - 1) * step, (i + 1) * step, i * step),
                        MaxEval.unlimited())
                    .getValue());
      }
    }
    return highest;
  }

  /** Newton's method along the ray, with bisection where a step leaves the bracket. */
  private ScoreLine edge(double angle) {
    double score = scoreError * Math.cos(angle);
    double slope = slopeError * Math.sin(angle);
    double end = slope < 0 ? (FLAT - 1) * best.slope() / slope : Double.POSITIVE_INFINITY;
    double inside = 0;
    double outside = Double.POSITIVE_INFINITY;
    double radius = Math.min(end, Math.sqrt(2 * drop));
    for (int step = 0; step < MOST_STEPS; step++) {
      monitor.checkCancelled();
      ScoreLine line = best.plus(radius * score, radius * slope);
      Expansion at = likelihood.at(line);
      double excess = at.value - floor;
      boolean level = Math.abs(excess) <= 1e-12 + 8 * Math.ulp(floor);
      if (level || (excess > 0 && radius == end) || outside - inside <= 1e-13 * radius) {
        return line;
      }
      inside = excess > 0 ? radius : inside;
      outside = excess > 0 ? outside : radius;
      double next = radius - excess / (at.z * score + at.b * slope);
      boolean trusted = next > inside && next < outside && excess > -100 && step < 20;
      radius = Math.min(end, trusted ? next : Math.min(2 * radius, (inside + outside) / 2));
    }
    throw new UpstateException("The bounds of the fit did not converge.");
  }
}
