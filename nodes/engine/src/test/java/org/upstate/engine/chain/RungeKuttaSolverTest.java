package org.upstate.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.overtime.ClassicalRungeKutta;
import org.upstate.engine.internal.overtime.RungeKuttaError;
import org.upstate.engine.internal.overtime.ToleranceRefinement.Solved;

class RungeKuttaSolverTest {
  private static final EdgeList FLIP = EdgeList.parse("0>1:1 1>0:2");
  private static final double ERLANG = 0.8178960840225448;

  private static Solution solve(EdgeList model, double step, double... times) {
    return model.solve(
        new RungeKuttaSolver(model.chain(), Grouping.eachState(model.states()), times, step));
  }

  /** What one step does to exp(z). */
  private static double growth(double z) {
    return 1 + z + z * z / 2 + z * z * z / 6 + z * z * z * z / 24;
  }

  @Test
  void hasOrderFour() {
    double exact = -Math.expm1(-3) / 3;
    double coarse = solve(FLIP, 0.02, 1).values(0)[1] - exact;
    double fine = solve(FLIP, 0.01, 1).values(0)[1] - exact;

    assertThat(coarse / fine).isBetween(15.5, 16.5);
  }

  @Test
  void shortensTheLastStepBeforeEachTime() {
    Solution solution = solve(FLIP, 0.2, 0, 0.5, 0.6);
    double left = growth(-0.6) * growth(-0.6) * growth(-0.3);

    assertThat(solution.values(0)).containsExactly(1, 0);
    assertThat(solution.values(1)[1]).isCloseTo((1 - left) / 3, within(1e-15));
    assertThat(solution.values(2)[1]).isCloseTo((1 - left * growth(-0.3)) / 3, within(1e-15));
  }

  @Test
  void solvesTheIntervalEquationsWithTheirDerivatives() {
    Chain chain = EdgeList.parse("0>1:1 1>2:1 2>1:1").chain();
    double[] low = {0.09, 0.02, 0.025};
    double[] high = {0.1, 0.025, 0.03};
    ChainValues direction =
        new ChainValues(new double[] {1, 0, 0}, new double[] {0, 2, 0}, new double[1]);
    double[] one = {1};
    for (ChainValues values :
        List.of(new ChainValues(low, high, one), new ChainValues(high, low, one))) {
      double[][] exact = ExactExponential.solve(chain, values, direction, 5);
      Solution solution =
          new RungeKuttaSolver(chain, Grouping.eachState(3), new double[] {5}, 0.01)
              .solve(values, () -> List.of(direction), null, Monitor.SILENT);

      assertThat(solution.values(0)).containsExactly(exact[0], within(1e-12));
      assertThat(solution.derivatives(0, new double[] {0, 1, 2})[0])
          .isCloseTo(exact[1][1] + 2 * exact[1][2], within(1e-11));
    }
  }

  /** Thirty stages in a row. The last is not reached by t = 25 with P(Poisson(25) < 30). */
  private static double erlang(double step, List<String> messages) {
    EdgeList line = new EdgeList();
    IntStream.range(0, 30).forEach(state -> line.add(state, state + 1, 1));
    Solver solver =
        new RungeKuttaSolver(line.chain(), line.secondGroup("30"), new double[] {25}, step);
    return solver.solve(line.values(), listening(messages)).values(0)[0];
  }

  private static Monitor listening(List<String> messages) {
    return new Monitor() {
      @Override
      public void progress(double fraction) {}

      @Override
      public void warn(String message) {
        messages.add(message);
      }

      @Override
      public void checkCancelled() {}
    };
  }

