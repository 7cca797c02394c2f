package org.upstate.engine.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.allocation.DecimalUnit;
import org.upstate.engine.internal.allocation.DemandLevels;
import org.upstate.engine.internal.allocation.Plan;
import org.upstate.engine.internal.allocation.Plant;
import org.upstate.engine.internal.allocation.Subsystem;
import org.upstate.engine.internal.allocation.UnitCounts;

/** Turns a problem and its goal into a {@link Plant} of whole units, and its plans into designs. */
final class ScaledProblem {
  final Plant plant;
  private final Problem problem;
  private final Goal goal;
  private final DecimalUnit costScale;
  private final DecimalUnit weightScale;

  ScaledProblem(Problem problem, Goal goal, Monitor monitor) {
    this.problem = problem;
    this.goal = goal;
    DemandLevels demands =
        DemandLevels.of(
            problem.load(),
            problem.subsystems().stream().map(each -> figures(each, Version::performance)).toList(),
            problem.maxUnits(),
            monitor);
    Limit.checkMemory(
        64.0 * demands.count() * problem.subsystems().stream().mapToInt(List::size).sum(),
        "Sizing this catalogue for " + Numbers.count(demands.count()) + " different demands");
    costScale = scale(problem, Version::cost);
    weightScale = scale(problem, Version::weight);
    boolean weighed = Double.isFinite(goal.maxWeight());
    plant =
        new Plant(
            problem.subsystems().stream().map(each -> subsystem(each, demands, weighed)).toList(),
            demands,
            problem.minUnits(),
            problem.maxUnits(),
            problem.mixing(),
            costScale.within(goal.budget()),
            weighed ? weightScale.within(goal.maxWeight()) : 0,
            goal.target().isPresent()
                ? DecimalUnit.complement(goal.target().getAsDouble()) * (1 + Plan.TIE)
                : -1);
  }

  private Subsystem subsystem(List<Version> versions, DemandLevels demands, boolean weighed) {
    return new Subsystem(
        demands,
        figures(versions, Version::performance),
        figures(versions, Version::availability),
        figures(versions, Version::unavailability),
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
    double[] meet = new double[plant.demands().count()];
    Arrays.fill(meet, 1);
    long weight = 0;
    for (int s = 0; s < plant.subsystems().size(); s++) {
      Subsystem part = plant.subsystems().get(s);
      UnitCounts counts = plan.options().get(s).counts();
      double[] own = part.capacity(counts, monitor).meeting(plant.demands().levels());
      Arrays.setAll(meet, j -> meet[j] * own[j]);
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
        unavailability < 0.5 ? 1 - unavailability : plant.demands().mean(meet),
        unavailability);
  }

  private static DecimalUnit scale(Problem problem, ToDoubleFunction<Version> amount) {
    return new DecimalUnit(
        problem.subsystems().stream().flatMap(List::stream).mapToDouble(amount).toArray(),
        (long) problem.subsystems().size() * problem.maxUnits());
  }
}
