package org.knime.core.node;

import org.knime.core.node.config.Config;

public final class NodeSettings extends Config implements NodeSettingsRO, NodeSettingsWO {
  public NodeSettings(String key) {}
}
