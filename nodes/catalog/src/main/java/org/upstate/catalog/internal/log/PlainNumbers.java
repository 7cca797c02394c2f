package org.upstate.catalog.internal.log;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a number in a column of times stands for. */
enum PlainNumbers {
  TIME_UNIT("lengths of time", Double.NaN, 0),
  SPREADSHEET_DATES("spreadsheet dates", 86_400, 25_569),
  UNIX_SECONDS("Unix seconds", 1, 0),
  UNIX_MILLISECONDS("Unix milliseconds", 1e-3, 0);

  private static final double YEAR_1990 = 631_152_000;
  private static final double YEAR_2050 = 2_524_608_000.0;

  private final String phrase;
  private final double seconds;
  private final double year1970;

  PlainNumbers(String phrase, double seconds, double year1970) {
    this.phrase = phrase;
    this.seconds = seconds;
    this.year1970 = year1970;
  }

  /** The kind of date that the number would be a recent one of. */
  static Optional<PlainNumbers> resembling(double number) {
    return Arrays.stream(values())
        .filter(kind -> kind.since1970(number) >= YEAR_1990 && kind.since1970(number) < YEAR_2050)
        .findFirst();
  }

  /** In seconds. */
  double since1970(double number) {
    return (number - year1970) * seconds;
  }

  String phrase() {
    return phrase;
  }

  /** A sentence, with a leading space, that says how to read numbers so. */
  String advice() {
    return " If the numbers are "
        + phrase
        + ", set plain_numbers to "
        + name().toLowerCase(Locale.ROOT)
        + ".";
  }
}
