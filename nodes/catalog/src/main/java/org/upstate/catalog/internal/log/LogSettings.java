package org.upstate.catalog.internal.log;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.TimeUnit;

/** The settings that the two Estimate nodes share. */
public final class LogSettings {
  private static final String TIMES = "Times";

  public static final Setting<Double> CONFIDENCE =
      Setting.number("confidence", "Confidence", 0.95)
          .within(NumberRange.above(0).below(1).advice("95% is 0.95."))
          .group("Estimate")
          .help("The level of the two-sided confidence interval that gives `low` and `high`.");

  static final Setting<String> WINDOW_START =
      Setting.text("window_start", "Window start", "")
          .group("Observation")
          .help(
              "When the log began to be kept, in the form of its times. Left empty: its first"
                  + " time.");
  static final Setting<String> WINDOW_END =
      Setting.text("window_end", "Window end", "")
          .group("Observation")
          .help(
              "When the log ended. A date alone means 00:00, so the year 2025 ends at 2026-01-01."
                  + " Left empty: its last time.");
  static final Setting<TimeUnit> TIME_UNIT =
      Setting.oneOf(
              "time_unit",
              "Time unit",
              Stream.of(TimeUnit.values()).map(LogSettings::choice).toList())
          .group(TIMES)
          .help(
              "The unit of the rates and the exposure; a year is 8,760 hours. Times and durations"
                  + " that state no unit are taken to be in it.");
  static final Setting<DateOrder> DATE_ORDER =
      Setting.oneOf(
              "date_order",
              "Order of day and month",
              List.of(
                  Choice.of(
                      DateOrder.AUTO,
                      "From the log",
                      "A date such as 23/04/2026 settles it. A log without one is refused."),
                  Choice.of(DateOrder.DAY_FIRST, "Day first", "03/04/2026 is 3 April."),
                  Choice.of(DateOrder.MONTH_FIRST, "Month first", "03/04/2026 is 4 March.")))
          .group(TIMES)
          .help("Dates that start with the year or name the month need no setting.");
  static final Setting<Optional<ZoneId>> TIME_ZONE =
      Setting.text("time_zone", "Time zone", "")
          .map(name -> name.isEmpty() ? Optional.<ZoneId>empty() : Optional.of(Zones.named(name)))
          .group(TIMES)
          .help(
              "Where the clocks stood, such as `Europe/Berlin`, for dates that name no zone. Left"
                  + " empty: clocks without daylight saving.");
  static final Setting<PlainNumbers> PLAIN_NUMBERS =
      Setting.oneOf(
              "plain_numbers",
              "Times that are numbers",
              List.of(
                  Choice.of(
                      PlainNumbers.TIME_UNIT,
                      "In the time unit",
                      "Such as running hours, or days since the log began."),
                  Choice.of(
                      PlainNumbers.SPREADSHEET_DATES,
                      "Spreadsheet dates",
                      "45658.5 is noon on 1 January 2025."),
                  Choice.of(PlainNumbers.UNIX_SECONDS, "Unix seconds", "Since 1970, in UTC."),
                  Choice.of(
                      PlainNumbers.UNIX_MILLISECONDS, "Unix milliseconds", "Since 1970, in UTC.")))
          .group(TIMES)
          .help("What a plain number means, in the log and in the window.");

  public static final List<Setting<?>> WINDOW = List.of(WINDOW_START, WINDOW_END);
  public static final List<Setting<?>> DATES =
      List.of(TIME_UNIT, DATE_ORDER, TIME_ZONE, PLAIN_NUMBERS);

  private LogSettings() {}

  public static Optional<TimeUnit> timeUnit(Settings settings) {
    return Optional.of(settings.get(TIME_UNIT));
  }

  /** Refuses a window that is wrong whatever the log. */
  public static void check(Settings settings) {
    Window.check(settings);
  }

  private static Choice<TimeUnit> choice(TimeUnit unit) {
    String word = unit.toString();
    String label = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    return Choice.of(unit, label, "Rates are per " + unit.singular() + ".");
  }
}
