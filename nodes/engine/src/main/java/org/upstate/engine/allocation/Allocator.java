package org.upstate.engine.allocation;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.allocation.CooperativeSwarm;
import org.upstate.engine.internal.allocation.IterativeWidening;
import org.upstate.engine.internal.allocation.IterativeWidening.Found;
import org.upstate.engine.internal.allocation.Option;
import org.upstate.engine.internal.allocation.OptionLists;
import org.upstate.engine.internal.allocation.ParetoFront;
import org.upstate.engine.internal.allocation.Plan;
import org.upstate.engine.internal.allocation.Plant;
import org.upstate.engine.search.SwarmSettings;

/**
 * Allocates redundancy: exactly where that is affordable, and with a particle swarm beyond.
 *
 * <p>Cost: the problem is NP-hard, so the exact search stops after 2e9 arithmetic steps, or ten
 * times as many with {@link Method#EXACT}.
 *
 * <p>Chern, "On the computational complexity of reliability redundancy allocation in a series
 * system", <i>Operations Research Letters</i> 11 (1992), 309-315.
 */
public final class Allocator {
  /** Arithmetic steps, of which a core does some hundred million a second. */
  private static final long STEPS = 2_000_000_000L;

  private static final long SIDE_STEPS = STEPS / 4;
  private static final long PATIENT_STEPS = 10 * STEPS;

  /** How to search. */
  public enum Method {
    /** The exact search, and the swarm as well when that cannot finish. */
    AUTO,
    /** The exact search with more patience, and a refusal when it cannot finish. */
    EXACT,
    /** The swarm, and a local search around its best design. */
    PSO,
    /** The swarm and nothing else. Its front is the one design. */
    SWARM_ONLY
  }

  private final ScaledProblem scaled;
  private final Plant plant;
  private final SwarmSettings swarm;
  private final int frontPoints;
  private final Monitor monitor;
  private final Plan cheapest;

  private Allocator(ScaledProblem scaled, SwarmSettings swarm, int frontPoints, Monitor monitor) {
    this.scaled = scaled;
    plant = scaled.plant;
    this.swarm = swarm;
    this.frontPoints = frontPoints;
    this.monitor = monitor;
    cheapest = cheapest(monitor.withoutProgress());
  }

  /**
   * Finds the design that serves the goal best.
   *
   * @param frontPoints the most designs to list on the front
   * @throws UpstateException if no design is within the limits, if the problem passes a size limit,
   *     or if {@link Method#EXACT} cannot prove its design
   */
  public static Allocation allocate(
      Problem problem,
      Goal goal,
      Method method,
      SwarmSettings swarm,
      int frontPoints,
      Monitor monitor) {
    return forWorstOf(List.of(problem), goal, method, swarm, frontPoints, monitor);
  }

  /** Judges each design by its worst scenario. Costs and weights are those of the first. */
  static Allocation forWorstOf(
      List<Problem> scenarios,
      Goal goal,
      Method method,
      SwarmSettings swarm,
      int frontPoints,
      Monitor monitor) {
    Allocator allocator =
        new Allocator(new ScaledProblem(scenarios, goal, monitor), swarm, frontPoints, monitor);
    return switch (method) {
      case AUTO -> allocator.exactly(false);
      case EXACT -> allocator.exactly(true);
      case PSO -> allocator.bySwarm();
      case SWARM_ONLY -> allocator.bySwarmOnly();
    };
  }

  /** The cheapest plan has the fewest units. It mixes versions only to keep to a weight limit. */
  private Plan cheapest(Monitor monitor) {
    Plan lightest = scaled.lightest(monitor);
    StepBudget work = new StepBudget(SIDE_STEPS, monitor);
    int units = plant.minUnits();
    boolean mayMix = plant.mixing() && units > 1 && plant.maxWeight() > 0;
    Optional<List<List<Option>>> mixed =
        mayMix ? OptionLists.all(plant, true, units, work) : Optional.empty();
    List<List<Option>> optionLists =
        mixed.orElseGet(() -> OptionLists.smallest(plant, work, monitor));
    Found found = new IterativeWidening(plant, optionLists, work).cheapest(lightest, work);
    scaled.checkBudget(found.plan(), found.proven() && mayMix == mixed.isPresent());
    return found.plan();
  }

