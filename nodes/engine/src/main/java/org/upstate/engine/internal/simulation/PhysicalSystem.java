package org.upstate.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.Standby;
import org.upstate.engine.structure.SystemStructure;

/**
 * A structure with every copy written out, at fixed parameters. Members come before their blocks.
 */
public final class PhysicalSystem {
  /** The most physical units and blocks. */
  public static final int MOST_PARTS = 200_000;

  /** A unit, which has clocks, or a block, which has members by their places. */
  record Part(Item item, @Nullable UnitClocks clocks, int[] members, List<Integer> parents) {}

  /** The members of a block with standby. */
  record Pool(int[] members, int running, double dormancy, double startFailure) {}

  private final SystemStructure structure;
  private final SharedItems sharing;
  private final double[] point;
  private final Map<String, UnitClocks> kinds = new HashMap<>();
  private final Map<Item, Integer> shared = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<Integer, Pool> pools = new HashMap<>();
  private final CrewPriority crews;

  /**
   * Writes the system out.
   *
   * @throws UpstateException past the limit, or where crews or standby do not say what happens
   */
  public PhysicalSystem(MarkovSystem system, double[] point) {
    structure = system.structure();
    sharing = new SharedItems(structure);
    this.point = point;
    system.components().forEach(unit -> kinds.put(unit.name(), new UnitClocks(unit, point)));
    add(structure.root());
    crews = new CrewPriority(parts);
  }

  private int add(Item item) {
    List<Integer> members = new ArrayList<>();
    if (item instanceof Assembly block) {
      sharing.at(block).forEach(shared::remove);
      for (Slot slot : block.members()) {
        for (int copy = 0; copy < slot.count(); copy++) {
          Integer known = shared.get(slot.item());
          members.add(known == null ? add(slot.item()) : known);
        }
      }
    }
    int place = parts.size();
    if (place == MOST_PARTS) {
      throw new UpstateException(
          "With its copies, the system has more than "
              + Numbers.count(MOST_PARTS)
              + " units and blocks, which is the limit of a simulation.");
    }
    int[] places = members.stream().mapToInt(Integer::intValue).toArray();
    members.forEach(member -> parts.get(member).parents().add(place));
    parts.add(
        new Part(
            item,
            item instanceof Leaf ? kinds.get(item.name()) : null,
            places,
            new ArrayList<>(1)));
    if (structure.isShared(item)) {
      shared.put(item, place);
    }
    if (item instanceof Assembly block) {
      block
          .standby()
          .filter(standby -> standby.running() < places.length)
          .ifPresent(standby -> addPool(block, standby, places));
    }
    return place;
  }

  private void addPool(Assembly block, Standby standby, int[] members) {
    standby.check(block, structure);
    Pool pool =
        new Pool(
            members,
            standby.running(),
            standby.dormancy().value(point),
            standby.startFailure().value(point));
    for (int member : members) {
      clocks(member).requireOneWorkingState();
      pools.put(member, pool);
    }
  }

  List<Part> parts() {
    return parts;
  }

  UnitClocks clocks(int unit) {
    return Objects.requireNonNull(parts.get(unit).clocks());
  }

  @Nullable Pool pool(int unit) {
    return pools.get(unit);
  }

  CrewPriority crews() {
    return crews;
  }

  /** What it delivers with every unit at its worst, or at its best. */
  double extreme(boolean best) {
    return structure.performance(
        structure.units().stream()
            .map(
                name ->
                    Arrays.stream(Objects.requireNonNull(kinds.get(name)).unit().performance())
                        .summaryStatistics())
            .mapToDouble(levels -> best ? levels.getMax() : levels.getMin())
            .toArray());
  }

  boolean startsSurely() {
    return kinds.values().stream().allMatch(UnitClocks::startsSurely);
  }

  /** The longest time for which a unit remembers its start. */
  double memory() {
    Map<UnitClocks, Boolean> alone = new HashMap<>();
    for (int place = 0; place < parts.size(); place++) {
      if (parts.get(place).clocks() != null) {
        alone.merge(
            clocks(place), pool(place) == null && crews.rank(place) < 0, Boolean::logicalAnd);
      }
    }
    return alone.entrySet().stream()
        .mapToDouble(kind -> kind.getKey().memory(kind.getValue()))
        .max()
        .orElse(0);
  }
}
