package org.upstate.knime.adapter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.engine.UpstateException;

/**
 * A node's settings as a workflow holds them, right or wrong. KNIME runs a node on its defaults
 * when its settings fail to load, so a wrong value is kept here and refused at configure time.
 *
 * @param values a String, Integer, Double or Boolean for each key of the node
 */
public record StoredSettings(Node node, Map<String, Object> values) {
  private static final List<Getter> GETTERS =
      List.of(
          (config, key) -> Objects.requireNonNullElse(config.getString(key), ""),
          NodeSettingsRO::getInt,
          NodeSettingsRO::getDouble,
          NodeSettingsRO::getBoolean,
          (config, key) -> Long.toString(config.getLong(key)));

  private interface Getter {
    Object get(NodeSettingsRO config, String key) throws InvalidSettingsException;
  }

  public StoredSettings {
    values = Map.copyOf(values);
  }

  /** Takes a value for each setting, and gives it the setting's type where it can have that. */
  public static StoredSettings of(Node node, Function<Setting<?>, Object> valueOf) {
    Settings defaults = node.defaults();
    Map<String, Object> values = new HashMap<>();
    for (Setting<?> setting : node.settings()) {
      values.put(setting.key(), typed(defaults, setting, valueOf.apply(setting)));
    }
    return new StoredSettings(node, values);
  }

  /** Reads a node's configuration. A key that it lacks takes {@link Setting#absent}. */
  public static StoredSettings read(Node node, NodeSettingsRO config) {
    return of(
        node,
        setting ->
            config.containsKey(setting.key()) ? entry(config, setting.key()) : setting.absent());
  }

  public void write(NodeSettingsWO config) {
    for (Setting<?> setting : node.settings()) {
      Object value = get(setting);
      if (value instanceof Integer whole) {
        config.addInt(setting.key(), whole);
      } else if (value instanceof Double number) {
        config.addDouble(setting.key(), number);
      } else if (value instanceof Boolean flag) {
        config.addBoolean(setting.key(), flag);
      } else {
        config.addString(setting.key(), value.toString());
      }
    }
  }

  public Object get(Setting<?> setting) {
    return Objects.requireNonNull(values.get(setting.key()), setting.key());
  }

  /** Whether the value is of the setting's type. */
  public boolean isTyped(Setting<?> setting) {
    return setting.storage().type().isInstance(get(setting));
  }

  /**
   * The settings, given the ports that have a table, or a refusal that names the first wrong one.
   */
  public Settings checked(Set<String> connected) {
    Settings settings = node.defaults().withConnected(connected);
    for (Setting<?> setting : node.settings()) {
      settings = settings.with(setting.key(), get(setting));
    }
    node.check(settings);
    return settings;
  }

  private static Object typed(Settings defaults, Setting<?> setting, Object value) {
    try {
      return defaults.with(setting.key(), value).stored(setting);
    } catch (UpstateException refusedLater) {
      return value;
    }
  }

  /** KNIME tells an entry's type only by refusing to read it as any other. */
  private static Object entry(NodeSettingsRO config, String key) {
    return GETTERS.stream()
        .flatMap(getter -> attempt(getter, config, key).stream())
        .findFirst()
        .orElse("(unreadable)");
  }

  private static Optional<Object> attempt(Getter getter, NodeSettingsRO config, String key) {
    try {
      return Optional.of(getter.get(config, key));
    } catch (InvalidSettingsException otherType) {
      return Optional.empty();
    }
  }
}
