package org.upstate.catalog.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** The structure's columns crews, running, dormancy and start_failure, against closed forms. */
class CrewsAndStandbyTest {
  private static final String HEADER =
      "component,failure_rate,repair_rate,performance,cause,beta\n";
  private static final String UNITS = "a,0.01,0.1,1,,\nb,0.01,0.1,1,,\nc,0.03,0.2,2,,";
  private static final String BLOCKS =
      "block,type,member,count,k,crews,running,dormancy,start_failure\n";

  private static Table model(String units) {
    return Trial.of("two-state-components")
        .in("components", HEADER + units)
        .in(
            "parameters",
            "parameter,low,value,high\nmu,0.05,0.1,0.2\nq,0,0.1,0.3\nsize,1,2,3\nzero,,0,")
        .table();
  }

  /** Rows are separated by semicolons, and may leave out their last cells. */
  private static String structure(String rows) {
    return Arrays.stream(rows.split(";"))
        .map(row -> row.strip() + ",".repeat(9 - row.split(",", -1).length))
        .collect(Collectors.joining("\n", BLOCKS, ""));
  }

  private static Trial measure(String measure, String units, String rows) {
    return Trial.of("reliability-measures")
        .in("model", model(units))
        .in("structure", structure(rows))
        .set("measures", measure)
        .set("alphas", "0");
  }

  /** The machine-repair formula: the chance that at least so many of n units are down. */
  private static double down(int least, int n, int crews, double ratio) {
    double[] weight = new double[n + 1];
    weight[0] = 1;
    for (int i = 1; i <= n; i++) {
      weight[i] = weight[i - 1] * (n - i + 1) * ratio / Math.min(i, crews);
    }
    return Arrays.stream(weight, least, n + 1).sum() / Arrays.stream(weight).sum();
  }

  @Test
  void aLargeFleetIsLumpedAndKeepsTinyProbabilities() {
    Table fleet = measure("unavailability", "a,1e-5,mu,1,,", "s,k-of-n,a,2000,1950,3").table();

    assertClose(cell(fleet, "value"), down(51, 2000, 3, 1e-4), 1e-9);
    assertClose(cell(fleet, "low"), down(51, 2000, 3, 5e-5), 1e-9);
    assertClose(cell(fleet, "high"), down(51, 2000, 3, 2e-4), 1e-9);
  }

  @Test
  void identicalRowsThatFollowEachOtherAreLumpedUnderAGate() {
    String units = lines(40, "u#,0.001,0.1,1,,", "\n");

    Table fleet = measure("unavailability", units, lines(40, "s,vote-gate,u#,,3,2", ";")).table();

    assertClose(cell(fleet, "value"), down(3, 40, 2, 0.01), 1e-10);
  }

