package org.upstate.engine.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.api.Simulated;
import org.upstate.engine.api.Timing;
import org.upstate.engine.measure.DerivedMeasure;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Metric;
import org.upstate.engine.model.Law;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.ugf.BlockType;

/** Units with laws of time and tests, against closed forms and other methods. */
class TimedUnitsTest {
  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  private static double decades(Random random, double from, double to) {
    return Math.pow(10, from + (to - from) * random.nextDouble());
  }

  private static Analysis unit(Timing failure, Timing repair) {
    return new ModelBuilder().twoState("unit", failure, repair, 1).analyse(Monitor.SILENT);
  }

  /** A Weibull law of shape 1 takes the way of the renewal equation, and is a constant rate. */
  @Property(tries = 4, seed = "15", shrinking = ShrinkingMode.OFF)
  void shapeOneGivesTheMarkovChain(@ForAll long seed) {
    Random random = new Random(seed);
    ModelBuilder laws = new ModelBuilder();
    ModelBuilder rates = new ModelBuilder();
    for (int state = 0; state < 3; state++) {
      laws.state("u", "s" + state, 2 - state);
      rates.state("u", "s" + state, 2 - state);
    }
    for (int[] edge : new int[][] {{0, 1}, {1, 2}, {1, 0}, {2, 0}}) {
      double mean = edge[1] > edge[0] ? decades(random, 2, 7) : decades(random, 0, 2);
      laws.transition("u", "s" + edge[0], "s" + edge[1], Timing.weibull("1", "" + mean));
      rates.transition("u", "s" + edge[0], "s" + edge[1], "1 / " + mean);
    }
    Analysis actual = laws.analyse(Monitor.SILENT);
    Analysis expected = rates.analyse(Monitor.SILENT);
    double time = decades(random, 0, 5);
    for (Metric measure :
        List.of(
            Measure.UNAVAILABILITY,
            Measure.UNRELIABILITY,
            Measure.FAILURE_FREQUENCY,
            DerivedMeasure.MEAN_UNAVAILABILITY)) {
      assertClose(actual.value(measure, time), expected.value(measure, time), 1e-7);
    }
    for (Metric measure : List.of(Measure.UNAVAILABILITY, Measure.MTTF, Measure.MEAN_DOWN_TIME)) {
      assertClose(actual.value(measure), expected.value(measure), 1e-9);
    }
  }

  /** After n repairs the unit has run for t - n d, in which its failures are Poisson. */
  @Property(tries = 8, seed = "15", shrinking = ShrinkingMode.OFF)
  void aFixedRepairGivesThePoissonSum(@ForAll long seed) {
    Random random = new Random(seed);
    double rate = decades(random, -2, 0.5) / 48;
    double time = 48 * decades(random, -0.5, 1.5);
    double up = 0;
    for (int n = 0; n * 48 < time; n++) {
      double mean = rate * (time - n * 48);
      up += Math.exp(-mean) * Math.pow(mean, n) / Gamma.value(n + 1);
    }
    assertClose(
        unit(Timing.rate("" + rate), Timing.fixed("48")).value(Measure.UNAVAILABILITY, time),
        1 - up,
        1e-7);
  }

  /** The n-th outage is on while n - 1 repairs have ended, which is rare between the outages. */
  @Test
  void aFixedLifeKeepsItsDigitsBetweenTheOutages() {
    Analysis unit = unit(Timing.fixed("1000"), Timing.rate("0.1"));
    for (double time : new double[] {3020, 3300, 5500, 8600}) {
      double down = 0;
      for (int n = 1; n * 1000 < time; n++) {
        double mean = 0.1 * (time - n * 1000);
        down += Math.exp(-mean) * Math.pow(mean, n - 1) / Gamma.value(n);
      }
      assertClose(unit.value(Measure.UNAVAILABILITY, time), down, 1e-7);
    }
  }

