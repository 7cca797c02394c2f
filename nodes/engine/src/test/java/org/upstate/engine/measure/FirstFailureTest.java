package org.upstate.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.bounds.Proof;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/** Reliability and MTTF by modules, against closed forms and one chain for all units. */
class FirstFailureTest {
  /** So many stages are never joined in one chain. */
  private static final int STAGES = 20;

  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  private static Analysis series(
      ModelBuilder model, int stages, BiConsumer<ModelBuilder, String> stage) {
    String[] names = IntStream.range(0, stages).mapToObj(i -> "s" + i).toArray(String[]::new);
    List.of(names).forEach(name -> stage.accept(model, name));
    return model.block("plant", BlockType.SERIES, names).analyse().withMonitor(Monitor.SILENT);
  }

  private static BiConsumer<ModelBuilder, String> spares(int count, String failure, String repair) {
    return (model, name) ->
        model
            .twoState(name + "u", failure, repair, 1)
            .copies(name, BlockType.MAX, name + "u", count);
  }

  private static Evaluation solve(Analysis analysis, Measure measure, When when) {
    double[] point = analysis.parameters().nominal();
    return analysis
        .response(measure, when)
        .evaluator()
        .at(
            new PointAssignment(point, IntStream.range(0, point.length).toArray()),
            null,
            Monitor.SILENT);
  }

  /** Three stages with spares, among single units. Rates span up to eight orders of magnitude. */
  private static Analysis randomPlant(Random random) {
    ModelBuilder model = new ModelBuilder();
    double stiffness = Math.pow(10, -6 * random.nextDouble());
    for (int i = 0; i < 3; i++) {
      double failure = stiffness * Math.pow(10, -2 * random.nextDouble());
      model.parameter("f" + i, FuzzyNumber.triangle(0.9 * failure, failure, 1.1 * failure));
      model.parameter("r" + i, random.nextInt(6) == 0 ? 0 : 0.1 + random.nextDouble());
    }
    return series(
        model,
        STAGES,
        (plant, name) -> {
          int stage = Integer.parseInt(name.substring(1));
          if (stage >= 3) {
            plant.twoState(name, "f" + stage % 3 + "^2 / 20", "1", 1);
            return;
          }
          for (String unit : List.of("a", "b")) {
            plant.twoState(name + unit, "f" + random.nextInt(3), "r" + random.nextInt(3), 1);
          }
          Map<String, Integer> members = new TreeMap<>();
          members.put(name + "a", 1 + random.nextInt(2));
          members.put(name + "b", 1);
          plant.block(name, BlockType.K_OF_N, 1 + random.nextInt(members.get(name + "a")), members);
        });
  }

  private static Analysis asOneChain(Analysis plant) {
    assertThat(plant.gauge().survival(Measure.MTTF).components()).hasSize(STAGES);
    return Analysis.of(
            plant.parameters(),
            MarkovSystem.of(plant.gauge().jointSurvival().orElseThrow()),
            Method.AUTO)
        .withMonitor(Monitor.SILENT);
  }

  @Property(seed = "7", tries = 12)
  void valuesAndGradientsAreThoseOfOneChain(@ForAll long seed) {
    Analysis plant = randomPlant(new Random(seed));
    Analysis whole = asOneChain(plant);
    double[] point = plant.parameters().nominal();
    for (Measure measure : List.of(Measure.MTTF, Measure.UNRELIABILITY, Measure.RELIABILITY)) {
      Evaluation actual = solve(plant, measure, When.at(3));
      Evaluation expected = solve(whole, measure, When.at(3));
      double value = expected.reading(0, 0).value();
      assertClose(actual.reading(0, 0).value(), value, 1e-11);
      double[] slopes = actual.gradient(0, 0);
      double[] others = expected.gradient(0, 0);
      for (int k = 0; k < slopes.length; k++) {
        double floor = point[k] == 0 ? 0 : 1e-12 * value / point[k];
        assertThat(slopes[k]).isCloseTo(others[k], within(1e-8 * Math.abs(others[k]) + floor));
      }
    }
  }

  @Property(seed = "8", tries = 2)
  void rangesAreThoseOfOneChain(@ForAll long seed) {
    Analysis plant = randomPlant(new Random(seed));
    Analysis whole = asOneChain(plant).withBounds(Bounds.ENDPOINTS);
    Estimate exact = plant.results(Measure.MTTF, When.longRun()).get(0).estimate();
    Estimate ends = whole.results(Measure.MTTF, When.longRun()).get(0).estimate();
    assertClose(exact.low(), ends.low(), 1e-11);
    assertClose(exact.high(), ends.high(), 1e-11);
    for (Measure measure : List.of(Measure.MTTF, Measure.RELIABILITY)) {
      Estimate apart =
          plant.withBounds(Bounds.INTERVAL).results(measure, When.at(3)).get(0).estimate();
      Estimate joint =
          whole.withBounds(Bounds.INTERVAL).results(measure, When.at(3)).get(0).estimate();
      assertClose(apart.low(), joint.low(), 1e-9);
    }
  }

