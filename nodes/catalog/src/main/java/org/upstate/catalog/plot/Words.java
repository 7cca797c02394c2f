package org.upstate.catalog.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Numbers;

/** Names and numbers as a chart shows them. */
final class Words {
  private Words() {}

  /** The measure's name, with the unit of time if it is a time or a frequency. */
  static String measure(String name, Optional<TimeUnit> unit) {
    return MeasureLabels.label(name)
        + unit.flatMap(time -> MeasureLabels.unit(name, time)).map(u -> " (" + u + ")").orElse("");
  }

  static String time(double time, Optional<TimeUnit> unit) {
    return Double.isNaN(time)
        ? "long run"
        : "t = " + Numbers.brief(time) + unit.map(known -> " " + known.symbol()).orElse("");
  }

  static String alpha(double alpha) {
    return "alpha " + Numbers.brief(alpha);
  }

  /** Such as "1 other time" or "3 other times". */
  static String count(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** One line of at most so many characters. The middle goes, as names often differ at the end. */
  static String shorten(String text, int most) {
    String line = text.replaceAll("\\s+", " ");
    int tail = most / 3;
    return line.codePointCount(0, line.length()) <= most
        ? line
        : line.substring(0, line.offsetByCodePoints(0, most - tail - 1))
            + "…"
            + line.substring(line.offsetByCodePoints(line.length(), -tail));
  }

  /** Four significant digits; just below 1, four digits after the nines. */
  static String number(double value) {
    return rounded(value, 4);
  }

  /** The same with six digits, for a reader who asks for the values. */
  static String precise(double value) {
    return rounded(value, 6);
  }

  private static String rounded(double value, int least) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "infinite" : "-infinite";
    }
    int nines = value > 0.9 && value < 1 ? (int) -Math.log10(1 - value) : 0;
    int digits = Math.abs(value) >= 1e4 && Math.abs(value) < 1e7 ? 7 : least + nines;
    return exact(BigDecimal.valueOf(value).round(new MathContext(digits)));
  }

  /** Two ends, with enough digits to tell them apart. */
  static String range(double low, double high) {
    return low < high && Double.isFinite(high - low)
        ? String.join(" to ", distinct(new double[] {low, high}))
        : number(low) + " to " + number(high);
  }

  /** The numbers with four significant digits, or as many more as tell neighbours apart. */
  static List<String> distinct(double[] values) {
    List<String> texts = Arrays.stream(values).mapToObj(Words::number).toList();
    for (int digits = 5; digits <= 17 && new HashSet<>(texts).size() < values.length; digits++) {
      MathContext context = new MathContext(digits);
      texts =
          Arrays.stream(values)
              .mapToObj(value -> exact(BigDecimal.valueOf(value).round(context)))
              .toList();
    }
    return texts;
  }

  /** Every digit, with an exponent where the number is very small or very large. */
  static String exact(BigDecimal value) {
    return needsExponent(value.doubleValue())
        ? scientific(value)
        : value.stripTrailingZeros().toPlainString();
  }

  static boolean needsExponent(double value) {
    return value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7);
  }

  static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
