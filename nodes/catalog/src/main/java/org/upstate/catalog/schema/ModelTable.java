package org.upstate.catalog.schema;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Quantity;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;

/**
 * The model table: a row for each parameter, state, transition and member of a cause, told apart by
 * {@code kind}.
 */
public final class ModelTable {
  private static final List<String> KINDS =
      List.of("parameter", "state", "transition", CauseRows.KIND, TimedRows.KIND);
  private static final int PARAMETER = 0;
  private static final int STATE = 1;
  private static final int TRANSITION = 2;
  private static final int CAUSE = 3;
  private static final int TIMED = 4;

  private static final Field KIND =
      Field.name("kind", "`parameter`, `state`, `transition`, `timed` or `cause`.");
  private static final List<Field> FIELDS =
      List.of(
          KIND,
          ModelAssembler.COMPONENT,
          ModelAssembler.STATE,
          Field.number(ModelAssembler.PERFORMANCE.name(), ModelAssembler.PERFORMANCE.help()),
          ModelAssembler.INITIAL,
          ModelAssembler.FROM,
          ModelAssembler.TO,
          ModelAssembler.RATE,
          ParameterTable.PARAMETER,
          ParameterTable.VALUE,
          ParameterTable.LOW,
          ParameterTable.CORE_LOW,
          ParameterTable.CORE_HIGH,
          ParameterTable.HIGH);
  private static final List<Heading> HEADINGS =
      FIELDS.stream()
          .map(
              field ->
                  field.kind() == Field.Kind.NUMBER
                      ? Heading.number(field.name())
                      : Heading.text(field.name()))
          .toList();

  private static final Field[] CARRIED =
      Stream.of(
              List.of(ModelAssembler.PERFORMANCE_FORMULA, CauseMarks.COLUMN, CauseRows.BETA),
              TimedRows.CARRIED,
              List.of(Copies.COLUMN, TimeUnits.COLUMN))
          .flatMap(List::stream)
          .toArray(Field[]::new);

  /** The port of every node that reads a model. All the columns of a model must be there. */
  public static final Input INPUT =
      Input.of(
              "model",
              "A model from Build Markov Model or Two-State Components, or several such models"
                  + " concatenated.",
              Stream.concat(FIELDS.stream().map(ModelTable::fixed), Stream.of(CARRIED))
                  .toArray(Field[]::new))
          .withFixedColumns();

  public static final Output OUTPUT =
      Output.table("model", "The parameters, states and transitions in one table.", HEADINGS)
          .carrying(CARRIED);

  private ModelTable() {}

  private static Field fixed(Field field) {
    return new Field(field.name(), field.kind(), true, field.help())
        .holding(field.equals(ModelAssembler.RATE) ? Quantity.RATE : Quantity.PLAIN);
  }

  /** Reads and checks a model. Its rows may stand in any order. */
  public static Model read(Rows rows, Monitor monitor) {
    CellMemo memo = new CellMemo(rows.column(KIND));
    byte[] kinds = new byte[rows.size()];
    Map<String, FuzzyNumber> parameters = new LinkedHashMap<>();
    for (int row = 0; row < kinds.length; row++) {
      kinds[row] = (byte) memo.index(row, 0, r -> KINDS.indexOf(rows.choice(KIND, r, KINDS)));
      if (kinds[row] == PARAMETER) {
        addParameter(rows, row, parameters);
      } else if (kinds[row] == TIMED) {
        TimedRows.requireClock(rows, row);
      }
    }
    ModelAssembler assembler =
        new ModelAssembler(Parameters.of(parameters), MeasureTable.DEFAULT_COMPONENT);
    assembler.addStates(rows, row -> kinds[row] == STATE, monitor.part(0, 2));
    assembler.addTransitions(
        rows, row -> kinds[row] == TRANSITION || kinds[row] == TIMED, monitor.part(1, 2));
    Model model = assembler.build();
    TimedRows.requireAll(rows, model);
    return CauseRows.read(rows, row -> kinds[row] == CAUSE, model);
  }

  /** Concatenated models may repeat a parameter, which then is one parameter. */
  private static void addParameter(Rows rows, int row, Map<String, FuzzyNumber> parameters) {
    String name = rows.name(ParameterTable.PARAMETER, row);
    FuzzyNumber number = ParameterTable.number(rows, row);
    FuzzyNumber earlier = parameters.putIfAbsent(name, number);
    if (earlier != null && !earlier.equals(number)) {
      throw rows.refusal(
          ParameterTable.PARAMETER,
          row,
          Names.quote(name)
              + " has other values in an earlier row. Rename it in one of the models.");
    }
  }

  public static Table write(Model model, Monitor monitor) {
    TableBuilder table = new TableBuilder(HEADINGS);
    Parameters parameters = model.parameters();
    for (int place = 0; place < parameters.size(); place++) {
      FuzzyNumber number = parameters.numbers().get(place);
      table.add(
          "parameter",
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          parameters.names().get(place),
          number.value(),
          number.low(),
          number.coreLow(),
          number.coreHigh(),
          number.high());
    }
    model.components().forEach(component -> writeStates(component, table, monitor));
    model
        .components()
        .forEach(component -> writeTransitions(component.withoutTimed(), table, monitor));
    TimedRows.addRows(model, table, HEADINGS.size());
    CauseRows.addRows(model, table, HEADINGS.size());
    Table written = table.build();
    Table withCauses =
        CauseRows.withColumns(
            model,
            model.components().stream().allMatch(Component::hasFixedLevels)
                ? written
                : new Table(
                    Stream.concat(
                            written.columns().stream(), Stream.of(formulas(model, written.rows())))
                        .toList()));
    return TimedRows.withColumns(model, withCauses);
  }

  private static Column formulas(Model model, int rows) {
    Column column = new Column(Heading.text(ModelAssembler.PERFORMANCE_FORMULA.name()));
    model.parameters().names().forEach(name -> column.add(null));
    for (Component component : model.components()) {
      for (int state = 0; state < component.states().size(); state++) {
        Formula formula = component.performanceFormulas().get(state);
        column.add(formula == null ? null : formula.toString());
      }
    }
    while (column.size() < rows) {
      column.add(null);
    }
    return column;
  }

  private static void writeStates(Component component, TableBuilder table, Monitor monitor) {
    String[] initial = new String[component.states().size()];
    Arrays.fill(initial, "0");
    int[] startStates = component.startStates();
    for (int i = 0; i < startStates.length; i++) {
      initial[startStates[i]] = component.initial().get(i).toString();
    }
    for (int state = 0; state < initial.length; state++) {
      monitor.checkCancelled();
      table.add(
          "state",
          component.name(),
          component.states().get(state),
          !component.hasFixedLevels() && component.performanceFormulas().containsKey(state)
              ? null
              : (Object) component.performance()[state],
          initial[state],
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null,
          null);
    }
  }

  private static void writeTransitions(Component component, TableBuilder table, Monitor monitor) {
    Chain chain = component.chain();
    List<String> states = component.states();
    List<String> rates = component.rates().stream().map(Formula::toString).toList();
    for (int from = 0; from < chain.states(); from++) {
      monitor.checkCancelled();
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        table.add(
            "transition",
            component.name(),
            null,
            null,
            null,
            states.get(from),
            states.get(chain.target()[edge]),
            rates.get(chain.rateIndex()[edge]),
            null,
            null,
            null,
            null,
            null,
            null);
      }
    }
  }
}
