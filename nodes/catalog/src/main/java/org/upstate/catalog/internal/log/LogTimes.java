package org.upstate.catalog.internal.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.log.Moment.Kind;
import org.upstate.catalog.internal.log.Moment.Note;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** All times of one log and its window, in one form and without placeholders. */
final class LogTimes {
  /**
   * A column of times.
   *
   * @param clock the field that adds clock times to its dates, if the table has it
   * @param mayBeOpen whether a word such as "ongoing" may stand for an empty cell
   */
  record Source(Field field, @Nullable Field clock, boolean mayBeOpen) {}

  private static final int BYTES_PER_TIME = 200;
  private static final double YEAR = TimeUnit.YEARS.seconds();
  private static final Pattern OPEN =
      Pattern.compile(
          "(?i)(?:still )?(?:open|down|ongoing|on-going|pending|active|in progress|present|offen)"
              + "|\\+?inf(?:inity)?");

  private final Run run;
  private final Rows rows;
  private final Clock clock;
  private final Map<Field, @Nullable Moment[]> columns = new LinkedHashMap<>();
  private final Map<Field, Map<Integer, String>> placeholders = new LinkedHashMap<>();
  private final RowNotes notes;
  private final Window window;
  private final boolean dated;

  /** The first source's header gives the unit of a window of plain numbers. */
  LogTimes(Run run, Rows rows, List<Source> sources) {
    this.run = run;
    this.rows = rows;
    notes = new RowNotes(rows);
    Limit.checkMemory((double) BYTES_PER_TIME * sources.size() * rows.size(), "A log of this size");
    List<Column> cells = sources.stream().map(source -> rows.column(source.field())).toList();
    Optional<TimeUnit> headerUnit = headerUnit(sources.get(0).field());
    boolean compact =
        headerUnit.isEmpty()
            && Window.numbers(run.settings()).allMatch(Clock::isCompactDate)
            && cells.stream().allMatch(LogTimes::mayBeCompact);
    clock = new Clock(run.settings(), cells.stream().map(Column::texts).toList(), compact);
    for (Source source : sources) {
      columns.put(source.field(), read(source, sources.indexOf(source), sources.size()));
    }
    Window given = Window.read(run.settings(), clock, headerUnit);
    dated = Stream.concat(moments(), given.moments()).anyMatch(time -> time.kind() != Kind.NUMBER);
    removePlaceholders(given);
    window = inOneForm(given);
    notes.report(run.monitor());
    new TimeDoubts(run, rows).ofNumbers(sources.get(0).field(), dated);
    for (Source source : sources) {
      Field field = source.clock();
      if (field != null && !rows.has(field)) {
        doubtBareDates(source.field(), field.name() + "_column");
      }
    }
  }

  /** Whether the field has several dates, and none has a clock time. */
  boolean areBareDates(Field field) {
    return columns.containsKey(field)
        && moments(field).limit(2).count() == 2
        && moments(field).allMatch(time -> time.note() == Note.MIDNIGHT);
  }

  /** Names the unread columns that could hold a field's clock times, and the setting to use. */
  void doubtBareDates(Field field, String setting) {
    new TimeDoubts(run, rows).ofBareDates(field, moments(field).toList(), setting);
  }

  Window window() {
    return window;
  }

  /** The time in a row; null for an empty cell or a placeholder. */
  @Nullable Moment at(Field field, int row) {
    @Nullable Moment[] column = columns.get(field);
    return column == null ? null : column[row];
  }

  /** The quoted text of the column's first placeholder, if this row has one too. */
  Optional<String> placeholder(Field field, int row) {
    Map<Integer, String> found = placeholders.getOrDefault(field, Map.of());
    return found.containsKey(row) ? found.values().stream().findFirst() : Optional.empty();
  }

