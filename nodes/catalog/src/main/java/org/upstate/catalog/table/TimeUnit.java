package org.upstate.catalog.table;

import java.util.Locale;

/** A unit of time. A year is 8,760 hours, and a month a twelfth of that. */
public enum TimeUnit {
  HOURS(3600, "h"),
  DAYS(86_400, "d"),
  WEEKS(604_800, "wk"),
  MONTHS(2_628_000, "mo"),
  YEARS(31_536_000, "yr"),
  MINUTES(60, "min"),
  SECONDS(1, "s");

  private final int seconds;
  private final String symbol;

  TimeUnit(int seconds, String symbol) {
    this.seconds = seconds;
    this.symbol = symbol;
  }

  public int seconds() {
    return seconds;
  }

  /** Such as {@code h}. */
  public String symbol() {
    return symbol;
  }

  /** The unit of a rate, such as {@code 1/h}. */
  public String rateSymbol() {
    return "1/" + symbol;
  }

  /** Such as {@code hour}. */
  public String singular() {
    return toString().substring(0, name().length() - 1);
  }

  /** Such as {@code hours}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
