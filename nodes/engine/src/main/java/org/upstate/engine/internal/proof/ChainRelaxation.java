package org.upstate.engine.internal.proof;

import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.internal.StepBudget;

/**
 * Bounds a small chain twice: with each state free to choose its own parameters, and then with
 * those linked about which the states disagreed, once their sides are narrow.
 *
 * @param whole the box that all others lie in
 * @param fallback serves where the chain is too stiff, or may lose its way to a closed class
 */
record ChainRelaxation(ChainBound chain, Box whole, Optional<Relaxation> fallback)
    implements Relaxation {
  /** The greatest extent of a side that is linked. */
  private static final double NARROW = 0.3;

  /** A regret below this share of the bound is not worth a link. */
  private static final double SLIGHT = 1e-6;

  private static final int LINKED_PASSES = 2;

  @Override
  public Estimate over(Box box, double enough, StepBudget work) {
    int[] free = box.free();
    Regrets unlinked = new Regrets(box, new int[0]);
    double bound = chain.over(box, new int[0], unlinked, work);
    if (bound == Double.POSITIVE_INFINITY) {
      return fallback
          .map(other -> other.over(box, enough, work))
          .orElse(new Estimate(bound, new double[free.length], box.centre()));
    }
    double slight = SLIGHT * Math.abs(bound);
    int[] axes =
        IntStream.range(0, free.length)
            .filter(axis -> unlinked.of(axis) > slight && box.extent(free[axis], whole) <= NARROW)
            .toArray();
    Regrets guide = unlinked;
    for (int pass = 0; pass < LINKED_PASSES && bound > enough && axes.length > 0; pass++) {
      int[] places = IntStream.of(axes).map(axis -> free[axis]).toArray();
      Regrets left = new Regrets(box, places);
      double linked = chain.over(box, places, left, work);
      if (linked < bound || (pass == 0 && linked < Double.POSITIVE_INFINITY)) {
        guide = left;
        bound = Math.min(bound, linked);
      }
      // A link that costs more than the disagreement which it ends is dropped.
      int[] fewer = IntStream.of(axes).filter(axis -> left.of(axis) <= unlinked.of(axis)).toArray();
      axes = fewer.length < axes.length ? fewer : new int[0];
    }
    return new Estimate(
        bound,
        IntStream.range(0, free.length).mapToDouble(guide::of).toArray(),
        unlinked.consensus());
  }
}
