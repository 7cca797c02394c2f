package org.upstate.catalog.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

/** Allocate Redundancy with parameters, against closed forms. */
class FuzzyAllocationTest {
  private static final String PARAMETERS =
      """
      parameter,low,value,high
      a,0.7,0.9,0.95
      life,400,900,1900
      price,0.5,1,2
      size,40,100,120
      peak,80,90,130
      """;

  private static Trial trial(String catalogue) {
    return Trial.of("allocate-redundancy")
        .in("catalogue", catalogue)
        .in("parameters", PARAMETERS)
        .set("target", 0.99);
  }

  private static Trial pumps() {
    return trial("subsystem,version,availability,cost\npumps,small,a,10");
  }

  private static Table output(Trial trial, int port) {
    return (Table) trial.run().get(port);
  }

  private static void assertRow(
      Table measures, String measure, double alpha, double value, double low, double high) {
    Table row = Trial.where(measures, "measure", measure, "alpha", alpha);
    Trial.assertClose(Trial.cell(row, "value"), value, 1e-12);
    Trial.assertClose(Trial.cell(row, "low"), low, 1e-12);
    Trial.assertClose(Trial.cell(row, "high"), high, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1,2,0.1,0.1", "0.55,3,0.19,0.0775", "0,4,0.3,0.05"})
  void buysWhatTheWholeCutNeeds(double alpha, int units, double most, double least) {
    Trial trial = pumps().set("alpha", alpha);
    Table measures = output(trial, 1);

    assertThat(trial.warnings()).isEmpty();
    assertThat(Trial.cell(output(trial, 0), "count", "version", "small")).isEqualTo(units);
    assertRow(
        measures,
        "unavailability",
        alpha,
        Math.pow(0.1, units),
        Math.pow(least, units),
        Math.pow(most, units));
    assertRow(measures, "nominal_design_availability", 0, 0.99, 0.91, 0.9975);
    assertThat(Trial.cell(measures, "value", "measure", "nominal_design_cost")).isEqualTo(20);
    assertThat(Trial.cell(measures, "value", "measure", "assurance_cost"))
        .isEqualTo(10 * units - 20);
    assertThat(Trial.cell(measures, "value", "measure", "proven")).isEqualTo(1);
    Trial.assertClose(
        Trial.cell(output(trial, 2), "unavailability", "chosen", "true"),
        Math.pow(most, units),
        1e-12);
  }

  @Test
  void readsMeanTimesWithTheirUnits() {
    Trial trial =
        trial("subsystem,version,mttf,mttr,cost\npumps,small,life,100 h,1")
            .in("parameters", "parameter,low,value,high,unit\nlife,12.5,37.5,100,days")
            .set("alpha", 0);

    assertRow(output(trial, 1), "unavailability", 0, 1e-4, Math.pow(0.04, 4), Math.pow(0.25, 4));
  }

  @Test
  void aBudgetHoldsAtTheHighestPrice() {
    Trial trial =
        trial("subsystem,version,availability,cost,weight\npumps,small,a,10*price,price")
            .set("target", "")
            .set("budget", 65)
            .set("alpha", 0);
    Table measures = output(trial, 1);

    assertRow(measures, "cost", 0, 30, 15, 60);
    assertRow(measures, "weight", 0, 3, 1.5, 6);
    assertRow(measures, "nominal_design_cost", 0, 60, 30, 120);
    assertRow(measures, "assurance_cost", 0, -30, -60, -15);
    assertThat(Trial.cell(output(trial, 0), "cost", "version", "small")).isEqualTo(60);
    assertRow(output(trial.set("max_weight", 5), 1), "weight", 0, 2, 1, 4);
    trial.set("budget", 19).refuses("No design fits", "costs 20");
  }

  @Test
  void theLeastCapacityMeetsTheHighestDemand() {
    // Four units of 40 must work for 130. That is 0.98415 of six, and 0.997272 of seven.
    Trial trial =
        trial("subsystem,version,availability,cost,performance\npumps,small,0.9,1,size")
            .in("demand", "demand,duration\npeak,10")
            .set("alpha", 0);

    assertRow(output(trial, 1), "loss_duration", 0, 1e-6, 1e-6, 0.02728);
    trial.in("demand", "demand,duration\npeak,20 / 2");
    assertRow(output(trial, 1), "loss_duration", 0, 1e-6, 1e-6, 0.02728);
    trial.in("demand", "demand,duration\npeak,size").refuses("duration", "'size'", "crisp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "size", "size-40"})
  void theDistributionComposesToTheSameBounds(String performance) {
    Table load = Trial.csv("demand\n55");
    List<Result> results =
        trial(
                "subsystem,version,availability,mttf,mttr,cost,performance\npumps,small,a,,,1,"
                    + performance
                    + "\nvalves,ball,,life,50,1,60\nmotors,plain,0.999,,,1,60")
            .in("demand", load)
            .set("alpha", 0.85)
            .run();
    Trial compose =
        Trial.of("compose-ugf")
            .in("structure", (Table) results.get(0))
            .in("distribution", (Table) results.get(3));
    Table evaluated =
        Trial.of("evaluate-demand").in("distribution", compose.table()).in("demand", load).table();

    assertThat(compose.warnings()).isEmpty();
    for (double alpha : new double[] {0, 0.5, 0.85, 1}) {
      Table row = Trial.where(evaluated, "measure", "unavailability", "alpha", alpha);
      assertRow(
          (Table) results.get(1),
          "unavailability",
          alpha,
          Trial.cell(row, "value"),
          Trial.cell(row, "low"),
          Trial.cell(row, "high"));
    }
  }

  @Test
  void theMeasuresCanBeDrawnAndDefuzzified() {
    Table measures = output(pumps().set("alpha", 0), 1);
    Trial plot =
        Trial.of("plot-membership").in("measures", measures).set("measure", "availability");
    Trial defuzzify = Trial.of("defuzzify").in("measures", measures);

    assertThat(plot.warnings()).isEmpty();
    assertThat(defuzzify.warnings()).isEmpty();
    assertThat(Trial.cell(defuzzify.table(), "value", "measure", "availability"))
        .isBetween(1 - Math.pow(0.3, 4), 0.9999);
  }

  @Test
  void saysWhenTheTargetFailsOnlyInPartOfTheCut() {
    Trial trial = pumps().set("alpha", 0).set("max_units", 3);

    assertThat(trial.warnings())
        .singleElement()
        .asString()
        .contains("cannot be met over the whole cut at alpha 0", "0.973");
    assertThat(Trial.cell(output(trial, 1), "value", "measure", "target_met")).isZero();
  }

  @Test
  void warnsWhenARangeIsOnlyAnOuterOne() {
    // Below alpha 1 the capacity ties with the demand everywhere, which intervals cannot show.
    Trial trial =
        trial("subsystem,version,availability,cost,performance\npumps,small,0.9,1,peak")
            .in("demand", "demand\npeak")
            .set("alphas", "0,1");

    assertThat(trial.warnings()).singleElement().asString().contains("may be wider", "'peak'");
    trial.set("alpha", 0).refuses("cannot be found", "'peak'");
  }

  @ParameterizedTest
  @CsvSource({
    "a+0.1,1,availability,above 1",
    "a-0.8,1,availability,negative",
    "b,1,availability,'b'",
    "a,price-1,cost,negative",
    "a,1/(price-1),cost,row 1"
  })
  void refusesAFormulaThatLeavesItsRange(
      String availability, String cost, String column, String why) {
    trial("subsystem,version,availability,cost\npumps,small," + availability + "," + cost)
        .refuses("row 1", "column '" + column + "'", why);
  }
}
