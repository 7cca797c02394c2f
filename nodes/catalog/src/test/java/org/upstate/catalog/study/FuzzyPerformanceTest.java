package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.numbers;
import static org.upstate.catalog.Trial.where;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;

/** Performances and demands that are formulas, in every node that takes a model. */
class FuzzyPerformanceTest {
  private static final String SERIES = "block,type,member\nline,series,a\nline,series,b";

  private static Table pipes(String name) {
    return Trial.load("fuzzy-performance/" + name);
  }

  private static Trial onPipes(String node) {
    Table model =
        Trial.of("build-markov-model")
            .in("states", pipes("states"))
            .in("transitions", pipes("transitions"))
            .in("parameters", pipes("parameters"))
            .table();
    return Trial.of(node)
        .in("model", model)
        .in("structure", pipes("structure"))
        .in("demand", pipes("demand"));
  }

  /** Unit a is up 0.9 of the time, and b 0.8. */
  private static Trial register(String first, String second) {
    return Trial.of("two-state-components")
        .in(
            "components",
            "component,failure_rate,repair_rate,performance\na,1,9," + first + "\nb,1,4," + second)
        .in("parameters", "parameter,low,value,high\nx,10,20,90\nc,50,50,50");
  }

  private static Trial on(String node, String first, String second) {
    return Trial.of(node).in("model", register(first, second).table());
  }

  private static Trial window(String node) {
    return on(node, "x", "100 - x").in("structure", SERIES).in("demand", "demand\nc");
  }

  @Test
  void thePipesMeetTheirAnswersWithinTheirOuterBounds() {
    Trial trial =
        onPipes("reliability-measures")
            .set("measures", "availability,expected_performance,expected_shortfall,mttf")
            .set("alphas", "0,0.5");
    assertThat(trial.warnings()).isEmpty();
    Table plain = trial.table();
    Table proven = trial.set("proven_bounds", true).table();
    Table expected = pipes("expected");
    for (int row = 0; row < expected.rows(); row++) {
      Object[] key = {
        "measure",
        expected.column("measure").text(row),
        "alpha",
        expected.column("alpha").number(row)
      };
      for (String column : List.of("value", "low", "high")) {
        assertClose(cell(plain, column, key), expected.column(column).number(row), 1e-8);
      }
      assertClose(cell(proven, "outer_low", key), cell(plain, "low", key), 1e-4);
      assertClose(cell(proven, "outer_high", key), cell(plain, "high", key), 1e-4);
    }
  }

  @Test
  void theFormulaHasAColumnOfItsOwnOnlyWhereThereIsOne() {
    Table plain = register("5", "1/2").table();
    assertThat(plain.headings()).extracting(Heading::name).doesNotContain("performance_formula");
    assertThat(cell(plain, "performance", "component", "b", "state", "up")).isEqualTo(0.5);
    Table model = register("2 * x", "7").table();
    assertThat(model.headings()).startsWith(plain.headings().toArray(Heading[]::new));
    Table up = where(model, "state", "up");
    assertThat(numbers(up, "performance")).containsExactly(Double.NaN, 7);
    assertThat(up.column("performance_formula").text(0)).isEqualTo("2 * x");
    Table filtered = new Table(model.columns().subList(0, plain.columns().size()));
    Trial.of("reliability-measures").in("model", filtered).refuses("'performance'", "missing");
  }

  @Test
  void badFormulasAreRefusedAtTheirCell() {
    register("1", "50 - x").refuses("row 2, column 'performance'", "negative", "x = 90");
    register("z", "1").refuses("row 1, column 'performance'", "'z'");
    Trial measures = on("reliability-measures", "1", "1").set("measures", "availability");
    measures.in("demand", "demand\n1\n1 / (x - 20)").refuses("row 2, column 'demand'", "infinite");
    measures.in("demand", "demand,duration\n1,x - 20").refuses("column 'duration'", "negative");
  }

