package org.upstate.engine.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.Simulated;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.unit.When;

/** Random plants with crews, causes and standby, against a chain that is built unit by unit. */
class DependentUnitsPropertiesTest {
  private record Case(RandomPlant plant, UnitByUnitChain truth, double demand) {
    /** The first plant from the seed that is small enough, and whose start delivers something. */
    static Case of(long seed, int mostStates) {
      Random random = new Random(seed);
      while (true) {
        RandomPlant plant = new RandomPlant(random.nextLong());
        UnitByUnitChain truth = new UnitByUnitChain(plant);
        if (truth.mostStates() <= mostStates && !truth.isAmbiguous()) {
          double[] levels = truth.at(1, 0.2).level;
          double[] met = Arrays.stream(levels).filter(l -> l > 0 && l <= levels[0]).toArray();
          if (met.length > 0) {
            return new Case(plant, truth, met[random.nextInt(met.length)]);
          }
        }
      }
    }

    Analysis analysis(FuzzyNumber x, FuzzyNumber p) {
      return plant.builder(x, p).analyse(Monitor.SILENT).withDemand(demand);
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyMeasureIsThatOfTheUnitByUnitChain(@ForAll long seed) {
    Case drawn = Case.of(seed, 200);
    Analysis analysis = drawn.analysis(FuzzyNumber.crisp(1), FuzzyNumber.crisp(0.2));
    DenseChain truth = drawn.truth.at(1, 0.2);
    double demand = drawn.demand;

    close(analysis.value(Measure.AVAILABILITY), truth.availability(demand), drawn);
    close(analysis.value(Measure.EXPECTED_PERFORMANCE), truth.expectedPerformance(), drawn);
    close(analysis.value(Measure.FAILURE_FREQUENCY), truth.frequency(demand), drawn);
    close(analysis.value(Measure.MTTF), truth.mttf(demand), drawn);
    close(analysis.value(Measure.AVAILABILITY, 1), truth.upAtOne(demand, false), drawn);
    close(analysis.value(Measure.RELIABILITY, 1), truth.upAtOne(demand, true), drawn);
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void boundsHoldAGridOfTheUnitByUnitChainAndPassItByLittle(@ForAll long seed) {
    Case drawn = Case.of(seed, 50);
    Analysis analysis =
        drawn.analysis(FuzzyNumber.triangle(0.3, 1, 3), FuzzyNumber.interval(0.05, 0.65));
    DoubleSummaryStatistics availability = new DoubleSummaryStatistics();
    DoubleSummaryStatistics mttf = new DoubleSummaryStatistics();
    for (int i = 0; i <= 6; i++) {
      for (int j = 0; j <= 4; j++) {
        DenseChain truth = drawn.truth.at(0.3 * Math.pow(10, i / 6.0), 0.05 + 0.15 * j);
        availability.accept(truth.availability(drawn.demand));
        mttf.accept(truth.mttf(drawn.demand));
      }
    }

    spans(analysis, Measure.AVAILABILITY, availability, drawn);
    spans(analysis, Measure.MTTF, mttf, drawn);
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void aSimulationAgreesWithTheExactMethods(@ForAll long seed) {
    Case drawn = Case.of(seed, 200);

    Simulated.assertAgrees(
        drawn.plant.builder(FuzzyNumber.crisp(1), FuzzyNumber.crisp(0.2)),
        drawn.demand,
        When.at(1),
        Measure.UNAVAILABILITY,
        Measure.RELIABILITY,
        Measure.MEAN_AVAILABILITY);
    Simulated.assertAgrees(
        drawn.plant.builder(FuzzyNumber.crisp(1), FuzzyNumber.crisp(0.2)),
        drawn.demand,
        When.longRun(),
        Measure.EXPECTED_PERFORMANCE,
        Measure.FAILURE_FREQUENCY,
        Measure.MTTF);
  }

  private static void spans(
      Analysis analysis, Measure measure, DoubleSummaryStatistics grid, Case drawn) {
    Estimate found = analysis.withAlphas(0).results(measure, When.longRun()).get(0).estimate();
    assertThat(found.low() / grid.getMin()).as("%s", drawn.plant).isBetween(0.98, 1 + 1e-8);
    assertThat(found.high() / grid.getMax()).as("%s", drawn.plant).isBetween(1 - 1e-8, 1.02);
  }

  private static void close(double found, double wanted, Case drawn) {
    assertThat(found)
        .as("%s at %s", drawn.plant, drawn.demand)
        .isCloseTo(wanted, withinPercentage(1e-6));
  }
}
