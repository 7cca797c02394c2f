package org.upstate.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.simulation.PhysicalSystem.Part;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.structure.Assembly;

/** The physical units that may wait for a crew, by falling priority, and whose crews each needs. */
final class CrewPriority {
  private final List<Part> parts;
  private final List<Integer> units = new ArrayList<>();
  private final List<int[]> needs = new ArrayList<>();
  private final int[] ranks;

  /** For each block with crews, the places under it. Outer blocks come first. */
  private final Map<Integer, Set<Integer>> under = new LinkedHashMap<>();

  CrewPriority(List<Part> parts) {
    this.parts = parts;
    ranks = new int[parts.size()];
    Arrays.fill(ranks, -1);
    Map<Integer, List<Integer>> above = new LinkedHashMap<>();
    for (int block = parts.size() - 1; block >= 0; block--) {
      if (crews(block) > 0) {
        Set<Integer> found = visit(block, new LinkedHashSet<>());
        List<Integer> own =
            found.stream().filter(place -> parts.get(place).clocks() != null).toList();
        under.put(block, found);
        for (int unit : own) {
          List<Integer> blocks = above.computeIfAbsent(unit, key -> new ArrayList<>());
          if (crews(block) < own.size() && takesCrew(parts.get(unit), found)) {
            blocks.add(block);
          }
        }
      }
    }
    above.forEach(this::add);
  }

  /** A cause takes the crews only of blocks that hold all its uses. */
  private static boolean takesCrew(Part unit, Set<Integer> block) {
    UnitClocks clocks = Objects.requireNonNull(unit.clocks());
    return clocks.isRepairable()
        && (!BetaFactor.isCause(clocks.unit()) || block.containsAll(unit.parents()));
  }

  private void add(int unit, List<Integer> blocks) {
    for (int i = 1; i < blocks.size(); i++) {
      if (!Objects.requireNonNull(under.get(blocks.get(i - 1))).contains(blocks.get(i))) {
        throw new UpstateException(
            name(unit)
                + " is one unit under the crews of both "
                + name(blocks.get(i))
                + " and "
                + name(blocks.get(i - 1))
                + ", so it is unclear who repairs it. Give the crews to one block that holds"
                + " them.");
      }
    }
    if (!blocks.isEmpty()) {
      Objects.requireNonNull(parts.get(unit).clocks()).requirePlainRepairs();
      ranks[unit] = units.size();
      units.add(unit);
      needs.add(blocks.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  /** The unit's place in the queue, or -1 if it never waits. */
  int rank(int unit) {
    return ranks[unit];
  }

  int unit(int rank) {
    return units.get(rank);
  }

  /**
   * Gives out the crews.
   *
   * @param waiting the ranks that want one
   * @param served receives those that get one
   * @param busy zeros by place, to count in, which are left so
   */
  void serve(BitSet waiting, BitSet served, int[] busy) {
    served.clear();
    for (int rank = waiting.nextSetBit(0); rank >= 0; rank = waiting.nextSetBit(rank + 1)) {
      boolean free = true;
      for (int block : needs.get(rank)) {
        free &= busy[block] < crews(block);
      }
      for (int block : needs.get(rank)) {
        busy[block] += free ? 1 : 0;
      }
      served.set(rank, free);
    }
    for (int rank = served.nextSetBit(0); rank >= 0; rank = served.nextSetBit(rank + 1)) {
      for (int block : needs.get(rank)) {
        busy[block] = 0;
      }
    }
  }

  private int crews(int place) {
    return parts.get(place).item() instanceof Assembly block ? block.crews().orElse(0) : 0;
  }

  private Set<Integer> visit(int place, Set<Integer> found) {
    if (found.add(place)) {
      IntStream.of(parts.get(place).members()).forEach(member -> visit(member, found));
    }
    return found;
  }

  private String name(int place) {
    return Names.quote(parts.get(place).item().name());
  }
}
