package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.bounds.Monotonicity;
import org.upstate.engine.measure.Evaluator;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/** Each claim of monotonicity against brute force. */
class MonotonicityTest {
  private static final List<String> RATES =
      List.of(
          "a", "b", "d", "2*a", "1/b", "a*c", "d*(1-c)", "a+d", "(a-1)^2", "c*(1-c)", "0.3", "0");

  private static ModelBuilder withParameters() {
    return new ModelBuilder()
        .parameter("a", FuzzyNumber.interval(0.05, 4))
        .parameter("b", FuzzyNumber.interval(0.1, 10))
        .parameter("c", FuzzyNumber.interval(0, 1))
        .parameter("d", FuzzyNumber.interval(0, 2));
  }

  private static double at(Evaluator evaluator, double[] point) {
    return evaluator.at(PointAssignment.of(point), null, Monitor.SILENT).reading(0, 0).value();
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void aClaimedDirectionHoldsAlongEveryLine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ModelBuilder builder = withParameters();
    for (String unit : List.of("u", "v", "w")) {
      boolean upFirst = random.nextBoolean();
      String start = List.of("1", "1", "0", "c", "1-c").get(random.nextInt(5));
      builder
          .state(unit, upFirst ? "up" : "down", upFirst ? 2 : 0)
          .state(unit, upFirst ? "down" : "up", upFirst ? 0 : 1)
          .transition(unit, "up", "down", RATES.get(random.nextInt(RATES.size())))
          .transition(unit, "down", "up", RATES.get(random.nextInt(RATES.size())))
          .start(unit, "up", start)
          .start(unit, "down", "1-(" + start + ")");
    }
    BlockType[] types = {BlockType.SERIES, BlockType.PARALLEL, BlockType.MAX};
    builder
        .block("left", BlockType.K_OF_N, 2, Map.of("u", 2, "v", 1))
        .block("right", types[random.nextInt(3)], "v", "w")
        .block("all", types[random.nextInt(3)], "left", "right");
    Measure measure = Measure.values()[random.nextInt(Measure.values().length)];
    var analysis = builder.analyse().withMonitor(Monitor.SILENT);
    Response response =
        analysis.gauge().response(measure, random.nextBoolean() ? When.at(1.5) : When.longRun());
    List<Interval> box = analysis.parameters().box(0);
    Monotonicity claims = new Monotonicity(response, box);
    Evaluator evaluator = response.evaluator();
    for (int place : response.parameters()) {
      int sign = claims.sign(place);
      for (int line = 0; line < 3 && sign != 0; line++) {
        double[] point =
            box.stream().mapToDouble(side -> side.at(random.nextInt(5) / 4.0)).toArray();
        double before = Double.NaN;
        for (int step = 0; step <= 4; step++) {
          point[place] = box.get(place).at(sign > 0 ? step / 4.0 : 1 - step / 4.0);
          double value = at(evaluator, point);
          assertThat(value < before * (1 - 1e-8) - 1e-15).as("%s by %d", measure, place).isFalse();
          before = value;
        }
      }
    }
  }

  @Test
  void directionsAreClaimedOnlyWhereAllUsesAgree() {
    var analysis =
        withParameters()
            .twoState("u", "a*c", "1/b", 1)
            .twoState("v", "a*(1-c)", "d", 1)
            .block("all", BlockType.MAX, "u", "v")
            .analyse();
    List<Interval> box = analysis.parameters().box(0);
    Map.of(
            Measure.MTTF, List.of(-1, -1, 0, 1),
            Measure.UNAVAILABILITY, List.of(1, 1, 0, -1),
            Measure.FAILURE_FREQUENCY, List.of(0, 0, 0, 0))
        .forEach(
            (measure, signs) -> {
              Monotonicity claims = new Monotonicity(analysis.response(measure, When.at(1)), box);
              assertThat(List.of(0, 1, 2, 3).stream().map(claims::sign)).isEqualTo(signs);
            });
  }

