package org.upstate.catalog.plot;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.engine.Numbers;

/** The node that draws how the swarm's runs approach the bounds. */
final class ConvergencePlot {
  private enum Show {
    BEST,
    GAP
  }

  private record Step(
      ResultKey subject, double alpha, boolean low, String run, double iteration, double best) {}

  private static final int MOST_RUNS = 100;

  private static final Field BOUND =
      Field.name("bound", "Which bound was sought: `low` or `high`.");
  private static final Field RUN =
      Field.name("run", "The independent run of the swarm.").optional();
  private static final Field ITERATION = Field.number("iteration", "The iteration of that run.");
  private static final Field BEST = Field.number("best", "The best value found up to then.");
  private static final Input CONVERGENCE =
      ResultKey.input(
          "convergence",
          "The history from Optimize with PSO.",
          MeasureTable.ALPHA,
          BOUND,
          RUN,
          ITERATION,
          BEST);
  private static final Setting<Show> SHOW =
      Setting.oneOf(
              "show",
              "Show",
              List.of(
                  Choice.of(Show.BEST, "Best value", "The best value so far."),
                  Choice.of(
                      Show.GAP,
                      "Gap to the best run",
                      "The distance of the best value so far from the best that any run reached,"
                          + " which shows the last digits settle.")))
          .group(Selection.GROUP)
          .help("What the vertical axis shows.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the vertical axis");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-convergence",
                  "Plot Convergence",
                  "Draws how the swarm's runs approach the bounds.")
              .description(
                  """
                  Each line is one run of the swarm, in search of the lower or the upper bound at one
                  alpha. Lines that flatten at the same height agree on the bound. If they end at
                  different heights, or are still moving, give the swarm more iterations or more
                  particles.
                  """)
              .inputs(CONVERGENCE)
              .settings(
                  Selection.MEASURE,
                  Selection.ONE_COMPONENT,
                  Selection.TIME,
                  Selection.ALPHA,
                  SHOW,
                  SCALE),
          ConvergencePlot::chart);

  private ConvergencePlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    Rows rows = run.rows(CONVERGENCE);
    List<Step> all = Selection.read(run, CONVERGENCE, row -> step(rows, row));
    if (all.isEmpty()) {
      return figure.empty("Convergence of the swarm");
    }
    Selection<Step> selection =
        new Selection<>(run, figure, all, Step::subject)
            .measure()
            .oneComponent()
            .time()
            .alpha(Step::alpha);
    String title = selection.title() + ": swarm at " + Words.alpha(selection.rows().get(0).alpha());
    if (selection.rows().stream().noneMatch(step -> Double.isFinite(step.best()))) {
      return figure.infinite(title);
    }
    boolean gap = run.get(SHOW) == Show.GAP;
    Curves curves = new Curves();
    Values values =
        figure.values("Bound", "Run", "Iteration", "Best so far", "Gap to the best run");
    Selection.group(selection.rows(), Step::low)
        .values()
        .forEach(steps -> addBound(curves, values, steps, gap, figure));
    double[] iterations = Arrays.stream(curves.xs()).sorted().toArray();
    Scale span =
        new Scale(
            iterations[0], Math.max(iterations[0] + 1, iterations[iterations.length - 1]), false);
    ScaleAxis x =
        ScaleAxis.of(
            "Iteration", span, most -> span.marks((int) Math.min(most, span.high() - span.low())));
    Scale.Kind kind = gap && run.get(SCALE) == Scale.Kind.AUTO ? Scale.Kind.LOG : run.get(SCALE);
    ScaleAxis y =
        ScaleAxis.of(
            gap ? "Distance from the best of all runs" : selection.measureLabel() + ", best so far",
            Scale.around(curves.ys(), kind));
    return figure.chart(title, curves.plot(x, y, figure));
  }

  private static void addBound(
      Curves curves, Values values, List<Step> steps, boolean gap, Figure figure) {
    boolean low = steps.get(0).low();
    DoubleStream found = steps.stream().mapToDouble(Step::best);
    double best = (low ? found.min() : found.max()).orElseThrow();
    Collection<List<Step>> runs = Selection.group(steps, Step::run).values();
    Pen key = new Pen(low ? Style.VERMILION : Style.BLUE, Style.solid(1.5f), null);
    Pen pen =
        new Pen(Style.translucent(key.colour(), runs.size() > 3 ? 0.5 : 1), key.stroke(), null);
    for (List<Step> own :
        figure.first(runs, MOST_RUNS, low ? "lower-bound run" : "upper-bound run")) {
      List<Step> sorted = own.stream().sorted(Comparator.comparingDouble(Step::iteration)).toList();
      curves.line(
          Curves.column(sorted, Step::iteration),
          Curves.column(sorted, step -> gap ? Math.abs(step.best() - best) : step.best()),
          pen);
      for (Step step : sorted) {
        double distance = Math.abs(step.best() - best);
        Object[] cells = {
          low ? "lower" : "upper", step.run(), step.iteration(), step.best(), distance
        };
        values.point(step.iteration(), gap ? distance : step.best(), cells);
      }
    }
    figure.key(
        key.key(
            low ? "lower bound" : "upper bound",
            ": " + Words.number(best) + ", best of " + Words.count(runs.size(), "run")));
  }

  private static Step step(Rows rows, int row) {
    String bound = rows.choice(BOUND, row, List.of("low", "high"));
    double iteration = rows.nonNegative(ITERATION, row);
    if (iteration != (int) iteration) {
      throw rows.refusal(
          ITERATION, row, Numbers.brief(iteration) + " is not a count of iterations.");
    }
    return new Step(
        ResultKey.read(rows, row),
        MeasureTable.alpha(rows, row),
        bound.equals("low"),
        rows.name(RUN, row, "1"),
        iteration,
        rows.numberOrInfinity(BEST, row));
  }
}
