package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.overtime.CheapestMethod.Method;
import org.upstate.engine.internal.overtime.KolmogorovEquations;
import org.upstate.engine.internal.overtime.SteadyStateDetection;
import org.upstate.engine.internal.overtime.TimeGrid;

class TransientSolverTest {
  private static final String RARE = "0>1:2e-6 1>2:1e-6 1>0:1e3 2>1:1e3";
  private static final String SLOW = "0>1:1e3 1>0:1e3 2>3:1e3 3>2:1e3 1>2:1e-6 2>1:2e-6";
  private static final String TINY_EXIT = "0>1:1 1>0:1 1>2:1e-20 1>3:3e-20";

  /** Expected values are from 80-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "0>1:0.01 1>0:0.5, 1, 1, 0.007833420023289, 0.9900498337492, 0.009950166250832",
    "0>1:4, 1, 0.05, 0.181269246922, 0.818730753078, 0.181269246922",
    "0>1:4, 1, 3, 0.9999938557876, 6.144212353328e-6, 0.9999938557876",
    "0>1:4, 1, 100, 1, 1.915169596714e-174, 1",
    "0>1:0.25 1>2:0.25, 2, 4, 0.2642411176571, 0.7357588823429, 0.2642411176571",
    RARE + ", 2, 1e5, 1.999999996e-18, 0.9999999998, 1.9999999738e-10",
    SLOW + ", 2 3, 1e5, 0.04643067427753, 0.9512294247504, 0.04877057524959",
    "0>1:1 0>2:3 2>3:2 3>2:2, 1 3, 1, 0.5860792673614, 0.1938451054106, 0.8061548945894",
    TINY_EXIT + ", 2, 1e6, 4.9999975e-15, 1, 4.9999975e-15"
  })
  void meetsTheHardChains(
      String edges, String down, double time, double unavailability, double up, double failed) {
    EdgeList model = EdgeList.parse(edges);
    Grouping grouping = model.secondGroup(down);
    for (Method method : Arrays.asList(null, Method.LAGUERRE_STEPS)) {
      assertClose(solve(model, grouping, method, time).values(0)[1], unavailability);
      double[] stopped = solve(model.stoppedIn(grouping, 1), grouping, method, time).values(0);
      assertClose(stopped[0], up);
      assertClose(stopped[1], failed);
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void meetsTheTwoStateClosedFormOnAnyGrid(Method method) {
    EdgeList model = EdgeList.parse("0>1:1 1>0:2");
    double[] decimal = IntStream.rangeClosed(0, 1000).mapToDouble(i -> i / 10.0).toArray();
    for (double[] times :
        new double[][] {{}, {0}, {1}, decimal, {1e-9, 0.7, 0.7, 30}, {5000, 5000.1, 5000.2}}) {
      Solution solution = solve(model, Grouping.eachState(2), method, times);
      for (int i = 0; i < times.length; i++) {
        double rise = -Math.expm1(-3 * times[i]);
        assertClose(solution.values(i)[1], rise / 3);
        assertThat(solution.derivatives(i, new double[] {0, 1})[1])
            .isCloseTo(times[i] * (1 - rise) / 3 - rise / 9, within(1e-11 * rise));
      }
    }
  }

  @Test
  void keepsItsAccuracyOverTheLongestListOfTimes() {
    double[] times = IntStream.range(0, 100_000).mapToDouble(i -> i / 1000.0).toArray();
    Solution solution = solve(EdgeList.parse("0>1:4"), Grouping.eachState(2), null, times);

    assertThat(TimeGrid.of(times).spacing()).isPositive();
    assertClose(solution.values(99_999)[0], Math.exp(-4 * 99.999));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void reachesDeepStatesAtTinyTimes(Method method) {
    EdgeList line = new EdgeList();
    IntStream.range(0, 40).forEach(state -> line.add(state, state + 1, 1));
    double[] times = {1e-5, 1e-2, 3};
    Solution solution = solve(line, Grouping.eachState(41), method, times);

    for (int i = 0; i < times.length; i++) {
      double poisson = Math.exp(-times[i]);
      for (int state = 0; state < 40; state++) {
        assertClose(solution.values(i)[state], poisson);
        poisson *= times[i] / (state + 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARING", "LAGUERRE_STEPS", "STEADY_STATE_DETECTION"})
  void keepsATinyExitBesideFastRatesOverAnyHorizon(Method method) {
    EdgeList model = EdgeList.parse(TINY_EXIT);
    double[] times =
        IntStream.range(10, 46).mapToDouble(i -> Math.pow(10, i / 2.0 - 0.5)).toArray();
    Solution solution = solve(model, model.secondGroup("0 1"), method, times);

    for (int i = 0; i < times.length; i++) {
      double exponent = -2e-20 * (times[i] - 0.5);
      assertClose(solution.values(i)[1], Math.exp(exponent));
      assertClose(solution.values(i)[0], -Math.expm1(exponent));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARING", "LAGUERRE_STEPS", "STEADY_STATE_DETECTION"})
  void rareEventMovesAvailabilityAndUnavailabilityAlike(Method method) {
    // By t = 1e5, U = ab / (1 + a + ab), with a = q0/q2 and b = q1/q3.
    EdgeList model = EdgeList.parse(RARE);
    Solution solution = solve(model, model.secondGroup("2"), method, 1e5);
    double first = 1 / (1 + 2e-9);

    assertThat(model.elasticities(solution, 0, 1))
        .containsExactly(new double[] {first, 1, -first, -1}, within(1e-11));
    assertClose(model.elasticities(solution, 1, 0)[1], -1.999999996e-18);
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARING", "LAGUERRE_STEPS"})
  void slowMixingHasAllItsElasticities(Method method) {
    EdgeList model = EdgeList.parse(SLOW);
    double[] derivatives =
        solve(model, model.secondGroup("2 3"), method, 1e5).derivatives(0, new double[] {0, 1});

    for (int edge = 0; edge < derivatives.length; edge++) {
      double[] exact =
          ExactExponential.solve(model.chain(), model.values(), model.directions(1).get(edge), 1e5)[
              1];
      assertClose(derivatives[edge], exact[2] + exact[3]);
    }
  }

  @Test
  void slowMixingIsNeverTakenForSettled() {
    EdgeList model = EdgeList.parse(SLOW.replace("e-6", "e-16"));
    KolmogorovEquations equations =
        KolmogorovEquations.of(model.chain().graph(), model.values().rates(), List.of());
    SteadyStateDetection settling =
        new SteadyStateDetection(
            equations, model.secondGroup("2 3").partition(), TimeGrid.of(new double[] {1e15}));

    assertThat(settling.solve(10_000, Monitor.SILENT)).isNull();
  }

  @Test
  void implicitStepsFollowAClockThatRingsForHundredsOfCycles() {
    int phases = 200;
    EdgeList clock = new EdgeList();
    IntStream.range(0, phases).forEach(phase -> clock.add(phase, (phase + 1) % phases, 1));
    double time = 30_000;
    double exact = 0;
    for (int k = 0; k < phases; k++) {
      double angle = 2 * Math.PI * k / phases;
      exact += Math.exp(time * (Math.cos(angle) - 1)) * Math.cos(time * Math.sin(angle)) / phases;
    }

    assertThat(Math.abs(exact * phases - 1)).isGreaterThan(1e-7);
    assertClose(
        solve(clock, clock.secondGroup("0"), Method.LAGUERRE_STEPS, time).values(0)[1], exact);
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUARING", "UNIFORMIZATION"})
  void overflowsToInfinityOnlyWhereProbabilityIsGained(Method method) {
    EdgeList model = EdgeList.parse("0>1:1 1>2:1 2>1:1 2>3:0");
    ChainValues gaining =
        new ChainValues(new double[] {1, 9, 9, 0}, model.rates(), new double[] {1});
    Solution solution =
        new TransientSolver(model.chain(), Grouping.eachState(4), new double[] {200}, method)
            .solve(gaining, () -> model.directions(1), null, Monitor.SILENT);

    assertClose(solution.values(0)[0], Math.exp(-200));
    assertThat(Arrays.copyOfRange(solution.values(0), 1, 4))
        .containsExactly(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    assertThat(Arrays.stream(solution.derivatives(0, new double[] {0, 1, 1, 0})))
        .noneMatch(d -> d.isNaN());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void ratesOfZeroHaveTheirOneSidedDerivatives(Method method) {
    Solution solution = solve(EdgeList.parse("0>1:0 1>0:0"), Grouping.eachState(2), method, 7);

    assertThat(solution.values(0)).containsExactly(1, 0);
    assertThat(solution.derivatives(0, new double[] {0, 1}))
        .containsExactly(new double[] {7, 0}, within(1e-11));
  }

  @Test
  void asksForDirectionsOnceAndOnlyWhenNeeded() {
    EdgeList model = EdgeList.parse(RARE);
    AtomicInteger asked = new AtomicInteger();
    Supplier<List<ChainValues>> directions =
        () -> {
          asked.incrementAndGet();
          return model.directions(1);
        };
    Solution solution =
        new TransientSolver(model.chain(), model.secondGroup("2"), new double[] {1, 2})
            .solve(model.values(), directions, null, Monitor.SILENT);

    assertThat(asked).hasValue(0);
    solution.derivatives(0, new double[] {0, 1});
    solution.derivatives(1, new double[] {1, 0});
    assertThat(asked).hasValue(1);
  }

  @Test
  void refusesTimesThatMakeNoSense() {
    EdgeList model = EdgeList.parse(RARE);
    for (double[] times : new double[][] {{-1}, {2, 1}, {Double.NaN}, {1e300}}) {
      assertThatThrownBy(() -> solve(model, model.secondGroup("2"), null, times))
          .isInstanceOf(UpstateException.class);
    }
  }

  static Solution solve(EdgeList model, Grouping grouping, Method method, double... times) {
    return model.solve(new TransientSolver(model.chain(), grouping, times, method));
  }

  static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-10 * Math.abs(expected)));
  }
}