  /** Each law is a series in t^shape, and the convolution of two powers is a beta integral. */
  @ParameterizedTest
  @CsvSource({"0.5,0.8", "0.5,1e-9", "1.5,1.2", "2.7,0.003"})
  void twoWeibullLivesGiveTheirPowerSeries(double shape, double time) {
    double sum = 0;
    for (int i = 1; i < 30; i++) {
      for (int j = 1; j < 30; j++) {
        sum +=
            Math.pow(-1, i + j)
                * Gamma.value(i * shape + 1)
                / Gamma.value(i + 1)
                * Gamma.value(j * shape + 1)
                / Gamma.value(j + 1)
                * Math.pow(time, (i + j) * shape)
                / Gamma.value((i + j) * shape + 1);
      }
    }
    Analysis pair =
        new ModelBuilder()
            .twoState("unit", Timing.weibull("" + shape, "1"), Timing.never(), 1)
            .copies("pair", BlockType.MAX, "unit", 2)
            .standby("pair", 1, "0", "0.000001")
            .analyse(Monitor.SILENT);
    double first = -Math.expm1(-Math.pow(time, shape));
    assertClose(pair.value(Measure.UNRELIABILITY, time), 1e-6 * first + (1 - 1e-6) * sum, 1e-7);
    assertClose(pair.value(Measure.MTTF), (2 - 1e-6) * Gamma.value(1 + 1 / shape), 1e-12);
  }

  /** The long run needs only the means, so it is an independent check of many steps. */
  @ParameterizedTest
  @CsvSource({"0.7,1000", "3.5,100000"})
  void theRenewalEquationEndsAtTheRatioOfTheMeans(double shape, double scale) {
    Analysis unit =
        unit(Timing.weibull("" + shape, "" + scale), Timing.withMean(Law.LOGNORMAL, "0.6", "8"));
    double expected = 8 / (8 + scale * Gamma.value(1 + 1 / shape));
    assertClose(unit.value(Measure.UNAVAILABILITY), expected, 1e-12);
    assertClose(unit.value(Measure.UNAVAILABILITY, (shape < 1 ? 150 : 12) * scale), expected, 2e-7);
  }

  @Property(tries = 15, seed = "15", shrinking = ShrinkingMode.OFF)
  void weibullUnitsInSeriesAreOneWeibullUnit(@ForAll long seed) {
    Random random = new Random(seed);
    double shape = decades(random, -0.5, 2.5);
    Analysis chain =
        new ModelBuilder()
            .twoState(
                "unit",
                Timing.weibull("" + shape, "1000"),
                random.nextBoolean() ? Timing.never() : Timing.fixed("5"),
                1)
            .copies("chain", BlockType.SERIES, "unit", 3)
            .analyse(Monitor.SILENT);
    double scale = 1000 * Math.pow(3, -1 / shape);
    assertClose(chain.value(Measure.MTTF), scale * Gamma.value(1 + 1 / shape), 1e-9);
    assertClose(
        chain.value(DerivedMeasure.B10_LIFE), scale * Math.pow(-Math.log(0.9), 1 / shape), 1e-11);
    assertClose(
        chain.value(Measure.UNRELIABILITY, scale * Math.pow(1e-30, 1 / shape)), 1e-30, 1e-10);
  }

  /** Replacement at a fixed age restarts the clock: the mttf is the integral of R over F. */
  @Test
  void aFixedTimeRacesWithALaw() {
    Analysis unit =
        new ModelBuilder()
            .state("u", "up", 1)
            .state("u", "down", 0)
            .transition("u", "up", "down", Timing.weibull("2.5", "1000"))
            .transition("u", "up", "up", Timing.fixed("300"))
            .analyse(Monitor.SILENT);
    double hazard = Math.pow(0.3, 2.5);
    assertClose(
        unit.value(Measure.MTTF),
        1000 * Gamma.value(1.4) * RegularizedGamma.P.value(0.4, hazard) / -Math.expm1(-hazard),
        1e-10);
    assertClose(
        unit.value(Measure.RELIABILITY, 1000), Math.exp(-3 * hazard - Math.pow(0.1, 2.5)), 1e-8);
  }

