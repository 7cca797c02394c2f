package org.upstate.catalog.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.plot.Curves.Pen;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;

/** The node that draws a measure against the parameters that were swept. */
final class SweepsPlot {
  /** More bands than this would hide each other and the lines. */
  private static final int MOST_BANDS = 3;

  private static final Setting<String> VARIED =
      Selection.name(
          "varied",
          "Sweep",
          "A name from the column `varied`. Left empty: every sweep of a single parameter.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the measure's axis");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-sweeps",
                  "Plot Sweeps",
                  "Draws how a result changes as a parameter is varied.")
              .description(
                  """
                  Each sweep of one parameter is a curve. Sweeps over different ranges share an axis
                  that runs from the start of each range to its end, and the legend gives the
                  ranges. The steepest curve matters most, and is the first in the legend. Where
                  the other parameters are intervals,
                  up to three curves have a band; with more, draw one bound at a time.

                  Pick one sweep to see it over the parameter's own values. A pair is then drawn as
                  one curve for each value of its second parameter.
                  """)
              .inputs(SweepPoint.INPUT)
              .settings(
                  Selection.MEASURE,
                  Selection.ONE_COMPONENT,
                  Selection.TIME,
                  VARIED,
                  SweepPoint.SHOW,
                  SCALE),
          SweepsPlot::chart);

  private SweepsPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<SweepPoint> all = SweepPoint.read(run);
    if (all.isEmpty()) {
      return figure.empty("Sweeps");
    }
    Selection<SweepPoint> selection =
        new Selection<>(run, figure, all, SweepPoint::subject).measure().oneComponent().time();
    if (run.get(VARIED).isEmpty() && selection.rows().stream().anyMatch(SweepPoint::isOnCurve)) {
      selection.keep(SweepPoint::isOnCurve, SweepPoint::varied, "sweep");
    } else {
      selection.one(VARIED, "sweep", SweepPoint::varied, SweepPoint::isOnGrid);
    }
    List<SweepPoint> points =
        selection.rows().stream().filter(point -> !Double.isNaN(point.x())).toList();
    String title = selection.title();
    if (points.isEmpty()) {
      return figure.message(
          title, "A group of three or more parameters has no curve. Use Plot Tornado.");
    }
    if (points.stream().noneMatch(point -> Double.isFinite(point.result().low()))) {
      return figure.infinite(title);
    }
    Map<String, List<SweepPoint>> sweeps = sweeps(points);
    boolean shared = sweeps.values().stream().map(SweepsPlot::range).distinct().count() == 1;
    Curves curves = curves(sweeps, shared, run.get(SweepPoint.SHOW), figure);
    boolean oneName = points.stream().map(SweepPoint::xName).distinct().count() == 1;
    String name = oneName ? points.get(0).xName() : "Value of the parameter";
    ScaleAxis x = curves.across(shared ? name : "Position in the parameter's range (%)");
    ScaleAxis y =
        ScaleAxis.of(
            selection.measureLabel() + run.get(SweepPoint.SHOW).suffix(),
            Scale.around(curves.ys(), run.get(SCALE)));
    return figure.chart(
        title + ", against " + (oneName ? name : "each parameter"), curves.plot(x, y, figure));
  }

  /** The curves by their label, each by rising x. */
  private static Map<String, List<SweepPoint>> sweeps(List<SweepPoint> points) {
    double[] ys =
        points.stream()
            .mapToDouble(SweepPoint::y)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    List<String> texts = Words.distinct(ys);
    Map<String, List<SweepPoint>> sweeps =
        Selection.group(
            points,
            point ->
                point.isOnGrid()
                    ? point.yName() + " = " + texts.get(Arrays.binarySearch(ys, point.y()))
                    : point.varied());
    sweeps.replaceAll(
        (label, own) -> own.stream().sorted(Comparator.comparingDouble(SweepPoint::x)).toList());
    return sweeps;
  }

  private static Curves curves(
      Map<String, List<SweepPoint>> sweeps, boolean shared, SweepPoint.Show show, Figure figure) {
    Curves curves = new Curves();
    Values values = figure.values("Sweep", "Parameter's value", "Nominal result", "Low", "High");
    int series = 0;
    for (Map.Entry<String, List<SweepPoint>> sweep :
        figure.first(steepestFirst(sweeps, show), Style.MOST_SERIES, "curve")) {
      List<SweepPoint> own = sweep.getValue();
      Interval range = range(own);
      double[] x = Curves.column(own, point -> shared ? point.x() : percent(point.x(), range));
      curves.line(x, Curves.column(own, point -> show.of(point.result())), Pen.of(series));
      for (int i = 0; i < x.length; i++) {
        Estimate result = own.get(i).result();
        Object[] cells = {
          sweep.getKey(), own.get(i).x(), result.value(), Values.low(result), Values.high(result)
        };
        values.point(x[i], show.of(result), cells);
      }
      double[] low = Curves.column(own, point -> point.result().low());
      double[] high = Curves.column(own, point -> point.result().high());
      if (show == SweepPoint.Show.VALUE && !Arrays.equals(low, high)) {
        if (sweeps.size() <= MOST_BANDS) {
          curves.band(x, low, high, Style.band(series, sweeps.size()));
          figure.note("Lines are nominal values; bands span low to high.");
        } else {
          figure.note("Lines are nominal values; their bounds are not drawn.");
        }
      }
      if (sweeps.size() > 1) {
        String span = shared ? "" : " (" + Words.range(range.low(), range.high()) + ")";
        figure.key(Pen.of(series).key(sweep.getKey(), span));
      }
      series++;
    }
    return curves;
  }

  /** The curves of a pair stay in the order of its second parameter. */
  private static List<Map.Entry<String, List<SweepPoint>>> steepestFirst(
      Map<String, List<SweepPoint>> sweeps, SweepPoint.Show show) {
    return sweeps.entrySet().stream()
        .sorted(Comparator.comparingDouble(sweep -> -rise(sweep.getValue(), show)))
        .toList();
  }

  private static double rise(List<SweepPoint> sweep, SweepPoint.Show show) {
    DoubleSummaryStatistics results =
        sweep.stream().mapToDouble(point -> show.of(point.result())).summaryStatistics();
    return sweep.get(0).isOnGrid() || results.getMin() == results.getMax()
        ? 0
        : results.getMax() - results.getMin();
  }

  private static Interval range(List<SweepPoint> sorted) {
    return new Interval(sorted.get(0).x(), sorted.get(sorted.size() - 1).x());
  }

  private static double percent(double x, Interval range) {
    return range.isPoint() ? 50 : 100 * ((x - range.low()) / range.width());
  }
}