  private static double advised(String message) {
    return Double.parseDouble(message.replaceAll(".*at most (.*), or.*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.7, 3, 25, 1000})
  void refusesARuinousStepAndAdvisesAnAccurateOne(double step) {
    List<String> warnings = new ArrayList<>();
    String refusal = catchThrowable(() -> erlang(step, warnings)).getMessage();

    assertThat(refusal).contains("too coarse", "at time 25");
    assertThat(advised(refusal)).isBetween(0.05, 1.0);
    assertThat(erlang(advised(refusal), warnings)).isCloseTo(ERLANG, within(1e-7));
    assertThat(warnings).isEmpty();
  }

  @Test
  void warnsOfASmallErrorWithItsSize() {
    List<String> warnings = new ArrayList<>();
    double error = Math.abs(erlang(1, warnings) - ERLANG);

    assertThat(warnings).hasSize(1);
    assertThat(Double.parseDouble(warnings.get(0).replaceAll(".*off by (.*)\\. Use.*", "$1")))
        .isCloseTo(error, withinPercentage(5));
    assertThat(erlang(advised(warnings.get(0)), warnings)).isCloseTo(ERLANG, within(1e-7));
    assertThat(warnings).hasSize(1);
  }

  @Test
  void warnsOfARareEventThatIsFarOff() {
    // One step cannot pass five stages, which has a probability of 7.7e-8.
    EdgeList line = EdgeList.parse("0>1:1 1>2:1 2>3:1 3>4:1 4>5:1");
    List<String> warnings = new ArrayList<>();
    new RungeKuttaSolver(line.chain(), line.secondGroup("5"), new double[] {0.1}, 0.1)
        .solve(line.values(), listening(warnings));

    assertThat(warnings).singleElement().asString().contains("7.6678E-8 is off by 7.7E-8");
  }

  @Test
  void takesALongStepWhoseResultIsRight() {
    // The eigenvalue is -3, and the real axis is stable down to -2.7853.
    assertThat(solve(FLIP, 0.92, 920).values(0)[1]).isCloseTo(1 / 3.0, within(1e-12));
    assertThatThrownBy(() -> solve(FLIP, 0.93, 930))
        .isInstanceOf(UpstateException.class)
        .hasMessageContaining("step of 0.93 is too coarse")
        .hasMessageContaining("at most 0.5,");
  }

  @Test
  void givesTrueDerivativesIntoAFastStateThatIsNeverReached() {
    // dP(state 2)/d(first rate) = t - (1 - exp(-100 t)) / 100.
    Solution solution = solve(EdgeList.parse("0>1:0 1>2:100"), 0.5, 10);

    assertThat(solution.derivatives(0, new double[] {0, 0, 1})[0]).isCloseTo(9.99, within(1e-9));
  }

  @Test
  void pointsToTheAccurateSolverWhenNoStepWouldDo() {
    assertThatThrownBy(() -> solve(EdgeList.parse("0>1:1 1>0:1e9"), 1, 1e6))
        .hasMessageContaining("would take too long, so use the solver 'auto'");
  }

  @Test
  void comparesWithHalfTheStepWhereTheAccurateSolverRefuses() {
    ClassicalRungeKutta method =
        new ClassicalRungeKutta(
            FLIP.chain().graph(), Grouping.eachState(2).partition(), new double[] {0.4}, 0.2);
    Solved reference =
        RungeKuttaError.reference(
            () -> {
              throw new UpstateException("Too hard.");
            },
            method,
            FLIP.values().rates(),
            Monitor.SILENT);

    assertThat(reference.probabilities()[0][1])
        .isCloseTo((1 - Math.pow(growth(-0.3), 4)) / 3, within(1e-15));
  }

  @Test
  void refusesAbsurdSteps() {
    assertThatThrownBy(() -> solve(FLIP, 1e-6, 1e6)).hasMessageContaining("too many");
    assertThatThrownBy(() -> solve(FLIP, 0, 1)).hasMessageContaining("positive");
    assertThatThrownBy(() -> solve(FLIP, Double.NaN, 1)).hasMessageContaining("positive");
  }

  @Test
  void overflowsToInfinity() {
    ChainValues gaining = new ChainValues(new double[] {9, 9}, FLIP.rates(), new double[] {1});
    Solver solver =
        new RungeKuttaSolver(FLIP.chain(), Grouping.eachState(2), new double[] {200}, 0.1);

    assertThat(solver.solve(gaining, Monitor.SILENT).values(0))
        .containsOnly(Double.POSITIVE_INFINITY);
  }
}
