package org.upstate.catalog.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Subject;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.Structure;

/**
 * What the nodes that measure a model read: its parameters, the system or each component, and the
 * demand.
 */
record Study(
    Parameters parameters,
    List<Subject> subjects,
    LoadCurve demand,
    boolean hasLoadCurve,
    List<String> constantUnits,
    Method method) {
  static final Input STRUCTURE =
      StructureTable.input(
              "How the components form a system. Without it, each component is measured on its"
                  + " own.")
          .optional();
  static final Input LOAD_CURVE =
      DemandTable.input(
          "A load curve, which replaces the demand setting. Measures of failures, such as `mttf`,"
              + " cannot use one.");

  static final Setting<Measure> MEASURE =
      Setting.oneOf("measure", "Measure", MeasureChoices.ALL).help("What to study.");

  /** Times matter only to a measure that has them. */
  static final Setting<double[]> TIMES =
      SolveOptions.TIMES_OR_LONG_RUN.appliesWhen(
          Condition.oneOf(MEASURE, Stream.of(Measure.values()).filter(Measure::isTimed).toList()));

  static Study read(Run run, Method method) {
    Model model = ModelTable.read(run.rows(ModelTable.INPUT), run.monitor().withoutProgress());
    Copies copies =
        Copies.read(
            run.rows(ModelTable.INPUT), ModelAssembler.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    LoadCurve demand = DemandTable.read(run, LOAD_CURVE);
    List<Subject> subjects;
    if (run.isConnected(STRUCTURE)) {
      Map<String, Double> best = new LinkedHashMap<>();
      model
          .components()
          .forEach(
              each -> best.put(each.name(), Arrays.stream(each.performance()).max().orElse(0)));
      Structure structure =
          StructureTable.read(run.rows(STRUCTURE), best.keySet(), copies::of, run.monitor());
      SharedCapacity.check(
          structure, name -> best.getOrDefault(name, 0.0), DemandCheck.peak(demand), run.monitor());
      subjects = List.of(Subject.of(structure, model));
    } else {
      copies.warnOfSingleUnits("connect a structure", run.monitor());
      subjects = model.components().stream().map(Subject::of).toList();
    }
    DemandCheck.warnIfSlight(
        subjects.stream()
            .flatMap(subject -> subject.components().stream())
            .flatMapToDouble(component -> Arrays.stream(component.performance())),
        demand,
        run.monitor());
    List<String> constantUnits =
        subjects.stream()
            .flatMap(subject -> subject.components().stream())
            .filter(each -> each.chain().edges() == 0 && each.initial().size() > 1)
            .map(Component::name)
            .toList();
    return new Study(
        model.parameters(), subjects, demand, run.isConnected(LOAD_CURVE), constantUnits, method);
  }

  /** The times of a node with one {@link #MEASURE}. */
  static double[] times(Settings settings) {
    return settings.applies(TIMES) ? settings.get(TIMES) : new double[0];
  }

  /** Refuses a measure that the interval equations do not give. */
  static void checkBounds(Measure measure, double[] times, Bounds bounds) {
    if (bounds == Bounds.INTERVAL && measure.countsFailures()) {
      throw new UpstateException(
          Names.quote(measure.toString()) + " has no interval bounds. Set bounds to exact.");
    }
    if (bounds == Bounds.INTERVAL && measure.isTimed() && times.length == 0) {
      throw new UpstateException(
          "Interval bounds of "
              + Names.quote(measure.toString())
              + " do not exist in the long run. Give times, or set bounds to exact.");
    }
  }

  Gauge gauge(Subject subject, Monitor monitor) {
    Gauge gauge = new Gauge(subject, demand, method, monitor);
    if (!gauge.canMeetDemand()) {
      monitor.warn(
          Names.quote(subject.name())
              + " never meets the demand, even at its best. Check the demand against the"
              + " performances.");
    }
    return gauge;
  }

  Response response(Gauge gauge, Measure measure, double[] times, Monitor monitor) {
    if (!hasLoadCurve && (measure == Measure.LOSS_DURATION || measure == Measure.UNSERVED)) {
      throw new UpstateException(
          Names.quote(measure.toString()) + " needs a load curve at the input 'demand'.");
    }
    if (measure.stopsAtFailure() && measure.isTimed() && times.length == 0) {
      monitor.warn(
          "Without times, "
              + measure
              + " is about an endless mission, in which most systems surely fail. Give the mission"
              + " time.");
    }
    if (measure.stopsAtFailure() || measure.countsFailures()) {
      warnOfConstantUnits(measure, monitor);
    }
    return gauge.response(measure, times);
  }

  /** A forced outage rate says how long a unit is down, and not how often. */
  private void warnOfConstantUnits(Measure measure, Monitor monitor) {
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

  /** The alphas that the subject's results have. */
  double[] alphas(Subject subject, double[] wanted) {
    return parameters.alphas(subject.parameters(), wanted);
  }

  /** Refuses a result with so many rows for each subject and alpha. */
  void checkRows(double rowsEach, double[] wanted) {
    Limit.checkOutput(
        rowsEach * subjects.stream().mapToDouble(subject -> alphas(subject, wanted).length).sum());
  }

  static void warnIfUndefined(
      Subject subject, Measure measure, Estimate estimate, Monitor monitor) {
    if (DoubleStream.of(estimate.value(), estimate.low(), estimate.high())
        .anyMatch(Double::isNaN)) {
      monitor.warn(
          "The "
              + measure
              + " of "
              + Names.quote(subject.name())
              + " is left missing where, in the long run, it has no such periods.");
    }
  }
}
