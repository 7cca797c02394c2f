package org.upstate.catalog.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.upstate.catalog.internal.plant.UnitFields;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Absence.Evidence;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.table.Quantity;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.Clock;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;

/** Makes a model from rows of states and rows of transitions, and checks it. */
public final class ModelAssembler {
  public static final Field COMPONENT =
      Field.name(
              "component",
              "The component that the row belongs to. Without it there is one component.")
          .called("component name", "component id", "asset", "equipment", "machine")
          .perhaps("unit")
          .identifying()
          .otherwise(Absence.of("all rows belong to one component", Evidence.NAME));
  public static final Field STATE =
      Field.name("state", "The state's name.")
          .called("state name", "state id", "status", "condition");
  public static final Field PERFORMANCE =
      UnitFields.withFormulas(
              UnitFields.performance(
                  "What the component delivers in this state: 1 and 0, or an output such as tonnes"
                      + " a day. Without it, 1."))
          .otherwise(Absence.of("every state counts as working", Evidence.UNEXPLAINED_FIGURES));

  /** The model table's column {@code performance} holds numbers only. */
  static final Field PERFORMANCE_FORMULA =
      Field.formula(
              "performance_formula",
              "A performance that uses parameters. The row's `performance` is then empty.")
          .carried();

  public static final Field INITIAL =
      Field.formula(
              "initial",
              "The probability of starting in this state. Without it, a component starts in the"
                  + " first of its best states.")
          .called("initial probability", "initial prob", "start probability", "p0", "init")
          .perhaps("start", "probability", "initial state")
          .otherwise(Absence.of("each starts in its first best state", Evidence.NAME));
  public static final Field FROM =
      Field.name("from", "The state that is left.")
          .called("from state", "state from", "source", "source state", "origin");
  public static final Field TO =
      Field.name("to", "The state that is entered.")
          .called("to state", "state to", "target", "target state", "destination");
  public static final Field RATE =
      Field.formula("rate", "Events per unit of time: a number, or arithmetic over parameters.")
          .holding(Quantity.RATE)
          .called("transition rate", "intensity");

  private static final int ROWS_PER_REPORT = 1 << 14;

  private final Parameters parameters;
  private final double[] nominal;
  private final FormulaReader formulas;
  private final String defaultName;
  private final Map<String, Integer> componentIndex = new LinkedHashMap<>();
  private final List<ComponentDraft> drafts = new ArrayList<>();

  /** The default name is that of the component in tables without a component column. */
  public ModelAssembler(Parameters parameters, String defaultName) {
    this.parameters = parameters;
    this.defaultName = defaultName;
    nominal = parameters.nominal();
    formulas = new FormulaReader(parameters);
  }

  /** Reads the chosen rows as states. Call it once, before {@link #addTransitions}. */
  public void addStates(Rows rows, IntPredicate chosen, Monitor monitor) {
    forEach(rows, chosen, monitor, row -> addState(rows, row));
    if (!rows.has(INITIAL)) {
      drafts.forEach(ComponentDraft::startInFirstBestState);
    }
    if (!rows.has(PERFORMANCE) && !drafts.isEmpty()) {
      monitor.warn("The states have no column 'performance', so every state counts as working.");
    }
  }

  private void addState(Rows rows, int row) {
    String name = rows.name(COMPONENT, row, defaultName);
    if (componentIndex.putIfAbsent(name, drafts.size()) == null) {
      drafts.add(new ComponentDraft(name));
    }
    ComponentDraft draft = drafts.get(component(rows, row, name));
    String state = rows.name(STATE, row);
    int index;
    if (rows.has(PERFORMANCE_FORMULA, row) || isFormula(rows, row)) {
      Formula performance = formula(rows, row);
      index = located(rows, STATE, row, () -> draft.addState(state, performance, nominal));
    } else {
      double performance = rows.has(PERFORMANCE) ? rows.nonNegative(PERFORMANCE, row) : 1;
      index = located(rows, STATE, row, () -> draft.addState(state, performance));
    }
    if (rows.has(INITIAL)) {
      draft.start(index, formulas.read(rows, INITIAL, row, "initial probability"));
    }
  }

  private static boolean isFormula(Rows rows, int row) {
    return rows.has(PERFORMANCE) && Double.isNaN(rows.column(PERFORMANCE).number(row));
  }

  private Formula formula(Rows rows, int row) {
    if (!rows.has(PERFORMANCE_FORMULA, row)) {
      return formulas.read(rows, PERFORMANCE, row, "performance");
    }
    if (rows.has(PERFORMANCE, row)) {
      throw rows.refusal(
          PERFORMANCE, row, "The row has a 'performance_formula' too. Leave one of them empty.");
    }
    return formulas.read(rows, PERFORMANCE_FORMULA, row, "performance");
  }

