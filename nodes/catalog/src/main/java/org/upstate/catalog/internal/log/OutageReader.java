package org.upstate.catalog.internal.log;

import static org.upstate.catalog.internal.log.LogFields.ASSET;
import static org.upstate.catalog.internal.log.OutageLog.CLASS;
import static org.upstate.catalog.internal.log.OutageLog.DURATION;
import static org.upstate.catalog.internal.log.OutageLog.END;
import static org.upstate.catalog.internal.log.OutageLog.END_TIME;
import static org.upstate.catalog.internal.log.OutageLog.IN_SERVICE;
import static org.upstate.catalog.internal.log.OutageLog.START;
import static org.upstate.catalog.internal.log.OutageLog.START_TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.log.LogTimes.Source;
import org.upstate.catalog.internal.log.OutageLog.Line;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;

/** Reads the rows of an outages table, once. */
final class OutageReader {
  private final Run run;
  private final Rows rows;
  private final RowNotes notes;

  /** The field that says when outages end; null in a log of failures only. */
  private final @Nullable Field ending;

  /** That field's column, where it holds clock times without dates. */
  private final @Nullable ClockColumn endClocks;

  private final LogTimes times;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Double> entries = new HashMap<>();
  private @Nullable Moment first;
  private @Nullable Moment last;

  OutageReader(Run run) {
    this.run = run;
    rows = run.rows(OutageLog.INPUT);
    notes = new RowNotes(rows);
    ending = List.of(END, DURATION, END_TIME).stream().filter(rows::has).findFirst().orElse(null);
    ClockColumn clocks =
        ending == null || ending.equals(DURATION) ? null : new ClockColumn(rows.column(ending));
    endClocks = clocks != null && (!rows.has(END) || clocks.holdsClockTexts()) ? clocks : null;
    List<Source> sources = new ArrayList<>(List.of(new Source(START, START_TIME, false)));
    if (rows.has(END) && endClocks == null) {
      sources.add(new Source(END, END_TIME, true));
    }
    if (rows.has(IN_SERVICE)) {
      sources.add(new Source(IN_SERVICE, null, false));
    }
    times = new LogTimes(run, rows, sources);
  }

  Optional<OutageLog> read() {
    for (int row = 0; row < rows.size(); row++) {
      run.monitor().checkCancelled();
      add(row);
    }
    notes.report(run.monitor());
    Window window = times.window();
    Moment from = window.start().orElse(first);
    Moment to = window.end().orElse(last);
    if (from == null || to == null) {
      return Optional.empty();
    }
    OutageLog log =
        new OutageLog(
            lines,
            entries,
            Window.span(from, to),
            ending == null,
            times.perUnit(),
            times.knownUnit());
    warnOfDoubts(from, to);
    return Optional.of(log);
  }

  private void warnOfDoubts(Moment from, Moment to) {
    if (times.window().start().isEmpty() || times.window().end().isEmpty()) {
      run.monitor()
          .warn(
              "The window is not fully set, so it was taken from the log: "
                  + from.quoted()
                  + " to "
                  + to.quoted()
                  + ". Quiet time that it leaves out overstates the failure rate. Set window_start"
                  + " and window_end.");
    }
    boolean datedEnds = END.equals(ending) && endClocks == null;
    if (datedEnds
        && times.areBareDates(END) != times.areBareDates(START)
        && lines.stream().filter(line -> Double.isFinite(line.end())).count() > 1) {
      run.monitor()
          .warn(
              rows.place()
                  + ": Of the starts and the ends, only one kind has clock times. The others were"
                  + " taken at 00:00, which shifts every down time.");
    }
    if (ending == null && !lines.isEmpty() && run.settings().isPicked(END)) {
      warnOfNoEnds();
    }
  }

  private void warnOfNoEnds() {
    List<String> dates =
        rows.unread().stream()
            .filter(column -> new ClockColumn(column).holdsDatesOrClockTimes())
            .map(column -> column.heading().name())
            .toList();
    run.monitor()
        .warn(
            rows.place()
                + " has no column 'end' or 'duration', so it was read as failures only: there is no"
                + " repair rate, and no time counts as down. If the ends are in "
                + (dates.isEmpty() ? "another column" : Names.list(dates))
                + ", pick it with the setting end_column; if not, leave that setting empty.");
  }

