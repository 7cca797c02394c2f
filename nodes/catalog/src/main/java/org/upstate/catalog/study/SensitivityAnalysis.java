package org.upstate.catalog.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.SweepTable;
import org.upstate.catalog.table.Result;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.Extremes;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.sensitivity.Derivatives;
import org.upstate.engine.sensitivity.PivotalSweeps;
import org.upstate.engine.sensitivity.Span;
import org.upstate.engine.sensitivity.Sweeps;

/** The node Sensitivity Analysis. */
final class SensitivityAnalysis {
  private static final String SWEEPS = "Sweeps";
  private static final Setting<Bounds> BOUNDS = SolveOptions.bounds(Bounds.EXACT, Bounds.INTERVAL);
  private static final Setting<Double> ALPHA =
      Setting.number("alpha", "Alpha level", 0)
          .within(NumberRange.from(0).to(1))
          .group("Uncertainty")
          .advanced()
          .help(
              "The level at which fuzzy parameters are cut into intervals. 0 takes their whole"
                  + " range.");
  private static final Setting<Integer> POINTS =
      Setting.integer("points", "Points per sweep", 11, 2, 1_000)
          .group(SWEEPS)
          .help(
              "How many evenly spaced values each swept parameter takes. A pair takes the square of"
                  + " it.");
  private static final Setting<Double> SPREAD =
      Setting.number("spread_percent", "Spread without ranges", 20)
          .within(NumberRange.above(0).to(100))
          .unit("%")
          .appliesWhen(Condition.unconnected(RangeTable.INPUT.name()))
          .group(SWEEPS)
          .help("How far a crisp parameter is swept to each side.");

  static final Node NODE =
      Node.declare(
              "sensitivity",
              "Sensitivity Analysis",
              "Shows which parameters matter most to a measure.")
          .description(
              """
              The derivative says how fast the measure changes with a parameter. The elasticity says by how many percent
              it changes when the parameter grows by one percent, so parameters of any size can be compared. For a highly
              available system, study `unavailability`: its elasticities are easier to read. Where parameters are
              uncertain, there are also derivatives of each bound by each end of each interval.

              A sweep moves one parameter through its range while the others stay as they are. The parameters of a group,
              such as a machine's failure and repair rate, are also swept in pairs, and all together.

              The ranking orders the groups by their effect: the distance between the lowest and the highest value that the
              group can give the measure, with all other parameters at their nominal values. It depends on the ranges, so
              choose ranges that you could really reach, or that you really are unsure about.

              Parameters of performances and demands are studied too. Availability and the measures of failures are step
              functions of these, so their derivative is 0, or missing at a step: read the sweeps and the ranking.

              Only named parameters are studied. A rate that is typed as a number in the model has no name.
              """)
          .inputs(ModelTable.INPUT, Study.STRUCTURE, RangeTable.INPUT, Study.LOAD_CURVE)
          .outputs(
              Output.table(
                      "derivatives",
                      "Derivatives and elasticities. `bound` is `value` for the measure at the"
                          + " nominal parameters; `low` and `high` are its bounds, by one `end` of"
                          + " an interval.",
                      SensitivityTables.DERIVATIVES)
                  .carrying(TimeUnits.COLUMN),
              Output.table(
                      "sweeps",
                      "The measure along each sweep over `x`, and over `x` and `y` for a pair."
                          + " `low` and `high` span the uncertain parameters that are not swept. A"
                          + " group of three or more adds two rows with its extremes.",
                      SweepTable.HEADINGS)
                  .carrying(TimeUnits.COLUMN),
              Output.table("ranking", "The groups, by falling `effect`.", SensitivityTables.RANKING)
                  .carrying(TimeUnits.COLUMN))
          .settings(Study.MEASURE, Study.TIMES, DemandTable.DEMAND, BOUNDS, ALPHA, POINTS, SPREAD)
          .rule(
              settings ->
                  Analysis.checkBounds(
                      settings.get(Study.MEASURE), Study.when(settings), settings.get(BOUNDS)))
          .runs(run -> new SensitivityAnalysis(run).analyse());

  private final Run run;
  private final Study study;
  private final Map<String, List<Span>> groups;
  private final SensitivityTables tables = new SensitivityTables();

  private SensitivityAnalysis(Run run) {
    this.run = run;
    study = Study.read(run, Method.AUTO);
    run.warnIfUnitsCannotMeet(RangeTable.INPUT);
    groups =
        run.isConnected(RangeTable.INPUT)
            ? RangeTable.read(run.rows(RangeTable.INPUT), study, run.get(ALPHA), run.monitor())
            : RangeTable.standard(study, run.get(ALPHA), run.get(SPREAD) / 100, run.monitor());
  }

