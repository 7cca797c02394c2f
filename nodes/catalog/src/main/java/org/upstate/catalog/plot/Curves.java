package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Collects lines and the bands behind them. In the plot, dataset 0 has the lines, 1 the bands. */
final class Curves {
  /** How a line is drawn: as a stroke, as markers, or both. */
  record Pen(Color colour, @Nullable Stroke stroke, @Nullable Shape marker) {
    static Pen of(int series) {
      return new Pen(Style.colour(series), Style.stroke(series), null);
    }

    /** Markers without a line; small ones where there are many. */
    static Pen points(int series, boolean many) {
      double size = many ? 0.45 : 1.1;
      Shape marker =
          AffineTransform.getScaleInstance(size, size).createTransformedShape(Style.marker(series));
      return new Pen(Style.colour(series), null, marker);
    }

    static Pen marked(int series) {
      return new Pen(Style.colour(series), Style.stroke(series), Style.marker(series));
    }

    LegendItem key(String name) {
      return key(name, "");
    }

    /** A legend entry. A long name is shortened, the figures after it never. */
    LegendItem key(String name, String figures) {
      String text = Words.shorten(name, 36) + figures;
      if (stroke == null) {
        return Style.key(text, Objects.requireNonNull(marker), colour);
      }
      LegendItem item =
          new LegendItem(text, null, null, null, new Line2D.Double(-14, 0, 14, 0), stroke, colour);
      if (marker != null) {
        item.setShape(marker);
        item.setShapeVisible(true);
        item.setFillPaint(colour);
      }
      return item;
    }
  }

  private record Line(double[] x, double[] y, Pen pen) {}

  private record Band(double[] x, double[] low, double[] high, Color colour) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Band> bands = new ArrayList<>();
  private final List<Band> whiskers = new ArrayList<>();

  static <T> double[] column(List<T> rows, ToDoubleFunction<T> cell) {
    return rows.stream().mapToDouble(cell).toArray();
  }

  /** Adds a line. A single point gets a marker, or it could not be seen. */
  void line(double[] x, double[] y, Pen pen) {
    boolean lone = Arrays.stream(y).filter(Double::isFinite).count() == 1 && pen.marker() == null;
    lines.add(new Line(x, y, lone ? new Pen(pen.colour(), pen.stroke(), Style.marker(0)) : pen));
  }

  /** Adds a band unless it has no width anywhere, and says whether it did. */
  boolean band(double[] x, double[] low, double[] high, Color colour) {
    return !Arrays.equals(low, high) && bands.add(new Band(x, low, high, colour));
  }

  /** Adds an upright stroke from low to high at each x. A low of zero reaches any lower edge. */
  void whiskers(double[] x, double[] low, double[] high, Color colour) {
    if (!Arrays.equals(low, high)) {
      whiskers.add(new Band(x, low, high, colour));
    }
  }

  double[] xs() {
    return Stream.concat(lines.stream().map(Line::x), bands.stream().map(Band::x))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  double[] ys() {
    return Stream.concat(
            lines.stream().map(Line::y),
            Stream.concat(bands.stream(), whiskers.stream())
                .flatMap(band -> Stream.of(band.low(), band.high())))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The same curves without their points under a floor, at which the bands then stop. */
  Curves from(double floor) {
    Curves cut = new Curves();
    for (Line line : lines) {
      int[] kept = reaching(line.y(), floor);
      double[] y = new double[line.y().length];
      Arrays.fill(y, Double.NaN);
      double[] x = y.clone();
      for (int i : kept) {
        x[i] = line.x()[i];
        y[i] = line.y()[i];
      }
      cut.lines.add(new Line(x, y, line.pen()));
    }
    bands.forEach(band -> cut.bands.add(from(floor, band)));
    whiskers.forEach(band -> cut.whiskers.add(from(floor, band)));
    return cut;
  }

  private static Band from(double floor, Band band) {
    int[] kept = reaching(band.high(), floor);
    return new Band(
        Arrays.stream(kept).mapToDouble(i -> band.x()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> Math.max(floor, band.low()[i])).toArray(),
        Arrays.stream(kept).mapToDouble(i -> band.high()[i]).toArray(),
        band.colour());
  }

  private static int[] reaching(double[] values, double floor) {
    return IntStream.range(0, values.length).filter(i -> values[i] >= floor).toArray();
  }

  /** A linear axis from the first x to the last. */
  ScaleAxis across(String label) {
    double[] xs = Arrays.stream(xs()).sorted().toArray();
    return ScaleAxis.of(label, Scale.linear(xs[0], xs[xs.length - 1], 0));
  }

  /** A line breaks where its y has no place on the axis. Bands, and any x, stop at the edge. */
  XYPlot plot(ScaleAxis xAxis, ScaleAxis yAxis, Figure figure) {
    noteOffScale(xs(), xAxis.scale(), figure);
    noteOffScale(ys(), yAxis.scale(), figure);
    XYPlot plot = Figure.plot(xAxis, yAxis);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    addLines(plot, xAxis.scale(), yAxis.scale(), figure);
    // A renderer asks about each point, which lets a cancel end a long drawing.
    DeviationRenderer fill =
        new DeviationRenderer(false, false) {
          @Override
          public boolean getItemVisible(int series, int item) {
            figure.checkCancelled();
            return true;
          }
        };
    fill.setAlpha(1);
    plot.setRenderer(1, fill);
    plot.setDataset(1, ranges(bands, fill, xAxis.scale(), yAxis.scale()));
    if (!whiskers.isEmpty()) {
      XYErrorRenderer strokes = Bars.whiskerRenderer(0);
      plot.setRenderer(2, strokes);
      plot.setDataset(2, ranges(whiskers, strokes, xAxis.scale(), yAxis.scale()));
    }
    return plot;
  }

  static void noteOffScale(double[] values, Scale scale, Figure figure) {
    if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
      figure.note("Infinite values lie beyond the edge.");
    }
    if (scale.log() && Arrays.stream(values).anyMatch(value -> value <= 0)) {
      figure.note("Values of zero or less lie beyond the logarithmic scale.");
    }
  }

  private void addLines(XYPlot plot, Scale across, Scale up, Figure figure) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer() {
          @Override
          public boolean getItemVisible(int series, int item) {
            figure.checkCancelled();
            return true;
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      double[] y = Arrays.stream(line.y()).map(v -> up.shows(v) ? v : Double.NaN).toArray();
      data.addSeries(i, new double[][] {clamp(line.x(), across), y});
      renderer.setSeriesPaint(i, line.pen().colour());
      renderer.setSeriesStroke(i, line.pen().stroke());
      renderer.setSeriesLinesVisible(i, line.pen().stroke() != null);
      renderer.setSeriesShape(i, line.pen().marker());
      renderer.setSeriesShapesVisible(i, line.pen().marker() != null);
    }
    plot.setDataset(0, data);
    plot.setRenderer(0, renderer);
  }

  private static DefaultIntervalXYDataset ranges(
      List<Band> bands, XYLineAndShapeRenderer renderer, Scale across, Scale up) {
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      double[] x = clamp(band.x(), across);
      double[] low = clamp(band.low(), up);
      data.addSeries(i, new double[][] {x, x, x, low, low, clamp(band.high(), up)});
      renderer.setSeriesPaint(i, band.colour());
      renderer.setSeriesFillPaint(i, band.colour());
    }
    return data;
  }

  private static double[] clamp(double[] values, Scale scale) {
    return Arrays.stream(values).map(scale::clamp).toArray();
  }
}
