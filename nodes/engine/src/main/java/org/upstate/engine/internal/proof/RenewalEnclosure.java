package org.upstate.engine.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.upstate.engine.chain.Chain;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.enclosure.EventEnclosure;
import org.upstate.engine.internal.enclosure.Outward;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.IntervalAssignment;

/**
 * Bounds the mean time to failure of a chain of any size. If each failure restarts it at a rate r,
 * it is failed for a share u = 1 / (1 + r MTTF) of the long run. See S. M. Ross, Stochastic
 * Processes, second edition, Wiley, 1996, section 3.4. It costs one {@link EventEnclosure}.
 *
 * @param survival a chain whose state 0 is failed, and is never left
 */
record RenewalEnclosure(Component survival) {
  private static final double ROUNDING = 1e-12;

  /** An upper bound on the sign times the mean, or none. */
  List<Double> bounds(List<Interval> box, int sign, Supplier<StepBudget> budgets) {
    Chain chain = survival.chain();
    budgets.get().spend(200L * chain.edges());
    Edges edges = new Edges();
    for (int from = 0; from < chain.states(); from++) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        edges.add(from, chain.target()[edge], chain.rateIndex()[edge]);
      }
    }
    List<Interval> rates = new ArrayList<>(IntervalAssignment.ranges(survival.rates(), box));
    List<Interval> initial = IntervalAssignment.ranges(survival.initial(), box);
    // A power of two, so that its products are exact.
    double restart =
        Math.scalb(
            1.0,
            Math.getExponent(
                rates.stream().mapToDouble(Interval::high).filter(r -> r > 0).max().orElse(1)));
    for (int i = 0; i < initial.size(); i++) {
      if (chain.startStates()[i] != 0) {
        edges.add(0, chain.startStates()[i], rates.size());
        rates.add(new Interval(restart * initial.get(i).low(), restart * initial.get(i).high()));
      }
    }
    boolean[] failed = new boolean[chain.states()];
    failed[0] = true;
    return new EventEnclosure(
            edges.toChain(chain.states(), new int[] {0}), rates, List.of(Interval.point(1)))
        .bounds(failed, sign > 0 ? Outward.LOWER : Outward.UPPER, new double[0], budgets).stream()
            .map(share -> Math.max(share, sign > 0 ? 0 : Double.MIN_NORMAL))
            .map(share -> (sign * (1 - share) + ROUNDING) / share / restart)
            .toList();
  }
}
