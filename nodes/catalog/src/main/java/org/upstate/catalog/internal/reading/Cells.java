package org.upstate.catalog.internal.reading;

import java.util.List;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;

/** What a row's cells hold, before it is known whether the row is data. */
final class Cells {
  private Cells() {}

  static boolean areBlank(List<Column> columns, int row) {
    for (Column column : columns) {
      if (!column.isBlank(row)) {
        return false;
      }
    }
    return true;
  }

  static boolean isEmpty(Column column, int row) {
    if (column.heading().type() != ColumnType.TEXT) {
      return column.isBlank(row);
    }
    return EmptyWords.includes(label(column, row));
  }

  static String label(Column column, int row) {
    String text = column.text(row);
    return text == null ? "" : Spacing.collapse(text);
  }
}
