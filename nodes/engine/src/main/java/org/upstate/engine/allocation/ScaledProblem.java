package org.upstate.engine.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.allocation.DecimalUnit;
import org.upstate.engine.internal.allocation.DemandLevels;
import org.upstate.engine.internal.allocation.Plan;
import org.upstate.engine.internal.allocation.Plant;
import org.upstate.engine.internal.allocation.ScenarioDemands;
import org.upstate.engine.internal.allocation.Subsystem;
import org.upstate.engine.internal.allocation.Supply;
import org.upstate.engine.internal.allocation.UnitCounts;

/** Turns a problem and its goal into a {@link Plant} of whole units, and its plans into designs. */
final class ScaledProblem {
  final Plant plant;
  private final Problem problem;
  private final List<DemandLevels> demands;
  private final Goal goal;
  private final DecimalUnit costScale;
  private final DecimalUnit weightScale;

  /** The scenarios may differ in availabilities, performances and demands, but in nothing else. */
  ScaledProblem(List<Problem> scenarios, Goal goal, Monitor monitor) {
    problem = scenarios.get(0);
    this.goal = goal;
    demands = scenarios.stream().map(each -> demands(each, monitor)).toList();
    ScenarioDemands all = new ScenarioDemands(demands);
    Limit.checkMemory(
        64.0 * all.count() * problem.subsystems().stream().mapToInt(List::size).sum(),
        "Sizing this catalogue for " + Numbers.count(all.count()) + " different demands");
    costScale = scale(problem, Version::cost);
    weightScale = scale(problem, Version::weight);
    boolean weighed = Double.isFinite(goal.maxWeight());
    plant =
        new Plant(
            IntStream.range(0, problem.subsystems().size())
                .mapToObj(s -> subsystem(scenarios, s, weighed))
                .toList(),
            all,
            problem.minUnits(),
            problem.maxUnits(),
            problem.mixing(),
            costScale.within(goal.budget()),
            weighed ? weightScale.within(goal.maxWeight()) : 0,
            allowed(goal));
  }

  /** The highest unavailability that meets the target; negative when there is none. */
  static double allowed(Goal goal) {
    return goal.target().isPresent()
        ? DecimalUnit.complement(goal.target().getAsDouble()) * (1 + Plan.TIE)
        : -1;
  }

  private static DemandLevels demands(Problem scenario, Monitor monitor) {
    return DemandLevels.of(
        scenario.load(),
        scenario.subsystems().stream().map(each -> figures(each, Version::performance)).toList(),
        scenario.maxUnits(),
        monitor);
  }

  private static Supply supply(List<Version> versions, DemandLevels demands) {
    return new Supply(
        demands,
        figures(versions, Version::performance),
        figures(versions, Version::availability),
        figures(versions, Version::unavailability));
  }

  private Subsystem subsystem(List<Problem> scenarios, int s, boolean weighed) {
    List<Version> versions = problem.subsystems().get(s);
    return new Subsystem(
        IntStream.range(0, scenarios.size())
            .mapToObj(k -> supply(scenarios.get(k).subsystems().get(s), demands.get(k)))
            .toList(),
        versions.stream().mapToLong(version -> costScale.units(version.cost())).toArray(),
        versions.stream()
            .mapToLong(each -> weighed ? weightScale.units(each.weight()) : 0)
            .toArray());
  }

  private static double[] figures(List<Version> versions, ToDoubleFunction<Version> figure) {
    return versions.stream().mapToDouble(figure).toArray();
  }

  /** The lightest plan, or a refusal when even that is too heavy. */
  Plan lightest(Monitor monitor) {
    Plan plan = plant.lightest(monitor);
    if (plan.weight() > plant.maxWeight()) {
      throw new UpstateException(
          "No design keeps to the weight limit of "
              + Numbers.brief(goal.maxWeight())
              + ": the lightest weighs "
              + Numbers.brief(weightScale.amount(plan.weight()))
              + ".");
    }
    return plan;
  }

  /** Refuses a budget that the cheapest plan does not fit. */
  void checkBudget(Plan cheapest, boolean proven) {
    if (cheapest.cost() > plant.budget()) {
      throw new UpstateException(
          (proven ? "No design fits" : "No design was found that fits")
              + " the budget of "
              + Numbers.brief(goal.budget())
              + ": the cheapest"
              + (Double.isFinite(goal.maxWeight()) ? " within the weight limit" : "")
              + " costs "
              + Numbers.brief(costScale.amount(cheapest.cost()))
              + ".");
    }
  }

  Design design(Plan plan, Monitor monitor) {
    long weight = 0;
    for (int s = 0; s < plant.subsystems().size(); s++) {
      Subsystem part = plant.subsystems().get(s);
      UnitCounts counts = plan.options().get(s).counts();
      for (int version = 0; version < part.size(); version++) {
        weight +=
            counts.of(version)
                * weightScale.units(problem.subsystems().get(s).get(version).weight());
      }
    }
    double unavailability = plan.unavailability();
    return new Design(
        plan.options().stream().map(option -> option.counts().toArray()).toList(),
        costScale.amount(plan.cost()),
        weightScale.amount(weight),
        unavailability < 0.5
            ? 1 - unavailability
            : IntStream.range(0, demands.size())
                .mapToDouble(k -> availability(plan, k, monitor))
                .min()
                .orElseThrow(),
        unavailability);
  }

  /** Summed from the successes, so that a small one keeps its digits. */
  private double availability(Plan plan, int scenario, Monitor monitor) {
    DemandLevels levels = demands.get(scenario);
    double[] meet = new double[levels.count()];
    Arrays.fill(meet, 1);
    for (int s = 0; s < plant.subsystems().size(); s++) {
      Supply supply = plant.subsystems().get(s).scenarios().get(scenario);
      double[] own =
          supply.capacity(plan.options().get(s).counts(), monitor).meetingEach(levels.levels());
      Arrays.setAll(meet, j -> meet[j] * own[j]);
    }
    return levels.mean(meet);
  }

  private static DecimalUnit scale(Problem problem, ToDoubleFunction<Version> amount) {
    return new DecimalUnit(
        problem.subsystems().stream().flatMap(List::stream).mapToDouble(amount).toArray(),
        (long) problem.subsystems().size() * problem.maxUnits());
  }
}
