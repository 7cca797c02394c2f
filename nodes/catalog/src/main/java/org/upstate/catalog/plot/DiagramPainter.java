package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Paints a {@link Diagram}, scaled to the room that the chart leaves for its plot. */
final class DiagramPainter extends Plot implements Values.Sheet {
  private static final long serialVersionUID = 1L;

  private final transient Diagram diagram;
  private final AffineTransform toChart = new AffineTransform();

  DiagramPainter(Diagram diagram) {
    this.diagram = diagram;
  }

  Diagram diagram() {
    return diagram;
  }

  @Override
  public AffineTransform toChart() {
    return toChart;
  }

  @Override
  public String getPlotType() {
    return "State diagram";
  }

  @Override
  public void draw(
      Graphics2D chart,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    Graphics2D graphics = (Graphics2D) chart.create();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    double zoom = Math.min(area.getWidth() / diagram.width, area.getHeight() / diagram.height);
    toChart.setToTranslation(area.getCenterX(), area.getCenterY());
    toChart.scale(zoom, zoom);
    toChart.translate(-diagram.width / 2, -diagram.height / 2);
    graphics.transform(toChart);
    diagram.paths.forEach(path -> arrow(graphics, path));
    for (int state = 0; state < diagram.boxes.size(); state++) {
      box(graphics, diagram.boxes.get(state), diagram.graph.states().get(state));
    }
    diagram.labels.forEach(label -> label(graphics, label));
    graphics.dispose();
  }

  private static void arrow(Graphics2D graphics, List<Point2D> points) {
    Path2D line = new Path2D.Double();
    line.moveTo(points.get(0).getX(), points.get(0).getY());
    points.forEach(point -> line.lineTo(point.getX(), point.getY()));
    Point2D tip = points.get(points.size() - 1);
    Point2D before = points.get(points.size() - 3);
    Path2D head = new Path2D.Double();
    head.moveTo(1, 0);
    head.lineTo(-10, 4);
    head.lineTo(-10, -4);
    head.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    place.rotate(tip.getX() - before.getX(), tip.getY() - before.getY());
    graphics.setPaint(Style.GREY);
    graphics.setStroke(Style.solid(1.2f));
    graphics.draw(line);
    graphics.fill(place.createTransformedShape(head));
  }

  private static void box(Graphics2D graphics, Diagram.Box box, StateGraph.State state) {
    Rectangle2D bounds = box.bounds();
    Shape outline =
        new RoundRectangle2D.Double(
            bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), 12, 12);
    graphics.setPaint(state.health().colour());
    graphics.fill(outline);
    graphics.setPaint(Style.INK);
    graphics.setStroke(Style.solid(state.start().isEmpty() ? 0.8f : 3.5f));
    graphics.draw(outline);
    double baseline = bounds.getY() + 2;
    for (String line : box.name()) {
      baseline += Diagram.LINE;
      centred(graphics, line, Diagram.NAME, bounds.getCenterX(), baseline);
    }
    centred(graphics, box.detail(), Diagram.TEXT, bounds.getCenterX(), baseline + Diagram.LINE);
  }

  private static void label(Graphics2D sheet, Diagram.Label label) {
    Line2D line = label.line();
    double length = line.getP1().distance(line.getP2());
    Graphics2D graphics = (Graphics2D) sheet.create();
    graphics.translate(line.getX1(), line.getY1());
    graphics.rotate(Math.atan2(line.getY2() - line.getY1(), line.getX2() - line.getX1()));
    graphics.setPaint(Style.translucent(Color.WHITE, 0.8));
    graphics.fill(new Rectangle2D.Double(0, -6, length, 12));
    graphics.setPaint(Style.INK);
    centred(graphics, label.text(), Diagram.TEXT, length / 2, 4);
    graphics.dispose();
  }

  static void centred(Graphics2D graphics, String text, Font font, double x, double baseline) {
    graphics.setFont(font);
    graphics.drawString(text, (float) (x - Diagram.width(text, font) / 2), (float) baseline);
  }
}
