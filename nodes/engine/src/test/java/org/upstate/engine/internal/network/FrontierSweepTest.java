package org.upstate.engine.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Link;
import org.upstate.engine.structure.RandomNetworks;

class FrontierSweepTest {
  private static final double[] UP_OR_DOWN = {0, 1};
  private static final double[][] LEVELS = {
    {0, 1}, {0, 2}, {0, 1, 3}, {0.1, 0.7}, {0, 0.3, 0.8}, {5}, {0}
  };

  @Property(tries = 300, seed = "13")
  void everyStateLeadsToItsSmallestCut(@ForAll long seed) {
    Random random = new Random(seed);
    int members = 1 + random.nextInt(6);
    Network network = RandomNetworks.draw(random, members);
    int kinds = random.nextBoolean() ? 1 : LEVELS.length;
    List<double[]> levels = random.ints(members, 0, kinds).mapToObj(i -> LEVELS[i]).toList();
    double enough = new double[] {0.8, 1, 2, Double.POSITIVE_INFINITY}[random.nextInt(4)];

    DecisionDiagram diagram = FrontierSweep.of(network, levels, enough, Monitor.SILENT);
    int[] order = SweepOrder.members(network);
    List<int[]> cuts = ArcCuts.members(network, 1000).orElseThrow();

    RandomNetworks.forEachChoice(
        levels.stream().mapToInt(own -> own.length).toArray(),
        choice -> {
          double[] state =
              IntStream.range(0, members).mapToDouble(i -> levels.get(i)[choice[i]]).toArray();
          double flow = RandomNetworks.smallestCut(network, state);
          int node = diagram.root();
          while (!diagram.isTerminal(node)) {
            node = diagram.child(node, choice[order[diagram.variable(node)]]);
          }
          assertThat(diagram.levels()[node])
              .isCloseTo(Math.min(flow, enough), withinPercentage(1e-10));
          assertThat(network.maxFlow(state)).isCloseTo(flow, withinPercentage(1e-10));
          assertThat(
                  cuts.stream()
                      .mapToDouble(cut -> Arrays.stream(cut).mapToDouble(i -> state[i]).sum())
                      .min()
                      .orElseThrow())
              .isCloseTo(flow, withinPercentage(1e-10));
        });
  }

  /** A frontier of many words, against the flow by augmenting paths in sampled states. */
  @Property(tries = 8, seed = "13")
  void aWideNetworkOfEveryKindOfLinkAgreesWithItsFlow(@ForAll long seed) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    for (Link link : RandomNetworks.grid(5, 5)) {
      links.add(new Link(link.from(), link.to(), random.nextInt(4) == 0, link.member()));
    }
    for (String node : Network.of(links).nodes()) {
      links.add(new Link(node, node, false, random.nextInt(25) == 0 ? 7 : links.size()));
    }
    int[] members = links.stream().mapToInt(Link::member).distinct().sorted().toArray();
    links.replaceAll(
        l -> new Link(l.from(), l.to(), l.oneWay(), Arrays.binarySearch(members, l.member())));
    Network network = Network.of(links);
    DecisionDiagram diagram =
        FrontierSweep.of(
            network, Collections.nCopies(members.length, UP_OR_DOWN), 1, Monitor.SILENT);
    int[] order = SweepOrder.members(network);
    for (int sample = 0; sample < 500; sample++) {
      double[] state = random.doubles(members.length).map(u -> u < 0.17 ? 0 : 1).toArray();
      int node = diagram.root();
      while (!diagram.isTerminal(node)) {
        node = diagram.child(node, (int) state[order[diagram.variable(node)]]);
      }
      assertThat(diagram.levels()[node]).isEqualTo(network.maxFlow(state));
    }
  }

  @Test
  void aRareFailureKeepsItsDigits() {
    // Each corner has one cut of two links and two of three.
    double q = 1e-9;
    double[][] p = Collections.nCopies(60, new double[] {q, 1 - q}).toArray(double[][]::new);
    assertThat(connectivity(RandomNetworks.grid(6, 6)).probabilities(p, Monitor.SILENT)[0])
        .isCloseTo(2 * q * q + 4 * q * q * q, withinPercentage(1e-10));
  }

  @Test
  void theOrderOfTheRowsChangesNothing() {
    List<Link> links = RandomNetworks.grid(5, 7);
    List<Link> shuffled = new ArrayList<>();
    links.forEach(link -> shuffled.add(new Link(link.to(), link.from(), false, link.member())));
    Collections.shuffle(shuffled, new Random(1));
    assertThat(SweepOrder.members(Network.of(shuffled)))
        .isEqualTo(SweepOrder.members(Network.of(links)));
  }

  @Test
  void theDiagramGrowsWithTheLengthAlone() {
    int ofFifty = connectivity(RandomNetworks.grid(3, 50)).size();
    assertThat(connectivity(RandomNetworks.grid(100, 3)).size()).isLessThan(21 * ofFifty / 10);
    assertThat(ofFifty).isLessThan(15 * 250);
  }

  @Test
  void aBridgeHasFourCuts() {
    Network bridge =
        Network.of(
            List.of(
                new Link("in", "1", false, 0),
                new Link("1", "out", false, 1),
                new Link("in", "2", false, 2),
                new Link("2", "out", false, 3),
                new Link("1", "2", false, 4)));
    assertThat(ArcCuts.members(bridge, 4).orElseThrow())
        .map(cut -> Arrays.stream(cut).sorted().boxed().toList())
        .containsExactlyInAnyOrder(
            List.of(0, 2), List.of(1, 3), List.of(0, 3, 4), List.of(1, 2, 4));
    assertThat(ArcCuts.members(bridge, 3)).isEmpty();
  }

  @Test
  void aNetworkThatIsTooWideIsRefusedUnswept() {
    Network wide = Network.of(RandomNetworks.grid(18, 18));
    List<double[]> levels = Collections.nCopies(wide.members(), UP_OR_DOWN);
    assertThatThrownBy(() -> FrontierSweep.of(wide, levels, 2, Monitor.SILENT))
        .hasMessageContaining("more than 16 nodes wide")
        .hasMessageContaining("If one path is enough");
  }

  private static DecisionDiagram connectivity(List<Link> links) {
    return FrontierSweep.of(
        Network.of(links), Collections.nCopies(links.size(), UP_OR_DOWN), 1, Monitor.SILENT);
  }
}
