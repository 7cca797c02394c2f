package org.upstate.catalog.internal.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Quantity;

/** The running sums of some rows, which tell whether another row holds their sums or means. */
final class ColumnSums {
  /** Printed totals are rounded. */
  private static final double TOLERANCE = 1e-3;

  /** A year in hours and in days. */
  private static final Set<Double> YEARS = Set.of(8760.0, 8784.0, 8736.0, 365.0);

  private static final List<DecimalMark> MARKS = List.of(DecimalMark.values());

  private final List<Column> columns;

  /** By column, and by the decimal mark that its text may follow. */
  private final double[][] sums;

  private int rows;

  ColumnSums(List<Column> columns) {
    this.columns = columns;
    sums = new double[columns.size()][];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new double[columns.get(i).heading().type() == ColumnType.TEXT ? MARKS.size() : 1];
    }
  }

  void add(int row) {
    rows++;
    for (int i = 0; i < sums.length; i++) {
      for (int mark = 0; mark < sums[i].length; mark++) {
        double number = number(columns.get(i), MARKS.get(mark), row);
        sums[i][mark] += Double.isFinite(number) ? number : 0;
      }
    }
  }

  int rows() {
    return rows;
  }

  /** In how many of the columns the row holds the sum. */
  long sumsIn(int row) {
    return IntStream.range(0, sums.length).filter(i -> holds(i, row, 1)).count();
  }

  /** Whether the row holds a sum that makes a whole year. */
  boolean fillsYear(int row) {
    return IntStream.range(0, sums.length)
        .anyMatch(i -> YEARS.contains(columns.get(i).number(row)) && holds(i, row, 1));
  }

  /** Whether each figure of the row is a mean. Like units share a figure, so one says little. */
  boolean areMeans(int row) {
    return IntStream.range(0, sums.length)
        .filter(i -> number(columns.get(i), DecimalMark.POINT, row) != 0)
        .filter(i -> !columns.get(i).isBlank(row))
        .allMatch(i -> holds(i, row, rows) || holds(i, row, 1));
  }

  private boolean holds(int column, int row, int divisor) {
    return IntStream.range(0, sums[column].length)
        .anyMatch(
            mark -> {
              double total = number(columns.get(column), MARKS.get(mark), row);
              return total > 0
                  && Double.isFinite(total)
                  && Math.abs(sums[column][mark] / divisor - total) <= TOLERANCE * total;
            });
  }

  private static double number(Column column, DecimalMark mark, int row) {
    String text = column.heading().type() == ColumnType.TEXT ? column.text(row) : null;
    if (text == null || NumberSpelling.isStandard(text)) {
      return column.number(row);
    }
    return NumberSpelling.read(Figure.of(text, Quantity.ANY, false, Set.of()).expression(), mark);
  }
}
