package org.upstate.catalog.node;

import java.util.ArrayList;
import java.util.List;
import org.upstate.engine.Numbers;

/**
 * The numbers that a setting takes, such as {@code NumberRange.above(0).to(1)}. An infinite end is
 * no limit.
 *
 * @param advice a sentence that follows a refusal, or empty
 */
public record NumberRange(
    double low, boolean includesLow, double high, boolean includesHigh, String advice) {
  public static final NumberRange ANY = from(Double.NEGATIVE_INFINITY);

  public NumberRange {
    if (!(low <= high)) {
      throw new IllegalArgumentException("No number is from " + low + " to " + high);
    }
  }

  /** This number and all above it. */
  public static NumberRange from(double low) {
    return new NumberRange(low, true, Double.POSITIVE_INFINITY, true, "");
  }

  public static NumberRange above(double low) {
    return new NumberRange(low, false, Double.POSITIVE_INFINITY, true, "");
  }

  /** Ends with this number. */
  public NumberRange to(double end) {
    return new NumberRange(low, includesLow, end, true, advice);
  }

  public NumberRange below(double end) {
    return new NumberRange(low, includesLow, end, false, advice);
  }

  public NumberRange advice(String sentence) {
    return new NumberRange(low, includesLow, high, includesHigh, sentence);
  }

  public boolean contains(double value) {
    return (includesLow ? value >= low : value > low)
        && (includesHigh ? value <= high : value < high);
  }

  /** Such as "from 0 to 1" or "above 0". Empty where there is no limit. */
  public String phrase() {
    if (Double.isFinite(low) && Double.isFinite(high) && includesLow && includesHigh) {
      return "from " + text(low) + " to " + text(high);
    }
    List<String> ends = new ArrayList<>();
    if (Double.isFinite(low)) {
      ends.add((includesLow ? "at least " : "above ") + text(low));
    }
    if (Double.isFinite(high)) {
      ends.add((includesHigh ? "at most " : "below ") + text(high));
    }
    return String.join(" and ", ends);
  }

  /** The message for a number outside, which begins with the subject. */
  String rule(String subject) {
    boolean signOnly = low == 0 && includesLow && Double.isInfinite(high);
    return (subject + (signOnly ? " must not be negative" : " must be " + phrase()) + ". " + advice)
        .strip();
  }

  private static String text(double end) {
    return end == (int) end ? Numbers.count((int) end) : Numbers.format(end);
  }
}
