package org.upstate.engine.internal.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.internal.enclosure.EventEnclosure;
import org.upstate.engine.internal.enclosure.Outward;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.ugf.LevelPolynomial;

/**
 * Bounds the mean of a monotone weight of a system's level, at any size. Each unit gets the best or
 * the worst distribution that the enclosures of its tails allow. A monotone structure keeps that
 * stochastic order: M. Shaked and J. G. Shanthikumar, Stochastic Orders, Springer, 2007, section
 * 6.B. It costs one or two {@link EventEnclosure}s for each level of each unit.
 *
 * @param polynomial compiled for the units' distinct levels
 * @param weights for each of the system's levels, not negative
 * @param trend 1 if they rise with the level, and -1 if they fall
 * @param isLone whether the one unit is the system
 */
record TailEnclosure(
    List<Component> units,
    LevelPolynomial polynomial,
    double[] weights,
    int trend,
    boolean isLone) {
  /** Covers the rounding of the polynomial, and initial probabilities that miss a sum of one. */
  private static final double ROUNDING = 1e-9;

  private static final double UNDERFLOW = 1e-270;

  /** What setting up takes for each transition, in steps. */
  private static final int SETUP = 200;

  /** A unit's position, and the sides of its parameters. */
  record UnitInBox(int unit, List<Interval> sides) {}

  /** The most tails that any unit has to enclose. */
  int tails() {
    return units.stream().mapToInt(unit -> boundaries(unit).length).max().orElse(0);
  }

  /**
   * Upper bounds on the sign times the mean, for each time or for the long run. The list ends where
   * nothing more was proven.
   *
   * @param known keeps the distributions from call to call, for one sign and the same times
   */
  List<Double> bounds(
      List<Interval> box,
      int sign,
      double[] times,
      Supplier<StepBudget> budgets,
      Map<UnitInBox, List<double[]>> known,
      Monitor monitor) {
    List<List<double[]>> byUnit = new ArrayList<>();
    for (Component unit : units) {
      monitor.checkCancelled();
      UnitInBox key =
          new UnitInBox(
              byUnit.size(), Arrays.stream(unit.parameters()).mapToObj(box::get).toList());
      List<double[]> own = known.get(key);
      if (own == null || own.isEmpty()) {
        budgets.get().spend(SETUP * (unit.chain().edges() + 4L));
        own = distributions(unit, box, sign * trend > 0, times, budgets);
        known.put(key, own);
      }
      byUnit.add(own);
    }
    budgets.get().spend(SETUP * (long) (units.size() + weights.length));
    List<Double> bounds = new ArrayList<>();
    for (int time = 0; time < byUnit.stream().mapToInt(List::size).min().orElse(0); time++) {
      int slot = time;
      double[] p =
          polynomial.probabilities(
              byUnit.stream().map(own -> own.get(slot)).toArray(double[][]::new), monitor);
      double mean = IntStream.range(0, p.length).mapToDouble(i -> p[i] * weights[i]).sum();
      bounds.add(sign * mean + ROUNDING * mean + UNDERFLOW);
    }
    return bounds;
  }

  /** The levels at which a tail matters. */
  private int[] boundaries(Component unit) {
    return IntStream.range(1, unit.levels().length)
        .filter(level -> !isLone || weights[level] != weights[level - 1])
        .toArray();
  }

  private List<double[]> distributions(
      Component unit,
      List<Interval> box,
      boolean best,
      double[] times,
      Supplier<StepBudget> budgets) {
    EventEnclosure enclosure =
        new EventEnclosure(
            unit.chain(),
            IntervalAssignment.ranges(unit.rates(), box),
            IntervalAssignment.ranges(unit.initial(), box));
    int levels = unit.levels().length;
    int[] levelOf = unit.byLevel().groupOfState();
    int proven = Math.max(1, times.length);
    BigDecimal[][] below = new BigDecimal[proven][levels + 1];
    for (BigDecimal[] row : below) {
      Arrays.fill(row, best ? BigDecimal.ZERO : BigDecimal.ONE);
    }
    for (int level : boundaries(unit)) {
      List<Double> direct =
          enclosure.bounds(
              side(levelOf, level, false), best ? Outward.LOWER : Outward.UPPER, times, budgets);
      // Errors are relative, so a probability near one is known better from its complement.
      List<Double> others =
          direct.stream().anyMatch(bound -> bound > 0.5)
              ? enclosure.bounds(
                  side(levelOf, level, true), best ? Outward.UPPER : Outward.LOWER, times, budgets)
              : List.of();
      proven = Math.min(proven, direct.size());
      for (int time = 0; time < proven; time++) {
        below[time][level] =
            time < others.size() && direct.get(time) > 0.5
                ? BigDecimal.ONE.subtract(new BigDecimal(others.get(time)))
                : new BigDecimal(direct.get(time));
      }
    }
    return Arrays.stream(below).limit(proven).map(row -> distribution(row, best)).toList();
  }

  private static boolean[] side(int[] levelOf, int level, boolean atLeast) {
    boolean[] set = new boolean[levelOf.length];
    for (int state = 0; state < set.length; state++) {
      set[state] = levelOf[state] >= level == atLeast;
    }
    return set;
  }

  /** A bound on one tail also holds for those that it contains, or that contain it. */
  private static double[] distribution(BigDecimal[] below, boolean best) {
    int levels = below.length - 1;
    below[0] = BigDecimal.ZERO;
    below[levels] = BigDecimal.ONE;
    for (int i = 1; i < levels; i++) {
      if (best) {
        below[i] = below[i].max(below[i - 1]);
      } else {
        below[levels - i] = below[levels - i].min(below[levels - i + 1]);
      }
    }
    return IntStream.range(0, levels)
        .mapToDouble(level -> below[level + 1].subtract(below[level]).doubleValue())
        .toArray();
  }
}
