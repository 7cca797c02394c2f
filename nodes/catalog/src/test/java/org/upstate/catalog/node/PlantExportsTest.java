package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** The habits of spreadsheets, maintenance systems and handbooks, where a figure could go wrong. */
class PlantExportsTest {
  private static final double PUMP = 8.0 / 5008;
  private static final String HEADER = "component,mttf,mttr,capacity\n";
  private static final String UNITS = "G1,1000,50,25\nG2,1000,50,25\n";

  private static List<String> components(Trial trial) {
    return trial.table().column("component").texts();
  }

  private static Trial load(String csv) {
    return Trial.of("evaluate-demand")
        .in("distribution", "performance,probability\n100,0.9\n60,0.08\n0,0.02")
        .in("demand", csv);
  }

  private static void assertWarns(Trial trial, String... parts) {
    assertThat(trial.warnings()).singleElement().asString().contains(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MTTF (h),MTTR / min|5000,480",
        "MTTF (h),Minutes to repair|5000,480",
        "MTTF (h),Avg. MTTR (hh:mm)|5000,08:00",
        "MTTF (h),MTTR (mm:ss)|5000,480:00",
        "MTTF (h),Average of MTTR|5000,+00 08:00:00.000000",
        "MTTF (000 hrs),Daily repair rate|5,3",
        "MTTF (h),Repair.rate..1.d.|5000,3",
        "Annual failure rate,MTTR (h)|1.7520,8",
        "AFR (%),MTTR (hour(s))|175.2,8",
        "FIT rate,MTTR (h)|200000,8",
        "Failure rate (% per 1000 h),MTTR (h)|20%,8",
        "Failure rate (x10^-6),MTTR (h)|200000 FIT,8"
      })
  void aUnitIsAppliedOnceWhereverItStands(String headers, String cells) {
    Trial trial = Units.register("Equipment No.," + headers + "\npump," + cells);
    assertClose(Units.unavailability(trial), PUMP, 1e-13);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void thePeriodThatAFigureCoversIsNotItsUnit() {
    String header = "MTTR last 12 months";
    Trial trial = Units.register("component,MTTF (h)," + header + "\npump,5000,8");
    assertClose(Units.unavailability(trial.set("mttr_column", header)), PUMP, 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Availability (%)|0.995|makes that 0.00995",
        "Failure rate (1e-6/h),MTTR (h)|2e-4,8|include the scale already",
        "Failure rate (%),MTTR (h)|2,8|%/yr",
        "failure rate,MTTR (h)|1.75,8|down longer than it is up",
        "MTTF (h),MTTR (hh:mm)|5000,0.25|share of a day",
        "MTTF (h),MTTR (min)|5000,12:30|(mm:ss)",
        "MTTF_d,MTTR (h)|30,8|dangerous",
        "failure_rate|2.10^-4|write 2e-4",
        "mttf,mttf unit,mttr|1,a,24|'mttf unit'",
        "mttf,mttr,Throughput per hour|9,1,60|performance_column",
        "mttf,mttr,capacity,Number of pumps|9,1,60,2|count_column",
        "mttf,mttr,capacity,# of units|9,1,60,2|count_column",
        "mttf,mttr,capacity,Installed qty|9,1,60,2|count_column"
      })
  void whatMayBeMeantOtherwiseIsNamed(String headers, String cells, String message) {
    assertWarns(Units.register("component," + headers + "\npump," + cells), message);
  }

  @ParameterizedTest
  @CsvSource({"Functional Loc.,A-1", "Number of failures,3", "Work center,20", "MDT,24", "Unit,A"})
  void anOrdinaryExtraColumnDrawsNoWarning(String header, String cell) {
    assertThat(Units.register("component,mttf,mttr," + header + "\npump,9,1," + cell).warnings())
        .isEmpty();
  }

  @Test
  void unitsThatContradictEachOtherAreRefused() {
    Units.register("component,MTTF (h)\n,min\npump,9").refuses("'MTTF (h)'", "different units");
    Units.register("component,Failure rate (x10^-6)\npump,2/yr").refuses("row 1", "scale");
    Units.register("Tag,Name,mttf\nP1,pump,9").refuses("could be 'component'", "'Tag', 'Name'");
  }

  @Test
  void aParameterIsNotConvertedTwice() {
    String percent = "parameter,value,unit\nq,5,%";
    Table fuzzified = Trial.of("fuzzify-rates").in("parameters", percent).table();
    for (Table parameters : List.of(Trial.csv(percent), fuzzified)) {
      Trial trial = Units.register("component,FOR (%)\npump,q").in("parameters", parameters);
      Table states = Trial.of("steady-state").in("model", trial.table()).table();
      assertClose(Trial.cell(states, "probability", "state", "down", "alpha", 1.0), 0.05, 1e-14);
    }
    for (String formula : List.of("lam/8760", "lam*1e-6")) {
      assertWarns(
          Units.register("component,failure_rate\npump," + formula)
              .in("parameters", "parameter,value,unit\nlam,200,FPMH"),
          formula,
          "take the factor out");
    }
  }

  @Test
  void aRangeInAnotherUnitThanTheModelsIsNamed() {
    Table model =
        Units.register("component,failure_rate,MTTR (h)\npump,lam,8")
            .in("parameters", "parameter,value,unit\nlam,1.75,1/yr")
            .table();
    Trial trial = Trial.of("sensitivity").in("model", model);
    assertWarns(trial.in("ranges", "parameter,low,high\nlam,1,2"), "row 1", "another unit");
    assertThat(trial.in("ranges", "parameter,low,high\nlam,1/yr,2/yr").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Mean Well PSU,1000,50,25", "All-weather set,1000,50,50", "TOT-101,1000,50,50"})
  void aUnitWhoseFiguresHappenToAddUpStays(String row) {
    Trial trial = Units.register(HEADER + UNITS + row);
    assertThat(components(trial)).hasSize(3);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,2000,100,50\n" + UNITS,
        UNITS + "Result,2000,100,50",
        UNITS + "Total,500,50,49\nSource: OREDA,,,",
        UNITS + "(2 rows affected),,,"
      })
  void totalsAndFootnotesAreLeftOut(String rows) {
    Trial trial = Units.register(HEADER + rows);
    assertThat(components(trial)).containsExactly("G1", "G2");
    assertThat(trial.warnings()).isNotEmpty();
  }

  @Test
  void aSavedNodeKeepsACompleteTotalsRowAndNamesIt() {
    Trial trial = Units.register("component,mttf,mttr\nG1,9,1\nG2,9,1\nTotal,18,2").asSaved();
    assertThat(components(trial)).hasSize(3);
    assertWarns(trial, "row 3", "Read as data");
  }

  @Test
  void aLastRowForTheWholePlantOrYearIsNamed() {
    assertWarns(Units.register(HEADER + UNITS + "System,500,50,50"), "row 3", "totals");
    assertWarns(load("demand,duration\n50,8000\n100,760\n54.3,8760"), "row 3", "totals");
  }

  @Test
  void subtotalsOfALogAreLeftOut() {
    Trial trial =
        Trial.of("estimate-rates")
            .in("outages", "asset,start,duration\nP1,10,4\nP1 Total,,4\nP2,50,6\nP2 Total,,6")
            .set("window_start", "0")
            .set("window_end", "100");
    assertClose(Trial.cell(trial.table(), "value", "parameter", "repair_rate"), 0.2, 1e-14);
  }

  @Test
  void clockTimesOfSixDigitsBesideBareDatesAreNamed() {
    Trial trial =
        Trial.of("estimate-rates")
            .in("outages", "asset,start,end,AUZTV\nP1,2025-01-14,2025-01-15,083000");
    assertThat(trial.warnings()).anyMatch(warning -> warning.contains("'AUZTV'"));
  }

  @ParameterizedTest
  @CsvSource({"Total,700", "average,700", "B,'700.-'"})
  void aVersionIsNoTotal(String version, String cost) {
    Trial trial =
        Trial.of("allocate-redundancy")
            .in(
                "catalogue",
                "subsystem,version,availability,cost\n"
                    + "pump,good,0.99,1200\n"
                    + "pump,poor,0.97,1000\n"
                    + "pump,"
                    + (version + ",0.98," + cost))
            .set("target", 0.999);
    assertThat(Trial.cell((Table) trial.run().get(1), "value", "measure", "cost")).isEqualTo(1400);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void aPriceWithADashForCentsKeepsItsThousands() {
    Trial trial =
        Trial.of("allocate-redundancy")
            .in("catalogue", Units.barred("subsystem|version|availability|cost\np|a|0,99|1.200,-"))
            .set("target", 0.9);
    assertThat(Trial.cell((Table) trial.run().get(1), "value", "measure", "cost")).isEqualTo(1200);
  }

  @Test
  void aColumnOfSeveralCurrenciesIsNamed() {
    assertWarns(
        Trial.of("allocate-redundancy")
            .in(
                "catalogue",
                "subsystem,version,availability,cost,cur\np,a,0.9,5,EUR\np,b,0.9,7,JPY")
            .set("target", 0.9),
        "'cur'",
        "several units");
  }

  @Test
  void theTimesOfALoadCurveAreToldFromItsDurations() {
    assertWarns(load("at,demand\n2025-01-01 00:00,50\n2025-01-01 00:15,100"), "not full hours");
    assertThat(load("Year,Hour,demand\n2025,00:00,50\n2025,01:00,100").warnings()).isEmpty();
    String days =
        IntStream.range(0, 48).mapToObj(i -> "\n" + i % 24 + ",50").collect(Collectors.joining());
    assertWarns(load("hours,demand" + days), "even steps");
    Trial year = load("demand,Hours per annum\n50,8000\n100,760");
    assertClose(Trial.cell(year.table(), "value", "measure", "loss_duration"), 236, 1e-14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-out-of-n", "KooN", "k of n"})
  void votingGoesByItsUsualNames(String type) {
    Trial trial =
        Trial.of("reliability-measures")
            .in("model", Units.register("component,mttf,mttr\nA,9,1").table())
            .in("structure", "block,type,member,count,k\nS," + type + ",A,3,2");
    assertClose(Trial.cell(trial.table(), "value", "measure", "availability"), 0.972, 1e-14);
  }
}
