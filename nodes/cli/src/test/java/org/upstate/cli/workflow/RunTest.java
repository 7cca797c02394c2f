package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.cli.workflow.Sketch.config;
import static org.upstate.cli.workflow.Sketch.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.catalog.plot.Fonts;
import org.upstate.cli.Outcome;

class RunTest {
  private static final String DEMAND = entry("demand", 4.0);

  @TempDir Path folder;

  private Outcome run(Sketch sketch, Object... more) throws IOException {
    Path workflow = sketch.write(Files.createTempDirectory(folder, "study"));
    return Outcome.of(
        Stream.concat(Stream.of("run", workflow, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  private static Sketch study(String model, String... more) {
    return new Sketch()
        .unit("Unit")
        .upstate("evaluate-demand", "Answer", model, more)
        .wire(1, 1, 2, 1);
  }

  private Path csv() throws IOException {
    return Files.writeString(
        folder.resolve("a=b.csv"), "performance;probability\n5;0,625\n0;0,375\n");
  }

  @Test
  void printsFinalTablesAndWritesAll() throws IOException {
    Fonts.problem().ifPresent(Assumptions::abort);
    Sketch sketch = study(DEMAND).upstate("plot-membership", "", "").wire(2, 1, 3, 1);
    assertThat(run(sketch).succeeds())
        .startsWith("Answer\n")
        .containsPattern(" availability +1 +0.75 ")
        .doesNotContain("Unit");
    assertThat(folder.resolve("out").toFile().list())
        .hasSize(4)
        .contains("report.html", "01-unit.table.csv", "02-answer.measures.csv")
        .anyMatch(name -> name.matches("03-.*\\.chart\\.png"));
  }

  @Test
  void aFailedRunLeavesEarlierOutputWhole() throws IOException {
    run(study(DEMAND)).succeeds();
    String earlier = Files.readString(folder.resolve("out/02-answer.measures.csv"));
    run(study(entry("demand", 9.0)).upstate("compose-ugf", "Wrong", "").wire(2, 1, 3, 1))
        .refuses("'Wrong', Compose UGF #3", "no column");
    assertThat(folder.resolve("out/02-answer.measures.csv")).hasContent(earlier);
    assertThat(folder.resolve("out").toFile().list()).hasSize(3);
  }

  @Test
  void aLabelCannotLeadOutOfTheFolder() throws IOException {
    run(new Sketch().unit("../../Über/x").unit("..").unit("泵")).succeeds();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "01-uber-x.table.csv", "02-node.table.csv", "03-node.table.csv", "report.html");
  }

  @Test
  void namesForeignNodesAndRunsOnceTheyAreReplaced() throws IOException {
    Sketch sketch =
        new Sketch()
            .foreign("CSV Reader", "")
            .foreign("Row Filter", "x=1:%%00010Clean")
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, 1, 2, 1)
            .wire(2, 1, 3, 1);
    run(sketch).refuses("CSV Reader #1", "Row Filter #2", "--in 'x=1: Clean=FILE.csv'");
    assertThat(run(sketch, "--in", "x=1: clean=" + csv()).succeeds()).contains("0.625");
    assertThat(run(sketch, "--in", "#2=" + csv()).succeeds()).contains("0.625");
    run(sketch, "--in", "CSV Reader=" + csv()).refuses("Row Filter #2");
    assertThat(run(sketch, "--in", "#1=" + csv(), "--in", "#2=" + csv()).err())
        .contains("it was not read");
    run(sketch, "--in", "CSV Raeder=" + csv()).refuses("Did you mean 'CSV Reader'");
  }

  @ParameterizedTest
  @CsvSource({"SubNode,component,1", "MetaNode,metanode,0"})
  void namesAComponentOrMetanode(String type, String word, int port) throws IOException {
    Sketch sketch =
        new Sketch()
            .container(type, "Prepare")
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, port, 2, 1);
    run(sketch).refuses(word + " #1", "--in 'Prepare=FILE.csv'");
    assertThat(run(sketch, "--in", "Prepare=" + csv()).succeeds()).contains("0.625");
  }

  @Test
  void stillRunsAnUpstreamNodeThatAnotherNeeds() throws IOException {
    Sketch sketch =
        study(DEMAND)
            .foreign("Sorter", "")
            .upstate("evaluate-demand", "Other", DEMAND)
            .wire(1, 1, 3, 1)
            .wire(3, 1, 4, 1);
    assertThat(run(sketch, "--in", "Sorter=" + csv()).succeeds())
        .containsSubsequence("Answer", "0.75", "Other", "0.625");
  }

  @Test
  void needsAFileForEachOutputInUse() throws IOException {
    Sketch sketch =
        new Sketch()
            .foreign("Splitter", "")
            .upstate("evaluate-demand", "", DEMAND)
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, 1, 2, 1)
            .wire(1, 2, 3, 1);
    run(sketch, "--in", "Splitter=" + csv()).refuses("Splitter:PORT=");
    run(sketch, "--in", "Splitter:1=" + csv()).refuses("Output 2 of Splitter #1");
    run(sketch, "--in", "Evaluate Demand=" + csv()).refuses("'#2', '#3'");
    run(sketch, "--in", "Splitter:1=" + csv(), "--in", "Splitter:2=" + csv()).succeeds();
  }

  @Test
  void refusesASettingBoundToAFlowVariable() throws IOException {
    String bound =
        config("variables", config("tree", config("demand", entry("used_variable", "peak"))));
    run(study(DEMAND, bound)).refuses("'demand'", "flow variable 'peak'", "--in 'Answer=FILE.csv'");
    String exposed =
        config("variables", config("tree", config("demand", entry("exposed_variable", "peak"))));
    run(study(DEMAND, exposed)).succeeds();
  }

  @Test
  void refusesAMistypedOrUnknownSettingAndDefaultsAnAbsentOne() throws IOException {
    run(study(entry("demand", 4))).refuses("'Answer'", "'xint'", "'xdouble'", "--in");
    run(study(entry("demnd", 4.0))).refuses("'Answer'", "Did you mean 'demand'", "--in");
    assertThat(run(study("")).succeeds()).contains("0.75");
  }

  @Test
  void refusesWiresThatCannotWork() throws IOException {
    run(new Sketch().upstate("evaluate-demand", "", "")).refuses("'distribution' is not connected");
    run(new Sketch().upstate("compose-ugf", "", "").wire(1, 1, 1, 1)).refuses("circle");
    run(study("").wire(1, 1, 2, 1)).refuses("Two connections");
    run(study("").wire(1, 1, 2, 7)).refuses("no input port 7");
    run(study("").wire(9, 1, 2, 2)).refuses("#9");
    run(study("").wire(1, 0, 2, 0)).succeeds();
  }
}
