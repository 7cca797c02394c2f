package org.upstate.catalog.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Quantity;

/** Tells whether a row's figures are the sums or means of those above it. */
final class ColumnSums {
  /** Printed totals are rounded. */
  private static final double TOLERANCE = 1e-3;

  private ColumnSums() {}

  /** In how many of the columns the row holds the sum of the rows above, or their mean. */
  static long matching(List<Column> columns, int[] above, int row, boolean mean) {
    return columns.stream()
        .filter(
            column ->
                Arrays.stream(DecimalMark.values())
                    .anyMatch(mark -> matches(column, mark, above, row, mean)))
        .count();
  }

  private static boolean matches(
      Column column, DecimalMark mark, int[] above, int row, boolean mean) {
    double total = number(column, mark, row);
    if (!(total > 0) || above.length == 0) {
      return false;
    }
    double sum =
        IntStream.of(above)
            .mapToDouble(r -> number(column, mark, r))
            .filter(Double::isFinite)
            .sum();
    return Math.abs(sum / (mean ? above.length : 1) - total) <= TOLERANCE * total;
  }

  private static double number(Column column, DecimalMark mark, int row) {
    String text = column.heading().type() == ColumnType.TEXT ? column.text(row) : null;
    if (text == null || NumberSpelling.isStandard(text)) {
      return column.number(row);
    }
    return NumberSpelling.read(Figure.of(text, Quantity.ANY, false, Set.of()).expression(), mark);
  }
}
