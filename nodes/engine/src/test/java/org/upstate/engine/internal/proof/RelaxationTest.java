package org.upstate.engine.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.RandomModel;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.StepBudget;
import org.upstate.engine.measure.Measure;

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
    Objective objective =
        Objective.of(model.gauge(), model.measure(), Monitor.SILENT).orElseThrow();
    Box whole = Box.of(model.parameters().box(0), model.gauge().system().parameters());
    Box part = part(whole, random);
    for (int sign : new int[] {-1, 1}) {
      boolean complement = model.measure().isProbability() && random.nextBoolean();
      List<Double> bounds =
          new ArrayList<>(objective.enclose(part, sign, complement, model.times()));
      Optional<Relaxation> relaxation =
          objective.relaxation(whole, sign, complement, model.times());
      StepBudget work = new StepBudget(100_000_000, Monitor.SILENT);
      relaxation.ifPresent(
          each -> bounds.add(each.over(part, Double.NEGATIVE_INFINITY, work).bound()));
      double bound = bounds.stream().reduce(Double.POSITIVE_INFINITY, Math::min);
      for (int trial = 0; trial < 64; trial++) {
        double value = model.judge(point(part, trial, random));
        double own = sign * (complement ? 1 - value : value);
        if (!Double.isNaN(value)) {
          assertThat(bound)
              .as("%s in %s", model, part)
              .isGreaterThanOrEqualTo(own - 1e-11 * Math.min(1e300, Math.abs(value)));
        }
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
