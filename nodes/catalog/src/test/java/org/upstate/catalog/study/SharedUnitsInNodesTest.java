package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** A line of 40 units that fails when two neighbours have, in each node that composes. */
class SharedUnitsInNodesTest {
  private static final int UNITS = 40;
  private static final double LOW = 1e-7;
  private static final double NOMINAL = 1e-6;
  private static final double HIGH = 1e-2;

  private static final String TREE =
      IntStream.range(1, UNITS)
          .mapToObj(
              i -> "top,or-gate,g#\ng#,and-gate,u#\ng#,and-gate,u".replace("#", "" + i) + (i - 1))
          .collect(Collectors.joining("\n", "block,type,member\n", ""));

  private static Table model(String performance) {
    return Trial.of("two-state-components")
        .in(
            "components",
            IntStream.range(0, UNITS)
                .mapToObj(i -> "u" + i + ",f,1," + performance)
                .collect(
                    Collectors.joining(
                        "\n", "component,failure_rate,repair_rate,performance\n", "")))
        .in("parameters", "parameter,low,value,high\nf,1e-7,1e-6,1e-2\nc,4,5,7")
        .table();
  }

  private static Trial on(String node, String performance) {
    return Trial.of(node).in("model", model(performance)).in("structure", TREE);
  }

  /** By the recurrence along the line, for a failure rate f and a repair rate of 1. */
  private static double unavailability(double f) {
    double q = f / (1 + f);
    double lastUp = 1;
    double lastDown = 0;
    double failed = 0;
    for (int i = 0; i < UNITS; i++) {
      failed += lastDown * q;
      double up = (lastUp + lastDown) * (1 - q);
      lastDown = lastUp * q;
      lastUp = up;
    }
    return failed;
  }

  private static double slope(double f) {
    return (unavailability(1.00001 * f) - unavailability(0.99999 * f)) / (0.00002 * f);
  }

  private static void assertRange(Table table, String measure, DoubleUnaryOperator rising) {
    assertClose(cell(table, "value", "measure", measure), rising.applyAsDouble(NOMINAL), 1e-8);
    assertClose(cell(table, "low", "measure", measure), rising.applyAsDouble(LOW), 1e-8);
    assertClose(cell(table, "high", "measure", measure), rising.applyAsDouble(HIGH), 1e-8);
  }

  @Test
  void boundsUnavailabilityAndFailureFrequency() {
    Table table =
        on("reliability-measures", "1")
            .set("measures", "unavailability,failure_frequency")
            .set("alphas", "0")
            .table();
    assertRange(table, "unavailability", SharedUnitsInNodesTest::unavailability);
    // Each unit fails at the rate f / (1 + f), and the importances add up to dU/dq.
    assertRange(table, "failure_frequency", f -> f * (1 + f) * slope(f));
  }

  @Test
  void provesItsBounds() {
    Table table =
        on("reliability-measures", "1")
            .set("measures", "unavailability")
            .set("alphas", "0")
            .set("proven_bounds", true)
            .table();
    assertThat(cell(table, "outer_low"))
        .isBetween(0.999 * unavailability(LOW), unavailability(LOW));
    assertThat(cell(table, "outer_high"))
        .isBetween(unavailability(HIGH), 1.001 * unavailability(HIGH));
  }

  @Test
  void takesFuzzyLevels() {
    Table table =
        on("reliability-measures", "c")
            .set("measures", "expected_performance")
            .set("alphas", "0")
            .table();
    assertClose(cell(table, "low"), 4 * (1 - unavailability(HIGH)), 1e-9);
    assertClose(cell(table, "high"), 7 * (1 - unavailability(LOW)), 1e-9);
  }

  @Test
  void theSwarmFindsTheSameRange() {
    Table table =
        on("optimize-pso", "1").set("measure", "unavailability").set("alphas", "0").table();
    assertRange(table, "unavailability", SharedUnitsInNodesTest::unavailability);
  }

  @Test
  void givesTheDerivative() {
    Table table = on("sensitivity", "1").set("measure", "unavailability").set("alpha", 1).table();
    assertClose(
        cell(table, "derivative", "parameter", "f", "bound", "value"), slope(NOMINAL), 1e-8);
  }

  @Test
  void composesTheDistributionWithItsBounds() {
    Table units = Trial.of("steady-state").in("model", model("1")).set("alphas", "0").table();
    Table table = Trial.of("compose-ugf").in("distribution", units).in("structure", TREE).table();
    assertClose(cell(table, "probability", "performance", 0), unavailability(NOMINAL), 1e-10);
    assertClose(cell(table, "low", "performance", 0), unavailability(LOW), 1e-8);
    assertClose(cell(table, "high", "performance", 0), unavailability(HIGH), 1e-8);
  }
}
