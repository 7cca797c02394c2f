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

  /** A low of NaN is the base of the axis. */
  private record Bar(int row, double low, double high, Color colour, boolean thin) {}

  private final List<String> names = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Double> nominal = new ArrayList<>();
  private final Map<Double, List<Bar>> bars = new TreeMap<>();
  private boolean rising;

  /** Starts a row, with its name on the left and a remark on the right. */
  void row(String name, double value, String remark) {
    names.add(Words.shorten(name, 40));
    remarks.add(remark);
    nominal.add(value);
  }

  /** Adds a bar to the last row. Bars of one layer share a colour, and cover lower layers. */
  void bar(double low, double high, Color colour, double layer) {
    add(new Bar(names.size() - 1, low, high, colour, false), layer);
  }

  /** Adds a bar that starts at zero, or at the edge of a logarithmic axis. */
  void rise(double value, Color colour, double layer) {
    rising = true;
    bar(Double.NaN, value, colour, layer);
  }

  /** Adds a thin, dark bar. */
  void stroke(double low, double high, double layer) {
    add(new Bar(names.size() - 1, low, high, Style.INK, true), layer);
  }

  private void add(Bar bar, double layer) {
    bars.computeIfAbsent(layer, unused -> new ArrayList<>()).add(bar);
  }

  /** Adds values for the last row, which show anywhere along it. */
  void values(Values values, Object... cells) {
    int row = names.size() - 1;
    values.area(row - 0.4, row + 0.4, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, cells);
  }

  XYPlot plot(
      String nameLabel,
      String valueLabel,
      String remarkLabel,
      Scale.Kind kind,
      Threshold threshold,
      Figure figure) {
    double[] centres = Curves.column(nominal, Double::doubleValue);
    double[] values =
        DoubleStream.concat(
                Arrays.stream(centres),
                bars.values().stream()
                    .flatMap(List::stream)
                    .flatMapToDouble(bar -> DoubleStream.of(bar.low(), bar.high())))
            .toArray();
    Scale scale = scale(threshold.among(values), kind);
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
        double low = scale.clamp(Double.isNaN(bar.low()) ? 0 : bar.low());
        double own = bar.thin() ? Math.min(half / 4, 0.003 * names.size()) : half;
        series.add(bar.row(), bar.row() - own, bar.row() + own, low, low, scale.clamp(bar.high()));
      }
      renderer.setSeriesPaint(data.getSeriesCount(), same.get(0).colour());
      data.addSeries(series);
    }
    plot.setDataset(2, data);
    plot.setRenderer(2, renderer);
    return threshold.onRange(plot, figure);
  }

  private Scale scale(double[] values, Scale.Kind kind) {
    Scale around = Scale.around(values, kind);
    if (!rising) {
      return around;
    }
    if (around.log()) {
      return around.forBars();
    }
    double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double least = finite.length == 0 ? 0 : Math.min(0, finite[0]);
    double most = finite.length == 0 ? 0 : Math.max(0, finite[finite.length - 1]);
    // An infinite bar must be seen to outrun the others.
    boolean endless = Arrays.stream(values).anyMatch(Double::isInfinite);
    Scale span = Scale.linear(least, most, endless ? 0.25 : 0.04);
    return least < 0 ? span : new Scale(0, span.high(), false);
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
