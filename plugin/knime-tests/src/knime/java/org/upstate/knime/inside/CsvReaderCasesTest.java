package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.cli.Upstate;
import org.upstate.cli.csv.CsvReader;

/**
 * Untidy files, read by KNIME's own CSV Reader, give each node the command line's tables, warnings
 * and refusals.
 */
class CsvReaderCasesTest {
  private static final Path ALL =
      Path.of(System.getProperty("upstate.root"), "nodes/cli/src/test/resources/plant-tables");

  @AutoClose private final Workflow workflow = Workflow.create();

  static Stream<Arguments> cases() {
    List<Arguments> cases = new ArrayList<>();
    for (String folder : List.of("ordinary-tables", "field-reports", "ordinary-logs")) {
      CsvReader.read(ALL.resolve(folder).resolve("expected.csv"))
          .column("steps")
          .texts()
          .forEach(steps -> cases.add(Arguments.of(steps, folder)));
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatTheCommandLineGives(String steps, String folder) throws Exception {
    NativeNodeContainer node = null;
    Path before = null;
    for (String step : steps.split("\\|")) {
      List<String> words = List.of(step.strip().split(" +(?=(?:[^']*'[^']*')*[^']*$)"));
      Node declared = Catalog.node(words.get(0));
      List<String> arguments = new ArrayList<>(List.of("node", declared.id()));
      if (node == null) {
        node = workflow.add(declared.id());
      } else {
        node = workflow.add(declared.id(), node);
        arguments.add("--in=" + declared.inputs().get(0).name() + "=" + before);
      }
      for (String word : words.subList(1, words.size())) {
        if (!word.startsWith(">")) {
          arguments.add(apply(node, word.replace("'", "").split("=", 2), ALL.resolve(folder)));
        }
      }
      Path out = Files.createTempDirectory("results");
      Function<Output, Path> file = output -> out.resolve(output.name() + ".csv");
      declared
          .outputs()
          .forEach(each -> arguments.add("--out=" + each.name() + "=" + file.apply(each)));
      StringWriter errors = new StringWriter();
      int status =
          Upstate.execute(
              new PrintWriter(new StringWriter()),
              new PrintWriter(errors),
              arguments.toArray(String[]::new));
      List<String> said =
          errors
              .toString()
              .lines()
              .map(line -> line.replaceFirst("^(Warning: [^:]*|Error): ", ""))
              .toList();

      assertThat(workflow.manager().executeAllAndWaitUntilDone())
          .as("%s", said)
          .isEqualTo(status == 0);
      String message = node.getNodeMessage().getMessage();
      if (status != 0) {
        assertThat(message).contains(said.get(said.size() - 1));
        return;
      }
      assertThat(message.lines().filter(line -> !line.startsWith("Node created")))
          .containsExactlyElementsOf(said);
      CommandLine.assertSame(node, file);
      before = file.apply(declared.outputs().get(0));
    }
  }

  /** Gives the node a file or a setting, and returns the argument that does the same. */
  private String apply(NativeNodeContainer node, String[] pair, Path folder) throws Exception {
    if (!pair[1].endsWith(".csv")) {
      workflow.set(node, settings -> settings.addString(pair[0], pair[1]));
      return "--set=" + pair[0] + "=" + pair[1];
    }
    List<Input> inputs = Workflow.declaration(node).orElseThrow().inputs();
    int port = inputs.stream().map(Input::name).toList().indexOf(pair[0]);
    NativeNodeContainer reader = workflow.csvReader(folder.resolve(pair[1]), ",", ".");
    workflow.manager().addConnection(reader.getID(), 1, node.getID(), port + 1);
    return "--in=" + pair[0] + "=" + folder.resolve(pair[1]);
  }
}
