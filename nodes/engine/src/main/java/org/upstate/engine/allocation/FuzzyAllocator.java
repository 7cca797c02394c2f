package org.upstate.engine.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.allocation.Allocator.Method;
import org.upstate.engine.internal.allocation.ExtremeUnavailability;
import org.upstate.engine.internal.allocation.ExtremeUnavailability.Case;
import org.upstate.engine.internal.allocation.Figure;
import org.upstate.engine.internal.allocation.FigureExtremes;
import org.upstate.engine.internal.allocation.FigureExtremes.Common;
import org.upstate.engine.internal.allocation.Plan;
import org.upstate.engine.search.SwarmSettings;

/**
 * Allocates redundancy so that the goal holds over a whole alpha-cut.
 *
 * <p>Where one point of the cut is the worst for every version, that is one crisp problem.
 * Otherwise the worst case depends on the design, and scenarios are generated: find the best design
 * for the worst of some points, find that design's true worst case, and add it to the points until
 * it is no worse than they are. The points never overrate a design's unavailability, so the last
 * design is then the best for the whole cut.
 *
 * <p>Cost: one {@link Allocator} search for the nominal design and one for each scenario, of which
 * there are at most 32, and a few more for the front.
 *
 * <p>Mutapcic and Boyd, "Cutting-set methods for robust convex optimization with pessimizing
 * oracles", <i>Optimization Methods and Software</i> 24 (2009), 381-406.
 */
public final class FuzzyAllocator {
  private static final int MOST_SCENARIOS = 32;

  /** A search that proves nothing has spent all its arithmetic, or flown a swarm, so it is dear. */
  private static final int MOST_UNPROVEN = 4;

  private static final int FRONT_ROUNDS = 4;
  private static final int SCENARIOS_PER_FRONT_ROUND = 4;

  private final FuzzyProblem problem;
  private final Goal goal;
  private final double allowed;
  private final Method method;
  private final SwarmSettings swarm;
  private final FigureExtremes extremes;
  private final Common common;
  private final List<double[]> points = new ArrayList<>();
  private final Map<String, Case> worstCases = new HashMap<>();
  private final Monitor monitor;

  FuzzyAllocator(
      FuzzyProblem problem,
      double alpha,
      Goal goal,
      Method method,
      SwarmSettings swarm,
      Monitor monitor) {
    this.problem = problem;
    this.goal = goal;
    this.method = method;
    this.swarm = swarm;
    this.monitor = monitor.withoutProgress();
    allowed = ScaledProblem.allowed(goal);
    extremes = new FigureExtremes(problem.box(alpha), 1);
    common = extremes.common(problem.operatingFigures(), problem.parameters().nominal());
    points.add(common.point());
    requireCommonExtreme(version -> version.cost, "cost");
    if (Double.isFinite(goal.maxWeight())) {
      requireCommonExtreme(version -> version.weight, "weight");
    }
  }

  /**
   * Finds the design that serves the goal best in its worst case, and the nominal one.
   *
   * @param frontPoints the most designs to list on the front
   * @throws IllegalArgumentException unless alpha is from 0 to 1
   * @throws UpstateException where {@link Allocator#allocate} does; if no one point gives every
   *     version its highest cost, or under a limit its highest weight; or if a design's worst case
   *     cannot be found
   */
  public static FuzzyAllocation allocate(
      FuzzyProblem problem,
      double alpha,
      Goal goal,
      Method method,
      SwarmSettings swarm,
      int frontPoints,
      Monitor monitor) {
    if (problem.box(alpha).stream().allMatch(side -> side.isPoint()) || problem.isCrisp()) {
      Allocation only =
          Allocator.allocate(problem.nominal(), goal, method, swarm, frontPoints, monitor);
      return new FuzzyAllocation(
          only, new Allocation(List.of(only.chosen()), 0, only.proven(), only.targetMet()));
    }
    Allocation assured =
        new FuzzyAllocator(problem, alpha, goal, method, swarm, monitor)
            .search(MOST_SCENARIOS, frontPoints, monitor.part(0, 2));
    return new FuzzyAllocation(
        assured, Allocator.allocate(problem.nominal(), goal, method, swarm, 1, monitor.part(1, 2)));
  }

  /** The search adds up each version's highest amount, which is right only if they coincide. */
  private void requireCommonExtreme(Function<FuzzyVersion, Figure> amount, String noun) {
    Common highest = extremes.common(problem.figures(amount).toList(), common.point());
    if (!highest.opposed().isEmpty()) {
      throw new UpstateException(
          "The versions reach their highest "
              + noun
              + " at different values of "
              + problem.name(highest.opposed())
              + ", which the search cannot handle. Give each "
              + noun
              + " a parameter of its own, which errs on the safe side.");
    }
  }

  Allocation search(int mostScenarios, int frontPoints, Monitor progress) {
    if (common.open().isEmpty()) {
      return solve(method, frontPoints, progress);
    }
    List<Design> tried = new ArrayList<>();
    int unproven = 0;
    while (true) {
      Allocation found = solve(method, 1, progress.part(points.size() - 1, mostScenarios + 1));
      tried.add(atWorst(found.chosen()));
      if (!isOverrated(found.chosen())) {
        if (!isSettled(found.chosen())) {
          throw unsettled(found.chosen());
        }
        return finish(
            found.proven() ? tried.subList(tried.size() - 1, tried.size()) : tried,
            found.proven(),
            frontPoints);
      }
      unproven += found.proven() ? 0 : 1;
      if (points.size() >= mostScenarios || unproven == MOST_UNPROVEN) {
        tried.add(atWorst(cautious()));
        return finish(tried, false, frontPoints);
      }
      points.add(worstCase(found.chosen()).point());
    }
  }

