package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

class SimulateTest {
  private static Trial simulate(String life) {
    Table model =
        Trial.of("two-state-components")
            .in("components", "component,mttf,mttr,performance\npump," + life + ",10,5")
            .in("parameters", "parameter,low,value,high\nlife,10,30,90")
            .table();
    return Trial.of("simulate").in("model", model).set("runs", 1_000);
  }

  @Test
  void theBatchesGiveTheValueAndItsError() {
    List<Result> results = simulate("30").set("measures", "unavailability").run();
    Table measures = (Table) results.get(0);
    double[] batches = Trial.numbers((Table) results.get(1), "value");
    double mean = Arrays.stream(batches).average().orElseThrow();
    double error =
        Math.sqrt(Arrays.stream(batches).map(each -> Math.pow(each - mean, 2)).sum() / 99 / 100);

    assertClose(cell(measures, "value"), mean, 1e-12);
    assertClose(cell(measures, "standard_error"), error, 1e-9);
    assertThat(mean).isCloseTo(0.25, within(4 * error));
  }

  @Test
  void aLoadCurveWeighsEachLevel() {
    Trial trial = simulate("30").in("demand", "demand,duration\n4,100\n7,50");
    Table unserved = trial.set("measures", "unserved").table();

    assertThat(cell(unserved, "value"))
        .isCloseTo(0.75 * 100 + 0.25 * 750, within(4 * cell(unserved, "standard_error")));
    trial.set("measures", "mttf").refuses("one constant demand");
  }

  @Test
  void whatItAssumesOrCannotShowIsSaid() {
    assertThat(simulate("life").warnings()).anyMatch(text -> text.contains("nominal"));
    assertThat(simulate("30").warnings()).isEmpty();
    assertThat(simulate("1e15").warnings()).anyMatch(text -> text.contains("only bounds"));
    assertThat(simulate("30").set("settling_time", 3.0).set("runs", 50_000).warnings())
        .anyMatch(text -> text.contains("had not settled"));
    simulate("30").set("measures", "reliability").refuses("Give times");
  }
}
