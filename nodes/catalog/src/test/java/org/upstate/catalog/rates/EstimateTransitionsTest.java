package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.rates.Logs.assertRate;
import static org.upstate.catalog.rates.Logs.warnings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

class EstimateTransitionsTest {
  /** 900 hours at full output, 90 derated and 10 off. */
  private static final String DERATES =
      "G,0,full\nG,100,derated\nG,150,full\nG,400,off\nG,410,full\nG,700,derated\nG,740,full";

  private static Trial changes(String rows) {
    return Trial.of("estimate-transitions")
        .in("observations", "asset,time,state\n" + rows)
        .set("window_end", 1000);
  }

  private static Trial inspections(String rows) {
    return changes(rows).set("observed", "inspections");
  }

  private static Trial wear() {
    return Trial.of("estimate-transitions")
        .in("observations", Trial.load("inspections/inspections"))
        .in("transitions", Trial.load("inspections/transitions"))
        .set("observed", "inspections");
  }

  private static Table rates(Trial trial) {
    return (Table) trial.run().get(1);
  }

  private static Trial model(Trial estimate) {
    List<Result> tables = estimate.run();
    return Trial.of("build-markov-model")
        .in("transitions", (Table) tables.get(0))
        .in("parameters", (Table) tables.get(1))
        .in("states", (Table) tables.get(2));
  }

  private static double measure(Trial model, String measure) {
    assertThat(model.warnings()).isEmpty();
    Table result =
        Trial.of("reliability-measures")
            .in("model", model.table())
            .set("measures", measure)
            .set("alphas", 1)
            .table();
    return Trial.cell(result, "value");
  }

