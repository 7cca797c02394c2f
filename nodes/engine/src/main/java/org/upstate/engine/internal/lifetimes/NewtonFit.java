package org.upstate.engine.internal.lifetimes;

import java.util.Comparator;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.lifetimes.CensoredLikelihood.Expansion;

/**
 * The maximum of a {@link CensoredLikelihood}, by Newton's method with halved steps. It takes about
 * ten passes over the rows.
 *
 * <p>S. Boyd and L. Vandenberghe, <i>Convex Optimization</i>, Cambridge, 2004, section 9.5.
 */
final class NewtonFit {
  private static final int MOST_STEPS = 500;
  private static final int MOST_HALVINGS = 80;

  /** Below this squared Newton decrement, two full steps reach the rounding error. */
  private static final double NEAR = 1e-7;

  private NewtonFit() {}

  /**
   * The best line, told from the age at which its score and its slope are uncorrelated.
   *
   * @param sloped false holds the slope at 1, as for the exponential law
   * @throws UpstateException if there is no maximum at a slope above 0
   */
  static ScoreLine maximize(
      CensoredLikelihood likelihood, ScoreLine start, boolean sloped, Monitor monitor) {
    ScoreLine line = start;
    int near = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      monitor.checkCancelled();
      Expansion at = likelihood.at(line);
      double shift = sloped ? at.zb / at.zz : 0;
      line = line.shifted(shift);
      double rise = sloped ? at.b - shift * at.z : 0;
      double score = -at.z / at.zz;
      double slope = sloped ? -rise / (at.bb - shift * at.zb) : 0;
      double decrement = score * at.z + slope * rise;
      if (near == 2) {
        return line;
      }
      boolean full = Math.abs(decrement) < NEAR * Math.max(1, 1e-6 * Math.abs(at.value));
      near = full && Math.abs(slope) < line.slope() / 2 ? near + 1 : 0;
      line = near > 0 ? line.plus(score, slope) : ascend(likelihood, line, at.value, score, slope);
    }
    throw noMaximum();
  }

  private static ScoreLine ascend(
      CensoredLikelihood likelihood, ScoreLine line, double value, double score, double slope) {
    double share = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      ScoreLine next = line.plus(share * score, share * slope);
      if (next.slope() > 0 && likelihood.at(next).value > value) {
        return next;
      }
      share /= 2;
    }
    throw noMaximum();
  }

  /** A line on which no row is far out in a tail. */
  static ScoreLine start(StandardLaw law, List<Lifetime> rows, boolean sloped) {
    List<Double> ages =
        rows.stream().map(row -> Math.log(row.failed() ? row.to() : row.from())).toList();
    double last = ages.stream().max(Comparator.naturalOrder()).orElseThrow();
    double first = ages.stream().min(Comparator.naturalOrder()).orElseThrow();
    return new ScoreLine(law, last, 0, sloped && last > first ? 1 / (last - first) : 1);
  }

  private static UpstateException noMaximum() {
    return new UpstateException(
        "No shape fits best, as when the share found failed does not rise with age.");
  }
}
