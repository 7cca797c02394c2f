package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.StepBudget;

/**
 * Lists the options of each subsystem, cheapest first and without those that others dominate.
 *
 * <p>Cost: mixes times versions times capacities. With v versions and n units there are up to C(n +
 * v, v) mixes, of which dominance leaves few.
 */
public final class OptionLists {
  /** The doubles that a list may hold: about 50 MB. */
  private static final long MOST_WORDS = 6_000_000;

  private static final int OBJECT_WORDS = 20;

  private record Mix(UnitCounts counts, long cost, long weight, CapacityDistribution[] capacity)
      implements Priced {}

  private OptionLists() {}

  /** Every option of up to so many units. Empty when they are too many. */
  public static Optional<List<List<Option>>> all(
      Plant plant, boolean mixing, int most, StepBudget work) {
    List<List<Option>> optionLists = new ArrayList<>();
    long words = 0;
    for (Subsystem part : plant.subsystems()) {
      int wordsEach = OBJECT_WORDS + part.size() / 2 + plant.demands().count();
      List<Option> optionList =
          optionList(plant, part, mixing, most, (MOST_WORDS - words) / wordsEach, work);
      if (optionList.isEmpty()) {
        return Optional.empty();
      }
      words += (long) optionList.size() * wordsEach;
      optionLists.add(optionList);
    }
    return Optional.of(optionLists);
  }

  /** The least number of units, of each version alone. */
  public static List<List<Option>> smallest(Plant plant, StepBudget work, Monitor monitor) {
    return plant.subsystems().stream()
        .map(
            part ->
                IntStream.range(0, part.size())
                    .mapToObj(version -> part.option(part.only(version, plant.minUnits()), monitor))
                    .toList())
        .map(options -> DominanceFilter.filter(options, Option::miss, work))
        .toList();
  }

  /** The plan's options, and those one unit or one change of version away. */
  public static List<List<Option>> around(
      Plant plant, Plan plan, StepBudget work, Monitor monitor) {
    List<List<Option>> optionLists = new ArrayList<>();
    for (int s = 0; s < plant.subsystems().size(); s++) {
      Subsystem part = plant.subsystems().get(s);
      List<Option> options =
          neighbours(part, plan.options().get(s).counts(), plant.mixing()).stream()
              .filter(
                  counts ->
                      counts.total() >= plant.minUnits() && counts.total() <= plant.maxUnits())
              .map(counts -> part.option(counts, monitor))
              .toList();
      optionLists.add(DominanceFilter.filter(options, Option::miss, work));
    }
    return optionLists;
  }

  public static List<List<Option>> union(
      List<List<Option>> first, List<List<Option>> second, StepBudget work) {
    return IntStream.range(0, first.size())
        .mapToObj(
            s ->
                DominanceFilter.filter(
                    Stream.concat(first.get(s).stream(), second.get(s).stream()).toList(),
                    Option::miss,
                    work))
        .toList();
  }

  /** The options of one subsystem by their number of units, or none when they are too many. */
  private static List<Option> optionList(
      Plant plant, Subsystem part, boolean mixing, int most, long room, StepBudget work) {
    List<Option> optionList = new ArrayList<>();
    List<Mix> layer = List.of(new Mix(UnitCounts.none(part.size()), 0, 0, part.empty()));
    for (int units = 1; units <= most && !layer.isEmpty(); units++) {
      Map<UnitCounts, Mix> grown = new LinkedHashMap<>();
      if (!grow(plant, part, layer, mixing, grown, work)) {
        return List.of();
      }
      // Of two mixes of equal size, the dominant one stays so whatever is added to both.
      layer =
          mixing
              ? DominanceFilter.filter(
                  grown.values(),
                  Comparator.comparing(Mix::counts),
                  (a, b) -> part.dominates(a.capacity, b.capacity),
                  work)
              : List.copyOf(grown.values());
      if (units >= plant.minUnits()) {
        if (optionList.size() + layer.size() > room) {
          return List.of();
        }
        for (Mix mix : layer) {
          work.spend(plant.demands().count());
          optionList.add(part.option(mix.counts, mix.capacity));
        }
        optionList = DominanceFilter.filter(optionList, Option::miss, work);
      }
    }
    return optionList;
  }

  /** Adds one unit to each mix in every way, and tells whether that was affordable. */
  private static boolean grow(
      Plant plant,
      Subsystem part,
      List<Mix> layer,
      boolean mixing,
      Map<UnitCounts, Mix> grown,
      StepBudget work) {
    long words = 0;
    for (Mix mix : layer) {
      boolean anyVersion = mixing || mix.counts.total() == 0;
      for (int version = 0; version < part.size(); version++) {
        if (anyVersion || mix.counts.of(version) > 0) {
          UnitCounts counts = mix.counts.plus(version, 1);
          work.spend(32 + part.size());
          if (part.weight(counts) <= plant.maxWeight() && !grown.containsKey(counts)) {
            CapacityDistribution[] capacity = part.plus(mix.capacity, version);
            long levels = levels(capacity);
            grown.put(counts, new Mix(counts, part.cost(counts), part.weight(counts), capacity));
            words += OBJECT_WORDS + part.size() / 2 + 2 * levels;
            work.spend(16 * levels);
          }
        }
        if (words > MOST_WORDS || work.exhausted()) {
          return false;
        }
      }
    }
    return true;
  }

  private static long levels(CapacityDistribution[] capacities) {
    long levels = 0;
    for (CapacityDistribution capacity : capacities) {
      levels += capacity.size();
    }
    return levels;
  }

  private static Set<UnitCounts> neighbours(Subsystem part, UnitCounts counts, boolean mixing) {
    Set<UnitCounts> near = new TreeSet<>(Set.of(counts));
    double installed =
        IntStream.range(0, part.size())
            .mapToDouble(v -> counts.of(v) * part.typical().performance()[v])
            .sum();
    for (int version = 0; version < part.size(); version++) {
      // All units of this version: about as many as before, or about as much performance.
      int equivalent =
          (int)
              Math.min(
                  Integer.MAX_VALUE - 1,
                  Math.rint(installed / part.typical().performance()[version]));
      for (int change = -1; change <= 1; change++) {
        near.add(part.only(version, counts.total() + change));
        near.add(part.only(version, equivalent + change));
      }
      if (mixing) {
        near.add(counts.plus(version, 1));
      }
      if (mixing && counts.of(version) > 0) {
        UnitCounts fewer = counts.plus(version, -1);
        near.add(fewer);
        IntStream.range(0, part.size()).forEach(other -> near.add(fewer.plus(other, 1)));
      }
    }
    return near;
  }
}
