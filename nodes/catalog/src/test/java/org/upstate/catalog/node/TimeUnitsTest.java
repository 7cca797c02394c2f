package org.upstate.catalog.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.schema.MeasureTable;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/** One unit of time, from the tables through the model to the results. */
class TimeUnitsTest {
  private static Table measures(Trial model, String measure) {
    return Trial.of("reliability-measures")
        .in("model", model.table())
        .set("measures", measure)
        .table();
  }

  private static void assertMttf(Trial model, double expected, String unit) {
    Table table = measures(model, "mttf");
    assertClose(Trial.cell(table, "value", "alpha", 1), expected, 1e-13);
    assertThat(table.column("time_unit").texts()).containsExactly(unit);
  }

  @Test
  void theUnitIsTheOneThatAllShareOrElseHours() {
    assertMttf(Units.register("component,MTTF (d),mttr\npump,200,1 day"), 200, "days");
    assertMttf(Units.register("component,MTTF (d),mttr\npump,200,4 h"), 4800, "hours");
    assertMttf(
        Units.register("component,MTTF (d)\npump,730").set("time_unit", "years"), 2, "years");
    assertMttf(Units.register("component,mttf\npump,3").set("time_unit", "weeks"), 3, "weeks");
  }

  @Test
  void bareFiguresGetNoUnitThatNobodyStated() {
    assertThat(measures(Units.register("component,mttf\npump,3"), "mttf").headings())
        .isEqualTo(MeasureTable.HEADINGS);
  }

  @Test
  void bareFiguresBesideAnyUnitButHoursAreQuestioned() {
    Trial trial = Units.register("component,Failure rate (1/yr),mttr\nline,0.24,16");
    assertThat(trial.warnings()).singleElement().asString().contains("'mttr'", "in years");
    assertThat(trial.set("time_unit", "hours").warnings()).isEmpty();
    assertClose(Units.unavailability(trial), 16 / (16 + 8760 / 0.24), 1e-14);
  }

  @Test
  void anUnreadColumnOfUnitsIsNamedWhereItMatters() {
    String header = "component,mttf,mttr,given in\n";
    Trial days = Units.register(header + "a,9,1,days\nb,9,1,days");
    assertThat(days.warnings()).singleElement().asString().contains("'given in'");
    assertThat(days.set("time_unit", "days").warnings()).isEmpty();
    assertThat(Units.register(header + "a,9,1,h\nb,9,1,hours").warnings()).isEmpty();
    assertThat(Units.register(header + "a,9,1,days\nb,9,1,hours").warnings())
        .singleElement()
        .asString()
        .contains("'given in'", "not applied");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameter,value,low,high,unit\nf,0.5,0.25,1,1/yr\nr,2,,,days\nc,50,,,%",
        "parameter,value,low,high\nf,0.5/yr,0.25,1\nr,48:00,,\nc,50%,,",
        "Name,Value,Min,Max,Units\nf,50,25,100,per 100 years\nr,2880,,,min\nc,0.5,,,-"
      })
  void eachParameterHasItsOwnUnitAlsoAfterFuzzifyRates(String csv) {
    Table fuzzy = Trial.of("fuzzify-rates").in("parameters", csv).set("spread_percent", 0).table();
    for (Table parameters : List.of(Trial.csv(csv), fuzzy)) {
      Trial model =
          Units.register("component,failure_rate,MTTR (min)\npump,c * f,r")
              .in("parameters", parameters)
              .set("time_unit", "days");
      assertMttf(model, 1460, "days");
      assertClose(Trial.cell(measures(model, "mttf"), "low", "alpha", 0), 730, 1e-12);
      assertClose(Trial.cell(measures(model, "mean_down_time"), "value", "alpha", 1), 2, 1e-12);
      assertThat(model.warnings()).isEmpty();
    }
  }

  @Test
  void aBareParameterTakesTheUnitOfItsCell() {
    Trial model =
        Units.register("component,MTTF (yr),mttr\npump,life + 1,x h")
            .in("parameters", "parameter,value\nlife,2\nx,8");
    assertMttf(model, 3 * 8760, "hours");
    assertClose(Units.unavailability(model), 8.0 / (8 + 3 * 8760), 1e-14);
  }

  @Test
  void aTimeIsRefusedAsARate() {
    Units.register("component,failure_rate\npump,life")
        .in("parameters", "parameter,value\nlife,5 years")
        .refuses("row 1", "'life' is a length of time");
  }

  @Test
  void aLoadCurveAndAWearCurveAreConvertedToTheModelsUnit() {
    Table model = Units.register("component,MTTF (d),MTTR (d)\npump,9,1").table();
    Table measures =
        Trial.of("evaluate-demand")
            .in("distribution", Trial.of("steady-state").in("model", model).table())
            .in("demand", "demand,hours\n1,2400")
            .table();
    assertClose(Trial.cell(measures, "value", "measure", "loss_duration"), 10, 1e-14);
    assertThat(Trial.of("defuzzify").in("measures", measures).table().column("time_unit").texts())
        .containsExactly("days");

    Function<Table, Trial> wear =
        built ->
            Trial.of("degrade-performance")
                .in(
                    "distribution",
                    Trial.of("solve-ode").in("model", built).set("times", "7").table())
                .in("degradation", "component,shape,scale\npump,2,1 week");
    assertClose(
        Trial.cell(wear.apply(model).table(), "performance", "state", "up"), Math.exp(-1), 1e-14);
    assertThat(wear.apply(Units.register("component,mttf\npump,9").table()).warnings())
        .singleElement()
        .asString()
        .contains("'degradation'", "the model has none");
  }

  @Test
  void modelsInDifferentUnitsAreNotJoined() {
    TableBuilder joined = null;
    for (String row : List.of("a,9 h", "b,9 d")) {
      Table model = Units.register("component,mttf\n" + row).table();
      joined = joined == null ? new TableBuilder(model.headings()) : joined;
      for (int i = 0; i < model.rows(); i++) {
        int at = i;
        joined.add(model.columns().stream().map(column -> column.get(at)).toArray());
      }
    }
    Trial.of("steady-state").in("model", joined.build()).refuses("hours", "days", "time_unit");
  }
}
