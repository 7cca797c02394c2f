package org.upstate.catalog.internal.log;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.reading.EmptyWords;
import org.upstate.catalog.table.Column;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * A column of clock times without dates. Its numbers are fractions of a day if none is above 1,
 * else 0830 for 08:30, or 083000 if some number is above 2400.
 */
final class ClockColumn {
  private static final int MOST_SURVEYED = 200;
  private static final Pattern TIME_HEADER =
      Pattern.compile("(?i).*(?:\\btime|_time|clock|zeit|heure|hora|tijd).*");

  private final Column cells;
  private final double largest;

  ClockColumn(Column cells) {
    this.cells = cells;
    largest =
        IntStream.range(0, cells.size())
            .mapToDouble(cells::number)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
  }

  /** The text as a clock time, unless it holds more, or is faulty. */
  static Optional<TimeOfDay> alone(String text) {
    try {
      return TimeOfDay.find(text).filter(time -> time.rest().isEmpty() || time.rest().equals("T"));
    } catch (DateTimeException faulty) {
      return Optional.empty();
    }
  }

  /** Whether most of its first texts are clock times. */
  boolean holdsClockTexts() {
    return mostly(text -> alone(text).isPresent());
  }

  /**
   * Whether it holds clock times as texts, on a spreadsheet's day zero, or as fractions of a day.
   */
  boolean holdsClockTimes() {
    return largest < 1 || mostly(text -> clockIn(text).isPresent());
  }

  boolean holdsDatesOrClockTimes() {
    return mostly(text -> alone(text).isPresent() || Clock.dateIn(text).isPresent());
  }

  /** Whether a column that is not read could hold the clock times that bare dates lack. */
  boolean couldHoldClockTimes() {
    return mostly(
            text ->
                alone(text).isPresent()
                    || Clock.dateIn(text).filter(d -> d.nanos() > 0).isPresent())
        || (largest > 0 && largest < 1)
        || (largest <= 240_000 && TIME_HEADER.matcher(cells.heading().name()).matches())
        || holdsSixDigitTimes();
  }

  /** SAP's 083000. Serial numbers and prices seldom all are valid times in whole minutes. */
  private boolean holdsSixDigitTimes() {
    double[] numbers =
        IntStream.range(0, cells.size())
            .mapToDouble(cells::number)
            .filter(Double::isFinite)
            .toArray();
    return largest > 2400
        && Arrays.stream(numbers).allMatch(number -> nanos(number).isPresent())
        && (Arrays.stream(numbers).allMatch(number -> number % 100 == 0)
            || cells.texts().stream().anyMatch(text -> text.matches("0\\d{5}")));
  }

  private boolean mostly(Predicate<String> test) {
    List<String> texts =
        cells.texts().stream()
            .filter(text -> !EmptyWords.includes(text))
            .limit(MOST_SURVEYED)
            .map(Column::trim)
            .toList();
    return 2 * texts.stream().filter(test).count() > texts.size();
  }

  /** The clock time in a cell with this text; nothing if the text is a whole date. */
  Optional<TimeOfDay> read(int row, String text) {
    double number = cells.number(row);
    Optional<TimeOfDay> time =
        Double.isFinite(number) ? nanos(number).map(n -> new TimeOfDay(n, "", "")) : clockIn(text);
    if (time.isEmpty() && (Double.isFinite(number) || Clock.dateIn(text).isEmpty())) {
      throw new UpstateException(
          Names.quote(text) + " is not a clock time such as 08:30, 8:30 PM or 0830.");
    }
    return time;
  }

  /** Spreadsheets and databases put a lone clock time on their day zero. */
  private static Optional<TimeOfDay> clockIn(String text) {
    return alone(text)
        .or(
            () ->
                Clock.dateIn(text)
                    .filter(date -> date.year() <= 1904 || date.year() == 1970)
                    .map(date -> new TimeOfDay(date.nanos(), "", "")));
  }

  private Optional<Long> nanos(double number) {
    if (number >= 0 && largest <= 1) {
      return Optional.of(Math.round(number * 86_400_000) * 1_000_000);
    }
    // Up to 24, the numbers could as well be hours.
    if (number < 0 || number != Math.rint(number) || largest <= 24 || largest > 240_000) {
      return Optional.empty();
    }
    int digits = (int) (number * (largest > 2400 ? 1 : 100));
    try {
      return Optional.of(TimeOfDay.nanos(digits / 10_000, digits / 100 % 100, digits % 100, 0));
    } catch (DateTimeException faulty) {
      return Optional.empty();
    }
  }
}
