package org.upstate.catalog.internal.plant;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.Part;
import org.upstate.engine.ugf.Structure;

/**
 * Finds a shared part whose capacity a {@code parallel} block adds up more than once: each train
 * that holds one supply of 100 gets all 100 of it.
 */
public final class SharedCapacity {
  private final Structure structure;
  private final Map<Part, Double> best = new HashMap<>();

  private SharedCapacity(Structure structure, ToDoubleFunction<String> bestOfComponent) {
    this.structure = structure;
    for (Part part : structure.parts()) {
      best.put(
          part,
          part instanceof Block block
              ? block.performance(
                  block.members().stream().mapToDouble(member -> best(member.part())).toArray(),
                  block.members().stream().mapToInt(Member::count).toArray())
              : bestOfComponent.applyAsDouble(part.name()));
    }
  }

  /**
   * Warns where it changes a result.
   *
   * @param asked the most that is asked of the system; a part that delivers as much does no harm
   */
  public static void check(
      Structure structure,
      ToDoubleFunction<String> bestOfComponent,
      double asked,
      Monitor monitor) {
    List<Part> shared = structure.parts().stream().filter(structure::isShared).toList();
    if (shared.isEmpty()) {
      return;
    }
    SharedCapacity capacities = new SharedCapacity(structure, bestOfComponent);
    double most = Math.min(asked, capacities.best(structure.root()));
    List<String> names =
        shared.stream()
            .filter(part -> !Levels.meets(capacities.best(part), most))
            .filter(part -> capacities.isAddedTwice(part, monitor))
            .map(Part::name)
            .toList();
    if (!names.isEmpty()) {
      monitor.warn(
          "The capacity of "
              + Names.list(names)
              + " counts once for each member of a parallel block that holds it, so the system"
              + " delivers more than it can. If it limits the sum, also put it in series with that"
              + " block; if it only has to work, give it a performance of at least the sum.");
    }
  }

  private double best(Part part) {
    return Objects.requireNonNull(best.get(part));
  }

  /** Follows upwards how much of each block's best performance has passed through the part. */
  private boolean isAddedTwice(Part shared, Monitor monitor) {
    monitor.checkCancelled();
    Map<Part, Double> through = new HashMap<>(Map.of(shared, best(shared)));
    Map<Part, Set<Part>> usesWithin = new HashMap<>();
    long uses = blocks().filter(block -> holds(block, shared)).count();
    for (Block block : blocks().toList()) {
      Set<Part> within = new HashSet<>(holds(block, shared) ? Set.of(block) : Set.of());
      double flow = 0;
      for (Member member : block.members()) {
        Set<Part> below = usesWithin.getOrDefault(member.part(), Set.of());
        within.addAll(below);
        // Each copy of a block that holds all uses of the part has its own.
        int copies = below.size() == uses ? 1 : member.count();
        double own = through.getOrDefault(member.part(), 0.0);
        flow = block.type() == BlockType.PARALLEL ? flow + copies * own : Math.max(flow, own);
      }
      usesWithin.put(block, within);
      through.putIfAbsent(block, Math.min(flow, best(block)));
    }
    return !Levels.meets(best(shared), through.getOrDefault(structure.root(), 0.0));
  }

  private Stream<Block> blocks() {
    return structure.parts().stream().filter(Block.class::isInstance).map(Block.class::cast);
  }

  private static boolean holds(Block block, Part part) {
    return block.members().stream().anyMatch(member -> member.part().name().equals(part.name()));
  }
}
