package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.model.Side;

/**
 * The extremes of many ratios over the alpha-cuts at one time, for a thousand parameters as for
 * three. A survey of the widest cut shows which coordinates act one way on a ratio. Those stand at
 * their ends, and only the others are searched, by {@link SubspaceSearch}.
 *
 * <p>Along a coordinate that moves one physical unit, a ratio is one straight line over another. It
 * is monotone there, and its extremes lie at the ends. A bound of a monotone ratio costs one sample
 * with its gradient.
 */
public final class RatioBounds {
  /** A slope of the logarithm that is smaller than this is taken for rounding. */
  static final double FLAT = 1e-12;

  /** The steps that all bounds together may spend on being thorough. */
  private static final double THOROUGH_STEPS = 4e8;

  private static final int MOST_ROUNDS = 4;
  private static final int MOST_SEARCHED_WHOLE = 10;
  private static final SamplingPlan THOROUGH = new SamplingPlan(24, 144, 16, 6, 200, 1e-13);
  private static final SamplingPlan MODEST = new SamplingPlan(12, 32, 16, 0, 64, 1e-12);
  private static final SamplingPlan QUICK = new SamplingPlan(6, 8, 8, 0, 64, 1e-11);

  /** The lowest and the highest value that were attained in one cut. */
  public record Range(Ratio.Value low, Ratio.Value high) {}

  private final List<CutCube> cuts;
  private final BitSet linear;
  private final int size;
  private final double samplesEach;
  private final SamplingPlan plan;
  private final List<CutCube.Point> surveyed;
  private final Monitor monitor;

  /**
   * Prepares the search at one time.
   *
   * @param probabilities at that time and the nominal parameters
   * @param steps what one sample for each bound of the whole question costs; a cheap question is
   *     searched more thoroughly
   */
  public RatioBounds(
      CutCubes cubes, int time, double[] probabilities, double steps, Monitor monitor) {
    this.monitor = monitor;
    cuts = cubes.at(time, probabilities);
    linear = cubes.linear();
    size = cubes.size();
    samplesEach = THOROUGH_STEPS / steps;
    plan = samplesEach >= 4096 ? THOROUGH : samplesEach >= 256 ? MODEST : QUICK;
    surveyed =
        cuts.isEmpty() ? List.of() : plan.starts(size).stream().map(cuts.get(0)::at).toList();
  }

  /**
   * The range over each cut that is more than a point, from the widest. Any thread may call it.
   *
   * @param doubts receives those of the searches
   */
  public List<Range> of(Ratio ratio, Set<Doubt> doubts) {
    List<Range> ranges = new ArrayList<>();
    if (cuts.isEmpty()) {
      return ranges;
    }
    Search search = new Search(ratio, doubts);
    for (int level = 0; level < cuts.size(); level++) {
      CutCube cut = cuts.get(level);
      ranges.add(
          level > 0 && cut.equals(cuts.get(level - 1))
              ? ranges.get(level - 1)
              : new Range(search.bound(cut, Side.LOW), search.bound(cut, Side.HIGH)));
    }
    return ranges;
  }

  /** What a search for the side minimises. An undefined value is worse than any other. */
  static double cost(Ratio.Value value, Side side) {
    double cost = side.sign() * value.logarithm();
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost;
  }

  /** What is known of one ratio. */
  private final class Search {
    private final Ratio ratio;
    private final Set<Doubt> doubts;
    private final List<Ratio.Sample> survey = new ArrayList<>();
    private final BitSet rising = new BitSet();
    private final BitSet falling = new BitSet();

    Search(Ratio ratio, Set<Doubt> doubts) {
      this.ratio = ratio;
      this.doubts = doubts;
      for (CutCube.Point point : surveyed) {
        survey.add(observe(cuts.get(0), point));
      }
    }

    private Ratio.Sample observe(CutCube cut, CutCube.Point point) {
      monitor.checkCancelled();
      Ratio.Sample sample = ratio.sample(cut, point);
      for (int i = 0; i < size; i++) {
        if (Math.abs(sample.slopes()[i]) > FLAT) {
          (sample.slopes()[i] > 0 ? rising : falling).set(i);
        }
      }
      return sample;
    }

