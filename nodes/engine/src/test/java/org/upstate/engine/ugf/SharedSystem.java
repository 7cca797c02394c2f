package org.upstate.engine.ugf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.upstate.engine.UpstateException;

/** A random structure in which much is shared, small enough to go through all its states. */
final class SharedSystem {
  final Random random;
  final Structure structure;
  final PhysicalUnits units;
  final List<double[]> levels;

  private SharedSystem(Random random, Structure structure, List<double[]> levels) {
    this.random = random;
    this.structure = structure;
    this.levels = levels;
    units = new PhysicalUnits(structure);
  }

  /** Many units with few levels, or a few units with many whose sums mostly differ. */
  static SharedSystem draw(long seed, boolean wide) {
    Random random = new Random(seed);
    while (true) {
      try {
        Structure structure = structure(random, wide);
        List<double[]> levels = new ArrayList<>();
        int lowest = random.nextInt(8) == 0 ? -1 : 0;
        for (String name : structure.components()) {
          int count = wide && !structure.isShared(new Unit(name)) ? 9 : 2 + random.nextInt(4) / 3;
          levels.add(
              wide
                  ? random.ints(0, 1000).distinct().limit(count).sorted().asDoubleStream().toArray()
                  : random
                      .ints(lowest, 4)
                      .distinct()
                      .limit(count)
                      .sorted()
                      .asDoubleStream()
                      .toArray());
        }
        SharedSystem system = new SharedSystem(random, structure, levels);
        if (system.states() > (wide ? 3000 : 30)
            && system.states() < (wide ? 15_000 : 1500)
            && structure.parts().stream().anyMatch(structure::isShared)) {
          return system;
        }
      } catch (UpstateException sharedWithCount) {
        // Draw again.
      }
    }
  }

  private static Structure structure(Random random, boolean wide) {
    List<Part> parts = new ArrayList<>();
    IntStream.range(0, 4 + random.nextInt(wide ? 3 : 7)).forEach(i -> parts.add(new Unit("c" + i)));
    int types = random.nextBoolean() && !wide ? 2 : 4;
    BlockType[] byUse = {BlockType.SERIES, BlockType.MAX, BlockType.PARALLEL, BlockType.K_OF_N};
    for (int b = 2 + random.nextInt(wide ? 4 : 12); b >= 0; b--) {
      int from = b == 0 ? parts.size() - 4 : 0;
      List<Member> members =
          random
              .ints(b == 0 ? 5 : 1 + random.nextInt(4), from, parts.size())
              .distinct()
              .mapToObj(i -> new Member(parts.get(i), random.nextInt(12) == 0 ? 2 : 1))
              .toList();
      int k = 1 + random.nextInt(members.stream().mapToInt(Member::count).sum());
      BlockType type = wide && b == 0 ? BlockType.PARALLEL : byUse[random.nextInt(types)];
      parts.add(new Block("b" + b, type, k, members));
    }
    return Structure.of(parts.get(parts.size() - 1));
  }

  private double states() {
    return IntStream.range(0, units.size())
        .mapToDouble(unit -> levels.get(units.component(unit)).length)
        .reduce(1, (a, b) -> a * b);
  }

  /** Weights for each component's levels. They do not sum to one, and some are zero or tiny. */
  double[][] weights() {
    double[] scales = {0, 1e-20, 1, 1, 1, 1, 1, 1};
    return levels.stream()
        .map(own -> random.doubles(own.length).map(x -> x * scales[random.nextInt(8)]).toArray())
        .toArray(double[][]::new);
  }

  /** Gives each state of the physical units, with the system's performance in it. */
  void forEachState(BiConsumer<int[], Double> action) {
    int[] state = new int[units.size()];
    double[] performances = new double[state.length];
    for (int n = (int) states() - 1; n >= 0; n--) {
      int rest = n;
      for (int unit = 0; unit < state.length; unit++) {
        double[] own = levels.get(units.component(unit));
        state[unit] = rest % own.length;
        rest /= own.length;
        performances[unit] = own[state[unit]];
      }
      action.accept(state, units.performance(performances));
    }
  }

  /** The product of the weights of a state, without one physical unit's. */
  double weight(double[][] p, int[] state, int without) {
    double product = 1;
    for (int unit = 0; unit < state.length; unit++) {
      product *= unit == without ? 1 : p[units.component(unit)][state[unit]];
    }
    return product;
  }

  /** The same system, with the members of each block in another order. */
  SharedSystem shuffled() {
    Map<Part, Part> made = new HashMap<>();
    for (Part part : structure.parts()) {
      made.put(part, part);
      if (part instanceof Block block) {
        List<Member> members = new ArrayList<>();
        block.members().forEach(old -> members.add(new Member(made.get(old.part()), old.count())));
        Collections.shuffle(members, random);
        made.put(part, new Block(block.name(), block.type(), block.k(), members));
      }
    }
    Structure other = Structure.of(made.get(structure.root()));
    int[] places = other.components().stream().mapToInt(structure.components()::indexOf).toArray();
    return new SharedSystem(random, other, Arrays.stream(places).mapToObj(levels::get).toList());
  }
}