  @Test
  void integralsAndDerivativesFollowAFixedLife() {
    Analysis series =
        new ModelBuilder()
            .parameter("life", 5000)
            .twoState("battery", Timing.fixed("life"), Timing.never(), 1)
            .twoState("board", "0.00001", "0", 1)
            .block("both", BlockType.SERIES, "battery", "board")
            .analyse(Monitor.SILENT);
    assertClose(series.value(Measure.MTTF), -Math.expm1(-0.05) * 1e5, 1e-10);
    assertClose(slope(series, Measure.MTTF, When.longRun()), Math.exp(-0.05), 1e-9);
    assertClose(series.value(DerivedMeasure.B10_LIFE), 5000, 1e-11);
    assertClose(slope(series, DerivedMeasure.B10_LIFE, When.longRun()), 1, 1e-9);
  }

  private static double slope(Analysis analysis, Metric measure, When when) {
    return analysis
        .response(measure, when)
        .evaluator()
        .at(
            new PointAssignment(analysis.parameters().nominal(), new int[] {0}),
            null,
            Monitor.SILENT)
        .gradient(0, 0)[0];
  }

  @ParameterizedTest
  @CsvSource({"repair,48,130", "shape,1.7,900", "interval,700,2000", "start,0.1,900"})
  void derivativesAreTheSlopesOfTheValues(String what, double value, double time) {
    DoubleFunction<Analysis> at =
        x -> {
          ModelBuilder model = new ModelBuilder().parameter("x", x);
          return (switch (what) {
                case "repair" -> model.twoState("u", Timing.rate("0.01"), Timing.fixed("x"), 1);
                case "shape" ->
                    model.twoState("u", Timing.weibull("x", "600"), Timing.rate("0.02"), 1);
                case "interval" ->
                    model.proofTested(
                        "u", Timing.rate("1e-4"), Timing.tests("x", "x / 2"), Timing.rate("0.5"));
                default ->
                    model
                        .twoState("u", Timing.weibull("2", "600"), Timing.never(), 1)
                        .copies("pair", BlockType.MAX, "u", 2)
                        .standby("pair", 1, "0", "x");
              })
              .analyse(Monitor.SILENT);
        };
    double step = value * 1e-4;
    for (Metric measure : List.of(Measure.UNAVAILABILITY, DerivedMeasure.MEAN_UNAVAILABILITY)) {
      assertClose(
          slope(at.apply(value), measure, When.at(time)),
          (at.apply(value + step).value(measure, time)
                  - at.apply(value - step).value(measure, time))
              / (2 * step),
          1e-4);
    }
  }

  /** In each interval, the share in repair decays, and what comes back may fail again. */
  @Property(tries = 20, seed = "15", shrinking = ShrinkingMode.OFF)
  void aTestedUnitFollowsItsRecursion(@ForAll long seed) {
    Random random = new Random(seed);
    double lambda = decades(random, -7, -3);
    double mu = decades(random, -2, 2);
    double first = 8760 * random.nextDouble();
    double up = Math.exp(-lambda * first);
    double upTime = -Math.expm1(-lambda * first) / lambda;
    double own = -Math.expm1(-lambda * 8760) / lambda;
    for (int test = 0; test < 4; test++) {
      double back = (1 - up) * mu / (mu - lambda);
      upTime += up * own + back * (own + Math.expm1(-mu * 8760) / mu);
      up = up * Math.exp(-lambda * 8760) + back * (Math.exp(-lambda * 8760) - Math.exp(-mu * 8760));
    }
    double end = first + 4 * 8760;
    Analysis unit =
        new ModelBuilder()
            .proofTested(
                "u",
                Timing.rate("" + lambda),
                Timing.tests("8760", "" + first),
                Timing.rate("" + mu))
            .analyse(Monitor.SILENT);
    assertClose(unit.value(Measure.UNAVAILABILITY, end), 1 - up, 1e-9);
    assertClose(unit.value(DerivedMeasure.MEAN_UNAVAILABILITY, end), 1 - upTime / end, 1e-9);
    assertClose(unit.value(Measure.MTTF), 1 / lambda, 1e-12);
  }

