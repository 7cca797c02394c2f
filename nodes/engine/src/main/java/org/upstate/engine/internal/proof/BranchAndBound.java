package org.upstate.engine.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.upstate.engine.internal.StepBudget;

/**
 * Lowers an upper bound over a box by splitting the part whose bound is the highest. It can stop
 * and go on later. The cost is two to twelve relaxations for each split, and the splits may grow
 * exponentially with the parameters. See R. Horst and H. Tuy, Global Optimization: Deterministic
 * Approaches, third edition, Springer, 1996, chapter IV. For one thread.
 */
final class BranchAndBound {
  /** The first so many splits each offer their candidate, and later every so manyth. */
  private static final int OFFERS = 16;

  /** Keeps the memory of one bound within some tens of megabytes. */
  private static final int MOST_PARTS = 200_000;

  /** The weight of a side's extent, beside a priority of at most 1. */
  private static final double WIDEST = 1e-3;

  /** A split is good if the gaps of its halves add up to no more than this times the whole's. */
  private static final double GOOD = 1.4;

  /** By how much a less promising split must be better. */
  private static final double BETTER = 0.02;

  private static final int TRIES = 6;

  private record Part(Box box, double bound, Relaxation.Estimate estimate, int number) {}

  private final Relaxation relaxation;
  private final Box whole;
  private final double first;
  private final PriorityQueue<Part> parts =
      new PriorityQueue<>(
          Comparator.comparingDouble((Part part) -> -part.bound())
              .thenComparingInt(part -> -part.number()));

  /** The highest bound among the parts that need no more work, and are forgotten. */
  private double settled = Double.NEGATIVE_INFINITY;

  private int made;
  private int splits;

  /** Starts from a bound that is known already, which may be infinite. */
  BranchAndBound(Relaxation relaxation, Box whole, double first) {
    this.relaxation = relaxation;
    this.whole = whole;
    this.first = first;
  }

  double bound() {
    if (made == 0) {
      return first;
    }
    return parts.isEmpty() ? settled : Math.max(settled, parts.peek().bound());
  }

  int splits() {
    return splits;
  }

  /**
   * Splits until the bound is low enough, the work is spent, or no split is left. It tells whether
   * more work could help.
   *
   * @param enough the bound that is sought, which rises as better points are found
   * @param floor no bound will ever be sought below it
   * @param offer receives points that may be better than those known
   */
  boolean lower(
      DoubleSupplier enough, DoubleSupplier floor, Consumer<double[]> offer, StepBudget work) {
    if (made == 0 && first > enough.getAsDouble()) {
      keep(part(whole, first, enough.getAsDouble(), work), floor.getAsDouble());
    }
    while (!parts.isEmpty() && bound() > enough.getAsDouble() && !work.exhausted()) {
      Part part = parts.peek();
      if (splits < OFFERS || splits % OFFERS == 0) {
        offer.accept(part.estimate().candidate());
      }
      if (part.bound() <= enough.getAsDouble()) {
        break;
      }
      List<Part> halves = halves(part, enough.getAsDouble(), work);
      if (halves.isEmpty() || parts.size() >= MOST_PARTS) {
        return false;
      }
      parts.remove();
      splits++;
      halves.forEach(half -> keep(half, floor.getAsDouble()));
    }
    return work.exhausted();
  }

  private Part part(Box box, double inherited, double enough, StepBudget work) {
    Relaxation.Estimate estimate = relaxation.over(box, enough, work);
    return new Part(
        box, estimate.bound() < inherited ? estimate.bound() : inherited, estimate, made++);
  }

  private void keep(Part part, double floor) {
    if (part.bound() <= floor) {
      settled = Math.max(settled, part.bound());
    } else {
      parts.add(part);
    }
  }

  /**
   * A useless split doubles all the work below it. So the sides are tried, the most promising
   * first, until one leaves gaps that are small enough, and otherwise the best of them is taken.
   */
  private List<Part> halves(Part part, double enough, StepBudget work) {
    List<Part> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    int tries = 0;
    for (int place : byPromise(part)) {
      List<Part> halves =
          part.box().halves(place, whole).stream()
              .map(half -> part(half, part.bound(), enough, work))
              .toList();
      double left = 0;
      for (Part half : halves) {
        double share = Math.max(0, half.bound() - enough) / (part.bound() - enough);
        left += share < 1 ? share : 1;
      }
      if (!halves.isEmpty() && left < least - BETTER) {
        least = left;
        best = halves;
      }
      if (least <= GOOD || (!best.isEmpty() && (++tries == TRIES || work.exhausted()))) {
        break;
      }
    }
    return best;
  }

  /** A side that seems not to matter comes first in the end, once it is by far the widest. */
  private List<Integer> byPromise(Part part) {
    int[] free = part.box().free();
    double[] priorities = part.estimate().priorities();
    double most = Arrays.stream(priorities).filter(p -> p > 0).max().orElse(1);
    return IntStream.range(0, free.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                axis ->
                    -(priorities[axis] > 0 ? priorities[axis] / most : 0)
                        - WIDEST * part.box().extent(free[axis], whole)))
        .map(axis -> free[axis])
        .toList();
  }
}
