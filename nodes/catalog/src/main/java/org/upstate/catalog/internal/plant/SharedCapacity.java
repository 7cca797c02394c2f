package org.upstate.catalog.internal.plant;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Levels;

/**
 * Finds a shared part whose capacity a {@code parallel} block or a network adds up more than once:
 * each train that holds one supply of 100 gets all 100 of it.
 */
public final class SharedCapacity {
  private final SystemStructure structure;
  private final Map<Item, Double> best;

  private SharedCapacity(SystemStructure structure, ToDoubleFunction<String> bestOfComponent) {
    this.structure = structure;
    best =
        structure.performances(structure.units().stream().mapToDouble(bestOfComponent).toArray());
  }

  /**
   * Warns where it changes a result.
   *
   * @param asked the most that is asked of the system; a part that delivers as much does no harm
   */
  public static void check(
      SystemStructure structure,
      ToDoubleFunction<String> bestOfComponent,
      double asked,
      Monitor monitor) {
    Set<Item> shared = new LinkedHashSet<>();
    structure.items().stream().filter(structure::isShared).forEach(shared::add);
    structure.blocks().forEach(block -> shared.addAll(onSeveralLinks(block)));
    if (shared.isEmpty()) {
      return;
    }
    SharedCapacity capacities = new SharedCapacity(structure, bestOfComponent);
    double most = Math.min(asked, capacities.best(structure.root()));
    List<String> names =
        shared.stream()
            .filter(part -> !Levels.meets(capacities.best(part), most))
            .filter(part -> capacities.isAddedTwice(part, monitor))
            .map(Item::name)
            .toList();
    if (!names.isEmpty()) {
      monitor.warn(
          "The capacity of "
              + Names.list(names)
              + " counts once for each member of a parallel block that holds it, and for each of"
              + " its links in a network, so the system delivers more than it can. If it limits the"
              + " sum, also put it in series with that block; if it only has to work, give it a"
              + " performance of at least the sum.");
    }
  }

  private double best(Item part) {
    return Objects.requireNonNull(best.get(part));
  }

  /** Follows upwards how much of each block's best performance has passed through the part. */
  private boolean isAddedTwice(Item shared, Monitor monitor) {
    monitor.checkCancelled();
    Map<Item, Double> through = new HashMap<>(Map.of(shared, best(shared)));
    Map<Item, Set<Item>> usesWithin = new HashMap<>();
    long uses = structure.parents(shared).size();
    for (Assembly block : structure.blocks()) {
      Set<Item> within = new HashSet<>(holds(block, shared) ? Set.of(block) : Set.of());
      double flow = 0;
      for (Slot member : block.members()) {
        Set<Item> below = usesWithin.getOrDefault(member.item(), Set.of());
        within.addAll(below);
        // Each copy of a block that holds all uses of the part has its own.
        int copies = below.size() == uses ? 1 : member.count();
        double own = through.getOrDefault(member.item(), 0.0);
        flow = block.rule() == Rule.PARALLEL ? flow + copies * own : Math.max(flow, own);
      }
      if (block.rule() == Rule.NETWORK && flow > 0) {
        flow = Math.max(flow, lossWithout(block, through));
      }
      usesWithin.put(block, within);
      through.putIfAbsent(block, Math.min(flow, best(block)));
    }
    return !Levels.meets(best(shared), through.getOrDefault(structure.root(), 0.0));
  }

  /** How much less the network delivers at best without what passes through the part. */
  private double lossWithout(Assembly network, Map<Item, Double> through) {
    return best(network)
        - network.performance(
            network.members().stream()
                .map(Slot::item)
                .mapToDouble(item -> Math.max(0, best(item) - through.getOrDefault(item, 0.0)))
                .toArray());
  }

  private static List<Item> onSeveralLinks(Assembly block) {
    return block.network().map(Network::repeatedMembers).orElse(List.of()).stream()
        .map(member -> block.members().get(member).item())
        .toList();
  }

  private static boolean holds(Assembly block, Item part) {
    return block.members().stream().anyMatch(member -> member.item().name().equals(part.name()));
  }
}
