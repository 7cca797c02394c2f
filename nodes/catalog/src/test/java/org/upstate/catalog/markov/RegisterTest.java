package org.upstate.catalog.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.Trial;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.schema.DistributionWriter;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;

/** Counts and constant probabilities in a register, and tables or settings that mislead. */
class RegisterTest {
  private static final String FLEET =
      "component,mttf,mttr,capacity,Qty\npump,9,1,50,3\nvalve,99,1,150,";
  private static final String STATES = "state,performance\nup,1\ndown,0";

  private static Table model(String csv) {
    return Trial.of("two-state-components").in("components", csv).table();
  }

  private static Trial measure(String register, String structure, double demand) {
    return Trial.of("reliability-measures")
        .in("model", model(register))
        .in("structure", "block,type,member,count\n" + structure.replace(';', '\n'))
        .set("demand", demand)
        .set("measures", "availability");
  }

  private static double value(Trial trial) {
    return Trial.cell(trial.table(), "value", "measure", "availability");
  }

  @Test
  void aRowWithACountStandsForAllItsUnitsUnlessTheStructureCounts() {
    String line = "line,series,pumps,;line,series,valve,;pumps,parallel,pump,";
    assertClose(value(measure(FLEET, line, 100)), 0.99 * (0.729 + 3 * 0.081), 1e-14);
    assertClose(value(measure(FLEET, line + "2", 100)), 0.99 * 0.81, 1e-14);
  }

  @Test
  void theCountReachesComposeUgfThroughSavedNodes() {
    Table solved =
        Trial.of("solve-ode").asSaved().in("model", model(FLEET)).set("times", "1000").table();
    Table worn =
        Trial.of("degrade-performance")
            .asSaved()
            .in("distribution", solved)
            .in("degradation", "component,shape,scale\nvalve,50,1e9")
            .table();
    Table system =
        Trial.of("compose-ugf").asSaved().in("distribution", worn).set("type", "parallel").table();
    assertClose(Trial.cell(system, "probability", "performance", 300), 0.99 * 0.729, 1e-10);
    assertThat(Trial.of("evaluate-demand").in("distribution", system).set("demand", 100).warnings())
        .isEmpty();
    assertThat(Trial.of("evaluate-demand").in("distribution", solved).set("demand", 50).warnings())
        .singleElement()
        .asString()
        .contains("'pump'", "one unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5", "-1", "1e6"})
  void aCountIsAWholeNumber(String count) {
    Trial.of("two-state-components")
        .in("components", "component,mttf,count\npump,9," + count)
        .refuses("row 1, column 'count'", "from 1 to 100,000");
  }

  @ParameterizedTest
  @CsvSource({
    "availability,0.999999999",
    "Availability (%),99.9999999",
    "FOR,1e-9",
    "unavailability,0.001 ppm"
  })
  void aConstantProbabilityKeepsItsDigitsAtEveryTime(String header, String cell) {
    Trial trial =
        Trial.of("reliability-measures")
            .in("model", model("component," + header + "\ng," + cell))
            .set("measures", "unavailability");
    for (String times : List.of("", "0", "50")) {
      assertClose(Trial.numbers(trial.set("times", times).table(), "value")[0], 1e-9, 1e-14);
    }
    assertThat(trial.warnings()).isEmpty();
    assertThat(trial.set("measures", "mttf").warnings())
        .singleElement()
        .asString()
        .contains("no failures of 'g'");
  }

  @Test
  void itMayBeFuzzyButNotAboveOne() {
    Trial trial = Trial.of("two-state-components").in("components", "component,availability\ng,a");
    Table fuzzy = trial.in("parameters", "parameter,low,high\na,0.9,0.96").table();
    Table bounds =
        Trial.of("reliability-measures")
            .in("model", fuzzy)
            .set("measures", "unavailability")
            .table();
    assertClose(Trial.cell(bounds, "low", "alpha", 0), 0.04, 1e-13);
    assertClose(Trial.cell(bounds, "high", "alpha", 0), 0.1, 1e-13);
    trial
        .in("parameters", "parameter,low,high\na,0.9,1.1")
        .refuses("row 1", "above 1 when a = 1.1");
    trial.in("components", "component,availability\ng,99.5").refuses("row 1", "above 1");
  }

