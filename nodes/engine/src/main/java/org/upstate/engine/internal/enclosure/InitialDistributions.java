package org.upstate.engine.internal.enclosure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Interval;

/**
 * The initial distributions: each start state's probability in its interval, and all summing to
 * one. Where rounded inputs miss one by a hair, the nearest sum counts. An expectation costs one
 * sort of the start states. See L. M. de Campos, J. F. Huete and S. Moral, Probability intervals: a
 * tool for uncertain reasoning, International Journal of Uncertainty, Fuzziness and Knowledge-Based
 * Systems 2 (1994), 167-196.
 */
public final class InitialDistributions {
  private static final double MOST_MISFIT = 1e-6;

  private final int[] states;
  private final List<Interval> probabilities;
  private final double spare;
  private final BigDecimal total;

  public InitialDistributions(int[] states, List<Interval> given) {
    this.states = states;
    Interval unit = new Interval(0, 1);
    probabilities =
        given.stream()
            .map(each -> new Interval(unit.clamp(each.low()), unit.clamp(each.high())))
            .toList();
    BigDecimal least = sum(Interval::low);
    total = BigDecimal.ONE.min(sum(Interval::high)).max(least);
    if (Math.abs(total.doubleValue() - 1) > MOST_MISFIT) {
      throw new UpstateException("The initial probabilities cannot sum to one.");
    }
    spare = total.subtract(least).doubleValue();
  }

  /** The extreme expectation: the spare probability goes to the most extreme states first. */
  public double expectation(IntToDoubleFunction valueOfState, Outward side) {
    double rounding = (states.length + 4) * Math.ulp(1.0);
    double[] values = Arrays.stream(states).mapToDouble(valueOfState).toArray();
    double left = side.widen(spare, 0, rounding);
    double sum = 0;
    for (int i :
        IntStream.range(0, states.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -side.sign * values[k]))
            .toList()) {
      double extra = Math.min(left, probabilities.get(i).width());
      left -= extra;
      sum += (probabilities.get(i).low() + extra) * values[i];
    }
    boolean mayUnderflow = Arrays.stream(values).anyMatch(value -> value > 0);
    return Math.min(1, side.widen(sum, rounding, mayUnderflow ? Double.MIN_NORMAL : 0));
  }

  /** The probability of the other states. */
  public Interval complement(Interval probability) {
    return new Interval(
        rest(probability.high(), Outward.LOWER), rest(probability.low(), Outward.UPPER));
  }

  private double rest(double probability, Outward side) {
    return side.round(
        total.subtract(new BigDecimal(probability)).max(BigDecimal.ZERO).min(BigDecimal.ONE));
  }

  private BigDecimal sum(ToDoubleFunction<Interval> end) {
    return probabilities.stream()
        .map(each -> new BigDecimal(end.applyAsDouble(each)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
