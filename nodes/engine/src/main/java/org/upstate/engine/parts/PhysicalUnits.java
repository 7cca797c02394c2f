package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * A structure with its copies written out, as a list of physical blocks and of groups of units.
 *
 * <p>Identical units that follow each other in one block form a group, since no other unit stands
 * between them in the queue for a crew or a start. Copies of a block are told apart: the earlier
 * one is repaired first. The product of the groups' states is checked as the list grows.
 */
final class PhysicalUnits {
  /**
   * One physical block, or one group.
   *
   * @param members the places of a block's members in the list, in row order
   */
  record Node(Item item, int[] members, @Nullable UnitGroup group) {}

  private final SystemStructure structure;
  private final Function<String, Component> components;
  private final Monitor monitor;
  private final SharedItems sharing;
  private final Set<Item> underCrews;

  /** Members come before their blocks. */
  private final List<Node> nodes = new ArrayList<>();

  private final List<UnitGroup> groups = new ArrayList<>();
  private final Map<UnitGroup, StandbyPool> pools = new HashMap<>();

  /** The place of each shared item, within the copy that is being written out. */
  private final Map<Item, Integer> shared = new HashMap<>();

  private int cells;
  private double states = 1;

  PhysicalUnits(
      SystemStructure structure, Function<String, Component> components, Monitor monitor) {
    this.structure = structure;
    this.components = components;
    this.monitor = monitor;
    sharing = new SharedItems(structure);
    underCrews = DependentBlocks.underCrews(structure);
    addBlock((Assembly) structure.root());
    Limit.checkMemory(states * (4.0 * cells + 200), "The chain of the dependent units");
  }

  List<Node> nodes() {
    return nodes;
  }

  List<UnitGroup> groups() {
    return groups;
  }

  Optional<StandbyPool> pool(UnitGroup group) {
    return Optional.ofNullable(pools.get(group));
  }

  /** The length of a joint state. */
  int cells() {
    return cells;
  }

  /** What the outermost block delivers in a joint state. */
  double performance(int[] state) {
    double[] known = new double[nodes.size()];
    double[] levels = new double[nodes.size() + cells];
    int[] copies = new int[levels.length];
    for (int place = 0; place < known.length; place++) {
      if (nodes.get(place).item() instanceof Assembly block) {
        int[] filled = {0};
        for (int member : nodes.get(place).members()) {
          UnitGroup group = nodes.get(member).group();
          if (group == null) {
            levels[filled[0]] = known[member];
            copies[filled[0]++] = 1;
          } else {
            group.forEach(
                state,
                (unitState, count) -> {
                  levels[filled[0]] = group.level(unitState);
                  copies[filled[0]++] = count;
                });
          }
        }
        known[place] =
            block.performance(Arrays.copyOf(levels, filled[0]), Arrays.copyOf(copies, filled[0]));
      }
    }
    return known[known.length - 1];
  }

  private int addBlock(Assembly block) {
    monitor.checkCancelled();
    sharing.at(block).forEach(shared::remove);
    StandbyPool pool = block.standby().isPresent() ? new StandbyPool(block, structure) : null;
    List<Integer> members = new ArrayList<>();
    List<Slot> slots = block.members();
    int next = 0;
    while (next < slots.size()) {
      Item item = slots.get(next).item();
      int count = slots.get(next++).count();
      if (structure.isShared(item)) {
        members.add(addShared(item));
      } else if (block.rule() != Rule.NETWORK && canLump(item)) {
        for (; next < slots.size() && isTwin(item, slots.get(next).item()); next++) {
          count += slots.get(next).count();
          DependenceLimit.STATES.check(count);
        }
        members.add(addGroup(item, count, pool));
      } else {
        for (int copy = 0; copy < count; copy++) {
          members.add(item instanceof Assembly inner ? addBlock(inner) : addGroup(item, 1, pool));
        }
      }
    }
    return add(new Node(block, members.stream().mapToInt(Integer::intValue).toArray(), null));
  }

  private int addShared(Item item) {
    Integer place = shared.get(item);
    if (place == null) {
      place = item instanceof Assembly block ? addBlock(block) : addGroup(item, 1, null);
      shared.put(item, place);
    }
    return place;
  }

  /** A cause may wait for other crews than its neighbours do. */
  private boolean canLump(Item item) {
    return item instanceof Leaf
        && !BetaFactor.isCause(components.apply(item.name()))
        && UnitGroup.canLump(components.apply(item.name()), underCrews.contains(item));
  }

  private boolean isTwin(Item unit, Item other) {
    return other instanceof Leaf
        && !structure.isShared(other)
        && UnitGroup.areAlike(components.apply(unit.name()), components.apply(other.name()));
  }

  private int addGroup(Item item, int size, @Nullable StandbyPool pool) {
    Component unit = components.apply(item.name());
    // With standby, this leaves out which of the working units run.
    states *= CombinatoricsUtils.binomialCoefficientDouble(size + unit.chain().states() - 1, size);
    DependenceLimit.STATES.check(states);
    UnitGroup group;
    if (pool == null) {
      group = UnitGroup.of(unit, size, cells, underCrews.contains(item));
    } else {
      group = UnitGroup.inStandby(unit, size, cells, pool.dormancy());
      pool.add(group);
      pools.put(group, pool);
    }
    cells += group.cells();
    groups.add(group);
    return add(new Node(item, new int[0], group));
  }

  private int add(Node node) {
    DependenceLimit.PARTS.check(nodes.size() + 1.0);
    nodes.add(node);
    return nodes.size() - 1;
  }
}
