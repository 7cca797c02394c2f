package org.upstate.catalog.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Link;

/**
 * Where the nodes of a network and the labels of its links lie, in units of about one link. It
 * costs O(nodes^3 + links^2).
 */
final class NetworkPlaces {
  private static final int MOST_NODES = 320;
  private static final int MOST_LINKS = 800;

  static final String LIMIT = MOST_NODES + " nodes and " + MOST_LINKS + " links";

  /** Up to so many nodes, 'out' lies level with 'in'. */
  private static final int SMALL = 12;

  /** The width of the strip that the links between two nodes share. */
  private static final double FAN = 0.45;

  private static final int TURNS = 180;
  private static final double[] SHARES = {0.5, 0.38, 0.62, 0.27, 0.73};

  /** With 'in' first and 'out' last. */
  final List<String> nodes;

  /** Without the rows that are nodes. */
  final List<Link> links;

  /** The nodes, and then the links' labels. */
  final List<Point2D> points = new ArrayList<>();

  NetworkPlaces(Network network) {
    nodes =
        network.nodes().stream()
            .sorted(
                Comparator.comparing((String node) -> !node.equals(Network.IN))
                    .thenComparing(Network.OUT::equals)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    links = network.links().stream().filter(link -> !link.isNode()).distinct().toList();
    boolean[][] linked = new boolean[nodes.size()][nodes.size()];
    for (Link link : links) {
      linked[from(link)][to(link)] = true;
      linked[to(link)][from(link)] = true;
    }
    double[][] places = Layouts.byDistance(linked);
    IntStream.range(0, nodes.size())
        .forEach(node -> points.add(new Point2D.Double(places[0][node], places[1][node])));
    AffineTransform turn = AffineTransform.getRotateInstance(angle());
    points.forEach(point -> turn.transform(point, point));
    Map<Set<String>, List<Link>> bundles = new HashMap<>();
    links.forEach(link -> bundles.computeIfAbsent(ends(link), key -> new ArrayList<>()).add(link));
    links.forEach(link -> points.add(label(link, Objects.requireNonNull(bundles.get(ends(link))))));
  }

  static boolean canPlace(Network network) {
    return network.links().size() <= MOST_LINKS && network.nodes().size() <= MOST_NODES;
  }

  int from(Link link) {
    return nodes.indexOf(link.from());
  }

  int to(Link link) {
    return nodes.indexOf(link.to());
  }

  private static Set<String> ends(Link link) {
    return Set.of(link.from(), link.to());
  }

  /** The turn that keeps 'in' to the left of 'out', and gives a large network the flattest box. */
  private double angle() {
    Point2D in = points.get(0);
    Point2D out = points.get(nodes.size() - 1);
    double level = -Math.atan2(out.getY() - in.getY(), out.getX() - in.getX());
    if (nodes.size() <= SMALL) {
      return level;
    }
    return IntStream.range(0, TURNS)
        .mapToObj(step -> level + Math.PI * ((double) step / TURNS - 0.5))
        .min(Comparator.comparingDouble(angle -> span(angle) + 2 * span(angle - Math.PI / 2)))
        .orElseThrow();
  }

  /** The width after a turn. */
  private double span(double angle) {
    double[] xs =
        points.stream()
            .mapToDouble(point -> point.getX() * Math.cos(angle) - point.getY() * Math.sin(angle))
            .sorted()
            .toArray();
    return xs[xs.length - 1] - xs[0];
  }

  /**
   * Links between the same nodes bend apart. A lone link's label moves along it to avoid others.
   */
  private Point2D label(Link link, List<Link> bundle) {
    Point2D a = points.get(Math.min(from(link), to(link)));
    Point2D b = points.get(Math.max(from(link), to(link)));
    double dx = b.getX() - a.getX();
    double dy = b.getY() - a.getY();
    int place =
        IntStream.range(0, bundle.size())
            .filter(i -> bundle.get(i).equals(link))
            .findFirst()
            .orElseThrow();
    double bend = FAN * ((place + 0.5) / bundle.size() - 0.5) / Math.max(1, a.distance(b));
    return Arrays.stream(SHARES, 0, bundle.size() > 1 ? 1 : SHARES.length)
        .<Point2D>mapToObj(
            share ->
                new Point2D.Double(
                    a.getX() + share * dx - bend * dy, a.getY() + share * dy + bend * dx))
        .max(Comparator.comparingDouble(this::clearance))
        .orElseThrow();
  }

  private double clearance(Point2D point) {
    return points.stream().mapToDouble(point::distance).reduce(0.25, Math::min);
  }
}
