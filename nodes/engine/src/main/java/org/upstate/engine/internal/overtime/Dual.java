package org.upstate.engine.internal.overtime;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * A number (part 0) with its first derivative along each direction. An operation costs O(parts).
 *
 * <p>A. Griewank and A. Walther, <i>Evaluating Derivatives</i>, 2nd edition, SIAM, 2008.
 */
record Dual(double[] parts) {
  double value() {
    return parts[0];
  }

  Dual constant(double value) {
    return of(i -> i == 0 ? value : 0);
  }

  Dual plus(double term) {
    return apply(value() + term, 1);
  }

  Dual plus(Dual other) {
    return of(i -> parts[i] + other.parts[i]);
  }

  Dual times(double factor) {
    return apply(value() * factor, factor);
  }

  Dual times(Dual other) {
    return of(
        i ->
            i == 0 ? value() * other.value() : value() * other.parts[i] + parts[i] * other.value());
  }

  Dual over(double divisor) {
    return of(i -> parts[i] / divisor);
  }

  Dual over(Dual other) {
    double inverse = 1 / other.value();
    return times(other.apply(inverse, -inverse * inverse));
  }

  Dual exp() {
    return apply(FastMath.exp(value()), FastMath.exp(value()));
  }

  Dual expm1() {
    return apply(FastMath.expm1(value()), FastMath.exp(value()));
  }

  Dual log1p() {
    return apply(FastMath.log1p(value()), 1 / (1 + value()));
  }

  /** The chain rule, for a function with this value and slope here. */
  private Dual apply(double value, double slope) {
    return of(i -> i == 0 ? value : slope * parts[i]);
  }

  private Dual of(IntToDoubleFunction part) {
    double[] result = new double[parts.length];
    Arrays.setAll(result, part);
    return new Dual(result);
  }
}
