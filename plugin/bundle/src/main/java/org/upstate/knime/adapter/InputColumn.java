package org.upstate.knime.adapter;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** A column of a KNIME table, and the cells copied from it so far. */
final class InputColumn {
  private static final long LARGEST_EXACT = 1L << 53;

  private final Input input;
  private final int position;
  private final CellKind kind;
  private final Column column;
  private final boolean read;
  private boolean warnsOfRounding;

  /**
   * Refuses a column of a type that its fields cannot have. Without fields it is still copied, as
   * far as it can be, so that the node can name it where it may hold what is missing.
   */
  InputColumn(Input input, List<Field> fields, DataColumnSpec spec, int position) {
    this.input = input;
    this.position = position;
    kind = CellKind.of(spec.getType());
    read = !fields.isEmpty();
    String place = "Table " + Names.quote(input.name()) + ", column " + Names.quote(spec.getName());
    if (read && kind == CellKind.UNREADABLE) {
      throw CellKind.unreadable(spec.getType()).at(place);
    }
    for (Field field : fields) {
      if (kind.isDate()
          && (field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.FORMULA)) {
        throw new UpstateException(
                "The column holds dates, but "
                    + Names.quote(field.name())
                    + " is a number. Convert the column, or pick another.")
            .at(place);
      }
    }
    long names = fields.stream().filter(field -> field.kind() == Field.Kind.NAME).count();
    warnsOfRounding = names < fields.size();
    // As doubles, two long serial numbers could become one name.
    ColumnType type = kind == CellKind.LONG && names > 0 ? ColumnType.TEXT : kind.columnType();
    column = new Column(new Heading(spec.getName(), type));
  }

  int position() {
    return position;
  }

  boolean isCopied() {
    return kind != CellKind.UNREADABLE;
  }

  Column column() {
    return column;
  }

  void append(DataRow row, Monitor monitor) {
    DataCell cell = isCopied() ? row.getCell(position) : DataType.getMissingCell();
    if (cell.isMissing()
        || (!read
            && kind == CellKind.MIXED
            && CellKind.of(cell.getType()) == CellKind.UNREADABLE)) {
      column.add(null);
      return;
    }
    Object value = value(cell);
    if (warnsOfRounding && value instanceof Long whole && !fitsDouble(whole)) {
      warnsOfRounding = false;
      monitor.warn(
          place()
              + ": "
              + whole
              + " has more digits than a number can hold. It is rounded, as are any like it.");
    }
    column.add(column.heading().type() == ColumnType.TEXT ? text(value) : value);
  }

  private Object value(DataCell cell) {
    try {
      return kind.value(cell);
    } catch (UpstateException refusal) {
      throw refusal.at(place());
    }
  }

  private static @Nullable String text(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? null : Numbers.format(number);
    }
    return value.toString();
  }

  private static boolean fitsDouble(long value) {
    return (-LARGEST_EXACT <= value && value <= LARGEST_EXACT)
        || new BigDecimal((double) value).compareTo(BigDecimal.valueOf(value)) == 0;
  }

  private String place() {
    return "Table "
        + Names.quote(input.name())
        + ", row "
        + (column.size() + 1)
        + ", column "
        + Names.quote(column.heading().name());
  }
}
