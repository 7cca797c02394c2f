package org.upstate.catalog.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Names;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Transition;

/**
 * The transitions that have no constant rate. In a model table each is a row of the kind {@code
 * timed}, and every state says how many its component has. So a table that loses those rows, or the
 * columns, is refused.
 */
public final class TimedRows {
  static final String KIND = "timed";

  private static final Absence CONSTANT =
      Absence.of("all rates are constant", Absence.Evidence.NAME);

  public static final Field LAW =
      Field.name(
              "law",
              "In place of a rate, the law of the time from entering the state: "
                  + LawFields.LAWS
                  + ".")
          .called("distribution", "time law")
          .labelled("Law of time")
          .otherwise(CONSTANT)
          .added();
  public static final Field SHAPE =
      Field.formula("shape", LawFields.SHAPE_HELP).otherwise(CONSTANT).added();
  public static final Field SCALE =
      Field.formula("scale", LawFields.SCALE_HELP)
          .holding(Quantity.TIME)
          .otherwise(CONSTANT)
          .added();

  private static final Field MEAN = time("mean_time", "The law's mean, in place of its scale.");
  private static final Field INTERVAL =
      time("test_interval", "The time between the tests that a transition waits for.");
  private static final Field FIRST = time("first_test", "The time of the first of those tests.");
  private static final Field COUNT =
      Field.number("timed_transitions", "How many rows of the kind `timed` the component has.")
          .carried();

  /** The columns that a model table has where it has such rows. */
  static final List<Field> CARRIED =
      List.of(
          Field.name(LAW.name(), "The law of a `timed` row.").carried(),
          Field.formula(SHAPE.name(), "That law's shape.").carried(),
          time(SCALE.name(), "That law's scale."),
          MEAN,
          INTERVAL,
          FIRST,
          COUNT);

  private static final LawFields FIELDS = new LawFields(LAW, SHAPE, SCALE, MEAN);

  private TimedRows() {}

  private static Field time(String name, String help) {
    return Field.formula(name, help).holding(Quantity.TIME).carried();
  }

  /** Whether the row has a law or tests in place of a rate. */
  static boolean hasClock(Rows rows, int row) {
    return FIELDS.isUsed(rows, row) || rows.has(MEAN, row) || rows.has(INTERVAL, row);
  }

  /** A transition to its own state restarts the clocks, so its exponential law is kept as one. */
  static Clock clock(Rows rows, int row, boolean isLoop, FormulaReader formulas) {
    if (!rows.has(INTERVAL, row)) {
      return isLoop
          ? FIELDS.readDelay(rows, row, ModelAssembler.RATE, formulas)
          : FIELDS.read(rows, row, ModelAssembler.RATE, formulas);
    }
    if (FIELDS.isUsed(rows, row) || rows.has(ModelAssembler.RATE, row)) {
      throw rows.refusal(
          INTERVAL, row, "A transition that waits for a test has no rate and no law.");
    }
    return new Clock.Tests(
        formulas.readPositive(rows, INTERVAL, row, "test interval"),
        formulas.read(rows, FIRST, row, "time"));
  }

  /** Refuses a row of the kind timed that has lost its clock. */
  static void requireClock(Rows rows, int row) {
    if (!hasClock(rows, row)) {
      throw rows.refusal(
          row,
          Names.quote(rows.name(ModelAssembler.COMPONENT, row))
              + " has a law of time or tests, but their columns are missing. Keep all columns of a"
              + " model, as by their union in a Concatenate node.");
    }
  }

  /** Refuses a model that has lost timed rows. */
  static void requireAll(Rows rows, Model model) {
    if (!rows.has(COUNT)) {
      return;
    }
    Map<String, Integer> found = new HashMap<>();
    model.components().forEach(each -> found.put(each.name(), each.timed().size()));
    for (int row = 0; row < rows.size(); row++) {
      if (rows.has(COUNT, row)) {
        String name = rows.name(ModelAssembler.COMPONENT, row);
        if (found.getOrDefault(name, 0) < rows.number(COUNT, row)) {
          throw rows.refusal(
              COUNT,
              row,
              Names.quote(name)
                  + " has lost rows of the kind 'timed', which hold its laws of time or its tests."
                  + " Keep all rows of a component.");
        }
      }
    }
  }

  /** Adds the rows. Their first cells are those of a transition. */
  static void addRows(Model model, TableBuilder table, int columns) {
    for (Component component : model.components()) {
      for (Transition each : component.timed()) {
        Object[] cells = new Object[columns];
        cells[0] = KIND;
        cells[1] = component.name();
        cells[5] = component.states().get(each.from());
        cells[6] = component.states().get(each.to());
        table.add(cells);
      }
    }
  }

  /** The table with the {@link #CARRIED} columns, where the model has such rows. */
  static Table withColumns(Model model, Table table) {
    Map<String, Integer> counts = new HashMap<>();
    List<Clock> clocks = new ArrayList<>();
    for (Component component : model.components()) {
      if (!component.isMarkov()) {
        counts.put(component.name(), component.timed().size());
        component.timed().forEach(each -> clocks.add(each.clock()));
      }
    }
    if (clocks.isEmpty()) {
      return table;
    }
    List<Column> added =
        CARRIED.stream()
            .map(
                field ->
                    new Column(
                        field.equals(COUNT)
                            ? Heading.number(field.name())
                            : Heading.text(field.name())))
            .toList();
    Column kinds = table.column("kind");
    Column components = table.column("component");
    int next = 0;
    for (int row = 0; row < table.rows(); row++) {
      Map<String, Object> cells =
          KIND.equals(kinds.text(row)) ? cells(clocks.get(next++)) : new HashMap<>();
      Integer count = counts.get(components.text(row));
      if (count != null) {
        cells.put(COUNT.name(), count);
      }
      added.forEach(column -> column.add(cells.get(column.heading().name())));
    }
    return new Table(Stream.concat(table.columns().stream(), added.stream()).toList());
  }

  private static Map<String, Object> cells(Clock clock) {
    Map<String, Object> cells = new HashMap<>();
    if (clock instanceof Clock.Delay delay) {
      cells.put(LAW.name(), delay.law().toString());
      cells.put((delay.sizeIsMean() ? MEAN : SCALE).name(), delay.size().toString());
      if (delay.law().hasShape()) {
        cells.put(SHAPE.name(), delay.shape().toString());
      }
    } else if (clock instanceof Clock.Tests tests) {
      cells.put(INTERVAL.name(), tests.interval().toString());
      cells.put(FIRST.name(), tests.first().toString());
    }
    return cells;
  }
}
