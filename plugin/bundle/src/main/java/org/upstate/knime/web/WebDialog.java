package org.upstate.knime.web;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.VariableTypeRegistry;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsRO;
import org.knime.core.webui.node.dialog.NodeAndVariableSettingsWO;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeSettingsService;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialogUIExtension;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.UpstateException;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.web.Form.Binding;

/** Serves a node's {@link Form} to KNIME's own dialog page. */
final class WebDialog implements NodeDialog, DefaultNodeDialogUIExtension, NodeSettingsService {
  private final Node node;

  WebDialog(Node node) {
    this.node = node;
  }

  @Override
  public Set<SettingsType> getSettingsTypes() {
    return Set.of(SettingsType.MODEL);
  }

  @Override
  public NodeSettingsService getNodeSettingsService() {
    return this;
  }

  @Override
  public Optional<RpcDataService> createRpcDataService() {
    return Optional.of(
        RpcDataService.builder()
            .addService("settings", new UpdateService(node))
            .addService("flowVariables", new FlowVariableService(node))
            .build());
  }

  /** KNIME has already put the values of the flow variables into the settings. */
  @Override
  public String fromNodeSettings(
      Map<SettingsType, NodeAndVariableSettingsRO> settings, PortObjectSpec[] specs) {
    NodeAndVariableSettingsRO model = Objects.requireNonNull(settings.get(SettingsType.MODEL));
    return Form.open(
        StoredSettings.read(node, model),
        DialogContext.ports(node),
        bindings(model),
        DialogContext.variables(VariableTypeRegistry.getInstance().getAllTypes()).keySet());
  }

  /** The target starts empty, so every value and every binding is written. */
  @Override
  public void toNodeSettings(
      String text,
      Map<SettingsType, NodeAndVariableSettingsRO> previous,
      Map<SettingsType, NodeAndVariableSettingsWO> target)
      throws InvalidSettingsException {
    Form form = Form.parse(text);
    StoredSettings loaded =
        StoredSettings.read(node, Objects.requireNonNull(previous.get(SettingsType.MODEL)));
    NodeAndVariableSettingsWO model = Objects.requireNonNull(target.get(SettingsType.MODEL));
    try {
      form.saved(loaded, DialogContext.ports(node)).write(model);
    } catch (UpstateException refusal) {
      throw new InvalidSettingsException(refusal.getMessage(), refusal);
    }
    for (Map.Entry<String, Binding> entry : form.bindings().entrySet()) {
      model.addUsedVariable(entry.getKey(), entry.getValue().driver(), false);
      model.addExposedVariable(entry.getKey(), entry.getValue().exposed());
    }
  }

  private Map<String, Binding> bindings(NodeAndVariableSettingsRO model) {
    Map<String, Binding> bindings = new HashMap<>();
    try {
      for (Setting<?> setting : node.settings()) {
        String key = setting.key();
        if (model.isVariableSetting(key)) {
          bindings.put(key, new Binding(model.getUsedVariable(key), model.getExposedVariable(key)));
        }
      }
    } catch (InvalidSettingsException e) {
      throw new IllegalStateException(e);
    }
    return bindings;
  }
}