  @Test
  void aRateIsItsMovesOverTheTimeInTheirState() {
    Trial trial = changes(DERATES);
    assertRate(rates(trial), "full_derated", 2, 900);
    assertRate(rates(trial), "derated_full", 2, 90);
    assertRate(rates(trial), "off_full", 1, 10);
    // With one event, the lower end solves 1 - exp(-x) = 0.025.
    Trial.assertClose(
        Trial.cell(rates(trial), "low", "parameter", "off_full"), -Math.log(0.975) / 10, 1e-12);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void theTablesMakeAModelWithTheSharesOfTimeInTheLog() {
    Trial trial = changes(DERATES);
    assertThat(warnings(model(trial))).contains("performance");
    trial.set("performance", "Full=1, derated=0.6; off=0");
    Trial.assertClose(measure(model(trial), "availability"), 0.9, 1e-12);
    trial.set("performance", "off=0, derated=1, full=1").set("initial_state", "full");
    Trial.assertClose(measure(model(trial), "mttf"), 990, 1e-9);
    trial.set("initial_state", "ful").refuses("initial_state", "Did you mean 'full'");
    trial.set("performance", "full=1, of=0, derated=1").refuses("does not name 'off'");
  }

  @Test
  void datesGiveRatesInTheTimeUnitAndTheModelKeepsIt() {
    Trial trial =
        Trial.of("estimate-transitions")
            .in(
                "observations",
                "Date,Time,Status\n21.01.2025,06:00,up\n20.01.2025,18:00,down\n01.01.2025,00:00,up")
            .in("transitions", "from,to,rate\nup,down,\ndown,up,0.25/h")
            .set("window_end", "2025-02-01")
            .set("performance", "up=1, down=0")
            .set("time_unit", "days");
    assertRate(rates(trial), "up_down", 1, 30.5);
    assertThat(trial.warnings()).isEmpty();
    Trial.assertClose(measure(model(trial), "availability"), 6 / (6 + 1 / 30.5), 1e-12);
    Trial.assertClose(measure(model(trial).set("time_unit", "hours"), "mttf"), 30.5 * 24, 1e-9);
  }

  @Test
  void theWindowCutsTheLog() {
    Trial trial = changes(DERATES + "\nH,200,full").set("window_start", 100).set("window_end", 405);
    assertRate(rates(trial), "derated_full", 1, 50);
    assertRate(rates(trial), "full_off", 1, 250 + 205);
    assertThat(rates(trial).rows()).isEqualTo(2);
    assertThat(warnings(trial))
        .contains("rows 5, 6 and 7: Left out", "row 8: This is the asset's first", "leave 'off'");
    assertThat(warnings(changes(DERATES).set("window_end", ""))).contains("'740'", "window_end");
  }

  @Test
  void untidyRowsAreCountedAndNamed() {
    Trial trial =
        changes("a,0,up\na,50,down\na,10,up\na,60,UP\na,90,down\na,90,up\na,95,NULL\na,50,down");
    assertRate(rates(trial), "up_down", 2, 990);
    assertRate(rates(trial), "down_up", 2, 10);
    assertThat(warnings(trial))
        .contains("rows 3 and 8: The asset already", "rows 5 and 6: An asset has", "row 7: Left");
  }

  @Test
  void columnsThatCouldChangeTheReadingAreNamed() {
    Trial trial = changes("");
    assertThat(warnings(trial.in("observations", "start,End time,state\n1,2,off\n7,9,derated")))
        .contains("next row, whatever 'End time' says");
    assertThat(warnings(trial.in("observations", "Pumpe,time,state\na,0,up\nb,1,down")))
        .contains("'Pumpe'", "asset_column");
    trial.in("observations", "time,Uhr,state\n2025-01-01,08:00,up").set("window_end", "2026-01-01");
    assertThat(warnings(trial)).contains("'Uhr'", "date_column");
  }

  @ParameterizedTest
  @CsvSource({
    "up, up., true",
    "running, runing, true",
    "stand-by, standby, true",
    "A+, A-, false",
    "1.5, 15, false",
    "wear 1, wear 2, false",
    "grade II, grade III, false",
    "grade IV, grade V, false"
  })
  void statesThatMayBeOneAreNamed(String one, String other, boolean named) {
    Trial trial = changes("a,0," + one + "\na,5," + other + "\na,7,off\na,9," + one);
    assertThat(warnings(trial).contains("read as two")).isEqualTo(named);
  }

  @Test
  void rowsAtOneTimeFollowALogThatHasItsNewestOnTop() {
    Trial trial = changes("a,70,up\na,50,off\na,50,trip\na,0,up");
    assertRate(rates(trial), "off_up", 1, 20);
    assertThat(warnings(trial)).contains("'trip_off' (no time was seen in its state)");
    model(trial).refuses("trip_off");
  }

  @Test
  void theRepeatedHourKeepsTheRowsInOrder() {
    Trial trial =
        changes("a,2025-10-26 00:00,up\na,2025-10-26 02:50,down\na,2025-10-26 02:10,up")
            .set("window_end", "2025-10-27")
            .set("time_zone", "Europe/Berlin");
    assertRate(rates(trial), "down_up", 1, 1 / 3.0);
    assertRate(rates(trial), "up_down", 1, 25 - 1 / 3.0);
  }

  @Test
  void aTableNamesSharesAndAddsRates() {
    Trial trial =
        changes(DERATES)
            .in(
                "transitions",
                "from,to,rate\nfull,derated,2 * fault\nfull,off,fault\nderated,off,\n"
                    + "Derated,full,small repair");
    assertRate(rates(trial), "fault", 3, 2700);
    assertRate(rates(trial), "small repair", 2, 90);
    assertRate(rates(trial), "derated_off", 0, 90);
    assertRate(rates(trial), "off_full", 1, 10);
    Trial.assertClose(
        Trial.cell(rates(trial), "high", "parameter", "derated_off"), -Math.log(0.025) / 90, 1e-12);
    assertThat(warnings(trial)).contains("row 5: The table 'transitions' lacks", "'derated_off'");
    trial.set("performance", "full=1, derated=0, off=0");
    Trial.assertClose(measure(model(trial), "availability"), 0.9, 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "full,off,1/mttf|cannot be estimated",
        "full,off,a * b|cannot be estimated",
        "full,off,-1|cannot be estimated",
        "full,full,a|no transition",
        "full,off,a;full,off,b|earlier row",
        "full,off,0|given as 0",
        "full,off,off_full|would be named 'off_full'"
      })
  void aFaultyTransitionIsRefused(String rows, String message) {
    changes(DERATES).in("transitions", "from,to,rate\n" + rows.replace(';', '\n')).refuses(message);
  }

  /** The figures are from Newton's method in 40 digits, and agree with R's msm. */
  @ParameterizedTest
  @CsvSource({
    "good_fair, 0.1848805783, 0.1238906302, 0.2639490657",
    "fair_poor, 0.1834041315, 0.122502924, 0.2629821407",
    "poor_failed, 0.2481904713, 0.1514869724, 0.3844567665"
  })
  void inspectionsGiveTheKnownFit(String name, double value, double low, double high) {
    Table row = Trial.where(rates(wear()), "parameter", name);
    Trial.assertClose(Trial.cell(row, "value"), value, 1e-7);
    Trial.assertClose(Trial.cell(row, "low"), low, 1e-7);
    Trial.assertClose(Trial.cell(row, "high"), high, 1e-7);
  }

  @Test
  void aFitMakesAModel() {
    Trial trial = wear().set("performance", "good=1, fair=1, poor=1, failed=0");
    assertThat(trial.warnings()).isEmpty();
    double life = 1 / 0.1848805783 + 1 / 0.1834041315 + 1 / 0.2481904713;
    Trial.assertClose(measure(model(trial), "mttf"), life, 1e-7);
  }

  @Test
  void oneNameIsOneRate() {
    // Steps of one rate are a Poisson process: here 3 steps in 12 units of time.
    Trial trial =
        inspections("a,0,1\na,4,3\nb,0,1\nb,3,1\nb,8,2")
            .in("transitions", "from,to,rate\n1,2,wear\n2,3,wear\n3,4,wear");
    Trial.assertClose(Trial.cell(rates(trial), "value"), 0.25, 1e-7);
    Trial.assertClose(Trial.cell(rates(trial), "exposure"), 12, 1e-7);
  }

  @Test
  void whatInspectionsCannotShowIsSaid() {
    String wearing = "from,to\ngood,fair\nfair,failed";
    Trial fast = inspections("a,0,good\na,1,good\na,2,failed\nb,0,fair\nb,1,failed");
    assertThat(warnings(fast.in("transitions", wearing)))
        .containsPattern("do not determine.*'fair_failed' \\(at least [\\d.]+, with no upper");
    assertThat(Trial.where(rates(fast), "parameter", "fair_failed").rows()).isZero();

    Trial quiet = inspections("a,0,good\na,5,fair\nb,0,good\nb,5,good\nb,9,fair\nb,20,fair");
    assertThat(warnings(quiet.in("transitions", wearing))).contains("'fair_failed'", "is 0");

    inspections("a,0,fair\na,1,good")
        .in("transitions", wearing)
        .refuses("row 2", "from 'fair' to 'good'");
    Trial unlisted =
        Trial.of("estimate-transitions")
            .in("observations", Trial.load("inspections/inspections"))
            .set("observed", "inspections");
    assertThat(warnings(unlisted)).contains("direct move", "leave 'failed'");
    assertThat(warnings(unlisted.set("observed", "changes"))).contains("observed to inspections");
  }

  @Test
  void workAtAnInspectionAddsToNoRate() {
    Trial trial =
        inspections("a,0,good\na,2,bad\na,2,good\na,4,good\na,4,good\na,2000,bad\nb,3,bad")
            .in("transitions", "from,to\ngood,bad");
    Trial.assertClose(Trial.cell(rates(trial), "value"), Math.log(2) / 2, 1e-7);
    assertThat(warnings(trial))
        .contains("rows 2 and 3: An", "row 5: Left out", "row 6: Left out", "row 7: This is");
  }

  @Test
  void aFitThatAWrongTimeDefeatsIsRefused() {
    // At the best rate, the one long stay has a probability near exp(-2000), below any double.
    String quick =
        IntStream.range(0, 2000)
            .mapToObj(i -> i + ",0,good\n" + i + ",1,bad\n")
            .collect(Collectors.joining());
    inspections(quick + "x,0,good\nx,1e6,good").set("window_end", "").refuses("did not converge");
  }

  @Test
  void sizesHaveLimits() {
    String states =
        IntStream.range(0, 1001)
            .mapToObj(i -> "a," + i + ",s" + i)
            .collect(Collectors.joining("\n"));
    changes(states).refuses("row 1001", "limit is 1,000");
    inspections(states.substring(0, states.indexOf("\na,21,"))).refuses("states", "limit is 20");
  }
}
