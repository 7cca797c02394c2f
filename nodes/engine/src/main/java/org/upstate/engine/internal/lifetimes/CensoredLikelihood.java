package org.upstate.engine.internal.lifetimes;

import java.util.List;

/**
 * The log-likelihood of a {@link ScoreLine}, with the density in t. It is concave in score and
 * slope, for any censoring. A pass costs O(rows).
 *
 * <p>J. Burridge, "A note on maximum likelihood estimation for regression models using grouped
 * data", <i>Journal of the Royal Statistical Society B</i> 43(1), 41-45, 1981.
 */
final class CensoredLikelihood {
  /** The value, with its first and second derivatives by the score (z) and the slope (b). */
  static final class Expansion {
    double value;
    double z;
    double b;
    double zz;
    double zb;
    double bb;

    /** Adds the derivatives of a term by the score at the logarithmic age y. */
    private void add(double y, double first, double second) {
      z += first;
      b += first * y;
      zz += second;
      zb += second * y;
      bb += second * y * y;
    }
  }

  private final double[] logFrom;
  private final double[] logTo;
  private final double[] counts;
  private final boolean recurrent;

  /**
   * Takes the rows.
   *
   * @param recurrent whether failures are the events of a Poisson process, which end no life
   */
  CensoredLikelihood(List<Lifetime> rows, boolean recurrent) {
    logFrom = rows.stream().mapToDouble(row -> Math.log(row.from())).toArray();
    logTo = rows.stream().mapToDouble(row -> Math.log(row.to())).toArray();
    counts = rows.stream().mapToDouble(Lifetime::count).toArray();
    this.recurrent = recurrent;
  }

  Expansion at(ScoreLine line) {
    Expansion sum = new Expansion();
    for (int i = 0; i < counts.length; i++) {
      if (logFrom[i] == logTo[i]) {
        addExact(sum, line, logTo[i], counts[i]);
      } else {
        addCensored(sum, line, logFrom[i] - line.logAge(), logTo[i] - line.logAge(), counts[i]);
      }
    }
    return sum;
  }

  /** The density is slope f(z) / t. The intensity of a process is slope exp(z) / t. */
  private void addExact(Expansion sum, ScoreLine line, double logAge, double count) {
    StandardLaw law = line.law();
    double y = logAge - line.logAge();
    double z = line.score() + line.slope() * y;
    sum.value += count * (Math.log(line.slope()) - logAge + (recurrent ? z : law.logDensity(z)));
    sum.b += count / line.slope();
    sum.bb -= count / (line.slope() * line.slope());
    if (recurrent) {
      sum.add(y, count, 0);
    } else {
      sum.add(y, count * law.logDensitySlope(z), count * law.logDensityCurvature(z));
    }
  }

  /** The probability is S(from) - S(to), where either end may be infinite. */
  private static void addCensored(
      Expansion sum, ScoreLine line, double from, double to, double count) {
    StandardLaw law = line.law();
    double early = line.score() + line.slope() * from;
    double late = line.score() + line.slope() * to;
    double log = Double.isFinite(from) ? law.logSurvival(early) : 0;
    if (Double.isFinite(to)) {
      log += Math.log(-Math.expm1(law.logSurvival(late) - log));
    }
    sum.value += count * log;
    double byEarly = Double.isFinite(from) ? -Math.exp(law.logDensity(early) - log) : 0;
    double byLate = Double.isFinite(to) ? Math.exp(law.logDensity(late) - log) : 0;
    if (byEarly != 0) {
      sum.add(from, count * byEarly, count * byEarly * (law.logDensitySlope(early) - byEarly));
    }
    if (byLate != 0) {
      sum.add(to, count * byLate, count * byLate * (law.logDensitySlope(late) - byLate));
    }
    double mixed = -count * byEarly * byLate;
    if (mixed != 0) {
      sum.zz += 2 * mixed;
      sum.zb += mixed * (from + to);
      sum.bb += 2 * mixed * from * to;
    }
  }
}
