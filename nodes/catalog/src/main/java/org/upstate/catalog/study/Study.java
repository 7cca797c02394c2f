package org.upstate.catalog.study;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.DemandTable;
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

/**
 * What the nodes that measure a model read: its parameters, the system or each component, and the
 * demand.
 */
record Study(
    Parameters parameters,
    List<Subject> subjects,
    LoadCurve demand,
    boolean hasLoadCurve,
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
    List<Subject> subjects;
    if (run.isConnected(STRUCTURE)) {
      List<String> names = model.components().stream().map(Component::name).toList();
      subjects =
          List.of(
              Subject.of(StructureTable.read(run.rows(STRUCTURE), names, run.monitor()), model));
    } else {
      subjects = model.components().stream().map(Subject::of).toList();
    }
    return new Study(
        model.parameters(),
        subjects,
        DemandTable.read(run, LOAD_CURVE),
        run.isConnected(LOAD_CURVE),
        method);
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
    return gauge.response(measure, times);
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
