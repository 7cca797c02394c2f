package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.Trial;
import org.upstate.catalog.schema.ModelTable;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;

/** Which column is read for what, and what is said of those that are not. */
class HeadersTest {
  private static final double PUMP = 8.0 / 5008;

  private static Trial register(String header, String cell) {
    return Units.register("component,mttf," + header + "\npump,5000," + cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MTTR (h)|8",
        "MTTR [hrs]|8",
        "mttr_hours|8",
        "MTTRHours|8",
        "MTTR in hours|8",
        "MTTR h|8",
        "Mean Time To Repair|8",
        "mean-time-to-repair|8",
        "Mean Time to Repair (MTTR)|8",
        "MDT|8",
        "Time to fix (MTTR) [h]|8",
        "Repair\u00a0time|8",
        "Repair Rate|0.125",
        "RepairRate|0.125",
        "REPAIR  RATE|0.125",
        "Repair rate (1/h)|0.125",
        "Repair rate per hour|0.125",
        "Repair rate [h\u207b\u00b9]|0.125",
        "\u00b5|0.125",
        "M.T.T.R.|8",
        "MTTR (avg)|8"
      })
  void everydayNamesAreReadWithoutAWord(String header, String cell) {
    Trial trial = register(header, cell);
    assertClose(Units.unavailability(trial), PUMP, 1e-14);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Failure rate (per 10^6 h)|200",
        "Failure rate (FPMH)|200",
        "FIT|200000",
        "Failure rate [1e-6/h]|200",
        "Failure rate (x10^-6 /h)|200",
        "\u03bb (10\u207b\u2076/h)|200",
        "Failures per million hours|200",
        "Failure rate (f/10\u2076 hr)|200",
        "Failures/yr|1.7520",
        "Failure rate (% per 1000 h)|20",
        "failure_rate_per_year|1.7520",
        "Failure rate (1/a)|1.7520",
        "Failure rate (per 100 years)|175.2",
        "MTTF (1000 h)|5",
        "MTTF (kh)|5",
        "MTTF (min)|300000"
      })
  void aUnitOrAScaleInTheHeaderIsApplied(String header, String cell) {
    Trial trial = Units.register("component," + header + ",MTTR (h)\npump," + cell + ",8");
    assertClose(Units.unavailability(trial), PUMP, 1e-14);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {",yr,min", "unit,[years],(min)", "-,a,minutes"})
  void soIsOneInARowBelowIt(String units) {
    Trial trial = Units.register("component,mttf,mttr\n" + units + "\npump,1,600");
    assertClose(Units.unavailability(trial), 10.0 / 8770, 1e-14);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"MTTR (shifts)", "MTTR (m)", "Repair rate (per 106 h)", "Repair rate (x10^6 /h)"})
  void aUnitThatIsNotKnownIsNamed(String header) {
    assertThat(register(header, "8").warnings())
        .singleElement()
        .asString()
        .contains(header, "no unit");
  }

  @Test
  void aScaleThatReadsInTwoWaysIsRefused() {
    register("Repair rate (\u00d710^6)", "8").refuses("have been multiplied", "must be");
    register("MTTR x10^-3", "8").refuses("have been multiplied", "must be");
  }

  @Test
  void aRateInTheUnitOfATimeIsRefused() {
    register("Repair rate (h)", "8").refuses("'Repair rate (h)'", "a length of time", "a rate");
    register("MTTR (1/h)", "8").refuses("'MTTR (1/h)'", "a length of time", "a rate");
  }

  @ParameterizedTest
  @CsvSource({"mtrt,8", "Downtime,8", "Dauer,8", "x,4 h", "x,04:30", "id,8", "MTTR A,8"})
  void aColumnThatCouldBeTheRepairTimeIsNamedWhateverItsHeader(String header, String cell) {
    Trial trial = register(header, cell);
    assertThat(trial.warnings())
        .anySatisfy(
            w -> assertThat(w).contains("never repaired", "'" + header + "'", "mttr_column"));
    assertThat(trial.set("mttr_column", "").warnings())
        .noneMatch(w -> w.contains("never repaired"));
    assertThat(trial.set("mttr_column", header).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"perfomance,performance", "Size,performance", "Leistung,performance", "Units,count"})
  void soIsOneThatCouldBeAnotherField(String header, String field) {
    Trial trial = register("mttr," + header, "8,3");
    assertThat(trial.warnings()).singleElement().asString().contains(header, field + "_column");
    assertThat(trial.set(field + "_column", header).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "site,hall 2",
    "notes,see 4.2",
    "Cost (EUR),1200",
    "Year installed,1998",
    "Serial no,88123",
    "MTBF,5008",
    "commissioned,2020-01-08",
    "component type,centrifugal",
    "Size,"
  })
  void otherColumnsOfACompleteTableDrawNoWarning(String header, String cell) {
    assertThat(register("mttr," + header, "8," + (cell == null ? "" : cell)).warnings()).isEmpty();
  }

  @Test
  void twoColumnsThatFitEquallyAreBothNamed() {
    for (String headers : List.of("MTTR (h),MTTR (d)", "MTTR min,MTTR max", "Repair time,MDT")) {
      assertThat(register(headers, "8,9").warnings().get(0))
          .contains("never repaired")
          .contains(headers.split(","));
    }
  }

  @Test
  void aNameThatOnlyMostlyMeansTheFieldIsReadWithAWarning() {
    Trial trial = Units.register("Asset,MTBF (h),MTTR (h)\npump,5000,8");
    assertClose(Units.unavailability(trial), PUMP, 1e-14);
    assertThat(trial.warnings()).singleElement().asString().contains("'MTBF (h)'", "as 'mttf'");
    assertThat(trial.set("mttf_column", "MTBF (h)").warnings()).isEmpty();
  }

  @Test
  void aTableThatSaysNothingOfFailuresIsRefused() {
    Units.register("component,Lebensdauer\npump,5").refuses("'mttf'", "'Lebensdauer'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lower,upper", "Min,Max", "Low (5%),High (95%)", "Lower bound,Upper bound"})
  void boundsGoByManyNames(String headers) {
    Trial trial =
        Trial.of("fuzzify-rates").in("parameters", "Name,Nominal," + headers + "\na,2,1,9");
    assertThat(Trial.numbers(trial.table(), "low")).containsExactly(1);
    assertThat(Trial.numbers(trial.table(), "high")).containsExactly(9);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void aCoreIsReadAndPercentilesAreNamed() {
    Trial trial = Trial.of("fuzzify-rates");
    trial.in("parameters", "parameter,Low,Core Low,Core High,High\na,1,2,3,9");
    assertThat(Trial.numbers(trial.table(), "core_high")).containsExactly(3);
    for (String headers : List.of("5%,95%", "P10,P90", "sd,EF")) {
      trial.in("parameters", "parameter,value," + headers + "\na,2,1,9");
      assertThat(trial.warnings()).singleElement().asString().contains(headers.split(","));
    }
  }

  @Test
  void eachTableIsLookedAt() {
    assertThat(
            Trial.of("build-markov-model")
                .in("transitions", "componet,from,to,rate\na,up,down,1\na,down,up,1")
                .in("states", "state,performance,intial\nup,1,0\ndown,0,1")
                .warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("'transitions'", "'componet'"),
            second -> assertThat(second).contains("'states'", "'intial'", "initial_column"));
  }

  @Test
  void aSavedNodeReadsWhatItAlwaysDidAndNamesTheRest() {
    Trial trial =
        Units.register("component,Rate (per 10^6 h),MTTR (h),Capacity,count\npump,200,8,100,2")
            .asSaved()
            .set("failure_rate_column", "Rate (per 10^6 h)");
    Table model = trial.table();
    assertThat(Trial.where(model, "kind", "transition").column("rate").texts())
        .containsExactly("200");
    assertThat(Trial.cell(model, "performance", "state", "up")).isEqualTo(1);
    assertThat(model.headings())
        .isEqualTo(ModelTable.OUTPUT.headings(Catalog.node("steady-state").defaults()));
    assertThat(trial.warnings())
        .satisfiesExactly(
            unit -> assertThat(unit).contains("per 10^6 h", "not applied"),
            repair -> assertThat(repair).contains("never repaired", "'MTTR (h)'"),
            capacity -> assertThat(capacity).contains("delivers 1", "'Capacity'"),
            count -> assertThat(count).contains("one unit", "'count'"));
  }

  @Test
  void aNewColumnIsNotReadWhereAnotherPickerHasChosenIt() {
    Trial trial = register("mttr,count", "8,3").set("performance_column", "count");
    assertThat(Trial.cell(trial.table(), "performance", "state", "up")).isEqualTo(3);
    assertThat(trial.table().headings()).doesNotContain(Heading.number("copies"));
  }

  @Test
  void whatTheColumnsShowIsSaidBeforeAnyRowIsRead() {
    Node node = Catalog.node("two-state-components");
    Function<Heading, List<String>> warnings =
        last ->
            node.warnings(
                node.defaults(),
                Map.of(
                    "components",
                    List.of(Heading.text("component"), Heading.number("mttf"), last)));
    assertThat(warnings.apply(Heading.number("Dauer"))).anyMatch(w -> w.contains("never repaired"));
    assertThat(warnings.apply(Heading.text("mtrt"))).anyMatch(w -> w.contains("never repaired"));
    assertThat(warnings.apply(Heading.text("site"))).isEmpty();
    assertThat(warnings.apply(Heading.number("MTTR (h)"))).isEmpty();
  }
}
