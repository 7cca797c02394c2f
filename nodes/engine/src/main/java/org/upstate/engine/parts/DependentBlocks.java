package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * Replaces the blocks that have crews or standby by generated units, which are independent.
 *
 * <p>Such a block becomes one unit if nothing under it is used elsewhere. Otherwise the unit also
 * takes in the members of the blocks above that share something with it. Apart from the chains, the
 * cost is the size of the structure times its depth.
 */
public final class DependentBlocks {
  private final Function<String, Component> components;
  private final Monitor monitor;
  private final Map<String, Component> generated = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final SystemStructure binding;
  private final SystemStructure independent;

  /**
   * Generates the units.
   *
   * @param components gives the chain of a unit, with levels that are numbers. It is asked only for
   *     those that may be dependent
   * @throws UpstateException past a limit on their size, or where the columns do not say what
   *     happens
   */
  public DependentBlocks(
      SystemStructure structure, Function<String, Component> components, Monitor monitor) {
    this.components = components;
    this.monitor = monitor;
    names.addAll(structure.units());
    binding = withoutIdleColumns(structure);
    independent = replaceAll();
  }

  /** A structure with neither crews nor standby, whose root has the same name. */
  public SystemStructure structure() {
    return independent;
  }

  /** The units that stand for blocks, by name. */
  public Map<String, Component> generated() {
    return Collections.unmodifiableMap(generated);
  }

  /**
   * Checks what the chains with numbers for levels cannot show.
   *
   * @param nominal a value for each parameter
   * @throws UpstateException if it is unclear which transitions of a unit under crews are repairs
   */
  public static void check(
      SystemStructure structure, Function<String, Component> components, double[] nominal) {
    Set<Item> served = underCrews(structure);
    for (Item item : structure.items()) {
      if (item instanceof Leaf
          && served.contains(item)
          && components.apply(item.name()).isMarkov()) {
        Component unit = components.apply(item.name());
        for (UnitGroup.Move move : UnitGroup.moves(unit, true)) {
          Formula rate = move.rate();
          if (move.isRepair() && rate.value(nominal) == 0) {
            throw new UpstateException(
                "The repair rate "
                    + Names.quote(rate.toString())
                    + " of "
                    + Names.quote(unit.name())
                    + " is 0, so it would keep one of the crews for ever. For a unit that is never"
                    + " repaired, write 0 and not a parameter.");
          }
        }
      }
    }
  }

