package org.upstate.engine.internal.simulation;

import java.util.Arrays;

/**
 * A simulated figure with its 95% confidence interval.
 *
 * @param value NaN where the runs give only a bound, and then so is the standard error
 * @param batches the mean of each batch, where the figure is a mean over the runs
 */
public record Sampled(
    double value, double standardError, double low, double high, double[] batches) {
  public Sampled times(double factor) {
    return new Sampled(
        factor * value,
        factor * standardError,
        factor * low,
        factor * high,
        Arrays.stream(batches).map(mean -> factor * mean).toArray());
  }
}
