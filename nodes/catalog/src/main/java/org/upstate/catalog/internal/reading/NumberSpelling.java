package org.upstate.catalog.internal.reading;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Notation;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * Decimal commas and thousands marks, in number cells and inside formulas. Most numbers can be read
 * in one way only. One such as 1,234 follows the table's other numbers, or else the user's option.
 */
public final class NumberSpelling {
  private static final String EXPONENT = "(?:[eE][+-]?\\d++)?";
  private static final Pattern WHOLE_CELL =
      Pattern.compile("([+\\-\u2212]?)([\\d.,][\\d.,'\u2019\\h]*+)(" + EXPONENT + ")");
  private static final Pattern IN_FORMULA =
      // The first alternative passes over a parameter's name in quotes.
      Pattern.compile("'[^']*+'|(?<![\\p{L}\\p{N}_.,])(\\d++(?:[.,]\\d++)++)(" + EXPONENT + ")");
  private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern SPACED =
      Pattern.compile("[1-9]\\d{0,2}(?:['\u2019\\h]\\d{3})++(?:[.,]\\d*+)?");
  private static final Pattern SPACES = Pattern.compile("['\u2019\\h]");
  private static final Map<DecimalMark, Pattern> FORMS =
      Map.of(
          DecimalMark.POINT,
          Pattern.compile("(?:\\d*+|[1-9]\\d{0,2}(?:,\\d{3})++)(?:\\.\\d*+)?"),
          DecimalMark.COMMA,
          Pattern.compile("(?:\\d*+|[1-9]\\d{0,2}(?:\\.\\d{3})++)(?:,\\d++)?"));

  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> shownWithGroups = EnumSet.noneOf(DecimalMark.class);
  private boolean anyComma;

  /** Takes note of what the figure shows of the table's convention. All are observed first. */
  void observe(String figure, boolean formula) {
    rewrite(
        figure,
        formula,
        (digits, exponent) -> {
          anyComma |= digits.indexOf(',') >= 0;
          DecimalMark only = isTwoWays(digits, exponent) ? null : onlyReading(digits);
          if (only != null) {
            shown.add(only);
            if (digits.indexOf(groupMark(only)) >= 0) {
              shownWithGroups.add(only);
            }
          }
          return digits;
        });
  }

  /** Takes note of a figure that {@link #isStandard}. */
  void observeStandard(String figure) {
    if (!shown.contains(DecimalMark.POINT) && figure.indexOf('.') >= 0) {
      shown.add(DecimalMark.POINT);
    }
  }

  /** The fast test for the usual cell: a number that can be read in one way, as it stands. */
  static boolean isStandard(String cell) {
    int end = cell.length();
    int at = cell.startsWith("-") ? 1 : 0;
    int first = at;
    at = skipDigits(cell, at);
    int whole = at - first;
    int decimals = 0;
    if (at < end && cell.charAt(at) == '.') {
      decimals = skipDigits(cell, at + 1) - at - 1;
      at += decimals + 1;
    }
    if (whole == 0) {
      return false;
    }
    if (at == end) {
      return decimals != 3 || whole > 3 || cell.charAt(first) == '0';
    }
    int digits = cell.startsWith("-", at + 1) ? at + 2 : at + 1;
    return (cell.charAt(at) == 'E' || cell.charAt(at) == 'e')
        && digits < end
        && skipDigits(cell, digits) == end;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /**
   * The figure with decimal points and no thousands marks.
   *
   * @param guessed is run for each number whose reading is likely, but not certain
   * @throws UpstateException if a number reads in two ways that are equally likely
   */
  String standard(
      Figure figure, Quantity quantity, boolean formula, Notation source, Runnable guessed) {
    return rewrite(
        figure.expression(),
        formula,
        (digits, exponent) -> {
          if (!isTwoWays(digits, exponent)) {
            return respell(digits, onlyReading(digits));
          }
          DecimalMark mark = settle(digits, source, figure.isMoney());
          if (mark == null) {
            mark = guess(digits, source, quantity);
            guessed.run();
          }
          return respell(digits, mark);
        });
  }

  /** The number under one convention, or NaN where it does not follow that. */
  static double read(String figure, DecimalMark mark) {
    return Numbers.parse(
        rewrite(
            figure, false, (digits, exponent) -> fits(mark, digits) ? respell(digits, mark) : "?"));
  }

  private static String respell(String digits, @Nullable DecimalMark mark) {
    return mark == null
        ? digits
        : digits.replace(String.valueOf(groupMark(mark)), "").replace(',', '.');
  }

  /** Passes the digits and marks of each number through the function, with its exponent. */
  private static String rewrite(
      String cell, boolean formula, BiFunction<String, String, String> function) {
    if (isPlainDigits(cell)) {
      return cell;
    }
    Matcher whole = WHOLE_CELL.matcher(Column.trim(cell));
    if (whole.matches()) {
      String digits = whole.group(2);
      if (SPACED.matcher(digits).matches()) {
        // With the thousands marked like this, a comma or point can only be the decimal mark.
        return whole.group(1)
            + SPACES.matcher(digits).replaceAll("").replace(',', '.')
            + whole.group(3);
      }
      return whole.group(1) + function.apply(digits, whole.group(3)) + whole.group(3);
    }
    if (!formula) {
      return cell;
    }
    return IN_FORMULA
        .matcher(cell)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? Matcher.quoteReplacement(found.group())
                    : function.apply(found.group(1), found.group(2)) + found.group(2));
  }

