package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.rates.Logs.assertRate;
import static org.upstate.catalog.rates.Logs.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class EstimateRatesTest {
  private static Trial estimate(String rows) {
    return Trial.of("estimate-rates").in("outages", "asset,start,end\n" + rows);
  }

  private static Trial byClass(String rows) {
    return Trial.of("estimate-rates")
        .in("outages", "asset,start,end,class\n" + rows)
        .set("window_start", 0)
        .set("window_end", 100);
  }

  @Test
  void anUntidyLogIsCountedAndReported() {
    Trial trial =
        estimate(
                "a,-5,2\n"
                    + "a,10,20\n"
                    + "a,10,20\n"
                    + "a,15,25\n"
                    + "a,25,30\n"
                    + "b,40,40\n"
                    + "b,90,\n"
                    + "c,-9,-1\n"
                    + "c,95,120\n"
                    + "d,101,102")
            .set("window_start", 0)
            .set("window_end", 100)
            .set("fleet_size", 10);
    assertRate(trial, "failure_rate", 4, 963);
    assertRate(trial, "repair_rate", 3, 37);
    assertThat(trial.warnings())
        .singleElement()
        .asString()
        .contains(
            "out of 10", "3 merged", "2 left out", "1 begun", "2 unfinished", "1 of zero length");
  }

  @Test
  void guessesAreStated() {
    Trial trial = estimate("a,10,\na,20,30\nb,40,50");
    assertRate(trial, "failure_rate", 2, 30);
    assertThat(warnings(trial)).contains("'10' to '50'", "fleet_size", "later ones, for 'a'");
    Trial compact = estimate("a,20260131,20260201");
    assertRate(compact, "repair_rate", 1, 24);
    assertThat(warnings(compact.set("window_start", 0))).contains("plain numbers");
  }

  @Test
  void typesOfAssetHaveTheirOwnExposure() {
    Trial trial =
        byClass("p1,10,20,feed pump\nv1,0,5,3-way")
            .set("fleet_size", "feed pump=2, 3-way=1; fan=4");
    assertRate(trial, "feed_pump_failure_rate", 1, 190);
    assertRate(trial, "_3_way_repair_rate", 1, 5);
    assertRate(trial, "fan_failure_rate", 0, 400);
    Trial.assertClose(
        Trial.cell(trial.table(), "high", "parameter", "fan_failure_rate"),
        -Math.log(0.025) / 400,
        1e-13);
    assertThat(trial.warnings()).singleElement().asString().contains("'fan_repair_rate'");
    assertThat(warnings(trial.set("fleet_size", 3))).contains("Each of the 2 classes");
    assertThat(warnings(trial.set("fleet_size", "Feed pump=3")))
        .contains("Did you mean 'Feed pump'?");
  }

  @Test
  void formulasCanUseTheNames() {
    Table rates = byClass("a,0,5,3-Wege Drücker").set("fleet_size", 1).table();
    Table model =
        Trial.of("two-state-components")
            .in("parameters", rates)
            .in(
                "components",
                "component,failure_rate,repair_rate\n"
                    + "x,2 * _3_Wege_Drücker_failure_rate,_3_Wege_Drücker_repair_rate")
            .table();
    Table states = Trial.of("steady-state").in("model", model).set("alphas", 1).table();
    Trial.assertClose(Trial.cell(states, "probability", "performance", 0), 2.0 / 21, 1e-12);
  }

  @Test
  void causesOfFailureShareTheFleetsUpTime() {
    Trial trial =
        byClass("a,10,20,seal\na,15,22,motor\na,50,51,motor\nb,0,7,seal").set("fleet_size", 3);
    assertRate(trial, "seal_failure_rate", 2, 280);
    assertRate(trial, "motor_failure_rate", 1, 280);
    assertRate(trial, "seal_repair_rate", 2, 19);
    assertThat(warnings(trial)).contains("causes of failure");
    trial.set("class_kind", "asset_type").refuses("row 2", "one type");
    assertRate(trial.set("class_column", ""), "failure_rate", 3, 280);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-04, 2026-03-06, 48",
    "2026-03-04, 2026-03-04T01:30, 1.5",
    "2026-03-04 23:00:00, 2026-03-05 0:00:04.5, 1.00125",
    "2026/03/04 11:00 AM, 2026/3/4 12:30 pm, 1.5",
    "2026-03-04T10:00Z, 2026-03-04 12:00:00 +0100, 1",
    "2026-03-29T01:00+01:00[Europe/Berlin], 2026-03-29T04:00+02:00[Europe/Berlin], 2",
    "2026-03-29T01:00[Europe/Berlin], 2026-03-29T02:00Z[UTC], 2",
    "28.02.2024, 03.03.2024 06:00, 102",
    "02/28/2026, 2026-03-01, 24"
  })
  void datesAreReadInTheirUsualForms(String start, String end, double hours) {
    Trial trial =
        estimate("a," + start + "," + end).set("window_start", start).set("window_end", end);
    assertRate(trial, "repair_rate", 1, hours);
    assertRate(trial.set("time_unit", "days"), "repair_rate", 1, hours / 24);
  }

  @Test
  void anAmbiguousDateNeedsItsSetting() {
    Trial trial = estimate("a,03/04/2026,04/04/2026").set("time_unit", "days");
    trial.refuses("row 1", "'start'", "'03/04/2026' is ambiguous", "date_order");
    assertRate(trial.set("date_order", "day_first"), "repair_rate", 1, 1);
    assertRate(trial.set("date_order", "month_first"), "repair_rate", 1, 31);
    estimate("a,13/04/2026,04/14/2026").refuses("different orders");
  }

  @Test
  void mistakesAreNamed() {
    estimate("a,1,2\nb,5,4").refuses("row 2", "ends ('4') before it starts ('5')");
    estimate("a,1,2026-01-01").refuses("row 1", "'end'", "plain number");
    estimate("a,2026-01-01,2026-01-02T00:00Z").refuses("with a time zone", "without");
    estimate("a,2026-01-01,").set("window_end", 5).refuses("window_end", "same form");
    estimate("a,2026-02-30,").refuses("not a valid date");
    estimate("a,3/4,").refuses("day, month and year");
    estimate("a,,2").refuses("'start'", "missing");
    estimate("a,1,2\nb,1,2").set("fleet_size", 1).refuses("fleet_size", "2 assets");
    estimate("a,1,2").set("fleet_size", "1,200").refuses("fleet_size", "thousands");
    estimate("").set("window_start", 5).set("window_end", 5).refuses("no usable length");
    estimate("").set("confidence", 95).refuses("0.95");
    byClass("a,1,2,x").set("fleet_size", "x=1,200").refuses("'200'");
    byClass("a,1,2,x y\nb,1,2,x-y").refuses("'x y'", "'x-y'", "x_y_failure_rate");
  }

  @Test
  void anEmptyLogBoundsTheRateOnlyWithAWindowAndAFleet() {
    assertThat(estimate("").table().rows()).isZero();
    assertThat(byClass("").table().rows()).isZero();
    assertRate(byClass("").set("fleet_size", 5), "failure_rate", 0, 500);
  }

  /** The expected figures come from marking each asset's hours, and the instants between them. */
  @Property(tries = 25, seed = "11")
  void aLargeUntidyLogAgreesWithCountingHourByHour(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    int[] events = new int[2];
    int down = 0;
    for (int asset = 0; asset < 40; asset++) {
      boolean[] halves = new boolean[2 * 400];
      for (int left = random.nextInt(12); left > 0; left--) {
        int start = 1 + random.nextInt(350);
        int end = start + random.nextInt(30);
        rows.add("n" + asset + "," + start + "," + end);
        Arrays.fill(halves, 2 * start, 2 * end + 1, true);
      }
      for (int half = 2 * 50; half <= 2 * 300; half++) {
        events[0] += halves[half] && !halves[half - 1] ? 1 : 0;
        boolean endsAtTheStart = half == 2 * 50 && halves[half - 1];
        events[1] += halves[half] && !halves[half + 1] && !endsAtTheStart ? 1 : 0;
        down += halves[half] ? half % 2 : 0;
      }
    }
    Collections.shuffle(rows, random);
    Trial trial =
        estimate(String.join("\n", rows))
            .set("window_start", 50)
            .set("window_end", 300)
            .set("fleet_size", 40);
    assertRate(trial, "failure_rate", events[0], 40 * 250 - down);
    assertRate(trial, "repair_rate", events[1], down);
  }
}
