package org.upstate.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.upstate.engine.Numbers;

/** The numbers of a headline: few digits, but never so few that they promise too much. */
final class Figures {
  private static final int LEAST_DIGITS = 4;
  private static final int MOST_DIGITS = 17;

  private final boolean percent;
  private final int digits;

  /**
   * A format for a result and its bounds.
   *
   * @param percent whether a probability reads better as a percentage
   */
  Figures(boolean percent, double value, double low, double high) {
    this.percent = percent;
    List<Double> all = Stream.of(value, low, high).filter(Double::isFinite).toList();
    int needed = LEAST_DIGITS;
    for (double each : all) {
      if (each > 0.9 && each < 1) {
        // The distance from 1 keeps three digits.
        needed = Math.max(needed, 3 + (int) -Math.log10(1 - each));
      }
    }
    if (low < high && Double.isFinite(high - low)) {
      double size = Math.max(Math.abs(low), Math.abs(high));
      needed = Math.max(needed, 2 + (int) Math.log10(size / (high - low)));
    }
    digits = Math.min(MOST_DIGITS, needed);
  }

  static String of(double value) {
    return new Figures(false, value, value, value).value(value);
  }

  String value(double value) {
    return text(value, RoundingMode.HALF_EVEN);
  }

  /** Both ends, rounded outwards; or nothing for an exact result. */
  String range(double low, double high) {
    return low < high
        ? text(low, RoundingMode.FLOOR) + " to " + text(high, RoundingMode.CEILING)
        : "";
  }

  private String text(double value, RoundingMode mode) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "infinite" : "-infinite";
    }
    // The last bits of a double are noise, which must not push a bound outwards.
    BigDecimal exact =
        BigDecimal.valueOf(value)
            .round(new MathContext(value > 0.9 && value < 1 ? MOST_DIGITS : 15))
            .movePointRight(percent ? 2 : 0);
    int whole = exact.precision() - exact.scale();
    BigDecimal rounded =
        exact
            .round(new MathContext(whole > 9 ? digits : Math.max(digits, whole), mode))
            .stripTrailingZeros();
    return plain(rounded) + (percent ? "%" : "");
  }

  private static String plain(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    if (number.signum() != 0 && (exponent < -4 || exponent >= 9)) {
      return number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "E" + exponent;
    }
    return number.scale() <= 0 ? Numbers.count(number.longValue()) : number.toPlainString();
  }
}
