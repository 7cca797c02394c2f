package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/**
 * Every way from the columns of laws and tests to a result gives the closed form, or is refused.
 */
class LawsOfTimeTest {
  private static final String HEADER =
      "component,failure_law,failure_shape,failure_scale,repair_law,mttr\n";
  private static final String PUMP = HEADER + "pump,weibull,2,scale,fixed,2 days";
  private static final String PAIR = "block,type,member,count\npair,max,pump,2";
  private static final double MEAN = Math.sqrt(Math.PI) / 2;

  private static Trial register(String units) {
    return Trial.of("two-state-components")
        .in("components", units)
        .set("time_unit", "hours")
        .in(
            "parameters",
            "parameter,low,value,high\nscale,800,1000,1500\nshape,1.5,2,3\noutput,1,2,3");
  }

  private static Trial on(String node, String units) {
    return Trial.of(node).in("model", register(units).table());
  }

  private static double down(double scale) {
    return 48 / (48 + scale * MEAN);
  }

  @Test
  void theLongRunHasItsRangeInEachNode() {
    for (Table found :
        List.of(
            on("reliability-measures", PUMP)
                .set("measures", "unavailability")
                .set("alphas", "0")
                .table(),
            on("optimize-pso", PUMP).set("measure", "unavailability").set("alphas", "0").table(),
            Trial.where(on("steady-state", PUMP).set("alphas", "0").table(), "state", "down"))) {
      assertClose(cell(found, "low"), down(1500), 1e-9);
      assertClose(cell(found, "high"), down(800), 1e-9);
    }
    Table birnbaum =
        on("importance", PUMP)
            .in("structure", PAIR)
            .set("measures", "birnbaum")
            .set("alphas", "1")
            .table();
    assertClose(cell(birnbaum, "value"), down(1000), 1e-9);
  }

  @Test
  void sensitivityHasTheElasticityOfAScale() {
    Table found = on("sensitivity", PUMP).set("measure", "b10_life").table();
    assertClose(cell(found, "elasticity", "parameter", "scale", "bound", "value"), 1, 1e-7);
  }

  /** The gamma function has its minimum, 0.8856031944108887, at a shape of 2.166. */
  @Test
  void theLowestMeanLiesInsideTheCut() {
    Table found =
        on(
                "reliability-measures",
                "component,failure_law,failure_shape,failure_scale,performance\n"
                    + "b,weibull,shape,1000,output")
            .set("measures", "mttf")
            .set("alphas", "0")
            .table();
    assertClose(cell(found, "low"), 885.6031944108887, 1e-9);
  }

  @Test
  void aTestedPairWithACauseIsTheSameByEitherWay() {
    String units =
        "component,failure_rate,mttr,test_interval,cause,beta\npump,1e-4,0,1 year,flood,0.1";
    double cause = -Math.expm1(-1e-5 * 1240);
    double expected = cause + (1 - cause) * Math.pow(Math.expm1(-9e-5 * 1240), 2);
    Trial measures =
        on("reliability-measures", units).set("measures", "unavailability").set("times", "10000");
    assertClose(cell(measures.table(), "value"), -Math.expm1(-1e-4 * 1240), 1e-10);
    assertClose(cell(measures.in("structure", PAIR).table(), "value"), expected, 1e-10);
    Table listed = on("solve-ode", units).set("times", "10000").table();
    assertClose(
        cell(listed, "probability", "component", "pump", "state", "hidden"),
        -Math.expm1(-1e-4 * 1240),
        1e-10);
    Table composed =
        Trial.of("compose-ugf").in("distribution", listed).in("structure", PAIR).table();
    assertClose(
        cell(composed, "probability", "component", "pair", "performance", 0), expected, 1e-10);
  }

  @Test
  void whatHasNoExactMethodIsRefusedByName() {
    on("reliability-measures", PUMP)
        .in("structure", PAIR)
        .set("measures", "mttf")
        .refuses("'pump'", "Simulate");
    on("reliability-measures", PUMP)
        .in("structure", "block,type,member,count,crews\npair,max,pump,2,1")
        .refuses("'pump'", "Simulate");
    String tested = "component,failure_law,failure_shape,failure_scale,mttr,test_interval\n";
    on("solve-ode", tested + "valve,weibull,2,1000,8,100")
        .set("times", "5")
        .refuses("'valve'", "Simulate");
    on("steady-state", tested + "valve,exponential,,1000,8,100")
        .refuses("'valve'", "mean_unavailability");
    on("reliability-measures", PUMP)
        .set("times", "5")
        .set("bounds", "interval")
        .refuses("constant rates");
    assertThat(on("reliability-measures", PUMP).in("structure", PAIR).warnings())
        .anyMatch(text -> text.contains("Simulate") && text.contains("left missing"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,weibull,,1000,,5|'failure_shape'",
        "a,,2,1000,,5|needs a law",
        "a,weibull,0,1000,,5|above 0",
        "a,fixed,2,1000,,5|no shape",
        "a,gamma,2,1000,,5|lognormal",
        "a,weibull,2,scale - 800,,5|above 0"
      })
  void aBadRowIsRefused(String row, String message) {
    register(HEADER + row).refuses("row 1", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows", "columns"})
  void aModelThatLostItsLawsIsRefused(String lost) {
    Table model = register(HEADER + "pump,weibull,2,1000,,5").table();
    int[] kept =
        IntStream.range(0, model.rows())
            .filter(row -> !"timed".equals(model.column("kind").text(row)))
            .toArray();
    Table damaged =
        new Table(
            lost.equals("rows")
                ? model.columns().stream().map(column -> column.select(kept)).toList()
                : model.columns().subList(0, 14));
    Trial.of("steady-state").in("model", damaged).refuses("'pump'", "Keep all " + lost);
  }

  @Test
  void aSavedNodeSaysThatItReadsNoLaw() {
    assertThat(
            Trial.of("two-state-components")
                .asSaved()
                .in("components", "component,mttf,mttr,failure_law,test_interval\na,100,5,fixed,50")
                .warnings())
        .anyMatch(text -> text.contains("failure_law"))
        .anyMatch(text -> text.contains("test_interval"));
  }

  /** A wait of 100 races with a rate of 0.01, and either is followed by 10 hours down. */
  @Test
  void transitionsMayHaveLaws() {
    Table model =
        Trial.of("build-markov-model")
            .in("states", "state,performance\nup,1\nservice,0\nfailed,0")
            .in(
                "transitions",
                "from,to,rate,law,shape,scale\n"
                    + "up,failed,0.01,,,\n"
                    + "up,service,,fixed,,100\n"
                    + "service,up,,fixed,,10\n"
                    + "failed,up,,exponential,,10")
            .table();
    double cycle = 10 - 100 * Math.expm1(-1);
    assertClose(
        cell(
            Trial.of("steady-state").in("model", model).table(), "probability", "state", "service"),
        10 * Math.exp(-1) / cycle,
        1e-12);
  }
}
