package org.upstate.catalog.decision;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.upstate.catalog.decision.Catalogue.Shelf;
import org.upstate.catalog.internal.plant.DemandCheck;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Rows;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.schema.DemandTable;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.schema.SwarmOptions;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.allocation.Allocation;
import org.upstate.engine.allocation.Allocator;
import org.upstate.engine.allocation.Allocator.Method;
import org.upstate.engine.allocation.Design;
import org.upstate.engine.allocation.Goal;
import org.upstate.engine.allocation.Problem;
import org.upstate.engine.allocation.Version;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.search.SwarmSettings;
import org.upstate.engine.ugf.Levels;

/** Chooses how many units of which version go into each subsystem. */
final class AllocateRedundancy {
  private static final double DEFAULT_TARGET = 0.99;
  private static final int MOST_UNITS = 1000;

  private static final Setting<OptionalDouble> TARGET =
      Setting.optionalNumber("target", "Availability target")
          .within(NumberRange.above(0).to(1).advice("Write 99.9% as 0.999."))
          .group("Goal")
          .help(
              "The node finds the cheapest design with at least this availability. Leave it empty"
                  + " to get the most available design within the limits. If the limits are empty"
                  + " too, the target is 0.99.");
  private static final Setting<OptionalDouble> BUDGET =
      limit("budget", "Budget")
          .unit("cost units")
          .help("The most that the design may cost. Empty means no limit.");
  private static final Setting<OptionalDouble> MAX_WEIGHT =
      limit("max_weight", "Weight limit")
          .unit("weight units")
          .help(
              "The most that the design may weigh. The catalogue must have a `weight` column. Empty"
                  + " means no limit.");
  private static final Setting<Boolean> MIXING =
      Setting.flag("mixing", "Allow mixed versions", true)
          .group("Units")
          .help(
              "Whether one subsystem may hold units of different versions. Mixing is often cheaper,"
                  + " but means more kinds of spares.");
  private static final Setting<Integer> MAX_UNITS =
      Setting.integer("max_units", "Most units", 10, 1, MOST_UNITS)
          .unit("per subsystem")
          .group("Units")
          .help("No subsystem gets more units than this. A lower number makes the search faster.");
  private static final Setting<Integer> MIN_UNITS =
      Setting.integer("min_units", "Fewest units", 1, 1, MOST_UNITS)
          .atMost(MAX_UNITS)
          .unit("per subsystem")
          .group("Units")
          .help("Every subsystem gets at least this many units.");
  private static final Setting<Method> METHOD =
      Setting.oneOf(
              "method",
              "Method",
              List.of(
                  Choice.of(
                      Method.AUTO,
                      "Automatic",
                      "Searches exactly, and adds the particle swarm when the designs are too"
                          + " many."),
                  Choice.of(
                      Method.EXACT,
                      "Exact only",
                      "Tries for longer, and fails rather than return a design that is not proven"
                          + " best."),
                  Choice.of(
                      Method.PSO,
                      "Particle swarm only",
                      "Uses the swarm alone, and proves nothing.")))
          .group("Search")
          .help("How the best design is sought.");
  private static final Setting<Boolean> POLISH =
      Setting.flag("polish", "Polish the swarm's design", true)
          .group("Search")
          .advanced()
          .appliesWhen(Condition.is(METHOD, Method.PSO))
          .help(
              "Improves the swarm's best design by small changes to all subsystems at once. Without"
                  + " this, the front holds that one design.");
  private static final Setting<Integer> FRONT_POINTS =
      Setting.integer("front_points", "Designs on the front", 100, 1, 10_000)
          .group("Search")
          .advanced()
          .help("The most designs to list in the front. With 1, no time is spent on it.");

  private static final Input LOAD =
      DemandTable.input("A load curve. When it is connected, it replaces the Demand setting.");

  static final Node NODE =
      Node.declare(
              "allocate-redundancy",
              "Allocate Redundancy",
              "Chooses how many units of which version to buy for each subsystem.")
          .description(
              """
              The plant is a chain of subsystems, and is up while every one of them can deliver the
              demand. Within a subsystem, the performances of the working units add up. Units fail
              independently of each other. Against a load curve, availability is weighted by duration.

              With a target, the node finds the cheapest design that meets it. With a budget or a
              weight limit and no target, it finds the most available design within them. A target
              may be combined with the limits. If no design meets the target, the node warns and
              returns the best that can be reached.

              The search is exact wherever that is affordable. The row `proven` of the measures is 1
              when no better design exists, and 0 when the design is only the best that was found.

              To study the design further, connect `distribution` and `design` to Compose UGF. The
              front shows what less or more money would buy. It runs from the cheapest design to one
              with a thousandth of the chosen design's downtime, and keeps to the weight limit but
              not to the budget.
              """)
          .inputs(Catalogue.INPUT, LOAD)
          .outputs(
              Output.table(
                  "design",
                  "The units to buy, as a structure for Compose UGF. `cost` and `weight` are the"
                      + " totals of each row's units.",
                  DesignTables.DESIGN),
              MeasureTable.output(
                  "The design's `availability`, `unavailability`, `cost` and `weight`; with a load"
                      + " curve, its `loss_duration`; and `proven` and `target_met`, as 1 for yes"
                      + " and 0 for no."),
              Output.table(
                  "front",
                  "Designs of rising cost and availability. `chosen` marks the one in `design`.",
                  DesignTables.FRONT),
              DistributionWriter.output(
                  "One unit of each chosen version, as a component for Compose UGF."))
          .settings(
              TARGET,
              BUDGET,
              MAX_WEIGHT,
              DemandTable.DEMAND,
              MIXING,
              MIN_UNITS,
              MAX_UNITS,
              METHOD,
              POLISH,
              FRONT_POINTS)
          .settings(SwarmOptions.when(Condition.oneOf(METHOD, List.of(Method.AUTO, Method.PSO))))
          .choosesTimeUnit()
          .runs(AllocateRedundancy::run);

