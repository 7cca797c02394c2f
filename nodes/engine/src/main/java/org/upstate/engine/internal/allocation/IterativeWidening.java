package org.upstate.engine.internal.allocation;

import java.util.List;
import java.util.Optional;
import org.upstate.engine.internal.StepBudget;

/**
 * Finds the best plan on given lists of options. Narrow passes find a good plan early, and ever
 * wider ones follow until one is complete or the work is spent.
 *
 * <p>Cost: for each width, a number of {@link BeamSearch} passes that is logarithmic in the range
 * of costs. Widths grow eightfold, so the last one counts most.
 *
 * <p>Zhang, "Complete anytime beam search", <i>Proceedings of AAAI-98</i>, 425-430.
 */
public final class IterativeWidening {
  private static final int GROWTH = 8;

  /** A plan, and whether it is proven to be the best on the lists of options. */
  public record Found(Plan plan, boolean proven) {}

  private final Plant plant;
  private final BeamSearch search;

  public IterativeWidening(Plant plant, List<List<Option>> optionLists, StepBudget work) {
    this.plant = plant;
    search = new BeamSearch(plant, optionLists, work);
  }

  /** The best plan for the goal, and no worse than the start, which must fit. */
  public Found solve(Plan start, StepBudget work) {
    Found strong = mostAvailable(plant.budget(), plant.allowed(), start, work);
    if (plant.meetsTarget(strong.plan)) {
      Found cheap = cheapest(plant.allowed(), strong.plan, work);
      Found best = mostAvailable(cheap.plan.cost(), 0, cheap.plan, work);
      return new Found(best.plan, cheap.proven && best.proven);
    }
    // Of equally available plans, the cheapest is wanted.
    Found cheap = cheapest(strong.plan.unavailability() * (1 + Plan.TIE), strong.plan, work);
    return new Found(cheap.plan, strong.proven && cheap.proven);
  }

  /** The cheapest plan whatever its availability, from a start within the weight limit. */
  public Found cheapest(Plan start, StepBudget work) {
    return cheapest(2, start, work);
  }

  /** The cheapest plan with at most the allowed unavailability, from a start that has that. */
  Found cheapest(double allowed, Plan start, StepBudget work) {
    Plan best = start;
    for (int width = 1; ; width = wider(width)) {
      long floor = search.leastCost();
      while (true) {
        BeamSearch.Pass pass = search.pass(best.cost() - 1, allowed, width, work);
        if (pass.best().isEmpty()) {
          if (pass.complete() || isLast(width, work)) {
            return new Found(best, pass.complete());
          }
          break;
        }
        // Bisection on the budget keeps the number of passes logarithmic.
        best = pass.best().get();
        long middle = (Math.min(floor, best.cost()) + best.cost()) / 2;
        Optional<Plan> bargain = search.pass(middle, allowed, width, work).best();
        best = bargain.orElse(best);
        floor = bargain.isPresent() ? floor : middle + 1;
        if (floor > best.cost() && work.exhausted()) {
          return new Found(best, false);
        }
      }
    }
  }

  /** The most available plan within the budget, or the first with a low enough unavailability. */
  Found mostAvailable(long budget, double enough, Plan start, StepBudget work) {
    Plan best = start;
    for (int width = 1; best.unavailability() > enough; width = wider(width)) {
      double needed = Math.nextDown(best.unavailability() * (1 - Plan.TIE));
      BeamSearch.Pass pass = search.pass(budget, needed, width, work);
      best = pass.best().orElse(best);
      if (pass.complete() || isLast(width, work)) {
        return new Found(best, pass.complete());
      }
    }
    return new Found(best, best.unavailability() == 0);
  }

  private int wider(int width) {
    return Math.min(width * GROWTH, search.widest());
  }

  private boolean isLast(int width, StepBudget work) {
    return width >= search.widest() || work.exhausted();
  }
}
