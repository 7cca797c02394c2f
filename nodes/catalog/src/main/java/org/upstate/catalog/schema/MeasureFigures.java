package org.upstate.catalog.schema;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.upstate.engine.Numbers;

/** The numbers of a headline result: few digits, but never so few that they promise too much. */
public final class MeasureFigures {
  private static final int LEAST_DIGITS = 4;
  private static final int MOST_DIGITS = 17;
  private static final Set<String> PERCENTAGES =
      Set.of(
          "criticality",
          "fussell_vesely",
          "availability",
          "mean_availability",
          "nominal_design_availability",
          "reliability");

  private final boolean percent;
  private final int digits;

  /** A format for a result of this measure, and its bounds. */
  public MeasureFigures(String measure, double value, double low, double high) {
    percent = PERCENTAGES.contains(measure);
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

  /** The value without its last digits, so that equal units share a rank despite rounding. */
  public static double forRanking(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(value > 0.9 && value < 1 ? 15 : 12)).doubleValue()
        : value;
  }

  /** A plain number. */
  public static String of(double value) {
    return new MeasureFigures("", value, value, value).value(value);
  }

  public String value(double value) {
    return text(value, RoundingMode.HALF_EVEN);
  }

  /** Both ends, rounded outwards; or nothing for an exact result. */
  public String range(double low, double high) {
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
