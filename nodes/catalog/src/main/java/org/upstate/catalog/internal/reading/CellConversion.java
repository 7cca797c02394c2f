package org.upstate.catalog.internal.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.FigureColumn.Syntax;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;

/**
 * Converts the cells of one column, refuses those that cannot be its quantity, and notes doubts.
 */
final class CellConversion {
  /** A factor that is there to change the unit, such as the hours of a year. */
  private static final Pattern CONVERTS =
      Pattern.compile(
          ".*(?:(?<![\\w.])(?:876[06]|365(?:\\.25)?|3600|1(?:\\.0)?[eE][-+]?0?[69]|10\\^\\(?-?[69]|1000000)|/"
              + " ?(?:24|60))(?![\\w.]).*");

  private final FigureColumn column;
  private final @Nullable StatedUnit header;
  private final Column cells;
  private final Quantity quantity;
  private final Syntax syntax;
  private final TimeUnit target;
  private final NumberSpelling spelling;
  private final Map<String, Quantity> parameters;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Integer> misprinted = new ArrayList<>();
  private final List<Integer> twoWays = new ArrayList<>();
  private final List<Integer> convertedTwice = new ArrayList<>();
  private final List<Integer> clocks = new ArrayList<>();
  private String label;

  CellConversion(
      FigureColumn column,
      @Nullable StatedUnit header,
      TimeUnit target,
      NumberSpelling spelling,
      Map<String, Quantity> parameters) {
    this.column = column;
    this.header = header;
    label = header == null ? "" : header.label();
    cells = column.cells();
    quantity = column.quantity();
    syntax = column.syntax();
    this.target = target;
    this.spelling = spelling;
    this.parameters = parameters;
    parameters.keySet().forEach(name -> places.put(name, places.size()));
  }

  String of(int row) {
    try {
      Figure figure = column.figure(row);
      if (figure != null) {
        compareWithUnits(figure, row);
      }
      return scale(
          figure == null ? column.expression(row) : standard(figure, row), column.unit(row), row);
    } catch (UpstateException refusal) {
      throw refusal.at(column.origin().cell(row, column.name()));
    }
  }

  /** Looks for a cell that would be converted twice, or not as its header says. */
  private void compareWithUnits(Figure figure, int row) {
    String text = figure.expression();
    if (!parameters.containsKey(text)
        && FigureColumn.usesTime(text, parameters)
        && CONVERTS.matcher(text).matches()) {
      convertedTwice.add(row);
    }
    StatedUnit own = figure.unit();
    if (header == null || own == null) {
      return;
    }
    if (header.isScaled()
        && header.time() == null
        && own.quantity() != Quantity.PLAIN
        && !own.isScaled()) {
      throw refusal(
          row, "has a unit of its own, so the header's scale may or may not apply. Remove one.");
    }
    boolean brief = header.time() == TimeUnit.MINUTES || header.time() == TimeUnit.SECONDS;
    if (brief && !header.isClock() && quoted(row).matches("'\\d+:\\d\\d'")) {
      clocks.add(row);
    }
  }

  private String standard(Figure figure, int row) {
    if (figure.settled()) {
      return figure.expression();
    }
    if (syntax != Syntax.MOMENT && Misprints.isDate(figure.expression())) {
      throw refusal(row, "is a date, but the column holds " + StatedUnit.describe(quantity) + ".");
    }
    String text = respelled(row, () -> twoWays.add(row));
    if (syntax != Syntax.MOMENT
        && Misprints.hasUnknownUnit(text)
        && Figure.names(text).noneMatch(parameters::containsKey)) {
      throw refusal(
          row,
          "is not a number, and has no unit that Upstate knows"
              + (quantity == Quantity.AMOUNT || quantity == Quantity.PLAIN
                  ? ". Write the number alone."
                  : ", such as h, min or /yr."));
    }
    Optional<String> advice = syntax == Syntax.MOMENT ? Optional.empty() : Misprints.advice(text);
    if (advice.isPresent()) {
      if (syntax != Syntax.FORMULA || !(arithmetic(text) >= 0)) {
        throw refusal(row, "is not a number that can stand here. " + advice.get());
      }
      misprinted.add(row);
    }
    return text;
  }

  private String respelled(int row, Runnable guessed) {
    Figure figure = Objects.requireNonNull(column.figure(row));
    return spelling.standard(figure, quantity, syntax == Syntax.FORMULA, cells.notation(), guessed);
  }

