package org.upstate.catalog.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.Proof;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.unit.When;

/** The node Reliability Measures. */
final class ReliabilityMeasures {
  private static final Setting<List<Metric>> MEASURES =
      Setting.someOf(
              "measures",
              "Measures",
              MeasureChoices.ALL,
              List.of(Measure.AVAILABILITY, Measure.UNAVAILABILITY, Measure.MTTF))
          .notEmpty("It needs at least one measure.")
          .group("Results")
          .help("What to compute.");
  private static final Setting<Bounds> BOUNDS =
      SolveOptions.bounds(Bounds.EXACT, Bounds.INTERVAL, Bounds.ENDPOINTS);

  private static final Setting<Boolean> PROVEN =
      Setting.flag("proven_bounds", "Add proven outer bounds", false)
          .group("Uncertainty")
          .help(
              "Adds the columns `outer_low` and `outer_high`, between which the true range provably"
                  + " lies, and `proof`, which says how that was shown. They are narrowed until"
                  + " they are within 0.01% of `low` and `high`, which can take seconds for each"
                  + " bound. If the budget of work runs out first, the node warns.");

  static final Node NODE =
      Node.declare(
              "reliability-measures",
              "Reliability Measures",
              "Gives availability, reliability, mean times and failure frequency of a model or a"
                  + " system.")
          .description(
              """
              A system is up while its performance meets the demand. With a structure, the node measures the whole
              system, and a parameter that several components use keeps one value in all of them.

              `reliability`, `unreliability` and `mttf` are about the first system failure, and repairs before it count.
              Stages in series are solved one by one, so a plant may have any number of them. One stage needs the joint states
              of its units, which can be too many; identical units are lumped, so give them identical rates. The node then
              names that stage, leaves these measures missing, and still gives any others. A mean that is infinite is reported as infinite.

              Units may have laws of time and proof tests. With tests, give times and ask for `mean_unavailability`, the PFDavg.
              The first failure of a redundant stage that has repairs as well as such units needs the node Simulate.

              Performances may be formulas over fuzzy parameters. So may the demand: give it as a table with one row.
              Availability then jumps with alpha, and the search looks between the jumps too.

              `exact` bounds are reached by some parameters within their ranges. `interval` bounds enclose the true
              range. Unless the model is monotone, a search cannot prove that nothing lies beyond what it found, and it
              warns when in doubt. The proven outer bounds can.
              """)
          .inputs(ModelTable.INPUT, Study.STRUCTURE, Study.LOAD_CURVE)
          .outputs(
              Output.table(
                      "measures",
                      "One row for each component or system, measure, time and alpha.",
                      ReliabilityMeasures::headings)
                  .carrying(TimeUnits.COLUMN))
          .settings(
              MEASURES,
              SolveOptions.TIMES_OR_LONG_RUN,
              DemandTable.DEMAND,
              SolveOptions.ALPHAS,
              BOUNDS,
              PROVEN)
          .rule(ReliabilityMeasures::check)
          .runs(ReliabilityMeasures::run);

  private ReliabilityMeasures() {}

  private static List<Heading> headings(Settings settings) {
    return settings.get(PROVEN)
        ? Stream.concat(MeasureTable.HEADINGS.stream(), OuterColumns.HEADINGS.stream()).toList()
        : MeasureTable.HEADINGS;
  }

  private static void check(Settings settings) {
    for (Metric measure : settings.get(MEASURES)) {
      Analysis.checkBounds(
          measure, When.of(settings.get(SolveOptions.TIMES_OR_LONG_RUN)), settings.get(BOUNDS));
    }
  }

  private static List<Result> run(Run run) {
    SolveOptions.warnOf(run.get(BOUNDS), run.monitor());
    Study study = Study.read(run, Method.AUTO);
    List<Metric> measures = run.get(MEASURES);
    List<MarkovSystem> subjects = study.subjects();
    When when = When.of(run.get(SolveOptions.TIMES_OR_LONG_RUN));
    double slots =
        measures.stream()
            .mapToDouble(each -> each.isTimed() ? Math.max(1, when.times().length) : 1)
            .sum();
    study.checkRows(slots, run.get(SolveOptions.ALPHAS));
    List<MeasureTable.Entry> entries = new ArrayList<>();
    OuterColumns outer = new OuterColumns();
    for (int s = 0; s < subjects.size(); s++) {
      Monitor monitor = run.monitor().part(s, subjects.size());
      String name = subjects.get(s).name();
      Analysis analysis =
          study
              .analysis(subjects.get(s), measures, monitor)
              .withBounds(run.get(BOUNDS))
              .withAlphas(run.get(SolveOptions.ALPHAS));
      for (int m = 0; m < measures.size(); m++) {
        Metric measure = measures.get(m);
        Monitor part = monitor.part(m, measures.size());
        Optional<UpstateException> obstacle =
            measures.stream().allMatch(Metric::stopsAtFailure)
                ? Optional.empty()
                : analysis.obstacle(measure);
        List<Analysis.Result> results;
        if (obstacle.isPresent()) {
          monitor.warn(obstacle.get().getMessage() + " Its rows are left missing.");
          results = outer.add(missing(analysis, measure, when));
        } else if (run.get(PROVEN)) {
          results = outer.add(analysis.proven(measure, when, part));
        } else {
          results = analysis.results(measure, when, part);
        }
        for (Analysis.Result result : results) {
          entries.add(
              new MeasureTable.Entry(
                  name, measure.toString(), result.time(), result.alpha(), result.estimate()));
        }
      }
    }
    Table table = MeasureTable.write(entries);
    return List.of(run.get(PROVEN) ? outer.appendTo(table) : table);
  }

  /** Rows without numbers, so that a measure which cannot be had does not cost the others. */
  private static List<Analysis.Proven> missing(Analysis analysis, Metric measure, When when) {
    double[] times =
        measure.isTimed() && when.times().length > 0 ? when.times() : new double[] {Double.NaN};
    List<Analysis.Proven> rows = new ArrayList<>();
    for (double time : times) {
      for (double alpha : analysis.alphas()) {
        Analysis.Result result = new Analysis.Result(time, alpha, Estimate.crisp(Double.NaN));
        rows.add(new Analysis.Proven(result, Optional.empty(), Proof.NONE));
      }
    }
    return rows;
  }
}
