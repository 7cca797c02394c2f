package org.upstate.catalog.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Paints a {@link Sketch}, scaled to the room that the chart leaves for its plot. */
final class SketchPainter extends Plot implements Values.Sheet {
  static final double LARGEST_SCALE = 1.5;

  private static final long serialVersionUID = 1L;
  private static final double MARGIN = 4;

  private final transient Sketch sketch;
  private final AffineTransform toChart = new AffineTransform();

  SketchPainter(Sketch sketch) {
    this.sketch = sketch;
  }

  Sketch sketch() {
    return sketch;
  }

  @Override
  public AffineTransform toChart() {
    return toChart;
  }

  @Override
  public String getPlotType() {
    return "Structure";
  }

  @Override
  public void draw(
      Graphics2D chart,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    double scale =
        Math.min(
            LARGEST_SCALE,
            sketch.scaleIn(area.getWidth() - 2 * MARGIN, area.getHeight() - 2 * MARGIN));
    toChart.setToTranslation(area.getCenterX(), area.getCenterY());
    toChart.scale(scale, scale);
    toChart.translate(-sketch.width / 2, -sketch.height / 2);
    Graphics2D graphics = (Graphics2D) chart.create();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.transform(toChart);
    graphics.setStroke(Style.solid(1));
    for (Sketch.Placed placed : sketch.marks()) {
      if (placed.mark() instanceof Sketch.Outline outline) {
        Shape shape =
            AffineTransform.getTranslateInstance(placed.x(), placed.y())
                .createTransformedShape(outline.shape());
        if (outline.fill() != null) {
          graphics.setPaint(outline.fill());
          graphics.fill(shape);
        }
        graphics.setPaint(outline.line());
        graphics.draw(shape);
      } else if (placed.mark() instanceof Sketch.Text text) {
        graphics.setFont(text.font());
        graphics.setPaint(text.colour());
        graphics.drawString(
            text.text(),
            (float) (placed.x() + text.left()),
            (float) (placed.y() + text.baseline()));
      }
    }
    graphics.dispose();
  }
}
