package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.engine.formula.Formula;

class FitLifetimesTest {
  private static final String LIVES = "time,failed\n100,1\n200,1\n400,1\n800,1\n1600,1";

  private static Trial fit(String law, String csv) {
    return Trial.of("fit-lifetimes").in("lifetimes", csv).set("law", law);
  }

  private static Table fits(Trial trial) {
    return (Table) trial.run().get(2);
  }

  @Test
  void aLognormalLawHasTheMeanAndTheSpreadOfTheLogarithms() {
    Table fits = fits(fit("lognormal", LIVES));

    assertClose(cell(fits, "value", "quantity", "scale"), 400, 1e-12);
    assertClose(cell(fits, "value", "quantity", "shape"), Math.sqrt(2) * Math.log(2), 1e-12);
  }

  @Test
  void theScaleThatIsHandedOnIsTheFittedOne() {
    for (String law : List.of("weibull", "lognormal")) {
      List<Result> results = fit(law, LIVES + "\n3000,0").run();
      Table parameters = (Table) results.get(1);
      Map<String, Integer> places = new HashMap<>();
      IntStream.range(0, parameters.rows())
          .forEach(row -> places.put(parameters.column("parameter").text(row), row));
      Formula scale =
          Formula.parse(((Table) results.get(0)).column("failure_scale").text(0), places);

      assertClose(
          scale.value(Trial.numbers(parameters, "value")),
          cell((Table) results.get(2), "value", "quantity", "scale"),
          1e-12);
    }
  }

  @Test
  void anExponentialFitInYearsGivesAModelInHours() {
    List<Result> results = fit("exponential", "Age (years),Status,class\n1,F,pump\n3,S,pump").run();
    Table model =
        Trial.of("two-state-components")
            .in("components", (Table) results.get(0))
            .in("parameters", (Table) results.get(1))
            .set("time_unit", "hours")
            .table();
    Table measures =
        Trial.of("reliability-measures").in("model", model).set("measures", "mttf").table();

    assertClose(cell(measures, "value", "alpha", 1), 4 * 8760, 1e-9);
  }

  @Test
  void aPowerLawHasCrowsEstimateAndLaplacesStatistic() {
    Trial trial = fit("power_law", "time,failed\n40,1\n70,1\n90,1\n100,0");
    double shape = 3 / Math.log(1e6 / (40 * 70 * 90));

    assertClose(cell(fits(trial), "value", "quantity", "shape"), shape, 1e-12);
    assertClose(
        cell(fits(trial), "value", "quantity", "scale"), 100 / Math.pow(3, 1 / shape), 1e-12);
    assertClose(cell(fits(trial), "value", "quantity", "laplace_u"), 1, 1e-12);
    assertClose(cell(fits(trial), "value", "quantity", "p_value"), 0.31731050786291415, 1e-12);
    assertThat(trial.table().rows()).isZero();
    assertThat(trial.warnings()).anyMatch(text -> text.contains("only the output 'fits'"));
  }

  @Test
  void aFailureThatEndsTheWatchIsLeftOutOfLaplacesTest() {
    Table fits = fits(fit("power_law", "time,failed\n40,1\n70,1\n90,1\n100,1"));

    assertClose(cell(fits, "value", "quantity", "laplace_u"), 1, 1e-12);
  }

  @Test
  void tooLittleEvidenceIsExplained() {
    fit("weibull", "time,failed\n5,0\n6,0").refuses("No unit has failed", "exponential");
    fit("weibull", "time,failed,class\n5,1,fan\n6,0,fan").refuses("'fan'", "One failure");
    fit("lognormal", "time,failed\n5,1\n5,1\n4,0").refuses("identical");
    fit("exponential", "time,failed,after\n5,1,0\n6,1,0").refuses("first inspection");
    fit("weibull", "time,failed,count,after\n5,1,8,0\n5,0,2,\n9,1,2,0\n9,0,8,")
        .refuses("does not rise");
    fit("weibull", "time,failed,count,after\n5,1,4,0\n5,0,6,\n9,1,5,0\n9,0,5,")
        .refuses("cannot bound the shape");
    assertThat(fit("weibull", "time,failed\n5,1\n5,1\n9,0").warnings())
        .anyMatch(text -> text.contains("identical times"));
    assertThat(fit("best", "time,failed\n5,1\n6,0").warnings())
        .anyMatch(text -> text.contains("weibull was not fitted"));
  }

  @Test
  void withoutAFailureTheRateHasAnUpperBound() {
    Trial trial = fit("best", "time,failed,count\n100,0,10");
    Table parameters = (Table) trial.run().get(1);

    assertThat(cell(parameters, "value", "parameter", "failure_rate")).isZero();
    assertClose(
        cell(parameters, "high", "parameter", "failure_rate"), -Math.log(0.025) / 1000, 1e-9);
    assertThat(trial.warnings()).anyMatch(text -> text.contains("No unit has failed"));
  }

  @Test
  void badRowsAreNamed() {
    fit("weibull", "time,failed\n5,1\n6,3").refuses("row 2", "'count'");
    fit("weibull", "time,failed\n0,1").refuses("row 1", "age 0");
    fit("weibull", "time,failed,after\n5,1,7").refuses("row 1", "later");
    fit("weibull", "time,failed,after\n5,0,2").refuses("row 1", "still works");
    fit("power_law", "time,failed\n5,1\n6,0\n7,1").refuses("row 2", "fails later");
    fit("power_law", "time,failed\n5,1\n6,0\n7,0").refuses("row 3", "'asset'");
    fit("power_law", "time,failed,after\n5,1,2\n6,1,").refuses("row 1", "age of each failure");
  }

  @Test
  void agesAndGapsAreNotMistakenForEachOther() {
    assertThat(fit("weibull", "asset,time,failed\na,1,1\na,3,1\na,4,1\na,7,1\na,9,0").warnings())
        .anyMatch(text -> text.contains("only rise"));
    assertThat(fit("power_law", "time,failed\n5,1\n2,1\n7,1").warnings())
        .anyMatch(text -> text.contains("not in order"));
    assertThat(fit("weibull", "time,censored\n5,1\n2,0\n7,1").warnings())
        .anyMatch(text -> text.contains("every row was taken for a failure"));
    assertThat(fit("weibull", LIVES).warnings()).isEmpty();
  }
}
