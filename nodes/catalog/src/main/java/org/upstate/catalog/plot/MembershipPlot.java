package org.upstate.catalog.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.catalog.schema.FuzzyResults;
import org.upstate.catalog.schema.MeasureTable.Entry;
import org.upstate.engine.fuzzy.Estimate;

/** The node that draws the membership function of a fuzzy result. */
final class MembershipPlot {
  private static final Input MEASURES = ProvenBounds.input("Results with their bounds by alpha.");
  private static final Setting<Boolean> ALL_TIMES =
      Setting.flag("all_times", "One curve per time", false)
          .group(Selection.GROUP)
          .help("Draws every time in the table instead of one.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the measure's axis");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-membership",
                  "Plot Membership",
                  "Draws how plausible each value of a fuzzy result is.")
              .description(
                  """
                  The curve joins the `low` and `high` of each alpha. Its foot spans every possible
                  value, and its top the fully plausible ones. A narrow curve means that the doubt
                  about the rates matters little.

                  The chart shows one measure at one time, with a curve for each component. An
                  interval is drawn as a rectangle, and an exact result as an upright line. Proven
                  outer bounds in the table are drawn as thin lines.
                  """)
              .inputs(MEASURES)
              .settings(
                  Selection.MEASURE,
                  Selection.COMPONENTS,
                  ALL_TIMES,
                  Selection.TIME.appliesWhen(Condition.is(ALL_TIMES, false)),
                  Threshold.TARGET,
                  SCALE),
          MembershipPlot::chart);

  private MembershipPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<List<Entry>> all = FuzzyResults.read(run.rows(MEASURES), run.monitor());
    if (all.isEmpty()) {
      return figure.empty("Membership function");
    }
    Selection<List<Entry>> selection =
        new Selection<>(run, figure, all, cuts -> ResultKey.of(cuts.get(0))).measure().components();
    if (!run.get(ALL_TIMES)) {
      selection.time();
    }
    boolean manyTimes = Selection.group(selection.rows(), cuts -> cuts.get(0).time()).size() > 1;
    String title = selection.what() + (manyTimes ? " by time" : selection.when());
    List<List<Entry>> results = figure.first(selection.rows(), Style.MOST_SERIES, "curve");
    boolean manyNames = Selection.group(results, cuts -> cuts.get(0).component()).size() > 1;
    Curves curves = new Curves();
    for (int i = 0; i < results.size(); i++) {
      outline(curves, results.get(i), i, results.size() == 1);
      if (results.size() > 1) {
        figure.key(Pen.of(i).key(label(results.get(i).get(0), manyNames, manyTimes, run)));
      }
    }
    ProvenBounds proven = new ProvenBounds(run.rows(MEASURES), run.monitor());
    Values values =
        figure.values("Curve", "Alpha", "Nominal", "Low", "High", "Proven low", "Proven high");
    for (int i = 0; i < results.size(); i++) {
      for (Entry cut : results.get(i)) {
        Estimate range = cut.estimate();
        values.area(
            range.low(),
            range.high(),
            cut.alpha(),
            results.get(i).size() == 1 && cut.alpha() == 1 ? 0 : cut.alpha(),
            label(cut, manyNames, manyTimes, run),
            cut.alpha(),
            range.value(),
            range.low(),
            range.high(),
            proven.low(cut),
            proven.high(cut));
      }
      proven.byAlpha(curves, results.get(i), results.size() == 1 ? Style.INK : Style.colour(i));
    }
    proven.key(figure);
    if (Arrays.stream(curves.xs()).noneMatch(Double::isFinite)) {
      return figure.infinite(title);
    }
    if (results.size() == 1) {
      figure.note(summary(results.get(0).get(0)));
    }
    Threshold target = Threshold.target(run);
    ScaleAxis x =
        ScaleAxis.of(
            selection.measureLabel(), Scale.around(target.among(curves.xs()), run.get(SCALE)));
    ScaleAxis y = ScaleAxis.of("Plausibility (alpha)", new Scale(0, 1.05, false));
    return figure.chart(title, target.onDomain(curves.plot(x, y, figure), figure));
  }

  /** Up the lower bounds and down the upper ones. A lone cut at alpha 1 holds at every alpha. */
  private static void outline(Curves curves, List<Entry> given, int series, boolean filled) {
    List<Entry> cuts = new ArrayList<>(given);
    Entry first = cuts.get(0);
    if (first.alpha() == 1) {
      cuts.add(0, new Entry(first.component(), first.measure(), first.time(), 0, first.estimate()));
    }
    int points = 2 * cuts.size();
    double[] x = new double[points];
    double[] y = new double[points];
    for (int i = 0; i < cuts.size(); i++) {
      x[i] = cuts.get(i).estimate().low();
      x[points - 1 - i] = cuts.get(i).estimate().high();
      y[i] = cuts.get(i).alpha();
      y[points - 1 - i] = y[i];
    }
    curves.line(x, y, filled || points == 2 ? Pen.marked(series) : Pen.of(series));
    if (filled) {
      double[] foot = new double[points];
      Arrays.fill(foot, y[0]);
      Color fill = Style.translucent(Style.BLUE, 0.15);
      curves.band(x, foot, y, fill);
    }
  }

  private static String label(Entry entry, boolean manyNames, boolean manyTimes, Run run) {
    String time = Words.time(entry.time(), run.timeUnit());
    if (!manyTimes) {
      return entry.component();
    }
    return manyNames ? entry.component() + ", " + time : time;
  }

  private static String summary(Entry widest) {
    Estimate estimate = widest.estimate();
    String value = Words.number(estimate.value());
    return estimate.low() == estimate.high()
        ? "A single value: " + value + "."
        : "Nominal "
            + value
            + "; "
            + Words.range(estimate.low(), estimate.high())
            + (widest.alpha() == 1 ? "" : " at " + Words.alpha(widest.alpha()))
            + ".";
  }
}