  /** The items below a block with crews. */
  static Set<Item> underCrews(SystemStructure structure) {
    Set<Item> served = new HashSet<>();
    List<Assembly> blocks = structure.blocks();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Assembly block = blocks.get(i);
      if (block.crews().isPresent() || served.contains(block)) {
        block.members().forEach(member -> served.add(member.item()));
      }
    }
    return served;
  }

  /**
   * Drops crews for which nobody can wait, and standby in which all members run. Such crews stay
   * where they may still give a shared unit its priority for other crews within.
   */
  private SystemStructure withoutIdleColumns(SystemStructure structure) {
    Set<Item> served = underCrews(structure);
    boolean shares = structure.items().stream().anyMatch(structure::isShared);
    Set<Item> withCrews = new HashSet<>();
    Map<Item, Double> repairable = new HashMap<>();
    return structure.replace(
        item -> {
          if (!(item instanceof Assembly block)) {
            repairable.put(item, served.contains(item) && isRepairable(item) ? 1.0 : 0.0);
            return item;
          }
          // A shared unit counts once for each use, which can only keep the crews.
          double most =
              block.members().stream()
                  .mapToDouble(m -> m.count() * Objects.requireNonNull(repairable.get(m.item())))
                  .sum();
          boolean within = block.members().stream().anyMatch(m -> withCrews.contains(m.item()));
          boolean idle = block.crews().orElse(0) >= most && !(shares && within);
          Assembly kept = idle ? block.withoutCrews() : block;
          if (block.standby().filter(standby -> standby.running() >= block.size()).isPresent()) {
            kept = kept.withoutStandby();
          }
          if (within || kept.crews().isPresent()) {
            withCrews.add(kept);
          }
          repairable.put(kept, most);
          return kept;
        });
  }

  private boolean isRepairable(Item unit) {
    Component own = components.apply(unit.name());
    if (!own.isMarkov()) {
      // Any way out of a state that it does not start in may be a repair.
      return own.transitions().stream()
          .anyMatch(
              each ->
                  each.canHappen()
                      && (own.startStates().length > 1 || each.from() != own.startStates()[0]));
    }
    return UnitGroup.moves(own, true).stream().anyMatch(UnitGroup.Move::isRepair);
  }

  private SystemStructure replaceAll() {
    Set<Item> served = underCrews(binding);
    Map<Item, Item> changed = new HashMap<>();
    Set<Item> open = new HashSet<>();
    binding.units().forEach(unit -> changed.put(new Leaf(unit), new Leaf(unit)));
    for (Assembly block : binding.blocks()) {
      monitor.checkCancelled();
      Assembly rebuilt =
          block.withMembers(
              block.members().stream()
                  .map(m -> new Slot(Objects.requireNonNull(changed.get(m.item())), m.count()))
                  .toList());
      Item result = rebuilt;
      if (block.isDependent() || block.members().stream().anyMatch(m -> open.contains(m.item()))) {
        if (served.contains(block) || !isModule(block)) {
          open.add(block);
        } else {
          result = close(block, rebuilt, open);
        }
      }
      changed.put(block, result);
    }
    return SystemStructure.of(Objects.requireNonNull(changed.get(binding.root())));
  }

  /** Whether all that is under the block is used nowhere else. */
  private boolean isModule(Assembly block) {
    Set<Item> within = new HashSet<>(SystemStructure.of(block).items());
    return within.stream()
        .allMatch(item -> item.equals(block) || within.containsAll(binding.parents(item)));
  }

  /** Generates a unit for the block, or for each set of its members that must go together. */
  private Item close(Assembly block, Assembly rebuilt, Set<Item> open) {
    if (block.isDependent() || !CauseInsertion.canGroup(block)) {
      return generate(rebuilt);
    }
    Map<Integer, List<Integer>> sets = overlapping(block);
    if (sets.size() == 1) {
      return generate(rebuilt);
    }
    List<Slot> members = new ArrayList<>();
    for (List<Integer> set : sets.values()) {
      List<Slot> slots = set.stream().map(rebuilt.members()::get).toList();
      if (set.stream().anyMatch(place -> open.contains(block.members().get(place).item()))) {
        String name = String.join(" + ", slots.stream().map(slot -> slot.item().name()).toList());
        members.add(new Slot(generate(Assembly.of(name, block.rule(), 0, slots)), 1));
      } else {
        members.addAll(slots);
      }
    }
    return rebuilt.withMembers(members);
  }

  /** The places of the members, in sets such that no two sets have an item in common. */
  private static Map<Integer, List<Integer>> overlapping(Assembly block) {
    int[] set = new int[block.members().size()];
    Map<Item, Integer> firstUser = new HashMap<>();
    for (int place = 0; place < set.length; place++) {
      int own = place;
      set[own] = own;
      for (Item item : SystemStructure.of(block.members().get(own).item()).items()) {
        Integer earlier = firstUser.putIfAbsent(item, own);
        int other = earlier == null ? own : set[earlier];
        if (other != own) {
          Arrays.setAll(set, i -> i < own && set[i] == other ? own : set[i]);
        }
      }
    }
    Map<Integer, List<Integer>> sets = new LinkedHashMap<>();
    for (int place = 0; place < set.length; place++) {
      sets.computeIfAbsent(set[place], key -> new ArrayList<>()).add(place);
    }
    return sets;
  }

  private Leaf generate(Assembly block) {
    String name = block.name();
    while (!names.add(name)) {
      name += "'";
    }
    Function<String, Component> known =
        unit -> generated.containsKey(unit) ? generated.get(unit) : components.apply(unit);
    try {
      SystemStructure within = SystemStructure.of(block);
      Optional<String> timed =
          within.units().stream().filter(unit -> !known.apply(unit).isMarkov()).findFirst();
      generated.put(
          name,
          timed.isPresent()
              ? ColdStandby.of(name, block, known, timed.get())
              : DependentChain.of(name, new PhysicalUnits(within, known, monitor), monitor));
    } catch (UpstateException refusal) {
      throw refusal.at("Block " + Names.quote(block.name()));
    }
    return new Leaf(name);
  }
}
