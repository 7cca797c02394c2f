package org.upstate.engine.internal.levels;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.upstate.engine.Monitor;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Probe;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.LevelResponse;
import org.upstate.engine.measure.Reading;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Scenario;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;

/**
 * The best point of one search so far, and the work spent on it. A cost is what the search
 * minimises: the log odds of a probability, or else the value, signed for the side.
 */
final class Incumbent {
  /** A bound within this of the best, relatively, ends the search of its box. */
  private static final double TOLERANCE = 1e-9;

  /** The work of a solve, in units of composing one level with one unit. */
  private static final long PER_SOLVE = 10_000;

  private static final long PER_TRANSITION = 100;

  private final LevelResponse levels;
  private final double[] times;
  private final Side side;
  private final LevelSearch.SmoothSearch smooth;
  private final Monitor monitor;
  private final AtomicLong work = new AtomicLong();
  private LevelSearch.Attained best;

  Incumbent(
      LevelResponse levels,
      double[] times,
      Side side,
      LevelSearch.SmoothSearch smooth,
      LevelSearch.Attained start,
      Monitor monitor) {
    this.levels = levels;
    this.times = times;
    this.side = side;
    this.smooth = smooth;
    this.monitor = monitor;
    best = start;
  }

  LevelSearch.Attained best() {
    return best;
  }

  double cost(LevelSearch.Attained attained) {
    return Probe.cost(attained.reading(), side);
  }

  /** Whether nothing with that cost, or a higher one, is worth a search. */
  boolean beats(double cost) {
    return isWithin(cost, TOLERANCE);
  }

  boolean isWithin(double cost, double tolerance) {
    double own = cost(best);
    double scale = best.reading().hasComplement() ? 1 : Math.abs(own);
    return cost >= own
        || (side == Side.LOW && best.reading().value() == 0)
        || (Double.isFinite(own) && cost >= own - tolerance * scale);
  }

  /** The work so far, as a number of solves of a small model. */
  long solves() {
    return work.get() / PER_SOLVE;
  }

  void addSolves(long count) {
    work.addAndGet(count * PER_SOLVE);
  }

  /** Solves at one point, keeps it if it is the best, and returns its cost. */
  double visit(double[] point) {
    List<Interval> box = Arrays.stream(point).mapToObj(Interval::point).toList();
    Reading reading =
        counted(levels.fixed(Scenario.at(point), box, times))
            .evaluator()
            .at(PointAssignment.of(point), null, monitor)
            .reading(0, 0);
    return keep(new LevelSearch.Attained(reading, point));
  }

  /** Searches the rest of the box while the parameters of the levels are held at the point's. */
  void visit(double[] point, List<Interval> box) {
    keep(under(Scenario.at(point), Boxes.holding(box, levels.levelParameters(), point)));
  }

  /** Searches a box in which the measure is smooth. */
  void visitAll(List<Interval> box) {
    keep(smooth.extreme(counted(levels.within(box, times)), box));
  }

  /** The extreme over the box under fixed levels, which its point need not give. */
  LevelSearch.Attained under(Scenario scenario, List<Interval> box) {
    return smooth.extreme(counted(levels.fixed(scenario, box, times)), box);
  }

  /** The cost with each level at the end of its own range, which no point of the box beats. */
  double relax(List<Interval> box) {
    LevelSearch.Attained relaxed = under(levels.beyond(box, side), box);
    if (!beats(cost(relaxed))) {
      visit(relaxed.point());
    }
    return cost(relaxed);
  }

  private double keep(LevelSearch.Attained attained) {
    if (cost(attained) < cost(best) || Double.isNaN(best.reading().value())) {
      best = attained;
    }
    return cost(attained);
  }

  private Response counted(LevelResponse.Smooth fixed) {
    Response response = fixed.response();
    long each = PER_SOLVE + PER_TRANSITION * response.edges() + fixed.levels();
    work.addAndGet(each);
    return new Response(
        response.quantities(),
        response.parameters(),
        response.edges(),
        response.ceiling(),
        response.times(),
        some -> {
          Evaluator evaluator = response.evaluators().apply(some);
          return (assignment, near, watcher) -> {
            work.addAndGet(each);
            return evaluator.at(assignment, near, watcher);
          };
        },
        response.units(),
        response.shape());
  }
}
