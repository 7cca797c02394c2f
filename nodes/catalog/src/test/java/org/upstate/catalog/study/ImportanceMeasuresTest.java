package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

class ImportanceMeasuresTest {
  /** A pair in series with a valve. */
  private static final String STATION =
      "block,type,member\npair,max,a\npair,max,b\nstation,series,pair\nstation,series,valve";

  static Table model(String components) {
    return Trial.of("two-state-components").in("components", components).table();
  }

  static Table model(String components, String parameters) {
    return Trial.of("two-state-components")
        .in("components", components)
        .in("parameters", parameters)
        .table();
  }

  static List<String> cells(Table table, String column) {
    return IntStream.range(0, table.rows()).mapToObj(table.column(column)::text).toList();
  }

  private static Trial trial(Table model, String structure) {
    return Trial.of("importance").in("model", model).in("structure", structure);
  }

  private static double value(Table table, String unit, String measure) {
    return cell(table, "value", "component", unit, "measure", measure);
  }

  @Test
  void ranksTheUnitsOfEachMeasure() {
    Trial trial = trial(model("component,unavailability\nvalve,0.01\nb,0.2\na,0.1"), STATION);
    Table table = trial.table();
    double down = 1 - 0.99 * 0.98;
    assertThat(trial.warnings()).isEmpty();
    assertThat(cells(table, "component").subList(0, 6))
        .containsExactly("a", "b", "valve", "valve", "a", "b");
    assertClose(value(table, "a", "birnbaum"), 0.2 * 0.99, 1e-14);
    assertClose(value(table, "a", "criticality"), 0.02 * 0.99 / down, 1e-14);
    assertClose(value(table, "a", "fussell_vesely"), 0.02 / down, 1e-14);
    assertClose(value(table, "a", "raw"), (1 - 0.99 * 0.8) / down, 1e-14);
    assertClose(value(table, "a", "rrw"), down / 0.01, 1e-14);
  }

  @Test
  void aTinyImportanceBesideALargeOneKeepsItsDigits() {
    for (String valve : new String[] {"0valve", "valve"}) {
      Table table =
          trial(
                  model("component,unavailability\n" + valve + ",0.1\nb,1e-40\na,1e-30"),
                  STATION.replace("valve", valve))
              .table();
      assertClose(value(table, "a", "birnbaum"), 0.9e-40, 1e-13);
      assertClose(value(table, "a", "criticality"), 9e-70, 1e-13);
      assertClose(value(table, "a", "fussell_vesely"), 1e-69, 1e-13);
    }
  }

  @Test
  void aUnitInEveryCutHasAnInfiniteReductionWorth() {
    Table table =
        trial(
                model("component,failure_rate,mttr\na,x,1\nb,x,1", "parameter,low,high\nx,0,1"),
                "block,type,member\npair,max,a\npair,max,b")
            .set("alphas", "0")
            .table();
    for (String column : new String[] {"value", "low", "high"}) {
      assertThat(cell(table, column, "component", "a", "measure", "rrw")).isInfinite();
      assertThat(cell(table, column, "component", "a", "measure", "criticality")).isOne();
    }
    assertClose(cell(table, "low", "component", "a", "measure", "raw"), 2, 1e-12);
    assertThat(cell(table, "high", "component", "a", "measure", "raw")).isGreaterThan(1e12);
  }

  @Test
  void unitsWithoutRepairNeedATime() {
    Trial trial = trial(model("component,failure_rate\na,0.01\nb,0.02\nvalve,0.001"), STATION);
    assertThat(trial.warnings())
        .anyMatch(text -> text.contains("'a', 'b', 'valve'") && text.contains("mission time"));

    Table table = trial.set("times", "0,10").table();
    assertThat(trial.warnings()).singleElement().asString().contains("0 / 0");
    assertThat(cell(table, "value", "component", "valve", "measure", "raw", "time", 0))
        .isInfinite();
    assertThat(cell(table, "value", "component", "a", "measure", "criticality", "time", 0)).isNaN();
    assertClose(
        cell(table, "value", "component", "a", "measure", "birnbaum", "time", 10),
        -Math.expm1(-0.2) * Math.exp(-0.01),
        1e-9);
  }

  @Test
  void rangesHoldAtEachTime() {
    Table table =
        trial(
                model(
                    "component,failure_rate\na,x\nb,x\nvalve,x", "parameter,low,high\nx,0.01,0.2"),
                STATION)
            .set("times", "1,10")
            .set("alphas", "0")
            .set("measures", "birnbaum")
            .table();
    // The importance of a is q (1 - q), which peaks where q is a half.
    assertClose(cell(table, "high", "component", "a", "time", 10), 0.25, 1e-9);
    assertClose(
        cell(table, "high", "component", "a", "time", 1), -Math.expm1(-0.2) * Math.exp(-0.2), 1e-9);
    assertClose(
        cell(table, "low", "component", "a", "time", 10), -Math.expm1(-0.1) * Math.exp(-0.1), 1e-9);
  }

