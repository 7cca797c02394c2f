package org.upstate.catalog.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.numbers;
import static org.upstate.catalog.Trial.where;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

class ReplacementAgeTest {
  private static final String LAW = "component,failure_law,failure_shape,failure_scale";
  private static final String HEADER = LAW + ",planned_cost,failure_cost";

  /** The root of the first-order condition for shape 2.5, scale 1,000 and costs 1 and 5. */
  private static final double AGE = 493.0469576;

  private static Trial of(String components) {
    return Trial.of("replacement-age").in("components", components).set("alphas", "0");
  }

  private static double value(Table table, String measure) {
    return cell(table, "value", "measure", measure);
  }

  @Test
  void theLowestAgeLiesInsideTheCut() {
    Trial trial =
        of(HEADER + "\npart,weibull,shape,1000,1,5")
            .in("parameters", "parameter,low,value,high\nshape,1.8,2.5,4");
    List<Result> results = trial.run();
    Table measures = (Table) results.get(0);
    assertClose(value(measures, "replacement_age"), AGE, 1e-9);
    assertClose(cell(measures, "low", "measure", "replacement_age"), 492.9842458, 1e-9);
    assertClose(cell(measures, "high", "measure", "replacement_age"), 540.8722573, 1e-9);
    assertClose(cell(measures, "high", "measure", "cost_rate"), 0.004403604037, 1e-9);
    assertThat(trial.warnings()).isEmpty();

    Table curve = where((Table) results.get(1), "varied", "replace at this age");
    assertClose(Arrays.stream(numbers(curve, "value")).min().orElseThrow(), 0.003462042739, 1e-9);
    // One age for all shapes costs more at worst than the worst optimum.
    assertThat(Arrays.stream(numbers(curve, "high")).min().orElseThrow())
        .isBetween(0.004403604, 0.00441);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential,,200,1,5   | 0.025              | does not rise with age
          weibull,0.5,100,1,5    | 0.025              | does not rise with age
          weibull,1.000001,200,4,5 | 0.02500001056959 | too slight
          lognormal,2,1,1,5      | 0.676676416183063  | too slight
          fixed,,200,5,5         | 0.025              | costs no more
          """)
  void saysWhyRunningToFailureIsBest(String row, double rate, String reason) {
    Trial trial = of(HEADER + "\npart," + row);
    Table table = trial.table();
    assertThat(value(table, "replacement_age")).isInfinite();
    assertClose(value(table, "cost_rate"), rate, 1e-9);
    assertThat(value(table, "cost_saving")).isZero();
    assertThat(trial.warnings()).singleElement().asString().contains("'part'", "is best", reason);
  }

  @Test
  void replacesAFixedLifeJustBeforeItEnds() {
    List<Result> results =
        of(HEADER + "\npart,fixed,,life,1,5")
            .in("parameters", "parameter,low,value,high\nlife,80,100,125")
            .run();
    Table table = (Table) results.get(0);
    assertClose(cell(table, "low", "measure", "replacement_age"), 80, 1e-12);
    assertClose(cell(table, "low", "measure", "cost_rate"), 1 / 125.0, 1e-12);
    assertClose(value(table, "cost_saving"), 0.8, 1e-12);
    Table curve = where((Table) results.get(1), "varied", "replace at this age");
    assertClose(cell(curve, "value", "x", 100), 0.01, 1e-12);
    assertClose(cell(curve, "high", "x", 100), 5 / 80.0, 1e-12);
    assertClose(cell(curve, "value", "x", 200), 0.05, 1e-12);
  }

  @Test
  void findsTheOneCornerWhereReplacingPays() {
    Trial trial =
        of(HEADER + "\npart,fixed,,100,a + b + c + d,e + f + g")
            .in(
                "parameters",
                """
                parameter,low,high
                a,10,11
                b,10,11
                c,10,11
                d,10,11
                e,9,10
                f,14,15
                g,14,15.001
                """);
    Table table = trial.table();
    assertThat(value(table, "replacement_age")).isInfinite();
    assertThat(cell(table, "low", "measure", "replacement_age")).isEqualTo(100);
    assertThat(trial.warnings()).anyMatch(text -> text.contains("replacing may pay"));
  }

  @Test
  void warnsWhereRunningToFailureMayBeBest() {
    Trial trial =
        of(HEADER + "\npart,weibull,shape,1000,1,5")
            .in("parameters", "parameter,low,value,high\nshape,0.9,2.5,4");
    Table table = trial.table();
    assertClose(cell(table, "low", "measure", "replacement_age"), 492.9842458, 1e-9);
    assertThat(cell(table, "high", "measure", "replacement_age")).isInfinite();
    assertThat(trial.warnings()).singleElement().asString().contains("may be best");
  }

  @Test
  void takesARateThatMayBeZero() {
    List<Result> results =
        of("component,failure_rate,planned_cost,failure_cost\npart,rate,1,5")
            .in("parameters", "parameter,low,value,high\nrate,0,0,0.002")
            .run();
    assertThat(value((Table) results.get(0), "cost_rate")).isZero();
    assertClose(cell((Table) results.get(0), "high", "measure", "cost_rate"), 0.01, 1e-12);
    assertThat(((Table) results.get(1)).rows()).isZero();
  }

  @Test
  void takesCostsFromATableOfTheirOwn() {
    String units = LAW + "\nseal,weibull,2.5,1000 days\nbelt,weibull,2.5,10 days";
    String costs = "Class,Planned cost,Failure cost\nbelt,$200,$1000\n";
    Trial trial = of(units).in("costs", costs + "seal,1,5\nfan,1,2");
    Table ages = where(trial.table(), "measure", "replacement_age");
    assertClose(cell(ages, "value", "component", "belt"), AGE / 100, 1e-9);
    assertThat(ages.column("time_unit").text(0)).isEqualTo("days");
    assertThat(trial.warnings()).singleElement().asString().contains("'fan'", "not used");

    Table all = of(units).in("costs", "planned_cost,failure_cost\n2,10").table();
    assertClose(cell(all, "value", "component", "seal", "measure", "replacement_age"), AGE, 1e-9);

    of(units).in("costs", costs).refuses("row 1", "'seal'", "port 'costs'");
    of(units).in("costs", costs + "belt,1,2").refuses("row 2", "earlier row");
    of(units).in("costs", "planned_cost,failure_cost\n1,2\n1,3").refuses("'component'");
    of(HEADER + "\nbelt,weibull,2,10,1,5").in("costs", costs).refuses("Give them once");
    of(HEADER + "\nbelt,weibull,2,10,,5").refuses("'planned_cost' is missing");
    of(HEADER + "\nbelt,weibull,2,10,0,5").refuses("planned_cost", "above 0");
  }

  @ParameterizedTest
  @CsvSource({"mttr", "repair_rate", "repair_scale", "test_interval", "beta"})
  void refusesAColumnThatItCannotHonourUntilItsPickerIsEmpty(String column) {
    Trial trial = of(HEADER + "," + column + "\npart,weibull,2.5,1000,1,5,0.5");
    trial.refuses("row 1", column + "_column");
    assertClose(value(trial.set(column + "_column", "").table(), "replacement_age"), AGE, 1e-9);
    assertThat(trial.warnings()).isEmpty();
  }
}
