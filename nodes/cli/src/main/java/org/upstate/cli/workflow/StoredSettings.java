package org.upstate.cli.workflow;

import java.util.LinkedHashMap;
import java.util.Map;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Turns what KNIME stored for a node into settings, and refuses all that it cannot honour. */
final class StoredSettings {
  private StoredSettings() {}

  /** The node's own settings. A key that the workflow lacks takes {@link Setting#absent}. */
  static Settings of(Node node, Config stored) {
    Config model = model(stored);
    Map<String, Setting<?>> declared = new LinkedHashMap<>();
    node.settings().forEach(setting -> declared.put(setting.key(), setting));
    Settings settings = node.defaults();
    for (Setting<?> setting : node.settings()) {
      settings = settings.with(setting.key(), setting.absent());
    }
    for (String key : model.keys()) {
      Setting<?> setting = declared.get(key);
      if (setting == null) {
        throw new UpstateException(
            "This version of Upstate has no setting "
                + Names.quote(key)
                + "."
                + Names.suggest(key, declared.keySet()));
      }
      Object value =
          switch (setting.storage()) {
            case TEXT, CHOICE, COLUMN -> model.text(key);
            case INTEGER -> model.integer(key);
            case NUMBER -> model.number(key);
            case BOOLEAN -> model.flag(key);
          };
      settings = settings.with(key, value);
    }
    return settings;
  }

  /** The stored values, unless a flow variable overrides one, which leaves them stale. */
  static Config model(Config stored) {
    refuseVariables(stored.configOrEmpty("variables"), "");
    return stored.config("model");
  }

  private static void refuseVariables(Config tree, String key) {
    String variable = tree.textOrNull("used_variable");
    if (variable != null && !variable.isEmpty()) {
      throw new UpstateException(
          "The setting "
              + Names.quote(key)
              + " is bound to the flow variable "
              + Names.quote(variable)
              + ", which only KNIME can supply.");
    }
    tree.configs().forEach((name, branch) -> refuseVariables(branch, name));
  }
}