  @Test
  void aCountedUnitHasTheImportanceOfOneCopyAgainstEachLoad() {
    Table table =
        trial(
                model("component,unavailability,performance,count\npump,0.1,50,3"),
                "block,type,member\npumps,parallel,pump")
            .in("demand", "demand,duration\n100,1\n50,3")
            .table();
    assertClose(value(table, "pump", "birnbaum"), 0.25 * 2 * 0.1 * 0.9 + 0.75 * 0.01, 1e-13);
    assertClose(
        value(table, "pump", "fussell_vesely"),
        (0.25 * 0.1 * 0.19 + 0.75 * 0.001) / (0.25 * 0.028 + 0.75 * 0.001),
        1e-13);
  }

  @Test
  void aUnitWithMoreLevelsHasNoFussellVesely() {
    Table model =
        Trial.of("build-markov-model")
            .in("states", "component,state,performance\npipe,full,2\npipe,half,1\npipe,down,0")
            .in(
                "transitions",
                "component,from,to,rate\npipe,full,half,1\npipe,half,down,1\npipe,down,full,2")
            .table();
    Trial trial = trial(model, "block,type,member\nline,series,pipe");
    assertThat(value(trial.table(), "pipe", "fussell_vesely")).isNaN();
    assertClose(value(trial.table(), "pipe", "raw"), 5, 1e-13);
    assertThat(trial.warnings()).singleElement().asString().contains("fussell_vesely", "'pipe'");
  }

  @Test
  void anUncertainDemandCanGiveAnExtremeBetweenItsEnds() {
    Trial trial =
        trial(
                model(
                    "component,unavailability,performance,count\npump,0.5,size,3",
                    "parameter,low,value,high\nneed,10,20,140\nsize,45,50,55"),
                "block,type,member\npumps,parallel,pump")
            .in("demand", "demand\nneed")
            .set("measures", "birnbaum")
            .set("alphas", "0,0.9");
    Table table = trial.table();
    // One, two or three pumps are needed, or there are too few.
    assertThat(trial.warnings()).isEmpty();
    assertClose(cell(table, "high", "alpha", 0), 0.5, 1e-13);
    assertThat(cell(table, "low", "alpha", 0)).isZero();
    assertClose(cell(table, "high", "alpha", 0.9), 0.25, 1e-13);
    assertClose(cell(table, "low", "alpha", 0.9), 0.25, 1e-13);
  }

  @Test
  void aCommonCauseIsAUnitOfItsOwn() {
    Table model =
        model(
            "component,failure_rate,mttr,cause,beta\n"
                + "a,0.1,1,flood,0.2\n"
                + "b,0.1,1,flood,0.2\n"
                + "valve,0.01,1,,");
    Table table = trial(model, STATION).table();
    double alone = 0.08 / 1.08;
    assertThat(cells(table, "component")).containsOnly("a", "b", "valve", "flood");
    assertClose(value(table, "flood", "birnbaum"), (1 - alone * alone) / 1.01, 1e-12);
    assertClose(value(table, "a", "birnbaum"), alone / 1.02 / 1.01, 1e-12);
    assertThat(
            cells(
                Trial.of("cut-sets").in("model", model).in("structure", STATION).table(), "member"))
        .containsExactly("flood", "valve", "a", "b");
  }

  @Test
  void unitsThatShareACrewAreNeverTakenAsIndependent() {
    Table model = model("component,failure_rate,mttr\na,0.1,1\nb,0.1,1\nvalve,0.01,1");
    String pair = "block,type,member,crews\npair,max,a,1\npair,max,b,";
    for (String node : List.of("importance", "cut-sets")) {
      Trial trial = Trial.of(node).in("model", model);
      trial.in("structure", pair).refuses("'crews'", "'pair'");
      trial.in("structure", pair + "\nstation,series,pair,\nstation,series,valve,");
      assertThat(trial.warnings())
          .singleElement()
          .asString()
          .contains("'a', 'b'", "one unit: 'pair'");
      assertThat(cells(trial.table(), "component")).containsOnly("pair", "valve");
      // With one crew, none, one and two units are down in the ratio 1 : 0.2 : 0.02.
      assertClose(
          node.equals("importance")
              ? 1 - value(trial.table(), "valve", "birnbaum")
              : cell(trial.table(), "probability", "member", "pair"),
          0.02 / 1.22,
          1e-12);
    }
  }

  @Test
  void refusesTheParametersThatItsRangesDoNotCover() {
    Trial trial =
        trial(
            model(
                "component,failure_rate,mttr\npump,wear,1",
                "parameter,low,high\nwear,0.1,0.2\nhours,1,2"),
            "block,type,member\nline,series,pump");
    trial.in("demand", "demand\n5 * wear").refuses("'wear'", "both in a rate");
    trial.in("demand", "demand,duration\n1,hours\n0.5,1").refuses("'hours'", "duration");
  }

  @Test
  void refusesTooMuchWorkBeforeItBegins() {
    String components =
        IntStream.range(0, 300)
            .mapToObj(i -> "u" + i + ",x,1")
            .collect(Collectors.joining("\n", "component,failure_rate,mttr\n", ""));
    String structure =
        IntStream.range(0, 300)
            .mapToObj(i -> "all,k-of-n,u" + i + ",150")
            .collect(Collectors.joining("\n", "block,type,member,k\n", ""));
    trial(model(components, "parameter,low,high\nx,0.1,0.2"), structure)
        .set("times", "1:1:30")
        .refuses("too much work", "fewer measures, times or alphas");
  }
}
