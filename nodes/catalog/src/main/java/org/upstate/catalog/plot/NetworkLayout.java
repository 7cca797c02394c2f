package org.upstate.catalog.plot;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Link;
import org.upstate.engine.structure.NetworkBuilder;
import org.upstate.engine.structure.Slot;

/** Draws a network at the smallest size at which its labels keep apart. */
final class NetworkLayout {
  private static final double GAP = 5;

  /** Keeps room beside a label for its line and its arrow. */
  private static final double LEAD = 14;

  private static final double DOT = 6;

  private final Assembly block;
  private final Network network;
  private final NetworkPlaces places;
  private final StructureSymbols symbols;
  private final List<Sketch> labels = new ArrayList<>();

  /** The scales across and down that keep the labels apart. */
  private final List<Point2D> scales = new ArrayList<>();

  NetworkLayout(Assembly block, StructureSymbols symbols) {
    this.block = block;
    this.symbols = symbols;
    network = block.network().orElseThrow();
    places = new NetworkPlaces(network);
    places.nodes.forEach(node -> labels.add(node(node)));
    for (Link link : places.links) {
      labels.add(
          link.member() == Network.PERFECT
              ? dot(List.of("", "perfect link", block.name(), "", "", course(link), ""), false)
              : symbols.box(member(block, link.member()), false, course(link)));
    }
    for (double down = 44; down < 3000; down *= 1.12) {
      scales.add(new Point2D.Double(across(down), down));
    }
  }

  /** A member of a network, with the copies that the network holds as a block of their own. */
  static Slot member(Assembly network, int place) {
    Slot slot = network.members().get(place);
    return NetworkBuilder.copies(slot.item()).orElse(slot);
  }

  /**
   * With names, in the shape that suits the room best.
   *
   * @param spread whether it may take half of the room where it needs less
   */
  Sketch named(double width, double height, boolean spread) {
    Point2D scale =
        Collections.min(
            scales,
            Comparator.comparingDouble(
                each -> {
                  Rectangle2D bounds = bounds(labels, each);
                  return Math.max(bounds.getWidth() / width, bounds.getHeight() / height)
                      + Math.abs(Math.log(each.getX() / each.getY() / 2)) / 10;
                }));
    Rectangle2D least = bounds(labels, scale);
    double spare = Math.min(width / least.getWidth(), height / least.getHeight());
    double factor = spread ? Math.max(1, Math.min(2, spare / 2)) : 1;
    return draw(labels, new Point2D.Double(factor * scale.getX(), factor * scale.getY()));
  }