    Ratio.Value bound(CutCube cut, Side side) {
      Ratio.Sample best = start(cut, side);
      BitSet searched = new BitSet();
      for (int round = 0; cost(best.value(), side) > Double.NEGATIVE_INFINITY; round++) {
        best = followSlopes(cut, best, side);
        BitSet free = suspects(best, side);
        free.or(searched);
        if (free.equals(searched)) {
          break;
        }
        if (round == MOST_ROUNDS) {
          doubts.add(Doubt.NOT_CONVERGED);
          break;
        }
        SubspaceSearch subspace = new SubspaceSearch(ratio, cut, best.cube(), free, side, monitor);
        double[] found =
            isEnumerable(free) ? subspace.corners() : subspace.search(plan, linear, doubts);
        best = better(best, observe(cut, cut.at(found)), side);
        searched = free;
      }
      return best.value();
    }

    /** The corner that the survey points to, or a better point of the survey. */
    private Ratio.Sample start(CutCube cut, Side side) {
      double[] corner = new double[size];
      for (int i = 0; i < size; i++) {
        double slope =
            rising.get(i) == falling.get(i) ? survey.get(0).slopes()[i] : rising.get(i) ? 1 : -1;
        corner[i] = Math.abs(slope) <= FLAT ? 0.5 : side.sign() * slope > 0 ? 0 : 1;
      }
      Ratio.Sample best = observe(cut, cut.at(corner));
      if (Double.isNaN(best.value().logarithm()) && !Double.isNaN(centre().value().logarithm())) {
        best = approach(cut, corner, side);
      }
      for (int i = 0; i < survey.size() && cut.equals(cuts.get(0)); i++) {
        best = better(best, survey.get(i), side);
      }
      return best;
    }

    private Ratio.Sample centre() {
      return survey.get(0);
    }

    /** Goes from the centre towards a corner where the ratio is 0 / 0, an axis at a time. */
    private Ratio.Sample approach(CutCube cut, double[] corner, Side side) {
      Ratio.Sample here = observe(cut, cut.at(centre().cube()));
      for (int i = 0; i < size; i++) {
        double[] next = here.cube().clone();
        next[i] = corner[i];
        here = better(here, observe(cut, cut.at(next)), side);
      }
      return here;
    }

    /** Moves all coordinates that can gain to their far ends, for as long as that helps. */
    private Ratio.Sample followSlopes(CutCube cut, Ratio.Sample start, Side side) {
      Ratio.Sample here = start;
      while (true) {
        BitSet moving = improvable(here, side);
        if (moving.isEmpty()) {
          return here;
        }
        double[] next = here.cube().clone();
        double[] slopes = here.slopes();
        moving.stream().forEach(i -> next[i] = side.sign() * slopes[i] > 0 ? 0 : 1);
        Ratio.Sample there = observe(cut, cut.at(next));
        if (!(cost(there.value(), side) < cost(here.value(), side))) {
          return here;
        }
        here = there;
      }
    }

    private BitSet improvable(Ratio.Sample sample, Side side) {
      BitSet found = new BitSet();
      for (int i = 0; i < size; i++) {
        double slope = side.sign() * sample.slopes()[i];
        if (slope * (sample.cube()[i] - (slope > 0 ? 0 : 1)) > FLAT) {
          found.set(i);
        }
      }
      return found;
    }

    /** The coordinates that must be searched. Where there are few in all, a small cost buys all. */
    private BitSet suspects(Ratio.Sample best, Side side) {
      BitSet all = new BitSet();
      all.set(0, size);
      BitSet suspects = (BitSet) rising.clone();
      suspects.and(falling);
      suspects.or(improvable(best, side));
      boolean whole =
          isEnumerable(all)
              || (!suspects.isEmpty() && plan.equals(THOROUGH) && size <= MOST_SEARCHED_WHOLE);
      return whole ? all : suspects;
    }

    private boolean isEnumerable(BitSet free) {
      return Math.pow(2, free.cardinality()) <= Math.max(32, Math.min(samplesEach, 4096))
          && free.stream().allMatch(linear::get);
    }

    private static Ratio.Sample better(Ratio.Sample old, Ratio.Sample other, Side side) {
      return cost(other.value(), side) < cost(old.value(), side)
              || Double.isNaN(old.value().logarithm())
          ? other
          : old;
    }
  }
}
