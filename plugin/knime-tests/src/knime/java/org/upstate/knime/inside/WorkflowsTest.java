package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Every workflow under test-workflows, or the one that {@code knime.workflow} names. */
class WorkflowsTest {
  private static final Path ROOT = Path.of(System.getProperty("upstate.root"), "test-workflows");
  private static final Pattern FACTORY = Pattern.compile("key=\"factory\"[^>]*value=\"([^\"]+)\"");

  static List<String> workflows() throws IOException {
    String only = System.getProperty("upstate.workflow");
    try (Stream<Path> files = Files.walk(ROOT.resolve(only))) {
      return files
          .filter(file -> file.endsWith("workflow.knime"))
          // A component has one too.
          .filter(file -> !Files.exists(file.resolveSibling("settings.xml")))
          .map(file -> ROOT.relativize(file.getParent()).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void givesTheCommandLinesResultsAlsoAfterItsWebDialogsAndSaving(String name) throws Exception {
    Path folder = copy(name);
    CommandLine asWritten = CommandLine.run(folder);
    try (Workflow workflow = Workflow.load(folder)) {
      Map<String, List<String>> promised = columns(workflow);
      workflow.execute();
      assertThat(columns(workflow))
          .as("Columns that configure promised")
          .containsAllEntriesOf(promised);
      assertSame(workflow, asWritten);
      Map<String, Integer> views = views(workflow, name);
      Map<String, String> pages = webViews(workflow, name);
      applyEachWebDialog(workflow, name);
      workflow.execute();
      assertSame(workflow, asWritten);

      try (Workflow reloaded = workflow.saveAndReload()) {
        assertThat(reloaded.manager().getNodeContainerState().isExecuted()).isTrue();
        assertSame(reloaded, asWritten);
        assertThat(views(reloaded, name)).as("Views after reloading").isEqualTo(views);
        assertThat(webViews(reloaded, name)).as("Web views after reloading").isEqualTo(pages);
        assertSame(reloaded, CommandLine.run(folder));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void eachDialogSavesTheSettingsUnchanged(String name) throws Exception {
    Windows.assumeDisplay();
    try (Workflow workflow = Workflow.load(copy(name))) {
      assertThat(workflow.upstateNodes()).isNotEmpty();
      for (NativeNodeContainer node : workflow.upstateNodes()) {
        assertThat(Windows.openAndSave(node, picture(name, node)))
            .as(node.getNameWithID())
            .isEqualTo(Workflow.settings(node));
      }
    }
  }

  /** A node of an earlier release gains the newer keys, with the values that it has run on. */
  private static void applyEachWebDialog(Workflow workflow, String name) throws IOException {
    if (!WebPages.areExpected()) {
      return;
    }
    Map<NativeNodeContainer, JsonObject> dialogs = new LinkedHashMap<>();
    workflow.upstateNodes().forEach(node -> dialogs.put(node, WebPages.open(node)));
    for (NativeNodeContainer node : dialogs.keySet()) {
      WebPages.keep(picture(name, node) + ".json", dialogs.get(node));
      assertThat(dialogs.get(node).toString()).as(node.getNameWithID()).doesNotContain("\"ERROR\"");
      NodeSettings before = Workflow.settings(node);
      WebPages.apply(node, dialogs.get(node));
      assertThat(Workflow.settings(node)).as(node.getNameWithID()).isEqualTo(before);
    }
  }

  private static Map<String, String> webViews(Workflow workflow, String name) throws IOException {
    Map<String, String> pages = new HashMap<>();
    for (NativeNodeContainer node : workflow.upstateNodes()) {
      if (node.getNrNodeViews() > 0 && WebPages.areExpected()) {
        String page = WebPages.view(node);
        assertThat(page).as(node.getNameWithID()).contains("<svg");
        WebPages.keep(picture(name, node) + "-View.html", page);
        pages.put(picture(name, node), page);
      }
    }
    return pages;
  }

  private static void assertSame(Workflow workflow, CommandLine results) throws IOException {
    assertThat(workflow.upstateNodes()).isNotEmpty();
    for (NativeNodeContainer node : workflow.upstateNodes()) {
      results.assertSameAs(node);
    }
  }

  /** The names and types of the output columns of each node that is configured or executed. */
  private static Map<String, List<String>> columns(Workflow workflow) {
    Map<String, List<String>> columns = new HashMap<>();
    for (NativeNodeContainer node : workflow.upstateNodes()) {
      for (int port = 1; port < node.getNrOutPorts(); port++) {
        if (node.getOutPort(port).getPortObjectSpec() instanceof DataTableSpec spec) {
          List<String> names =
              columns.computeIfAbsent(Workflow.number(node), key -> new ArrayList<>());
          spec.forEach(column -> names.add(column.getName() + " " + column.getType()));
        }
      }
    }
    return columns;
  }

  /** A hash of each view's pixels, where there is a display. */
  private static Map<String, Integer> views(Workflow workflow, String name) throws Exception {
    Map<String, Integer> views = new HashMap<>();
    for (NativeNodeContainer node : workflow.upstateNodes()) {
      if (node.getNrNodeViews() > 0 && Windows.hasDisplay()) {
        int[] pixels = Windows.view(node, picture(name, node) + "-View");
        assertThat(IntStream.of(pixels).distinct().count())
            .as("Colours in the view")
            .isGreaterThan(20);
        views.put(Workflow.number(node), Arrays.hashCode(pixels));
      }
    }
    return views;
  }

  private static String picture(String workflow, NativeNodeContainer node) {
    return Workflow.declaration(node).orElseThrow().id()
        + "-in-"
        + workflow.replace(File.separatorChar, '-')
        + "-"
        + Workflow.number(node);
  }

  /** A copy for KNIME to save over. Skips the test if this KNIME lacks one of its own nodes. */
  static Path copy(String name) throws IOException {
    Path original = ROOT.resolve(name);
    Path copy = Files.createTempDirectory("workflow").resolve(original.getFileName());
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(original.relativize(file)));
        if (file.endsWith("settings.xml")) {
          FACTORY
              .matcher(Files.readString(file))
              .results()
              .map(match -> match.group(1))
              .filter(factory -> !factory.startsWith("org.upstate."))
              .forEach(Workflow::assumeInstalled);
        }
      }
    }
    return copy;
  }
}
