package org.upstate.catalog.node;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.upstate.catalog.internal.reading.CellSurvey;
import org.upstate.catalog.internal.reading.DataRows;
import org.upstate.catalog.internal.reading.FigureColumn;
import org.upstate.catalog.internal.reading.FigureColumn.Syntax;
import org.upstate.catalog.internal.reading.NameVariants;
import org.upstate.catalog.internal.reading.NumberSpelling;
import org.upstate.catalog.internal.reading.Origin;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.internal.reading.SwallowedRows;
import org.upstate.catalog.node.Reading.Trait;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;

/** One port's table while it is read: its rows of data are found, and its cells taken apart. */
final class InputTable {
  private final Input input;
  private final ColumnMatch match;
  private final Consumer<String> warnings;
  private final Origin origin;
  private final List<Column> columns;
  private final int size;
  private final HeaderUnits headerUnits;
  private final Map<String, Column> names = new HashMap<>();
  private final Map<Picker, FigureColumn> figures = new LinkedHashMap<>();
  private final ParameterUnits parameterUnits;

  InputTable(Input input, ColumnMatch match, Table table, Set<String> parameters, Monitor monitor) {
    this.input = input;
    this.match = match;
    warnings = monitor::warn;
    Optional<DataRows> rows = Optional.empty();
    if (input.pickable()) {
      SwallowedRows.check(table, new Origin(input.name(), null), warnings);
      rows =
          Optional.of(
              new DataRows(table, layout(match, table), parameters, input.name(), warnings));
    }
    Optional<DataRows> sorted = rows;
    Optional<int[]> kept = rows.flatMap(DataRows::kept);
    origin = new Origin(input.name(), kept.orElse(null));
    size = kept.map(all -> all.length).orElse(table.rows());
    columns = table.columns().stream().map(all -> kept.map(all::select).orElse(all)).toList();
    headerUnits =
        new HeaderUnits(
            match, input.name(), i -> sorted.flatMap(all -> all.unitOf(table.columns().get(i))));
    headerUnits.warnings().forEach(warnings);
    new UnreadColumns(match, columns, parameters).warnings().forEach(warnings);
    for (Map.Entry<Picker, Integer> found : match.positions().entrySet()) {
      monitor.checkCancelled();
      Field field = found.getKey().field();
      Column cells = columns.get(found.getValue());
      if (field.kind() == Field.Kind.NAME) {
        names.put(
            field.name(), withoutVariants(field, cells, match.isEveryday(), origin, warnings));
      } else {
        Syntax syntax = Syntax.valueOf(field.kind().name());
        StatedUnit unit = syntax == Syntax.MOMENT ? null : headerUnits.of(found.getKey());
        figures.put(
            found.getKey(),
            new FigureColumn(cells, field.reading().quantity(), syntax, unit, parameters, origin));
      }
    }
    List<FigureColumn> open =
        figures.values().stream().filter(column -> column.quantity() == Quantity.ANY).toList();
    Column units = unitsField(input).map(field -> names.get(field.name())).orElse(null);
    parameterUnits =
        new ParameterUnits(
            units,
            open,
            open.isEmpty() && unitsField(input).isEmpty() ? 0 : size,
            origin,
            warnings);
  }

  private static DataRows.Layout layout(ColumnMatch match, Table table) {
    Function<Predicate<Field>, List<Column>> having =
        test ->
            match.positions().entrySet().stream()
                .filter(found -> test.test(found.getKey().field()))
                .map(found -> table.columns().get(found.getValue()))
                .toList();
    return new DataRows.Layout(
        having.apply(field -> field.kind() == Field.Kind.NAME && !field.is(Trait.UNITS)),
        having.apply(field -> field.kind() != Field.Kind.NAME),
        having.apply(Field::required),
        !having.apply(field -> field.is(Trait.LISTING)).isEmpty(),
        !match.isEveryday());
  }

  private static Column withoutVariants(
      Field field, Column cells, boolean everyday, Origin origin, Consumer<String> warnings) {
    if (!field.is(Trait.GROUPING) && !field.is(Trait.IDENTIFYING)) {
      return cells;
    }
    return NameVariants.check(
        cells, Rows::nameOf, everyday && field.is(Trait.GROUPING), origin, warnings);
  }

  private static Optional<Field> unitsField(Input input) {
    return input.fields().stream().filter(field -> field.is(Trait.UNITS)).findFirst();
  }

  Origin origin() {
    return origin;
  }

