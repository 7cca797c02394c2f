package org.upstate.engine.internal.levels;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.network.ArcCuts;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.Levels;
import org.upstate.engine.unit.Behaviour;

/**
 * Lists the margins of a system that change within a box. In every state, a block delivers a sum of
 * its units' levels: a parallel block adds its members' sums, a network picks the sum over one of
 * its cuts, and the other types pick one member's. The list may hold sums that no state delivers,
 * which costs time only.
 */
final class Margins {
  private static final int MOST_SUPPLIES = 20_000;
  private static final int MOST_MARGINS = 5_000;
  private static final int MOST_CUTS = 1_000;
  private static final long MOST_SUMS = 1_000_000;
  private static final long MOST_COMPARISONS = 50_000_000;

  /** Shares of the way through the box, by additive recurrences with irrational steps. */
  private static final double[] STEPS = {0.6180339887, 0.4142135624, 0.7320508076, 0.2360679775};

  private final LevelResponse response;
  private final List<Interval> box;
  private final List<double[]> points = new ArrayList<>();
  private final Map<LongBuffer, Margin> margins = new LinkedHashMap<>();
  private long sums;
  private long comparisons;
  private boolean tooMany;

  private Margins(LevelResponse response, List<Interval> box) {
    this.response = response;
    this.box = box;
    points.add(box.stream().mapToDouble(Interval::low).toArray());
    points.add(box.stream().mapToDouble(Interval::high).toArray());
    for (double step : STEPS) {
      points.add(
          IntStream.range(0, box.size())
              .mapToDouble(i -> box.get(i).at(step * (i + 1) * (i + 1) % 1))
              .toArray());
    }
  }

  /**
   * For a measure that jumps, the margins of the system over each demand. For any other, also those
   * between the members of each block that picks one.
   *
   * @return nothing if they are too many, or the system is not made of blocks
   */
  static Optional<List<Margin>> of(LevelResponse response, List<Interval> box) {
    Margins found = new Margins(response, box);
    return response.gauge().system().structure().asBlocks().flatMap(found::list);
  }

  private Optional<List<Margin>> list(SystemStructure structure) {
    Iterator<Behaviour> units = response.gauge().system().units().iterator();
    Map<Item, List<Supply>> known = new HashMap<>();
    List<Supply> last = List.of();
    for (Item part : structure.items()) {
      last =
          part instanceof Assembly block ? supplies(block, known) : supplies(units.next().levels());
      known.put(part, last);
    }
    compare(last, supplies(response.demands()));
    return tooMany ? Optional.empty() : Optional.of(List.copyOf(margins.values()));
  }

  private List<Supply> supplies(List<Formula> levels) {
    return distinct(levels.stream().map(level -> Supply.of(level, box, points)));
  }

  private List<Supply> supplies(Assembly block, Map<Item, List<Supply>> known) {
    if (block.rule() == Rule.NETWORK) {
      return cuts(block, known);
    }
    List<Supply> all = List.of();
    for (Slot member : block.members()) {
      List<Supply> own = Objects.requireNonNull(known.get(member.item()));
      if (block.rule() == Rule.PARALLEL) {
        List<Supply> copies = copies(own, member.count());
        all = all.isEmpty() ? copies : add(all, copies);
        continue;
      }
      if (!response.jumps()) {
        compare(own, all);
        compare(own, member.count() > 1 ? own : List.of());
      }
      all = distinct(Stream.concat(all.stream(), own.stream()));
    }
    return all;
  }

  private List<Supply> cuts(Assembly block, Map<Item, List<Supply>> known) {
    Optional<List<int[]>> cuts = ArcCuts.members(block.network().orElseThrow(), MOST_CUTS);
    tooMany |= cuts.isEmpty();
    List<Supply> all = List.of();
    for (int[] cut : cuts.orElse(List.of())) {
      List<Supply> own =
          Arrays.stream(cut)
              .mapToObj(
                  place -> Objects.requireNonNull(known.get(block.members().get(place).item())))
              .reduce(this::add)
              .orElseThrow();
      if (!response.jumps()) {
        compare(own, all);
      }
      all = distinct(Stream.concat(all.stream(), own.stream()));
      tooMany |= all.size() > MOST_SUPPLIES;
      if (tooMany) {
        return List.of();
      }
    }
    return all;
  }

  private List<Supply> copies(List<Supply> one, int count) {
    if (count == 1) {
      return one;
    }
    List<Supply> half = copies(one, count / 2);
    List<Supply> even = add(half, half);
    return count % 2 == 0 ? even : add(even, one);
  }

  private List<Supply> add(List<Supply> some, List<Supply> others) {
    sums += (long) some.size() * others.size();
    tooMany |= sums > MOST_SUMS;
    Map<LongBuffer, Supply> all = new LinkedHashMap<>();
    for (int i = 0; i < some.size() && !tooMany; i++) {
      Supply first = some.get(i);
      for (Supply second : others) {
        all.computeIfAbsent(Supply.key(first.samplesWith(second, 1)), key -> first.plus(second));
      }
      tooMany = all.size() > MOST_SUPPLIES;
    }
    return tooMany ? List.of() : List.copyOf(all.values());
  }

  private void compare(List<Supply> supplies, List<Supply> needs) {
    comparisons += (long) supplies.size() * needs.size();
    tooMany |= comparisons > MOST_COMPARISONS;
    for (int i = 0; i < supplies.size() && !tooMany; i++) {
      Supply supply = supplies.get(i);
      for (Supply need : needs) {
        if (supply.mayCross(need) && !isSame(supply, need)) {
          margins.computeIfAbsent(
              key(supply, need), key -> new Margin(supply.formula(), need.formula()));
        }
      }
      tooMany = margins.size() > MOST_MARGINS;
    }
  }

  private static boolean isSame(Supply supply, Supply need) {
    return IntStream.range(0, supply.samples().length)
        .allMatch(i -> Levels.same(supply.samples()[i], need.samples()[i]));
  }

  /** Multiples of a margin change at the same place. For a kink, so does its negative. */
  private LongBuffer key(Supply supply, Supply need) {
    double[] values = supply.samplesWith(need, -1);
    double largest = Arrays.stream(values).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    double scale = response.jumps() ? Math.abs(largest) : largest;
    return Supply.key(Arrays.stream(values).map(value -> value / scale).toArray());
  }

  private static List<Supply> distinct(Stream<Supply> supplies) {
    Map<LongBuffer, Supply> all = new LinkedHashMap<>();
    supplies.forEach(supply -> all.putIfAbsent(Supply.key(supply.samples()), supply));
    return List.copyOf(all.values());
  }
}
