package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.cli.workflow.Sketch.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upstate.cli.Outcome;

/** Workflows with components and metanodes. The unit gives 5 with probability 0.75. */
class ComponentsTest {
  private static final String DEMAND = entry("demand", 4.0);

  @TempDir Path folder;

  private Outcome run(Sketch sketch, Object... more) throws IOException {
    Path workflow = sketch.zip(Files.createTempFile(folder, "study", ".knwf"));
    return Outcome.of(
        Stream.concat(Stream.of("run", workflow, "--out", folder.resolve("out")), Stream.of(more))
            .toArray());
  }

  private Path csv() throws IOException {
    return Files.writeString(folder.resolve("u.csv"), "performance,probability\n5,0.625\n0,0.375");
  }

  private static Sketch answer() {
    return Sketch.inside().upstate("evaluate-demand", "Answer", DEMAND).wire(1, 1, 3, 1);
  }

  @Test
  void aComponentRunsAndItsFilesHaveBothNumbers() throws IOException {
    Sketch sketch =
        new Sketch()
            .unit("Unit")
            .component("Study", answer().wire(3, 1, 2, 1))
            .upstate("defuzzify", "After", "")
            .wire(1, 1, 2, 1)
            .wire(2, 1, 3, 1);
    assertThat(run(sketch).succeeds())
        .startsWith("After\n")
        .containsPattern("availability +1 +0.75");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder(
            "01-unit.table.csv",
            "02-03-answer.measures.csv",
            "03-after.measures.csv",
            "report.html");
  }

  @Test
  void portsKeepTheirOrderThroughNestedContainers() throws IOException {
    Sketch crossed = new Sketch().wire(-1, 0, -1, 1).wire(-1, 1, -1, 0);
    Sketch inner =
        Sketch.inside()
            .metanode("Cross", crossed)
            .upstate("evaluate-demand", "First", DEMAND)
            .wire(1, 1, 3, 0)
            .wire(1, 2, 3, 1)
            .wire(3, 0, 4, 1)
            .wire(3, 1, 2, 1);
    Sketch sketch =
        new Sketch()
            .unit("A")
            .unit("B")
            .component("Study", inner)
            .upstate("evaluate-demand", "Second", DEMAND)
            .wire(1, 1, 3, 1)
            .wire(2, 1, 3, 2)
            .wire(3, 1, 4, 1);
    assertThat(run(sketch, "--in", "B=" + csv()).succeeds())
        .containsSubsequence("First", "0.625", "Second", "0.75");
  }

  @Test
  void aFileCanReplaceAComponentOrANodeInIt() throws IOException {
    Sketch inner =
        Sketch.inside().foreign("Row Filter", "Clean").foreign("View", "").wire(3, 1, 2, 1);
    Sketch sketch =
        new Sketch()
            .component("Prepare", inner)
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, 1, 2, 1);
    run(sketch).refuses("'Clean', Row Filter #1.3", "View #1.4", "--in 'Clean=FILE.csv'");
    assertThat(run(sketch, "--in", "Prepare=" + csv()).succeeds()).contains("0.625");

    Sketch reads =
        Sketch.inside()
            .foreign("Reader", "")
            .upstate("evaluate-demand", "", DEMAND)
            .wire(3, 1, 4, 1);
    assertThat(run(new Sketch().component("Study", reads), "--in", "#1.3=" + csv()).succeeds())
        .contains("0.625");
  }

  @Test
  void aComponentBeforeAReplacedNodeIsLeftOutWhole() throws IOException {
    Sketch sketch =
        new Sketch()
            .component("Prepare", Sketch.inside().foreign("View", "").foreign("Reader", "Table"))
            .foreign("Sorter", "Table")
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, 1, 2, 1)
            .wire(2, 1, 3, 1);
    assertThat(run(sketch, "--in", "Table=" + csv()).succeeds()).contains("0.625");
  }

  @Test
  void aComponentsOwnFolderNeedsAFileForItsInput() throws IOException {
    run(answer()).refuses("Component Input #1", "--in 'Component Input=FILE.csv'");
  }

  @Test
  void faultsInsideAreNamedWithBothNumbers() throws IOException {
    run(new Sketch().component("Study", answer()))
        .refuses("'Answer', Evaluate Demand #1.3", "'distribution' is not connected");
    run(new Sketch().component("Study", answer().wire(9, 1, 2, 1)))
        .refuses("'Study', component #1", "unreadable", "#9");
    run(new Sketch()
            .metanode("Loop", new Sketch().wire(-1, 0, -1, 0))
            .upstate("evaluate-demand", "", DEMAND)
            .wire(1, 0, 1, 0)
            .wire(1, 0, 2, 1))
        .refuses("circle");
  }
}
