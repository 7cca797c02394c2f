package org.upstate.knime.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;
import org.knime.core.node.workflow.VariableTypeRegistry;
import org.knime.core.webui.data.DataServiceException;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.Names;
import org.upstate.knime.adapter.StoredSettings;

/**
 * Answers the dialog page's questions about flow variables. KNIME calls it by reflection, with the
 * form's text and the path of a setting: {@code model} and its key.
 */
public final class FlowVariableService {
  private static final int LONGEST_VALUE = 50;

  private final Node node;

  FlowVariableService(Node node) {
    this.node = node;
  }

  /** The variables whose type KNIME can store in the setting. */
  public List<Map<String, Object>> getAvailableFlowVariables(String form, List<String> path) {
    return suitable(path.get(1)).values().stream().map(FlowVariableService::describe).toList();
  }

  /** What the setting's control shows while its variable drives it. */
  public Object getFlowVariableOverrideValue(String form, List<String> path) {
    String key = path.get(1);
    String name =
        Optional.ofNullable(Form.parse(form).bindings().get(key))
            .map(Form.Binding::driver)
            .orElse("");
    FlowVariable variable = suitable(key).get(name);
    String refusal = "The flow variable " + Names.quote(name) + " cannot drive " + key + ".";
    if (variable == null) {
      throw new DataServiceException(refusal, "No variable of a suitable type has that name.");
    }
    NodeSettings config = defaults();
    try {
      VariableTypeRegistry.overwriteWithVariable(config, key, variable);
    } catch (InvalidSettingsException | VariableType.InvalidConfigEntryException e) {
      throw new DataServiceException(refusal, e.getMessage());
    }
    Setting<?> setting =
        node.settings().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow();
    return FormValues.shown(setting, StoredSettings.read(node, config).get(setting));
  }

  private Map<String, FlowVariable> suitable(String key) {
    return DialogContext.variables(
        VariableTypeRegistry.getInstance().getOverwritingTypes(defaults(), key));
  }

  private NodeSettings defaults() {
    NodeSettings config = new NodeSettings(FormSchema.MODEL);
    StoredSettings.of(node, Setting::initial).write(config);
    return config;
  }

  private static Map<String, Object> describe(FlowVariable variable) {
    String value = Objects.requireNonNullElse(variable.getValueAsString(), "");
    boolean cut = value.length() > LONGEST_VALUE;
    String type = variable.getVariableType().getIdentifier();
    return Map.of(
        "name",
        variable.getName(),
        "value",
        cut ? value.substring(0, LONGEST_VALUE) + "..." : value,
        "abbreviated",
        cut,
        "type",
        Map.of("id", type, "text", type));
  }
}