  /** Reads the chosen rows as transitions. */
  public void addTransitions(Rows rows, IntPredicate chosen, Monitor monitor) {
    CellMemo sources = new CellMemo(rows.column(FROM));
    CellMemo targets = new CellMemo(rows.column(TO));
    CellMemo rates = new CellMemo(rows.column(rows.has(RATE) ? RATE : FROM));
    Set<SelfTransitions.State> timed = new HashSet<>();
    Map<SelfTransitions.State, Integer> loopRows = new LinkedHashMap<>();
    IntUnaryOperator componentOf = componentReader(rows);
    SelfTransitions loops = new SelfTransitions();
    forEach(
        rows,
        chosen,
        monitor,
        row -> {
          int component = componentOf.applyAsInt(row);
          ComponentDraft draft = drafts.get(component);
          int from = sources.index(row, component, r -> state(rows, FROM, r, draft));
          int to = targets.index(row, component, r -> state(rows, TO, r, draft));
          if (TimedRows.hasClock(rows, row)) {
            Clock clock = TimedRows.clock(rows, row, from == to, formulas);
            draft.addTransition(from, to, clock);
            if (clock instanceof Clock.Delay) {
              timed.add(new SelfTransitions.State(component, from));
            }
            return;
          }
          if (!rows.has(RATE)) {
            throw rows.refusal(row, "Give a 'rate', or a 'law' with its 'scale'.");
          }
          if (from == to) {
            loopRows.put(new SelfTransitions.State(component, from), row);
            loops.add(
                new SelfTransitions.State(component, from), row, formulas.nominal(rows, RATE, row));
            return;
          }
          draft.addTransition(
              from,
              to,
              rates.index(row, component, r -> draft.rate(formulas.read(rows, RATE, r, "rate"))));
        });
    loopRows.keySet().retainAll(timed);
    if (!loopRows.isEmpty()) {
      throw rows.refusal(
          RATE,
          loopRows.values().iterator().next(),
          "A transition to its own state restarts that state's laws of time. If that is meant, give"
              + " it the law exponential and a scale in place of the rate.");
    }
    if (!loops.isEmpty()) {
      forEach(
          rows,
          chosen,
          monitor.withoutProgress(),
          row -> {
            int component = componentOf.applyAsInt(row);
            int from = state(rows, FROM, row, drafts.get(component));
            if (from != state(rows, TO, row, drafts.get(component)) && rows.has(RATE, row)) {
              loops.addLeaving(
                  new SelfTransitions.State(component, from),
                  () -> formulas.nominal(rows, RATE, row));
            }
          });
      loops.warn(rows, monitor);
    }
  }

  /** The model, once its initial probabilities are known to sum to one. */
  public Model build() {
    Admissible admissible = new Admissible(parameters);
    List<Component> components = drafts.stream().map(ComponentDraft::build).toList();
    for (Component component : components) {
      try {
        admissible.requireSumOfOne(component.initial());
      } catch (UpstateException refusal) {
        throw refusal.at("Component " + Names.quote(component.name()) + ", column 'initial'");
      }
    }
    return new Model(parameters, components);
  }

  private IntUnaryOperator componentReader(Rows rows) {
    if (rows.has(COMPONENT)) {
      CellMemo names = new CellMemo(rows.column(COMPONENT));
      return row -> names.index(row, 0, r -> component(rows, r, rows.name(COMPONENT, r)));
    }
    if (drafts.size() > 1 && rows.size() > 0) {
      throw rows.refusal(
          "The states belong to several components, so the transitions need a column 'component'"
              + " too.");
    }
    return row -> drafts.isEmpty() ? component(rows, row, defaultName) : 0;
  }

  private int component(Rows rows, int row, String name) {
    Integer index = componentIndex.get(name);
    if (index == null) {
      throw rows.refusal(
          COMPONENT,
          row,
          "No state belongs to the component "
              + Names.quote(name)
              + "."
              + Names.suggest(name, componentIndex.keySet()));
    }
    return index;
  }

  private static int state(Rows rows, Field field, int row, ComponentDraft draft) {
    String name = rows.name(field, row);
    return located(rows, field, row, () -> draft.state(name));
  }

  private static int located(Rows rows, Field field, int row, IntSupplier step) {
    try {
      return step.getAsInt();
    } catch (UpstateException refusal) {
      throw refusal.at(rows.place(field, row));
    }
  }

  private static void forEach(Rows rows, IntPredicate chosen, Monitor monitor, IntConsumer action) {
    for (int row = 0; row < rows.size(); row++) {
      if (row % ROWS_PER_REPORT == 0) {
        monitor.step(row, rows.size());
      }
      if (chosen.test(row)) {
        action.accept(row);
      }
    }
  }
}
