package org.upstate.catalog.internal.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.ColumnType;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/**
 * A column of quantities, on its way to plain numbers and formulas in one unit of time. The work on
 * a text is done once, however many rows hold it.
 */
public final class FigureColumn {
  /** What the cells may hold besides numbers. */
  public enum Syntax {
    NUMBER,
    FORMULA,
    /** Dates and clock times, which are left as they are. */
    MOMENT
  }

  private final Column cells;
  private final Quantity quantity;
  private final Syntax syntax;
  private final Origin origin;

  /** The cells that are more than a standard number, by their code. */
  private final Map<Integer, Figure> figures = new HashMap<>();

  private final @Nullable StatedUnit header;
  private @Nullable IntFunction<@Nullable StatedUnit> unitOfRow;

  /** Takes the cells apart. The header's unit must suit the quantity. */
  public FigureColumn(
      Column cells,
      Quantity quantity,
      Syntax syntax,
      @Nullable StatedUnit header,
      Set<String> parameters,
      Origin origin) {
    this.cells = cells;
    this.quantity = quantity;
    this.syntax = syntax;
    this.header = header;
    this.origin = origin;
    List<String> texts = cells.texts();
    for (int code = 0; code < texts.size(); code++) {
      String text = texts.get(code);
      // A model holds one over the mean time for each of its units.
      boolean inverse = syntax == Syntax.FORMULA && text.startsWith("1 / ");
      if (!NumberSpelling.isStandard(inverse ? text.substring("1 / ".length()) : text)) {
        figures.put(code, parse(text, parameters));
      }
    }
  }

  private Figure parse(String text, Set<String> parameters) {
    if (syntax == Syntax.MOMENT) {
      return new Figure(EmptyWords.includes(text) ? "" : text, null, false);
    }
    boolean seconds = header != null && header.label().equals(StatedUnit.MINUTES_AND_SECONDS);
    return (seconds ? Durations.minutesAndSeconds(text.strip()) : Optional.<Figure>empty())
        .orElseGet(() -> Figure.of(text, quantity, syntax == Syntax.FORMULA, parameters));
  }

  public String name() {
    return cells.heading().name();
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Shows the table's numbers to the judge of its decimal marks. */
  public void show(NumberSpelling spelling) {
    List<String> texts = cells.texts();
    for (int code = 0; code < texts.size(); code++) {
      Figure figure = figures.isEmpty() ? null : figures.get(code);
      if (figure == null) {
        spelling.observeStandard(texts.get(code));
      } else if (!figure.settled() && !Misprints.isDate(figure.expression())) {
        spelling.observe(figure.expression(), syntax == Syntax.FORMULA);
      }
    }
  }

  /** Gives the cells that state no unit, under a header that states none, that of their row. */
  public void takeUnitsFrom(IntFunction<@Nullable StatedUnit> rows) {
    unitOfRow = rows;
  }

  /** The unit that the cell or its header states. */
  public @Nullable StatedUnit statedUnit(int row) {
    Figure figure = figure(row);
    return StatedUnit.combine(figure == null ? null : figure.unit(), header);
  }

  @Nullable StatedUnit unit(int row) {
    StatedUnit stated = statedUnit(row);
    boolean open = unitOfRow != null && (stated == null || stated.time() == null);
    return open ? StatedUnit.combine(stated, Objects.requireNonNull(unitOfRow).apply(row)) : stated;
  }

  /** The units of time that its figures have. */
  public List<TimeUnit> timeUnits() {
    if (header == null
        && unitOfRow == null
        && figures.values().stream().allMatch(f -> f.unit() == null)) {
      return List.of();
    }
    return filledRows()
        .mapToObj(row -> Optional.ofNullable(unit(row)).map(StatedUnit::time))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  /** Whether a time or a rate here has no unit, not even by way of a parameter. */
  public boolean hasBareFigures(Map<String, Quantity> parameters) {
    return quantity.involvesTime()
        && syntax != Syntax.MOMENT
        && filledRows()
            .anyMatch(
                row -> {
                  StatedUnit unit = unit(row);
                  String text = expression(row);
                  return (unit == null || unit.time() == null)
                      && !usesTime(text, parameters)
                      && Numbers.parse(text) != 0
                      && !text.equals("Infinity");
                });
  }

  private IntStream filledRows() {
    return IntStream.range(0, cells.size()).filter(row -> !isEmpty(row));
  }

  private boolean isEmpty(int row) {
    Figure figure = figure(row);
    return figure == null ? cells.isBlank(row) : figure.expression().isEmpty();
  }

  @Nullable Figure figure(int row) {
    return figures.isEmpty() ? null : figures.get(cells.code(row));
  }

  String expression(int row) {
    Figure figure = figure(row);
    return figure == null ? Objects.requireNonNull(cells.text(row)) : figure.expression();
  }

  /**
   * The column in standard spelling and in the target's unit.
   *
   * @param parameters what each parameter measures, once it is in that unit
   * @param doubts is told of cells that may have been misread
   * @throws UpstateException for a cell that cannot be this quantity
   */
  public Column convert(
      TimeUnit target,
      NumberSpelling spelling,
      Map<String, Quantity> parameters,
      Consumer<String> doubts) {
    Optional.ofNullable(header)
        .flatMap(unit -> HeaderDoubts.of(unit, quantity, this::largestBare))
        .ifPresent(doubt -> doubts.accept(origin.column(name()) + ": " + doubt));
    boolean scaled =
        unitOfRow != null || (header != null && header.factor(target).doubleValue() != 1);
    if (!scaled && figures.isEmpty()) {
      return cells;
    }
    CellConversion conversion = new CellConversion(this, header, target, spelling, parameters);
    boolean byCode = cells.heading().type() == ColumnType.TEXT && unitOfRow == null;
    Column converted = byCode ? convertEachText(conversion, scaled) : copy(conversion::of);
    conversion.report(doubts);
    return converted;
  }

  /** The largest number that states no unit of its own, or 0. */
  private double largestBare() {
    return filledRows()
        .filter(row -> Optional.ofNullable(figure(row)).map(Figure::unit).isEmpty())
        .mapToDouble(row -> Numbers.parse(expression(row).replace(',', '.')))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private Column convertEachText(CellConversion conversion, boolean scaled) {
    List<String> texts = cells.texts();
    @Nullable String[] done = new String[texts.size()];
    boolean changed = false;
    for (int row = 0; row < cells.size(); row++) {
      int code = cells.code(row);
      if (code >= 0 && done[code] == null) {
        done[code] = scaled || figures.containsKey(code) ? conversion.of(row) : texts.get(code);
        changed |= !texts.get(code).equals(done[code]);
      }
    }
    return changed ? copy(row -> done[cells.code(row)]) : cells;
  }

  private Column copy(IntFunction<@Nullable String> texts) {
    boolean numeric = cells.heading().type() == ColumnType.NUMBER;
    if (cells.heading().type() == ColumnType.BOOLEAN) {
      return cells;
    }
    Column copy = new Column(cells.heading());
    for (int row = 0; row < cells.size(); row++) {
      String text = isEmpty(row) ? null : texts.apply(row);
      copy.add(numeric && text != null ? (Object) Numbers.parse(text) : text);
    }
    return copy;
  }

  static boolean usesTime(String formula, Map<String, Quantity> parameters) {
    return Figure.names(formula)
        .anyMatch(name -> parameters.getOrDefault(name, Quantity.ANY).involvesTime());
  }

  Column cells() {
    return cells;
  }

  Syntax syntax() {
    return syntax;
  }

  Origin origin() {
    return origin;
  }
}