  private static boolean isPlainDigits(String cell) {
    return cell.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static boolean isTwoWays(String digits, String exponent) {
    return exponent.isEmpty() && TWO_WAYS.matcher(digits).matches();
  }

  /** The convention that the number must follow; null if it has no mark, or is no number. */
  private static @Nullable DecimalMark onlyReading(String digits) {
    if (TWO_WAYS.matcher(digits).matches()) {
      // Only a number with an exponent comes here, and such a number has no thousands.
      return markIn(digits);
    }
    boolean point = fits(DecimalMark.POINT, digits);
    if (point == fits(DecimalMark.COMMA, digits)) {
      return null;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private static boolean fits(DecimalMark decimal, String digits) {
    return Objects.requireNonNull(FORMS.get(decimal)).matcher(digits).matches();
  }

  /** The mark that the table or the user shows a number such as 1,234 to follow, if they do. */
  private @Nullable DecimalMark settle(String digits, Notation source, boolean money) {
    DecimalMark asFraction = markIn(digits);
    boolean commaSeparated = Objects.equals(source.delimiter(), ',');
    if (shown.equals(Set.of(asFraction)) || (commaSeparated && !anyComma && !money)) {
      return asFraction;
    }
    if (source.stated() != null) {
      return source.stated();
    }
    // No price has three decimals.
    DecimalMark asThousands = other(asFraction);
    return money || (shown.equals(Set.of(asThousands)) && shownWithGroups.contains(asThousands))
        ? asThousands
        : null;
  }

  /**
   * Without a sign of decimal commas, the point is the decimal mark. Hours and amounts are often
   * large.
   */
  private DecimalMark guess(String digits, Notation source, Quantity quantity) {
    DecimalMark asThousands = other(markIn(digits));
    boolean semicolons = Objects.equals(source.delimiter(), ';');
    if (!anyComma && !semicolons) {
      return DecimalMark.POINT;
    }
    boolean likely =
        shown.isEmpty()
            ? asThousands == DecimalMark.POINT && !semicolons
            : shown.equals(Set.of(asThousands));
    if (likely && (quantity == Quantity.TIME || quantity == Quantity.AMOUNT)) {
      return asThousands;
    }
    throw new UpstateException(
        Names.quote(digits)
            + " may be "
            + digits.replace(',', '.')
            + " or "
            + digits.replaceAll("[.,]", "")
            + ". "
            + remedy(source));
  }

  /** How to say which mark is meant. */
  static String remedy(Notation source) {
    return source.delimiter() == null
        ? "Make it a number column: give the reader the decimal and thousands separators."
        : "Name the decimal mark with --decimal comma or --decimal point.";
  }

  private static DecimalMark markIn(String digits) {
    return digits.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private static DecimalMark other(DecimalMark mark) {
    return mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private static char groupMark(DecimalMark decimal) {
    return decimal == DecimalMark.POINT ? ',' : '.';
  }
}
