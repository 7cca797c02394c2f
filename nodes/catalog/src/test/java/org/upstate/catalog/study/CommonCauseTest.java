package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.where;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/** Every way from the columns cause and beta to a result gives the closed form, or is refused. */
class CommonCauseTest {
  private static final String HEADER =
      "component,failure_rate,repair_rate,performance,cause,beta\n";
  private static final String UNITS =
      HEADER + "a,0.01,0.1,50,flood,b\nb,0.01,0.1,50,flood,b\ndiesel,0.02,0.1,50,,";
  private static final String PARAMETERS = "parameter,low,value,high\nb,0.1,0.2,0.4";
  private static final String BLOCKS = "block,type,member,count,k\n";
  private static final String PAIR = BLOCKS + "pair,max,a,,\npair,max,b,,";

  /** Two copies of a and a diesel, of which one is enough. The cause does not stop the diesel. */
  private static final String MIXED = BLOCKS + "mix,k-of-n,a,2,1\nmix,k-of-n,diesel,,";

  private static double down(double rate) {
    return rate / (rate + 0.1);
  }

  private static double allDown(int pumps, double beta) {
    double cause = down(0.01 * beta);
    return cause + (1 - cause) * Math.pow(down(0.01 * (1 - beta)), pumps);
  }

  private static Trial register(String units) {
    return Trial.of("two-state-components").in("components", units).in("parameters", PARAMETERS);
  }

  private static Trial measures(Table model) {
    return Trial.of("reliability-measures")
        .in("model", model)
        .set("measures", "unavailability")
        .set("demand", "50")
        .set("alphas", "0");
  }

  private static Table distribution() {
    return Trial.of("steady-state").in("model", register(UNITS).table()).set("alphas", "0").table();
  }

  private static Trial compose(Table distribution, String structure) {
    return Trial.of("compose-ugf").in("distribution", distribution).in("structure", structure);
  }

  private static Table rows(IntPredicate kept, Table... tables) {
    TableBuilder result = new TableBuilder(tables[0].headings());
    for (Table table : tables) {
      IntStream.range(0, table.rows())
          .filter(kept)
          .forEach(row -> result.add(table.columns().stream().map(c -> c.get(row)).toArray()));
    }
    return result.build();
  }

  private static Table without(Table table, String column, String value) {
    return rows(row -> !value.equals(table.column(column).text(row)), table);
  }

  private static Table withoutColumns(Table table) {
    return new Table(
        table.columns().stream().filter(c -> !c.heading().name().startsWith("common_")).toList());
  }

  @Test
  void aPairHasTheClosedFormAtBothEndsOfBeta() {
    Table result = measures(register(UNITS).table()).in("structure", PAIR).table();

    assertClose(cell(result, "value"), allDown(2, 0.2), 1e-12);
    assertClose(cell(result, "low"), allDown(2, 0.1), 1e-10);
    assertClose(cell(result, "high"), allDown(2, 0.4), 1e-10);
  }

