package org.upstate.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.upstate.engine.internal.text.DecimalText;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final MathContext BRIEF = new MathContext(10);

  private Numbers() {}

  /** Reads a decimal with a point, or {@code Infinity}. Anything else gives NaN. */
  public static double parse(String text) {
    String bare = text.strip().replace('\u2212', '-');
    int start = bare.startsWith("-") || bare.startsWith("+") ? 1 : 0;
    int end =
        bare.startsWith("Infinity", start)
            ? start + "Infinity".length()
            : DecimalText.end(bare, start);
    return end > start && end == bare.length() ? Double.parseDouble(bare) : Double.NaN;
  }

  /** Text that reads back as the same number. A whole number has no point. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
      return Long.toString((long) value);
    }
    if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value);
  }

  /** At most ten significant digits, for messages. */
  public static String brief(double value) {
    return format(Double.isFinite(value) ? new BigDecimal(value, BRIEF).doubleValue() : value);
  }

  /** A count with commas between the thousands, for messages. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
