package org.upstate.catalog.study;

import java.util.List;
import java.util.stream.Stream;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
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
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Simulation;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.unit.When;

/** The node Simulate. */
final class Simulate {
  private static final double MILLION = 1e6;

  private static final Setting<List<Metric>> MEASURES =
      Setting.someOf(
              "measures",
              "Measures",
              MeasureChoices.ALL.stream()
                  .filter(choice -> choice.value() != Measure.AVAILABILITY_INTEGRAL)
                  .toList(),
              List.of(Measure.AVAILABILITY, Measure.UNAVAILABILITY))
          .notEmpty("It needs at least one measure.")
          .group("Results")
          .help("What to estimate.");
  private static final Setting<Integer> RUNS =
      Setting.integer("runs", "Runs", 10_000, Simulation.FEWEST_RUNS, Simulation.MOST_RUNS)
          .group("Simulation")
          .help(
              "How many lives of the system to play through. Four times as many halve the error.");
  private static final Setting<Integer> SEED =
      Setting.integer("seed", "Seed", 1, 0, Integer.MAX_VALUE)
          .group("Simulation")
          .help("The same seed gives the same result. Studies with different seeds can be pooled.");
  private static final Setting<Double> SETTLING =
      Setting.number("settling_time", "Settling time", 0)
          .within(NumberRange.from(0))
          .group("Simulation")
          .advanced()
          .help(
              "For the long run, how long a run lasts before it counts, and then how long it"
                  + " counts. 0 chooses it from the slowest unit.");
  private static final Setting<Double> BUDGET =
      Setting.number("budget", "Budget", Simulation.USUAL_BUDGET / MILLION)
          .within(NumberRange.above(0).to(MILLION))
          .unit("million events")
          .group("Simulation")
          .advanced()
          .help("The most work for all runs of one system. A study that needs more is refused.");

  private static final List<Heading> HEADINGS =
      Stream.concat(MeasureTable.HEADINGS.stream(), Stream.of(Heading.number("standard_error")))
          .toList();
  private static final List<Heading> BATCHES =
      List.of(
          Heading.text("component"),
          Heading.text("measure"),
          Heading.number("time"),
          Heading.number("seed"),
          Heading.number("batch"),
          Heading.number("runs"),
          Heading.number("value"));

  static final Node NODE =
      Node.declare(
              "simulate",
              "Simulate",
              "Estimates the measures of any system by playing through its life many times.")
          .description(
              """
              Use it where Reliability Measures has no exact method, as for ageing units that are
              repaired and share a crew, or to check a result in another way. It reads the same tables.

              It uses the nominal value of each parameter. `low` and `high` are a 95% confidence
              interval for the chance in the runs, and say nothing of fuzzy rates.

              Rare failures need many runs. Where no run saw one, `value` is left missing and the
              interval bounds it.

              To pool studies with different seeds, concatenate their `runs` tables, and group by
              `component`, `measure` and `time`. The mean of `value` is the estimate, and its standard
              deviation over the root of the number of rows is the standard error. Give each study the
              same number of runs.
              """)
          .inputs(ModelTable.INPUT, Study.STRUCTURE, Study.LOAD_CURVE)
          .outputs(
              Output.table(
                      "measures",
                      "One row for each component or system, measure and time.",
                      HEADINGS)
                  .carrying(TimeUnits.COLUMN),
              Output.table(
                      "runs",
                      "The runs in 100 batches: for each measure that is a mean over the runs, its"
                          + " value in each batch.",
                      BATCHES)
                  .carrying(TimeUnits.COLUMN))
          .settings(
              MEASURES,
              SolveOptions.TIMES_OR_LONG_RUN,
              DemandTable.DEMAND,
              RUNS,
              SEED,
              SETTLING,
              BUDGET)
          .rule(Simulate::check)
          .runs(Simulate::run);

  private Simulate() {}

  private static void check(Settings settings) {
    settings
        .get(MEASURES)
        .forEach(
            measure ->
                Simulation.check(measure, When.of(settings.get(SolveOptions.TIMES_OR_LONG_RUN))));
  }

  private static List<Result> run(Run run) {
    Study study = Study.read(run, Method.AUTO);
    List<Metric> measures = run.get(MEASURES);
    When when = When.of(run.get(SolveOptions.TIMES_OR_LONG_RUN));
    List<MarkovSystem> subjects = study.subjects();
    Limit.checkOutput(
        (double) Simulation.FEWEST_RUNS
            * subjects.size()
            * measures.size()
            * Math.max(1, when.times().length));
    Simulation simulation =
        new Simulation(run.get(RUNS), run.get(SEED), run.get(SETTLING), MILLION * run.get(BUDGET));
    LoadCurve demand = study.demand().at(study.parameters().nominal());
    TableBuilder results = new TableBuilder(HEADINGS);
    TableBuilder batches = new TableBuilder(BATCHES);
    for (int s = 0; s < subjects.size(); s++) {
      MarkovSystem subject = subjects.get(s);
      Monitor monitor = run.monitor().part(s, subjects.size());
      study.check(measures, monitor);
      if (study.parameters().uncertain(study.parametersOf(subject)).length > 0) {
        monitor.warn(
            "A simulation uses nominal parameters. Its bounds show the error of the runs, and not"
                + " the parameters' ranges.");
      }
      for (Simulation.Result each :
          simulation.run(subject, study.parameters(), demand, measures, when, monitor)) {
        String measure = each.measure().toString();
        Estimate estimate = each.estimate();
        results.add(
            subject.name(),
            measure,
            each.time(),
            1,
            estimate.value(),
            estimate.low(),
            estimate.high(),
            each.standardError());
        for (int batch = 0; batch < each.batches().length; batch++) {
          batches.add(
              subject.name(),
              measure,
              each.time(),
              simulation.seed(),
              batch + 1,
              simulation.runsIn(batch),
              each.batches()[batch]);
        }
      }
    }
    return List.of(results.build(), batches.build());
  }
}