  @Test
  void aFuzzyDemandAloneGivesEachComponentARange() {
    Table table =
        on("reliability-measures", "30", "95")
            .in("demand", "demand\nx")
            .set("measures", "availability,mttf")
            .set("alphas", "0,1")
            .table();
    Table first = where(table, "component", "a", "measure", "mttf");
    assertThat(numbers(first, "low")).containsExactly(0, 1);
    assertClose(
        cell(table, "low", "component", "b", "measure", "availability", "alpha", 0.0), 0.8, 1e-12);
  }

  @Test
  void crispFormulasGiveWhatTheirNumbersGive() {
    for (String bounds : List.of("exact", "endpoints", "interval")) {
      String measures =
          "availability,expected_shortfall,unserved,reliability,mean_availability,mttf"
              + (bounds.equals("interval") ? "" : ",failure_frequency,mean_down_time");
      List<Table> tables = new ArrayList<>();
      for (List<String> cells :
          List.of(List.of("c", "c / 2", "c + 5"), List.of("50", "25", "55"))) {
        Table model =
            Trial.of("two-state-components")
                .in(
                    "components",
                    "component,failure_rate,repair_rate,performance\na,x / 20,9,%s\nb,1,4,%s"
                        .formatted(cells.get(0), cells.get(1)))
                .in("parameters", "parameter,low,value,high\nx,10,20,30\nc,50,50,50")
                .table();
        tables.add(
            Trial.of("reliability-measures")
                .in("model", model)
                .in("structure", SERIES.replace("series", "parallel"))
                .in("demand", "demand,duration\n%s,%s".formatted(cells.get(2), cells.get(0)))
                .set("measures", measures)
                .set("times", "0.1,0.3")
                .set("alphas", "0,1")
                .set("bounds", bounds)
                .table());
      }
      for (String column : List.of("value", "low", "high")) {
        double[] expected = numbers(tables.get(1), column);
        double[] actual = numbers(tables.get(0), column);
        assertThat(actual).hasSameSizeAs(expected);
        IntStream.range(0, actual.length).forEach(i -> assertClose(actual[i], expected[i], 1e-12));
      }
    }
  }

  @Test
  void everyKindOfBoundsMovesTheLevels() {
    Trial trial =
        window("reliability-measures")
            .set("measures", "reliability")
            .set("times", "1")
            .set("alphas", "0");
    for (String bounds : List.of("exact", "interval")) {
      Table table = trial.set("bounds", bounds).table();
      assertThat(cell(table, "value")).isZero();
      assertClose(cell(table, "high"), Math.exp(-2), 1e-9);
    }
    Table corners =
        on("reliability-measures", "x", "60")
            .in("structure", SERIES)
            .set("measures", "expected_performance")
            .set("alphas", "0")
            .set("bounds", "endpoints")
            .table();
    assertClose(cell(corners, "low"), 7.2, 1e-12);
    assertClose(cell(corners, "high"), 43.2, 1e-12);
  }

  @Test
  void outerBoundsHoldOrAreMissingWithAWarning() {
    Trial trial = window("reliability-measures").set("alphas", "0").set("proven_bounds", true);
    Table wider = trial.set("measures", "expected_performance").table();
    assertClose(cell(wider, "high"), 0.72 * 50, 1e-12);
    assertThat(cell(wider, "outer_high")).isGreaterThanOrEqualTo(0.72 * 50);
    assertThat(trial.warnings()).singleElement().asString().contains("hold, but may be wider");
    Table missing = trial.set("measures", "failure_frequency").table();
    assertClose(cell(missing, "high"), 1.44, 1e-12);
    assertThat(cell(missing, "outer_high")).isNaN();
    assertThat(trial.warnings()).singleElement().asString().contains("are missing");
  }

