package org.upstate.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.api.Analysis;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.joint.UntilFailure;
import org.upstate.engine.measure.MarkovSystem;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.FuzzyLoadCurve;
import org.upstate.engine.sensitivity.Derivatives;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/** Fuzzy levels and demands against closed forms. Unit a is up 0.9 of the time, and b 0.8. */
class LevelBoundsTest {
  private final Warnings warnings = new Warnings();

  private Analysis pair(BlockType type, String first, String second, String demand) {
    return new ModelBuilder()
        .parameter("x", FuzzyNumber.triangle(10, 20, 90))
        .parameter("y", FuzzyNumber.triangle(1, 2, 9))
        .parameter("c", 50)
        .twoState("a", "1", "9", first)
        .twoState("b", "1", "4", second)
        .block("pair", type, "a", "b")
        .analyse()
        .withDemand(demand)
        .withAlphas(0)
        .withMonitor(warnings);
  }

  private static Estimate longRun(Analysis analysis, Measure measure) {
    return analysis.results(measure, When.longRun()).get(0).estimate();
  }

  private void assertRange(Analysis analysis, Measure measure, double low, double high) {
    Estimate found = longRun(analysis, measure);
    assertThat(found.low()).isCloseTo(low, within(1e-9 * low));
    assertThat(found.high()).isCloseTo(high, within(1e-9 * high));
    assertThat(warnings.all()).isEmpty();
  }

  @Test
  void findsAWindowOfAnyWidthBetweenTwoJumps() {
    Analysis met = pair(BlockType.SERIES, "x", "100.0000001 - x", "50");
    assertRange(met, Measure.AVAILABILITY, 0, 0.72);
    assertRange(met, Measure.MTTF, 0, 0.5);
    assertRange(met, Measure.FAILURE_FREQUENCY, 0, 1.44);
    assertRange(pair(BlockType.MAX, "x", "99.9999999 - x", "50"), Measure.AVAILABILITY, 0, 0.9);
  }

  @Test
  void findsTheOnePointThatMeetsTheDemandAndInventsNone() {
    assertRange(
        pair(BlockType.SERIES, "3 * x", "280 - 3 * x", "140"), Measure.AVAILABILITY, 0, 0.72);
    assertRange(
        pair(BlockType.SERIES, "3 * x / 2", "200 - 3 * x / 2", "100.00001"),
        Measure.AVAILABILITY,
        0,
        0);
    assertRange(pair(BlockType.MAX, "x", "100 - x", "50"), Measure.AVAILABILITY, 0.8, 0.98);
  }

  @Test
  void findsALineThatMeetsTheDemand() {
    Analysis line = pair(BlockType.SERIES, "x + 0.7 * y", "100 - x - 0.7 * y", "50");
    assertRange(line, Measure.AVAILABILITY, 0, 0.72);
    assertRange(line, Measure.EXPECTED_PERFORMANCE, 0.72 * 3.7, 0.72 * 50);
  }

  @Test
  void findsWhereACurveMeetsALineOnAFace() {
    // The first level needs y >= 13/3 at x = 90, and more at any lower x. The second needs no more.
    assertRange(
        pair(BlockType.SERIES, "x * y / 7.8", "63 - 3 * y", "50"), Measure.AVAILABILITY, 0, 0.72);
  }

  @Test
  void findsAPeakThatJustTouchesTheDemand() {
    Analysis peak = pair(BlockType.SERIES, "50 - (x - 37)^2 / 100", "60", "50");
    assertRange(peak, Measure.AVAILABILITY, 0, 0.72);
    assertRange(peak, Measure.EXPECTED_PERFORMANCE, 0.72 * (50 - 28.09), 0.72 * 50);
  }

  @Test
  void levelsThatMoveWithTheDemandChangeNothing() {
    assertRange(pair(BlockType.PARALLEL, "x", "100 - x", "100"), Measure.AVAILABILITY, 0.72, 0.72);
    assertRange(
        pair(BlockType.PARALLEL, "x * y", "y * x", "2 * x * y"), Measure.AVAILABILITY, 0.72, 0.72);
  }

  @Test
  void aLoadThatRaisesTheLevelAndTheFailureRateIsBestWhereItJustSuffices() {
    Analysis pump =
        new ModelBuilder()
            .parameter("speed", FuzzyNumber.triangle(0.8, 1.2, 1.5))
            .twoState("pump", "0.1 * speed^2", "1", "100 * speed")
            .analyse()
            .withDemand(93)
            .withAlphas(0)
            .withMonitor(warnings);
    assertRange(pump, Measure.AVAILABILITY, 0, 1 / (1 + 0.1 * 0.93 * 0.93));
    assertRange(pump, Measure.MTTF, 0, 1 / (0.1 * 0.93 * 0.93));
    assertRange(pump, Measure.EXPECTED_SHORTFALL, 93 - 93 / 1.08649, 93 - 80 / 1.064);
  }