  private String scale(String text, @Nullable StatedUnit unit, int row) {
    Quantity named = parameters.getOrDefault(text, quantity);
    Quantity given = unit == null || unit.suits(quantity) ? named : unit.quantity();
    if (given != quantity && quantity != Quantity.ANY && (given.involvesTime() || given != named)) {
      throw refusal(
          row,
          "is "
              + StatedUnit.describe(given)
              + ", but the column holds "
              + StatedUnit.describe(quantity)
              + ".");
    }
    if (unit == null || text.isEmpty()) {
      return text;
    }
    requireOneLabel(unit.label(), row);
    BigDecimal factor = unit.factor(target);
    if (factor.doubleValue() == 1) {
      return text;
    }
    double number = Numbers.parse(text);
    if (Double.isFinite(number)) {
      return Numbers.format(BigDecimal.valueOf(number).multiply(factor).doubleValue());
    }
    return syntax == Syntax.FORMULA && Double.isNaN(number) ? times(text, unit, row) : text;
  }

  /** A parameter that states its own unit has been converted already. */
  private String times(String formula, StatedUnit unit, int row) {
    if (parameters.get(formula) == Quantity.PLAIN && unit.isScaled()) {
      if (unit.time() != null) {
        throw refusal(row, "has a scale of its own, under another. State it in one place.");
      }
      return formula;
    }
    if (!FigureColumn.usesTime(formula, parameters)) {
      return Formula.asOperand(formula, places)
          + " * "
          + Numbers.format(unit.factor(target).doubleValue());
    }
    if (!parameters.containsKey(formula) && formula.matches(".*(?<!\\d[eE])[+-].*")) {
      throw refusal(
          row,
          "uses a parameter that has its own unit, under another unit. State the units in the"
              + " parameters alone.");
    }
    return formula;
  }

  private void requireOneLabel(String own, int row) {
    if (quantity != Quantity.AMOUNT || own.isEmpty()) {
      return;
    }
    if (!label.isEmpty() && !sameUnit(label, own)) {
      throw refusal(
          row, "is in " + own + ", but the column is in " + label + ". Give it one unit.");
    }
    label = own;
  }

  /** Letter case does not count, except that mW is not MW. */
  private static boolean sameUnit(String a, String b) {
    return a.equalsIgnoreCase(b) && a.startsWith("mW") == b.startsWith("mW");
  }

  private UpstateException refusal(int row, String problem) {
    return new UpstateException(quoted(row) + " " + problem);
  }

  private String quoted(int row) {
    return Names.quote(Spacing.collapse(Objects.requireNonNull(cells.text(row))));
  }

  private double arithmetic(String text) {
    try {
      return Formula.parse(text, Map.of()).value(new double[0]);
    } catch (UpstateException noArithmetic) {
      return Double.NaN;
    }
  }

  void report(Consumer<String> doubts) {
    if (!misprinted.isEmpty()) {
      int row = misprinted.get(0);
      String text = respelled(row, () -> {});
      doubts.accept(
          place(misprinted)
              + quoted(row)
              + " was read as arithmetic, which gives "
              + Numbers.brief(arithmetic(text))
              + ". "
              + Misprints.advice(text).orElseThrow()
              + " If the arithmetic is meant, put it in brackets.");
    }
    if (!convertedTwice.isEmpty()) {
      doubts.accept(
          place(convertedTwice)
              + quoted(convertedTwice.get(0))
              + " seems to convert a parameter that states its unit, and so is in "
              + target
              + " already. If so, take the factor out.");
    }
    if (!clocks.isEmpty()) {
      doubts.accept(
          place(clocks)
              + quoted(clocks.get(0))
              + " was read as hours and minutes. Head the column (mm:ss) or (hh:mm) to say which"
              + " is meant.");
    }
    if (!twoWays.isEmpty()) {
      doubts.accept(
          place(twoWays)
              + "The text "
              + quoted(twoWays.get(0))
              + " was read as "
              + Names.quote(respelled(twoWays.get(0), () -> {}))
              + ", but a mark before three digits may stand for decimals or for thousands. "
              + NumberSpelling.remedy(cells.notation()));
    }
  }

  /** All rows that hold the same text as one of these. */
  private String place(List<Integer> firsts) {
    boolean[] marked = new boolean[cells.codeCount()];
    firsts.forEach(row -> marked[cells.code(row)] = true);
    int[] rows =
        IntStream.range(0, cells.size())
            .filter(row -> cells.code(row) >= 0 && marked[cells.code(row)])
            .toArray();
    return column.origin().rows(rows) + ", column " + Names.quote(column.name()) + ": ";
  }
}
