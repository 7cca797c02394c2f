package org.upstate.catalog.internal.reading;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Notation.DecimalMark;
import org.upstate.catalog.table.Quantity;

/** What the cells of a column that is not read could be. */
public final class CellSurvey {
  private static final int MOST_TEXTS = 1000;

  private static final int MOST_UNITS = 100;
  private static final Pattern UNITS_HEADER =
      Pattern.compile(
          "(?is).*(?:units?|uom|einheit|unit\u00e9|dimension|unit of measure)[\\W\\d]*");
  private static final Pattern FULL_HOUR = Pattern.compile("([0-9]{1,2}):00(?::00)?");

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

  /** The units of times and rates in a column that holds nothing else, or is headed as units. */
  public static List<StatedUnit> units(Column column) {
    List<String> texts = filled(column);
    List<StatedUnit> units = stated(texts).filter(unit -> unit.time() != null).toList();
    // Single letters are more often grades or classes, and A-1 a place.
    boolean words = texts.stream().anyMatch(text -> !text.matches("[\\p{L}&&[^h]](?:-1)?"));
    boolean headed = UNITS_HEADER.matcher(column.heading().name()).matches();
    // Under "Unit", D is days, unless it stands among units A, B and C.
    boolean lettered = texts.stream().anyMatch(text -> text.matches("[ABC]|\\p{Lu}-?\\d+"));
    return (headed && !lettered) || (words && units.size() == texts.size()) ? units : List.of();
  }

  /** Whether it holds nothing but units of amounts, and several: EUR and USD, or MW and kW. */
  public static boolean mixesAmounts(Column column) {
    List<String> texts = filled(column);
    List<StatedUnit> units = stated(texts).filter(u -> u.quantity() == Quantity.AMOUNT).toList();
    return units.size() == texts.size()
        && units.stream()
                .filter(unit -> !unit.label().matches("(?i).|ea|pcs|pieces?|units?|items?|off"))
                .map(unit -> unit.label().toLowerCase(Locale.ROOT) + unit.scale())
                .distinct()
                .count()
            > 1;
  }

  private static Stream<StatedUnit> stated(List<String> texts) {
    return texts.stream().limit(MOST_UNITS).map(UnitParser::alone).flatMap(Optional::stream);
  }

  /**
   * Whether it may number rows, hours or days: it starts at 0 or 1, and then stays, goes up by one
   * or starts again. A column without rows may, and so may one of calendar years.
   */
  public static boolean countsRows(Column column) {
    boolean years = column.heading().isNamed("year");
    return IntStream.range(0, column.size())
        .allMatch(
            row -> {
              double value = ordinal(column, row);
              double step = row == 0 ? Double.NaN : value - ordinal(column, row - 1);
              return value == 0 || value == 1 || step == 0 || step == 1 || (years && value > 1900);
            });
  }

  private static double ordinal(Column column, int row) {
    double number = column.number(row);
    Matcher hour = FULL_HOUR.matcher(Double.isNaN(number) ? "" + column.text(row) : "");
    return hour.matches() ? Integer.parseInt(hour.group(1)) : number;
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
        || expression.matches("(?=.*\\d)[\\d.,;eE+*/^()\\[\\] %\u00b1\u2013-]+")
        || (Figure.names(expression).anyMatch(parameters::contains)
            && (parameters.contains(expression) || expression.matches(".*[-+*/^].*")));
  }
}