  @Test
  void aUnitOnItsOwnStandsInSeriesWithItsCause() {
    Table measured = measures(register(UNITS).table()).table();

    assertClose(cell(measured, "value", "component", "a"), allDown(1, 0.2), 1e-12);
    assertClose(
        cell(distribution(), "probability", "component", "a", "state", "down"),
        allDown(1, 0.2),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-of-n,1", "max,", "parallel,"})
  void copiesShareOneCauseThatDoesNotStopTheirBlock(String rule) {
    String[] typed = rule.split(",", -1);
    String structure = MIXED.replace("k-of-n", typed[0]).replace("2,1", "2," + typed[1]);
    double wanted = allDown(2, 0.2) * down(0.02);

    Table measured = measures(register(UNITS).table()).in("structure", structure).table();
    Table composed = where(compose(distribution(), structure).table(), "performance", 0);

    assertClose(cell(measured, "value"), wanted, 1e-12);
    assertClose(cell(composed, "probability"), wanted, 1e-12);
    assertThat(cell(composed, "low")).isLessThan(allDown(2, 0.1) * down(0.02));
    assertThat(cell(composed, "high")).isGreaterThan(allDown(2, 0.4) * down(0.02));
  }

  @Test
  void hundredsOfCausesInSeriesNeedNoJointChain() {
    StringBuilder units = new StringBuilder(HEADER);
    StringBuilder structure = new StringBuilder(BLOCKS);
    for (int i = 0; i < 300; i++) {
      units.append("u#,0.01,0.1,50,c#,0.2\n".replace("#", "" + i));
      structure.append("plant,series,s#,,\ns#,max,u#,4,\n".replace("#", "" + i));
    }

    Trial plant =
        measures(register(units.toString()).table()).in("structure", structure.toString());

    assertClose(cell(plant.table(), "value"), 1 - Math.pow(1 - allDown(4, 0.2), 300), 1e-11);
  }

  @Test
  void composingWithoutAStructureOrWithoutTheColumnKeepsTheCause() {
    Trial all = Trial.of("compose-ugf").in("distribution", distribution()).set("type", "max");
    Table lost = compose(withoutColumns(distribution()), PAIR).table();

    assertClose(
        cell(all.table(), "probability", "performance", 0), allDown(2, 0.2) * down(0.02), 1e-12);
    assertClose(cell(lost, "probability", "performance", 0), allDown(2, 0.2), 1e-12);
    assertThat(all.warnings()).isEmpty();
  }

  @Test
  void wearReachesAMemberThatIsComposedOverTime() {
    Table timed =
        Trial.of("solve-ode")
            .in("model", register(UNITS).table())
            .set("times", "10")
            .set("alphas", "1")
            .table();
    Table worn =
        Trial.of("degrade-performance")
            .in("distribution", timed)
            .in("degradation", "component,shape,scale\na,1,10")
            .table();
    double cause = down(0.002) * -Math.expm1(-1.02);
    double own = down(0.008) * -Math.expm1(-1.08);

    Table pair = compose(worn, PAIR).table();

    assertClose(Trial.numbers(pair, "performance")[1], 50 / Math.E, 1e-12);
    assertClose(Trial.numbers(pair, "probability")[1], (1 - cause) * own * (1 - own), 1e-9);
  }

  @Test
  void distributionsThatCannotBeTakenApartAreNotJoinedAsIndependent() {
    Table left = compose(distribution(), BLOCKS + "left,series,a,,").table();
    Table right = compose(distribution(), BLOCKS + "right,series,b,,").table();
    Table filtered = without(distribution(), "component", "flood");

    compose(rows(row -> true, left, right), BLOCKS + "s,max,left,,\ns,max,right,,")
        .refuses("'left'", "'right'", "common cause 'flood'", "in one step");
    compose(left, BLOCKS + "s,max,left,2,").refuses("copies of 'left'", "'flood'");
    compose(filtered, PAIR).refuses("'a'", "'b'", "common cause 'flood'");
    assertClose(
        cell(compose(left, BLOCKS + "s,max,left,,").table(), "probability", "performance", 0),
        allDown(1, 0.2),
        1e-12);
  }

  @Test
  void anEditOfAMembersRowsIsNotLost() {
    Table other = register(HEADER + "a,0.01,0.1,70,flood,b").table();
    Table edited = Trial.of("steady-state").in("model", other).set("alphas", "0").table();
    Table mixed =
        rows(
            row -> true,
            without(distribution(), "component", "a"),
            where(edited, "component", "a"));

    compose(mixed, PAIR).refuses("rows of 'a'", "edited");
  }

  @Test
  void concatenatedModelsShareACauseByItsName() {
    Table first = register(HEADER + "a,0.01,0.1,50,flood,b").table();
    Table second = register(HEADER + "b,0.01,0.1,50,flood,b").table();
    Table unlike = register(HEADER + "b,0.02,0.1,50,flood,b").table();

    Table result = measures(rows(row -> true, second, first)).in("structure", PAIR).table();

    assertClose(cell(result, "value"), allDown(2, 0.2), 1e-12);
    measures(rows(row -> true, first, unlike)).refuses("'a' and 'b'", "'flood'", "0.004");
  }

  @Test
  void aModelThatLosesPartOfACauseIsRefused() {
    Table model = register(UNITS).table();

    measures(withoutColumns(model)).refuses("'a' has a common cause", "Keep all columns");
    measures(without(model, "kind", "cause")).refuses("no row of the kind 'cause'", "'a'");
    assertClose(
        cell(measures(without(model, "component", "b")).table(), "value", "component", "a"),
        allDown(1, 0.2),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          b,0.02,0.1,50,flood,b   | differ in beta times the failure rate: 0.002 and 0.004
          b,0.01,0.2,50,flood,b   | differ in the repair rate
          b,0.01,0.1,50,flood,0.2 | which their parameters can move apart
          b,0.01,0.1,50,fire,10   | column 'beta': 10 is above 1
          b,0.01,0.1,50,fire,3*b  | is above 1 when b = 0.4
          b,0.01,0.1,50,a,b       | The cause 'a' has the name of a component
          """)
  void refusesMembersThatDoNotFit(String row, String message) {
    register(HEADER + "a,0.01,0.1,50,flood,b\n" + row).refuses("Table 'components'", message);
  }

  @Test
  void membersNeedOnlyAgreeInWhatIsCommon() {
    Table model = register(HEADER + "a,0.01,0.1,50,c,0.2\nb,0.02,1/10,60,c,10%").table();
    double wanted = down(0.002) + (1 - down(0.002)) * down(0.008) * down(0.018);

    assertClose(cell(measures(model).in("structure", PAIR).table(), "value"), wanted, 1e-12);
  }

  @Test
  void refusesACauseWithoutARateOrWithTheNameOfABlock() {
    register("component,availability,cause,beta\na,0.9,c,0.1").refuses("row 1", "availability");
    measures(register(UNITS).table())
        .in("structure", PAIR.replace("pair", "flood"))
        .refuses("'flood' is both a cause and");
  }

  @Test
  void aCauseOrABetaAloneChangesNothingWithAWarning() {
    Trial alone = register(HEADER + "a,0.01,0.1,50,flood,\nb,0.01,0.1,50,,0.2");

    assertThat(alone.warnings())
        .anyMatch(warning -> warning.contains("row 1: A 'cause' without a 'beta'"))
        .anyMatch(warning -> warning.contains("row 2: A 'beta' without a 'cause'"));
    assertClose(
        cell(measures(alone.table()).in("structure", PAIR).table(), "value"), allDown(2, 0), 1e-12);
  }

  @Test
  void aSavedNodeSaysThatItDoesNotReadTheColumns() {
    Trial saved = register(UNITS).asSaved();

    assertThat(saved.warnings())
        .anyMatch(warning -> warning.contains("fail independently") && warning.contains("'cause'"));
    assertThat(where(saved.table(), "kind", "cause").rows()).isZero();
  }

  @Test
  void aSavedNodeFurtherOnHonoursTheCause() {
    Table model = register(UNITS).table();
    Trial measured = Trial.of("reliability-measures").asSaved().in("model", model);
    Table solved = Trial.of("steady-state").asSaved().in("model", model).table();

    assertClose(
        cell(
            measured.in("structure", PAIR).table(),
            "value",
            "measure",
            "unavailability",
            "alpha",
            1),
        allDown(2, 0.2),
        1e-12);
    assertClose(
        cell(compose(solved, PAIR).asSaved().table(), "probability", "performance", 0, "alpha", 1),
        allDown(2, 0.2),
        1e-12);
  }

  @Test
  void importanceAndCutSetsKnowTheCauseAsOneUnit() {
    Table model = register(UNITS).table();
    Table worth =
        Trial.of("importance")
            .in("model", model)
            .in("structure", MIXED)
            .set("measures", "birnbaum")
            .set("alphas", "1")
            .table();
    Table cuts = Trial.of("cut-sets").in("model", model).in("structure", MIXED).table();

    assertThat(worth.rows()).isEqualTo(3);
    assertClose(
        cell(worth, "value", "component", "flood"),
        down(0.02) * (1 - Math.pow(down(0.008), 2)),
        1e-12);
    assertClose(cell(cuts, "probability", "member", "flood"), down(0.002) * down(0.02), 1e-12);
  }

  @Test
  void allocationSaysThatItLeavesTheCauseOut() {
    Trial design =
        Trial.of("allocate-redundancy")
            .in("catalogue", "subsystem,version,availability,cost,cause,beta\np,a,0.9,1,flood,0.1");

    assertThat(design.warnings()).anyMatch(each -> each.contains("'beta' cannot be honoured"));
  }

  @Test
  void theSwarmAndTheDerivativesSeeBeta() {
    Table model = register(UNITS).table();
    List<Table> results =
        List.of("optimize-pso", "sensitivity").stream()
            .map(id -> Trial.of(id).in("model", model).in("structure", PAIR))
            .map(trial -> trial.set("measure", "unavailability").set("demand", "50").table())
            .toList();

    assertClose(cell(results.get(0), "high", "alpha", 0), allDown(2, 0.4), 1e-6);
    assertClose(
        cell(results.get(1), "derivative", "bound", "value"),
        (allDown(2, 0.20001) - allDown(2, 0.19999)) / 2e-5,
        1e-7);
  }
}
