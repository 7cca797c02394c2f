package org.upstate.knime.swing;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.upstate.catalog.node.Node;
import org.upstate.engine.UpstateException;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.Ports;

/** Puts a {@link SettingsForm} into KNIME's dialog. */
public final class SettingsDialog extends NodeDialogPane {
  private final Node node;
  private final SettingsForm form;

  public SettingsDialog(Node node) {
    this.node = node;
    form = new SettingsForm(node);
    form.pages().forEach((page, content) -> addTab(page.title(), content, false));
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO config, PortObjectSpec[] specs) {
    form.load(StoredSettings.read(node, config), Ports.of(node, specs).columns());
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO config) throws InvalidSettingsException {
    try {
      form.save().write(config);
    } catch (UpstateException refusal) {
      throw new InvalidSettingsException(refusal.getMessage(), refusal);
    }
  }
}
