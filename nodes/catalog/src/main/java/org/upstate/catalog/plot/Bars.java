package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.upstate.catalog.plot.Curves.Pen;

/** Named rows of horizontal bars, from the top down. The bars are dataset 2 of the plot. */
final class Bars {
  static final int MOST_ROWS = 36;
  static final Pen NOMINAL = new Pen(Style.INK, null, tick());

  private record Bar(int row, double low, double high, Color colour) {}

  private final List<String> names = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Double> nominal = new ArrayList<>();
  private final Map<Double, List<Bar>> bars = new TreeMap<>();

  /** Starts a row, with its name on the left and a remark on the right. */
  void row(String name, double value, String remark) {
    names.add(Words.shorten(name, 40));
    remarks.add(remark);
    nominal.add(value);
  }

  /** Adds a bar to the last row. Bars of one layer share a colour, and cover lower layers. */
  void bar(double low, double high, Color colour, double layer) {
    bars.computeIfAbsent(layer, unused -> new ArrayList<>())
        .add(new Bar(names.size() - 1, low, high, colour));
  }

  /** Adds values for the last row, which show anywhere along it. */
  void values(Values values, Object... cells) {
    int row = names.size() - 1;
    values.area(row - 0.4, row + 0.4, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, cells);
  }

  XYPlot plot(
      String nameLabel, String valueLabel, String remarkLabel, Scale.Kind kind, Figure figure) {
    double[] centres = Curves.column(nominal, Double::doubleValue);
    double[] values =
        DoubleStream.concat(
                Arrays.stream(centres),
                bars.values().stream()
                    .flatMap(List::stream)
                    .flatMapToDouble(bar -> DoubleStream.of(bar.low(), bar.high())))
            .toArray();
    Scale scale = Scale.around(values, kind);
    Curves.noteOffScale(values, scale, figure);
    Curves marks = new Curves();
    marks.line(IntStream.range(0, names.size()).asDoubleStream().toArray(), centres, NOMINAL);
    XYPlot plot =
        marks.plot(ScaleAxis.rows(nameLabel, names), ScaleAxis.of(valueLabel, scale), figure);
    plot.setDomainAxis(1, ScaleAxis.rows(remarkLabel, remarks));
    plot.getDomainAxis(0).setInverted(true);
    plot.getDomainAxis(1).setInverted(true);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setDomainGridlinesVisible(false);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYBarRenderer renderer = renderer();
    double half = Math.min(0.35, 0.06 * names.size());
    for (List<Bar> same : bars.values()) {
      XYIntervalSeries series = new XYIntervalSeries(data.getSeriesCount());
      for (Bar bar : same) {
        double low = scale.clamp(bar.low());
        series.add(
            bar.row(), bar.row() - half, bar.row() + half, low, low, scale.clamp(bar.high()));
      }
      renderer.setSeriesPaint(data.getSeriesCount(), same.get(0).colour());
      data.addSeries(series);
    }
    plot.setDataset(2, data);
    plot.setRenderer(2, renderer);
    return plot;
  }

  /** Draws flat bars between the start and end values of a dataset. */
  static XYBarRenderer renderer() {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setShadowVisible(false);
    renderer.setBarPainter(new StandardXYBarPainter());
    return renderer;
  }

  /** Draws upright strokes between the start and end values of a dataset, with caps this wide. */
  static XYErrorRenderer whiskerRenderer(double cap) {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDefaultShapesVisible(false);
    renderer.setErrorStroke(Style.solid(1.5f));
    renderer.setCapLength(cap);
    return renderer;
  }

  private static Shape tick() {
    return new Rectangle2D.Double(-1, -6, 2, 12);
  }
}
