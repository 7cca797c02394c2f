package org.upstate.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.chain.TransientSolver;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.internal.joint.SeriesModules;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Network.Link;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.PhysicalUnits;

class SeriesModulesTest {
  private static final double[][] LEVELS = {{0, 1}, {0, 2}, {0, 2}, {1, 3}, {0, 1, 2}, {0, 2, 2}};

  /** A unit that steps up and down between neighbouring states, and may start one below the top. */
  private static Component unit(String name, double[] levels, Random random) {
    int top = levels.length - 1;
    int[] lower = IntStream.range(0, top).toArray();
    int[] upper = IntStream.rangeClosed(1, top).toArray();
    boolean sure = random.nextInt(5) > 0;
    return new Component(
        name,
        IntStream.rangeClosed(0, top).mapToObj(state -> "s" + state).toList(),
        levels,
        Chain.of(
            levels.length,
            IntStream.concat(IntStream.of(lower), IntStream.of(upper)).toArray(),
            IntStream.concat(IntStream.of(upper), IntStream.of(lower)).toArray(),
            IntStream.range(0, 2 * top).toArray(),
            sure ? new int[] {top} : new int[] {top, top - 1}),
        random.doubles(2L * top, 0.05, 0.5).mapToObj(Formula::constant).toList(),
        (sure ? Stream.of(1.0) : Stream.of(0.75, 0.25)).map(Formula::constant).toList());
  }

  private static double survival(Component chain) {
    double[] byState =
        new TransientSolver(chain.chain(), chain.byLevel(), new double[] {1})
            .solve(PointAssignment.of(new double[0]).values(chain), Monitor.SILENT)
            .values(0);
    return byState.length == 1 ? 0 : byState[1];
  }

  private static void assertProduct(SystemStructure structure, Random random) {
    List<Component> units =
        structure.units().stream()
            .map(name -> unit(name, LEVELS[random.nextInt(LEVELS.length)], random))
            .toList();
    double most =
        structure.performance(
            units.stream().mapToDouble(unit -> unit.levels()[unit.levels().length - 1]).toArray());
    double demand = random.nextBoolean() ? 1 + random.nextInt(2) : most - random.nextInt(2);
    double product = 1;
    for (SeriesModules.Part part : SeriesModules.of(structure, units, demand, Monitor.SILENT)) {
      Component chain =
          UntilFailure.of(part.structure(), part.components(), part.demand(), Monitor.SILENT);
      product *= Math.pow(survival(chain), part.copies().stream().reduce(1, (a, b) -> a * b));
    }
    assertThat(product)
        .isCloseTo(
            survival(UntilFailure.of(structure, units, demand, Monitor.SILENT)), within(1e-10));
  }

  @Property(seed = "5", tries = 400)
  void modulesSurviveLikeTheWholeChain(@ForAll long seed) {
    Random random = new Random(seed);
    SystemStructure drawn = PhysicalUnits.draw(random, 7).structure().general();
    boolean moreSeries = random.nextBoolean();
    assertProduct(
        drawn.replace(
            item ->
                item instanceof Assembly block && moreSeries && random.nextBoolean()
                    ? Assembly.of(block.name(), Rule.SERIES, 0, block.members())
                    : item),
        random);
  }

  /** Links join near nodes, so that many nodes cut the network. Some dangle, or share a member. */
  @Property(seed = "6", tries = 300, maxDiscardRatio = 20)
  void segmentsSurviveLikeTheWholeNetwork(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> nodes = List.of("stub", "in", "a", "b", "c", "out", "beyond");
    Map<Item, Integer> places = new LinkedHashMap<>();
    List<Link> links = new ArrayList<>();
    for (int count = 6 + random.nextInt(4); count > 0; count--) {
      int from = count <= 3 ? count : random.nextInt(nodes.size());
      int to = Math.min(nodes.size() - 1, from + (count <= 3 ? 1 : random.nextInt(3)));
      boolean back = random.nextInt(4) == 0;
      int member =
          random.nextInt(8) == 0 && from != to
              ? Network.PERFECT
              : places.computeIfAbsent(new Leaf("u" + random.nextInt(7)), any -> places.size());
      links.add(
          new Link(
              nodes.get(back ? to : from),
              nodes.get(back ? from : to),
              random.nextInt(4) == 0,
              member));
    }
    Network network = null;
    try {
      network = Network.of(links);
    } catch (UpstateException noPath) {
      Assume.that(false);
    }
    assertProduct(
        SystemStructure.of(Assembly.network("net", network, List.copyOf(places.keySet()))), random);
  }

  private static Assembly block(String name, Rule rule, Item... members) {
    return Assembly.of(name, rule, 0, Stream.of(members).map(each -> new Slot(each, 1)).toList());
  }

  private static List<String> stages(Item root, double demand) {
    SystemStructure structure = SystemStructure.of(root);
    List<Component> units =
        structure.units().stream().map(name -> unit(name, LEVELS[0], new Random(1))).toList();
    return SeriesModules.of(structure, units, demand, Monitor.SILENT).stream()
        .map(part -> String.join("+", part.stages()))
        .toList();
  }

  @Test
  void aSharedSpareTiesStagesButASharedSupplyDoesNot() {
    Item spare = new Leaf("spare");
    Item supply = new Leaf("supply");
    Item fed =
        block(
            "fed",
            Rule.MAX,
            block("left", Rule.SERIES, new Leaf("e"), supply),
            block("right", Rule.SERIES, new Leaf("f"), supply));
    Item plant =
        block(
            "plant",
            Rule.SERIES,
            block("one", Rule.MAX, block("run", Rule.SERIES, new Leaf("a"), supply), spare),
            block("line", Rule.SERIES, block("two", Rule.MAX, new Leaf("b"), spare), new Leaf("c")),
            fed);
    assertThat(stages(plant, 1)).containsExactlyInAnyOrder("supply", "one+two", "c", "fed");
  }

  @Test
  void trainsSplitOnlyWhereAllAreNeeded() {
    Item supply = new Leaf("supply");
    Item trains =
        block(
            "trains",
            Rule.PARALLEL,
            block("left", Rule.SERIES, new Leaf("a"), new Leaf("b"), supply),
            block("right", Rule.SERIES, new Leaf("c"), new Leaf("d"), supply));
    assertThat(stages(trains, 1.5)).containsExactlyInAnyOrder("supply", "a", "b", "c", "d");
    assertThat(stages(trains, 1)).containsExactly("trains");
  }

  @Test
  void bridgesInARowAreModules() {
    List<Link> links = new ArrayList<>();
    for (String bridge : List.of("in a b m", "m c d out")) {
      String[] node = bridge.split(" ");
      for (int[] ends : new int[][] {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}) {
        links.add(new Link(node[ends[0]], node[ends[1]], false, links.size()));
      }
    }
    links.add(new Link("m", "m", false, links.size()));
    List<Item> members = IntStream.range(0, 11).<Item>mapToObj(i -> new Leaf("u" + i)).toList();
    assertThat(stages(Assembly.network("net", Network.of(links), members), 1))
        .containsExactlyInAnyOrder("net (in to m)", "u10", "net (m to out)");
  }
}
