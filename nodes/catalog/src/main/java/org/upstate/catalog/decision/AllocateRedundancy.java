package org.upstate.catalog.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.upstate.catalog.decision.Catalogue.Shelf;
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
import org.upstate.catalog.schema.ParameterTable;
import org.upstate.catalog.schema.SolveOptions;
import org.upstate.catalog.schema.SwarmOptions;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.TableBuilder;
import org.upstate.engine.Limit;
import org.upstate.engine.Numbers;
import org.upstate.engine.allocation.Allocation;
import org.upstate.engine.allocation.Allocator.Method;
import org.upstate.engine.allocation.Design;
import org.upstate.engine.allocation.DesignBounds;
import org.upstate.engine.allocation.DesignBounds.Uptime;
import org.upstate.engine.allocation.FuzzyAllocation;
import org.upstate.engine.allocation.FuzzyAllocator;
import org.upstate.engine.allocation.FuzzyProblem;
import org.upstate.engine.allocation.Goal;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.model.Parameters;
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

  private static final Input PARAMETERS =
      ParameterTable.input(
              "The named numbers that the catalogue and the load curve use: crisp, intervals or"
                  + " fuzzy.")
          .optional();
  private static final Setting<Double> ALPHA =
      Setting.number("alpha", "Hold the goal down to alpha", 1)
          .within(NumberRange.from(0).to(1))
          .group("Uncertainty")
          .appliesWhen(Condition.connected("parameters"))
          .help(
              "How much of the doubt the design must withstand: at 0 the target and the limits hold"
                  + " over each parameter's whole range, at 1 only at its most plausible values.");
  private static final Setting<double[]> ALPHAS =
      SolveOptions.ALPHAS.appliesWhen(Condition.connected("parameters"));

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

              With parameters, any figure may be a formula, and each design is judged by its worst
              case over the cut at `alpha`: its lowest availability, and its highest cost and weight.
              A parameter that several versions use has one value for them all. The measures then give
              the design's fuzzy availability, and compare it with the design for the nominal values.

              To study the design further, connect `distribution` and `design` to Compose UGF. The
              front shows what less or more money would buy. It runs from the cheapest design to one
              with a thousandth of the chosen design's downtime, and keeps to the weight limit but
              not to the budget.
              """)
          .inputs(Catalogue.INPUT, Loads.INPUT, PARAMETERS)
          .outputs(
              Output.table(
                  "design",
                  "The units to buy, as a structure for Compose UGF. `cost` and `weight` are the"
                      + " totals of each row's units, at their highest over the cut.",
                  DesignTables.DESIGN),
              MeasureTable.output(
                  "The design's `availability`, `unavailability`, `cost` and `weight`; with a load"
                      + " curve, its `loss_duration`; and `proven` and `target_met`, as 1 for yes"
                      + " and 0 for no. With parameters, these have bounds at each alpha level, and"
                      + " are joined by `nominal_design_availability` and `nominal_design_cost`, of"
                      + " the design for the nominal values, and by `assurance_cost`: what the"
                      + " chosen design costs more."),
              Output.table(
                  "front",
                  "Designs of rising cost and availability, each in its worst case over the cut."
                      + " `chosen` marks the one in `design`.",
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
              ALPHA,
              ALPHAS,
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
    Parameters parameters =
        Parameters.of(
            run.isConnected(PARAMETERS) ? ParameterTable.read(run.rows(PARAMETERS)) : Map.of());
    Catalogue catalogue = Catalogue.read(rows, parameters);
    new AllocationWarnings(run.monitor()).ofDependence(rows);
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
    Loads loads = Loads.read(run, parameters);
    FuzzyProblem problem =
        new FuzzyProblem(
            parameters,
            catalogue.shelves().stream().map(Shelf::versions).toList(),
            loads.demands(),
            loads.durations(),
            run.get(MIN_UNITS),
            run.get(MAX_UNITS),
            run.get(MIXING));
    Goal goal = goal(run);
    Method method =
        run.get(METHOD) == Method.PSO && !run.get(POLISH) ? Method.SWARM_ONLY : run.get(METHOD);
    SwarmSettings swarm =
        method == Method.EXACT ? SwarmSettings.PAPER : SwarmOptions.read(run.settings());
    double alpha = problem.isCrisp() ? 1 : run.get(ALPHA);
    double[] alphas = problem.isCrisp() ? new double[] {1} : withLevel(run.get(ALPHAS), alpha);
    Limit.checkOutput(alphas.length * (8 + 4.0 * rows.size()));
    FuzzyAllocation found =
        FuzzyAllocator.allocate(
            problem, alpha, goal, method, swarm, run.get(FRONT_POINTS), run.monitor());
    AllocationWarnings warnings = new AllocationWarnings(run.monitor());
    warnings.ofTarget(
        goal,
        found.assured(),
        problem.isCrisp() ? "" : " over the whole cut at alpha " + Numbers.brief(alpha));
    if (method == Method.AUTO) {
      warnings.ofProof(found);
    }
    warnings.ofDemand(catalogue, problem.nominal());

    Allocation assured = found.assured();
    List<DesignBounds> cuts =
        Arrays.stream(alphas).mapToObj(level -> new DesignBounds(problem, level)).toList();
    DesignMeasures measures = new DesignMeasures(tables.system(), alphas);
    addFigures(run, found, problem, cuts, measures);
    measures.add("proven", assured.proven() ? 1 : 0);
    goal.target().ifPresent(target -> measures.add("target_met", assured.targetMet() ? 1 : 0));
    return List.of(
        tables.structure(assured.chosen(), new DesignBounds(problem, alpha).worst()),
        measures.build(),
        tables.front(assured.front(), assured.position()),
        tables.distribution(assured.chosen(), problem.nominal(), alphas, cuts));
  }

  private static double[] withLevel(double[] alphas, double alpha) {
    return Levels.distinct(
        DoubleStream.concat(Arrays.stream(alphas), DoubleStream.of(alpha)).toArray());
  }

  private static void addFigures(
      Run run,
      FuzzyAllocation found,
      FuzzyProblem problem,
      List<DesignBounds> cuts,
      DesignMeasures measures) {
    Design design = found.assured().chosen();
    List<Uptime> uptimes =
        problem.isCrisp()
            ? List.of(
                new Uptime(
                    Estimate.crisp(design.availability()), Estimate.crisp(design.unavailability())))
            : cuts.stream().map(cut -> cut.uptime(design, run.monitor())).toList();
    measures.add("availability", uptimes, Uptime::availability);
    measures.add("unavailability", uptimes, Uptime::unavailability);
    if (run.isConnected(Loads.INPUT)) {
      double duration = problem.nominal().load().duration();
      measures.add("loss_duration", uptimes, each -> times(each.unavailability(), duration));
    }
    measures.addAmount("cost", cuts, cut -> cut.cost(design));
    if (run.rows(Catalogue.INPUT).has(Catalogue.WEIGHT)) {
      measures.addAmount("weight", cuts, cut -> cut.weight(design));
    }
    if (run.isConnected(PARAMETERS)) {
      Design nominal = found.nominal().chosen();
      measures.add(
          "nominal_design_availability",
          cuts,
          cut -> cut.uptime(nominal, run.monitor()).availability());
      measures.addAmount("nominal_design_cost", cuts, cut -> cut.cost(nominal));
      measures.addAmount("assurance_cost", cuts, cut -> cut.extraCost(design, nominal));
    }
  }

  private static Estimate times(Estimate estimate, double factor) {
    return new Estimate(
        factor * estimate.value(), factor * estimate.low(), factor * estimate.high());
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
}
