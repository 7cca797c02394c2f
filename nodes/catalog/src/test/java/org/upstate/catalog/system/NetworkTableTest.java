package org.upstate.catalog.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.catalog.Trial.assertClose;
import static org.upstate.catalog.Trial.cell;
import static org.upstate.catalog.Trial.numbers;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Models;
import org.upstate.catalog.Trial;
import org.upstate.catalog.table.Table;

/** Networks and gates as users type them. Each of the units a to e is up 0.9 of the time. */
class NetworkTableTest {
  private static final String HEADER = "block,type,member,from,to,one_way,count,k\n";
  private static final String BRIDGE =
      "n,network,a,in,1;n,network,b,1,out;n,network,c,in,2;n,network,d,2,out;n,network,e,1,2";

  private static String table(String rows) {
    StringBuilder csv = new StringBuilder(HEADER);
    for (String row : rows.split(";")) {
      csv.append(row).append(",".repeat(8 - row.split(",", -1).length)).append('\n');
    }
    return csv.toString();
  }

  private static Trial compose(String rows) {
    StringBuilder units = new StringBuilder("component,performance,probability\n");
    for (String unit : "abcde".split("")) {
      units.append(unit).append(",1,0.9\n").append(unit).append(",0,0.1\n");
    }
    return Trial.of("compose-ugf")
        .in("distribution", units.toString())
        .in("structure", table(rows));
  }

  private static double failed(String rows) {
    return cell(compose(rows).table(), "probability", "performance", 0);
  }

  /** The unreliability polynomial of the bridge. */
  private static double bridge(double q) {
    return 2 * q * q + 2 * Math.pow(q, 3) - 5 * Math.pow(q, 4) + 2 * Math.pow(q, 5);
  }

  @Test
  void aBridgeDeliversItsMaximumFlow() {
    Trial trial = compose(BRIDGE);
    Table flows = trial.table();
    assertThat(numbers(flows, "performance")).containsExactly(0, 1, 2);
    assertClose(cell(flows, "probability", "performance", 0), bridge(0.1), 1e-14);
    assertClose(cell(flows, "probability", "performance", 2), Math.pow(0.9, 4), 1e-14);
    assertThat(trial.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"yes,1", "TRUE,1", "1.0,1", "x,1", "no,0", "false,0", "0,0", "-,0"})
  void aOneWayLinkLosesOnePath(String cell, int lost) {
    assertClose(failed(BRIDGE + "," + cell), bridge(0.1) + lost * 0.9 * 0.81 * 0.01, 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n,network,a,IN,x;n,network,,x,Out|0.1",
        "n,network,a,in,x;n,network,b,x;n,network,c,x,out|0.271",
        "n,network,a,in,out;n,network,b,in;n,network,c,out|0.271",
        "n,network,a,in,x;n,network,a,x,out|0.1",
        "n,network,a,in,out,,3|0.001",
        "n,network,p,in,out;p,series,a;p,series,b|0.19",
        "s,series,n;s,series,a;n,network,a,in,out;n,network,b,in,out|0.1",
        "s,max,n,,,,2;n,network,a,in,x;n,network,b,x,out|0.0361",
        "t,or-gate,a;t,OR gate,b|0.19",
        "t,and-gate,a;t,and_gate,b|0.01",
        "t,vote-gate,a,,,,4,3|0.0037",
        "t,or-gate,u;t,or-gate,v;u,and-gate,a;u,and-gate,b;v,and-gate,a;v,and-gate,c|0.019"
      })
  void failsAsWorkedOutByHand(String rows, double probability) {
    assertClose(failed(rows), probability, 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "n,network,a,start,out|Network 'n': No link touches the node 'in'",
        "n,network,a,in,end|No link touches the node 'out'",
        "n,network,a,out,in,yes|No path leads from 'in' to 'out'",
        "n,network,a,in,north;n,network,b,north,out;n,network,c,in,nroth|'nroth' is a dead end: it"
            + " is linked to 'in' alone. Did you mean 'north'?",
        "n,network,a,in,out;n,network,b,hub|'hub' has no link",
        "n,network,a,in,Bus 1;n,network,b,bus1,out|row 2, column 'from': The nodes 'bus1' and 'Bus"
            + " 1' differ only",
        "n,network,a,in,out;n,network,b,in,-|row 2, column 'to': '-' could mean a node or no node",
        "n,network,a,in,out;n,network,,in|row 2: The link has no 'to'",
        "n,network,a,in,out;n,network,b,in,,yes|row 2: The link has no 'to'",
        "n,network,a,,out|row 1, column 'from': The value is missing",
        "n,network,a,in,in|row 1: The link leads from 'in' to itself",
        "n,network,a,in,out;n,network,a,out,in|row 2: 'a' stands twice between 'out' and 'in'",
        "n,network,a,in,x,,2;n,network,a,x,out|row 2: 'a' has a count, but it is also one physical",
        "n,network,a,in,out;n,network,,in,out|the flow has no limit",
        "n,network,a,in,out,maybe|column 'one_way': 'maybe' is neither yes nor no",
        "n,network,a,in,out,-1|column 'one_way': '-1' is neither yes nor no",
        "n,network,z,in,out|row 1, column 'member': 'z' is neither a component nor a block",
        "n,network,a,in,out,,,2|column 'k': Only a k-of-n block takes a k",
        "n,network,s,in,out;s,series,n|cycle",
        "n,network,a,in,out;n,series,b|All its rows must agree",
        "s,series,a;s,series,,in,out|row 2, column 'member': The value is missing",
        "t,vote-gate,a;t,vote-gate,b|The vote-gate 't' needs a k from 1 to 2",
        "t,vote-gate,a,,,,,3;t,vote-gate,b|but k is 3",
        "t,or,a|or-gate"
      })
  void refusesABadTable(String rows, String message) {
    compose(rows).refuses(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "s,series,a,in,out|row 1: Only a network reads 'from', 'to' and 'one_way'",
        "n,network,a,in,out;n,network,b,out,in,yes|no flow from 'in' to 'out' can use the links"
            + " 'out to in'",
        "n,network,a,in,out;n,network,b,in,x,yes;n,network,c,out,x,yes|'in to x', 'out to x'",
        "n,network,a,in,out;n,network,a,in,x;n,network,b,x,out|The capacity of 'a' counts once for"
      })
  void warnsOfALikelySlip(String rows, String message) {
    Trial trial = compose(rows);
    trial.run();
    assertThat(trial.warnings()).anyMatch(warning -> warning.contains(message));
  }

