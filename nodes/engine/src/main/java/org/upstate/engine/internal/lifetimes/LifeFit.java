package org.upstate.engine.internal.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.estimation.PoissonRate;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Law;

/** A law fitted by maximum likelihood, with likelihood-ratio intervals. */
public final class LifeFit {
  private final Law law;
  private final ScoreLine line;
  private final double logLikelihood;
  private final LikelihoodRegion region;

  LifeFit(Law law, List<Lifetime> rows, boolean recurrent, double confidence, Monitor monitor) {
    this.law = law;
    StandardLaw standard = law == Law.LOGNORMAL ? StandardLaw.NORMAL : StandardLaw.EXTREME_VALUE;
    // A survivor of age 0 says nothing.
    List<Lifetime> telling = rows.stream().filter(row -> row.failed() || row.from() > 0).toList();
    CensoredLikelihood likelihood = new CensoredLikelihood(telling, recurrent);
    ScoreLine start = NewtonFit.start(standard, telling, law.hasShape());
    line = NewtonFit.maximize(likelihood, start, law.hasShape(), monitor);
    logLikelihood = likelihood.at(line).value;
    region = new LikelihoodRegion(likelihood, line, law.hasShape(), confidence, monitor);
  }

  /**
   * Fits an exponential, Weibull or lognormal law.
   *
   * @throws UpstateException with the reason, if the lifetimes cannot determine it
   */
  public static LifeFit of(Law law, List<Lifetime> rows, double confidence, Monitor monitor) {
    if (law == Law.FIXED) {
      throw new IllegalArgumentException("A fixed time has no likelihood");
    }
    double failures = failures(rows);
    double longest = rows.stream().mapToDouble(Lifetime::from).max().orElse(0);
    if (failures == 0) {
      throw new UpstateException("No unit has failed.");
    }
    if (longest == 0) {
      throw new UpstateException(
          "Every unit had failed by its first inspection, so the lives may be of any shortness.");
    }
    if (law.hasShape() && failures == 1) {
      throw new UpstateException("One failure cannot show a shape.");
    }
    if (law.hasShape() && rows.stream().allMatch(row -> row.to() >= longest)) {
      throw new UpstateException(
          "All lives may be identical, for the failures share one time or one interval and no unit"
              + " outlived it. That shows no shape.");
    }
    return new LifeFit(law, rows, false, confidence, monitor);
  }

  /**
   * The mean of an exponential life where nothing failed. The likelihood ratio does not hold at a
   * rate of 0, so the bound is the exact one of {@link PoissonRate}.
   */
  public static Estimate meanWithoutFailure(double exposure, double confidence) {
    double least = 1 / PoissonRate.estimate(0, exposure, confidence).high();
    return new Estimate(Double.POSITIVE_INFINITY, least, Double.POSITIVE_INFINITY);
  }

  public static double failures(List<Lifetime> rows) {
    return rows.stream().filter(Lifetime::failed).mapToDouble(Lifetime::count).sum();
  }

  public Law law() {
    return law;
  }

  /** The best line. At its own age, the score and the shape are uncorrelated. */
  public ScoreLine line() {
    return line;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** Akaike's criterion: lower is better. */
  public double aic() {
    return 2 * (law.hasShape() ? 2 : 1) - 2 * logLikelihood;
  }

  /** It reaches 0, or for the lognormal law infinity, where age may not matter at all. */
  public Estimate shape() {
    Estimate slope = region.interval(ScoreLine::slope);
    double least = slope.low() < 1e3 * LikelihoodRegion.FLAT * slope.value() ? 0 : slope.low();
    return law == Law.LOGNORMAL
        ? new Estimate(1 / slope.value(), 1 / slope.high(), 1 / least)
        : new Estimate(slope.value(), least, slope.high());
  }

  /** The score at the age of {@link #line}. */
  public Estimate score() {
    return region.interval(ScoreLine::score);
  }

  /** For a Weibull law or a process, the cumulative hazard at the age of {@link #line}. */
  public Estimate hazard() {
    return exp(ScoreLine::score);
  }

  public Estimate scale() {
    return exp(ScoreLine::logScale);
  }

  public Estimate mean() {
    return exp(ScoreLine::logMean);
  }

  /** The age by which this share has failed. */
  public Estimate quantile(double share) {
    return exp(each -> each.logQuantile(share));
  }

  /** The interval of the score at an age, as closely as a chart needs it. */
  public Interval band(double age) {
    double[] scores = region.outline().stream().mapToDouble(each -> each.scoreAt(age)).toArray();
    Arrays.sort(scores);
    return new Interval(scores[0], scores[scores.length - 1]);
  }

  private Estimate exp(ToDoubleFunction<ScoreLine> logarithm) {
    Estimate log = region.interval(logarithm);
    return new Estimate(Math.exp(log.value()), Math.exp(log.low()), Math.exp(log.high()));
  }
}
