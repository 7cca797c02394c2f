package org.upstate.engine.internal.bounds;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The search for one bound of one quantity over one alpha-cut. It descends from the corner that the
 * survey points to. Where the quantity is not monotone, it also descends from every dip in a scan
 * of each parameter at fault, and from the best of the scattered starts.
 */
public final class MultiStart {
  private static final int MOST_ROUNDS = 4;
  private static final int SCATTERED_DESCENTS = 6;

  private final Function<double[], Probe> surface;
  private final SamplingPlan sampling;
  private final ProjectedDescent descent;
  private final Set<DoubleBuffer> tried = new HashSet<>();
  private Probe best;

  public MultiStart(Function<double[], Probe> surface, SamplingPlan sampling, double[] corner) {
    this.surface = surface;
    this.sampling = sampling;
    descent = new ProjectedDescent(surface, sampling.tolerance());
    tried.add(DoubleBuffer.wrap(corner));
    best = descent.from(surface.apply(corner));
  }

  public Probe best() {
    return best;
  }

  public void descendFrom(Probe start) {
    if (tried.add(DoubleBuffer.wrap(start.unit()))) {
      best = best.orBetter(descent.from(start));
    }
  }

  /** Looks for other local minima along the parameters that are not monotone. */
  public void explore(BitSet suspects) {
    if (suspects.isEmpty()) {
      return;
    }
    if (suspects.cardinality() > 1) {
      scatter(suspects);
    }
    double[] base = {};
    for (int round = 0; round < MOST_ROUNDS && !Arrays.equals(base, onGrid(best.unit())); round++) {
      double[] through = onGrid(best.unit());
      for (int axis = 0; axis < through.length; axis++) {
        if (suspects.get(axis)) {
          scan(through, axis);
        } else {
          flip(through, axis);
        }
      }
      base = through;
    }
  }

  private void scatter(BitSet suspects) {
    double[] base = onGrid(best.unit());
    int[] axes = suspects.stream().toArray();
    sampling.scatter(axes.length).stream()
        .map(start -> placed(start, axes, base))
        .distinct()
        .map(point -> surface.apply(point.array()))
        .sorted(Comparator.comparingDouble(Probe::cost))
        .limit(Math.min(SCATTERED_DESCENTS, sampling.pairs() / 2))
        .forEach(this::descendFrom);
  }

  private static DoubleBuffer placed(double[] values, int[] axes, double[] base) {
    double[] point = base.clone();
    for (int i = 0; i < axes.length; i++) {
      point[axes[i]] = values[i];
    }
    return DoubleBuffer.wrap(point);
  }

  /** A parameter that seemed monotone may act the other way where the others are at their best. */
  private void flip(double[] through, int axis) {
    double[] unit = through.clone();
    unit[axis] = 1 - unit[axis];
    Probe opposite = surface.apply(unit);
    if (opposite.cost() < surface.apply(through).cost() - sampling.tolerance() * best.scale()) {
      descendFrom(opposite);
    }
  }

  private void scan(double[] through, int axis) {
    List<Probe> line = new ArrayList<>();
    for (int step = 0; step <= sampling.intervals(); step++) {
      double[] unit = through.clone();
      unit[axis] = (double) step / sampling.intervals();
      line.add(surface.apply(unit));
    }
    for (int step = 0; step < line.size(); step++) {
      Probe probe = line.get(step);
      boolean dip =
          (step == 0 || probe.cost() < line.get(step - 1).cost())
              && (step == line.size() - 1 || probe.cost() <= line.get(step + 1).cost());
      if (dip && (probe.cost() < best.cost() || !Arrays.equals(probe.unit(), through))) {
        descendFrom(probe);
      }
    }
  }

  private double[] onGrid(double[] unit) {
    return Arrays.stream(unit)
        .map(each -> Math.rint(each * sampling.intervals()) / sampling.intervals())
        .toArray();
  }
}
