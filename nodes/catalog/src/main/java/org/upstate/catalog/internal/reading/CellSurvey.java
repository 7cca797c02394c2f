package org.upstate.catalog.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Quantity;

/** What the cells of a column that is not read could be. */
public final class CellSurvey {
  private static final int MOST_TEXTS = 1000;

  private CellSurvey() {}

  /**
   * Whether at least half of what it holds could be this quantity. A number column without rows
   * could: that is all that is known before a node runs.
   */
  public static boolean couldHold(Column column, Quantity quantity, Set<String> parameters) {
    if (column.heading().type() == ColumnType.BOOLEAN) {
      return false;
    }
    if (column.heading().type() == ColumnType.NUMBER) {
      return column.size() == 0
          || IntStream.range(0, column.size()).anyMatch(row -> !column.isBlank(row));
    }
    List<String> texts = filled(column);
    long figures = texts.stream().filter(text -> isFigure(text, quantity, parameters)).count();
    return figures > 0 && 2 * figures >= texts.size();
  }

  /** The units in a column that holds nothing but units of times and rates. */
  public static List<StatedUnit> units(Column column) {
    List<Optional<StatedUnit>> units = filled(column).stream().map(UnitParser::alone).toList();
    boolean all = units.stream().allMatch(unit -> unit.map(StatedUnit::time).isPresent());
    // Single letters are more often grades or classes.
    boolean words = filled(column).stream().anyMatch(text -> !text.matches("[\\p{L}&&[^h]]"));
    return all && words ? units.stream().flatMap(Optional::stream).toList() : List.of();
  }

  /**
   * Whether it may number rows, hours or days: it starts at 0 or 1, and then stays, goes up by one
   * or starts again. A column without rows may.
   */
  public static boolean countsRows(Column column) {
    return IntStream.range(0, column.size())
        .allMatch(
            row -> {
              double value = column.number(row);
              double step = row == 0 ? Double.NaN : value - column.number(row - 1);
              return value == 0 || value == 1 || step == 0 || step == 1;
            });
  }

  private static List<String> filled(Column column) {
    return column.texts().stream()
        .limit(MOST_TEXTS)
        .filter(text -> !EmptyWords.includes(text))
        .toList();
  }

  private static boolean isFigure(String text, Quantity quantity, Set<String> parameters) {
    Figure figure = Figure.of(text, quantity, true, parameters);
    String expression = figure.expression();
    if (!figure.suits(quantity) || Misprints.isDate(expression)) {
      return false;
    }
    return !Double.isNaN(NumberSpelling.read(expression, DecimalMark.POINT))
        || !Double.isNaN(NumberSpelling.read(expression, DecimalMark.COMMA))
        || expression.matches("(?=.*\\d)[\\d.,eE+*/^() -]+")
        || (Figure.names(expression).anyMatch(parameters::contains)
            && (parameters.contains(expression) || expression.matches(".*[-+*/^].*")));
  }
}
