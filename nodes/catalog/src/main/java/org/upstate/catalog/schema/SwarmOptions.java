package org.upstate.catalog.schema;

import java.util.List;
import java.util.function.Predicate;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.engine.search.SwarmSettings;

/** The dialog settings of a particle swarm, shared by the nodes that use one. */
public final class SwarmOptions {
  private static final String GROUP = "Swarm";
  private static final SwarmSettings PAPER = SwarmSettings.PAPER;

  private static final Setting<Integer> SEED =
      Setting.integer("seed", "Random seed", 1, Integer.MIN_VALUE, Integer.MAX_VALUE)
          .help("The same seed gives the same result. Another seed gives an independent search.")
          .group(GROUP);
  private static final Setting<Integer> RUNS =
      Setting.integer("runs", "Independent runs", 1, 1, 1000)
          .help(
              "The search is repeated from new random starts, and the best result counts. More runs"
                  + " make a miss less likely.")
          .group(GROUP);
  private static final Setting<Integer> PARTICLES =
      Setting.integer(
              "particles_per_variable",
              "Particles per variable",
              PAPER.particlesPerVariable(),
              1,
              10_000)
          .help(
              "The swarm has this many particles for each quantity that it varies. More search more"
                  + " widely, and take longer.")
          .group(GROUP)
          .advanced();
  private static final Setting<Integer> ITERATIONS =
      Setting.integer("max_iterations", "Most iterations", PAPER.maxIterations(), 1, 100_000)
          .help("A run ends after this many iterations at the latest.")
          .group(GROUP)
          .advanced();
  private static final Setting<Double> TOLERANCE =
      coefficient("tolerance", "Relative stopping error", PAPER.tolerance(), 1)
          .help(
              "A run ends early when its best result has changed by no more than this share for ten"
                  + " iterations, and half of the particles agree with it.");
  private static final Setting<Double> COGNITIVE =
      coefficient("cognitive", "Cognitive factor (c1)", PAPER.cognitive(), 10)
          .help("How strongly a particle is drawn to the best point that it has found itself.");
  private static final Setting<Double> SOCIAL =
      coefficient("social", "Social factor (c2)", PAPER.social(), 10)
          .help("How strongly a particle is drawn to the best point that the swarm has found.");
  private static final Setting<Double> INERTIA_START =
      coefficient("inertia_start", "Inertia at the start", PAPER.inertiaStart(), 2)
          .help("The share of its speed that a particle keeps at first. A high value explores.");
  private static final Setting<Double> INERTIA_END =
      coefficient("inertia_end", "Inertia at the end", PAPER.inertiaEnd(), 2)
          .help(
              "The share of its speed that a particle keeps at the last iteration. A low value lets"
                  + " the swarm settle.");

  private SwarmOptions() {}

  /** The settings, in the order of the dialog. */
  public static List<Setting<?>> all() {
    return List.of(
        SEED,
        RUNS,
        PARTICLES,
        ITERATIONS,
        TOLERANCE,
        COGNITIVE,
        SOCIAL,
        INERTIA_START,
        INERTIA_END);
  }

  /** The settings, for a node that does not always use the swarm. */
  public static List<Setting<?>> when(Predicate<Settings> applies) {
    return all().stream().<Setting<?>>map(setting -> setting.appliesWhen(applies)).toList();
  }

  public static SwarmSettings read(Settings settings) {
    return new SwarmSettings(
        settings.get(PARTICLES),
        settings.get(COGNITIVE),
        settings.get(SOCIAL),
        settings.get(INERTIA_START),
        settings.get(INERTIA_END),
        settings.get(ITERATIONS),
        settings.get(TOLERANCE),
        settings.get(RUNS),
        settings.get(SEED));
  }

  private static Setting<Double> coefficient(String key, String label, double initial, int most) {
    return Setting.number(key, label, initial)
        .within(NumberRange.from(0).to(most))
        .group(GROUP)
        .advanced();
  }
}
