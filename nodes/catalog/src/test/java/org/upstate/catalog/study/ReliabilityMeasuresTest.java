package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Models;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class ReliabilityMeasuresTest {
  private static final String RATES = "parameter,value\nf,0.01\nr,0.5";
  private static final String UNIT = "component,failure_rate,repair_rate\nunit,f,r";

  private static Trial measure(Table model, String measures) {
    return Trial.of("reliability-measures").in("model", model).set("measures", measures);
  }

  private static Trial kOfN(int k, int n, String measures) {
    return measure(Models.twoState(UNIT, RATES), measures)
        .in("structure", "block,type,member,count,k\nsystem,k-of-n,unit," + n + "," + k);
  }

  private static double value(Table result, String measure) {
    return Trial.cell(result, "value", "measure", measure);
  }

  /** The birth-and-death recursion for the mean time from n working units to fewer than k. */
  private static double mttfOfKOfN(int k, int n) {
    double step = 0;
    double total = 0;
    for (int working = n; working >= k; working--) {
      step = (1 + (n - working) * 0.5 * step) / (working * 0.01);
      total += step;
    }
    return total;
  }

  @Test
  void hardChains() {
    Table model = Models.plain("hard-chains");
    Table expected = Trial.load("hard-chains/expected");
    for (int row = 0; row < expected.rows(); row++) {
      Table result =
          measure(model, expected.column("measure").text(row))
              .set("times", Objects.toString(expected.column("time").text(row), ""))
              .table();
      Trial.assertClose(
          Trial.cell(result, "value", "component", expected.column("component").text(row)),
          expected.column("value").number(row),
          1e-10);
    }
  }

  @Test
  void meanTimesOfTheIntervalSystem() {
    Table expected = Trial.load("interval-system/mean-times");
    for (int row = 0; row < expected.rows(); row++) {
      Table result =
          measure(Models.of("interval-system"), expected.column("measure").text(row))
              .in("structure", Trial.load("interval-system/structure"))
              .set("demand", 5)
              .set("alphas", "0")
              .set("bounds", expected.column("bounds").text(row))
              .table();
      Trial.assertClose(Trial.cell(result, "low"), expected.column("low").number(row), 1e-10);
      Trial.assertClose(Trial.cell(result, "high"), expected.column("high").number(row), 1e-10);
    }
  }

  @Test
  void oneUnitMeetsItsClosedForms() {
    String all =
        "availability,expected_performance,expected_shortfall,reliability,mean_availability,mttf,failure_frequency,mean_up_time,mean_down_time,availability_integral";
    double available = (0.5 + 0.01 * Math.exp(-0.51 * 3)) / 0.51;
    for (Trial trial : List.of(measure(Models.twoState(UNIT, RATES), all), kOfN(1, 1, all))) {
      Table result = trial.set("times", 3).table();
      Map.of(
              "availability",
              available,
              "expected_performance",
              available,
              "expected_shortfall",
              1 - available,
              "reliability",
              Math.exp(-0.03),
              "mean_availability",
              (0.5 - 0.01 * Math.expm1(-0.51 * 3) / (0.51 * 3)) / 0.51,
              "mttf",
              100.0,
              "failure_frequency",
              0.01 * available,
              "mean_up_time",
              100.0,
              "mean_down_time",
              2.0,
              "availability_integral",
              Double.POSITIVE_INFINITY)
          .forEach((name, expected) -> Trial.assertClose(value(result, name), expected, 1e-11));
    }
  }

  @Test
  void meanAvailabilityOverAnInstantIsTheAvailabilityAtTheStart() {
    Table table =
        Trial.of("reliability-measures")
            .in("model", Models.twoState("component,failure_rate\npump,l", "parameter,value\nl,1"))
            .set("measures", "mean_availability")
            .set("times", "1e-300,1e20")
            .table();
    Trial.assertClose(Trial.cell(table, "value", "time", 1e-300), 1, 1e-12);
    Trial.assertClose(Trial.cell(table, "value", "time", 1e20), 1e-20, 1e-10);
  }

  @Test
  void identicalUnitsAreLumped() {
    Trial.assertClose(value(kOfN(2, 20, "mttf").table(), "mttf"), mttfOfKOfN(2, 20), 1e-11);
    Trial.assertClose(value(kOfN(950, 1000, "mttf").table(), "mttf"), mttfOfKOfN(950, 1000), 1e-11);
    String register =
        IntStream.range(0, 40).mapToObj(i -> "\nu" + i + ",f,r").collect(Collectors.joining());
    String members =
        IntStream.range(0, 40)
            .mapToObj(i -> "\nsystem,k-of-n,u" + i + ",2")
            .collect(Collectors.joining());
    Trial named =
        measure(Models.twoState("component,failure_rate,repair_rate" + register, RATES), "mttf")
            .in("structure", "block,type,member,k" + members);
    Trial.assertClose(value(named.table(), "mttf"), mttfOfKOfN(2, 40), 1e-11);
  }

  @Test
  void rareFailureFrequencyKeepsItsDigits() {
    Table result = kOfN(1, 12, "failure_frequency,mean_down_time").table();
    Trial.assertClose(
        value(result, "failure_frequency"), Math.pow(0.01 / 0.51, 12) * 12 * 0.5, 1e-11);
    Trial.assertClose(value(result, "mean_down_time"), 1 / (12 * 0.5), 1e-11);
  }

  @Test
  void onlyFirstFailureMeasuresBuildTheJointChain() {
    String register =
        IntStream.range(0, 60)
            .mapToObj(i -> "\nu" + i + "," + (i + 1) + ",100")
            .collect(Collectors.joining());
    String members =
        IntStream.range(0, 60).mapToObj(i -> "\nsystem,max,u" + i).collect(Collectors.joining());
    Trial trial =
        measure(
                Models.twoState("component,failure_rate,repair_rate" + register, RATES),
                "mean_down_time,mean_availability,availability_integral")
            .in("structure", "block,type,member" + members)
            .set("times", 1);
    Trial.assertClose(value(trial.table(), "mean_down_time"), 1.0 / 6000, 1e-11);
    trial.set("measures", "mttf").refuses("joint chain");
  }

  /** The figure is from a separate GMRES solve of the 5,319 working states. */
  @Test
  void rts79HasAMeanTimeToItsFirstLossOfPeakLoad() {
    Table units =
        Trial.of("two-state-components").in("components", Trial.load("rts79/components")).table();
    Table result =
        measure(units, "mttf")
            .in("structure", Trial.load("rts79/structure"))
            .set("demand", 2850)
            .table();
    Trial.assertClose(value(result, "mttf"), 690.07192698, 1e-10);
  }

  @Test
  void refusesTooManyCopiesWithAnUncertainStart() {
    Table model =
        Models.build(
            "component,from,to,rate\nu,up,down,f",
            "component,state,performance,initial\nu,up,1,0.5\nu,down,0,0.5",
            RATES);
    measure(model, "mttf")
        .in("structure", "block,type,member,count\ns,max,u,2000")
        .refuses("start in several states");
  }

  @Test
  void sharedParametersStayShared() {
    Table model =
        Models.twoState("component,failure_rate\na,x\nb,1 - x", "parameter,low,high\nx,0.2,0.8");
    Table result =
        measure(model, "availability")
            .in("structure", "block,type,member\ns,series,a\ns,series,b")
            .set("times", 1)
            .set("alphas", "0")
            .table();
    Trial.assertClose(Trial.cell(result, "low"), Math.exp(-1), 1e-12);
    Trial.assertClose(Trial.cell(result, "high"), Math.exp(-1), 1e-12);
  }

  @Test
  void aRateThatMayBeZeroGivesAnInfiniteBound() {
    Table model =
        Models.twoState("component,failure_rate\na,f", "parameter,value,low,high\nf,1,0,2");
    Table result = measure(model, "mttf").set("alphas", "0,0.5").table();
    assertThat(Trial.numbers(result, "low"))
        .containsExactly(new double[] {0.5, 1 / 1.5}, within(1e-13));
    assertThat(Trial.numbers(result, "high")).containsExactly(Double.POSITIVE_INFINITY, 2);
  }

  @Test
  void anUndefinedMeanIsMissingAndExplained() {
    Trial trial =
        measure(
            Models.twoState("component,failure_rate\na,f", RATES), "mean_up_time,mean_down_time");
    assertThat(Trial.numbers(trial.table(), "value"))
        .containsExactly(Double.NaN, Double.POSITIVE_INFINITY);
    assertThat(trial.warnings()).singleElement().asString().contains("mean_up_time", "missing");
  }

  @Test
  void aLoadCurveWeighsByDuration() {
    Trial trial =
        kOfN(1, 1, "loss_duration,unserved").in("demand", "demand,duration\n0.5,10\n0,30");
    Trial.assertClose(value(trial.table(), "loss_duration"), 10 / 51.0, 1e-13);
    Trial.assertClose(value(trial.table(), "unserved"), 5 / 51.0, 1e-13);
    trial.set("measures", "mttf").refuses("constant demand");
    kOfN(1, 1, "unserved").refuses("load curve");
  }

  @Test
  void provenBoundsLieJustOutsideTheAttainedOnes() {
    Table result =
        measure(Models.butterOil(15), "availability,reliability,mttf")
            .set("times", 100)
            .set("alphas", "0,1")
            .set("proven_bounds", true)
            .table();
    Table widest = Trial.where(result, "measure", "availability", "alpha", 0);
    assertThat(Trial.cell(widest, "outer_low")).isBetween(0.943073, 0.9431704928037);
    assertThat(Trial.cell(widest, "outer_high")).isBetween(0.9681698896902, 0.968215);
    Table survival = Trial.where(result, "measure", "reliability", "alpha", 0);
    assertThat(Trial.cell(survival, "outer_low") / Trial.cell(survival, "low"))
        .isBetween(0.99, 1.0);
    assertThat(Trial.cell(survival, "outer_high") / Trial.cell(survival, "high"))
        .isBetween(1.0, 1.01);
    Table mttf = Trial.where(result, "measure", "mttf", "alpha", 0);
    assertThat(Trial.cell(mttf, "outer_low") / Trial.cell(mttf, "low")).isBetween(1 - 1e-4, 1.0);
    assertThat(Trial.cell(mttf, "outer_high") / Trial.cell(mttf, "high")).isBetween(1.0, 1 + 1e-4);
    assertThat(mttf.column("proof").text(0)).isEqualTo("enclosure");
  }

  @Test
  void provenBoundsOfAStructureKeepTheDigitsOfARareFailure() {
    Table model = Models.twoState(UNIT, "parameter,low,high\nf,1e-9,2e-9\nr,0,0");
    Table result =
        measure(model, "availability,unreliability")
            .in("structure", "block,type,member,count\ns,max,unit,2")
            .set("times", 1)
            .set("alphas", "0")
            .set("proven_bounds", true)
            .table();
    assertThat(Trial.cell(result, "outer_low", "measure", "availability"))
        .isBetween(1 - 1e-15, 1.0);
    assertThat(result.column("proof").text(0)).isEqualTo("monotone");
    assertThat(
            Trial.cell(result, "outer_low", "measure", "unreliability")
                / Math.pow(Math.expm1(-1e-9), 2))
        .isBetween(0.999, 1.0);
    assertThat(
            Trial.cell(result, "outer_high", "measure", "unreliability")
                / Math.pow(Math.expm1(-2e-9), 2))
        .isBetween(1.0, 1.001);
  }

  @Test
  void mistakesAreNamed() {
    kOfN(1, 1, "mtbf").refuses("measures", "'mtbf'", "mean_up_time");
    kOfN(1, 1, "availability").set("bounds", "interval").refuses("long run");
    assertThat(kOfN(1, 1, "availability").set("demand", 2).warnings())
        .singleElement()
        .asString()
        .contains("never meets");
  }
}
