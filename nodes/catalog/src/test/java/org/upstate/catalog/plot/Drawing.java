package org.upstate.catalog.plot;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Assumptions;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;

/** The chart of a plot node, opened for a test. Making one also runs the node to a PNG. */
record Drawing(JFreeChart chart, BufferedImage image) {
  /** Skips a test on a machine that can draw no chart. */
  static void assumeFonts() {
    Fonts.problem().ifPresent(Assumptions::abort);
  }

  /** Draws a table, with settings given as pairs of key and value. */
  static Drawing of(Node node, Function<Run, JFreeChart> draw, Table table, Object... pairs) {
    assumeFonts();
    Settings settings = node.defaults();
    for (int i = 0; i < pairs.length; i += 2) {
      settings = settings.with((String) pairs[i], pairs[i + 1]);
    }
    Map<String, Table> tables = Map.of(node.inputs().get(0).name(), table);
    List<JFreeChart> charts = new ArrayList<>();
    Node.declare(node.id(), node.name(), node.summary())
        .inputs(node.inputs().get(0))
        .runs(
            run -> {
              charts.add(draw.apply(run));
              return List.of();
            })
        .run(settings, tables, Monitor.SILENT);
    byte[] png = ((Picture) node.run(settings, tables, Monitor.SILENT).get(0)).png();
    try {
      return new Drawing(charts.get(0), ImageIO.read(new ByteArrayInputStream(png)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String title() {
    return chart.getTitle().getText();
  }

  String notes() {
    return chart.getSubtitleCount() > 0 && chart.getSubtitle(0) instanceof TextTitle notes
        ? notes.getText()
        : "";
  }

  String message() {
    return chart.getPlot().getNoDataMessage();
  }

  List<String> legend() {
    if (chart.getLegend() == null) {
      return List.of();
    }
    LegendItemCollection keys = chart.getLegend().getSources()[0].getLegendItems();
    return IntStream.range(0, keys.getItemCount()).mapToObj(i -> keys.get(i).getLabel()).toList();
  }

  ScaleAxis xAxis() {
    return (ScaleAxis) chart.getXYPlot().getDomainAxis();
  }

  ScaleAxis yAxis() {
    return (ScaleAxis) chart.getXYPlot().getRangeAxis();
  }

  List<String> labels(ValueAxis axis) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, 800, 500);
    return ((ScaleAxis) axis)
        .refreshTicks(image.createGraphics(), new AxisState(), area, RectangleEdge.LEFT).stream()
            .map(NumberTick::getText)
            .toList();
  }

  XYDataset data(int dataset) {
    return chart.getXYPlot().getDataset(dataset);
  }

  double[] x(int line) {
    return items(0, line, i -> data(0).getXValue(line, i));
  }

  double[] y(int line) {
    return items(0, line, i -> data(0).getYValue(line, i));
  }

  double[] lows(int dataset, int series) {
    return items(
        dataset, series, i -> ((IntervalXYDataset) data(dataset)).getStartYValue(series, i));
  }

  double[] highs(int dataset, int series) {
    return items(dataset, series, i -> ((IntervalXYDataset) data(dataset)).getEndYValue(series, i));
  }

  private double[] items(int dataset, int series, IntToDoubleFunction item) {
    return IntStream.range(0, data(dataset).getItemCount(series)).mapToDouble(item).toArray();
  }
}
