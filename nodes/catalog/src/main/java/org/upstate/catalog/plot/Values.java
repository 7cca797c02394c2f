package org.upstate.catalog.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.upstate.catalog.internal.chart.ChartData;
import org.upstate.engine.fuzzy.Estimate;

/**
 * The numbers behind a chart, one row for each thing drawn, which a page shows under the pointer
 * and as a table. They are the true values, also where the drawing stops at an edge.
 */
final class Values {
  /** A plot without axes, whose places are in coordinates of its own. */
  interface Sheet {
    /** From those coordinates to the chart's, as of the last drawing. */
    AffineTransform toChart();
  }

  static final int MOST_ROWS = 5000;
  private static final int LONGEST_TEXT = 200;

  private record Row(double x0, double x1, double y0, double y1, List<Object> cells) {}

  private final List<String> headings;
  private List<Row> rows = new ArrayList<>();
  private long total;
  private long stride = 1;

  Values(List<String> headings) {
    this.headings = headings;
  }

  /** The cell for a lower bound, which is blank for an exact result. */
  static double low(Estimate estimate) {
    return estimate.low() < estimate.high() ? estimate.low() : Double.NaN;
  }

  static double high(Estimate estimate) {
    return estimate.low() < estimate.high() ? estimate.high() : Double.NaN;
  }

  /** Adds a row for a point, on the domain and range axes. See {@link #area} for the cells. */
  void point(double x, double y, Object... cells) {
    area(x, x, y, y, cells);
  }

  /**
   * Adds a row for a rectangle or a stroke. Of too many rows, every second, fourth ... is kept.
   *
   * @param cells a text or a number under each heading; NaN is blank
   */
  void area(double x0, double x1, double y0, double y1, Object... cells) {
    if (cells.length != headings.size()) {
      throw new IllegalArgumentException("A row needs one cell for each of " + headings);
    }
    if (total++ % stride != 0) {
      return;
    }
    rows.add(new Row(x0, x1, y0, y1, List.of(cells)));
    if (rows.size() > MOST_ROWS) {
      List<Row> all = rows;
      rows = new ArrayList<>();
      IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> rows.add(all.get(i)));
      stride *= 2;
    }
  }

  /** Adds a row that only the table has. */
  void undrawn(Object... cells) {
    point(Double.NaN, Double.NaN, cells);
  }

  long total() {
    return total;
  }

  /** The headings of the columns that have something in them. */
  List<String> headings() {
    return filled().stream().map(headings::get).toList();
  }

  /** The rows, placed in an image that is so many times as large as the drawn chart. */
  List<ChartData.Row> rows(Plot drawn, Rectangle2D dataArea, double zoom) {
    List<Integer> columns = filled();
    AffineTransform toImage = AffineTransform.getScaleInstance(zoom, zoom);
    if (drawn instanceof Sheet sheet) {
      toImage.concatenate(sheet.toChart());
    }
    UnaryOperator<Row> place =
        drawn instanceof XYPlot plot ? row -> onAxes(row, plot, dataArea) : row -> row;
    List<ChartData.Row> placed = new ArrayList<>();
    for (Row row : rows.stream().map(place).toList()) {
      double[] corners = {row.x0(), row.y0(), row.x1(), row.y1()};
      toImage.transform(corners, 0, corners, 0, 2);
      Rectangle2D bounds = new Rectangle2D.Double();
      bounds.setFrameFromDiagonal(corners[0], corners[1], corners[2], corners[3]);
      placed.add(
          new ChartData.Row(bounds, columns.stream().map(i -> text(row.cells().get(i))).toList()));
    }
    return placed;
  }

  private static Row onAxes(Row row, XYPlot plot, Rectangle2D area) {
    double[] domain = {row.x0(), row.x1()};
    double[] range = {row.y0(), row.y1()};
    for (int i = 0; i < 2; i++) {
      double x = within(plot.getDomainAxis(), domain[i]);
      double y = within(plot.getRangeAxis(), range[i]);
      domain[i] = plot.getDomainAxis().valueToJava2D(x, area, plot.getDomainAxisEdge());
      range[i] = plot.getRangeAxis().valueToJava2D(y, area, plot.getRangeAxisEdge());
    }
    return plot.getOrientation().equals(PlotOrientation.HORIZONTAL)
        ? new Row(range[0], range[1], domain[0], domain[1], row.cells())
        : new Row(domain[0], domain[1], range[0], range[1], row.cells());
  }

  private static double within(ValueAxis axis, double value) {
    return Math.max(axis.getLowerBound(), Math.min(axis.getUpperBound(), value));
  }

  private List<Integer> filled() {
    return IntStream.range(0, headings.size())
        .filter(i -> rows.stream().anyMatch(row -> !text(row.cells().get(i)).isEmpty()))
        .boxed()
        .toList();
  }

  private static String text(Object cell) {
    if (cell instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? "" : Words.precise(number.doubleValue());
    }
    return Words.shorten(cell.toString(), LONGEST_TEXT);
  }
}