  private Allocation solve(Method how, int frontPoints, Monitor progress) {
    return Allocator.forWorstOf(
        points.stream().map(this::scenario).toList(), goal, how, swarm, frontPoints, progress);
  }

  private Problem scenario(double[] point) {
    return problem.at(
        figure ->
            figure.role() == Figure.Role.AMOUNT
                ? extremes.bound(figure)
                : figure.formula().value(point));
  }

  /** The best design if each figure could be at its own worst, which errs on the safe side. */
  private Design cautious() {
    if (method == Method.EXACT) {
      throw new UpstateException(
          "There are too many worst cases of "
              + problem.name(common.opposed())
              + " to prove which design is best. Use the method 'auto', which returns the best"
              + " design that it finds.");
    }
    return Allocator.allocate(
            problem.at(figure -> Math.max(0, extremes.bound(figure))),
            goal,
            method,
            swarm,
            1,
            monitor)
        .chosen();
  }

  private Case worstCase(Design design) {
    return worstCases.computeIfAbsent(
        Arrays.deepToString(design.counts().toArray()),
        key -> ExtremeUnavailability.of(problem.build(design), extremes, common.point(), monitor));
  }

  /** Whether the design is worse somewhere in the cut than at the points so far. */
  private boolean isOverrated(Design design) {
    double worst = worstCase(design).unavailability();
    return worst > design.unavailability() * (1 + ExtremeUnavailability.TOLERANCE)
        || (design.unavailability() <= allowed && worst > allowed);
  }

  /** Whether the worst case is known well enough, also to tell if it meets the target. */
  private boolean isSettled(Design design) {
    Case worst = worstCase(design);
    return worst.isSettled()
        && (worst.unavailability() > allowed
            || worst.bound() <= allowed * (1 + ExtremeUnavailability.TOLERANCE));
  }

  private UpstateException unsettled(Design design) {
    return new UpstateException(
        "The worst case of a design cannot be found, because "
            + problem.name(worstCase(design).opposed())
            + " can help it in one place and harm it in another, as when capacities and the demand"
            + " rise together. Give each use a parameter of its own, which errs on the safe side.");
  }

  /** The design with the figures of its worst case, or a bound on them where that is not known. */
  private Design atWorst(Design design) {
    Case worst = worstCase(design);
    return isSettled(design)
        ? new Design(
            design.counts(),
            design.cost(),
            design.weight(),
            worst.availability(),
            worst.unavailability())
        : new Design(
            design.counts(), design.cost(), design.weight(), 1 - worst.bound(), worst.bound());
  }

  private Allocation finish(List<Design> candidates, boolean proven, int frontPoints) {
    List<Design> others =
        frontPoints > 1 ? front(frontPoints, proven ? FRONT_ROUNDS : 1) : List.of();
    List<Design> choices = new ArrayList<>(candidates);
    // The front may come upon a better design than one that is not proven.
    others.stream().filter(each -> !proven && each.cost() <= goal.budget()).forEach(choices::add);
    Design chosen =
        choices.stream()
            .min(
                Comparator.<Design>comparingDouble(
                        each ->
                            each.unavailability() <= allowed
                                ? each.cost()
                                : Double.POSITIVE_INFINITY)
                    .thenComparingDouble(Design::unavailability)
                    .thenComparingDouble(Design::cost))
            .orElseThrow();
    List<Design> front = new ArrayList<>();
    others.stream()
        .filter(
            each -> each.cost() < chosen.cost() && each.unavailability() > chosen.unavailability())
        .limit(frontPoints - 1)
        .forEach(each -> extend(front, each));
    int position = front.size();
    front.add(chosen);
    others.stream()
        .filter(each -> each.cost() > chosen.cost() && front.size() < frontPoints)
        .forEachOrdered(each -> extend(front, each));
    return new Allocation(front, position, proven, chosen.unavailability() <= allowed);
  }

  private static void extend(List<Design> front, Design dearer) {
    if (front.isEmpty()
        || dearer.unavailability()
            < front.get(front.size() - 1).unavailability() * (1 - Plan.TIE)) {
      front.add(dearer);
    }
  }

  /** Designs of rising cost, each with the figures of its own worst case. */
  private List<Design> front(int frontPoints, int rounds) {
    for (int round = 1; ; round++) {
      List<Design> front =
          solve(method == Method.EXACT ? Method.AUTO : method, frontPoints, monitor).front();
      int before = points.size();
      for (Design design : front) {
        double[] point = worstCase(design).point();
        if (isOverrated(design)
            && points.size() < before + SCENARIOS_PER_FRONT_ROUND
            && points.stream().noneMatch(known -> Arrays.equals(known, point))) {
          points.add(point);
        }
      }
      if (points.size() == before || round == rounds) {
        return front.stream().filter(this::isSettled).map(this::atWorst).toList();
      }
    }
  }
}
