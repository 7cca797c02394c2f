package org.upstate.catalog.internal.log;

import static org.upstate.catalog.internal.log.LogFields.ASSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.log.LogTimes.Source;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.Observation;

/** The observations table: each asset's states in order of time, in the node's unit. */
public final class StateLog {
  private static final Field TIME =
      Field.moment("time", "When the state was entered or found: a number, or a date and time.")
          .called("date", "timestamp", "datetime", "date time", "inspection date", "inspected")
          .called("inspected on", "changed at", "since", "age", "start", "start time")
          .presumably("hours", "running hours", "operating hours", "day", "year");
  private static final Field STATE =
      Field.name("state", "The state, such as `full`, `derated` or `off`, or a grade of wear.")
          .called("status", "condition", "grade", "rating", "new state", "new status")
          .grouping();
  private static final Field DATE =
      Field.moment("date", "The day, where `time` is a clock time alone.").added();

  public static final Input INPUT =
      Input.of(
          "observations",
          "One row for each change of state, or for each inspection, in any order.",
          ASSET,
          TIME,
          STATE,
          DATE);

  /** Words such as "none" and "not available" may well be states. */
  private static final Pattern NO_STATE = Pattern.compile("(?i)#?n/?a|null|nan|[-?\u2013\u2014]++");

  private static final Pattern END_HEADER =
      Pattern.compile("(?i)to|(?:end|ended|until|stop|finish|duration)(?:time|date|\\P{L}.*)?");

  private final Run run;
  private final Rows rows;
  private final Field when;
  private final LogTimes times;
  private final List<List<Observation>> assets = new ArrayList<>();
  private @Nullable Moment last;

  /** Reads the table, and adds its states to those that are known. */
  public StateLog(Run run, StateNames states) {
    this.run = run;
    rows = run.rows(INPUT);
    boolean split = rows.has(DATE) && new ClockColumn(rows.column(TIME)).holdsClockTimes();
    when = split ? DATE : TIME;
    if (rows.has(DATE) && !split && rows.size() > 0) {
      run.monitor()
          .warn(
              rows.place()
                  + ": The column "
                  + Names.quote(rows.column(DATE).heading().name())
                  + " is not used, since "
                  + Names.quote(rows.column(TIME).heading().name())
                  + " holds no clock times such as 08:30. If that is right, leave the setting"
                  + " date_column empty.");
    }
    times = new LogTimes(run, rows, List.of(new Source(when, split ? TIME : null, false)));
    if (!split) {
      times.doubtBareDates(TIME, "time_column, and the dates with date_column");
    }
    LogFields.warnOfOneAsset(run, rows, "leave that setting empty");
    warnOfEnds();
    int listed = states.all().size();
    RowNotes notes = new RowNotes(rows);
    Map<String, List<Integer>> byAsset = new LinkedHashMap<>();
    int[] state = new int[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().checkCancelled();
      if (isUsable(row, notes)) {
        state[row] = state(row, states);
        byAsset.computeIfAbsent(rows.name(ASSET, row, ""), name -> new ArrayList<>()).add(row);
      }
    }
    byAsset.values().forEach(own -> assets.add(path(own, state, notes)));
    notes.report(run.monitor());
    states.nearTwins(listed).stream()
        .findFirst()
        .map(
            pair ->
                rows.place()
                    + ": The states "
                    + pair
                    + " were read as two. If they are one, spell them alike.")
        .ifPresent(run.monitor()::warn);
    Window window = times.window();
    if (window.start().isPresent() && window.end().isPresent()) {
      Window.span(window.start().get(), window.end().get());
    }
  }

  /** Each asset's observations. Those at one time keep the order in which they were written. */
  public List<List<Observation>> assets() {
    return assets;
  }

  /** How many units of its times make the node's unit of time. */
  public double perUnit() {
    return times.perUnit();
  }

  public Optional<TimeUnit> unit() {
    return times.knownUnit();
  }

  /** Minus infinity where the setting is empty. */
  public double start() {
    return times.window().start().map(Moment::value).orElse(Double.NEGATIVE_INFINITY);
  }

  /** Infinity where the setting is empty. */
  public double end() {
    return times.window().end().map(Moment::value).orElse(Double.POSITIVE_INFINITY);
  }

  /** The window's end; where it is not set, the log's last time, with a warning. */
  public double endOrLast() {
    if (times.window().end().isPresent() || last == null) {
      return end();
    }
    run.monitor()
        .warn(
            "The window's end is not set, so it was taken from the log: "
                + last.quoted()
                + ". Quiet time that it leaves out overstates the rates. Set window_end.");
    return last.value();
  }

  /** A log of periods may leave out the time between them, which a log of changes cannot. */
  private void warnOfEnds() {
    List<String> names =
        rows.unread().stream()
            .map(column -> column.heading().name())
            .filter(name -> END_HEADER.matcher(name.strip()).matches())
            .toList();
    if (!names.isEmpty()) {
      run.monitor()
          .warn(
              rows.place()
                  + ": A state is taken to last until the asset's next row, whatever "
                  + Names.list(names)
                  + " says. If the asset was in another state in between, add a row for that.");
    }
  }

  private boolean isUsable(int row, RowNotes notes) {
    Optional<String> placeholder = times.placeholder(when, row);
    if (placeholder.isPresent()) {
      notes.add(
          row,
          "Left out, since a time such as "
              + placeholder.get()
              + " only stands in for a missing date.");
      return false;
    }
    if (!rows.has(STATE, row) || NO_STATE.matcher(rows.text(STATE, row)).matches()) {
      notes.add(row, "Left out, since there is no state.");
      return false;
    }
    return true;
  }

  private int state(int row, StateNames states) {
    String name = rows.name(STATE, row);
    try {
      return states.add(name);
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(STATE, row));
    }
  }

  private List<Observation> path(List<Integer> own, int[] state, RowNotes notes) {
    if (at(own.get(0)).value() > at(own.get(own.size() - 1)).later()) {
      // The log has its newest rows on top.
      Collections.reverse(own);
    }
    List<Observation> path = new ArrayList<>();
    double before = Double.NEGATIVE_INFINITY;
    for (int row : own) {
      Moment moment = at(row);
      double time = before > moment.later() ? moment.value() : moment.notBefore(before);
      if (moment.isRepeated()) {
        notes.add(
            row,
            "A time lies in the hour that the clocks repeat, and was taken as the first of the two"
                + " that keeps the rows in order. An offset such as +01:00 would settle it.");
      }
      path.add(new Observation(row, time, state[row]));
      last = last == null || time > last.value() ? moment.at(time) : last;
      before = time;
    }
    path.sort(Comparator.comparingDouble(Observation::time));
    return path;
  }

  private Moment at(int row) {
    Moment moment = times.at(when, row);
    if (moment == null) {
      throw rows.refusal(when, row, "The value is missing.");
    }
    return moment;
  }
}
