package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.upstate.engine.Monitor;

/** The closed forms, against the general solvers on the same chain with an idle third state. */
class TwoStatesTest {
  private static Solution solve(int states, double[] times, double[] rates, double start) {
    Chain chain =
        Chain.of(
            states,
            new int[] {0, 1, 1},
            new int[] {1, 0, 0},
            new int[] {0, 1, 2},
            new int[] {0, 1});
    Grouping grouping = new Grouping(states == 2 ? new int[] {1, 0} : new int[] {1, 0, 0}, 2);
    Solver solver =
        times.length == 0
            ? new LongRunSolver(chain, grouping)
            : new TransientSolver(chain, grouping, times);
    return solver.solve(
        ChainValues.of(rates, new double[] {1 - start, start}),
        () ->
            List.of(
                ChainValues.of(new double[] {rates[0], 0, 0}, new double[2]),
                ChainValues.of(new double[] {0, rates[1], rates[2]}, new double[2]),
                ChainValues.of(new double[3], new double[] {-start, start})),
        null,
        Monitor.SILENT);
  }

  @Property(seed = "1", tries = 300)
  void agreesWithTheGeneralSolvers(@ForAll long seed) {
    Random random = new Random(seed);
    double[] rates =
        random.doubles(3, -14, 2).map(x -> random.nextInt(6) == 0 ? 0 : Math.pow(10, x)).toArray();
    double start = random.nextBoolean() ? 0 : random.nextDouble() / 2;
    double[] times =
        random.doubles(random.nextInt(4), -9, 9).map(x -> Math.pow(10, x)).sorted().toArray();
    Solution actual = solve(2, times, rates, start);
    Solution expected = solve(3, times, rates, start);
    for (int time = 0; time < Math.max(1, times.length); time++) {
      double[] p = expected.values(time);
      int rarer = p[0] < p[1] ? 0 : 1;
      double[] weights = {1 - rarer, rarer};
      for (int group = 0; group < 2; group++) {
        assertThat(actual.values(time)[group])
            .isCloseTo(p[group], within(1e-11 * p[group] + 1e-270));
      }
      assertThat(actual.derivatives(time, weights))
          .containsExactly(expected.derivatives(time, weights), within(1e-9 * p[rarer] + 1e-270));
    }
  }
}