  @Test
  void thePolishedSwarmFindsTheOnePointAndNamesIt() {
    List<Result> results = window("optimize-pso").set("alphas", "0").run();
    assertClose(cell((Table) results.get(0), "high"), 0.72, 1e-12);
    assertClose(
        cell((Table) results.get(1), "value", "bound", "high", "parameter", "x"), 50, 1e-11);
    Table extremes = (Table) onPipes("optimize-pso").set("alphas", "0").run().get(1);
    assertThat(cell(extremes, "value", "bound", "low", "parameter", "need")).isGreaterThan(1550);
  }

  @Test
  void aSwarmWhoseRandomLevelsAreTooManyPointsToReliabilityMeasures() {
    StringBuilder units = new StringBuilder("component,failure_rate,repair_rate,performance");
    StringBuilder parameters = new StringBuilder("parameter,low,value,high");
    StringBuilder structure = new StringBuilder("block,type,member");
    for (int i = 0; i < 40; i++) {
      units.append("\nu%d,1,9,g%d".formatted(i, i));
      parameters.append("\ng%d,1,2,3".formatted(i));
      structure.append("\nplant,parallel,u%d".formatted(i));
    }
    Table model =
        Trial.of("two-state-components")
            .in("components", units.toString())
            .in("parameters", parameters.toString())
            .table();
    Trial.of("optimize-pso")
        .in("model", model)
        .in("structure", structure.toString())
        .set("alphas", "0")
        .refuses("Too many", "Use Reliability Measures");
  }

  @Test
  void sensitivitySweepsLevelsAndDemands() {
    List<Result> results =
        on("sensitivity", "x", "60")
            .in("structure", SERIES)
            .in("demand", "demand\nc")
            .set("measure", "expected_shortfall")
            .run();
    Table nominal = where((Table) results.get(0), "bound", "value");
    assertClose(cell(nominal, "derivative", "parameter", "x"), -0.72, 1e-8);
    assertClose(cell(nominal, "derivative", "parameter", "c"), 1, 1e-8);
    Table ranking = (Table) results.get(2);
    assertClose(cell(ranking, "effect", "group", "x"), 0.72 * 40, 1e-9);
    assertClose(cell(ranking, "effect", "group", "c"), 20, 1e-9);
    window("sensitivity")
        .set("bounds", "interval")
        .set("times", "1")
        .refuses("Set bounds to exact");
  }

  @Test
  void distributionsTakeCrispFormulasAndRefuseFuzzyOnes() {
    for (String node : List.of("steady-state", "solve-ode")) {
      on(node, "c", "x").refuses("'b'", "'x'", "Reliability Measures");
      assertThat(
              numbers(
                  where(on(node, "c / 2", "1").table(), "component", "a", "state", "up"),
                  "performance"))
          .containsOnly(25);
    }
    Trial.of("evaluate-demand")
        .in("distribution", on("steady-state", "c", "1").table())
        .in("demand", "demand\nc")
        .refuses("row 1, column 'demand'", "Reliability Measures");
  }

  @Test
  void aStartThatIsNotAlwaysTheBestDrawsAWarning() {
    Trial build =
        Trial.of("build-markov-model")
            .in("transitions", "from,to,rate\none,two,1\ntwo,one,1")
            .in("parameters", "parameter,low,value,high\nx,10,20,90");
    assertThat(build.in("states", "state,performance\none,x\ntwo,x / 2").warnings()).isEmpty();
    assertThat(build.in("states", "state,performance\none,50\ntwo,x").warnings())
        .singleElement()
        .asString()
        .contains("'one'", "nominal", "'initial'");
  }

  @Test
  void aDurationWithAParameterIsNotConvertedTwice() {
    Table model =
        Trial.of("two-state-components")
            .in("components", "component,mttf (h),mttr (h)\na,90,10")
            .in("parameters", "parameter,value,unit\nwinter,10,d")
            .table();
    Trial trial =
        Trial.of("reliability-measures").in("model", model).set("measures", "loss_duration");
    assertClose(
        cell(trial.in("demand", "demand,duration (h)\n1,winter").table(), "value"), 24, 1e-12);
    trial.in("demand", "demand,duration (d)\n1,winter").refuses("the model's unit of time, h");
  }
}