  @Test
  void aRarePairKeepsItsDigits() {
    Analysis pair =
        new ModelBuilder()
            .proofTested("u", Timing.rate("1e-15"), Timing.tests("1000", "1000"), null)
            .copies("pair", BlockType.MAX, "u", 2)
            .analyse(Monitor.SILENT);
    assertClose(pair.value(DerivedMeasure.MEAN_UNAVAILABILITY, 5000), 1e-24 / 3, 1e-9);
    assertThat(pair.value(Measure.UNAVAILABILITY, 2000)).isZero();
  }

  @Test
  void aCycleOfFixedTimesHasMeansButNoLimit() {
    Analysis unit = unit(Timing.fixed("0.7"), Timing.fixed("0.1"));
    assertClose(unit.value(DerivedMeasure.MEAN_UNAVAILABILITY, 8), 0.125, 1e-10);
    assertThatThrownBy(() -> unit.value(Measure.AVAILABILITY))
        .hasMessageContainingAll("'unit'", "no long run");
    assertThatThrownBy(() -> unit.value(Measure.AVAILABILITY, 1e6))
        .hasMessageContainingAll("1,000", "Simulate");
  }

  private static Timing anyLaw(Random random, double scale) {
    return switch (random.nextInt(4)) {
      case 0 -> Timing.weibull("" + decades(random, -0.2, 0.6), "" + scale);
      case 1 -> Timing.lognormal("" + decades(random, -1.5, 0), "" + scale);
      case 2 -> Timing.fixed("" + scale);
      default -> Timing.rate("1 / " + scale);
    };
  }

  @Property(tries = 3, seed = "15", shrinking = ShrinkingMode.OFF)
  void aSemiMarkovUnitAgreesWithItsSimulation(@ForAll long seed) {
    Random random = new Random(seed);
    ModelBuilder plant =
        new ModelBuilder()
            .state("u", "good", 2)
            .state("u", "worn", 1)
            .state("u", "down", 0)
            .transition("u", "good", "worn", anyLaw(random, 90))
            .transition("u", "good", "down", "0.002")
            .transition("u", "worn", "down", anyLaw(random, 50))
            .transition("u", "worn", "good", anyLaw(random, 61))
            .transition("u", "down", "good", anyLaw(random, 23));
    Simulated.assertAgrees(
        plant,
        1,
        When.at(70, 333),
        Measure.UNAVAILABILITY,
        Measure.RELIABILITY,
        Measure.MTTF,
        DerivedMeasure.MEAN_UNAVAILABILITY,
        DerivedMeasure.B10_LIFE);
    Simulated.assertAgrees(
        plant, 1, When.longRun(), Measure.EXPECTED_PERFORMANCE, Measure.FAILURE_FREQUENCY);
  }

  @Property(tries = 4, seed = "15", shrinking = ShrinkingMode.OFF)
  void testsAndSparesAgreeWithTheirSimulation(@ForAll long seed) {
    Random random = new Random(seed);
    ModelBuilder plant =
        new ModelBuilder()
            .proofTested(
                "valve",
                Timing.rate("0.004"),
                Timing.tests("50", "" + 50 * random.nextDouble()),
                random.nextBoolean() ? null : Timing.rate("0.1"))
            .commonCause("dirt", "0.2", "valve")
            .copies("valves", BlockType.MAX, "valve", 2)
            .twoState("main", anyLaw(random, 170), Timing.never(), 1)
            .twoState("spare", Timing.weibull("1.6", "200"), Timing.never(), 1)
            .block("supply", BlockType.MAX, "main", "spare")
            .standby("supply", 1, "0", "0.3")
            .block("plant", BlockType.SERIES, "valves", "supply");
    Simulated.assertAgrees(
        plant, 1, When.at(120, 280), Measure.UNAVAILABILITY, DerivedMeasure.MEAN_UNAVAILABILITY);
  }
}
