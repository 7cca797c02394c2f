package org.upstate.catalog.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;

/** Where the boxes, arrows and labels of a state graph lie on a sheet. */
final class Diagram {
  static final Font NAME = Style.SMALL.deriveFont(Font.BOLD, 13);
  static final Font TEXT = Style.SMALL;
  static final int LINE = 15;

  /** A state's box, with its name over some lines and then one line about it. */
  record Box(Rectangle2D bounds, List<String> name, String detail) {}

  /** A text centred on a line, which runs from left to right. */
  record Label(String text, Line2D line) {}

  /**
   * Sheet sizes, relative to the chart. A larger sheet has smaller text; the first is for up to
   * four states.
   */
  private static final List<Double> GROWTHS = List.of(0.8, 1.0, 1.12, 1.25, 1.4, 1.6);

  private static final int LONGEST_LINE = 14;
  private static final int SAMPLES = 60;
  private static final double MOST_STRETCH = 1.8;
  private static final double LONGEST_STEP = 330;

  final StateGraph graph;
  final double width;
  final double height;
  final List<Box> boxes = new ArrayList<>();
  final List<List<Point2D>> paths = new ArrayList<>();
  final List<Label> labels = new ArrayList<>();

  private final List<Double> bends = new ArrayList<>();
  private int overlaps;
  private int crossedBoxes;
  private int unlabelled;

  private Diagram(
      StateGraph graph, double[][] places, double width, double height, Monitor monitor) {
    this.graph = graph;
    this.width = width;
    this.height = height;
    placeBoxes(places);
    graph.arrows().forEach(this::route);
    for (int arrow = 0; arrow < paths.size(); arrow++) {
      monitor.checkCancelled();
      label(arrow);
    }
  }

