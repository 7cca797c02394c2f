package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;

/**
 * Reads a subsystem's option from a particle's position: the number of units and their version, and
 * with mixing a second version and its share of the units. Any thread may call it.
 *
 * <p>Cost: units times capacities for an option that is not in the cache.
 */
final class ParticleDecoder {
  /** The range of every variable. */
  static final Interval RANGE = new Interval(0, Math.nextDown(1.0));

  private static final long MOST_CACHED_WORDS = 4_000_000;

  private final Subsystem part;
  private final Plant plant;
  private final Monitor monitor;
  private final int[] ranked;
  private final double[] unitsEnd;
  private final long room;
  private final Map<Long, Option> cache = new ConcurrentHashMap<>();

  ParticleDecoder(Plant plant, Subsystem part, Monitor monitor) {
    this.part = part;
    this.monitor = monitor;
    this.plant = plant;
    room =
        MOST_CACHED_WORDS
            / plant.subsystems().size()
            / (plant.demands().count() + part.size() + 24);
    // Neighbouring positions stand for similar versions.
    ranked =
        IntStream.range(0, part.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(v -> part.typical().performance()[v])
                    .thenComparingDouble(v -> part.typical().up()[v]))
            .mapToInt(Integer::intValue)
            .toArray();
    // A logarithmic scale, since the step from one unit to two matters more than from nine to ten.
    double least = plant.minUnits();
    unitsEnd =
        IntStream.range(plant.minUnits(), plant.maxUnits())
            .mapToDouble(
                units ->
                    StrictMath.log((units + 1) / least)
                        / StrictMath.log((plant.maxUnits() + 1) / least))
            .toArray();
  }

  static int variables(Plant plant) {
    return plant.mixing() ? 4 : 2;
  }

  /** The option whose variables begin at the offset. */
  Option option(double[] position, int offset) {
    int found = Arrays.binarySearch(unitsEnd, position[offset]);
    int units = plant.minUnits() + (found < 0 ? -found - 1 : found);
    int first = ranked[(int) (position[offset + 1] * ranked.length)];
    int others = plant.mixing() ? (int) (position[offset + 2] * (units / 2 + 1)) : 0;
    int second = others > 0 ? ranked[(int) (position[offset + 3] * ranked.length)] : first;
    long key =
        (((long) others * plant.maxUnits() + units - 1) * ranked.length + first) * ranked.length
            + second;
    Option option = cache.get(key);
    if (option == null) {
      option = part.option(part.only(first, units - others).plus(second, others), monitor);
      if (cache.size() < room) {
        cache.put(key, option);
      }
    }
    return option;
  }
}