  /** The clock time in a cell, on a date's day; or on the next, where that is to come after it. */
  Moment clockAfter(Moment date, ClockColumn times, Field field, int row) {
    String text = rows.text(field, row);
    try {
      Optional<TimeOfDay> time = times.read(row, text);
      if (time.isEmpty() || date.kind() == Kind.NUMBER) {
        throw new UpstateException(
            "An end that is a clock time alone needs a date as its start, and a whole date belongs"
                + " in the column that end_column picks.");
      }
      Moment sameDay = clock.onDay(date, 0, time.get(), text);
      return sameDay.later() >= date.value() ? sameDay : clock.onDay(date, 1, time.get(), text);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }

  /** How many of the moments' units make the node's unit of time. */
  double perUnit() {
    return dated ? run.get(LogSettings.TIME_UNIT).seconds() : 1;
  }

  /** The unit of the results, unless only the setting's default speaks for it. */
  Optional<TimeUnit> knownUnit() {
    TimeUnit unit = run.get(LogSettings.TIME_UNIT);
    boolean stated =
        rows.statesTime()
            || columns.keySet().stream().anyMatch(field -> headerUnit(field).isPresent())
            || moments()
                .anyMatch(time -> Character.isLetter(time.text().charAt(time.text().length() - 1)));
    return dated || stated || unit != TimeUnit.HOURS ? Optional.of(unit) : Optional.empty();
  }

  /** "start_day" is first of all a name: it converts only where another unit has to be met. */
  private Optional<TimeUnit> headerUnit(Field field) {
    boolean another = rows.statesTime() || run.get(LogSettings.TIME_UNIT) != TimeUnit.HOURS;
    String header = rows.column(field).heading().name().strip().toLowerCase(Locale.ROOT);
    return rows.headerUnit(field).filter(unit -> another || !header.endsWith(unit.singular()));
  }

  private static boolean mayBeCompact(Column column) {
    return IntStream.range(0, column.size())
        .mapToDouble(column::number)
        .allMatch(number -> Double.isNaN(number) || number == 0 || Clock.isCompactDate(number));
  }

  private @Nullable Moment[] read(Source source, int index, int count) {
    Field field = source.field();
    Field clockField = source.clock();
    ClockColumn times =
        clockField != null && rows.has(clockField)
            ? new ClockColumn(rows.column(clockField))
            : null;
    Optional<TimeUnit> unit = headerUnit(field);
    @Nullable Moment[] column = new Moment[rows.size()];
    for (int row = 0; row < column.length; row++) {
      run.monitor().part(0, 2).part(index, count).step(row, column.length);
      String text = rows.has(field, row) ? rows.text(field, row) : "";
      if (text.isEmpty() || (source.mayBeOpen() && OPEN.matcher(text).matches())) {
        continue;
      }
      Moment moment;
      try {
        moment = clock.read(text, unit);
      } catch (UpstateException refusal) {
        throw refusal.at(rows.place(field, row));
      }
      column[row] =
          times == null || clockField == null ? moment : withClock(moment, times, clockField, row);
    }
    return column;
  }

  private Moment withClock(Moment date, ClockColumn times, Field field, int row) {
    if (date.note() == Note.PLACEHOLDER || (date.kind() == Kind.NUMBER && date.value() == 0)) {
      return date;
    }
    if (!rows.has(field, row)) {
      if (date.note() == Note.MIDNIGHT) {
        notes.add(row, "A date has no clock time beside it, and was taken at 00:00.");
      }
      return date;
    }
    String text = rows.text(field, row);
    try {
      if (date.kind() == Kind.NUMBER) {
        throw new UpstateException(
            "A clock time needs a date, but "
                + date.quoted()
                + " is a plain number."
                + PlainNumbers.resembling(date.value()).map(PlainNumbers::advice).orElse(""));
      }
      Moment joined =
          times
              .read(row, text)
              .map(time -> clock.onDay(date, 0, time, date.text() + " " + text))
              .orElseGet(() -> clock.read(text, Optional.empty()));
      if (date.note() != Note.MIDNIGHT && Math.abs(joined.value() - date.value()) >= 60) {
        throw new UpstateException(
            Names.quote(text) + " differs from the clock time in " + date.quoted() + ".");
      }
      return date.note() == Note.MIDNIGHT ? joined : date;
    } catch (UpstateException refusal) {
      String remedy = " To do without this column, leave " + field.name() + "_column empty.";
      throw rows.refusal(field, row, refusal.getMessage() + (field.required() ? "" : remedy));
    }
  }

  /** A usual placeholder is a real date only within a year of the other times. */
  private void removePlaceholders(Window given) {
    DoubleSummaryStatistics real =
        Stream.concat(moments().filter(time -> !mayBePlaceholder(time)), given.moments())
            .mapToDouble(Moment::value)
            .summaryStatistics();
    for (Field field : columns.keySet()) {
      @Nullable Moment[] column = Objects.requireNonNull(columns.get(field));
      for (int row = 0; row < column.length; row++) {
        Moment time = column[row];
        if (time != null && mayBePlaceholder(time) && !isNear(time, real)) {
          placeholders.computeIfAbsent(field, key -> new LinkedHashMap<>()).put(row, time.quoted());
          column[row] = null;
        }
      }
    }
  }

  private boolean mayBePlaceholder(Moment time) {
    return time.note() == Note.PLACEHOLDER
        || (dated && time.kind() == Kind.NUMBER && time.value() == 0);
  }

  private static boolean isNear(Moment time, DoubleSummaryStatistics real) {
    return time.kind() != Kind.NUMBER
        && !Double.isNaN(time.value())
        && (real.getCount() == 0
            || (time.value() > real.getMin() - YEAR && time.value() < real.getMax() + YEAR));
  }

  /** Refuses times that cannot be compared. A window without a zone takes the log's offsets. */
  private Window inOneForm(Window given) {
    Optional<Moment> first = moments().findFirst().or(given::start);
    columns.forEach(
        (field, column) -> {
          for (int row = 0; row < column.length; row++) {
            Moment time = column[row];
            if (time != null && time.kind() != first.orElseThrow().kind()) {
              throw rows.refusal(field, row, mismatch(time, first.orElseThrow()));
            }
            if (time != null && time.note() == Note.SKIPPED) {
              notes.add(
                  row,
                  "A time lies in the hour that the clocks skip, and was taken as that hour's end."
                      + " If the log knows no daylight saving, leave time_zone empty.");
            }
          }
        });
    Comparator<Moment> byTime = Comparator.comparingDouble(Moment::value);
    return new Window(
        given
            .start()
            .map(end -> like(end, moments().min(byTime).or(() -> first), LogSettings.WINDOW_START)),
        given
            .end()
            .map(end -> like(end, moments().max(byTime).or(() -> first), LogSettings.WINDOW_END)));
  }

  private static Moment like(Moment end, Optional<Moment> nearest, Setting<String> setting) {
    Moment model = nearest.orElse(end);
    if (end.kind() == Kind.LOCAL && model.kind() == Kind.ZONED) {
      return end.at(end.value() - model.offset());
    }
    if (end.kind() != model.kind()) {
      throw new UpstateException("Setting " + setting.key() + ": " + mismatch(end, model));
    }
    return end;
  }

  private static String mismatch(Moment one, Moment other) {
    Moment number = one.kind() == Kind.NUMBER ? one : other;
    return one.quoted()
        + " is "
        + one.kind().phrase()
        + ", but "
        + other.quoted()
        + " is "
        + other.kind().phrase()
        + ". Write all times, and the window, in the same form."
        + (number.kind() == Kind.NUMBER
            ? PlainNumbers.resembling(number.value()).map(PlainNumbers::advice).orElse("")
            : " Or set time_zone for those that have none.");
  }

  private Stream<Moment> moments() {
    return columns.keySet().stream().flatMap(this::moments);
  }

  private Stream<Moment> moments(Field field) {
    return Arrays.stream(Objects.requireNonNull(columns.get(field))).flatMap(Stream::ofNullable);
  }
}
