package org.upstate.engine.sensitivity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Side;

/**
 * The values through which a parameter, or one end of its interval, is swept.
 *
 * @param end null to sweep the parameter as a crisp number
 */
public record Span(String label, int parameter, @Nullable Side end, Interval range) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the range is finite and the parameter is a place
   */
  public Span {
    if (parameter < 0 || !Double.isFinite(range.low()) || !Double.isFinite(range.high())) {
      throw new IllegalArgumentException("A sweep needs a parameter and a finite range");
    }
  }

  /**
   * Evenly spaced values from one end of the range to the other, without the noise of binary steps.
   */
  double[] grid(int points) {
    BigDecimal low = BigDecimal.valueOf(range.low());
    BigDecimal width = BigDecimal.valueOf(range.high()).subtract(low);
    return IntStream.range(0, points)
        .mapToObj(
            i ->
                width
                    .multiply(BigDecimal.valueOf(i))
                    .divide(BigDecimal.valueOf(points - 1L), MathContext.DECIMAL128))
        .mapToDouble(offset -> range.clamp(low.add(offset).doubleValue()))
        .distinct()
        .toArray();
  }
}
