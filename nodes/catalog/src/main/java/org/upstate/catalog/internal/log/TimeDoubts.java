package org.upstate.catalog.internal.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.log.Moment.Note;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;

/** Warns where a log's times could be read, but probably not as they were meant. */
record TimeDoubts(Run run, Rows rows) {
  /** Numbers that all look like dates of another kind than the setting says. */
  void ofNumbers(Field field, boolean dated) {
    Column column = rows.column(field);
    double[] numbers =
        IntStream.range(0, column.size()).mapToDouble(column::number).filter(n -> n > 0).toArray();
    if (numbers.length == 0 || rows.headerUnit(field).isPresent()) {
      return;
    }
    PlainNumbers set = run.get(LogSettings.PLAIN_NUMBERS);
    String fact =
        rows.place()
            + ": Times such as "
            + Names.quote(Numbers.format(numbers[0]))
            + " were read as "
            + (dated ? set.phrase() : "plain numbers of " + run.get(LogSettings.TIME_UNIT))
            + ".";
    if (!dated && DoubleStream.of(numbers).allMatch(Clock::isCompactDate)) {
      run.monitor().warn(fact + " If they are dates, write all times and the window as dates.");
    }
    Optional<PlainNumbers> likely = PlainNumbers.resembling(numbers[0]);
    boolean harmless =
        !dated
            && likely.equals(Optional.of(PlainNumbers.UNIX_SECONDS))
            && run.get(LogSettings.TIME_UNIT) == TimeUnit.SECONDS;
    if (!harmless
        && DoubleStream.concat(DoubleStream.of(numbers), Window.numbers(run.settings()))
            .allMatch(number -> PlainNumbers.resembling(number).equals(likely))) {
      likely
          .filter(kind -> kind != set)
          .ifPresent(kind -> run.monitor().warn(fact + kind.advice()));
    }
  }

  /** Dates that are all at 00:00, beside a column that could hold their clock times. */
  void ofBareDates(Field field, List<Moment> dates, String setting) {
    if (dates.isEmpty() || !dates.stream().allMatch(date -> date.note() == Note.MIDNIGHT)) {
      return;
    }
    List<String> names =
        rows.unread().stream()
            .filter(column -> new ClockColumn(column).couldHoldClockTimes())
            .map(column -> column.heading().name())
            .toList();
    if (!names.isEmpty()) {
      run.monitor()
          .warn(
              rows.place()
                  + ": The dates in "
                  + Names.quote(rows.column(field).heading().name())
                  + " have no clock times, and were taken at 00:00. If those are in "
                  + Names.list(names)
                  + ", pick the column with the setting "
                  + setting
                  + ".");
    }
  }
}