  @Test
  void refusesANegativeCapacity() {
    compose("n,network,a,in,out")
        .in("distribution", "component,performance,probability\na,-1,0.5\na,1,0.5")
        .refuses("'n'", "negative capacity -1");
  }

  @Test
  void aNodeSavedWithoutThePickersRefusesANetwork() {
    compose(BRIDGE).asSaved().refuses("A network needs the columns 'from' and 'to'");
  }

  @Test
  void anUnreadDirectionIsNamed() {
    Trial trial =
        compose(BRIDGE)
            .in("structure", "block,type,member,from,to,direction\nn,network,a,in,out,>");
    trial.run();
    assertThat(trial.warnings()).anyMatch(warning -> warning.contains("'direction'"));
  }

  private static Trial study(String node) {
    Table model =
        Models.twoState(
            "component,failure_rate,repair_rate\na,l,1\nb,l,1\nc,l,1\nd,l,1\ne,l,1",
            "parameter,low,value,high\nl,0.05,0.1,0.25");
    return Trial.of(node).in("model", model).in("structure", table(BRIDGE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reliability-measures", "optimize-pso"})
  void aFuzzyRateGivesTheRangeOfTheClosedForm(String node) {
    Table measures =
        study(node)
            .set(node.equals("optimize-pso") ? "measure" : "measures", "unavailability")
            .set("alphas", "0")
            .table();
    assertClose(cell(measures, "low", "alpha", 0), bridge(0.05 / 1.05), 1e-9);
    assertClose(cell(measures, "high", "alpha", 0), bridge(0.2), 1e-9);
  }

  @Test
  void theDerivativeIsThatOfTheClosedForm() {
    double q = 0.1 / 1.1;
    double slope = (4 * q + 6 * q * q - 20 * Math.pow(q, 3) + 10 * Math.pow(q, 4)) / (1.1 * 1.1);
    Table derivatives = study("sensitivity").set("measure", "unavailability").table();
    assertClose(numbers(derivatives, "derivative")[0], slope, 1e-9);
  }
}
