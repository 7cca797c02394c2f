package org.upstate.catalog.internal.log;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.log.Moment.Kind;
import org.upstate.catalog.internal.log.Moment.Note;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.internal.reading.UnitParser;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** Turns the text of one time into a moment, by the settings and by what the whole log shows. */
final class Clock {
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?:19|2\\d|99)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])"
              + "(?:(?:[01]\\d|2[0-4])(?:[0-5]\\d){1,2})?");
  private static final Pattern WITH_UNIT = Pattern.compile("(-?\\d++(?:\\.\\d++)?) ?(\\p{L}++)");

  /** The zero of Unix and of old spreadsheets, and the end of 32-bit time, in any zone. */
  private static final Set<LocalDate> PLACEHOLDERS =
      Set.of(
          LocalDate.of(1904, 1, 1),
          LocalDate.of(1969, 12, 31),
          LocalDate.of(1970, 1, 1),
          LocalDate.of(2038, 1, 19));

  private static final double YEAR_10000 = 253_402_387_200.0;

  private final @Nullable ZoneId zone;
  private final PlainNumbers numbers;
  private final TimeUnit unit;
  private final List<List<String>> texts;
  private final boolean compact;

  /** The first date whose day and month can stand in one order only, once it is needed. */
  private @Nullable String witness;

  private DateOrder order;

  /**
   * A clock for one log.
   *
   * @param texts the distinct texts of each of its columns of times
   * @param compact whether numbers such as 20260304 are dates
   */
  Clock(Settings settings, List<List<String>> texts, boolean compact) {
    order = settings.get(LogSettings.DATE_ORDER);
    zone = settings.get(LogSettings.TIME_ZONE).orElse(null);
    numbers = settings.get(LogSettings.PLAIN_NUMBERS);
    unit = settings.get(LogSettings.TIME_UNIT);
    this.texts = texts;
    this.compact = compact && numbers == PlainNumbers.TIME_UNIT;
  }

  static boolean isCompactDate(double number) {
    return number > 1e7 && COMPACT.matcher(Numbers.format(number)).matches();
  }

  /** The date in a text, unless it has none or is faulty. */
  static Optional<WrittenDate> dateIn(String text) {
    try {
      return WrittenDate.parse(text);
    } catch (DateTimeException faulty) {
      return Optional.empty();
    }
  }

  /** Reads a number, which is in the header's unit if there is one, or a date. */
  Moment read(String text, Optional<TimeUnit> headerUnit) {
    try {
      double number = Numbers.parse(text);
      if (Double.isFinite(number)) {
        return compact && isCompactDate(number)
            ? date(Numbers.format(number))
            : number(text, number, headerUnit.orElse(unit));
      }
      return withUnit(text).orElseGet(() -> date(text));
    } catch (DateTimeException e) {
      throw new UpstateException(
          Names.quote(text)
              + " is not a valid date and time: "
              + e.getMessage()
              + "."
              + (order == DateOrder.AUTO ? "" : " Check the setting date_order too."),
          e);
    }
  }

  /** The clock time on the day of a date, or so many days later. */
  Moment onDay(Moment date, int days, TimeOfDay time, String text) {
    LocalDate day =
        LocalDate.ofEpochDay((long) Math.floor((date.value() + date.offset()) / 86_400));
    ZoneId own = date.kind() == Kind.ZONED ? ZoneOffset.ofTotalSeconds(date.offset()) : null;
    boolean elsewhere =
        zone == null
            || zone.getRules()
                    .getOffset(Instant.ofEpochSecond((long) date.value()))
                    .getTotalSeconds()
                != date.offset();
    try {
      ZoneId place = time.zone().isEmpty() ? (elsewhere ? own : zone) : Zones.of(time.zone(), zone);
      return moment(text, day.plusDays(days).atStartOfDay().plusNanos(time.nanos()), place);
    } catch (DateTimeException e) {
      throw new UpstateException(
          Names.quote(text) + " is not a valid date and time: " + e.getMessage() + ".", e);
    }
  }

  private Moment number(String text, double number, TimeUnit stated) {
    if (numbers == PlainNumbers.TIME_UNIT) {
      return Moment.number(
          text, stated == unit ? number : number * stated.seconds() / unit.seconds());
    }
    double seconds = numbers.since1970(number);
    if (Math.abs(seconds) > YEAR_10000) {
      throw new UpstateException(
          Names.quote(text)
              + " is too large for "
              + numbers.phrase()
              + "."
              + PlainNumbers.resembling(number).map(PlainNumbers::advice).orElse(""));
    }
    if (numbers == PlainNumbers.SPREADSHEET_DATES) {
      // A day's fraction is stored to some microseconds at best.
      Instant rounded = Instant.ofEpochMilli(Math.round(1000 * seconds));
      return moment(text, LocalDateTime.ofInstant(rounded, ZoneOffset.UTC), zone);
    }
    Instant instant = Instant.ofEpochMilli(Math.round(1000 * seconds));
    ZoneOffset offset = zone == null ? ZoneOffset.UTC : zone.getRules().getOffset(instant);
    return moment(text, LocalDateTime.ofInstant(instant, offset), offset);
  }

  private Optional<Moment> withUnit(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return UnitParser.alone(parts.group(2))
        .filter(stated -> stated.quantity() == Quantity.TIME && stated.scale().doubleValue() == 1)
        .map(StatedUnit::time)
        .map(time -> Numbers.parse(parts.group(1)) * time.seconds() / unit.seconds())
        .map(value -> Moment.number(text, value));
  }

  private Moment date(String text) {
    WrittenDate date = WrittenDate.parse(text).orElseThrow(() -> unreadable(text));
    if (date.isZero()) {
      return new Moment(text, Kind.LOCAL, Double.NaN, Double.NaN, 0, Note.PLACEHOLDER);
    }
    LocalDate day = date.date(order(date, text));
    ZoneId region = date.region().isEmpty() ? zone : ZoneId.of(date.region());
    ZoneId place = date.zone().isEmpty() ? region : Zones.of(date.zone(), region);
    return moment(text, day.atStartOfDay().plusNanos(date.nanos()), place);
  }

  private static UpstateException unreadable(String text) {
    return new UpstateException(
        Names.quote(text)
            + " is neither a finite number nor a date with its day, month and year, such as"
            + " 2026-03-04, 4 Mar 2026 or 04/03/2026 14:30.");
  }

  private DateOrder order(WrittenDate date, String text) {
    DateOrder evident = date.evidentOrder();
    if (!date.openOrder() || isRemote(date.year())) {
      return evident;
    }
    if (order == DateOrder.AUTO) {
      settle(text);
    }
    if (order == DateOrder.AUTO && date.isAmbiguous()) {
      throw new UpstateException(
          Names.quote(text)
              + " is ambiguous: the day or the month could come first, and no other date in the log"
              + " settles it. Set date_order to day_first or month_first.");
    }
    if (witness != null && evident != DateOrder.AUTO && evident != order) {
      throw new UpstateException(
          Names.quote(text)
              + " and "
              + Names.quote(witness)
              + " have the day and the month in different orders. Write all dates alike; the"
              + " setting date_order says how they are read.");
    }
    return order;
  }

  private void settle(String last) {
    witness =
        Stream.concat(texts.stream().flatMap(List::stream), Stream.of(last))
            .filter(text -> evidentOrder(text) != DateOrder.AUTO)
            .findFirst()
            .orElse(null);
    order = witness == null ? DateOrder.AUTO : evidentOrder(witness);
  }

  private static DateOrder evidentOrder(String text) {
    return dateIn(text.strip())
        .filter(date -> !isRemote(date.year()))
        .map(WrittenDate::evidentOrder)
        .orElse(DateOrder.AUTO);
  }

  /** Whether the year is that of a placeholder, which a program writes in its own order. */
  private static boolean isRemote(int year) {
    return year <= 1900 || year >= 2099;
  }

  private static Moment moment(String text, LocalDateTime local, @Nullable ZoneId place) {
    Note note = local.toLocalTime().equals(LocalTime.MIDNIGHT) ? Note.MIDNIGHT : Note.NONE;
    if (isRemote(local.getYear()) || PLACEHOLDERS.contains(local.toLocalDate())) {
      note = Note.PLACEHOLDER;
    }
    ZoneOffsetTransition change = place == null ? null : place.getRules().getTransition(local);
    if (change != null && change.isGap()) {
      double end = (double) change.toEpochSecond();
      int offset = change.getOffsetAfter().getTotalSeconds();
      return new Moment(
          text, Kind.ZONED, end, end, offset, note == Note.NONE ? Note.SKIPPED : note);
    }
    ZoneOffset offset = place == null ? ZoneOffset.UTC : place.getRules().getOffset(local);
    Instant instant = local.toInstant(offset);
    double value = (double) instant.getEpochSecond() + instant.getNano() / 1e9;
    double later = change == null ? value : value - (double) change.getDuration().toSeconds();
    Kind kind = place == null ? Kind.LOCAL : Kind.ZONED;
    return new Moment(text, kind, value, later, offset.getTotalSeconds(), note);
  }
}
