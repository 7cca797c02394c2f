package org.upstate.engine.internal.allocation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Turns decimal costs or weights into whole numbers of a common unit, whose sums are exact. */
public final class DecimalUnit {
  private static final MathContext DIGITS = new MathContext(15);
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  /** Lets three units of 0.666666666666667 fit a limit of 2. */
  private static final BigDecimal LEEWAY = new BigDecimal("1.00000000000001");

  private final BigDecimal unit;

  /** Takes the largest unit that divides all the amounts, of which at most {@code terms} add up. */
  public DecimalUnit(double[] amounts, long terms) {
    BigDecimal most =
        decimal(Arrays.stream(amounts).max().orElse(0)).multiply(BigDecimal.valueOf(terms));
    int places = 18 - (most.precision() - most.scale());
    BigInteger divisor = BigInteger.ZERO;
    for (double amount : amounts) {
      divisor =
          divisor.gcd(decimal(amount).setScale(places, RoundingMode.HALF_EVEN).unscaledValue());
    }
    unit = new BigDecimal(divisor.max(BigInteger.ONE), places);
  }

  public long units(double amount) {
    return decimal(amount).divide(unit, 0, RoundingMode.HALF_EVEN).longValueExact();
  }

  /** The most units that fit the limit, which may be infinite. */
  public long within(double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return UNLIMITED;
    }
    return decimal(limit)
        .multiply(LEEWAY)
        .divide(unit, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(UNLIMITED))
        .longValueExact();
  }

  public double amount(long units) {
    return unit.multiply(BigDecimal.valueOf(units)).doubleValue();
  }

  /** One minus the probability, as the decimal that was typed. */
  public static double complement(double probability) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(probability)).doubleValue();
  }

  private static BigDecimal decimal(double amount) {
    return new BigDecimal(amount, DIGITS);
  }
}