  @Test
  void aMonotoneSystemTakesTwoSolvesForEachCut() {
    ModelBuilder builder = new ModelBuilder();
    List<String> units = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      builder
          .parameter("f" + i, FuzzyNumber.triangle(1e-4, 1e-2, 1))
          .twoState("u" + i, "f" + i, "1", 1);
      units.add("u" + i);
    }
    var analysis = builder.block("all", BlockType.SERIES, units.toArray(String[]::new)).analyse();
    Response plain = analysis.response(Measure.AVAILABILITY, When.longRun());
    AtomicInteger solves = new AtomicInteger();
    Response counted =
        new Response(
            1,
            plain.parameters(),
            plain.edges(),
            1,
            plain.times(),
            times ->
                (assignment, near, monitor) -> {
                  solves.incrementAndGet();
                  return plain.evaluator().at(assignment, null, monitor);
                },
            plain.units(),
            plain.shape());
    Extremes widest =
        ExactBounds.of(counted, analysis.parameters(), new double[] {0, 0.5, 1}, Monitor.SILENT)
            .get(0)
            .get(0);
    assertThat(solves).hasValue(5);
    assertThat(widest.estimate().low() / Math.pow(2, -30)).isBetween(1 - 1e-12, 1 + 1e-12);
    assertThat(widest.estimate().high() * Math.pow(1.0001, 30)).isBetween(1 - 1e-12, 1 + 1e-12);
  }

  /** Every transition gets a parameter of its own, so the long run needs no search. */
  @Property(tries = 50, seed = "4", shrinking = ShrinkingMode.OFF)
  void policyIterationFindsTheRangeOfRatesThatAreNotShared(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomModel shape = RandomModel.of(random, random.nextInt(3, 5), 2, 100);
    List<RandomModel.Transition> own = new ArrayList<>();
    for (RandomModel.Transition each : shape.transitions()) {
      int i = own.size();
      own.add(
          random.nextBoolean()
              ? new RandomModel.Transition(each.from(), each.to(), "p" + i, x -> x[i])
              : new RandomModel.Transition(each.from(), each.to(), "1/p" + i, x -> 1 / x[i]));
    }
    double[] low = random.doubles(own.size(), -7, 0).map(Math::exp).toArray();
    double[] high = Arrays.stream(low).map(x -> x * Math.exp(random.nextDouble(0.1, 9))).toArray();
    RandomModel model =
        new RandomModel(shape.performance(), own, low, high, shape.measure(), Double.NaN);
    Parameters parameters = model.parameters();
    Response response = model.gauge().response(model.measure(), model.times());
    assertThat(new Monotonicity(response, parameters.box(0)).settles(response.parameters()))
        .isTrue();
    assertThat(RandomChainStudyTest.faults(model, new Warnings())).isEmpty();
  }

  @Test
  void noEndIsClaimedAtATimeOrForASharedOrVanishingRate() {
    var analysis =
        withParameters()
            .state("u", "new", 1)
            .state("u", "worn", 0)
            .state("u", "spare", 1)
            .transition("u", "new", "worn", "a")
            .transition("u", "worn", "spare", "b")
            .transition("u", "spare", "new", "b")
            .transition("u", "spare", "worn", "d")
            .analyse();
    List<Interval> box = analysis.parameters().box(0);
    Monotonicity longRun =
        new Monotonicity(analysis.response(Measure.AVAILABILITY, When.longRun()), box);
    assertThat(List.of(0, 1, 3).stream().map(longRun::drivesOneRate))
        .containsExactly(true, false, false);
    Monotonicity atATime =
        new Monotonicity(analysis.response(Measure.AVAILABILITY, When.at(1)), box);
    assertThat(atATime.drivesOneRate(0)).isFalse();
    assertThat(atATime.sign(0)).isZero();
  }
}
