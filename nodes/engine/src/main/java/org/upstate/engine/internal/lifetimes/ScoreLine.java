package org.upstate.engine.internal.lifetimes;

/**
 * A law as its straight line on probability paper: at the age t, the score is {@code score + slope
 * (ln t - logAge)}.
 */
public record ScoreLine(StandardLaw law, double logAge, double score, double slope) {
  public double scoreAt(double age) {
    return score + slope * (Math.log(age) - logAge);
  }

  public double shape() {
    return law == StandardLaw.NORMAL ? 1 / slope : slope;
  }

  public double logScale() {
    return logAge - score / slope;
  }

  /** The logarithm of the age by which this share has failed. */
  public double logQuantile(double share) {
    return logScale() + law.quantile(share) / slope;
  }

  public double logMean() {
    return logScale() + law.logMean(slope);
  }

  ScoreLine plus(double moreScore, double moreSlope) {
    return new ScoreLine(law, logAge, score + moreScore, slope + moreSlope);
  }

  /** The same line, told from a later age. */
  ScoreLine shifted(double moreLogAge) {
    return new ScoreLine(law, logAge + moreLogAge, score + slope * moreLogAge, slope);
  }
}
