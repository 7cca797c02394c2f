package org.upstate.engine.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Method;
import org.upstate.engine.model.Model;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Gate;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * A small structure with shared units, copies, gates, bridges and units of three levels. It works
 * out the performance of each state by itself.
 */
final class RandomPlant {
  /** The ends of the links of a bridge from node 0 to node 3. */
  private static final int[][] BRIDGE = {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}};

  private static final List<String> NODES = List.of("in", "north", "south", "out");
  private static final List<String> TYPES =
      List.of("series", "parallel", "max", "k-of-n", "or", "and", "vote", "network");

  /** A unit where there are no members. */
  private record Part(String name, String type, int k, List<Part> members, List<Integer> counts) {}

  /** The levels of each unit, rising. */
  final Map<String, double[]> levels = new HashMap<>();

  final List<String> units = new ArrayList<>();

  /** The unit that each physical unit is a copy of. */
  final List<String> physical = new ArrayList<>();

  private final Random random;
  private final List<Part> shared = new ArrayList<>();
  private final Map<String, Integer> sharedPlaces = new HashMap<>();
  private final Part root;
  private final ToDoubleFunction<int[]> performance;
  private int blocks;

  private RandomPlant(Random random) {
    this.random = random;
    for (int i = random.nextInt(5); i > 0; i--) {
      shared.add(unit());
    }
    root = block(2, true);
    performance = instance(root);
    units.retainAll(physical);
  }

  static RandomPlant of(Random random, int mostStates) {
    while (true) {
      RandomPlant plant = new RandomPlant(random);
      double states =
          plant.physical.stream()
              .mapToDouble(u -> plant.levels.get(u).length)
              .reduce(1, (a, b) -> a * b);
      if (states <= mostStates && states >= mostStates / 16.0) {
        return plant;
      }
    }
  }

  private Part unit() {
    String name = (char) ('a' + random.nextInt(26)) + "" + units.size();
    int best = 1 + random.nextInt(3);
    levels.put(
        name, random.nextInt(5) == 0 ? new double[] {0, best, best + 1} : new double[] {0, best});
    units.add(name);
    return new Part(name, "unit", 0, List.of(), List.of());
  }

  private Part block(int depth, boolean mayShare) {
    String type = TYPES.get(random.nextInt(TYPES.size()));
    Set<Part> members = new LinkedHashSet<>();
    List<Integer> counts = new ArrayList<>();
    for (int size = type.equals("network") ? 5 : 1 + random.nextInt(3); members.size() < size; ) {
      int count = !type.equals("network") && random.nextInt(6) == 0 ? 2 + random.nextInt(2) : 1;
      boolean shares = mayShare && count == 1;
      Part member;
      if (depth > 0 && random.nextInt(size) < 2) {
        member = block(depth - 1, shares);
      } else {
        boolean known = shares && !shared.isEmpty() && random.nextInt(4) > 0;
        member = known ? shared.get(random.nextInt(shared.size())) : unit();
      }
      if (members.add(member)) {
        counts.add(count);
      }
    }
    int k = 1 + random.nextInt(counts.stream().mapToInt(each -> each).sum());
    return new Part("block" + blocks++, type, k, List.copyOf(members), counts);
  }

  private int place(String unit) {
    physical.add(unit);
    return physical.size() - 1;
  }

  private ToDoubleFunction<int[]> instance(Part part) {
    if (part.members().isEmpty()) {
      int place =
          shared.contains(part)
              ? sharedPlaces.computeIfAbsent(part.name(), this::place)
              : place(part.name());
      double[] own = levels.get(part.name());
      return state -> own[state[place]];
    }
    List<ToDoubleFunction<int[]>> members = new ArrayList<>();
    for (int i = 0; i < part.members().size(); i++) {
      for (int copy = 0; copy < part.counts().get(i); copy++) {
        members.add(instance(part.members().get(i)));
      }
    }
    return state -> join(part, members.stream().mapToDouble(m -> m.applyAsDouble(state)).toArray());
  }

  private static double join(Part block, double[] given) {
    double[] rising = given.clone();
    Arrays.sort(rising);
    return switch (block.type()) {
      case "series", "or" -> rising[0];
      case "max", "and" -> rising[rising.length - 1];
      case "parallel" -> Arrays.stream(given).sum();
      case "k-of-n" -> rising[rising.length - block.k()];
      case "vote" -> rising[block.k() - 1];
      default -> smallestCut(given);
    };
  }

  private static double smallestCut(double[] links) {
    return IntStream.of(0b0001, 0b0011, 0b0101, 0b0111)
        .mapToDouble(
            side ->
                IntStream.range(0, 5)
                    .filter(i -> (side >> BRIDGE[i][0] & 1) != (side >> BRIDGE[i][1] & 1))
                    .mapToDouble(i -> links[i])
                    .sum())
        .min()
        .orElseThrow();
  }

  /** Takes the place of each physical unit's level among its {@link #levels}. */
  double performance(int[] state) {
    return performance.applyAsDouble(state);
  }

  /** A demand that the plant meets at its best. */
  double demand() {
    int[] best = physical.stream().mapToInt(unit -> levels.get(unit).length - 1).toArray();
    return 1 + random.nextInt((int) performance(best));
  }

  /**
   * Adds a unit that falls a level at a time, and is repaired a level at a time. In the long run,
   * each level is {@code falls / rises} times as likely as the one above.
   */
  void addUnit(ModelBuilder builder, String unit, String falls, String rises) {
    double[] own = levels.get(unit);
    for (int level = 0; level < own.length; level++) {
      builder.state(unit, "s" + level, own[level]);
    }
    for (int level = 1; level < own.length; level++) {
      builder.transition(unit, "s" + level, "s" + (level - 1), falls);
      builder.transition(unit, "s" + (level - 1), "s" + level, rises);
    }
  }

  double[] longRun(String unit, double ratio) {
    int count = levels.get(unit).length;
    double[] weights =
        IntStream.range(0, count)
            .mapToDouble(level -> Math.pow(ratio, count - 1 - level))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** With the members of each block in a new random order. */
  Analysis analysis(ModelBuilder builder) {
    Model model = builder.build();
    MarkovSystem system = MarkovSystem.of(SystemStructure.of(item(root)), model, Monitor.SILENT);
    return Analysis.of(model.parameters(), system, Method.AUTO).withMonitor(Monitor.SILENT);
  }

  private Item item(Part part) {
    if (part.members().isEmpty()) {
      return new Leaf(part.name());
    }
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, part.members().size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Slot> slots =
        order.stream()
            .map(i -> new Slot(item(part.members().get(i)), part.counts().get(i)))
            .toList();
    return switch (part.type()) {
      case "series" -> Assembly.of(part.name(), Rule.SERIES, 0, slots);
      case "parallel" -> Assembly.of(part.name(), Rule.PARALLEL, 0, slots);
      case "max" -> Assembly.of(part.name(), Rule.MAX, 0, slots);
      case "k-of-n" -> Assembly.of(part.name(), Rule.K_OF_N, part.k(), slots);
      case "or" -> Assembly.gate(part.name(), Gate.OR, 0, slots);
      case "and" -> Assembly.gate(part.name(), Gate.AND, 0, slots);
      case "vote" -> Assembly.gate(part.name(), Gate.VOTE, part.k(), slots);
      default ->
          Assembly.network(
              part.name(),
              Network.of(order.stream().map(i -> link(i, order.indexOf(i))).toList()),
              slots.stream().map(Slot::item).toList());
    };
  }

  private static Network.Link link(int index, int member) {
    return new Network.Link(
        NODES.get(BRIDGE[index][0]), NODES.get(BRIDGE[index][1]), false, member);
  }
}