  private AllocateRedundancy() {}

  private static Setting<OptionalDouble> limit(String key, String label) {
    return Setting.optionalNumber(key, label).within(NumberRange.from(0)).group("Goal");
  }

  private static List<Result> run(Run run) {
    Rows rows = run.rows(Catalogue.INPUT);
    Catalogue catalogue = Catalogue.read(rows);
    DesignTables tables = new DesignTables(catalogue);
    if (catalogue.shelves().isEmpty()) {
      run.monitor().warn("The catalogue has no rows, so there is no design.");
      return List.of(
          new TableBuilder(DesignTables.DESIGN).build(),
          MeasureTable.write(List.of()),
          tables.front(List.of(), 0),
          new DistributionWriter().build());
    }
    if (run.get(MAX_WEIGHT).isPresent() && !catalogue.hasWeights()) {
      throw rows.refusal("A weight limit (max_weight) is set, but there is no column 'weight'.");
    }
    Problem problem =
        new Problem(
            catalogue.shelves().stream().map(Shelf::versions).toList(),
            DemandTable.read(run, LOAD),
            run.get(MIN_UNITS),
            run.get(MAX_UNITS),
            run.get(MIXING));
    Goal goal = goal(run);
    Method method =
        run.get(METHOD) == Method.PSO && !run.get(POLISH) ? Method.SWARM_ONLY : run.get(METHOD);
    SwarmSettings swarm =
        method == Method.EXACT ? SwarmSettings.PAPER : SwarmOptions.read(run.settings());
    Allocation allocation =
        Allocator.allocate(problem, goal, method, swarm, run.get(FRONT_POINTS), run.monitor());
    warn(run, goal, allocation);
    warnOfSmallSubsystems(catalogue, problem, run.monitor());
    DemandCheck.warnIfSlight(
        catalogue.shelves().stream()
            .flatMap(shelf -> shelf.versions().stream())
            .mapToDouble(Version::performance),
        problem.load(),
        run.monitor());

    Design design = allocation.chosen();
    Map<String, Double> measures = new LinkedHashMap<>();
    measures.put("availability", design.availability());
    measures.put("unavailability", design.unavailability());
    if (run.isConnected(LOAD)) {
      measures.put("loss_duration", design.unavailability() * problem.load().duration());
    }
    measures.put("cost", design.cost());
    if (catalogue.hasWeights()) {
      measures.put("weight", design.weight());
    }
    measures.put("proven", allocation.proven() ? 1.0 : 0.0);
    goal.target()
        .ifPresent(target -> measures.put("target_met", allocation.targetMet() ? 1.0 : 0.0));
    return List.of(
        tables.structure(design),
        write(tables.system(), measures),
        tables.front(allocation.front(), allocation.position()),
        tables.distribution(design));
  }

  private static Goal goal(Run run) {
    OptionalDouble target = run.get(TARGET);
    if (target.isEmpty() && run.get(BUDGET).isEmpty() && run.get(MAX_WEIGHT).isEmpty()) {
      run.monitor()
          .warn(
              "Neither a target nor a limit is set, so the availability target is "
                  + DEFAULT_TARGET
                  + ".");
      target = OptionalDouble.of(DEFAULT_TARGET);
    }
    return new Goal(
        target,
        run.get(BUDGET).orElse(Double.POSITIVE_INFINITY),
        run.get(MAX_WEIGHT).orElse(Double.POSITIVE_INFINITY));
  }

  private static void warn(Run run, Goal goal, Allocation allocation) {
    if (goal.target().isPresent() && !allocation.targetMet()) {
      Design best = allocation.chosen();
      run.monitor()
          .warn(
              "The availability target of "
                  + Numbers.format(goal.target().getAsDouble())
                  + (allocation.proven()
                      ? " cannot be met. The best that can be reached"
                      : " was not met. The best that was found")
                  + " within the limits is "
                  + Numbers.brief(best.availability())
                  + " (unavailability "
                  + Numbers.brief(best.unavailability())
                  + "), at a cost of "
                  + Numbers.brief(best.cost())
                  + ". The output is that design.");
    }
    if (!allocation.proven() && run.get(METHOD) == Method.AUTO) {
      run.monitor()
          .warn(
              "There are too many designs to prove which is best, so this is the best that was"
                  + " found. Fewer units or versions, or no mixing, may allow a proof.");
    }
  }

  private static void warnOfSmallSubsystems(Catalogue catalogue, Problem problem, Monitor monitor) {
    double peak = Arrays.stream(problem.load().demands()).max().orElseThrow();
    List<String> small =
        catalogue.shelves().stream()
            .filter(
                shelf ->
                    shelf.versions().stream()
                        .noneMatch(
                            version ->
                                Levels.meets(problem.maxUnits() * version.performance(), peak)))
            .map(Shelf::subsystem)
            .toList();
    if (!small.isEmpty()) {
      monitor.warn(
          "Even with the most units allowed ("
              + problem.maxUnits()
              + "), these subsystems cannot deliver a demand of "
              + Numbers.brief(peak)
              + ": "
              + Names.list(small)
              + ".");
    }
  }

  private static Table write(String system, Map<String, Double> measures) {
    return MeasureTable.write(
        measures.entrySet().stream()
            .map(
                measure ->
                    new MeasureTable.Entry(
                        system,
                        measure.getKey(),
                        Double.NaN,
                        1,
                        Estimate.crisp(measure.getValue())))
            .toList());
  }
}
