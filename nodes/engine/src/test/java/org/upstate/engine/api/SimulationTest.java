package org.upstate.engine.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upstate.engine.api.Simulated.assertHolds;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Threads;
import org.upstate.engine.api.Simulation.Result;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

class SimulationTest {
  private static final Simulation USUAL = new Simulation(4_000, 1);

  private static ModelBuilder unit(Timing life, Timing repair) {
    return new ModelBuilder()
        .twoState("unit", life, repair, 1)
        .block("system", BlockType.SERIES, "unit");
  }

  private static Result one(ModelBuilder plant, When when, Measure measure) {
    return Simulated.run(USUAL, plant, 1, when, measure).get(0);
  }

  @Test
  void theIntervalsHoldTheTruthNineteenTimesInTwenty() {
    ModelBuilder unit = unit(Timing.weibull("2", "10"), Timing.fixed("3"));
    double life = 5 * Math.sqrt(Math.PI);
    Measure[] measures = {Measure.UNAVAILABILITY, Measure.MTTF, Measure.MEAN_UP_TIME};
    double[] truths = {3 / (life + 3), life, life};
    int[] held = new int[truths.length];
    for (int seed = 0; seed < 100; seed++) {
      List<Result> results =
          Simulated.run(new Simulation(100, seed), unit, 1, When.longRun(), measures);
      for (int i = 0; i < truths.length; i++) {
        Estimate found = results.get(i).estimate();
        held[i] += found.low() <= truths[i] && truths[i] <= found.high() ? 1 : 0;
      }
    }

    assertThat(IntStream.of(held)).allMatch(count -> count >= 88 && count < 100);
  }

  @Test
  void threadsChangeNothing() throws Exception {
    ModelBuilder unit = unit(Timing.lognormal("1", "10"), Timing.rate("1"));
    Supplier<double[]> batches = () -> one(unit, When.at(30), Measure.MEAN_AVAILABILITY).batches();

    assertThat(Threads.upTo(7).call(batches::get)).isEqualTo(Threads.upTo(1).call(batches::get));
  }

  @Test
  void withoutAFailureThereIsABoundAndNoValue() {
    Estimate found =
        one(unit(Timing.rate("1e-12"), Timing.never()), When.at(1), Measure.UNRELIABILITY)
            .estimate();

    assertThat(found.value()).isNaN();
    assertThat(found.low()).isZero();
    assertThat(Math.pow(1 - found.high(), 4_000)).isCloseTo(0.025, within(1e-12));
  }

  @Test
  void anAbsorbingStateEndsTheRun() {
    ModelBuilder unit =
        new ModelBuilder()
            .state("unit", "new", 1)
            .state("unit", "safe", 1)
            .state("unit", "dead", 0)
            .transition("unit", "new", "safe", "1")
            .transition("unit", "new", "dead", "3")
            .block("system", BlockType.SERIES, "unit");

    assertThat(one(unit, When.longRun(), Measure.MTTF).estimate().value()).isInfinite();
    assertHolds(one(unit, When.longRun(), Measure.AVAILABILITY), 0.25);
  }

  @Test
  void fixedTimesGiveTheStateJustAfterThemAndAnUnbiasedLongRun() {
    ModelBuilder unit = unit(Timing.fixed("0.1"), Timing.fixed("0.2"));

    assertThat(one(unit, When.at(0.3), Measure.AVAILABILITY).estimate().low()).isGreaterThan(0.99);
    assertThat(one(unit, When.at(0.1), Measure.AVAILABILITY).estimate().high()).isLessThan(0.01);
    assertHolds(one(unit, When.longRun(), Measure.AVAILABILITY), 1.0 / 3);
  }

  @Test
  void anInterruptedRepairGoesOnWhereItStopped() {
    // The fan is in repair from 1 to 2 and from 5 to 6, around the pump's.
    ModelBuilder plant =
        new ModelBuilder()
            .twoState("pump", Timing.fixed("2"), Timing.fixed("3"), 1)
            .twoState("fan", Timing.fixed("1"), Timing.fixed("2"), 1)
            .block("system", BlockType.SERIES, "pump", "fan")
            .crews("system", 1);

    assertThat(one(plant, When.at(6.5), Measure.MEAN_AVAILABILITY).estimate().value())
        .isCloseTo(1.5 / 6.5, within(1e-12));
  }

  @Test
  void aWarmSpareAgesAtItsDormancy() {
    ModelBuilder pair =
        new ModelBuilder()
            .twoState("pump", Timing.fixed("10"), Timing.never(), 1)
            .copies("pair", BlockType.MAX, "pump", 2)
            .standby("pair", 1, "0.25", "0");

    assertThat(one(pair, When.longRun(), Measure.MTTF).estimate().value())
        .isCloseTo(17.5, within(1e-12));
  }

  @Test
  void aFailureStaysHiddenUntilTheTest() {
    ModelBuilder valve =
        new ModelBuilder()
            .proofTested("valve", Timing.rate("0.1"), Timing.tests("5", "5"), null)
            .block("system", BlockType.SERIES, "valve");

    assertHolds(one(valve, When.longRun(), Measure.AVAILABILITY), -Math.expm1(-0.5) / 0.5);
    assertHolds(one(valve, When.at(9), Measure.AVAILABILITY), Math.exp(-0.4));
  }

  @Test
  void theBudgetBoundsALifeAndRefusesALongMission() {
    ModelBuilder pair =
        new ModelBuilder()
            .twoState("pump", Timing.rate("1"), Timing.rate("1e9"), 1)
            .copies("pair", BlockType.MAX, "pump", 2);
    Simulation frugal = new Simulation(100, 1, 0, 1e5);
    Estimate life = Simulated.run(frugal, pair, 1, When.longRun(), Measure.MTTF).get(0).estimate();

    assertThat(life.value()).isNaN();
    assertThat(life.low()).isBetween(50.0, 5e8);
    assertThatThrownBy(() -> Simulated.run(frugal, pair, 1, When.at(1e9), Measure.RELIABILITY))
        .hasMessageContaining("budget");
  }
}
