package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Network.Link;

/** Small networks of every kind, and their flow by brute force. */
public final class RandomNetworks {
  private static final List<String> NODES = List.of("in", "out", "a", "b", "c", "d");

  private RandomNetworks() {}

  /**
   * It may have one-way, perfect and useless links, failing nodes, and members on several links.
   */
  public static Network draw(Random random, int members) {
    while (true) {
      int nodes = 2 + random.nextInt(NODES.size() - 1);
      double oneWay = random.nextInt(3) / 2.0;
      List<Link> links = new ArrayList<>();
      for (int i = members + random.nextInt(5) - 1; i >= 0; i--) {
        links.add(
            new Link(
                NODES.get(random.nextInt(nodes)),
                NODES.get(random.nextInt(nodes)),
                random.nextDouble() < oneWay,
                i < members ? i : random.nextInt(members + 2) / 2 - 1));
      }
      try {
        return Network.of(links);
      } catch (UpstateException noPathOrNoLimit) {
        // Draw again.
      }
    }
  }

  /**
   * The smallest of all cuts. A node lies on the source's side, on the sink's, or is itself cut.
   */
  public static double smallestCut(Network network, double[] levels) {
    List<String> nodes = network.nodes();
    double[] limits = new double[nodes.size()];
    Arrays.fill(limits, Double.POSITIVE_INFINITY);
    for (Link link : network.links()) {
      if (link.isNode()) {
        int node = nodes.indexOf(link.from());
        limits[node] = Math.min(limits[node], capacity(link, levels));
      }
    }
    int[][] choices = new int[nodes.size()][];
    Arrays.setAll(
        choices,
        node ->
            Arrays.stream(new int[] {-1, 0, 1})
                .filter(side -> side != 0 || Double.isFinite(limits[node]))
                .filter(side -> !nodes.get(node).equals(side < 0 ? "out" : side > 0 ? "in" : ""))
                .toArray());
    double[] least = {Double.POSITIVE_INFINITY};
    forEachChoice(
        Arrays.stream(choices).mapToInt(own -> own.length).toArray(),
        choice -> {
          double cut = 0;
          for (int node = 0; node < limits.length; node++) {
            cut += choices[node][choice[node]] == 0 ? limits[node] : 0;
          }
          for (Link link : network.links()) {
            int from = nodes.indexOf(link.from());
            int to = nodes.indexOf(link.to());
            int step = choices[to][choice[to]] - choices[from][choice[from]];
            cut += step == 2 || (step == -2 && !link.oneWay()) ? capacity(link, levels) : 0;
          }
          least[0] = Math.min(least[0], cut);
        });
    return least[0];
  }

  private static double capacity(Link link, double[] levels) {
    return link.member() == Network.PERFECT ? Double.POSITIVE_INFINITY : levels[link.member()];
  }

  /** Every combination of one of so many options for each place. */
  public static void forEachChoice(int[] options, Consumer<int[]> action) {
    int[] choice = new int[options.length];
    int place;
    do {
      action.accept(choice);
      for (place = 0; place < options.length && ++choice[place] == options[place]; place++) {
        choice[place] = 0;
      }
    } while (place < options.length);
  }

  /** Two-way links between neighbours, from corner to corner. */
  public static List<Link> grid(int rows, int columns) {
    List<String> names = new ArrayList<>();
    for (int node = 0; node < rows * columns; node++) {
      names.add(node == 0 ? "in" : node == rows * columns - 1 ? "out" : "n" + node);
    }
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < names.size(); node++) {
      if ((node + 1) % columns > 0) {
        links.add(new Link(names.get(node), names.get(node + 1), false, links.size()));
      }
      if (node + columns < names.size()) {
        links.add(new Link(names.get(node), names.get(node + columns), false, links.size()));
      }
    }
    return links;
  }
}
