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
 * survey points to. Where the quantity is not monotone, it also descends from scattered starts, and
 * from every dip in a scan of each parameter through the best peaks. The cost is one solve for a
 * monotone quantity in a narrow cut, and otherwise hundreds to thousands.
 *
 * <p>After n descents have ended in w peaks, a share w (w + 1) / (n (n - 1)) of the cut is expected
 * to lead to others. The search goes on until that is below 0.2%. See C. G. E. Boender and A. H. G.
 * Rinnooy Kan, Bayesian stopping rules for multistart global optimization methods, Mathematical
 * Programming 37 (1987), 59-80.
 */
public final class MultiStart {
  private static final int MOST_ROUNDS = 4;
  private static final int SCANNED_PEAKS = 3;
  private static final int STARTS_PER_PEAK = 4;

  /** With more parameters, points are scattered only in those that were seen to act both ways. */
  private static final int MOST_SCATTERED = 10;

  /** Descents whose results differ by less, relatively, have found the same peak. */
  private static final double SAME_PEAK = 1e-6;

  /** A descent this close to a known peak, in every coordinate, ends there. */
  private static final double AT_PEAK = 0.02;

  /** The best scattered points count as one while they are this close. */
  private static final double APART = 0.3;

  private static final double UNSEEN_SHARE = 0.002;

  private final Function<double[], Probe> surface;
  private final SamplingPlan sampling;
  private final ProjectedDescent descent;
  private final Set<DoubleBuffer> tried = new HashSet<>();
  private final Set<DoubleBuffer> scanned = new HashSet<>();
  private final List<Probe> peaks = new ArrayList<>();
  private Probe best;
  private boolean converged;
  private boolean unresolved;

  /** Descends from the corner. */
  public MultiStart(Function<double[], Probe> surface, SamplingPlan sampling, double[] corner) {
    this.surface = surface;
    this.sampling = sampling;
    descent = new ProjectedDescent(surface, sampling.tolerance());
    tried.add(DoubleBuffer.wrap(corner));
    ProjectedDescent.Result first = descent.from(surface.apply(corner));
    best = first.end();
    converged = first.converged();
    peaks.add(best);
  }

  public Probe best() {
    return best;
  }

  public Doubt doubt() {
    if (!converged) {
      return Doubt.NOT_CONVERGED;
    }
    return unresolved && peaks.size() > 1 && mayHaveAnotherPeak()
        ? Doubt.SEVERAL_PEAKS
        : Doubt.NONE;
  }

  /** Descends from the probe if it is better than all before. */
  public void consider(Probe start) {
    if (start.cost() < best.cost() - sampling.tolerance() * best.scale()) {
      descendFrom(start);
    }
  }

  private void descendFrom(Probe start) {
    if (isNew(start)) {
      note(descent.from(start));
    }
  }

  private void descendLocallyFrom(Probe start) {
    if (isNew(start)) {
      ProjectedDescent.Result result = descent.locallyFrom(start, this::isAtKnownPeak);
      if (!isAtKnownPeak(result.end())) {
        note(result);
      }
    }
  }

  private boolean isNew(Probe start) {
    return !isUnbeatable() && tried.add(DoubleBuffer.wrap(start.unit()));
  }

  private boolean isAtKnownPeak(Probe probe) {
    return peaks.stream()
        .anyMatch(
            peak ->
                peak.cost() <= probe.cost()
                    && (isSamePeak(peak, probe) || distance(peak, probe) < AT_PEAK));
  }

  private static double distance(Probe a, Probe b) {
    double distance = 0;
    for (int i = 0; i < a.unit().length; i++) {
      distance = Math.max(distance, Math.abs(a.unit()[i] - b.unit()[i]));
    }
    return distance;
  }

  private void note(ProjectedDescent.Result result) {
    Probe end = result.end();
    converged &= result.converged();
    best = best.orBetter(end);
    if (Double.isFinite(end.cost()) && peaks.stream().noneMatch(peak -> isSamePeak(peak, end))) {
      peaks.add(end);
    }
  }

  private static boolean isSamePeak(Probe a, Probe b) {
    return Math.abs(a.cost() - b.cost()) <= SAME_PEAK * a.scale();
  }

  private boolean isUnbeatable() {
    return best.cost() == Double.NEGATIVE_INFINITY;
  }

  private boolean mayHaveAnotherPeak() {
    int found = peaks.size();
    double descents = tried.size();
    return !isUnbeatable()
        && (found > 1 || sampling.isThorough())
        && found * (found + 1.0) > UNSEEN_SHARE * descents * (descents - 1);
  }