  @Test
  void ratesWinOverAnAvailabilityAndAContradictionIsNamed() {
    Trial trial =
        Trial.of("two-state-components")
            .in("components", "component,mttf,mttr,FOR\na,2940,60,0.02\nb,450,50,0.02\nc,,,0.1");
    assertThat(trial.warnings()).singleElement().asString().contains("row 2:", "not used");
    Table states = Trial.of("steady-state").in("model", trial.table()).table();
    assertThat(Trial.numbers(Trial.where(states, "state", "down"), "probability"))
        .containsExactly(new double[] {0.02, 0.1, 0.1}, Offset.offset(1e-15));
  }

  @Test
  void aSlightDemandIsQuestioned() {
    String both = "plant,parallel,pump,;plant,parallel,valve,";
    for (double demand : new double[] {1, 0.8}) {
      assertThat(measure(FLEET, both, demand).warnings())
          .singleElement()
          .asString()
          .contains("demand", "150");
    }
    assertThat(measure(FLEET, both, 40).warnings()).isEmpty();
    assertThat(measure("component,mttf,mttr,count\npump,9,1,200", "s,parallel,pump,", 1).warnings())
        .isEmpty();
  }

  @Test
  void aSupplyThatTwoTrainsAddUpIsNamedWhereItMatters() {
    String register = "component,mttf,mttr,capacity\nsupply,9,1,100\na,9,1,100\nb,9,1,100";
    String trains =
        "t,series,supply,;t,series,a,;u,series,supply,;u,series,b,;p,parallel,t,;p,parallel,u,";
    assertThat(measure(register, trains, 200).warnings())
        .singleElement()
        .asString()
        .contains("'supply'");
    assertThat(measure(register, trains, 100).warnings()).isEmpty();
    assertThat(
            measure(register.replace("supply,9,1,100", "supply,9,1,200"), trains, 200).warnings())
        .isEmpty();
    assertThat(measure(register, trains + ";s,series,p,;s,series,supply,", 200).warnings())
        .singleElement()
        .asString()
        .contains("never meets");
  }

  @Test
  void aKThatNothingUsesIsNamedBeforeTheNodeRuns() {
    Node node = Catalog.node("compose-ugf");
    Map<String, List<Heading>> connected = Map.of("distribution", DistributionWriter.HEADINGS);
    Settings two = node.defaults().with("k", 2);
    assertThat(node.warnings(two, connected)).singleElement().asString().contains("k is 2");
    assertThat(node.warnings(two.with("type", "k-of-n"), connected)).isEmpty();
  }

  @Test
  void aMatrixIsKnownByItsDiagonal() {
    Function<String, Trial> matrix =
        rows ->
            Trial.of("build-markov-model")
                .in("states", STATES)
                .in("transitions", "from,to,rate\nup,down,0.1\ndown,up,0.6\n" + rows);
    Trial generator = matrix.apply("up,up,-0.1\ndown,down,-(0.3+0.3)");
    assertThat(generator.warnings()).isEmpty();
    Table states = Trial.of("steady-state").in("model", generator.table()).table();
    assertClose(Trial.cell(states, "probability", "state", "up"), 6.0 / 7, 1e-14);
    assertThat(matrix.apply("up,up,-0.6\ndown,down,-0.1").warnings().get(0))
        .contains("rows 3 and 4", "wrong way");
    assertThat(matrix.apply("up,up,0.9\ndown,down,0.4").warnings().get(0))
        .contains("probabilities");
  }

  @Test
  void aStartThatMayNotBeTheNewStateIsNamed() {
    Function<String, List<String>> warnings =
        states ->
            Trial.of("build-markov-model")
                .in("states", "state,performance\n" + states.replace(';', '\n'))
                .in("transitions", "from,to,rate\n2,1,0.02\n1,0,0.01\n1,2,0.5\n0,1,0.5")
                .warnings();
    assertThat(warnings.apply("0,0;1,1;2,1"))
        .singleElement()
        .asString()
        .contains("state '1'", "initial");
    assertThat(warnings.apply("1,1;2,1;0,0")).hasSize(1);
    assertThat(warnings.apply("2,1;1,1;0,0")).isEmpty();
  }

  @Test
  void aResultThatDoesNotExistIsLeftOutOfDefuzzify() {
    Table measures =
        Trial.of("reliability-measures")
            .in("model", model("component,failure_rate\npump,0.01"))
            .set("measures", "availability,mean_up_time")
            .set("times", "100")
            .table();
    Trial trial = Trial.of("defuzzify").in("measures", measures);
    assertClose(Trial.numbers(trial.table(), "value")[0], Math.exp(-1), 1e-10);
    assertThat(trial.warnings()).singleElement().asString().contains("'mean_up_time'", "left out");
  }
}
