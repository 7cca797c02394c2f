package org.upstate.catalog.markov;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.upstate.catalog.node.Absence;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelAssembler;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.ParameterTable;
import org.upstate.catalog.schema.TimedRows;
import org.upstate.catalog.table.Result;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;

/** The node Build Markov Model. */
final class BuildMarkovModel {
  static final Input PARAMETERS =
      ParameterTable.input("The named numbers that the formulas use: crisp, intervals or fuzzy.")
          .optional();

  private static final Input TRANSITIONS =
      Input.of(
          "transitions",
          "One row for each way of going from one state to another. Repeated rows add up.",
          ModelAssembler.COMPONENT,
          ModelAssembler.FROM,
          ModelAssembler.TO,
          ModelAssembler.RATE.otherwise(
              Absence.of(
                  "nothing says when the transitions happen", Absence.Evidence.REFUSED, "scale")),
          TimedRows.LAW,
          TimedRows.SHAPE,
          TimedRows.SCALE);
  private static final Input STATES =
      Input.of(
          "states",
          "One row for each state.",
          ModelAssembler.COMPONENT,
          ModelAssembler.STATE,
          ModelAssembler.PERFORMANCE,
          ModelAssembler.INITIAL);
  private static final Setting<String> NAME =
      Setting.text("component_name", "Component name", MeasureTable.DEFAULT_COMPONENT)
          .notEmpty("It must not be empty.")
          .map(Rows::canonical)
          .group("Model")
          .help(
              "The component's name when the states have no `component` column. Models that you"
                  + " concatenate need different names.");

  static final Node NODE =
      Node.declare(
              "build-markov-model",
              "Build Markov Model",
              "Joins states, transitions and parameters into a checked Markov model.")
          .description(
              """
              List the states that a machine or a plant can be in, with what it delivers in each, and the
              transitions between them, such as failures and repairs. A `component` column in both tables
              describes many components at once. They fail and are repaired independently.

              A rate is the number of events per unit of time: one over the mean time until the event. A header or
              a cell may state its unit, as in `rate (1/yr)` or `250 FIT`; all other rates must share one unit.

              In place of a rate, a row may give a `law` with its `shape` and `scale`, such as a Weibull life or a fixed
              wait. That makes a semi-Markov model: all clocks of a state restart on entering it, and the first to ring wins.

              Rates, performances and initial probabilities may be numbers, or arithmetic over the parameters, such as
              `2 * lambda * (1 - coverage)`, with `+ - * / ^`, `exp`, `ln` and `sqrt`. Put a name that holds
              spaces between single quotes. A parameter that is used twice has the same value in both places.

              The node refuses an unknown state or parameter, a rate or a performance that is negative for any value in a
              parameter's range, and initial probabilities that do not sum to one. It warns of states that can
              never be reached.
              """)
          .inputs(TRANSITIONS, STATES, PARAMETERS)
          .outputs(ModelTable.OUTPUT)
          .settings(NAME)
          .choosesTimeUnit()
          .runs(BuildMarkovModel::run);

  private BuildMarkovModel() {}

  static Parameters parameters(Run run) {
    return Parameters.of(
        run.isConnected(PARAMETERS) ? ParameterTable.read(run.rows(PARAMETERS)) : Map.of());
  }

  private static List<Result> run(Run run) {
    Monitor monitor = run.monitor();
    ModelAssembler assembler = new ModelAssembler(parameters(run), run.get(NAME));
    assembler.addStates(run.rows(STATES), row -> true, monitor.part(0, 3));
    assembler.addTransitions(run.rows(TRANSITIONS), row -> true, monitor.part(1, 3));
    Model model = assembler.build();
    for (Component component : model.components()) {
      List<String> unreachable = component.unreachableStates();
      if (!unreachable.isEmpty()) {
        monitor.warn(
            "Component "
                + Names.quote(component.name())
                + " has unreachable states, to which no transitions lead from where it starts: "
                + Names.list(unreachable)
                + ".");
      } else if (!run.rows(STATES).has(ModelAssembler.INITIAL)) {
        warnOfDoubtfulStart(component, monitor);
        warnOfUncertainStart(component, model.parameters(), monitor);
      }
    }
    return List.of(ModelTable.write(model, monitor));
  }

  /** The start is the best state at the nominal parameters, whatever other values make of it. */
  private static void warnOfUncertainStart(
      Component component, Parameters parameters, Monitor monitor) {
    if (component.hasFixedLevels()) {
      return;
    }
    int start = component.startStates()[0];
    Formula own = component.performanceOf(start);
    List<Interval> box = parameters.box(0);
    boolean overtaken =
        component.levelFormulas().stream()
            .filter(other -> !other.equals(own))
            .anyMatch(
                other ->
                    Formula.sum(List.of(other, own.times(Formula.constant(-1))))
                            .highest(box)
                            .attained()
                        > 0);
    if (overtaken) {
      monitor.warn(
          "Component "
              + Names.quote(component.name())
              + " starts in the state "
              + Names.quote(component.states().get(start))
              + ", its best at the nominal parameters, though others can make another state better."
              + " Results over time depend on this: give the states a column 'initial'.");
    }
  }

  /**
   * Of several best states, the first is taken to be the new one. That is in doubt if the states
   * are not listed from the best, or if it can drop in one step while another cannot.
   */
  private static void warnOfDoubtfulStart(Component component, Monitor monitor) {
    Chain chain = component.withoutTimed().chain();
    double[] performance = component.performance();
    int start = chain.startStates()[0];
    IntPredicate drops =
        state ->
            IntStream.range(chain.firstEdge()[state], chain.firstEdge()[state + 1])
                    .anyMatch(edge -> performance[chain.target()[edge]] < performance[state])
                || component.timed().stream()
                    .anyMatch(
                        each ->
                            each.from() == state && performance[each.to()] < performance[state]);
    IntStream.range(start + 1, performance.length)
        .filter(other -> performance[other] == performance[start])
        .filter(other -> start > 0 || (drops.test(start) && !drops.test(other)))
        .findFirst()
        .ifPresent(
            other ->
                monitor.warn(
                    "Component "
                        + Names.quote(component.name())
                        + " starts in the state "
                        + Names.quote(component.states().get(start))
                        + ", the first of its best ones, though "
                        + Names.quote(component.states().get(other))
                        + " delivers as much. Results over time depend on this: give the states a"
                        + " column 'initial'."));
  }
}
