package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.longrun.SubchainMethod;

/** Chains that are iterated. */
class LargeChainsTest {
  private static final List<SubchainMethod> ITERATION =
      List.of(SubchainMethod.SWEEPS, SubchainMethod.MULTILEVEL);

  /** N = 2 is exact, from the Quantitative Verification Benchmark Set; N = 16 is from sparse LU. */
  @ParameterizedTest
  @CsvSource({"2, 276, 1120, 0.9999615335623628", "16, 10132, 48160, 0.9996450888603"})
  void clusterHasItsKnownAvailability(int n, int states, int edges, double availability) {
    Cluster cluster = Cluster.of(n);
    assertThat(cluster.chain().states()).isEqualTo(states);
    assertThat(cluster.chain().edges()).isEqualTo(edges);

    Solver solver = new LongRunSolver(cluster.chain(), cluster.performance());

    assertThat(solver.solve(cluster.values(), Monitor.SILENT).values(0)[2])
        .isCloseTo(availability, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SWEEPS", "MULTILEVEL"})
  void warmStartAgreesWithElimination(SubchainMethod method) {
    Cluster cluster = Cluster.of(6);
    double[] moved = Cluster.nominal();
    Arrays.setAll(moved, i -> moved[i] * (i % 2 == 0 ? 1.5 : 0.6));
    Chain chain = cluster.chain();
    Solver iterated = new LongRunSolver(chain, cluster.performance(), List.of(method));
    Solver direct =
        new LongRunSolver(chain, cluster.performance(), List.of(SubchainMethod.FULL_ELIMINATION));

    Solution near = iterated.solve(cluster.values(), Monitor.SILENT);
    double[] before = near.values(0).clone();
    Solution found =
        iterated.solve(cluster.values(moved), cluster::directions, near, Monitor.SILENT);
    Solution exact = direct.solve(cluster.values(moved), cluster::directions, null, Monitor.SILENT);

    assertThat(near.values(0)).containsExactly(before);
    for (int group = 0; group < 3; group++) {
      double value = exact.values(0)[group];
      assertThat(found.values(0)[group]).isCloseTo(value, withinPercentage(1e-8));
      double[] weights = new double[3];
      weights[group] = 1;
      double[] slopes = found.derivatives(0, weights);
      double[] expected = exact.derivatives(0, weights);
      for (int i = 0; i < moved.length; i++) {
        assertThat(slopes[i])
            .isCloseTo(expected[i], within(1e-9 * Math.min(value, 1 - value) / moved[i]));
      }
    }
  }

  /** Units whose repair rates spread evenly over some decades. */
  @ParameterizedTest
  @CsvSource({"1, 0.01", "0, 1", "4, 0.05", "10, 0.01", "8, 0.5", "1, 1e-30"})
  void independentUnitsHaveTheProductForm(double decades, double failureOverRepair) {
    int units = 12;
    double[] rates = new double[2 * units];
    for (int unit = 0; unit < units; unit++) {
      rates[2 * unit + 1] = Math.pow(10, decades * (unit * 5 % units) / -(units - 1.0));
      rates[2 * unit] = failureOverRepair * rates[2 * unit + 1];
    }
    Grouping each = Grouping.eachState(1 << units);

    Solution solution =
        Models.solve(new LongRunSolver(Models.units(units), each, ITERATION), rates);

    for (int state = 0; state < each.groups(); state++) {
      double expected = Models.productForm(rates, state);
      assertThat(solution.values(0)[state]).isCloseTo(expected, within(1e-10 * expected + 1e-260));
    }
    double[] weights = new double[each.groups()];
    weights[0b111] = 1;
    double[] slopes = solution.derivatives(0, weights);
    for (int unit = 0; unit < units; unit++) {
      double down = failureOverRepair / (1 + failureOverRepair);
      assertThat(slopes[2 * unit] * rates[2 * unit] / solution.values(0)[0b111])
          .isCloseTo(unit < 3 ? 1 - down : -down, within(1e-8));
    }
  }

  @Test
  void hugeMeanTimeToFailureMatchesTheLumpedChain() {
    int units = 15;
    int fatal = 9;
    double[] rates = new double[2 * units];
    Arrays.setAll(rates, k -> k % 2 == 0 ? 1e-4 : 0.5);
    Chain chain = Models.stopped(Models.units(units), state -> Integer.bitCount(state) >= fatal);
    Grouping down = Models.grouping(1 << units, 2, s -> Integer.bitCount(s) >= fatal ? 1 : 0);

    Solution solution = Models.solve(new TotalTimeSolver(chain, down, ITERATION), rates);

    double step = 0;
    double expected = 0;
    for (int failed = 0; failed < fatal; failed++) {
      step = (1 + failed * 0.5 * step) / ((units - failed) * 1e-4);
      expected += step;
    }
    assertThat(expected).isGreaterThan(1e28);
    assertThat(solution.values(0)[0]).isCloseTo(expected, withinPercentage(1e-8));
    // Doubling every rate halves the time.
    double[] slopes = solution.derivatives(0, new double[] {1, 0});
    assertThat(IntStream.range(0, rates.length).mapToDouble(k -> rates[k] * slopes[k]).sum())
        .isCloseTo(-expected, withinPercentage(1e-6));
  }

  @Test
  void couplingBelowRoundingIsNeverTakenForBalance() {
    double[] rates = new double[22];
    Arrays.fill(rates, 1);
    rates[20] = 1e-25;
    rates[21] = 2e-25;
    Chain chain = Models.units(11);
    Grouping slow = Models.grouping(1 << 11, 2, state -> state >> 10);

    assertThatThrownBy(
            () ->
                Models.solve(new LongRunSolver(chain, slow, List.of(SubchainMethod.SWEEPS)), rates))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("2,048 connected states");
    assertThat(Models.solve(new LongRunSolver(chain, slow), rates).values(0)[1])
        .isCloseTo(1 / 3.0, within(1e-11));
  }

  @Test
  void wellsWithoutAWeakEdgeAreNeverTakenForBalance() {
    // Every rate is between 1 and 4, yet the middle of the row has a probability of 4^-40.
    EdgeList model = new EdgeList();
    for (int link = 0; link < 80; link++) {
      model.add(link, link + 1, link < 40 ? 1 : 4);
      model.add(link + 1, link, link < 40 ? 4 : link == 40 ? 2 : 1);
    }
    Grouping sides = Models.grouping(81, 2, state -> state > 40 ? 1 : 0);

    for (SubchainMethod first : ITERATION) {
      List<SubchainMethod> methods = List.of(first, SubchainMethod.FULL_ELIMINATION);
      assertThat(model.solve(new LongRunSolver(model.chain(), sides, methods)).values(0)[1])
          .isCloseTo(1 / 3.0, within(1e-11));
    }
  }

  @Test
  void resultsDoNotDependOnThreadsOrOnEarlierQuestions() {
    Cluster cluster = Cluster.of(8);
    BiFunction<Solver, Integer, double[]> ask =
        (solver, point) -> {
          double[] parameters = Cluster.nominal();
          parameters[point] *= point % 3 * 20;
          Solution near = solver.solve(cluster.values(parameters), Monitor.SILENT);
          return solver
              .solve(cluster.values(), cluster::directions, near, Monitor.SILENT)
              .derivatives(0, new double[] {1, 1, 0});
        };
    Supplier<Solver> fresh = () -> new LongRunSolver(cluster.chain(), cluster.performance());
    Solver shared = fresh.get();

    List<double[]> together = Parallel.map(Cluster.PARAMETERS, point -> ask.apply(shared, point));

    for (int point = 0; point < Cluster.PARAMETERS; point++) {
      assertThat(together.get(point)).containsExactly(ask.apply(fresh.get(), point));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SWEEPS", "MULTILEVEL", "FULL_ELIMINATION"})
  void cancelStopsEveryMethodAndLeavesTheSolverUsable(SubchainMethod method) {
    Cluster cluster = Cluster.of(2);
    Solver solver = new LongRunSolver(cluster.chain(), cluster.performance(), List.of(method));
    Monitor impatient =
        new Monitor() {
          private int checks;

          @Override
          public void progress(double fraction) {}

          @Override
          public void warn(String message) {}

          @Override
          public void checkCancelled() {
            if (++checks > 8) {
              throw new CancellationException();
            }
          }
        };

    assertThatThrownBy(() -> solver.solve(cluster.values(), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(solver.solve(cluster.values(), Monitor.SILENT).values(0)[2])
        .isCloseTo(0.9999615335623628, within(1e-13));
  }
}
