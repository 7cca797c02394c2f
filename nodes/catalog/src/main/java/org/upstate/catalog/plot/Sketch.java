package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A drawing of known size, which can be placed within another. */
final class Sketch {
  sealed interface Mark permits Outline, Text, Spot {}

  /** A shape with a line around it. */
  record Outline(Shape shape, @Nullable Color fill, Color line) implements Mark {}

  record Text(String text, Font font, Color colour, double left, double baseline) implements Mark {}

  /** An area that stands for a row of the chart's values. */
  record Spot(Rectangle2D bounds, List<Object> cells) implements Mark {}

  /** A mark, and how far it is moved. */
  record Placed(Mark mark, double x, double y) {}

  final double width;
  final double height;

  /** Where its wire meets it: how far down in a block diagram, and how far right in a tree. */
  final double port;

  private final List<Placed> marks = new ArrayList<>();

  Sketch(double width, double height, double port) {
    this.width = width;
    this.height = height;
    this.port = port;
  }

  /** In the order in which they are painted. */
  List<Placed> marks() {
    return marks;
  }

  Stream<String> texts() {
    return marks.stream()
        .map(Placed::mark)
        .filter(Text.class::isInstance)
        .map(m -> ((Text) m).text());
  }

  /** The largest scale at which it fits. */
  double scaleIn(double roomWidth, double roomHeight) {
    return Math.min(roomWidth / width, roomHeight / height);
  }

  Sketch add(Mark mark) {
    marks.add(new Placed(mark, 0, 0));
    return this;
  }

  Sketch place(Sketch inner, double x, double y) {
    inner.marks.forEach(each -> marks.add(new Placed(each.mark(), each.x() + x, each.y() + y)));
    return this;
  }

  /** Adds a wire through points, each given as x and y. */
  Sketch wire(double... points) {
    Path2D line = new Path2D.Double();
    line.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      line.lineTo(points[i], points[i + 1]);
    }
    return add(new Outline(line, null, Style.INK));
  }

  Sketch centred(String text, Font font, Color colour, double x, double baseline) {
    return add(new Text(text, font, colour, x - Diagram.width(text, font) / 2, baseline));
  }

  /** Runs of sketches, each of which fits the length with gaps between, or has one sketch. */
  static List<List<Sketch>> runs(List<Sketch> all, boolean across, double gap, double length) {
    List<List<Sketch>> runs = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Sketch each : all) {
      double own = across ? each.width : each.height;
      used += gap + own;
      if (used > length) {
        runs.add(new ArrayList<>());
        used = own;
      }
      runs.get(runs.size() - 1).add(each);
    }
    return runs;
  }

  static double widest(List<Sketch> all) {
    return all.stream().mapToDouble(each -> each.width).max().orElse(0);
  }

  static double tallest(List<Sketch> all) {
    return all.stream().mapToDouble(each -> each.height).max().orElse(0);
  }

  /** Their width side by side. */
  static double across(List<Sketch> all, double gap) {
    return all.stream().mapToDouble(each -> each.width + gap).sum() - gap;
  }

  /** Their height above each other. */
  static double down(List<Sketch> all, double gap) {
    return all.stream().mapToDouble(each -> each.height + gap).sum() - gap;
  }
}
