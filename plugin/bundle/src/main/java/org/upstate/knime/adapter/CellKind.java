package org.upstate.knime.adapter;

import java.time.format.DateTimeFormatter;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.period.PeriodValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.upstate.catalog.table.ColumnType;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** The kinds of KNIME cells, by how Upstate reads them. */
enum CellKind {
  BOOLEAN(ColumnType.BOOLEAN),
  LONG(ColumnType.NUMBER),
  NUMBER(ColumnType.NUMBER),
  DATE(ColumnType.TEXT),
  DATE_TIME(ColumnType.TEXT),
  ZONED_DATE_TIME(ColumnType.TEXT),
  TIME(ColumnType.TEXT),
  DURATION(ColumnType.TEXT),
  PERIOD(ColumnType.TEXT),
  TEXT(ColumnType.TEXT),
  /** Each cell has its own kind, as after Concatenate has put numbers under text. */
  MIXED(ColumnType.TEXT),
  UNREADABLE(ColumnType.TEXT);

  private final ColumnType columnType;

  CellKind(ColumnType columnType) {
    this.columnType = columnType;
  }

  /** The order matters: a boolean is also an integer, an integer a long, and a date a string. */
  static CellKind of(DataType type) {
    if (type.isCompatible(BooleanValue.class)) {
      return BOOLEAN;
    }
    if (type.isCompatible(LongValue.class) && !type.isCompatible(IntValue.class)) {
      return LONG;
    }
    if (type.isCompatible(DoubleValue.class)) {
      // Longs and doubles in one column have only the double in common.
      return type.getCellClass() == null ? MIXED : NUMBER;
    }
    if (type.isCompatible(ZonedDateTimeValue.class)) {
      return ZONED_DATE_TIME;
    }
    if (type.isCompatible(LocalDateTimeValue.class)) {
      return DATE_TIME;
    }
    if (type.isCompatible(LocalDateValue.class)) {
      return DATE;
    }
    if (type.isCompatible(LocalTimeValue.class)) {
      return TIME;
    }
    if (type.isCompatible(DurationValue.class)) {
      return DURATION;
    }
    if (type.isCompatible(PeriodValue.class)) {
      return PERIOD;
    }
    if (type.getCellClass() == null && !type.isCollectionType()) {
      return MIXED;
    }
    return type.isCompatible(StringValue.class) ? TEXT : UNREADABLE;
  }

  boolean isDate() {
    return this == DATE || this == DATE_TIME || this == ZONED_DATE_TIME;
  }

  ColumnType columnType() {
    return columnType;
  }

  /** A cell that is not missing, as a Boolean, Long, Double or String. Times become ISO 8601. */
  Object value(DataCell cell) {
    return switch (this) {
      case BOOLEAN -> ((BooleanValue) cell).getBooleanValue();
      case LONG -> ((LongValue) cell).getLongValue();
      case NUMBER -> ((DoubleValue) cell).getDoubleValue();
      case DATE -> ((LocalDateValue) cell).getLocalDate().toString();
      case DATE_TIME ->
          DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
              ((LocalDateTimeValue) cell).getLocalDateTime());
      case ZONED_DATE_TIME ->
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
              ((ZonedDateTimeValue) cell).getZonedDateTime());
      case TIME -> ((LocalTimeValue) cell).getLocalTime().toString();
      case DURATION -> ((DurationValue) cell).getDuration().toString();
      case PERIOD -> ((PeriodValue) cell).getPeriod().toString();
      case TEXT -> ((StringValue) cell).getStringValue();
      case MIXED -> of(cell.getType()).value(cell);
      case UNREADABLE -> throw unreadable(cell.getType());
    };
  }

  static UpstateException unreadable(DataType type) {
    return new UpstateException(
        "The type "
            + Names.quote(type.toPrettyString())
            + " is not text, a number or a date. Convert the column, or pick another.");
  }
}
