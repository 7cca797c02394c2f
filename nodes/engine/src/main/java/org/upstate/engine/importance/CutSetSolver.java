package org.upstate.engine.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.importance.BestFirstCuts;
import org.upstate.engine.internal.importance.CutFamily;
import org.upstate.engine.internal.importance.CutRanges;
import org.upstate.engine.internal.importance.FailureDiagram;
import org.upstate.engine.measure.FuzzyGauge;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.unit.When;

/** Finds the {@link CutSets} of a system against one demand. */
public final class CutSetSolver {
  /** The most sets in a list. */
  public static final int MOST_LISTED = 1_000_000;

  /**
   * What to list.
   *
   * @param when the long run, or one time
   * @param alpha the cut of the parameters over which probabilities get their range
   */
  public record Query(When when, int maxOrder, int maxSets, double alpha) {
    /**
     * Checks the arguments.
     *
     * @throws UpstateException if one is out of range
     */
    public Query {
      if (when.times().length > 1) {
        throw new UpstateException("Cut sets are ranked at one time, or in the long run.");
      }
      if (maxOrder < 1 || maxSets < 1 || maxSets > MOST_LISTED) {
        throw new UpstateException(
            "Ask for 1 to " + Numbers.count(MOST_LISTED) + " cut sets, of an order of 1 or more.");
      }
      if (!(alpha >= 0 && alpha <= 1)) {
        throw new UpstateException("The alpha must be from 0 to 1.");
      }
    }
  }

  private final FailureDiagram system;
  private final CutRanges ranges;
  private final boolean isUncertain;

  /** Every unit at or below every level but its best, by name and level. */
  private final List<CutSet.Member> members = new ArrayList<>();

  private final List<CutRanges.Member> kinds = new ArrayList<>();
  private final double[] chances;
  private final int[] firstMember;

  private CutSetSolver(FailureDiagram system, double[] probabilities, CutRanges ranges) {
    this.system = system;
    this.ranges = ranges;
    isUncertain = ranges.isUncertain();
    firstMember = new int[system.variables()];
    List<Double> atOrBelow = new ArrayList<>();
    for (int variable : byName()) {
      int unit = system.unit(variable);
      firstMember[variable] = members.size();
      double sum = 0;
      for (int branch = 0; branch < system.levels(unit).length - 1; branch++) {
        int copy = system.copies(unit) == 1 ? 0 : system.copy(variable);
        members.add(new CutSet.Member(name(variable), copy, system.levels(unit)[branch]));
        kinds.add(new CutRanges.Member(system.kinds().kindOf(unit), branch));
        sum += probabilities[system.offset(variable) + branch];
        atOrBelow.add(Math.min(1, sum));
      }
    }
    chances = atOrBelow.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Counts all minimal cut sets, and lists the most probable.
   *
   * @throws UpstateException if the gauge has several demands, or a diagram passes its limit
   */
  public static CutSets of(FuzzyGauge fuzzy, Parameters parameters, Query query, Monitor monitor) {
    LevelCases cases = new LevelCases(fuzzy, parameters, monitor);
    Gauge gauge = cases.nominal();
    if (gauge.demand().demands().length > 1) {
      throw new UpstateException("Cut sets need a constant demand.");
    }
    Monitor quiet = monitor.withoutProgress();
    if (cases
        .others(new double[] {query.alpha()}, quiet)
        .filter(others -> others.complete() && others.witnesses().isEmpty())
        .isEmpty()) {
      monitor.warn(
          "The cut sets are those of the nominal performances. Within the ranges of the parameters,"
              + " other units may be enough to fail the system.");
    }
    FailureDiagram system = new FailureDiagram(gauge, quiet);
    double[] p = system.kinds().probabilities(query.when(), parameters.nominal(), quiet)[0];
    system.warnOfLastingFailures(query.when(), p, monitor);
    CutSetSolver solver =
        new CutSetSolver(
            system,
            p,
            new CutRanges(system.kinds(), parameters, query.when(), query.alpha(), quiet));
    String name = Names.quote(gauge.system().name());
    CutFamily family;
    try {
      family = new CutFamily(system, quiet);
    } catch (OverBudget tooLarge) {
      throw new UpstateException(
          "The minimal cut sets of "
              + name
              + " need too large a decision diagram: the limit is "
              + Numbers.count(CutFamily.MOST_STEPS)
              + " steps. Study its parts one at a time.",
          tooLarge);
    }
    List<int[]> found;
    try {
      found =
          new BestFirstCuts(family, solver.firstMember, solver.chances, monitor.part(0, 2))
              .first(query.maxSets(), query.maxOrder());
    } catch (OverBudget tooLarge) {
      throw new UpstateException(
          "There are too many ways to form the cut sets of "
              + name
              + " up to that order. Lower the highest order, or leave it empty.",
          tooLarge);
    }
    return new CutSets(
        solver.describe(found, monitor.part(1, 2)), family.counts(quiet), system.unavailability(p));
  }

  private String name(int variable) {
    return system.units().get(system.unit(variable)).name();
  }

  private List<Integer> byName() {
    return IntStream.range(0, system.variables())
        .boxed()
        .sorted(Comparator.comparing(this::name).thenComparingInt(system::copy))
        .toList();
  }

  private List<CutSet> describe(List<int[]> found, Monitor monitor) {
    List<CutSet> sets = new ArrayList<>();
    for (int[] cut : found) {
      monitor.step(sets.size(), found.size());
      // Equal factors give equal products only in the same order.
      double value =
          Arrays.stream(cut).mapToDouble(each -> chances[each]).sorted().reduce(1, (a, b) -> a * b);
      Interval range =
          isUncertain
              ? ranges.of(Arrays.stream(cut).mapToObj(kinds::get).toList())
              : Interval.point(value);
      sets.add(
          new CutSet(
              Arrays.stream(cut).mapToObj(members::get).toList(),
              new Estimate(value, Math.min(value, range.low()), Math.max(value, range.high()))));
    }
    // The search told probabilities apart to eleven digits. This stable sort settles the others.
    sets.sort(Comparator.comparingDouble(set -> -set.probability().value()));
    return sets;
  }
}
