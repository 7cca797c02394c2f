package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Doubt;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.internal.bounds.ProjectedDescent;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.internal.levels.LevelSearch;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.IntervalAssignment;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * One side of a smooth response over a part of an alpha-cut. A part that is narrower than a step of
 * the scans of {@link ExactBounds} gets only descents, from its centre and two corners.
 *
 * @param cut an interval for each parameter
 * @param doubts receives those of the searches
 */
record SmoothBounds(
    Parameters parameters, List<Interval> cut, Side side, Set<Doubt> doubts, Monitor monitor)
    implements LevelSearch.SmoothSearch {
  private static final double NARROW = 1.0 / 16;

  /** The most by which a rate changes over a narrow part. */
  private static final double NARROW_RATIO = 1.25;

  @Override
  public LevelSearch.Attained extreme(Response response, List<Interval> box) {
    List<Interval> rest = new ArrayList<>(box);
    Monotonicity monotone = new Monotonicity(response, box);
    Arrays.stream(response.parameters())
        .filter(i -> monotone.sign(i) != 0)
        .forEach(i -> rest.set(i, Interval.point(monotone.end(i, side).of(box.get(i)))));
    Optimum found =
        (isNarrow(response, rest) ? descend(response, rest) : Optional.<Optimum>empty())
            .orElseGet(() -> atEachTime(response, rest).get(0));
    return new LevelSearch.Attained(found.reading(), found.point());
  }

  List<Optimum> atEachTime(Response response, List<Interval> box) {
    ExactBounds.Found found =
        ExactBounds.find(response, within(parameters, box), new double[] {0}, monitor);
    found.doubts().stream()
        .filter(each -> each.side() == side)
        .forEach(each -> doubts.add(each.doubt()));
    return found.extremes().get(0).stream().map(each -> each.on(side)).toList();
  }

  /** The same names, each an interval. */
  static Parameters within(Parameters parameters, List<Interval> box) {
    return new Parameters(
        parameters.names(),
        box.stream().map(span -> FuzzyNumber.interval(span.low(), span.high())).toList());
  }

  private boolean isNarrow(Response response, List<Interval> box) {
    int[] used = response.parameters();
    return Arrays.stream(used).anyMatch(i -> !box.get(i).isPoint())
        && Arrays.stream(used).allMatch(i -> box.get(i).width() <= NARROW * cut.get(i).width())
        && response.units().stream()
            .flatMap(unit -> IntervalAssignment.ranges(unit.mayVanish(), box).stream())
            .allMatch(rate -> rate.high() <= NARROW_RATIO * rate.low());
  }

  /** Nothing if a descent does not converge. */
  private Optional<Optimum> descend(Response response, List<Interval> box) {
    Parameters part = within(parameters, box);
    int[] variables = part.uncertain(response.parameters());
    SamplingPlan plan = SamplingPlan.of(response, box);
    ResponseSurface responses =
        new ResponseSurface(
            new UnitCube(part, variables, 0),
            new EvaluatorCache(response, new PointAssignment(part.nominal(), variables), monitor),
            plan,
            monitor);
    Function<double[], Probe> surface = unit -> responses.probe(unit, 0, 0, side);
    List<ProjectedDescent.Result> ends =
        DoubleStream.of(0, 0.5, 1)
            .mapToObj(share -> Arrays.stream(variables).mapToDouble(any -> share).toArray())
            .map(
                start -> new ProjectedDescent(surface, plan.tolerance()).from(surface.apply(start)))
            .toList();
    return ends.stream()
        .map(ProjectedDescent.Result::end)
        .min(Comparator.comparingDouble(Probe::cost))
        .filter(best -> ends.stream().allMatch(ProjectedDescent.Result::converged))
        .map(Optimum::of);
  }
}
