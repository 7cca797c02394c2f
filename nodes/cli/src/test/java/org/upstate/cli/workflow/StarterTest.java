package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upstate.cli.Outcome;

/** The starter workflow with a user's own file, and the CSV Reader that it begins with. */
class StarterTest {
  private static final Path STARTER = Outcome.root().resolve("test-workflows/starter");
  private static final String READER = "CSV Reader (#1)/settings.xml";

  @TempDir Path folder;

  private Path copy(Path workflow) throws IOException {
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(workflow)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(workflow.relativize(file)));
      }
    }
    return copy;
  }

  private Outcome run(Path workflow) {
    return Outcome.of("run", workflow, "--summary", "--out", folder.resolve("out"));
  }

  private Outcome runWith(Path workflow, String key, String value) throws IOException {
    Path settings = workflow.resolve(READER);
    String before = Files.readString(settings);
    String after =
        before.replaceFirst("(key=\"" + key + "\" type=\"\\w+\" value=\")[^\"]*", "$1" + value);
    assertThat(after).isNotEqualTo(before);
    Files.writeString(settings, after);
    return run(workflow);
  }

  @Test
  void theReadmesFirstCommandPrintsOneScreenWithTheAnswerFirst() throws IOException {
    assertThat(Files.readString(Outcome.root().resolve("README.md")))
        .contains("./upstate run test-workflows/starter --summary");
    Outcome outcome = run(STARTER);
    assertThat(outcome.succeeds().lines().toList().get(1)).startsWith("  Availability: 99.");
    assertThat((outcome.out() + outcome.err()).lines()).hasSizeLessThan(20);
  }

  /** Two of three pumps, each up with 0.9, in series with a unit up with 0.95: 0.972 * 0.95. */
  @Test
  void anotherRegisterGivesItsOwnAnswer() throws IOException {
    Path workflow = copy(STARTER);
    Files.writeString(
        workflow.resolve("data/register.csv"),
        """
        Tag,Qty,Required,Capacity (kW),Failure rate (per year),Repair time (days)
        #1 pump,3,2,55,7.3,5.555555555555555
        Switchboard,,,400,1,19.210526315789473
        """);
    assertThat(run(workflow).succeeds())
        .containsSubsequence("Availability: 92.34%", "highest of 2: Switchboard");
  }

  @ParameterizedTest
  @CsvSource({
    "skip_data_rows,true",
    "limit_data_rows,true",
    "skip_lines,true",
    "has_row_id,true",
    "comment_char,#",
    "thousands_separator,.",
    "charset,UTF-16",
    "file_system_type,LOCAL"
  })
  void aReaderThatDoesMoreIsLeftToKnime(String key, String value) throws IOException {
    runWith(copy(STARTER), key, value).refuses("Only KNIME", "--in 'Asset register=FILE.csv'");
  }

  @Test
  void soIsOneThatDropsAColumn() throws IOException {
    Path log = copy(STARTER.resolveSibling("maintenance-log"));
    runWith(log, "comment_char", "").succeeds();
    runWith(log, "keep", "false").refuses("Only KNIME");
  }

  @ParameterizedTest
  @CsvSource({"../../other.csv,outside", "lost.csv,lost.csv"})
  void theFileMustBeInTheWorkflow(String file, String cause) throws IOException {
    runWith(copy(STARTER), "path", file).refuses("CSV Reader #1", cause);
  }
}
