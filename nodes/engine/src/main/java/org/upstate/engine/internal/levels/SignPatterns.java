package org.upstate.engine.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.measure.Scenario;

/**
 * Bounds a step function of the levels over a box that few margins cross. Which margins are met
 * decides which states are up, so one witness stands for all points with its pattern.
 */
final class SignPatterns {
  private static final int MOST_VERTICES = 20_000;
  private static final int MOST_TRIALS = 64;

  private final List<Margin> all;
  private final int[] mixed;
  private final int[] shared;
  private final Incumbent incumbent;

  /** By the places in {@link #all} of the margins that are met. */
  private final Map<BitSet, double[]> witnesses = new HashMap<>();

  /** By a pattern and the sides of the shared parameters, the extreme under that pattern. */
  private final Map<List<Object>, LevelSearch.Attained> searched = new HashMap<>();

  /**
   * Takes the margins that change in the widest box.
   *
   * @param mixed the parameters of the levels that have a range there
   * @param shared those of them that are in rates as well
   */
  SignPatterns(List<Margin> all, int[] mixed, int[] shared, Incumbent incumbent) {
    this.all = all;
    this.mixed = mixed;
    this.shared = shared;
    this.incumbent = incumbent;
  }

  /**
   * Visits the patterns that it finds in the box.
   *
   * @param crossing the places of the margins that may change in the box
   * @return a cost that no point of the box beats unless the incumbent does too
   */
  double bound(List<Interval> box, int[] crossing) {
    if (crossing.length > Arrangement.MOST_MARGINS) {
      return Double.NEGATIVE_INFINITY;
    }
    List<Margin> margins = Arrays.stream(crossing).mapToObj(all::get).toList();
    List<Formula> formulas = margins.stream().map(Margin::difference).toList();
    int[] axes = Boxes.free(box, Formula.parametersOf(formulas));
    Optional<Arrangement> planes = Arrangement.of(margins, box, axes, MOST_VERTICES);
    double[] centre = Boxes.centre(box);
    BitSet fixed = new BitSet();
    IntStream.range(0, all.size()).forEach(k -> fixed.set(k, all.get(k).isMet(centre)));
    List<double[]> points = new ArrayList<>(planes.map(Arrangement::insides).orElse(List.of()));
    points.add(centre);
    margins.forEach(margin -> points.addAll(margin.extremes(box)));
    boolean complete =
        planes.isPresent() && formulas.stream().allMatch(each -> Boxes.isAffine(each, box));
    if (!complete) {
      // Curved margins may all be met only where they cross each other, or a face of the box.
      planes.ifPresent(each -> each.vertices().stream().limit(MOST_TRIALS).forEach(points::add));
    }
    Map<BitSet, double[]> found = new LinkedHashMap<>();
    for (double[] point : points) {
      found.putIfAbsent(pattern(fixed, crossing, k -> all.get(crossing[k]).isMet(point)), point);
    }
    double bound = Double.POSITIVE_INFINITY;
    for (Map.Entry<BitSet, double[]> each : found.entrySet()) {
      boolean isNew = witnesses.putIfAbsent(each.getKey(), each.getValue()) == null;
      if (shared.length > 0) {
        bound = Math.min(bound, search(relaxed(each.getKey(), box), each.getValue(), box, margins));
      } else if (isNew) {
        incumbent.visit(each.getValue(), box);
      }
    }
    return complete ? bound : Math.min(bound, boundOthers(box, crossing, fixed, found.keySet()));
  }

  /** Curved margins may leave room for any other pattern. Each needs a witness from elsewhere. */
  private double boundOthers(List<Interval> box, int[] crossing, BitSet fixed, Set<BitSet> found) {
    List<BitSet> others = new ArrayList<>();
    for (int met = 0; met < 1 << crossing.length; met++) {
      int mask = met;
      BitSet pattern = pattern(fixed, crossing, k -> (mask >> k & 1) == 1);
      if (!witnesses.containsKey(pattern)) {
        return Double.NEGATIVE_INFINITY;
      }
      if (shared.length > 0 && !found.contains(pattern)) {
        others.add(pattern);
      }
    }
    return others.stream()
        .mapToDouble(pattern -> incumbent.cost(relaxed(pattern, box)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The extreme over the whole box with a pattern's levels, which bounds that pattern. */
  private LevelSearch.Attained relaxed(BitSet pattern, List<Interval> box) {
    return searched.computeIfAbsent(
        List.of(pattern, Arrays.stream(shared).mapToObj(box::get).toList()),
        key -> incumbent.under(Scenario.at(Objects.requireNonNull(witnesses.get(pattern))), box));
  }

  /** Goes from a witness towards its pattern's bound, as far as the pattern holds. */
  private double search(
      LevelSearch.Attained relaxed, double[] witness, List<Interval> box, List<Margin> margins) {
    if (!incumbent.beats(incumbent.cost(relaxed))) {
      double[] from = Boxes.with(relaxed.point(), mixed, witness);
      double[] to = Boxes.with(from, shared, relaxed.point());
      DoubleFunction<double[]> at =
          share ->
              IntStream.range(0, from.length)
                  .mapToDouble(i -> box.get(i).clamp(from[i] + share * (to[i] - from[i])))
                  .toArray();
      Predicate<double[]> alike =
          point ->
              margins.stream()
                  .allMatch(
                      each ->
                          each.isMet(witness)
                              ? each.difference().value(point) >= -each.tolerance(point) / 2
                              : each.isClearlyMissed(point));
      incumbent.visit(
          alike.test(to) ? to : at.apply(Margin.last(0, 1, share -> alike.test(at.apply(share)))));
    }
    return incumbent.cost(relaxed);
  }

  private static BitSet pattern(BitSet fixed, int[] crossing, IntPredicate isMet) {
    BitSet pattern = (BitSet) fixed.clone();
    IntStream.range(0, crossing.length).forEach(k -> pattern.set(crossing[k], isMet.test(k)));
    return pattern;
  }
}