  /** With dots for all but 'in' and 'out', so that any network fits. */
  Sketch plain(double width, double height) {
    List<Sketch> dots = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      List<Sketch.Placed> marks = labels.get(i).marks();
      List<Object> cells = ((Sketch.Spot) marks.get(marks.size() - 1).mark()).cells();
      boolean isNode = i < places.nodes.size();
      dots.add(i == 0 || i == places.nodes.size() - 1 ? labels.get(i) : dot(cells, isNode));
    }
    Rectangle2D unit = new Rectangle2D.Double();
    unit.setFrameFromDiagonal(places.points.get(0), places.points.get(0));
    places.points.forEach(unit::add);
    double across = (width - Sketch.widest(dots)) / Math.max(1, unit.getWidth());
    double down = (height - Sketch.tallest(dots)) / Math.max(1, unit.getHeight());
    return draw(dots, new Point2D.Double(Math.min(across, 4 * down), Math.min(down, 4 * across)));
  }

  private Sketch node(String node) {
    List<Slot> members =
        network.links().stream()
            .filter(
                link ->
                    link.isNode() && link.from().equals(node) && link.member() != Network.PERFECT)
            .map(link -> member(block, link.member()))
            .toList();
    List<Sketch> boxes = new ArrayList<>();
    members.forEach(member -> boxes.add(symbols.box(member, false, "at " + node)));
    boxes.add(
        0,
        StructureSymbols.box(
            StructureSymbols.shorten(node),
            List.of(),
            Color.WHITE,
            true,
            false,
            List.of(node, "node", block.name(), "", "", "", "")));
    Sketch all = new Sketch(Sketch.widest(boxes), Sketch.down(boxes, 0), 0);
    double top = 0;
    for (Sketch box : boxes) {
      all.place(box, (all.width - box.width) / 2, top);
      top += box.height;
    }
    return all;
  }

  private static Sketch dot(List<Object> cells, boolean visible) {
    Sketch dot = new Sketch(DOT, DOT, DOT / 2);
    if (visible) {
      dot.add(new Sketch.Outline(new Ellipse2D.Double(0, 0, DOT, DOT), Color.WHITE, Style.INK));
    }
    return dot.add(new Sketch.Spot(new Rectangle2D.Double(0, 0, DOT, DOT), cells));
  }

  private static String course(Link link) {
    return link.oneWay() ? link.from() + " to " + link.to() : link.from() + " and " + link.to();
  }

  /** The least scale across at which no two labels meet. It is huge if that cannot be had. */
  private double across(double down) {
    double across = 60;
    for (int i = 0; i < labels.size(); i++) {
      for (int j = 0; j < i; j++) {
        Point2D a = places.points.get(i);
        Point2D b = places.points.get(j);
        double gap = isEndOf(j, i) ? LEAD : GAP;
        if (Math.abs(a.getY() - b.getY()) * down
            < (labels.get(i).height + labels.get(j).height) / 2 + gap / 2) {
          double needed = (labels.get(i).width + labels.get(j).width) / 2 + gap;
          across = Math.max(across, needed / Math.max(1e-3, Math.abs(a.getX() - b.getX())));
        }
      }
    }
    return across;
  }

  private boolean isEndOf(int node, int label) {
    int count = places.nodes.size();
    if (node >= count || label < count) {
      return false;
    }
    Link link = places.links.get(label - count);
    return link.from().equals(places.nodes.get(node)) || link.to().equals(places.nodes.get(node));
  }

  private Rectangle2D box(List<Sketch> all, int label, Point2D scale) {
    Sketch own = all.get(label);
    Point2D point = places.points.get(label);
    return new Rectangle2D.Double(
        point.getX() * scale.getX() - own.width / 2,
        point.getY() * scale.getY() - own.height / 2,
        own.width,
        own.height);
  }

  private Rectangle2D bounds(List<Sketch> all, Point2D scale) {
    Rectangle2D bounds = box(all, 0, scale);
    IntStream.range(1, all.size()).forEach(label -> bounds.add(box(all, label, scale)));
    return bounds;
  }

  private Sketch draw(List<Sketch> all, Point2D scale) {
    Rectangle2D bounds = bounds(all, scale);
    Sketch lines = new Sketch(0, 0, 0);
    for (int i = 0; i < places.links.size(); i++) {
      Link link = places.links.get(i);
      Rectangle2D from = box(all, places.from(link), scale);
      Rectangle2D via = box(all, places.nodes.size() + i, scale);
      Rectangle2D to = box(all, places.to(link), scale);
      lines.wire(
          from.getCenterX(),
          from.getCenterY(),
          via.getCenterX(),
          via.getCenterY(),
          to.getCenterX(),
          to.getCenterY());
      if (link.oneWay()) {
        lines.add(arrow(via, to));
      }
    }
    for (int label = 0; label < all.size(); label++) {
      Rectangle2D box = box(all, label, scale);
      lines.place(all.get(label), box.getX(), box.getY());
    }
    return new Sketch(
            bounds.getWidth(), bounds.getHeight(), box(all, 0, scale).getCenterY() - bounds.getY())
        .place(lines, -bounds.getX(), -bounds.getY());
  }

  /** An arrowhead where the line from one box meets the other. */
  private static Sketch.Outline arrow(Rectangle2D from, Rectangle2D to) {
    double dx = to.getCenterX() - from.getCenterX();
    double dy = to.getCenterY() - from.getCenterY();
    double inside = Math.min(to.getWidth() / 2 / Math.abs(dx), to.getHeight() / 2 / Math.abs(dy));
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            to.getCenterX() - inside * dx, to.getCenterY() - inside * dy);
    place.rotate(dx, dy);
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(-7, 3);
    head.lineTo(-7, -3);
    head.closePath();
    return new Sketch.Outline(place.createTransformedShape(head), Style.INK, Style.INK);
  }
}