  /** The units of time that headers and cells state. */
  Stream<TimeUnit> statedUnits() {
    return figures.values().stream().flatMap(column -> column.timeUnits().stream());
  }

  /** Whether it is a kind of table that nodes hand on with its unit. */
  boolean carriesUnit() {
    return input.fields().contains(TimeUnits.COLUMN);
  }

  /** The column {@link TimeUnits#COLUMN}, if the table has it. */
  Optional<Column> carriedUnits() {
    return Optional.ofNullable(names.get(TimeUnits.COLUMN.name())).filter(c -> carriesUnit());
  }

  /** The columns with times or rates that state no unit. */
  List<String> bareColumns(Map<String, Quantity> parameters) {
    return figures.values().stream()
        .filter(column -> column.hasBareFigures(parameters))
        .map(FigureColumn::name)
        .toList();
  }

  /** Adds the parameters that the table shows to be times or rates. */
  void describeParameters(Map<String, Quantity> parameters) {
    Column parameter = names.get(TableReader.PARAMETER);
    for (int row = 0; parameter != null && unitsField(input).isPresent() && row < size; row++) {
      String text = parameter.text(row);
      if (text != null) {
        parameters.put(Rows.nameOf(text), parameterUnits.quantity(row));
      }
    }
  }

  /** The rows with their figures in the unit, or as they stand where no unit is stated. */
  Rows rows(
      Optional<TimeUnit> unit,
      boolean hoursByCustom,
      Map<String, Quantity> parameters,
      Monitor monitor) {
    TimeUnit target = unit.orElse(TimeUnit.HOURS);
    unit.map(headerUnits::warningsGiven).orElse(List.of()).forEach(warnings);
    List<Column> unread = match.unread().mapToObj(columns::get).toList();
    warnOfUnitColumns(unread, unit);
    warnOfMixedAmounts(unread);
    NumberSpelling spelling = new NumberSpelling();
    figures.values().forEach(column -> column.show(spelling));
    // A model's cells were questioned when the model was built.
    Consumer<String> doubts = input.pickable() ? warnings : doubt -> {};
    Map<String, Column> read = new HashMap<>(names);
    Map<String, TimeUnit> units = new HashMap<>();
    figures.forEach(
        (picker, column) -> {
          monitor.checkCancelled();
          read.put(picker.field().name(), column.convert(target, spelling, parameters, doubts));
          Optional.ofNullable(headerUnits.of(picker))
              .map(StatedUnit::time)
              .ifPresent(time -> units.put(picker.field().name(), time));
        });
    unitsField(input)
        .map(Field::name)
        .ifPresent(name -> read.put(name, parameterUnits.converted(Heading.text(name), target)));
    boolean statesTime = statedUnits().findAny().isPresent();
    return new Rows(
        origin,
        size,
        read,
        new Rows.Context(
            unread, units, statesTime, () -> hoursByCustom && !bareColumns(parameters).isEmpty()));
  }

  private void warnOfMixedAmounts(List<Column> unread) {
    if (input.pickable()
        && figures.values().stream().anyMatch(c -> c.quantity() == Quantity.AMOUNT)) {
      for (Column column : unread.stream().filter(CellSurvey::mixesAmounts).toList()) {
        warnings.accept(
            origin.column(column.heading().name())
                + ": It holds several units, but amounts are not converted. Give all rows one.");
      }
    }
  }

  /** An unread column of units does no harm if it only names the unit that bare figures have. */
  private void warnOfUnitColumns(List<Column> unread, Optional<TimeUnit> unit) {
    boolean timed =
        figures.values().stream()
            .anyMatch(
                column -> column.quantity().involvesTime() || column.quantity() == Quantity.ANY);
    boolean read = unitsField(input).filter(field -> names.containsKey(field.name())).isPresent();
    List<Column> suspects =
        unread.stream()
            .filter(column -> timed && !read && !CellSurvey.units(column).isEmpty())
            .toList();
    List<StatedUnit> units = suspects.stream().flatMap(c -> CellSurvey.units(c).stream()).toList();
    if (units.stream().anyMatch(each -> each.scale().doubleValue() != 1)
        || units.stream().anyMatch(each -> each.time() != unit.orElse(TimeUnit.HOURS))) {
      warnings.accept(
          origin.table()
              + " has units in "
              + Names.list(suspects.stream().map(column -> column.heading().name()).toList())
              + ", which are not applied. Write each unit in its figure's header or cell, as in"
              + " 'MTTR (h)' or '5 years'.");
    }
  }
}