  /**
   * Looks for other local minima.
   *
   * @param suspects the parameters that were seen to act both ways
   * @param atEnds the parameters that are proven to lie at an end
   * @param fixed those of them whose end is known
   */
  public void explore(BitSet suspects, BitSet atEnds, BitSet fixed) {
    if (suspects.isEmpty() && !sampling.isThorough()) {
      return;
    }
    BitSet lines = (BitSet) suspects.clone();
    // Where one parameter acts both ways, another may do so in a corner that no survey saw.
    if (sampling.isThorough() && !suspects.isEmpty()) {
      lines.set(0, best.unit().length);
      lines.andNot(fixed);
    }
    BitSet scattered = lines.cardinality() <= MOST_SCATTERED ? lines : suspects;
    List<double[]> starts = scattered.isEmpty() ? List.of() : scatter(scattered, atEnds);
    if (scattered.cardinality() > 1) {
      descendFromBest(starts);
    }
    lines.andNot(atEnds);
    // The first starts are mostly corners, and the last are spread the most evenly.
    int next = 0;
    // Where each parameter alone acts one way, the slopes at a corner say all that a flip would.
    int crossed =
        atEnds.cardinality() == best.unit().length ? 0 : sampling.isThorough() ? SCANNED_PEAKS : 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (;
          next < Math.min(starts.size(), sampling.mostDescents()) && mayHaveAnotherPeak();
          next++) {
        descendLocallyFrom(
            surface.apply(starts.get(next % 2 == 0 ? next / 2 : starts.size() - 1 - next / 2)));
      }
      peaks.stream()
          .sorted(Comparator.comparingDouble(Probe::cost))
          .limit(crossed)
          .toList()
          .forEach(peak -> cross(peak, lines));
    }
    // With few suspects, every point of their grid has been a start. It resolves a few peaks.
    unresolved =
        next < starts.size()
            || STARTS_PER_PEAK * peaks.size() > Math.max(next, sampling.intervals());
  }

  private void descendFromBest(List<double[]> starts) {
    List<Probe> sorted =
        starts.stream().map(surface).sorted(Comparator.comparingDouble(Probe::cost)).toList();
    sorted.stream().limit(sampling.bestDescents()).forEach(this::descendFrom);
    List<Probe> apart = new ArrayList<>();
    for (int i = 0; i < sorted.size() && apart.size() < sampling.localDescents(); i++) {
      Probe probe = sorted.get(i);
      if (sorted.subList(0, i).stream().allMatch(better -> distance(better, probe) > APART)) {
        apart.add(probe);
        descendLocallyFrom(probe);
      }
    }
  }

  private List<double[]> scatter(BitSet suspects, BitSet atEnds) {
    double[] base = onGrid(best.unit());
    int[] axes = suspects.stream().toArray();
    return sampling.scatter(axes.length).stream()
        .map(
            values -> {
              double[] point = base.clone();
              for (int i = 0; i < axes.length; i++) {
                point[axes[i]] = atEnds.get(axes[i]) ? Math.rint(values[i]) : values[i];
              }
              return DoubleBuffer.wrap(point);
            })
        .distinct()
        .map(DoubleBuffer::array)
        .toList();
  }

  /** Scans some parameters through a peak, and tries the others at their opposite ends. */
  private void cross(Probe peak, BitSet lines) {
    double[] through = onGrid(peak.unit());
    if (isUnbeatable() || !scanned.add(DoubleBuffer.wrap(through))) {
      return;
    }
    for (int axis = 0; axis < through.length; axis++) {
      if (lines.get(axis)) {
        scan(through, axis);
      } else {
        flip(through, axis);
      }
    }
  }

  /** A parameter that seemed monotone may act the other way where the others are at their best. */
  private void flip(double[] through, int axis) {
    double[] unit = through.clone();
    unit[axis] = 1 - unit[axis];
    Probe opposite = surface.apply(unit);
    if (isBelow(opposite, surface.apply(through))) {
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
          (step == 0 || isBelow(probe, line.get(step - 1)))
              && (step == line.size() - 1 || !isBelow(line.get(step + 1), probe));
      if (dip && (probe.cost() < best.cost() || !Arrays.equals(probe.unit(), through))) {
        descendFrom(probe);
      }
    }
  }

  private boolean isBelow(Probe a, Probe b) {
    return a.cost() < b.cost() - sampling.tolerance() * b.scale();
  }

  private double[] onGrid(double[] unit) {
    return Arrays.stream(unit)
        .map(each -> Math.rint(each * sampling.intervals()) / sampling.intervals())
        .toArray();
  }
}