  private void add(int row) {
    Moment start = times.at(START, row);
    Optional<String> placeholder = times.placeholder(START, row);
    boolean ends = ending != null && rows.has(ending, row) && times.placeholder(END, row).isEmpty();
    if (start == null && placeholder.isEmpty() && ends && !hasNoDuration(row)) {
      throw rows.refusal(START, row, "The value is missing.");
    }
    boolean listed = addEntry(row);
    if (start != null) {
      addOutage(row, start);
      return;
    }
    if (listed) {
      lines.add(line(row, Double.NaN, Double.NaN));
    }
    if (placeholder.isPresent()) {
      notes.add(
          row,
          "Left out, since a start such as "
              + placeholder.get()
              + " only stands in for a missing date. Fill it in if there was an outage.");
    } else if (!listed) {
      notes.add(row, "Left out, since there is no start.");
    }
  }

  private boolean hasNoDuration(int row) {
    return DURATION.equals(ending) && rows.column(DURATION).number(row) == 0;
  }

  private boolean addEntry(int row) {
    Moment entry = times.at(IN_SERVICE, row);
    if (entry == null) {
      times
          .placeholder(IN_SERVICE, row)
          .ifPresent(
              text ->
                  notes.add(
                      row, "An in_service such as " + text + " was taken for a missing date."));
      return false;
    }
    String asset = rows.name(ASSET, row, "");
    Double earlier = entries.putIfAbsent(asset, entry.value());
    if (earlier != null && earlier != entry.value()) {
      throw rows.refusal(
          IN_SERVICE,
          row,
          "An earlier row gives this asset another time. An asset enters service once: if this is"
              + " when it was back up, pick the column with the setting end_column instead.");
    }
    first = first == null || entry.value() < first.value() ? entry : first;
    return true;
  }

  private void addOutage(int row, Moment start) {
    Moment end = end(row, start);
    double until = end == null ? Double.POSITIVE_INFINITY : end.notBefore(start.value());
    if (end != null && until < start.value()) {
      boolean clocksBack = start.kind() == Moment.Kind.LOCAL && start.value() - until <= 3600;
      throw rows.refusal(
          row,
          "The outage ends ("
              + end.quoted()
              + ") before it starts ("
              + start.quoted()
              + ")."
              + (clocksBack ? " If the clocks went back in between, set time_zone." : ""));
    }
    // Where the end's clock shows less than the start's, only one reading is possible.
    if (end != null && (start.isRepeated() || end.isRepeated()) && until == end.value()) {
      notes.add(
          row,
          "A time lies in the hour that the clocks repeat, and was taken as the first of the two."
              + " An offset such as +01:00 would settle it.");
    }
    Moment latest = end == null ? start : end.at(until);
    first = first == null || start.value() < first.value() ? start : first;
    last = last == null || latest.value() > last.value() ? latest : last;
    lines.add(line(row, start.value(), until));
  }

  /** Null while the outage is open. */
  private @Nullable Moment end(int row, Moment start) {
    if (ending == null) {
      return start;
    }
    if (!rows.has(ending, row)) {
      return null;
    }
    if (endClocks != null) {
      return times.clockAfter(start, endClocks, ending, row);
    }
    if (ending.equals(DURATION)) {
      double duration = rows.nonNegative(DURATION, row);
      double end = start.value() + duration * times.perUnit();
      // To the millisecond, so that it touches the outage that a clock shows to follow it.
      return Moment.number(
          start.text() + " + " + Numbers.brief(duration),
          start.kind() == Moment.Kind.NUMBER ? end : Math.rint(1000 * end) / 1000);
    }
    times
        .placeholder(END, row)
        .ifPresent(
            text ->
                notes.add(
                    row,
                    "An end such as " + text + " only stands in for a missing date: still down."));
    return times.at(END, row);
  }

  private Line line(int row, double start, double end) {
    String className = rows.has(CLASS, row) ? rows.name(CLASS, row) : "";
    return new Line(row, rows.name(ASSET, row, ""), className, start, end);
  }
}