  /** The first layout and sheet on which nothing collides, or else the one with the least harm. */
  static Diagram of(StateGraph graph, double width, double height, Monitor monitor) {
    List<double[][]> layouts =
        List.of(Layouts.byDistance(graph.links()), Layouts.ring(graph.links()));
    List<Diagram> tried = new ArrayList<>();
    for (double growth : GROWTHS.subList(graph.states().size() <= 4 ? 0 : 1, GROWTHS.size())) {
      for (double[][] places : layouts) {
        monitor.checkCancelled();
        Diagram diagram = new Diagram(graph, places, growth * width, growth * height, monitor);
        if (diagram.harm() == 0) {
          return diagram;
        }
        tried.add(diagram);
      }
    }
    return Collections.min(tried, Comparator.comparingInt(Diagram::harm));
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** How many arrows found no room for their label. */
  int unlabelled() {
    return unlabelled;
  }

  /** How many pairs of boxes overlap. */
  int overlaps() {
    return overlaps;
  }

  private int harm() {
    return 20 * overlaps + 2 * crossedBoxes + unlabelled;
  }

  private void placeBoxes(double[][] places) {
    graph.states().forEach(state -> boxes.add(box(state)));
    double widest = boxes.stream().mapToDouble(box -> box.bounds().getWidth()).max().orElseThrow();
    double tallest =
        boxes.stream().mapToDouble(box -> box.bounds().getHeight()).max().orElseThrow();
    Interval across = span(places[0]);
    Interval down = span(places[1]);
    double stepX = Math.min(LONGEST_STEP, (width - widest - 8) / across.width());
    double stepY = Math.min(LONGEST_STEP, (height - tallest - 30) / down.width());
    for (int i = 0; i < boxes.size(); i++) {
      Rectangle2D bounds = boxes.get(i).bounds();
      double x =
          width / 2 + (places[0][i] - across.middle()) * Math.min(stepX, MOST_STRETCH * stepY);
      double y =
          height / 2 + (places[1][i] - down.middle()) * Math.min(stepY, MOST_STRETCH * stepX);
      bounds.setFrameFromCenter(x, y, x - bounds.getWidth() / 2, y - bounds.getHeight() / 2);
      overlaps +=
          (int)
              boxes.stream()
                  .limit(i)
                  .filter(box -> grown(box.bounds(), 6).intersects(bounds))
                  .count();
    }
  }

  private static Interval span(double[] values) {
    return new Interval(
        Arrays.stream(values).min().orElseThrow(), Arrays.stream(values).max().orElseThrow());
  }

  private static Box box(StateGraph.State state) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word :
        Pattern.compile("(?<=[ _])").splitAsStream(Words.shorten(state.name(), 48)).toList()) {
      if (!line.isEmpty() && (line + word).strip().length() > LONGEST_LINE) {
        lines.add(line.strip());
        line = "";
      }
      line += word;
    }
    lines.add(line);
    String start = state.start().equals("1") ? "" : "; start " + Words.shorten(state.start(), 14);
    String detail = state.performance() + (state.start().isEmpty() ? "" : start);
    double widest = lines.stream().mapToDouble(text -> width(text, NAME)).max().orElseThrow();
    double wide = Math.max(44, Math.max(widest, width(detail, TEXT))) + 16;
    return new Box(
        new Rectangle2D.Double(0, 0, wide, (lines.size() + 1) * LINE + 10), lines, detail);
  }

  /** Bends an arrow to its left just enough to pass its opposite and the boxes in its way. */
  private void route(StateGraph.Arrow arrow) {
    boolean paired =
        graph.arrows().stream()
            .anyMatch(other -> other.from() == arrow.to() && other.to() == arrow.from());
    List<Double> choices =
        paired
            ? List.of(11.0, 30.0, 55.0, 80.0)
            : List.of(0.0, 30.0, -30.0, 55.0, -55.0, 80.0, -80.0);
    double bend = cheapest(choices, choice -> obstacles(arrow, curve(arrow, choice))).orElseThrow();
    List<Point2D> path = curve(arrow, bend);
    crossedBoxes += obstacles(arrow, path);
    paths.add(path);
    bends.add(bend);
  }

  /** Points on a parabola between two boxes, whose middle lies so far to the left. */
  private List<Point2D> curve(StateGraph.Arrow arrow, double bend) {
    Rectangle2D from = grown(boxes.get(arrow.from()).bounds(), 1);
    Rectangle2D to = grown(boxes.get(arrow.to()).bounds(), 2);
    double dx = to.getCenterX() - from.getCenterX();
    double dy = to.getCenterY() - from.getCenterY();
    double length = Math.hypot(dx, dy) + 1e-9;
    DoubleFunction<Point2D> at =
        t -> {
          double aside = 4 * t * (1 - t) * bend / length;
          return new Point2D.Double(
              from.getCenterX() + t * dx + aside * dy, from.getCenterY() + t * dy - aside * dx);
        };
    double first = 0;
    double last = 1;
    while (first < last && from.contains(at.apply(first))) {
      first += 1 / (length + 100);
    }
    while (first < last && to.contains(at.apply(last))) {
      last -= 1 / (length + 100);
    }
    Interval free = Interval.between(first, last);
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(i -> at.apply(free.at((double) i / SAMPLES)))
        .toList();
  }

  private int obstacles(StateGraph.Arrow arrow, List<Point2D> path) {
    Rectangle2D sheet = new Rectangle2D.Double(0, 0, width, height);
    int count = path.stream().allMatch(sheet::contains) ? 0 : 1;
    for (int state = 0; state < boxes.size(); state++) {
      Rectangle2D room = grown(boxes.get(state).bounds(), 4);
      if (state != arrow.from() && state != arrow.to() && touches(path, room::contains)) {
        count++;
      }
    }
    return count;
  }

  /** Puts the label along the outer side of its arrow, where it is free and crosses few others. */
  private void label(int arrow) {
    String text = Words.shorten(graph.arrows().get(arrow).label(), 40);
    if (text.isEmpty()) {
      return;
    }
    double half = width(text, TEXT) / 2;
    double side = bends.get(arrow) < 0 ? -9 : 9;
    List<Line2D> free =
        IntStream.of(0, 3, -3, 6, -6, 10, -10, 14, -14, 18, -18)
            .mapToObj(shift -> beside(paths.get(arrow), SAMPLES / 2 + shift, side, half))
            .filter(this::isFree)
            .toList();
    Optional<Line2D> place = cheapest(free, line -> crossings(line, arrow));
    if (place.isPresent()) {
      labels.add(new Label(text, place.get()));
    } else {
      unlabelled++;
    }
  }

  private static Line2D beside(List<Point2D> path, int at, double side, double half) {
    Point2D before = path.get(at - 1);
    Point2D after = path.get(at + 1);
    double angle = Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
    double x = path.get(at).getX() + side * Math.sin(angle);
    double y = path.get(at).getY() - side * Math.cos(angle);
    double reach = Math.cos(angle) < 0 ? -half : half;
    double dx = reach * Math.cos(angle);
    double dy = reach * Math.sin(angle);
    return new Line2D.Double(x - dx, y - dy, x + dx, y + dy);
  }

  private boolean isFree(Line2D line) {
    return boxes.stream().noneMatch(box -> grown(box.bounds(), 6).intersectsLine(line))
        && labels.stream().noneMatch(label -> near(label.line(), line));
  }

  private int crossings(Line2D line, int own) {
    int count = 0;
    for (int arrow = 0; arrow < paths.size(); arrow++) {
      count +=
          arrow != own && touches(paths.get(arrow), point -> line.ptSegDistSq(point) < 49) ? 1 : 0;
    }
    return count;
  }

  private static boolean touches(List<Point2D> path, Predicate<Point2D> region) {
    for (int i = 0; i < path.size(); i += 2) {
      if (region.test(path.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The first option that costs nothing, or else the first of the cheapest. */
  private static <T> Optional<T> cheapest(List<T> options, ToIntFunction<T> cost) {
    T best = null;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < options.size() && least > 0; i++) {
      int own = cost.applyAsInt(options.get(i));
      if (own < least) {
        least = own;
        best = options.get(i);
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean near(Line2D a, Line2D b) {
    return a.intersectsLine(b)
        || DoubleStream.of(
                a.ptSegDist(b.getP1()),
                a.ptSegDist(b.getP2()),
                b.ptSegDist(a.getP1()),
                b.ptSegDist(a.getP2()))
            .anyMatch(distance -> distance < LINE - 2);
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