  private static String lines(int count, String line, String separator) {
    return IntStream.range(1, count + 1)
        .mapToObj(i -> line.replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }

  @Test
  void theFirstRowIsRepairedAsIfItWereAlone() {
    Trial first = measure("availability", UNITS, "s,max,c,,,1; s,max,a,3").set("demand", "2");
    Trial last = measure("availability", UNITS, "s,max,a,3,,1; s,max,c").set("demand", "2");

    assertClose(cell(first.table(), "value"), 0.2 / 0.23, 1e-12);
    assertThat(cell(last.table(), "value")).isLessThan(0.85);
  }

  @Test
  void aSharedUnitDrawsInOnlyTheMembersThatShareIt() {
    String units = UNITS + "\n" + lines(30, "v#,#e-4,0.1,1,,", "\n");
    String rows = "s,series,x; s,series,y; x,max,a,,,1; x,max,b; y,series,b;";
    double others =
        IntStream.range(1, 31).mapToDouble(i -> 1 / (1 + i * 1e-3)).reduce(1, (p, x) -> p * x);
    // The system needs b, which waits for a. Of a and b, as many are down as in any order.
    double secondDown = down(1, 2, 1, 0.1) + down(2, 2, 1, 0.1) - 1 / 11.0;

    Table result = measure("availability", units, rows + lines(30, "s,series,v#", ";")).table();

    assertClose(cell(result, "value"), (1 - secondDown) * others, 1e-12);
  }

  @Test
  void tooManyUnlikeUnitsAreRefusedUnlessNoneCanWait() {
    String units = lines(60, "u#,#e-4,0.1,1,,", "\n");
    double all =
        IntStream.range(1, 61).mapToDouble(i -> 1 / (1 + i * 1e-3)).reduce(1, (p, x) -> p * x);

    measure("availability", units, lines(60, "s,series,u#,,,2", ";"))
        .refuses("Block 's'", "'crews'", "250,000");
    assertClose(
        cell(measure("availability", units, lines(60, "s,series,u#,,,60", ";")).table(), "value"),
        all,
        1e-12);
  }

  @Test
  void aCauseThatSpansTwoCrewsTakesNeitherAndSaysSo() {
    Trial both = measure("unavailability", "a,0.01,0.1,1,flood,0.2", "s,max,x,2; x,max,a,2,,1");
    double cause = 0.002 / 0.102;

    assertClose(
        cell(both.table(), "value"), cause + (1 - cause) * Math.pow(down(2, 2, 1, 0.08), 2), 1e-12);
    assertThat(both.warnings()).anyMatch(warning -> warning.contains("'flood' reaches beyond 'x'"));
  }

  @Test
  void aFuzzyCapacityUnderCrewsHasItsKink() {
    String units = "a,0.01,0.1,size,,\nvalve,0,0,5,,";
    String rows = "s,series,pumps,,,1; s,series,valve; pumps,parallel,a,2";
    double one = down(1, 2, 1, 0.1) - down(2, 2, 1, 0.1);
    double two = 1 - down(1, 2, 1, 0.1);

    Table mean = measure("expected_performance", units, rows).table();
    Table up = measure("availability", units, rows).set("demand", "3").table();

    assertClose(cell(mean, "low"), one + 2 * two, 1e-10);
    assertClose(cell(mean, "high"), 3 * one + 5 * two, 1e-10);
    assertThat(cell(up, "low")).isZero();
    assertClose(cell(up, "high"), one + two, 1e-10);
  }

  @Test
  void aWarmSpareThatMayNotStartHasTheTextbookMeanLife() {
    Table life = measure("mttf", "a,0.5,0,1,,", "s,max,a,2,,,1,0.3,q").table();

    // The first of the two fails after 1 / 0.65. The other then runs, unless it does not start.
    assertClose(cell(life, "high"), 46 / 13.0, 1e-12);
    assertClose(cell(life, "value"), (1 + 2 * (0.15 + 0.5 * 0.9)) / 0.65, 1e-12);
    assertClose(cell(life, "low"), (1 + 2 * (0.15 + 0.5 * 0.7)) / 0.65, 1e-12);
  }

  @Test
  void aRunnerThatFailsSoonerCanHelp() {
    // Only the spare meets the demand: A(t) = r (exp(-0.1 t) - exp(-r t)) / (r - 0.1).
    Trial swap =
        measure("availability", "a,4*mu,0,1,,\nb,0.1,0,2,,", "s,max,a,,,,1; s,max,b")
            .set("demand", "2")
            .set("times", "10");
    double peak =
        IntStream.rangeClosed(2000, 8000)
            .mapToDouble(i -> i / 1e4)
            .map(r -> r * (Math.exp(-1) - Math.exp(-10 * r)) / (r - 0.1))
            .max()
            .orElseThrow();

    assertClose(cell(swap.table(), "high"), peak, 1e-7);
    assertThat(peak).isGreaterThan(1.02 * 0.2 * (Math.exp(-1) - Math.exp(-2)) / 0.1);
  }

  @Test
  void provenBoundsEncloseTheClosedForm() {
    Table pair =
        measure("unavailability", "a,0.01,mu,1,,", "s,max,a,3,,1")
            .set("proven_bounds", true)
            .table();

    assertThat(cell(pair, "outer_low") / down(3, 3, 1, 0.05)).isBetween(0.9998, 1 + 1e-12);
    assertThat(cell(pair, "outer_high") / down(3, 3, 1, 0.2)).isBetween(1 - 1e-12, 1.0002);
  }

  @Test
  void theSwarmAndTheDerivativesSeeTheParametersOfStandby() {
    Table model = model("a,0.5,0,1,,");
    String pair = structure("s,max,a,2,,,1,,q");

    Table swarm =
        Trial.of("optimize-pso")
            .in("model", model)
            .in("structure", pair)
            .set("measure", "mttf")
            .table();
    Table slopes =
        Trial.of("sensitivity")
            .in("model", model)
            .in("structure", pair)
            .set("measure", "mttf")
            .table();

    assertClose(cell(swarm, "low", "alpha", 0), 2 + 2 * 0.7, 1e-6);
    assertClose(cell(slopes, "derivative", "bound", "value"), -2, 1e-9);
  }

  @Test
  void aStartFailureIsNotSweptPastOne() {
    Trial sweep =
        Trial.of("sensitivity")
            .in("model", model("a,0.01,mu,1,,"))
            .in("structure", structure("s,max,a,2,,,1,,q"))
            .in("ranges", "parameter,low,high\nq,0,1.2");

    sweep.refuses("row 1", "The start failure 'q' is above 1", "q = 1.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          s,max,x; s,max,y; x,max,a,,,1; x,max,c; y,max,b,,,1; y,max,c | 'c' is one unit under the crews of 'x' and of 'y'
          s,series,c; s,series,x,2; x,max,a,,,1; x,max,c | under the crews of several copies of 'x'
          s,max,a,,,1; s,max,b,,,2            | All its rows must agree
          s,max,a,2,,0                        | column 'crews': 0 is not a whole number
          s,max,a,2,,,3                       | 'running' cannot be 3
          s,k-of-n,a,3,2,,1                   | needs 2 working members, but only 1
          s,max,x,2,,,1; x,series,a           | needs members that are components
          s,max,x; s,max,a; x,max,a,,,,1; x,max,b | named in no other block. 'a' is not one
          s,max,a,2,,,1,30                    | column 'dormancy': 30 is above 1
          s,max,a,2,,,1,,qq                   | column 'start_failure'
          s,max,a,,,,1,0.1; s,max,b,,,,,0.2   | the dormancy 0.1. All its rows must agree
          s,max,a,200,,,1,,q                  | waiting members with a 'start_failure'
          s,max,x,100000,,1; x,max,a,100000   | the limit is 250,000
          """)
  void refusesWhatTheColumnsDoNotSettle(String rows, String message) {
    measure("availability", UNITS, rows).refuses(message);
  }

  @Test
  void refusesUnitsThatDoNotSuitTheColumns() {
    Table stages =
        Trial.of("build-markov-model")
            .in("states", "component,state,performance\na,up,1\na,failed,0\na,in repair,0")
            .in("transitions", "from,to,rate\nup,failed,1\nfailed,in repair,2\nin repair,up,3")
            .table();

    measure("availability", UNITS, "s,max,a,2,,1")
        .in("model", stages)
        .refuses("'crews'", "from 'failed' to 'in repair'");
    measure("availability", UNITS, "s,max,a,2,,,1").in("model", stages).refuses("'running'", "'a'");
    measure("availability", "a,0.01,zero,1,,", "s,max,a,2,,1").refuses("'zero'", "for ever");
    measure("availability", "a,0.01,0.1,1,c,0.1\nb,0.01,0.1,1,,", "s,max,a,,,,1; s,max,b")
        .refuses("strikes only some members", "'s'");
  }

  @Test
  void dormancyWithoutRunningDrawsAWarning() {
    assertThat(measure("availability", UNITS, "s,max,a,2,,,,0.1").warnings())
        .anyMatch(warning -> warning.contains("All members of 's' run"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"crews", "running"})
  void separateDistributionsAreNotComposedAndASavedNodeNamesTheColumn(String column) {
    String table = "block,type,member,count," + column + "\ns,max,a,2,1";
    Table model = model("a,0.01,0.1,1,,");
    Table distribution = Trial.of("steady-state").in("model", model).table();
    Trial compose = Trial.of("compose-ugf").in("distribution", distribution).in("structure", table);
    Trial saved = Trial.of("reliability-measures").in("model", model).in("structure", table);

    compose.refuses("Compose UGF cannot honour the column '" + column + "' of 's'");
    for (Trial old : new Trial[] {compose.asSaved(), saved.asSaved()}) {
      assertThat(old.warnings()).anyMatch(each -> each.contains("'" + column + "' is not read"));
    }
  }
}
