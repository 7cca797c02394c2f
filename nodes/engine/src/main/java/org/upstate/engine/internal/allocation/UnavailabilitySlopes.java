package org.upstate.engine.internal.allocation;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.allocation.FuzzyDesign.Evaluated;
import org.upstate.engine.internal.allocation.FuzzyDesign.Purchase;

/**
 * Encloses how a design's unavailability changes with each parameter over a box.
 *
 * <p>Its derivative by the unavailability of a version is the count times the probability that one
 * unit is critical: that the other subsystems meet the demand, and its own does so with the unit
 * but not without. Each factor is monotone in every figure, so the worst and the best figures of
 * the box enclose it. Of a performance or a demand, only the direction counts.
 *
 * <p>Cost: two evaluations of a subsystem for each of its versions that varies.
 *
 * <p>Birnbaum, "On the importance of different components in a multicomponent system", in
 * Krishnaiah (editor), <i>Multivariate Analysis II</i>, Academic Press 1969, 581-592.
 */
final class UnavailabilitySlopes {
  private final List<Interval> box;
  private final double[] low;
  private final double[] high;
  private final BitSet mayJumpUp = new BitSet();
  private final BitSet mayJumpDown = new BitSet();

  /** Takes the range of each figure over the box, and the design at the worst and best ends. */
  UnavailabilitySlopes(
      FuzzyDesign design,
      List<Interval> box,
      Function<Figure, Interval> ranges,
      Evaluated worst,
      Evaluated best) {
    this.box = box;
    low = new double[box.size()];
    high = new double[box.size()];
    double[][] leastOthers = worst.othersMeet();
    double[][] mostOthers = best.othersMeet();
    for (int s = 0; s < design.subsystems().size(); s++) {
      for (int v = 0; v < design.subsystems().get(s).size(); v++) {
        Purchase purchase = design.subsystems().get(s).get(v);
        addJumps(purchase.performance());
        Interval range = ranges.apply(purchase.uptime());
        if (!range.isPoint()) {
          double[][] weak = worst.without(s, v);
          double[][] strong = best.without(s, v);
          addSlopes(
              purchase,
              range,
              critical(design.shares(), leastOthers[s], strong[0], weak[1]),
              critical(design.shares(), mostOthers[s], weak[0], strong[1]));
        }
      }
    }
    design.demands().forEach(this::addJumps);
  }

  private static double critical(double[] shares, double[] others, double[] down, double[] up) {
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      sum += shares[j] * others[j] * Math.max(0, down[j] - up[j]);
    }
    return sum;
  }

  private void addSlopes(
      Purchase purchase, Interval range, double leastCritical, double mostCritical) {
    Figure uptime = purchase.uptime();
    double least = purchase.count() * leastCritical;
    double most = purchase.count() * mostCritical;
    if (uptime.role() == Figure.Role.DOWN_RATIO) {
      // The derivative of r / (1 + r) is the square of the availability.
      least *= Math.pow(uptime.up(range.high()), 2);
      most *= Math.pow(uptime.up(range.low()), 2);
    }
    for (int place : uptime.formula().parameters()) {
      if (most > 0 && !box.get(place).isPoint()) {
        Interval slope = harm(uptime, place);
        low[place] += slope.low() * (slope.low() < 0 ? most : least);
        high[place] += slope.high() * (slope.high() > 0 ? most : least);
      }
    }
  }

  private void addJumps(Figure figure) {
    for (int place : figure.formula().parameters()) {
      if (!box.get(place).isPoint()) {
        Interval slope = harm(figure, place);
        mayJumpUp.set(place, mayJumpUp.get(place) || slope.high() > 0);
        mayJumpDown.set(place, mayJumpDown.get(place) || slope.low() < 0);
      }
    }
  }

  private Interval harm(Figure figure, int place) {
    Interval slope = figure.formula().slopes(box, place);
    return Interval.between(figure.harm() * slope.low(), figure.harm() * slope.high());
  }

  boolean neverFalls(int place) {
    return low[place] >= 0 && !mayJumpDown.get(place);
  }

  boolean neverRises(int place) {
    return high[place] <= 0 && !mayJumpUp.get(place);
  }

  boolean mayJump(int place) {
    return mayJumpUp.get(place) || mayJumpDown.get(place);
  }

  /** The most that it changes from the middle to an end, at fixed performances and demands. */
  double change(int place) {
    Interval side = box.get(place);
    return side.isPoint() ? 0 : Math.max(-low[place], high[place]) * side.width() / 2;
  }
}
