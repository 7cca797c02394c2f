package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** Plants whose units are far too many for one joint chain. */
class LargePlantTest {
  private static final int UNITS = 48;

  /** Unit i fails at the rate stress (i + 1) / 1000, and is not repaired. */
  private static final Table MODEL =
      Trial.of("two-state-components")
          .in(
              "components",
              IntStream.range(0, UNITS)
                  .mapToObj(i -> "\nu" + i + ",stress * " + (i + 1) + " / 1000,0")
                  .collect(Collectors.joining("", "component,failure_rate,repair_rate", "")))
          .in("parameters", "parameter,low,value,high\nstress,0.8,1,1.25")
          .table();

  private static String pairs(String all, String any, long seed) {
    List<String> rows = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      rows.add("pair" + unit / 2 + "," + any + ",u" + unit);
      if (unit % 2 == 0) {
        rows.add("plant," + all + ",pair" + unit / 2);
      }
    }
    Collections.shuffle(rows, new Random(seed));
    return "block,type,member\n" + String.join("\n", rows);
  }

  private static double reliability(double time) {
    return IntStream.range(0, UNITS / 2)
        .mapToDouble(
            i ->
                1 - Math.expm1(-(2 * i + 1) * time / 1000) * Math.expm1(-(2 * i + 2) * time / 1000))
        .reduce(1, (a, b) -> a * b);
  }

  /** By Simpson's rule. */
  private static double mttf() {
    return IntStream.range(0, 10_000)
                .mapToDouble(i -> 2 * reliability(0.02 * i) + 4 * reliability(0.02 * i + 0.01))
                .sum()
            / 300
        - 1.0 / 300;
  }

  private static Trial trial(String node, String structure) {
    return Trial.of(node).in("model", MODEL).in("structure", structure);
  }

  @Test
  void stagesAndGatesMultiplyInAnyOrder() {
    for (String structure : List.of(pairs("series", "max", 1), pairs("or-gate", "and-gate", 2))) {
      Table result =
          trial("reliability-measures", structure)
              .set("measures", "mttf,reliability")
              .set("times", 5)
              .set("alphas", 0)
              .table();
      Trial.assertClose(Trial.cell(result, "value", "measure", "mttf"), mttf(), 1e-10);
      Trial.assertClose(Trial.cell(result, "low", "measure", "mttf"), mttf() / 1.25, 1e-10);
      Trial.assertClose(
          Trial.cell(result, "high", "measure", "reliability"), reliability(4), 1e-12);
    }
  }

  @Test
  void theMttfHasAnElasticityOfMinusOneByACommonFactor() {
    Table derivatives =
        (Table)
            trial("sensitivity", pairs("series", "max", 3))
                .set("measure", "mttf")
                .set("points", 2)
                .run()
                .get(0);
    Trial.assertClose(Trial.cell(derivatives, "elasticity", "bound", "value"), -1, 1e-11);
  }

  @Test
  void anMttfWithoutProofSaysSo() {
    Trial trial =
        trial("reliability-measures", pairs("series", "max", 4))
            .set("measures", "mttf")
            .set("alphas", 0)
            .set("proven_bounds", true);
    assertThat(trial.table().column("proof").text(0)).isEqualTo("none");
    assertThat(trial.warnings()).anyMatch(each -> each.contains("no proven outer bounds"));
  }

  @Test
  void aBlockThatIsTooLargeIsNamedAndCostsNoOtherMeasure() {
    String structure =
        IntStream.range(1, UNITS)
            .mapToObj(i -> "\nfans,max,u" + i)
            .collect(Collectors.joining("", "block,type,member", ""));
    Trial trial =
        trial("reliability-measures", structure + "\nplant,series,fans\nplant,series,u0")
            .set("times", 10)
            .set("alphas", 1);
    Table result = trial.table();
    assertThat(Trial.cell(result, "value", "measure", "mttf")).isNaN();
    Trial.assertClose(
        Trial.cell(result, "value", "measure", "availability"), Math.exp(-0.01), 1e-12);
    assertThat(trial.warnings())
        .anyMatch(each -> each.matches("The mttf of 'plant'.*'fans'.*250,000.*left missing."));
    trial.set("measures", "reliability").refuses("reliability of 'plant'", "'fans'", "250,000");
  }
}
