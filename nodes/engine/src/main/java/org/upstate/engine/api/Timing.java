package org.upstate.engine.api;

import java.util.function.Function;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Law;

/**
 * When a transition of a {@link ModelBuilder} happens. Each text is a formula over the parameters,
 * which the builder checks.
 */
public final class Timing {
  private final Function<CheckedFormulas, Clock> reader;

  private Timing(Function<CheckedFormulas, Clock> reader) {
    this.reader = reader;
  }

  /** At a constant rate. */
  public static Timing rate(String rate) {
    return new Timing(formulas -> new Clock.Rate(formulas.nonNegative(rate, "rate")));
  }

  /** As for the repair of a unit that has none. */
  public static Timing never() {
    return rate("0");
  }

  /** With R(t) = exp(-(t / scale)^shape). */
  public static Timing weibull(String shape, String scale) {
    return delay(Law.WEIBULL, shape, scale, false);
  }

  /** With that standard deviation of the logarithm, and that median. */
  public static Timing lognormal(String shape, String median) {
    return delay(Law.LOGNORMAL, shape, median, false);
  }

  /** After exactly that time. */
  public static Timing fixed(String time) {
    return delay(Law.FIXED, "1", time, false);
  }

  /** By a law whose scale follows from its mean. The shape is not read where the law has none. */
  public static Timing withMean(Law law, String shape, String mean) {
    return delay(law, law.hasShape() ? shape : "1", mean, true);
  }

  /** At the next test. Tests are at the time {@code first}, and then at each interval. */
  public static Timing tests(String interval, String first) {
    return new Timing(
        formulas ->
            new Clock.Tests(
                formulas.positive(interval, "test interval"),
                formulas.nonNegative(first, "time of the first test")));
  }

  private static Timing delay(Law law, String shape, String size, boolean isMean) {
    return new Timing(
        formulas ->
            new Clock.Delay(
                law,
                formulas.positive(shape, "shape"),
                formulas.positive(size, isMean ? "mean time" : "scale"),
                isMean));
  }

  Clock read(CheckedFormulas formulas) {
    return reader.apply(formulas);
  }
}