  @Test
  void threeHundredFuzzyCapacitiesGiveTheBinomialTailsOfTheCorners() {
    ModelBuilder plant =
        new ModelBuilder().parameter("need", FuzzyNumber.triangle(2500, 2550, 2600));
    String[] names = IntStream.range(0, 300).mapToObj(i -> "u" + i).toArray(String[]::new);
    for (String name : names) {
      plant.parameter("g" + name, FuzzyNumber.triangle(9.5, 10, 10.5));
    }
    Arrays.stream(names).forEach(name -> plant.twoState(name, "1", "9", "g" + name));
    Analysis analysis =
        plant
            .block("plant", BlockType.PARALLEL, names)
            .analyse()
            .withDemand("need")
            .withAlphas(0)
            .withMonitor(warnings);
    // 239 units of 10.5 meet 2,500, and 274 of 9.5 meet 2,600.
    assertRange(analysis, Measure.UNAVAILABILITY, fewerThan(239), fewerThan(274));
  }

  private static double fewerThan(int units) {
    double term = Math.pow(0.1, 300);
    double sum = 0;
    for (int up = 0; up < units; up++) {
      sum += term;
      term *= 9.0 * (300 - up) / (up + 1);
    }
    return sum;
  }

  @Test
  void aSpentBudgetDrawsAWarning() {
    // Along a curve, one level rises to the demand just as the other falls below it.
    Estimate found =
        longRun(pair(BlockType.MAX, "x * y / 9", "100 - x * y / 9", "50"), Measure.AVAILABILITY);
    assertThat(found.low()).isCloseTo(0.8, within(1e-12));
    assertThat(warnings.all()).singleElement().asString().contains("spent its budget", "'pair'");
  }

  private Analysis loadCurve(String... cells) {
    Analysis pair = pair(BlockType.PARALLEL, "c", "30", "1");
    List<Formula> all =
        Arrays.stream(cells).map(text -> Formula.parse(text, pair.parameters().places())).toList();
    return pair.withLoadCurve(
        FuzzyLoadCurve.of(all.subList(0, 2), all.subList(2, 4), pair.parameters()));
  }

  @Test
  void durationsAreFormulasToo() {
    Analysis year = loadCurve("40", "70", "10 - y", "y");
    assertRange(year, Measure.LOSS_DURATION, 9 * 0.1 + 0.28, 0.1 + 9 * 0.28);
    assertRange(year, Measure.UNAVAILABILITY, 0.118, 0.262);
    assertRange(loadCurve("x", "70", "10 - y", "y"), Measure.UNAVAILABILITY, 0.046, 0.9 + 0.028);
    assertThat(slope(year, Measure.LOSS_DURATION, 1)).isCloseTo(0.18, within(1e-12));
    assertThat(slope(year, Measure.AVAILABILITY, 1)).isCloseTo(-0.018, within(1e-12));
    assertThatThrownBy(() -> loadCurve("40", "70", "y - 1", "0"))
        .hasMessage("The durations add up to zero when y = 1.");
    assertThatThrownBy(() -> longRun(loadCurve("x", "20", "1", "1"), Measure.MTTF))
        .hasMessageContaining("needs a constant demand");
  }

  private double slope(Analysis analysis, Measure measure, int parameter) {
    Response response = analysis.response(measure, When.longRun());
    return Derivatives.of(response, analysis.parameters(), 1, Bounds.EXACT, warnings).stream()
        .filter(each -> each.bound() == null && each.parameter() == parameter)
        .findFirst()
        .orElseThrow()
        .slope();
  }

  @Test
  void derivativesExistBetweenJumpsAndKinksAndAreMissingAtThem() {
    Analysis between = pair(BlockType.PARALLEL, "2 * x", "c", "60");
    assertThat(slope(between, Measure.EXPECTED_PERFORMANCE, 0)).isCloseTo(1.8, within(1e-8));
    assertThat(slope(between, Measure.EXPECTED_SHORTFALL, 2)).isCloseTo(-0.08, within(1e-8));
    assertThat(slope(between, Measure.AVAILABILITY, 0)).isZero();
    assertThat(warnings.all()).isEmpty();
    Analysis at = pair(BlockType.PARALLEL, "2 * x", "c", "50");
    assertThat(slope(at, Measure.AVAILABILITY, 2)).isNaN();
    assertThat(slope(at, Measure.EXPECTED_SHORTFALL, 2)).isNaN();
    assertThat(warnings.all()).isNotEmpty().allMatch(each -> each.contains("a step or a kink"));
  }

  @Test
  void methodsForFixedLevelsRefuseAFormula() {
    Analysis pair = pair(BlockType.SERIES, "x", "1", "1");
    MarkovSystem subject = pair.system().requireMarkov("This test");
    Component unit = subject.components().get(0);
    assertThatThrownBy(pair::gauge).hasMessageContaining("numbers");
    assertThatThrownBy(() -> UntilFailure.of(unit, 1, warnings)).hasMessageContaining("numbers");
    assertThatThrownBy(() -> new DistributionBounds(unit, Grouping.eachState(2), Method.AUTO))
        .hasMessageContaining("numbers");
  }
}
