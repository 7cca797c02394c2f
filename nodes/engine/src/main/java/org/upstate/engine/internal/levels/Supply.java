package org.upstate.engine.internal.levels;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.ugf.Levels;

/**
 * A sum of performance levels, as a function over one box. Two are taken to be the same function
 * where they agree at all the sample points: formulas are analytic, so different ones agree only on
 * a set of measure zero (J. T. Schwartz, Journal of the ACM 27 (1980), 701-717).
 *
 * @param samples its values at the sample points
 * @param range encloses its values over the box
 * @param counts how many times it holds each level that varies, by the level's formula
 * @param constant the sum of its other levels
 */
record Supply(double[] samples, Interval range, Map<Formula, Double> counts, double constant) {
  /** The bits of a double that are left out when two are compared: 2e-13 of its value. */
  private static final int ROUNDED_BITS = 10;

  static Supply of(Formula level, List<Interval> box, List<double[]> points) {
    double[] samples = points.stream().mapToDouble(level::value).toArray();
    return Boxes.free(box, level.parameters()).length == 0
        ? new Supply(samples, Interval.point(samples[0]), Map.of(), samples[0])
        : new Supply(
            samples,
            Interval.between(level.lowest(box).bound(), level.highest(box).bound()),
            Map.of(level, 1.0),
            0);
  }

  /** The values of the sum of two, which say whether it is new. */
  double[] samplesWith(Supply other, int sign) {
    double[] sum = new double[samples.length];
    Arrays.setAll(sum, i -> samples[i] + sign * other.samples[i]);
    return sum;
  }

  Supply plus(Supply other) {
    Map<Formula, Double> both = new LinkedHashMap<>(counts);
    other.counts.forEach((level, count) -> both.merge(level, count, Double::sum));
    return new Supply(
        samplesWith(other, 1),
        new Interval(range.low() + other.range.low(), range.high() + other.range.high()),
        both,
        constant + other.constant);
  }

  /** Whether the two can be equal, but for rounding, and are not both constant. */
  boolean mayCross(Supply other) {
    return Levels.meets(range.high(), other.range.low())
        && Levels.meets(other.range.high(), range.low())
        && !(counts.isEmpty() && other.counts.isEmpty());
  }

  Formula formula() {
    List<Formula> terms = new ArrayList<>(List.of(Formula.constant(constant)));
    counts.forEach((level, count) -> terms.add(level.times(Formula.constant(count))));
    return Formula.sum(terms);
  }

  /** Equal for values that are the same but for rounding, in all but rare cases. */
  static LongBuffer key(double[] values) {
    long[] rounded = new long[values.length];
    long half = 1L << (ROUNDED_BITS - 1);
    Arrays.setAll(rounded, i -> (Double.doubleToLongBits(values[i] + 0.0) + half) >> ROUNDED_BITS);
    // The buffer hashes the low bits only, which are all zero in round numbers.
    Arrays.setAll(rounded, i -> rounded[i] ^ (rounded[i] >>> 29));
    return LongBuffer.wrap(rounded);
  }
}
