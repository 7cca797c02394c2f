package org.upstate.catalog.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.internal.plant.DemandCheck;
import org.upstate.catalog.internal.plant.SharedCapacity;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelAssembler;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.StructureTable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/**
 * What the nodes that measure a model read: its parameters, the system or each component, and the
 * demand.
 */
record Study(
    Parameters parameters,
    List<MarkovSystem> subjects,
    FuzzyLoadCurve demand,
    boolean hasLoadCurve,
    List<String> constantUnits,
    Method method) {
  static final Input STRUCTURE =
      StructureTable.input(
              "How the components form a system. Without it, each component is measured on its"
                  + " own.")
          .optional();
  static final Input LOAD_CURVE =
      DemandTable.formulaInput(
          "A load curve, which replaces the demand setting. Its formulas use the model's"
              + " parameters. Measures of failures, such as `mttf`, need one demand in all rows.");

  static final Setting<Metric> MEASURE =
      Setting.oneOf("measure", "Measure", MeasureChoices.ALL)
          .group("Result")
          .help("What to study.");

  /** Times matter only to a measure that has them. */
  static final Setting<double[]> TIMES =
      SolveOptions.TIMES_OR_LONG_RUN.appliesWhen(
          Condition.oneOf(MEASURE, Metric.all().stream().filter(Metric::isTimed).toList()));

  static Study read(Run run, Method method) {
    Model model = ModelTable.read(run.rows(ModelTable.INPUT), run.monitor().withoutProgress());
    Copies copies =
        Copies.read(
            run.rows(ModelTable.INPUT), ModelAssembler.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    FuzzyLoadCurve demand = DemandTable.read(run, LOAD_CURVE, model.parameters());
    LoadCurve nominal = demand.at(model.parameters().nominal());
    List<MarkovSystem> subjects;
    if (run.isConnected(STRUCTURE)) {
      Map<String, Double> best = new LinkedHashMap<>();
      model
          .components()
          .forEach(
              each -> best.put(each.name(), Arrays.stream(each.performance()).max().orElse(0)));
      SystemStructure structure =
          StructureTable.structure(run.rows(STRUCTURE), model, copies::of, run.monitor());
      SharedCapacity.check(
          structure,
          name -> best.getOrDefault(name, 0.0),
          DemandCheck.peak(nominal),
          run.monitor());
      subjects = List.of(MarkovSystem.of(structure, model, run.monitor()));
    } else {
      copies.warnOfSingleUnits("connect a structure", run.monitor());
      subjects = MarkovSystem.eachOf(model);
    }
    DemandCheck.warnIfSlight(
        subjects.stream()
            .flatMap(subject -> subject.components().stream())
            .flatMapToDouble(component -> Arrays.stream(component.performance()))
            .filter(level -> level < BetaFactor.UNLIMITED),
        nominal,
        run.monitor());
    List<String> constantUnits =
        subjects.stream()
            .flatMap(subject -> subject.components().stream())
            .filter(
                each -> each.isMarkov() && each.chain().edges() == 0 && each.initial().size() > 1)
            .map(Component::name)
            .toList();
    return new Study(
        model.parameters(), subjects, demand, run.isConnected(LOAD_CURVE), constantUnits, method);
  }

  /** The times of a node with one {@link #MEASURE}. */
  static When when(Settings settings) {
    return settings.applies(TIMES) ? When.of(settings.get(TIMES)) : When.longRun();
  }

  /** The analysis of one subject, once it is known that the tables serve these measures. */
  Analysis analysis(MarkovSystem subject, List<Metric> measures, Monitor monitor) {
    check(measures, monitor);
    Analysis analysis = Analysis.of(parameters, subject, method).withMonitor(monitor);
    return analysis.withLoadCurve(demand);
  }

  /** Refuses a measure that the tables do not serve, and warns of one that they serve in part. */
  void check(List<Metric> measures, Monitor monitor) {
    for (Metric measure : measures) {
      if (!hasLoadCurve && Analysis.needsLoadCurve(measure)) {
        throw new UpstateException(
            Names.quote(measure.toString()) + " needs a load curve at the input 'demand'.");
      }
      if (measure.stopsAtFailure() || measure.countsFailures()) {
        warnOfConstantUnits(measure, monitor);
      }
    }
  }

  /** A forced outage rate says how long a unit is down, and not how often. */
  private void warnOfConstantUnits(Metric measure, Monitor monitor) {
    if (!constantUnits.isEmpty()) {
      monitor.warn(
          "The "
              + measure
              + " counts no failures of "
              + Names.list(constantUnits)
              + ": a unit with only an availability stays as it starts. Give it an mttf and an"
              + " mttr.");
    }
  }

  /** The places of the parameters that the subject or the demand uses, rising. */
  int[] parametersOf(MarkovSystem subject) {
    return IntStream.concat(Arrays.stream(subject.parameters()), Arrays.stream(demand.parameters()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The alphas that the subject's results have. */
  double[] alphas(MarkovSystem subject, double[] wanted) {
    return parameters.alphas(parametersOf(subject), wanted);
  }

  /** Refuses a result with so many rows for each subject and alpha. */
  void checkRows(double rowsEach, double[] wanted) {
    Limit.checkOutput(
        rowsEach * subjects.stream().mapToDouble(subject -> alphas(subject, wanted).length).sum());
  }
}
