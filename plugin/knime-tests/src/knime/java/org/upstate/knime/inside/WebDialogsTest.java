package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeViewManager;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Storage;

/** The web dialogs, through the services that KNIME's front end calls. */
class WebDialogsTest {
  private static final String TABLE_CREATOR =
      "org.knime.base.node.io.tablecreator.TableCreator2NodeFactory";
  private static final String SPREAD = "spread_percent";
  private static final String DRIVER = "controllingFlowVariableName";

  @AutoClose private final Workflow workflow = Workflow.create();

  static Stream<String> ids() {
    return Catalog.nodes().stream().map(Node::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void isOfferedFromKnime58AndOnlyAPlotHasAView(String id) throws Exception {
    NativeNodeContainer node = workflow.add(id);
    boolean plot = Catalog.node(id).outputs().stream().anyMatch(Output::isChart);

    assertThat(((NodeDialogFactory) node.getNode().getFactory()).hasNodeDialog())
        .isEqualTo(WebPages.areExpected());
    assertThat(NodeViewManager.hasNodeView(node)).isEqualTo(plot && WebPages.areExpected());
  }

  /** A new node must not get the values of a saved one that lacks keys. */
  @ParameterizedTest
  @MethodSource("ids")
  void opensWithoutTablesAndAppliesTheDefaults(String id) throws Exception {
    WebPages.assumeExpected();
    NativeNodeContainer node = workflow.add(id);
    NodeSettings defaults = Workflow.settings(node);

    JsonObject dialog = WebPages.open(node);
    WebPages.keep(id + ".json", dialog);
    WebPages.apply(node, dialog);

    assertThat(node.getNodeSettings().getNodeSettings("model")).isEqualTo(defaults);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void keepsABoundFlowVariableThroughApplyingAndReloading(String id) throws Exception {
    WebPages.assumeExpected();
    Setting<?> setting =
        Catalog.node(id).settings().stream()
            .filter(each -> each.storage() == Storage.CHOICE)
            .findFirst()
            .orElseThrow();
    String key = setting.key();
    String word = setting.choices().get(1);
    workflow.manager().addWorkflowVariables(false, new FlowVariable("wish", word));
    NativeNodeContainer node = withEmptyTables(id);

    WebPages.apply(node, bind(node, key, "wish"));

    try (Workflow reloaded = workflow.saveAndReload()) {
      NativeNodeContainer again = reloaded.upstateNodes().get(0);
      WebPages.apply(again, WebPages.open(again));
      JsonObject dialog = WebPages.open(again);
      JsonObject binding =
          dialog.getAsJsonObject("flowVariableSettings").getAsJsonObject("model." + key);
      assertThat(binding.get(DRIVER).getAsString()).isEqualTo("wish");
      assertThat(binding.get("controllingFlowVariableAvailable").getAsBoolean()).isTrue();
      assertThat(WebPages.values(dialog).get(key).getAsString()).isEqualTo(word);
      assertThat(again.getNodeSettings().getNodeSettings("model").getString(key))
          .as("The value underneath")
          .isEqualTo(setting.initial());
    }
  }

  @Test
  void aTypedNumberReachesTheResultAndAWrongOneIsRefused() throws Exception {
    NativeNodeContainer node = fuzzify();
    JsonObject dialog = WebPages.open(node);

    WebPages.values(dialog).addProperty(SPREAD, "12,5");
    assertThat(WebPages.tryToApply(node, dialog).toString())
        .contains("\"isApplied\":false", "Write decimals with a point");
    String scope = "#/properties/model";
    List<?> values = List.of(Map.of("indices", List.of(), "value", WebPages.values(dialog)));
    assertThat(
            WebPages.call(
                    node, "settings.update2", null, Map.of("scope", scope), Map.of(scope, values))
                .toString())
        .contains("Write decimals with a point", "Automatic: value");

    WebPages.values(dialog).addProperty(SPREAD, "12.5");
    WebPages.apply(node, dialog);
    workflow.execute();
    assertThat(Data.from(node).numbers("low")).containsExactly(87.5);
  }

  @Test
  void aNumberIsOfferedOnlyNumericVariablesAndOneDrivesTheResult() throws Exception {
    workflow
        .manager()
        .addWorkflowVariables(false, new FlowVariable("doubt", 25), new FlowVariable("word", "x"));
    NativeNodeContainer node = fuzzify();

    assertThat(offered(node, SPREAD)).containsExactly("doubt");
    WebPages.apply(node, bind(node, SPREAD, "doubt"));
    workflow.execute();

    assertThat(Data.from(node).numbers("low")).containsExactly(75);
  }

  @Test
  void aSettingCanBeExposedAsAVariable() throws Exception {
    NativeNodeContainer node = fuzzify();
    JsonObject dialog = WebPages.open(node);
    JsonObject binding = new JsonObject();
    binding.addProperty("exposedFlowVariableName", "spread");
    dialog.getAsJsonObject("flowVariableSettings").add("model." + SPREAD, binding);

    WebPages.apply(node, dialog);
    WebPages.apply(node, WebPages.open(node));
    workflow.execute();

    FlowVariable exposed =
        node.getOutPort(1).getFlowObjectStack().getAllAvailableFlowVariables().get("spread");
    assertThat(exposed.getDoubleValue()).isEqualTo(15);
  }

  @Test
  void applyingWithoutAChangeLeavesTheNodeExecuted() throws Exception {
    NativeNodeContainer node = fuzzify();
    workflow.set(node, settings -> settings.addString("shape", " Interval"));
    workflow.execute();

    WebPages.apply(node, WebPages.open(node));

    assertThat(node.getNodeContainerState().isExecuted()).isTrue();
  }

  private NativeNodeContainer fuzzify() throws Exception {
    WebPages.assumeExpected();
    return workflow.add(
        "fuzzify-rates", workflow.source(Data.of("parameter,value", List.of("a", 100))));
  }

  /** The tables come from one of KNIME's nodes, which can be saved and loaded. */
  private NativeNodeContainer withEmptyTables(String id) throws Exception {
    Workflow.assumeInstalled(TABLE_CREATOR);
    NativeNodeContainer table = workflow.addFactory(TABLE_CREATOR);
    return workflow.add(
        id,
        Catalog.node(id).inputs().stream()
            .filter(Input::required)
            .map(input -> table)
            .toArray(NativeNodeContainer[]::new));
  }

  /** Opens the dialog, and does what the front end does when the user picks a variable. */
  private static JsonObject bind(NativeNodeContainer node, String key, String variable) {
    assertThat(offered(node, key)).contains(variable);
    JsonObject dialog = WebPages.open(node);
    JsonObject binding = new JsonObject();
    binding.addProperty(DRIVER, variable);
    dialog.getAsJsonObject("flowVariableSettings").add("model." + key, binding);
    JsonElement value =
        WebPages.call(
            node,
            "flowVariables.getFlowVariableOverrideValue",
            dialog.toString(),
            List.of("model", key));
    assertThat(value).isNotEqualTo(WebPages.values(dialog).get(key));
    WebPages.values(dialog).add(key, value);
    return dialog;
  }

  private static List<String> offered(NativeNodeContainer node, String key) {
    return WebPages.call(
            node, "flowVariables.getAvailableFlowVariables", "{}", List.of("model", key))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(variable -> variable.getAsJsonObject().get("name").getAsString())
        .toList();
  }
}