  private Allocation exactly(boolean insist) {
    StepBudget work = new StepBudget(insist ? PATIENT_STEPS : STEPS, monitor.part(0, 3));
    Optional<List<List<Option>>> all =
        OptionLists.all(plant, plant.mixing(), plant.maxUnits(), work);
    if (all.isEmpty()) {
      refuseIf(insist);
      return fromSingleVersions();
    }
    IterativeWidening optimizer = new IterativeWidening(plant, all.get(), work);
    Found found = optimizer.solve(cheapest, work);
    if (found.proven()) {
      return finish(found, optimizer);
    }
    refuseIf(insist);
    Plan best = plant.better(polish(found.plan()), polish(fly()));
    return finish(new Found(best, false), optimizer);
  }

  /** When the mixes are too many to list, the best design without any is a second start. */
  private Allocation fromSingleVersions() {
    StepBudget work = sideWork();
    Optional<List<List<Option>>> single = OptionLists.all(plant, false, plant.maxUnits(), work);
    if (single.isEmpty()) {
      return bySwarm();
    }
    Plan unmixed = new IterativeWidening(plant, single.get(), work).solve(cheapest, work).plan();
    Plan best = plant.better(polish(unmixed), polish(fly()));
    List<List<Option>> optionLists =
        OptionLists.union(single.get(), OptionLists.around(plant, best, work, monitor), work);
    return finish(new Found(best, false), new IterativeWidening(plant, optionLists, work));
  }

  private Allocation bySwarm() {
    Plan best = polish(fly());
    return finish(new Found(best, false), around(best, sideWork()));
  }

  private Allocation bySwarmOnly() {
    Plan best = fly();
    return answer(new Found(best, false), List.of(best));
  }

  private Plan fly() {
    return CooperativeSwarm.search(plant, cheapest, swarm, monitor.part(1, 3));
  }

  /** Moves to the best plan that is at most one change away in each subsystem, while that helps. */
  private Plan polish(Plan start) {
    StepBudget work = sideWork();
    Plan best = start;
    while (true) {
      Plan next = plant.better(best, around(best, work).solve(best, work).plan());
      if (next.equals(best) || work.exhausted()) {
        return next;
      }
      best = next;
    }
  }

  private IterativeWidening around(Plan plan, StepBudget work) {
    return new IterativeWidening(plant, OptionLists.around(plant, plan, work, monitor), work);
  }

  private Allocation finish(Found found, IterativeWidening optimizer) {
    List<Plan> traced =
        ParetoFront.trace(optimizer, cheapest, found.plan(), frontPoints, monitor.part(2, 3));
    // The front may come upon a better plan than one that is not proven.
    Plan chosen =
        found.proven() ? found.plan() : traced.stream().reduce(found.plan(), plant::better);
    return answer(new Found(chosen, found.proven()), ParetoFront.through(chosen, traced));
  }

  private Allocation answer(Found found, List<Plan> front) {
    List<Design> designs = front.stream().map(plan -> scaled.design(plan, monitor)).toList();
    return new Allocation(
        designs, front.indexOf(found.plan()), found.proven(), plant.meetsTarget(found.plan()));
  }

  private StepBudget sideWork() {
    return new StepBudget(SIDE_STEPS, monitor.withoutProgress());
  }

  private static void refuseIf(boolean insist) {
    if (insist) {
      throw new UpstateException(
          "There are too many designs to prove which is best. Allow fewer units or versions, switch"
              + " off mixing, or use the method 'auto', which returns the best design that it"
              + " finds.");
    }
  }
}
