package org.upstate.catalog.node;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.reading.EmptyWords;
import org.upstate.catalog.internal.reading.StatedUnit;
import org.upstate.catalog.internal.reading.UnitParser;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TimeUnit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * The one reader of a node's input tables, whether KNIME, a Table Creator or a CSV file gave them.
 * It reads all ports together, since they share their parameters and their unit of time.
 */
final class TableReader {
  /** The field whose cells name parameters. */
  static final String PARAMETER = "parameter";

  private final Monitor monitor;
  private final Map<String, Quantity> parameters = new HashMap<>();
  private final Map<String, InputTable> tables = new LinkedHashMap<>();
  private final Map<String, Rows> rows = new HashMap<>();
  private final Optional<TimeUnit> timeUnit;

  /**
   * Reads the tables.
   *
   * @param chosen the unit of time that the node's settings ask for
   */
  TableReader(
      Map<Input, ColumnMatch> matches,
      Map<String, Table> given,
      Optional<TimeUnit> chosen,
      Monitor monitor) {
    this.monitor = monitor;
    matches.forEach((input, match) -> addParameters(match, table(given, input)));
    Set<String> names = Set.copyOf(parameters.keySet());
    matches.forEach(
        (input, match) ->
            tables.put(
                input.name(), new InputTable(input, match, table(given, input), names, monitor)));
    tables.values().forEach(table -> table.describeParameters(parameters));

    Optional<TimeUnit> fixed = chosen.or(this::carriedUnit);
    Set<TimeUnit> stated =
        tables.values().stream().flatMap(InputTable::statedUnits).collect(Collectors.toSet());
    Optional<TimeUnit> shared =
        stated.stream().findFirst().map(only -> stated.size() == 1 ? only : TimeUnit.HOURS);
    Optional<TimeUnit> target = fixed.or(() -> shared);
    boolean byCustom = fixed.isEmpty() && stated.equals(Set.of(TimeUnit.HOURS));
    tables.forEach(
        (port, table) -> rows.put(port, table.rows(target, byCustom, parameters, monitor)));
    if (fixed.isEmpty() && shared.isPresent() && !byCustom) {
      warnOfBareFigures(shared.get());
    }
    // A load curve in days does not show that the model's bare rates are per day.
    boolean unknownUpstream =
        shared.isPresent()
            && tables.values().stream()
                .anyMatch(table -> table.carriesUnit() && !table.bareColumns(parameters).isEmpty());
    timeUnit = fixed.isPresent() || !unknownUpstream ? target : Optional.empty();
  }

  /** The rows of each port. */
  Map<String, Rows> rows() {
    return rows;
  }

  /** The unit of every time and rate, unless nothing has stated one. */
  Optional<TimeUnit> timeUnit() {
    return timeUnit;
  }

  private static Table table(Map<String, Table> given, Input input) {
    return Objects.requireNonNull(given.get(input.name()));
  }

  private void addParameters(ColumnMatch match, Table table) {
    match
        .positions()
        .forEach(
            (picker, position) -> {
              if (picker.field().name().equals(PARAMETER)) {
                table.columns().get(position).texts().stream()
                    .map(Rows::nameOf)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> parameters.put(name, Quantity.ANY));
              }
            });
  }

  private Optional<TimeUnit> carriedUnit() {
    return tables.values().stream()
        .flatMap(table -> table.carriedUnits().flatMap(units -> carriedUnit(table, units)).stream())
        .findFirst();
  }

  private Optional<TimeUnit> carriedUnit(InputTable table, Column column) {
    String place = table.origin().column(column.heading().name());
    Set<TimeUnit> units = EnumSet.noneOf(TimeUnit.class);
    for (String text : column.texts()) {
      Optional<TimeUnit> unit =
          UnitParser.alone(text)
              .filter(own -> own.quantity() == Quantity.TIME && own.scale().doubleValue() == 1)
              .map(StatedUnit::time);
      unit.ifPresent(units::add);
      if (unit.isEmpty() && !EmptyWords.includes(text)) {
        monitor.warn(place + ": " + Names.quote(text) + " is no unit of time, and is not read.");
      }
    }
    if (units.size() > 1) {
      String problem =
          place + ": Some rows are in " + ColumnMatch.either(units.stream().map(String::valueOf));
      problem = problem.replace(" or ", " and others in ");
      if (!table.bareColumns(parameters).isEmpty()) {
        throw new UpstateException(
            problem + ". Give all nodes that build these models the same time_unit.");
      }
      monitor.warn(problem + ", so the results name no unit.");
      return Optional.empty();
    }
    Optional<TimeUnit> unit = units.stream().findFirst();
    if (unit.isPresent()
        && unit.get() != TimeUnit.HOURS
        && IntStream.range(0, column.size()).anyMatch(column::isBlank)
        && !table.bareColumns(parameters).isEmpty()) {
      monitor.warn(place + ": Rows without a unit are taken to be in " + unit.get() + " too.");
    }
    return unit;
  }

  /** Bare figures beside hours are hours by custom. Beside any other unit, that is a guess. */
  private void warnOfBareFigures(TimeUnit unit) {
    for (InputTable table : tables.values()) {
      List<String> bare = table.carriesUnit() ? List.of() : table.bareColumns(parameters);
      if (!bare.isEmpty()) {
        monitor.warn(
            table.origin().table()
                + ": Figures without a unit in "
                + Names.list(bare)
                + " are taken to be in "
                + unit
                + ", or per "
                + unit.singular()
                + ". State their unit in the header, or choose the time_unit.");
      }
    }
  }
}
