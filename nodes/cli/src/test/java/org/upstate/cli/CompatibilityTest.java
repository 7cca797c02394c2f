package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;

/**
 * What each release promised to scripts and stored tables still holds. Its workflows run in {@link
 * WorkflowsTest}.
 */
class CompatibilityTest {
  private static final Path RELEASED =
      Outcome.root().resolve("nodes/cli/src/test/resources/released");

  /** One line for each id, port, column and setting. */
  private static List<String> promises() {
    List<String> lines = new ArrayList<>();
    for (Node node : Catalog.nodes()) {
      for (Input input : node.inputs()) {
        String port =
            node.id() + " input " + (node.inputs().indexOf(input) + 1) + " " + input.name();
        lines.add(port + (input.required() ? "" : " optional"));
        for (Field field : input.fields()) {
          // A column may become optional, but never needed.
          lines.add(port + " reads " + field.name());
          if (!field.required()) {
            lines.add(port + " reads " + field.name() + " optional");
          }
        }
      }
      for (Output output : node.outputs()) {
        String port =
            node.id() + " output " + (node.outputs().indexOf(output) + 1) + " " + output.name();
        lines.add(port);
        output
            .headings(node.defaults())
            .forEach(
                heading -> lines.add(port + " writes " + heading.name() + " " + heading.type()));
      }
      for (Setting<?> setting : node.settings()) {
        String key = node.id() + " setting " + setting.key();
        lines.add(
            key + " " + setting.storage().type().getSimpleName() + " '" + setting.initial() + "'");
        setting.choices().forEach(choice -> lines.add(key + " takes " + choice));
      }
    }
    return lines;
  }

  /** Also writes target/interface.txt, which a new release copies beside the earlier ones. */
  @Test
  void idsPortsColumnsAndSettingsRemain() throws IOException {
    Files.write(Path.of("target/interface.txt"), promises());
    assertThat(promises()).containsAll(Files.readAllLines(RELEASED.resolve("1.0.0/interface.txt")));
  }

  @Test
  void aStoredModelTableStillSolves() {
    Path model = RELEASED.resolve("1.0.0/butter-oil.model.csv");
    assertThat(
            Outcome.of(
                    "node", "reliability-measures", "--in", "model=" + model, "--set", "times=100")
                .succeeds())
        .containsPattern("availability,100,0,0.95738540867\\d*,0.94317049280\\d*,0.96816988969");
  }
}
