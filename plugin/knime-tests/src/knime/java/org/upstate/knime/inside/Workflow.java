package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;

/** A workflow that is open in KNIME. */
record Workflow(WorkflowManager manager, Path folder) implements AutoCloseable {
  private static final String FACTORIES = "org.upstate.knime.nodes.";
  private static final String CSV_READER =
      "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";

  static Workflow create() {
    try {
      Path folder = Files.createTempDirectory("workflow");
      return new Workflow(
          WorkflowManager.ROOT.createAndAddProject(
              "test", new WorkflowCreationHelper(context(folder))),
          folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loads a workflow, and fails on any warning. */
  static Workflow load(Path folder) throws Exception {
    WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    assertThat(result.getType())
        .as(() -> result.getFilteredError("", LoadResultEntryType.Ok))
        .isEqualTo(LoadResultEntryType.Ok);
    return new Workflow(result.getWorkflowManager(), folder);
  }

  /** Skips the test if this KNIME lacks one of its own nodes, as a core runtime may. */
  static void assumeInstalled(String factory) {
    try {
      FileNativeNodeContainerPersistor.loadNodeFactory(factory);
    } catch (Exception lacking) {
      abort("This KNIME lacks the node " + factory + ": " + lacking.getMessage());
    }
  }

  static String factory(String id) {
    return Stream.of(id.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining("", FACTORIES, "NodeFactory"));
  }

  /** The catalog node behind a KNIME node, unless it is one of KNIME's own. */
  static Optional<Node> declaration(NativeNodeContainer node) {
    String factory = node.getNode().getFactory().getClass().getName();
    return Catalog.nodes().stream().filter(each -> factory(each.id()).equals(factory)).findFirst();
  }

  /** Those in components and metanodes too. */
  List<NativeNodeContainer> upstateNodes() {
    return nodes(manager).filter(node -> declaration(node).isPresent()).toList();
  }

  /** As the command line numbers a node's files: "02-03" is node 3 inside node 2. */
  static String number(NodeContainer node) {
    WorkflowManager parent = node.getParent();
    NodeContainer outer =
        parent.getDirectNCParent() instanceof SubNodeContainer component ? component : parent;
    String own = String.format(Locale.ROOT, "%02d", node.getID().getIndex());
    return outer.getParent() == WorkflowManager.ROOT ? own : number(outer) + "-" + own;
  }

  private static Stream<NativeNodeContainer> nodes(NodeContainer node) {
    if (node instanceof SubNodeContainer component) {
      return nodes(component.getWorkflowManager());
    }
    return node instanceof WorkflowManager inner
        ? inner.getNodeContainers().stream().flatMap(Workflow::nodes)
        : Stream.of((NativeNodeContainer) node);
  }

  NativeNodeContainer source(Data table) {
    return node(manager.createAndAddNode(new SourceFactory(table)));
  }

  /** KNIME's CSV Reader, with its defaults but for these two marks. */
  NativeNodeContainer csvReader(Path file, String delimiter, String decimalMark) throws Exception {
    assumeInstalled(CSV_READER);
    NativeNodeContainer reader = addFactory(CSV_READER);
    NodeSettings model = settings(reader);
    NodeSettings source;
    // KNIME 5.11 has other keys.
    if (model.containsKey("csvReaderParameters")) {
      NodeSettings all = model.getNodeSettings("csvReaderParameters");
      source = all.getNodeSettings("multiFileSelectionParams").getNodeSettings("source");
      all.getNodeSettings("csvFormatParams").addString("columnDelimiter", delimiter);
      all.getNodeSettings("csvFormatParams").addString("decimalSeparator", decimalMark);
    } else {
      source = model.getNodeSettings("settings").getNodeSettings("file_selection");
      model.getNodeSettings("settings").addString("column_delimiter", delimiter);
      model.getNodeSettings("advanced_settings").addString("decimal_separator", decimalMark);
    }
    NodeSettings path = source.getNodeSettings("path");
    path.addBoolean("location_present", true);
    path.addString("file_system_type", "LOCAL");
    path.addString("file_system_specifier", null);
    path.addString("path", file.toAbsolutePath().toString());
    replace(reader, model);
    return reader;
  }

  /** Adds an Upstate node, with its inputs on the first outputs of the given nodes. */
  NativeNodeContainer add(String id, NativeNodeContainer... inputs) throws Exception {
    return addFactory(factory(id), inputs);
  }

  NativeNodeContainer addFactory(String factory, NativeNodeContainer... inputs) throws Exception {
    NodeID id = manager.createAndAddNode(FileNativeNodeContainerPersistor.loadNodeFactory(factory));
    for (int i = 0; i < inputs.length; i++) {
      manager.addConnection(inputs[i].getID(), 1, id, i + 1);
    }
    return node(id);
  }

  /** The settings that the node's model holds now. */
  static NodeSettings settings(NativeNodeContainer node) {
    NodeSettings model = new NodeSettings("model");
    NodeContext.pushContext(node);
    try {
      node.getNode().saveModelSettingsTo(model);
    } finally {
      NodeContext.removeLastContext();
    }
    return model;
  }

  NativeNodeContainer set(NativeNodeContainer node, Consumer<NodeSettings> change)
      throws InvalidSettingsException {
    NodeSettings model = settings(node);
    change.accept(model);
    replace(node, model);
    return node;
  }

  /** Replaces one part of a node's configuration: "model" or "variables". */
  void replace(NativeNodeContainer node, NodeSettings part) throws InvalidSettingsException {
    NodeSettings all = node.getNodeSettings();
    all.addNodeSettings(part);
    manager.loadNodeSettings(node.getID(), all);
  }

  /** Executes every node, and fails if one does. */
  void execute() {
    assertThat(manager.executeAllAndWaitUntilDone()).as(this::messages).isTrue();
  }

  Workflow saveAndReload() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
    close();
    return load(folder);
  }

  @Override
  public void close() throws InterruptedException {
    if (WorkflowManager.ROOT.containsNodeContainer(manager.getID())) {
      manager.getNodeContainers().forEach(manager::cancelExecution);
      manager.waitWhileInExecution(1, TimeUnit.MINUTES);
      WorkflowManager.ROOT.removeProject(manager.getID());
    }
  }

  private String messages() {
    return manager.getNodeContainers().stream()
        .map(
            node ->
                node.getNameWithID()
                    + " "
                    + node.getNodeContainerState()
                    + " "
                    + node.getNodeMessage().getMessage())
        .collect(Collectors.joining("\n"));
  }

  private NativeNodeContainer node(NodeID id) {
    return (NativeNodeContainer) manager.getNodeContainer(id);
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.forTemporaryWorkflow(folder, null);
  }
}
