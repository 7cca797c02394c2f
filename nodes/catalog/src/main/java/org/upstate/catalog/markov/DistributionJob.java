package org.upstate.catalog.markov;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upstate.catalog.internal.plant.CauseMarks;
import org.upstate.catalog.internal.plant.Copies;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.ModelAssembler;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.DistributionBounds;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Method;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.parts.BetaFactor;

/**
 * The work that Solve Kolmogorov ODE and Steady State share: from a model to a distribution table.
 */
record DistributionJob(
    double[] times, double[] alphas, Bounds bounds, boolean byState, Method method) {
  static final Setting<String> ROWS =
      Setting.oneOf(
              "rows",
              "One row per",
              List.of(
                  Choice.of("state", "State", "Gives each state's probability."),
                  Choice.of(
                      "level",
                      "Performance level",
                      "Adds up the states of equal performance, which is much faster for a large"
                          + " model and is all that later nodes need.")))
          .group("Result")
          .help("What a row of the result stands for.");

  static final Output OUTPUT =
      DistributionWriter.output(
              "For each component, time and alpha, the probability of each state or level at the"
                  + " nominal parameters, with its bounds `low` and `high`. The `at_least_` and"
                  + " `below_` columns bound the probability of this performance or more, and of"
                  + " less. A member of a common cause is also listed apart from that cause, and so"
                  + " is the cause. Compose UGF needs those rows.")
          .carrying(CauseMarks.COLUMN, Copies.COLUMN);

  static List<Result> run(Run run, double[] times, Bounds bounds, Method method) {
    SolveOptions.warnOf(bounds, run.monitor());
    Model model = ModelTable.read(run.rows(ModelTable.INPUT), run.monitor().withoutProgress());
    DistributionJob job =
        new DistributionJob(
            times, run.get(SolveOptions.ALPHAS), bounds, run.get(ROWS).equals("state"), method);
    Copies copies =
        Copies.read(
            run.rows(ModelTable.INPUT), ModelAssembler.COMPONENT, MeasureTable.DEFAULT_COMPONENT);
    return List.of(copies.appendTo(job.solve(model, run.monitor())));
  }

  private Table solve(Model model, Monitor monitor) {
    double[] nominal = model.parameters().nominal();
    Model crisp =
        new Model(
            model.parameters(),
            model.components().stream()
                .map(each -> withCrispLevels(each, model.parameters(), nominal))
                .toList(),
            model.causes());
    BetaFactor split = new BetaFactor(crisp);
    List<ListedChain> components = ListedChain.of(crisp, split, byState);
    Limit.checkOutput(
        components.stream().mapToDouble(component -> rows(component, model.parameters())).sum());
    DistributionWriter writer = new DistributionWriter();
    for (int c = 0; c < components.size(); c++) {
      write(components.get(c), model.parameters(), writer, monitor.part(c, components.size()));
    }
    Map<String, String> marks = new HashMap<>(split.causes());
    model.causes().forEach(cause -> marks.put(cause.name(), cause.name()));
    return new CauseMarks(marks).appendTo(writer.build());
  }

  private static Component withCrispLevels(
      Component component, Parameters parameters, double[] nominal) {
    int[] uncertain =
        parameters.uncertain(Formula.parametersOf(component.performanceFormulas().values()));
    if (uncertain.length > 0) {
      throw new UpstateException(
          "A performance of "
              + Names.quote(component.name())
              + " uses the uncertain parameter "
              + Names.quote(parameters.names().get(uncertain[0]))
              + ", and a distribution table holds one number for each performance. Connect the"
              + " model to Reliability Measures instead, or make that parameter crisp.");
    }
    return component.withLevels(level -> level.value(nominal));
  }

  private double rows(ListedChain listed, Parameters parameters) {
    return (double) listed.grouping().groups()
        * Math.max(1, times.length)
        * parameters.alphas(listed.chain().parameters(), alphas).length;
  }

  private void write(
      ListedChain listed, Parameters parameters, DistributionWriter writer, Monitor monitor) {
    Component component = listed.chain();
    DistributionBounds.Sink sink =
        (time, alpha, group, probability, atLeast, below) ->
            writer.add(
                new DistributionWriter.Key(
                    listed.name(), times.length == 0 ? Double.NaN : times[time], alpha),
                byState ? listed.states().get(group) : null,
                listed.performance()[group],
                probability,
                Interval.between(atLeast.low(), atLeast.high()),
                Interval.between(below.low(), below.high()));
    new DistributionBounds(component, listed.grouping(), method)
        .solve(
            parameters,
            times,
            parameters.alphas(component.parameters(), alphas),
            bounds,
            sink,
            monitor);
  }
}
