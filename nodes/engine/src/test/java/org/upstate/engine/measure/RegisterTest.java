package org.upstate.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.internal.bounds.EvaluatorCache;
import org.upstate.engine.internal.bounds.ProjectedDescent;
import org.upstate.engine.internal.bounds.ResponseSurface;
import org.upstate.engine.internal.bounds.SamplingPlan;
import org.upstate.engine.internal.bounds.UnitCube;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;
import org.upstate.engine.model.Side;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/** Measures of two-state units in a structure, and their derivatives, against closed forms. */
class RegisterTest {
  private static Evaluation solve(Analysis analysis, Measure measure, When when) {
    return analysis
        .response(measure, when)
        .evaluator()
        .at(
            new PointAssignment(analysis.parameters().nominal(), new int[] {0, 1}),
            null,
            Monitor.SILENT);
  }

  private static Analysis copies(BlockType type, int count, double failure, double repair) {
    return new ModelBuilder()
        .parameter("f", failure)
        .parameter("r", repair)
        .twoState("u", "f", "r", 1)
        .copies("all", type, "u", count)
        .analyse();
  }

  private static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  /** Three spares fail 3 r q^3 times in a unit of time, with q = f / (f + r). */
  @Test
  void theFrequencyHasExactDerivativesHoweverStiff() {
    for (double f : new double[] {0.3, 1e-5, 1e-12}) {
      Evaluation solved =
          solve(copies(BlockType.MAX, 3, f, 2), Measure.FAILURE_FREQUENCY, When.longRun());
      double frequency = 6 * Math.pow(f / (f + 2), 3);
      assertClose(solved.reading(0, 0).value(), frequency, 1e-13);
      assertClose(solved.gradient(0, 0)[0], frequency * 6 / f / (f + 2), 1e-13);
      assertClose(solved.gradient(0, 0)[1], frequency * (0.5 - 3 / (f + 2)), 1e-13);
    }
  }

  /**
   * In series, the frequency is the sum of the failure rates times the availability. With repair
   * rates of 1, it depends only on how many of the failure rates are at their upper end.
   */
  @Test
  void manyRatesThatActBothWaysHaveTheirBestCorner() {
    int units = 120;
    ModelBuilder model = new ModelBuilder();
    for (int unit = 0; unit < units; unit++) {
      model.parameter("f" + unit, FuzzyNumber.interval(0.007, 0.012));
      model.twoState("u" + unit, "f" + unit, "1", 1);
    }
    DoubleSummaryStatistics corners =
        IntStream.rangeClosed(0, units)
            .mapToDouble(
                high ->
                    (0.012 * high + 0.007 * (units - high))
                        / Math.pow(1.012, high)
                        / Math.pow(1.007, units - high))
            .summaryStatistics();
    Estimate range =
        inSeries(model, units).results(Measure.FAILURE_FREQUENCY, When.longRun()).get(0).estimate();
    assertClose(range.low(), corners.getMin(), 1e-12);
    assertClose(range.high(), corners.getMax(), 1e-12);
  }

  /** Each failure rate is least within its range, at a place of its own. */
  @Test
  void manyParametersReachAnInteriorExtreme() {
    int units = 130;
    ModelBuilder model = new ModelBuilder();
    for (int unit = 0; unit < units; unit++) {
      model.parameter("x" + unit, FuzzyNumber.interval(1, 1.9));
      model.twoState(
          "u" + unit, "(1 + (x" + unit + " - 1.1 - " + unit + " / 200)^2) / 100", "1", 1);
    }
    Response response = inSeries(model, units).response(Measure.AVAILABILITY, When.longRun());
    Parameters parameters = model.build().parameters();
    UnitCube cube = new UnitCube(parameters, response.parameters(), 0);
    ResponseSurface surface =
        new ResponseSurface(
            cube,
            new EvaluatorCache(response, PointAssignment.of(parameters.nominal()), Monitor.SILENT),
            SamplingPlan.of(response, cube.box()),
            Monitor.SILENT);
    ProjectedDescent.Result best =
        new ProjectedDescent(unit -> surface.probe(unit, 0, 0, Side.HIGH), 1e-10)
            .from(surface.probe(new double[units], 0, 0, Side.HIGH));
    assertThat(best.converged()).isTrue();
    assertClose(best.end().reading().value(), Math.pow(1.01, -units), 1e-8);
  }

  private static Analysis inSeries(ModelBuilder model, int units) {
    String[] names = IntStream.range(0, units).mapToObj(unit -> "u" + unit).toArray(String[]::new);
    return model.block("all", BlockType.SERIES, names).analyse().withMonitor(Monitor.SILENT);
  }

  /** Without repair, 50 in series have A = exp(-50 f t). The times share their panels. */
  @Test
  void eachOfManyTimesHasItsMeanAvailability() {
    double[] times = IntStream.rangeClosed(0, 200).mapToDouble(i -> 1e-7 * i * i * i * i).toArray();
    Evaluation solved =
        solve(copies(BlockType.SERIES, 50, 0.01, 0), Measure.MEAN_AVAILABILITY, When.at(times));
    for (int slot = 1; slot < times.length; slot++) {
      double x = 0.5 * times[slot];
      double mean = -Math.expm1(-x) / x;
      assertClose(solved.reading(slot, 0).value(), mean, 1e-11);
      assertThat(solved.gradient(slot, 0)[0] * 0.01).isCloseTo(Math.exp(-x) - mean, within(1e-11));
    }
  }

  /** While f t is tiny, 40 spares are all down with the probability (f t)^40. */
  @Test
  void aSteepUnavailabilityKeepsItsDigitsAtEachTime() {
    double[] times = IntStream.rangeClosed(1, 60).mapToDouble(i -> 1e-4 * i).toArray();
    Analysis spares =
        new ModelBuilder()
            .parameter("f", 1)
            .parameter("r", 1e4)
            .twoState("u", "f", "0", 1)
            .twoState("fast", "0", "r", 1)
            .copies("us", BlockType.MAX, "u", 40)
            .block("all", BlockType.SERIES, "us", "fast")
            .analyse();
    Evaluation solved = solve(spares, Measure.MEAN_AVAILABILITY, When.at(times));
    for (int slot = 0; slot < times.length; slot++) {
      // With q = 1 - exp(-t), the integral of q^40 is the sum of q^k / k from k = 41 on.
      double q = -Math.expm1(-times[slot]);
      double integral = IntStream.range(41, 60).mapToDouble(k -> Math.pow(q, k) / k).sum();
      assertClose(solved.reading(slot, 0).complement(), integral / times[slot], 1e-10);
    }
  }
}