  /** A pair's reliability is a e^(-x t) - b e^(-y t), and the binomial theorem gives its power. */
  @Test
  void stiffPairsHaveTheirClosedForm() {
    for (double failure : new double[] {1e-2, 1e-6, 1e-12, 1e-30}) {
      double sum = 3 * failure + 1;
      double fast = (sum + Math.sqrt(sum * sum - 8 * failure * failure)) / 2;
      double slow = 2 * failure * failure / fast;
      double expected = 0;
      double term = Math.pow(fast / (fast - slow), STAGES);
      for (int k = 0; k <= STAGES; k++) {
        expected += term / ((STAGES - k) * slow + k * fast);
        term *= -slow / fast * (STAGES - k) / (k + 1);
      }
      Analysis plant = series(new ModelBuilder(), STAGES, spares(2, "" + failure, "1"));
      assertClose(plant.value(Measure.MTTF), expected, 1e-12);
    }
  }

  /** Twelve units of which one is needed fail together 12 f^12 times in a unit of time. */
  @Test
  void aLifeTooLongToFollowIsStillFound() {
    Analysis plant = series(new ModelBuilder().parameter("f", 1e-13), STAGES, spares(12, "f", "1"));
    Evaluation mean = solve(plant, Measure.MTTF, When.longRun());
    assertClose(mean.reading(0, 0).value(), 1e156 / 12 / STAGES, 1e-10);
    assertClose(mean.gradient(0, 0)[0], -1e169 / STAGES, 1e-9);
  }

  /** With spares and no repair, R = (1 - (1 - e^-t)^2)^n, a sum of exponentials. */
  @Test
  void copiesOfAStageCostOneModule() {
    ModelBuilder model = new ModelBuilder().twoState("u", "1", "0", 1);
    model.copies("pair", BlockType.MAX, "u", 2).copies("row", BlockType.SERIES, "pair", 1_000);
    Analysis plant = model.copies("plant", BlockType.SERIES, "row", 1_000).analyse();
    // The integral is that of (1 - x^2)^(n - 1) (1 + x) over [0, 1], with Wallis's product.
    double wallis = 1;
    for (int k = 1; k < 1_000_000; k++) {
      wallis *= 2.0 * k / (2 * k + 1);
    }
    assertClose(plant.value(Measure.MTTF), wallis + 0.5e-6, 1e-9);
  }

  @Test
  void theMeanIsInfiniteJustWhereEveryModuleMayLastForEver() {
    BiConsumer<ModelBuilder, String> mayBeSound =
        (model, name) ->
            model
                .state(name, "new", 1)
                .state(name, "sound", 1)
                .state(name, "failed", 0)
                .transition(name, "new", "sound", "1e-20")
                .transition(name, "new", "failed", "1");
    // All last for ever with a probability of 1e-400, which no double holds.
    assertThat(series(new ModelBuilder(), STAGES, mayBeSound).value(Measure.MTTF)).isInfinite();
    Analysis mortal =
        series(
            new ModelBuilder(),
            STAGES,
            (model, name) -> model.twoState(name, name.equals("s7") ? "0.25" : "0", "1", 1));
    assertClose(mortal.value(Measure.MTTF), 4, 1e-13);
  }

  /** One unit in 1e20 lives for 1e30, beside others of mean 1: it makes up almost all the mean. */
  @Test
  void aRareLongLifeCounts() {
    Analysis plant =
        series(
            new ModelBuilder(),
            STAGES,
            (model, name) -> {
              if (name.equals("s0")) {
                model.state(name, "new", 1).state(name, "lucky", 1).state(name, "failed", 0);
                model.transition(name, "new", "failed", "1");
                model.transition(name, "new", "lucky", "1e-20");
              } else {
                model.twoState(name, "1e-30 / 19", "1", 1);
              }
            });
    assertClose(plant.value(Measure.MTTF), 1e10 + 1, 1e-12);
  }

  @Test
  void anIntegralThatDoesNotConvergeIsRefused() {
    Evaluator none = (assignment, near, monitor) -> null;
    assertThatThrownBy(
            () ->
                new SurvivalIntegral(
                    when -> (assignment, near, monitor) -> stepAtOne(when.times()),
                    1,
                    PointAssignment.of(new double[0]),
                    none,
                    Monitor.SILENT))
        .hasMessageContaining("did not converge");
  }

  private static Evaluation stepAtOne(double[] times) {
    return new Evaluation() {
      @Override
      public Reading reading(int time, int quantity) {
        return Reading.of(times[time] < 1 ? 1 : 0);
      }

      @Override
      public double[] gradient(int time, int quantity) {
        return new double[0];
      }
    };
  }

  @Test
  void reliabilityHasProvenBoundsByModules() {
    Analysis plant =
        series(
            new ModelBuilder().parameter("f", FuzzyNumber.interval(0.01, 0.02)),
            STAGES,
            spares(2, "f", "0"));
    Analysis.Proven proven = plant.withAlphas(0).proven(Measure.RELIABILITY, When.at(10)).get(0);
    double least = Math.pow(1 - Math.pow(Math.expm1(-0.2), 2), STAGES);
    double most = Math.pow(1 - Math.pow(Math.expm1(-0.1), 2), STAGES);
    assertThat(proven.proof()).isEqualTo(Proof.MONOTONE);
    assertThat(proven.outer().orElseThrow().low()).isBetween(least * (1 - 1e-4), least);
    assertThat(proven.outer().orElseThrow().high()).isBetween(most, most * (1 + 1e-4));
  }
}
