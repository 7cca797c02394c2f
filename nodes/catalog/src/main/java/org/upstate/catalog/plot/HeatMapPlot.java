package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Paint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;

/** The node that draws a measure over a pair of parameters. */
final class HeatMapPlot {
  /** Colours from dark to light for shares from 0 to 1, through five stops of viridis. */
  private static final class Ramp implements PaintScale {
    private static final List<Color> STOPS =
        Stream.of(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725).map(Color::new).toList();

    @Override
    public double getLowerBound() {
      return 0;
    }

    @Override
    public double getUpperBound() {
      return 1;
    }

    @Override
    public Paint getPaint(double share) {
      if (Double.isNaN(share)) {
        return Style.GRID;
      }
      double place = share * (STOPS.size() - 1);
      int stop = Math.min((int) place, STOPS.size() - 2);
      return Style.blend(STOPS.get(stop), STOPS.get(stop + 1), place - stop);
    }
  }

  private static final Setting<String> VARIED =
      Selection.name(
          "varied", "Pair", "A name from the column `varied`. Left empty: the table's first pair.");
  private static final Setting<Scale.Kind> SCALE = Scale.setting("the colours");

  static final Node NODE =
      Figure.node(
          Node.declare(
                  "plot-heat-map",
                  "Plot Heat Map",
                  "Draws a result over two parameters varied together.")
              .description(
                  """
                  Each cell is one point of the sweep of a pair, such as a component's failure rate
                  and repair rate. Lighter cells have higher values. Cells of one colour show how
                  much faster repair makes up for more failures.

                  Sensitivity Analysis sweeps a pair when two rows of its ranges share a `group`.
                  """)
              .inputs(SweepPoint.INPUT)
              .settings(
                  Selection.MEASURE,
                  Selection.ONE_COMPONENT,
                  Selection.TIME,
                  VARIED,
                  SweepPoint.SHOW,
                  SCALE),
          HeatMapPlot::chart);

  private HeatMapPlot() {}

  static JFreeChart chart(Run run) {
    Figure figure = new Figure(run);
    List<SweepPoint> all = SweepPoint.read(run);
    if (all.isEmpty()) {
      return figure.empty("Heat map");
    }
    List<SweepPoint> pairs = all.stream().filter(SweepPoint::isOnGrid).toList();
    if (pairs.isEmpty()) {
      return figure.message(
          "Heat map", "No pair was swept. Give two parameters the same group in the ranges table.");
    }
    Selection<SweepPoint> selection =
        new Selection<>(run, figure, pairs, SweepPoint::subject)
            .measure()
            .oneComponent()
            .time()
            .one(VARIED, "pair", SweepPoint::varied, point -> true);
    List<SweepPoint> points = selection.rows();
    SweepPoint.Show show = run.get(SweepPoint.SHOW);
    double[] values = Curves.column(points, point -> show.of(point.result()));
    String title = selection.title() + ", against " + points.get(0).varied();
    if (Arrays.stream(values).noneMatch(Double::isFinite)) {
      return figure.infinite(title);
    }
    Scale scale = Scale.around(values, run.get(SCALE), 0);
    if (!Arrays.stream(values).allMatch(scale::shows)) {
      figure.note("Grey cells are infinite" + (scale.log() ? ", or zero or less." : "."));
    }
    String measure = selection.measureLabel() + show.suffix();
    Values cells = figure.values(points.get(0).xName(), points.get(0).yName(), measure);
    JFreeChart chart = figure.chart(title, plot(points, values, scale, cells));
    chart.addSubtitle(colourBar(measure, scale));
    return chart;
  }

  private static XYPlot plot(List<SweepPoint> points, double[] values, Scale scale, Values cells) {
    double[] xs = points.stream().mapToDouble(SweepPoint::x).distinct().sorted().toArray();
    double[] ys = points.stream().mapToDouble(SweepPoint::y).distinct().sorted().toArray();
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        "cells",
        new double[][] {
          Curves.column(points, point -> Arrays.binarySearch(xs, point.x())),
          Curves.column(points, point -> Arrays.binarySearch(ys, point.y())),
          Arrays.stream(values)
              .map(value -> scale.shows(value) ? scale.share(value) : Double.NaN)
              .toArray()
        });
    for (int i = 0; i < values.length; i++) {
      double x = data.getXValue(0, i);
      double y = data.getYValue(0, i);
      SweepPoint point = points.get(i);
      cells.area(x - 0.5, x + 0.5, y - 0.5, y + 0.5, point.x(), point.y(), values[i]);
    }
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(new Ramp());
    XYPlot plot =
        Figure.plot(
            ScaleAxis.named(points.get(0).xName(), Words.distinct(xs)),
            ScaleAxis.named(points.get(0).yName(), Words.distinct(ys)));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setDataset(data);
    plot.setRenderer(renderer);
    return plot;
  }

  private static PaintScaleLegend colourBar(String label, Scale scale) {
    ScaleAxis axis =
        ScaleAxis.of(
            label,
            new Scale(0, 1, false),
            most ->
                scale.marks(most).stream()
                    .map(mark -> new Scale.Mark(scale.share(mark.position()), mark.text()))
                    .toList());
    PaintScaleLegend bar = new PaintScaleLegend(new Ramp(), axis);
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setMargin(8, 12, 52, 0);
    bar.setStripWidth(18);
    bar.setStripOutlineVisible(false);
    return bar;
  }
}
