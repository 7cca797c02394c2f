package org.upstate.catalog.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class FuzzifyRatesTest {
  private static Trial fuzzify(String csv) {
    return Trial.of("fuzzify-rates").in("parameters", csv);
  }

  private static void assertCorners(Table table, String name, double... expected) {
    double[] corners =
        Stream.of("low", "core_low", "value", "core_high", "high")
            .mapToDouble(column -> Trial.cell(table, column, "parameter", name))
            .toArray();
    assertThat(corners).containsExactly(expected, within(1e-12));
  }

  @Test
  void eachShapeSurroundsTheValue() {
    Trial trial = fuzzify("parameter,value\na,2\nb,-2");
    assertCorners(trial.table(), "a", 1.7, 2, 2, 2, 2.3);
    assertCorners(trial.table(), "b", -2.3, -2, -2, -2, -1.7);
    assertCorners(trial.set("shape", "trapezoidal").table(), "a", 1.7, 1.9, 2, 2.1, 2.3);
    assertCorners(trial.set("shape", "interval").table(), "a", 1.7, 1.7, 2, 2.3, 2.3);
    assertThat(trial.warnings()).isEmpty();
  }

  @Test
  void ownBoundsAndOtherColumnsStay() {
    Table table =
        fuzzify("note,parameter,value,low,high\nx,a,2,1,5\ny,b,2,2,2\nz,c,,1,3\n,d,2,,").table();
    assertCorners(table, "a", 1, 2, 2, 2, 5);
    assertCorners(table, "b", 2, 2, 2, 2, 2);
    assertCorners(table, "c", 1, 1, 2, 3, 3);
    assertCorners(table, "d", 1.7, 2, 2, 2, 2.3);
    assertThat(table.columns().get(0).text(1)).isEqualTo("y");
  }

  @Test
  void noValueChangesItsSign() {
    Trial trial = fuzzify("parameter,value\na,2\nb,-2\nc,0").set("spread_percent", 150);
    assertCorners(trial.table(), "a", 0, 2, 2, 2, 5);
    assertCorners(trial.table(), "b", -5, -2, -2, -2, 0);
    assertCorners(trial.table(), "c", 0, 0, 0, 0, 0);
    assertThat(String.join(" ", trial.warnings())).contains("exact: 'c'", "sign of 'a', 'b'");
  }

  @Test
  void mistakesAreNamed() {
    fuzzify("parameter,value\na,").refuses("row 1", "value", "missing");
    fuzzify("parameter,value,low,high\na,2,1,").refuses("row 1", "high");
    fuzzify("parameter,value").set("spread_percent", -1).refuses("spread_percent");
    fuzzify("parameter,value")
        .set("shape", "trapezoidal")
        .set("core_percent", 20)
        .refuses("(core_percent) is 20", "more than the 15", "(spread_percent)");
    assertThat(fuzzify("parameter,value").table().rows()).isZero();
  }
}
