package org.upstate.engine.internal.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;

class PanelFitTest {
  private static final double CHI_SQUARE = 3.841458820694124;

  private final List<List<Observation>> assets = new ArrayList<>();

  private void add(int count, int from, int to, double gap) {
    for (int i = 0; i < count; i++) {
      assets.add(List.of(new Observation(0, 0, from), new Observation(1, gap, to)));
    }
  }

  private Inspections inspections(int states) {
    return new Inspections(assets, states, 0, Double.POSITIVE_INFINITY, Monitor.SILENT);
  }

  private static Transition move(int from, int to, int parameter) {
    return new Transition(new Move(from, to), parameter, 1);
  }

  private List<RateEstimate> fit(int states, int parameters, Transition... transitions) {
    return PanelFit.estimate(
        inspections(states), List.of(transitions), parameters, 0.95, Monitor.SILENT);
  }

  /** Taylor's series for a short step, squared up. */
  private static RealMatrix exponential(RealMatrix generator, double time) {
    RealMatrix step = generator.scalarMultiply(time / 1024);
    RealMatrix term = MatrixUtils.createRealIdentityMatrix(step.getRowDimension());
    RealMatrix sum = term;
    for (int k = 1; k < 16; k++) {
      term = term.multiply(step).scalarMultiply(1.0 / k);
      sum = sum.add(term);
    }
    return sum.power(1024);
  }

  private double logLikelihood(int states, List<Transition> transitions, double[] rates) {
    RealMatrix generator = MatrixUtils.createRealMatrix(states, states);
    for (Transition each : transitions) {
      generator.addToEntry(each.move().from(), each.move().to(), rates[each.parameter()]);
      generator.addToEntry(each.move().from(), each.move().from(), -rates[each.parameter()]);
    }
    return assets.stream()
        .mapToDouble(
            pair ->
                exponential(generator, pair.get(1).time())
                    .getEntry(pair.get(0).state(), pair.get(1).state()))
        .map(Math::log)
        .sum();
  }

  @Property(tries = 30, seed = "7")
  void theLikelihoodAndItsSlopesAreThoseOfTheMatrixExponential(@ForAll long seed) {
    Random random = new Random(seed);
    int states = 2 + random.nextInt(4);
    List<Transition> transitions = new ArrayList<>();
    for (int i = 0; i < states * states; i++) {
      int from = i / states;
      int to = i % states;
      if (to == (from + 1) % states || (from != to && random.nextBoolean())) {
        transitions.add(move(from, to, transitions.size()));
      }
    }
    double[] rates = random.doubles(transitions.size(), -4, 2).map(Math::exp).toArray();
    assets.clear();
    for (int i = 0; i < 10; i++) {
      add(1 + i % 2, random.nextInt(states), random.nextInt(states), random.nextDouble(0.1, 5));
    }
    PanelLikelihood likelihood = new PanelLikelihood(inspections(states), 5, transitions, rates);
    assertThat(likelihood.value())
        .isCloseTo(logLikelihood(states, transitions, rates), within(1e-9));
    for (int e = 0; e < rates.length; e++) {
      double[] above = rates.clone();
      double[] below = rates.clone();
      above[e] *= Math.exp(1e-4);
      below[e] *= Math.exp(-1e-4);
      double rise =
          logLikelihood(states, transitions, above) - logLikelihood(states, transitions, below);
      double exposure = likelihood.exposure(transitions.get(e).move().from());
      assertThat(rates[e] * (likelihood.eventsPerRate(e) - exposure))
          .isCloseTo(rise / 2e-4, within(1e-6));
    }
  }

  @Test
  void aTinyProbabilityKeepsItsDigitsBesideAFastRate() {
    add(1, 0, 2, 1);
    double slow = 1e-30;
    double fast = 1e6;
    PanelLikelihood likelihood =
        new PanelLikelihood(
            inspections(3), 1, List.of(move(0, 1, 0), move(1, 2, 1)), new double[] {slow, fast});
    assertThat(likelihood.value()).isCloseTo(Math.log(slow * (1 - 1 / fast)), within(1e-9));
  }

  @Test
  void oneRateFollowsTheBinomialLikelihood() {
    add(30, 0, 0, 2);
    add(10, 0, 1, 2);
    RateEstimate rate = fit(2, 1, move(0, 1, 0)).get(0);
    DoubleUnaryOperator log = q -> -60 * q + 10 * Math.log(-Math.expm1(-2 * q));
    double best = -Math.log(0.75) / 2;
    assertThat(rate.value()).isCloseTo(best, withinPercentage(1e-5));
    assertThat(rate.events()).isCloseTo(10, within(1e-9));
    assertThat(best).isStrictlyBetween(rate.low(), rate.high());
    for (double bound : new double[] {rate.low(), rate.high()}) {
      assertThat(2 * (log.applyAsDouble(best) - log.applyAsDouble(bound)))
          .isCloseTo(CHI_SQUARE, within(1e-6));
    }
  }

  @Test
  void twoStatesWithRepairHaveTheirClosedForm() {
    add(80, 0, 0, 1);
    add(20, 0, 1, 1);
    add(15, 1, 0, 1);
    add(35, 1, 1, 1);
    List<RateEstimate> rates = fit(2, 2, move(0, 1, 0), move(1, 0, 1));
    double sum = -Math.log(1 - 0.2 - 0.3);
    assertThat(rates.get(0).value()).isCloseTo(0.4 * sum, withinPercentage(1e-5));
    assertThat(rates.get(1).value()).isCloseTo(0.6 * sum, withinPercentage(1e-5));
  }

  @Test
  void aMoveThatIsNeverSeenHasTheRateZero() {
    add(25, 0, 0, 4);
    RateEstimate rate = fit(2, 1, move(0, 1, 0)).get(0);
    assertThat(rate.value()).isZero();
    assertThat(rate.low()).isZero();
    assertThat(rate.high()).isCloseTo(CHI_SQUARE / 200, withinPercentage(1e-5));
    assertThat(rate.isDetermined()).isTrue();
  }

  @Test
  void aStateThatIsAlwaysLeftGivesOnlyALowerBound() {
    add(12, 0, 1, 1);
    RateEstimate rate = fit(2, 1, move(0, 1, 0)).get(0);
    assertThat(rate.high()).isInfinite();
    assertThat(rate.low())
        .isCloseTo(-Math.log(-Math.expm1(-CHI_SQUARE / 24)), withinPercentage(1e-5));
  }

  @Test
  void inspectionsTooRareForTheRatesDetermineNeither() {
    add(81, 0, 0, 1);
    add(9, 0, 1, 1);
    add(9, 1, 0, 1);
    add(1, 1, 1, 1);
    assertThat(fit(2, 2, move(0, 1, 0), move(1, 0, 1)))
        .allSatisfy(rate -> assertThat(rate.high()).isInfinite());
  }

  @Test
  void ratesThatTradeOffAreNotUnique() {
    // Only the sum of the rates into the states 1 and 2 shows, since both are left at once.
    add(30, 0, 0, 1);
    add(10, 0, 3, 1);
    List<RateEstimate> rates =
        fit(
            4,
            2,
            move(0, 1, 0),
            move(0, 2, 1),
            new Transition(new Move(1, 3), Transition.KNOWN, 1000),
            new Transition(new Move(2, 3), Transition.KNOWN, 1000));
    assertThat(rates).noneMatch(RateEstimate::unique).allMatch(rate -> rate.high() < 1);
  }
}
