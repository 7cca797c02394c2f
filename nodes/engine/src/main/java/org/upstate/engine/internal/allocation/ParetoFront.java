package org.upstate.engine.internal.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.StepBudget;

/**
 * Traces availability against cost by solving for one budget after another, always in the widest
 * span of costs that is still unknown. Given enough points, it finds the whole Pareto front.
 *
 * <p>Cost: about one {@link IterativeWidening} search for each point, and 1e9 steps in all.
 */
public final class ParetoFront {
  /** The front goes on until the unavailability is this share of the chosen plan's. */
  private static final double REACH = 1e-3;

  /** The work for the whole front, and for one of its points. */
  private static final long STEPS = 1_000_000_000;

  private static final long POINT_STEPS = 50_000_000;

  /** Budgets from low to high, both included. */
  private record Span(long low, long high) {}

  private final IterativeWidening optimizer;
  private final Monitor monitor;
  private final NavigableMap<Long, Plan> byCost = new TreeMap<>();
  private long spent;

  private ParetoFront(IterativeWidening optimizer, Monitor monitor) {
    this.optimizer = optimizer;
    this.monitor = monitor;
  }

  /** About so many plans, from the cheapest to one well beyond the chosen. */
  public static List<Plan> trace(
      IterativeWidening optimizer, Plan cheapest, Plan chosen, int points, Monitor monitor) {
    ParetoFront front = new ParetoFront(optimizer, monitor);
    front.add(chosen);
    if (points > 1) {
      front.add(cheapest);
      front.solve(cheapest.cost());
    }
    if (points > 2) {
      front.fill(new Span(cheapest.cost() + 1, front.end(chosen).cost() - 1), points);
    }
    return List.copyOf(front.byCost.values());
  }

  /** The chosen plan and those that are cheaper or more available, none dominating another. */
  public static List<Plan> through(Plan chosen, List<Plan> byCost) {
    List<Plan> front = new ArrayList<>();
    byCost.stream()
        .filter(
            plan -> plan.cost() < chosen.cost() && plan.unavailability() > chosen.unavailability())
        .forEach(front::add);
    front.add(chosen);
    byCost.stream()
        .filter(plan -> plan.cost() > chosen.cost() && plan.beats(chosen))
        .forEach(front::add);
    return front;
  }

  private Plan end(Plan chosen) {
    double aim = chosen.unavailability() * REACH * (1 + Plan.TIE);
    StepBudget work = new StepBudget(4 * POINT_STEPS, monitor.withoutProgress());
    Plan strong = optimizer.mostAvailable(Long.MAX_VALUE, aim, chosen, work).plan();
    Plan end =
        optimizer
            .cheapest(Math.max(aim, strong.unavailability() * (1 + Plan.TIE)), strong, work)
            .plan();
    add(end);
    return solve(end.cost());
  }

  private void fill(Span whole, int points) {
    PriorityQueue<Span> unknown =
        new PriorityQueue<>(
            Comparator.<Span>comparingLong(span -> span.low - span.high)
                .thenComparingLong(Span::low));
    unknown.add(whole);
    while (!unknown.isEmpty() && byCost.size() < points && spent < STEPS) {
      monitor.checkCancelled();
      monitor.progress(Math.max((double) byCost.size() / points, (double) spent / STEPS));
      Span span = unknown.remove();
      long below = span.low <= span.high ? solve(span.high).cost() - 1 : -1;
      if (below >= span.low) {
        long middle = (span.low + below) / 2;
        unknown.add(new Span(span.low, middle));
        unknown.add(new Span(middle + 1, below));
      }
    }
  }

  private Plan solve(long budget) {
    StepBudget work = new StepBudget(POINT_STEPS, monitor.withoutProgress());
    Plan known = Objects.requireNonNull(byCost.floorEntry(budget)).getValue();
    Plan plan = optimizer.mostAvailable(budget, 0, known, work).plan();
    spent += work.spent() + 1000;
    add(plan);
    return plan;
  }

  /** Keeps availability rising with cost. */
  private void add(Plan plan) {
    Map.Entry<Long, Plan> cheaper = byCost.floorEntry(plan.cost());
    if (cheaper == null || plan.beats(cheaper.getValue())) {
      byCost.tailMap(plan.cost(), true).values().removeIf(dearer -> !dearer.beats(plan));
      byCost.put(plan.cost(), plan);
    }
  }
}
