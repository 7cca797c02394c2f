package org.upstate.catalog.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.TextTitle;
import org.upstate.catalog.internal.chart.ChartData;
import org.upstate.catalog.internal.chart.SvgGraphics;
import org.upstate.catalog.table.Picture;
import org.upstate.engine.Monitor;

/**
 * Draws one definition of a chart twice, as pixels and as vectors, and packs it with its values.
 */
final class Rendering {
  /** A chart that knows its values. */
  static final class Chart extends JFreeChart {
    private static final long serialVersionUID = 1L;

    private final transient Values values;

    Chart(String title, Plot plot, Values values) {
      super(title, Style.TITLE, plot, false);
      this.values = values;
    }
  }

  private Rendering() {}

  /** An image of so many pixels, in which the chart is enlarged by the zoom. */
  static Picture of(JFreeChart chart, int width, int height, double zoom, Monitor monitor) {
    monitor.step(2, 4);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.setTextAntiAlias(true);
    Rectangle2D area = new Rectangle2D.Double(0, 0, width / zoom, height / zoom);
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    chart.draw(graphics, area, layout);
    graphics.dispose();
    monitor.step(3, 4);
    String svg =
        SvgGraphics.record(area.getWidth(), area.getHeight(), sheet -> chart.draw(sheet, area));
    monitor.checkCancelled();
    Values values = chart instanceof Chart own ? own.values : new Values(List.of());
    ChartData data =
        new ChartData(
            chart.getTitle().getText(),
            chart.getSubtitleCount() > 0 && chart.getSubtitle(0) instanceof TextTitle notes
                ? notes.getText()
                : "",
            svg,
            values.headings(),
            values.rows(chart.getPlot(), layout.getPlotInfo().getDataArea(), zoom),
            values.total());
    return new Picture(data.addTo(png(image)));
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // A stream of our own keeps ImageIO from caching in a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
