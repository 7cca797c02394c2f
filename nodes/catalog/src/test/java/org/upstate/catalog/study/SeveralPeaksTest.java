package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upstate.catalog.Models;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

/** Small chains whose extreme is not the nearest peak. The values are from a dense search. */
class SeveralPeaksTest {
  record Case(Table model, String measure, String bound, double value) {}

  private static Table model(String transitions, String levels, String parameters) {
    StringBuilder states = new StringBuilder("state,performance");
    for (int state = 0; state < levels.length(); state++) {
      states.append('\n').append(state).append(',').append(levels.charAt(state));
    }
    return Models.build(
        "from,to,rate\n" + transitions.replace(' ', '\n'),
        states.toString(),
        "parameter,low,high\n" + parameters.replace(' ', '\n'));
  }

  private static final Table SIX_STATES =
      model(
          "0,2,p2 0,5,3*p0 1,0,p2 1,5,p0 2,3,p1 3,1,p3 3,4,3*p0 3,5,p3 4,3,p1*c 4,5,p1 5,0,p3"
              + " 5,2,p1",
          "111110",
          "p0,0.2,20 p1,0.01,100 p2,0.002,0.3 p3,0.02,20 c,0.05,1");
  private static final Table FOUR_STATES =
      model(
          "0,1,0.404 1,2,0.26 2,0,p3 2,3,0.257 3,1,p5 3,2,p3", "1101", "p3,0.0003,0.6 p5,0.004,10");

  static List<Case> cases() {
    return List.of(
        new Case(
            model(
                "0,1,p2*(1-c) 1,2,p0 2,0,p0 2,1,2*p2 2,1,p1",
                "110",
                "p0,0.566,0.83 p1,0.0253,0.0601 p2,1.62,2.33 c,0.6,0.95"),
            "mean_up_time",
            "high",
            3.706934771),
        new Case(
            model(
                "0,1,p4*(1-c) 0,2,p3 1,2,p3 2,0,p1 2,1,p3",
                "101",
                "p1,0.005,0.1 p3,0.04,0.4 p4,0.0006,0.1 c,0.05,1"),
            "unavailability",
            "high",
            0.6131687243),
        new Case(SIX_STATES, "unavailability", "low", 0.001275076625),
        new Case(FOUR_STATES, "unavailability", "low", 0.01621038817),
        new Case(
            model(
                "0,1,b*(1-c) 0,2,a*(1-c) 1,2,a 2,0,a*(1-c) 2,1,a",
                "110",
                "a,0,0.0082 b,0,0.0042 c,0.9,1"),
            "availability",
            "high",
            1));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSearchTheSwarmAndTheProofAllFindIt(Case each) {
    Trial measures =
        Trial.of("reliability-measures")
            .in("model", each.model())
            .set("measures", each.measure())
            .set("alphas", 0);
    Trial.assertClose(Trial.cell(measures.table(), each.bound()), each.value(), 1e-8);
    assertThat(measures.warnings()).isEmpty();

    Trial swarm =
        Trial.of("optimize-pso")
            .in("model", each.model())
            .set("measure", each.measure())
            .set("alphas", 0);
    Trial.assertClose(Trial.cell(swarm.table(), each.bound()), each.value(), 1e-8);

    Table proven = measures.set("proven_bounds", true).table();
    Trial.assertClose(Trial.cell(proven, "outer_" + each.bound()), each.value(), 1e-4);
  }

  @Test
  void theOtherNodesSearchAlike() {
    Table steady = Trial.of("steady-state").in("model", SIX_STATES).table();
    Trial.assertClose(Trial.cell(steady, "low", "state", 5, "alpha", 0), 0.001275076625, 1e-8);
    Table late = Trial.of("solve-ode").in("model", FOUR_STATES).set("times", 1e6).table();
    Trial.assertClose(Trial.cell(late, "low", "state", 2, "alpha", 0), 0.01621038817, 1e-8);
  }

  @Test
  void theSwarmListsThePointOfTheBoundThatItTookOver() {
    List<Result> results =
        Trial.of("optimize-pso")
            .in("model", FOUR_STATES)
            .set("measure", "unavailability")
            .set("alphas", 0)
            .run();
    Table point = Trial.where((Table) results.get(1), "bound", "low");
    double p3 = Trial.cell(point, "value", "parameter", "p3");
    double p5 = Trial.cell(point, "value", "parameter", "p5");
    // The balance equations, with the probability of state 2 as the unit.
    double third = 0.257 / (p5 + p3);
    double total = p3 / 0.404 + (p3 + third * p5) / 0.26 + 1 + third;
    Trial.assertClose(1 / total, 0.01621038817, 1e-8);
  }

  /** In a long cycle, the chance of one state at a fixed time swings with the rate. */
  @Test
  void manyPeaksDrawAWarning() {
    StringBuilder transitions = new StringBuilder();
    for (int state = 0; state < 2100; state++) {
      transitions.append(' ').append(state).append(',').append((state + 1) % 2100).append(",x");
    }
    Trial trial =
        Trial.of("reliability-measures")
            .in("model", model(transitions.substring(1), "1000000000".repeat(210), "x,5,30"))
            .set("measures", "availability")
            .set("times", 1)
            .set("alphas", 0);
    assertThat(trial.warnings()).singleElement().asString().contains("several peaks");
  }
}
