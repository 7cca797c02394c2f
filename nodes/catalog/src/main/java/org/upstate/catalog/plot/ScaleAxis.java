package org.upstate.catalog.plot;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.upstate.catalog.plot.Scale.Mark;

/**
 * An axis over a {@link Scale}, with as many labels as fit. JFreeChart's own axes round 0.99999991
 * and its neighbours to one label.
 */
final class ScaleAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int PIXELS_PER_NUMBER = 42;
  private static final int PIXELS_PER_NAME = 24;
  private static final int PIXELS_PER_ROW = 10;

  private final transient Scale scale;
  private final transient IntFunction<List<Mark>> marks;
  private final int pixelsPerMark;
  private transient List<Mark> shown = List.of();

  private ScaleAxis(String label, Scale scale, IntFunction<List<Mark>> marks, int pixelsPerMark) {
    super(label.isEmpty() ? null : Words.shorten(label, 70));
    this.scale = scale;
    this.marks = marks;
    this.pixelsPerMark = pixelsPerMark;
    setRange(scale.low(), scale.high());
    setLabelFont(Style.LABEL);
    setLabelPaint(Style.INK);
    setTickLabelFont(Style.SMALL);
    setTickLabelPaint(Style.INK);
    setAxisLineVisible(false);
  }

  static ScaleAxis of(String label, Scale scale) {
    return of(scale.log() ? Words.shorten(label, 58) + " (log scale)" : label, scale, scale::marks);
  }

  /** An axis with marks of the caller's, who is told how many there is room for. */
  static ScaleAxis of(String label, Scale scale, IntFunction<List<Mark>> marks) {
    return new ScaleAxis(label, scale, marks, PIXELS_PER_NUMBER);
  }

  /** An axis with one name at each of 0, 1, 2 ... Where not all fit, every n-th is shown. */
  static ScaleAxis named(String label, List<String> names) {
    return named(label, names, PIXELS_PER_NAME);
  }

  /** The same, with the names as close as lines of text, so that every row of a chart has one. */
  static ScaleAxis rows(String label, List<String> names) {
    return named(label, names, PIXELS_PER_ROW);
  }

  private static ScaleAxis named(String label, List<String> names, int pixels) {
    return new ScaleAxis(
        label,
        new Scale(-0.5, names.size() - 0.5, false),
        most ->
            IntStream.iterate(0, i -> i < names.size(), i -> i + (names.size() + most - 1) / most)
                .mapToObj(i -> new Mark(i, names.get(i)))
                .toList(),
        pixels);
  }

  Scale scale() {
    return scale;
  }

  /** The marks that there was room for in the last drawing. */
  List<Mark> shownMarks() {
    return shown;
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double linear =
        scale.log() ? scale.low() + scale.share(value) * (scale.high() - scale.low()) : value;
    return super.valueToJava2D(linear, area, edge);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    int most = Math.max(2, (int) (across ? area.getWidth() : area.getHeight()) / pixelsPerMark);
    FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
    List<Mark> chosen = marks.apply(most);
    while (across && most > 2 && crowded(chosen, metrics, area, edge)) {
      chosen = marks.apply(--most);
    }
    shown = chosen;
    TextAnchor beside =
        edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    TextAnchor along =
        edge.equals(RectangleEdge.TOP) ? TextAnchor.BOTTOM_CENTER : TextAnchor.TOP_CENTER;
    TextAnchor anchor = across ? along : beside;
    return chosen.stream()
        .map(mark -> new NumberTick(mark.position(), mark.text(), anchor, TextAnchor.CENTER, 0))
        .toList();
  }

  private boolean crowded(
      List<Mark> row, FontMetrics metrics, Rectangle2D area, RectangleEdge edge) {
    for (int i = 1; i < row.size(); i++) {
      double apart =
          valueToJava2D(row.get(i).position(), area, edge)
              - valueToJava2D(row.get(i - 1).position(), area, edge);
      int widths = metrics.stringWidth(row.get(i).text() + row.get(i - 1).text());
      if (Math.abs(apart) < widths / 2.0 + 26) {
        return true;
      }
    }
    return false;
  }
}
