package org.upstate.engine.internal.allocation;

import java.util.List;
import org.upstate.engine.Monitor;

/**
 * A problem and its goal in whole units of cost and weight.
 *
 * @param allowed the highest unavailability that meets the target; negative when there is none
 */
public record Plant(
    List<Subsystem> subsystems,
    ScenarioDemands demands,
    int minUnits,
    int maxUnits,
    boolean mixing,
    long budget,
    long maxWeight,
    double allowed) {
  private static final UnitCounts NO_COUNTS = UnitCounts.none(0);

  /** The plan of least weight. */
  public Plan lightest(Monitor monitor) {
    return plan(
        subsystems.stream()
            .map(part -> part.option(part.only(part.lightest(), minUnits), monitor))
            .toList());
  }

  Plan plan(List<Option> options) {
    Option whole = inSeries(options);
    return new Plan(options, whole.cost(), whole.weight(), demands.unavailability(whole.miss()));
  }

  /** Several subsystems as one, which has no versions of its own. */
  Option inSeries(List<Option> options) {
    double[] miss = new double[demands.count()];
    long cost = 0;
    long weight = 0;
    for (Option option : options) {
      cost += option.cost();
      weight += option.weight();
      for (int j = 0; j < miss.length; j++) {
        miss[j] = either(miss[j], option.miss()[j]);
      }
    }
    return new Option(NO_COUNTS, cost, weight, miss);
  }

  /** The probability of at least one of two independent events, accurate when both are rare. */
  static double either(double first, double second) {
    return first + (1 - first) * second;
  }

  boolean fits(Plan plan) {
    return plan.cost() <= budget && plan.weight() <= maxWeight;
  }

  public boolean meetsTarget(Plan plan) {
    return plan.unavailability() <= allowed;
  }

  /** The plan that serves the goal better, or else the first, which must fit. */
  public Plan better(Plan first, Plan second) {
    if (!fits(second)) {
      return first;
    }
    if (meetsTarget(first) != meetsTarget(second)) {
      return meetsTarget(first) ? first : second;
    }
    if (meetsTarget(first) && first.cost() != second.cost()) {
      return second.cost() < first.cost() ? second : first;
    }
    return second.beats(first) || (!first.beats(second) && second.cost() < first.cost())
        ? second
        : first;
  }
}
