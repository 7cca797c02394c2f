package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.search.ParticleSwarm;
import org.upstate.engine.search.SwarmSettings;

/**
 * Searches the designs with particle swarms. One swarm over all subsystems rarely settles, because
 * it has too many variables. So small swarms follow, each over a few random subsystems while the
 * others stay as in the best design (cooperative PSO). Broken limits are penalised, so that a swarm
 * can approach the best design from both sides.
 *
 * <p>Cost: up to 100 swarms for each run, each of particles times iterations times demands.
 *
 * <p>Van den Bergh and Engelbrecht, "A cooperative approach to particle swarm optimization",
 * <i>IEEE Transactions on Evolutionary Computation</i> 8 (2004), 225-239.
 */
public final class CooperativeSwarm {
  private static final int GROUP = 3;
  private static final int LARGEST_GROUP = 30;
  private static final int MOST_SWARMS = 100;
  private static final int MOST_PARTICLES = 500;
  private static final double TINY = 1e-300;

  private final Plant plant;
  private final SwarmSettings settings;
  private final List<ParticleDecoder> decoders;

  /** A total order, so that the best plan does not depend on which thread comes first. */
  private final Comparator<Plan> order;

  private CooperativeSwarm(Plant plant, SwarmSettings settings, Monitor monitor) {
    this.plant = plant;
    this.settings = settings;
    decoders =
        plant.subsystems().stream().map(part -> new ParticleDecoder(plant, part, monitor)).toList();
    order =
        Comparator.<Plan>comparingLong(
                plan -> plant.meetsTarget(plan) ? plan.cost() : Long.MAX_VALUE)
            .thenComparingDouble(Plan::unavailability)
            .thenComparingLong(Plan::cost)
            .thenComparing(
                plan -> plan.options().stream().map(Option::counts).toArray(UnitCounts[]::new),
                Arrays::compare);
  }

  /** The best plan within the limits that any particle met, or else the start, which must fit. */
  public static Plan search(Plant plant, Plan start, SwarmSettings settings, Monitor monitor) {
    CooperativeSwarm search = new CooperativeSwarm(plant, settings, monitor);
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(settings.seed());
    Plan best = start;
    for (int run = 0; run < settings.runs(); run++) {
      best = plant.better(best, search.run(start, random, monitor.part(run, settings.runs())));
    }
    return best;
  }

  private Plan run(Plan start, UniformRandomProvider random, Monitor monitor) {
    int count = decoders.size();
    int swarms = Math.min(MOST_SWARMS, 4 * count);
    Plan best = start;
    for (int swarm = 0; swarm < swarms; swarm++) {
      int[] group =
          count <= (swarm == 0 ? LARGEST_GROUP : GROUP)
              ? IntStream.range(0, count).toArray()
              : random.ints(0, count).distinct().limit(GROUP).toArray();
      best = plant.better(best, fly(best, group, random.nextLong(), monitor.part(swarm, swarms)));
    }
    return best;
  }

  /** Lets one swarm change the options of a group of subsystems. */
  private Plan fly(Plan context, int[] group, long seed, Monitor monitor) {
    List<Option> fixed = new ArrayList<>(context.options());
    Arrays.stream(group)
        .boxed()
        .sorted(Comparator.reverseOrder())
        .forEach(s -> fixed.remove((int) s));
    Option rest = plant.inSeries(fixed);
    int variables = ParticleDecoder.variables(plant);
    int dimensions = variables * group.length;
    int particles =
        Math.min(
            settings.particlesPerVariable(),
            Math.max(1, MOST_PARTICLES * GROUP / group.length / variables));
    // A particle's plan lists the group's options, and then the rest as one.
    List<Option> before =
        Stream.concat(Arrays.stream(group).mapToObj(context.options()::get), Stream.of(rest))
            .toList();
    AtomicReference<Plan> best = new AtomicReference<>(plant.plan(before));
    BinaryOperator<Plan> keepBetter = BinaryOperator.minBy(order);
    ParticleSwarm.minimize(
        position -> {
          List<Option> options = new ArrayList<>(before);
          for (int i = 0; i < group.length; i++) {
            options.set(i, decoders.get(group[i]).option(position, i * variables));
          }
          Plan plan = plant.plan(options);
          if (plant.fits(plan)
              && !plan.options().equals(Objects.requireNonNull(best.get()).options())) {
            best.accumulateAndGet(plan, keepBetter);
          }
          return fitness(plan);
        },
        Collections.nCopies(dimensions, ParticleDecoder.RANGE),
        settings.withRuns(1).withSeed(seed).withParticlesPerVariable(particles),
        monitor);
    List<Option> options = new ArrayList<>(context.options());
    for (int i = 0; i < group.length; i++) {
      options.set(group[i], Objects.requireNonNull(best.get()).options().get(i));
    }
    return plant.plan(options);
  }

  private double fitness(Plan plan) {
    double exponent = StrictMath.log(plan.unavailability() + TINY);
    double penalty =
        2
            * (1 - exponent)
            * (overrun(plan.cost(), plant.budget()) + overrun(plan.weight(), plant.maxWeight()));
    // Where the plant is nearly always down, the subsystems still show the way.
    double weakness = 0;
    for (int i = 0;
        i < plan.options().size() && plan.unavailability() > 0.5 && !plant.meetsTarget(plan);
        i++) {
      weakness += plant.demands().unavailability(plan.options().get(i).miss());
    }
    if (plant.allowed() < 0) {
      return exponent + weakness + penalty;
    }
    double shortfall = Math.max(0, exponent - StrictMath.log(plant.allowed() + TINY));
    return StrictMath.log1p((double) plan.cost()) + shortfall + weakness + penalty;
  }

  private static double overrun(long amount, long limit) {
    return amount > limit ? (double) (amount - limit) / Math.max(1, limit) : 0;
  }
}
