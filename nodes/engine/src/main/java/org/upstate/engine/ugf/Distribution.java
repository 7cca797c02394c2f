package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.ugf.Tails;

/**
 * The probabilities of rising performance levels, with bounds on each level and on both its tails.
 * Immutable. The bounds hold the nominal value, unless a table states tails that do not.
 */
public final class Distribution {
  final double[] levels;
  final double[] probability;
  final double[] low;

  /** Sums of states' upper bounds. They may pass 1, as in interval arithmetic. */
  final double[] high;

  final Tails nominal;

  /** The lowest chance of each level or more, and the highest chance of less. */
  final Tails worst;

  /** The highest chance of each level or more, and the lowest chance of less. */
  final Tails best;

  private Distribution(States byLevel, Tails nominal, Tails worst, Tails best) {
    levels = byLevel.performance();
    probability = byLevel.probability();
    low = byLevel.low();
    high = byLevel.high();
    this.nominal = nominal;
    this.worst = worst;
    this.best = best;
  }

  /** The states by level, with the tightest tails that their bounds and a sum of one allow. */
  public static Distribution of(States states) {
    Distribution plain = merged(states);
    return plain.isCrisp()
        ? plain
        : plain.withTails(plain.worst.complemented(1), plain.best.complemented(-1));
  }

  /** The states by level, with tails that are plain sums. */
  static Distribution merged(States states) {
    double[] levels = Levels.distinct(states.performance());
    int[] positions = states.positions(levels);
    Distribution crisp = crisp(levels, Sums.gather(states.probability(), positions, levels.length));
    return states.isCrisp()
        ? crisp
        : crisp.withSums(
            Sums.gather(states.low(), positions, levels.length),
            Sums.gather(states.high(), positions, levels.length));
  }

  /** Scales away what rounding has left in the sum, which many copies would multiply. */
  static Distribution crisp(double[] levels, double[] probabilities) {
    double[] p = Sums.normalized(probabilities);
    Tails tails = Tails.of(p);
    return new Distribution(new States(levels, p, p, p), tails, tails, tails);
  }

  /** The same nominal values with other bounds on the levels, and their sums as tails. */
  Distribution withSums(double[] newLow, double[] newHigh) {
    return with(newLow, newHigh, Tails.summing(newLow, newHigh), Tails.summing(newHigh, newLow));
  }

  Distribution withTails(Tails newWorst, Tails newBest) {
    return with(low, high, newWorst, newBest);
  }

  /** The tails exactly as given. Those from endpoints alone need not hold the nominal ones. */
  Distribution withStatedTails(Tails newWorst, Tails newBest) {
    return new Distribution(new States(levels, probability, low, high), nominal, newWorst, newBest);
  }

  private Distribution with(double[] newLow, double[] newHigh, Tails newWorst, Tails newBest) {
    States byLevel =
        new States(
            levels, probability, Sums.least(newLow, probability), Sums.most(newHigh, probability));
    return new Distribution(byLevel, nominal, newWorst.worse(nominal), newBest.better(nominal));
  }

  /** The same distribution, where each bound is as narrow as the others and a sum of one imply. */
  public Distribution tightened() {
    if (isCrisp()) {
      return this;
    }
    Tails newWorst = worst.complemented(1);
    Tails newBest = best.complemented(-1);
    double[] newLow = low.clone();
    double[] newHigh = high.clone();
    for (int i = 0; i < levels.length; i++) {
      boolean fromAbove = newBest.atLeast()[i + 1] <= newWorst.below()[i];
      // The level is an outer tail less an inner one, on the side where these are smaller.
      double outerLow = fromAbove ? newWorst.atLeast()[i] : newBest.below()[i + 1];
      double outerHigh = fromAbove ? newBest.atLeast()[i] : newWorst.below()[i + 1];
      double innerLow = fromAbove ? newWorst.atLeast()[i + 1] : newBest.below()[i];
      double innerHigh = fromAbove ? newBest.atLeast()[i + 1] : newWorst.below()[i];
      if (outerLow - innerHigh - low[i] > Tails.NOISE * innerHigh) {
        newLow[i] = outerLow - innerHigh;
      }
      if (high[i] - (outerHigh - innerLow) > Tails.NOISE * innerLow) {
        newHigh[i] = outerHigh - innerLow;
      }
    }
    return with(newLow, newHigh, newWorst, newBest);
  }

  /** Widened to hold another distribution over the same levels, such as a higher alpha-cut. */
  public Distribution enclosing(Distribution inner) {
    if (isCrisp() && agreesWith(inner)) {
      return this;
    }
    return with(
        Sums.least(low, inner.low),
        Sums.most(high, inner.high),
        worst.worse(inner.worst),
        best.better(inner.best));
  }

  /** Whether both are crisp and alike. */
  public boolean agreesWith(Distribution other) {
    return isCrisp()
        && other.isCrisp()
        && Arrays.equals(levels, other.levels)
        && Arrays.equals(probability, other.probability);
  }

  public boolean isCrisp() {
    return Arrays.equals(low, high);
  }

  public int size() {
    return levels.length;
  }

  public double[] levels() {
    return levels.clone();
  }

  public double level(int index) {
    return levels[index];
  }

  /** The position of a performance among the levels, or -1. */
  public int indexOf(double performance) {
    return Levels.indexOf(levels, performance);
  }

  /** The probability of exactly this level. */
  public Estimate probability(int index) {
    return new Estimate(probability[index], low[index], Math.min(1, high[index]));
  }

  /** The probability of this level or more. */
  public Estimate atLeast(int index) {
    return new Estimate(nominal.atLeast()[index], worst.atLeast()[index], best.atLeast()[index]);
  }

  /** The probability of less than this level. */
  public Estimate below(int index) {
    return new Estimate(nominal.below()[index], best.below()[index], worst.below()[index]);
  }

  /** Whether a tail of this level is a sum of upper bounds that was cut off at 1. */
  public boolean isClipped(int index) {
    return (best.atLeast()[index] == 1 && best.below()[index] > Tails.NOISE)
        || (worst.below()[index] == 1 && worst.atLeast()[index] > Tails.NOISE);
  }

  /** The mean of one weight for each level, where a higher level never weighs less. */
  public Estimate meanOfRising(double[] weights) {
    return mean(tails -> tails.meanOfRising(weights));
  }

  /** The mean of one weight for each level, where a higher level never weighs more. */
  public Estimate meanOfFalling(double[] weights) {
    return mean(tails -> tails.meanOfFalling(weights));
  }

  private Estimate mean(ToDoubleFunction<Tails> mean) {
    double value = mean.applyAsDouble(nominal);
    if (isCrisp()) {
      return Estimate.crisp(value);
    }
    Interval range = Interval.between(mean.applyAsDouble(worst), mean.applyAsDouble(best));
    boolean rounding = Math.abs(value - range.clamp(value)) <= Tails.NOISE * Math.abs(value);
    return rounding
        ? new Estimate(value, Math.min(value, range.low()), Math.max(value, range.high()))
        : new Estimate(value, range.low(), range.high());
  }
}