  private List<Result> analyse() {
    List<MarkovSystem> subjects = study.subjects();
    Limit.checkOutput(
        Math.max(1, Study.when(run.settings()).times().length)
            * subjects.stream().mapToDouble(this::rowsPerTime).sum());
    if (!subjects.isEmpty()
        && subjects.stream().allMatch(subject -> study.parametersOf(subject).length == 0)) {
      run.monitor()
          .warn(
              "The model has no named parameters, so there is nothing to study. Write its rates as"
                  + " names, and give their values in a parameters table.");
    }
    for (int s = 0; s < subjects.size(); s++) {
      analyse(subjects.get(s), run.monitor().part(s, subjects.size()));
    }
    return tables.build();
  }

  private double rowsPerTime(MarkovSystem subject) {
    double points = run.get(POINTS);
    return 5.0 * study.parametersOf(subject).length
        + groupsOf(subject).values().stream()
            .flatMap(group -> grids(group).stream())
            .mapToDouble(spans -> Math.pow(points, spans.size()))
            .sum();
  }

  /** The groups, cut down to the parameters that the subject uses. */
  private Map<String, List<Span>> groupsOf(MarkovSystem subject) {
    int[] used = study.parametersOf(subject);
    Map<String, List<Span>> own = new LinkedHashMap<>();
    groups.forEach(
        (name, spans) ->
            own.put(
                name,
                spans.stream()
                    .filter(span -> Arrays.binarySearch(used, span.parameter()) >= 0)
                    .toList()));
    own.values().removeIf(List::isEmpty);
    return own;
  }

  /** Each span alone, then each pair. */
  private static List<List<Span>> grids(List<Span> group) {
    List<List<Span>> grids = new ArrayList<>(group.stream().map(List::of).toList());
    for (int first = 0; first < group.size(); first++) {
      for (int second = first + 1; second < group.size(); second++) {
        grids.add(List.of(group.get(first), group.get(second)));
      }
    }
    return grids;
  }

  private void analyse(MarkovSystem subject, Monitor monitor) {
    Metric measure = run.get(Study.MEASURE);
    Parameters parameters = study.parameters();
    Analysis analysis = study.analysis(subject, List.of(measure), monitor);
    Response response = analysis.response(measure, Study.when(run.settings()));
    SensitivityTables.Topic topic =
        new SensitivityTables.Topic(subject.name(), measure.toString(), response);
    Map<String, List<Span>> own = groupsOf(subject);
    int steps = own.size() + 1;
    tables.addDerivatives(
        topic,
        Derivatives.of(
            response, parameters, run.get(ALPHA), run.get(BOUNDS), monitor.part(0, steps)),
        parameters);
    PivotalSweeps sweeps =
        new PivotalSweeps(
            new Sweeps(response, parameters, run.get(ALPHA), run.get(BOUNDS), run.get(POINTS)));
    Map<String, List<Extremes>> effects = new LinkedHashMap<>();
    own.forEach(
        (name, spans) ->
            effects.put(
                name,
                sweep(analysis, topic, sweeps, spans, monitor.part(1 + effects.size(), steps))));
    Evaluation nominal =
        response
            .evaluator()
            .at(PointAssignment.of(parameters.nominal()), null, monitor.withoutProgress());
    analysis.warnIfUndefined(measure, Estimate.crisp(nominal.reading(0, 0).value()));
    tables.addRanking(topic, nominal, effects);
  }

  private List<Extremes> sweep(
      Analysis analysis,
      SensitivityTables.Topic topic,
      PivotalSweeps sweeps,
      List<Span> group,
      Monitor monitor) {
    List<List<Span>> grids = grids(group);
    for (int i = 0; i < grids.size(); i++) {
      List<Sweeps.Point> points = sweeps.grid(grids.get(i), monitor.part(i, grids.size()));
      tables.addGrid(topic, grids.get(i), points);
      for (Sweeps.Point point : points) {
        analysis.warnIfUndefined(run.get(Study.MEASURE), point.estimates().get(0));
      }
    }
    List<Extremes> extremes = sweeps.extremes(group, monitor.withoutProgress());
    if (group.size() > 2) {
      tables.addExtremes(topic, group, extremes);
    }
    return extremes;
  }
}
