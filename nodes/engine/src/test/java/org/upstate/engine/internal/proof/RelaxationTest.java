package org.upstate.engine.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.RandomModel;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Subject;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.ugf.LoadCurve;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.Unit;

/** The bounds over parts of a box, before any attained value is taken into them. */
class RelaxationTest {
  @Property(tries = 400, seed = "5", shrinking = ShrinkingMode.OFF)
  void noPointOfAPartPassesItsBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomModel model = RandomModel.of(random, random.nextInt(2, 8), random.nextInt(2, 6), 10);
    if (random.nextInt(6) == 0) {
      Measure other =
          random.nextBoolean() ? Measure.FAILURE_FREQUENCY : Measure.AVAILABILITY_INTEGRAL;
      model = model.asking(other, other.isTimed() ? 3 : Double.NaN);
    }
    check(
        Objective.of(model.gauge(), model.measure(), Monitor.SILENT).orElseThrow(),
        model.measure(),
        model.times(),
        Box.of(model.parameters().box(0), model.gauge().system().parameters()),
        model::judge,
        random);
  }

  /**
   * Two copies of one chain and one of another, which share their parameters, meet a load curve.
   */
  @Property(tries = 100, seed = "6", shrinking = ShrinkingMode.OFF)
  void noPointPassesTheBoundOfAStructure(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomModel first = RandomModel.of(random, 3, 3, 5);
    BlockType type = BlockType.values()[random.nextInt(BlockType.values().length)];
    Block block =
        new Block(
            "all", type, 2, List.of(new Member(new Unit("a"), 2), new Member(new Unit("b"), 1)));
    Subject subject =
        new Subject(
            Structure.of(block),
            List.of(first.component("a"), RandomModel.of(random, 3, 3, 5).component("b")));
    Measure measure = Measure.values()[random.nextInt(Measure.values().length)];
    LoadCurve demand =
        measure.stopsAtFailure() || measure.countsFailures()
            ? LoadCurve.constant(2)
            : LoadCurve.of(new double[] {1, 2}, new double[] {3, 5});
    Gauge gauge = new Gauge(subject, demand, Method.AUTO, Monitor.SILENT);
    Response response =
        gauge.response(measure, random.nextBoolean() ? new double[] {2} : new double[0]);
    Evaluator evaluator = response.evaluator();
    check(
        Objective.of(gauge, measure, Monitor.SILENT).orElseThrow(),
        measure,
        response.times(),
        Box.of(first.parameters().box(0), response.parameters()),
        point ->
            evaluator.at(PointAssignment.of(point), null, Monitor.SILENT).reading(0, 0).value(),
        random);
  }

  private static void check(
      Objective objective,
      Measure measure,
      double[] times,
      Box whole,
      ToDoubleFunction<double[]> judge,
      SplittableRandom random) {
    Box part = part(whole, random);
    double[] values =
        IntStream.range(0, 2 << part.sides().size())
            .mapToDouble(trial -> judge.applyAsDouble(point(part, trial, random)))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    for (int sign : new int[] {-1, 1}) {
      boolean complement = measure.isProbability() && random.nextBoolean();
      List<Double> bounds = new ArrayList<>(objective.enclose(part, sign, complement, times));
      StepBudget work = new StepBudget(100_000_000, Monitor.SILENT);
      objective
          .relaxation(whole, sign, complement, times)
          .ifPresent(each -> bounds.add(each.over(part, Double.NEGATIVE_INFINITY, work).bound()));
      double bound = bounds.stream().reduce(Double.POSITIVE_INFINITY, Math::min);
      for (double value : values) {
        double own = sign * (complement ? 1 - value : value);
        assertThat(bound)
            .as("%s in %s", measure, part)
            .isGreaterThanOrEqualTo(own - 1e-11 * Math.min(1e300, value));
      }
    }
  }

  /** Each side is halved a different number of times, so that some are wide and some linked. */
  private static Box part(Box whole, SplittableRandom random) {
    Box part = whole;
    for (int place : whole.free()) {
      for (int splits = random.nextInt(9); splits > 0; splits--) {
        part = part.halves(place, whole).get(random.nextInt(3) == 0 ? 0 : 1);
      }
    }
    return part;
  }

  /** The corners first. */
  private static double[] point(Box part, int trial, SplittableRandom random) {
    List<Interval> sides = part.sides();
    return IntStream.range(0, sides.size())
        .mapToDouble(
            i -> sides.get(i).at(trial < 1 << sides.size() ? trial >> i & 1 : random.nextDouble()))
        .toArray();
  }
}
