package org.upstate.engine.internal.importance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.MultiStart;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.measure.Evaluation;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Shape;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * One extreme of a ratio over some coordinates of a cube, while the others stay where they are. It
 * tries all their corners, or costs as much as {@link MultiStart}.
 */
final class SubspaceSearch {
  /** An interval with a negative end has a linear scale, and the cube has its own scales. */
  private static final FuzzyNumber AXIS = FuzzyNumber.interval(-1, 1);

  private final Ratio ratio;
  private final CutCube cut;
  private final double[] base;
  private final int[] free;
  private final Side side;
  private final Monitor monitor;

  SubspaceSearch(Ratio ratio, CutCube cut, double[] base, BitSet free, Side side, Monitor monitor) {
    this.ratio = ratio;
    this.cut = cut;
    this.base = base;
    this.free = free.stream().toArray();
    this.side = side;
    this.monitor = monitor;
  }

  /** The best of all corners. */
  double[] corners() {
    double[] best = base;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 1 << free.length; corner++) {
      monitor.checkCancelled();
      double[] cube = base.clone();
      for (int k = 0; k < free.length; k++) {
        cube[free[k]] = corner >> k & 1;
      }
      double cost = RatioBounds.cost(ratio.value(cut.at(cube).probabilities()), side);
      if (cost < least) {
        least = cost;
        best = cube;
      }
    }
    return best;
  }

  /**
   * The best point that descents from many starts reach.
   *
   * @param linear the coordinates that are known to lie at an end
   */
  double[] search(SamplingPlan plan, BitSet linear, Set<Doubt> doubts) {
    int[] places = IntStream.range(0, free.length).toArray();
    Parameters axes =
        new Parameters(
            Collections.nCopies(free.length, "axis"), Collections.nCopies(free.length, AXIS));
    Evaluator evaluator = (assignment, near, any) -> evaluate(assignment.asPoint().point());
    Response response =
        new Response(1, places, 0, 1, new double[0], times -> evaluator, List.of(), Shape.UNKNOWN);
    ResponseSurface surface =
        new ResponseSurface(
            new UnitCube(axes, places, 0),
            new EvaluatorCache(response, new PointAssignment(axes.nominal(), places), monitor),
            plan,
            monitor);
    MultiStart search =
        new MultiStart(
            unit -> surface.probe(unit, 0, 0, side),
            plan,
            Arrays.stream(free).mapToDouble(i -> base[i]).toArray());
    BitSet all = new BitSet();
    all.set(0, free.length);
    BitSet atEnds = new BitSet();
    Arrays.stream(places).filter(k -> linear.get(free[k])).forEach(atEnds::set);
    search.explore(all, atEnds, new BitSet());
    doubts.add(search.doubt());
    return cube(search.best().point());
  }

  private double[] cube(double[] point) {
    double[] cube = base.clone();
    for (int k = 0; k < free.length; k++) {
      cube[free[k]] = (point[k] + 1) / 2;
    }
    return cube;
  }

  /** The ratio is read as odds, so that the search compares its logarithm. */
  private Evaluation evaluate(double[] point) {
    Ratio.Sample sample = ratio.sample(cut, cut.at(cube(point)));
    Reading odds = new Reading(sample.value().numerator(), sample.value().denominator());
    return new Odds(
        odds,
        Arrays.stream(free).mapToDouble(i -> sample.slopes()[i] / 2 / odds.scoreSlope()).toArray());
  }

  private record Odds(Reading odds, double[] slopes) implements Evaluation {
    @Override
    public Reading reading(int time, int quantity) {
      return odds;
    }

    @Override
    public double[] gradient(int time, int quantity) {
      return slopes;
    }
  }
}
