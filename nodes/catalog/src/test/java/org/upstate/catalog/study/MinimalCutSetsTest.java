package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.numbers;
import static org.upstate.catalog.study.ImportanceMeasuresTest.cells;
import static org.upstate.catalog.study.ImportanceMeasuresTest.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

class MinimalCutSetsTest {
  private static final String PAIR = "block,type,member\npair,max,a\npair,max,b";

  private static Trial trial(Table model, String structure) {
    return Trial.of("cut-sets").in("model", model).in("structure", structure);
  }

  @Test
  void listsTheCutsOfABridgeAndCountsThoseLeftOut() {
    Trial trial =
        trial(
            model("component,unavailability\ne,0.5\nd,0.1\nc,0.1\nb,0.1\na,0.1\nsupply,0.002"),
            """
            block,type,member,from,to
            bridge,network,d,south,out
            bridge,network,b,north,out
            bridge,network,e,north,south
            bridge,network,c,in,south
            bridge,network,a,in,north
            top,or-gate,bridge,,
            top,or-gate,supply,,
            """);
    assertThat(cells(trial.table(), "member"))
        .containsExactly("a", "c", "b", "d", "a", "d", "e", "b", "c", "e", "supply");
    assertThat(numbers(trial.table(), "cut")).containsExactly(1, 1, 2, 2, 3, 3, 3, 4, 4, 4, 5);
    assertThat(trial.warnings()).isEmpty();

    List<Result> results = trial.set("max_order", 1).run();
    Table cuts = (Table) results.get(0);
    double bridge = 0.5 * (1 - 0.99 * 0.99) + 0.5 * 0.19 * 0.19;
    assertClose(cell(cuts, "share", "cut", 1), 0.002 / (1 - 0.998 * (1 - bridge)), 1e-12);
    assertThat(numbers((Table) results.get(1), "order")).containsExactly(1, 2, 3);
    assertThat(numbers((Table) results.get(1), "count")).containsExactly(1, 2, 2);
  }

  @Test
  void findsTheFirstOfFarTooManyEqualSets() {
    String structure =
        IntStream.range(10, 50)
            .mapToObj(
                i ->
                    "top,and-gate,g"
                        + i
                        + "\ng"
                        + i
                        + ",or-gate,y"
                        + i
                        + "\ng"
                        + i
                        + ",or-gate,x"
                        + i)
            .collect(Collectors.joining("\n", "block,type,member\n", ""));
    String components =
        IntStream.range(10, 50)
            .mapToObj(i -> "x" + i + ",0.1\ny" + i + ",0.1")
            .collect(Collectors.joining("\n", "component,unavailability\n", ""));
    List<Result> results = trial(model(components), structure).set("max_sets", 3).run();

    assertThat(cell((Table) results.get(1), "count", "order", 40)).isEqualTo(0x1p40);
    assertThat(cells(((Table) results.get(0)), "member"))
        .hasSize(120)
        .filteredOn(name -> name.startsWith("y"))
        .containsExactly("y49", "y48");
  }

  @Test
  void theMembersOfACopiedBlockHaveItsNumber() {
    Table cuts =
        trial(
                model("component,unavailability\npump,0.1\nvalve,0.01"),
                "block,type,member,count\n"
                    + "train,series,pump,\n"
                    + "train,series,valve,\n"
                    + "trains,max,train,2")
            .table();
    assertThat(cells(cuts, "member"))
        .containsExactly(
            "pump #1",
            "pump #2",
            "pump #1",
            "valve #2",
            "pump #2",
            "valve #1",
            "valve #1",
            "valve #2");
    assertThat(cuts.column("component").texts()).containsOnly("pump", "valve");
  }

  @Test
  void aLongSeriesNeedsNoDeepStack() {
    Table orders =
        (Table)
            trial(
                    model("component,unavailability\npump,1e-6"),
                    "block,type,member,count\npair,max,pump,2\nline,series,pair,20000")
                .set("max_sets", 2)
                .run()
                .get(1);
    assertThat(cell(orders, "count", "order", 2)).isEqualTo(20_000);
  }

  @Test
  void aParameterHasOneValueInAllMembers() {
    Table cuts =
        trial(
                model(
                    "component,unavailability\na,x\nb,1 - x",
                    "parameter,low,value,high\nx,0.1,0.2,0.7"),
                PAIR)
            .table();
    assertClose(cell(cuts, "probability", "member", "a"), 0.16, 1e-12);
    assertClose(cell(cuts, "low", "member", "a"), 0.09, 1e-12);
    assertClose(cell(cuts, "high", "member", "a"), 0.25, 1e-9);
  }

  @Test
  void takesProbabilitiesAtATimeAndAnAlpha() {
    Trial trial =
        trial(
            model(
                "component,failure_rate\na,x\nb,0.02",
                "parameter,low,value,high\nx,0.01,0.02,0.04"),
            PAIR);
    assertThat(trial.warnings()).singleElement().asString().contains("mission time");
    Table cuts = trial.set("time", "10").set("alpha", 0.5).table();
    assertClose(cell(cuts, "high", "member", "a"), Math.expm1(-0.3) * Math.expm1(-0.2), 1e-9);
  }

  @Test
  void saysWhenTheDemandIsNeverOrAlwaysMet() {
    Trial trial = trial(model("component,unavailability\na,0.1\nb,0.1"), PAIR);
    assertThat(trial.set("demand", 2.0).warnings())
        .singleElement()
        .asString()
        .contains("never meets");
    assertThat(trial.table().rows()).isZero();
    assertThat(cell((Table) trial.run().get(1), "count", "order", 0)).isOne();
    assertThat(trial.set("demand", 0.0).warnings()).anyMatch(text -> text.contains("no cut set"));
  }

  @Test
  void warnsWhereAnUncertainPerformanceChangesTheSets() {
    Trial trial =
        trial(
            model(
                "component,unavailability,performance\na,0.1,size\nb,0.1,10",
                "parameter,low,value,high\nsize,4,6,7"),
            PAIR);
    assertThat(trial.set("demand", 3.0).warnings()).isEmpty();
    assertThat(trial.set("demand", 5.0).warnings())
        .singleElement()
        .asString()
        .contains("nominal performances");
  }
}
