package org.upstate.engine.parts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;

/**
 * Who is repaired first, and whose crews each unit needs. Going through the units in row order,
 * depth first, a unit is in repair if every block above it has a crew left. So the discipline is
 * pre-emptive priority, which needs no memory of the order of failures.
 */
final class CrewQueue {
  /** A group, with the places of the blocks whose crews it takes. */
  record Entry(UnitGroup group, int[] crews) {}

  private final List<PhysicalUnits.Node> nodes;

  /** The places of the blocks with crews, outer ones before those within them. */
  private final List<Integer> blocks = new ArrayList<>();

  /** For each of those, its own place and the places under it. */
  private final List<BitSet> under = new ArrayList<>();

  private final List<Entry> entries = new ArrayList<>();

  /**
   * Orders the groups.
   *
   * @throws UpstateException if a unit is under the crews of two blocks, neither of which holds the
   *     other
   */
  CrewQueue(PhysicalUnits units) {
    nodes = units.nodes();
    Set<Integer> order = new LinkedHashSet<>();
    for (int place = nodes.size() - 1; place >= 0; place--) {
      if (nodes.get(place).item() instanceof Assembly block && block.crews().isPresent()) {
        Set<Integer> found = visit(place, new LinkedHashSet<>());
        blocks.add(place);
        under.add(new BitSet());
        found.forEach(under.get(under.size() - 1)::set);
        order.addAll(found);
      }
    }
    IntStream.range(0, nodes.size()).forEach(order::add);
    for (int place : order) {
      UnitGroup group = nodes.get(place).group();
      if (group != null) {
        entries.add(new Entry(group, crewsOf(place, group)));
      }
    }
  }

  /** By falling priority. */
  List<Entry> entries() {
    return entries;
  }

  /** The number of crews of each block, for {@link #take}. */
  int[] allFree() {
    return blocks.stream()
        .mapToInt(place -> ((Assembly) nodes.get(place).item()).crews().getAsInt())
        .toArray();
  }

  /** Gives crews to as many of the waiting units as can have one, and returns that number. */
  static int take(Entry entry, int waiting, int[] free) {
    int served = waiting;
    for (int block : entry.crews()) {
      served = Math.min(served, free[block]);
    }
    for (int block : entry.crews()) {
      free[block] -= served;
    }
    return served;
  }

  private Set<Integer> visit(int place, Set<Integer> found) {
    if (found.add(place)) {
      IntStream.of(nodes.get(place).members()).forEach(member -> visit(member, found));
    }
    return found;
  }

  private int[] crewsOf(int place, UnitGroup group) {
    if (!group.isRepairable()) {
      return new int[0];
    }
    int[] above = IntStream.range(0, blocks.size()).filter(b -> under.get(b).get(place)).toArray();
    if (BetaFactor.isCause(group.unit())) {
      above = aboveAllUses(place, above);
    }
    for (int i = 1; i < above.length; i++) {
      if (!under.get(above[i - 1]).get(blocks.get(above[i]))) {
        String first = name(blocks.get(above[i]));
        String second = name(blocks.get(above[i - 1]));
        throw new UpstateException(
            name(place)
                + " is one unit under the crews of "
                + (first.equals(second) ? "several copies of " : first + " and of ")
                + second
                + ", so it is unclear who repairs it. Take it out of those blocks, or give the"
                + " crews to one block that holds them.");
      }
    }
    return above;
  }

  /** A cause takes the crews of its home and of the blocks above that, and no others. */
  private int[] aboveAllUses(int cause, int[] above) {
    int[] users =
        IntStream.range(0, nodes.size())
            .filter(place -> IntStream.of(nodes.get(place).members()).anyMatch(m -> m == cause))
            .toArray();
    return IntStream.of(above)
        .filter(block -> IntStream.of(users).allMatch(under.get(block)::get))
        .toArray();
  }

  private String name(int place) {
    return Names.quote(nodes.get(place).item().name());
  }
}
