package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.cli.Outcome;

class ExamplesTest {
  /** People put their own tables into the examples, which must then read them as new nodes do. */
  @Test
  void everyNodeStoresEverySetting() throws IOException {
    List<Step> steps;
    try (Stream<Path> folders = Files.list(Outcome.root().resolve("test-workflows"))) {
      steps =
          folders
              .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
              .flatMap(folder -> Workflow.read(folder).steps().stream())
              .filter(step -> step.node().isPresent())
              .toList();
    }
    assertThat(steps).isNotEmpty();
    for (Step step : steps) {
      Node node = step.node().orElseThrow();
      assertThat(StoredSettings.model(step.stored()).keys())
          .as(step.place())
          .containsExactlyInAnyOrderElementsOf(node.settings().stream().map(Setting::key).toList());
    }
  }
}
