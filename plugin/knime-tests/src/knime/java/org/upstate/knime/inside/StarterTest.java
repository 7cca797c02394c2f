package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The starter workflow, as a new user takes it up. */
class StarterTest {
  /** Two of three pumps, each up with 0.9, in series with a unit up with 0.95: 0.972 * 0.95. */
  @Test
  void itsComponentShowsTheAnswerForAFileWithOtherColumns() throws Exception {
    WebPages.assumeExpected();
    Path folder = WorkflowsTest.copy("starter");
    Files.writeString(
        folder.resolve("data/register.csv"),
        """
        Tag,Qty,Required,Capacity (kW),MTTF (days),Repair time (days)
        #1 pump,3,2,55,45,5
        Switchboard,,,400,9.5,0.5
        """);
    try (Workflow workflow = Workflow.load(folder)) {
      workflow.execute();
      assertThat(WebViewsTest.componentPages(workflow.manager()))
          .hasSize(3)
          .anySatisfy(page -> assertThat(page).contains("Key figures", "<td>0.9234</td>"))
          .anySatisfy(
              page ->
                  assertThat(page).containsSubsequence("Criticality", "Switchboard", "#1 pump"));
    }
  }
}
