package org.upstate.catalog.plot;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.MeasureLabels;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.TimeUnit;

/**
 * What a row is about.
 *
 * @param time NaN for the long run
 */
record ResultKey(String component, String measure, double time) {
  static ResultKey of(MeasureTable.Entry entry) {
    return new ResultKey(entry.component(), entry.measure(), entry.time());
  }

  /** From a table that starts with the measures table's component, measure and time. */
  static ResultKey read(Rows rows, int row) {
    return new ResultKey(
        rows.name(MeasureTable.COMPONENT, row, MeasureTable.DEFAULT_COMPONENT),
        rows.name(MeasureTable.MEASURE, row, "value"),
        MeasureTable.time(rows, row));
  }

  /** An input port with the columns that {@link #read} reads, and more. */
  static Input input(String name, String help, Field... more) {
    return Input.of(
        name,
        help,
        Stream.concat(
                Stream.of(MeasureTable.COMPONENT, MeasureTable.MEASURE, MeasureTable.TIME),
                Stream.concat(Arrays.stream(more), Stream.of(TimeUnits.COLUMN)))
            .toArray(Field[]::new));
  }

  /** The time as the end of a title, with a leading space; or nothing. */
  String when(Optional<TimeUnit> unit) {
    if (Double.isNaN(time)) {
      return MeasureLabels.isTimeless(measure) ? "" : " in the long run";
    }
    return " at " + Words.time(time, unit);
  }
}
