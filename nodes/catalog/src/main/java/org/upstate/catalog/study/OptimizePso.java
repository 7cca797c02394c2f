package org.upstate.catalog.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.TimeUnits;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.SwarmOptions;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.bounds.SwarmBounds;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Side;
import org.upstate.engine.search.SwarmSettings;

/** The node Optimize with PSO. */
final class OptimizePso {
  private static final List<Heading> SEARCH =
      List.of(
          Heading.text("component"),
          Heading.text("measure"),
          Heading.number("time"),
          Heading.number("alpha"),
          Heading.text("bound"));
  private static final List<Heading> EXTREMES =
      Stream.concat(SEARCH.stream(), Stream.of(Heading.text("parameter"), Heading.number("value")))
          .toList();
  private static final List<Heading> CONVERGENCE =
      Stream.concat(SEARCH.stream(), Stream.of("run", "iteration", "best").map(Heading::number))
          .toList();
  private static final Setting<Boolean> POLISH =
      Setting.flag("polish", "Polish the result", true)
          .group("Swarm")
          .help(
              "Refines the swarm's best point, and keeps the exact range of Reliability Measures"
                  + " where that is wider. Switch it off to see what the swarm finds alone.");

  static final Node NODE =
      Node.declare(
              "optimize-pso",
              "Optimize with PSO",
              "Finds the lowest and highest value of a measure by particle swarm, and the"
                  + " parameters that give them.")
          .description(
              """
              At each alpha level, every uncertain parameter may lie anywhere in its range. A swarm of particles flies
              through these ranges in search of the worst and the best value of the measure.
              With a structure it searches the measure of the whole system, and a
              parameter that several components use keeps one value in all of them.

              The bounds are values that the listed parameters attain. A search cannot prove that there is none beyond
              them. Reliability Measures finds the same bounds much faster; use this node to learn which parameter
              values make the worst case, or as a second search.

              Parameters of performances and of the demand are searched too. The measure jumps with these, so a swarm can
              miss a narrow window that the polish finds.

              The same seed gives the same result, on any number of processor cores.
              """)
          .inputs(ModelTable.INPUT, Study.STRUCTURE, Study.LOAD_CURVE)
          .outputs(
              MeasureTable.output("The bounds at each time and alpha."),
              Output.table(
                      "extremes",
                      "The value of each uncertain parameter at which a bound is attained.",
                      EXTREMES)
                  .carrying(TimeUnits.COLUMN),
              Output.table(
                      "convergence",
                      "The swarm's best value after each iteration, before any polish.",
                      CONVERGENCE)
                  .carrying(TimeUnits.COLUMN))
          .settings(Study.MEASURE, Study.TIMES, DemandTable.DEMAND, SolveOptions.ALPHAS)
          .settings(SwarmOptions.all())
          .settings(POLISH)
          .settings(SolveOptions.METHOD)
          .runs(run -> SolveOptions.solving(run, method -> new OptimizePso(run, method).search()));

  private final Run run;
  private final Study study;
  private final Metric measure;
  private final List<MeasureTable.Entry> bounds = new ArrayList<>();
  private final TableBuilder extremes = new TableBuilder(EXTREMES);
  private final TableBuilder convergence = new TableBuilder(CONVERGENCE);

  private OptimizePso(Run run, Method method) {
    this.run = run;
    study = Study.read(run, method);
    measure = run.get(Study.MEASURE);
  }

  private List<Result> search() {
    SwarmSettings settings = SwarmOptions.read(run.settings());
    study.checkRows(
        2.0
            * Math.max(1, Study.when(run.settings()).times().length)
            * settings.runs()
            * settings.maxIterations(),
        run.get(SolveOptions.ALPHAS));
    SwarmBounds swarm = new SwarmBounds(settings, run.get(POLISH));
    List<MarkovSystem> subjects = study.subjects();
    for (int s = 0; s < subjects.size(); s++) {
      MarkovSystem subject = subjects.get(s);
      Monitor monitor = run.monitor().part(s, subjects.size());
      Analysis analysis =
          study
              .analysis(subject, List.of(measure), monitor)
              .withAlphas(run.get(SolveOptions.ALPHAS));
      Response response = analysis.response(measure, Study.when(run.settings()));
      double[] alphas = analysis.alphas();
      for (int time = 0; time < response.slots(); time++) {
        List<SwarmBounds.Level> levels =
            fly(swarm, response.only(time), alphas, monitor.part(time, response.slots()));
        for (int level = 0; level < alphas.length; level++) {
          analysis.warnIfUndefined(measure, levels.get(level).extremes().estimate());
          write(subject, response.time(time), alphas[level], levels.get(level));
        }
      }
    }
    return List.of(MeasureTable.write(bounds), extremes.build(), convergence.build());
  }

  /** Random performances share no step, so their sums can pass a limit that the ends keep. */
  private List<SwarmBounds.Level> fly(
      SwarmBounds swarm, Response response, double[] alphas, Monitor monitor) {
    try {
      return swarm.search(response, study.parameters(), alphas, monitor);
    } catch (UpstateException refusal) {
      List<Formula> levels = response.levels().map(LevelResponse::levels).orElse(List.of());
      if (study.parameters().uncertain(Formula.parametersOf(levels)).length == 0) {
        throw refusal;
      }
      throw new UpstateException(
          refusal.getMessage()
              + " The swarm draws uncertain performances at random. Use Reliability Measures, which"
              + " mostly needs only the ends of their ranges.");
    }
  }

  private void write(MarkovSystem subject, double time, double alpha, SwarmBounds.Level level) {
    String name = measure.toString();

    bounds.add(
        new MeasureTable.Entry(subject.name(), name, time, alpha, level.extremes().estimate()));
    for (Side side : Side.values()) {
      double[] point = level.extremes().on(side).point();
      for (int place : study.parameters().uncertain(study.parametersOf(subject))) {
        extremes.add(
            subject.name(),
            name,
            time,
            alpha,
            side.toString(),
            study.parameters().names().get(place),
            point[place]);
      }
      List<double[]> runs = level.histories().getOrDefault(side, List.of());
      for (int flight = 0; flight < runs.size(); flight++) {
        for (int iteration = 0; iteration < runs.get(flight).length; iteration++) {
          convergence.add(
              subject.name(),
              name,
              time,
              alpha,
              side.toString(),
              flight + 1,
              iteration + 1,
              runs.get(flight)[iteration]);
        }
      }
    }
  }
}
