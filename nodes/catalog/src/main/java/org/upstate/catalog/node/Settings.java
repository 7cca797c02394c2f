package org.upstate.catalog.node;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;

/** The stored scalars of one node's settings. Immutable; start from {@link Node#defaults}. */
public final class Settings {
  private final Map<String, Setting<?>> declared;
  private final Map<String, Object> changed;
  private final Set<String> connected;

  Settings(List<Setting<?>> settings) {
    declared = new LinkedHashMap<>();
    for (Setting<?> setting : settings) {
      if (declared.put(setting.key(), setting) != null) {
        throw new IllegalArgumentException("Two settings have the key " + setting.key());
      }
    }
    changed = Map.of();
    connected = Set.of();
  }

  private Settings(
      Map<String, Setting<?>> declared, Map<String, Object> changed, Set<String> connected) {
    this.connected = connected;
    this.declared = declared;
    this.changed = changed;
  }

  /** The value, or a refusal that names the setting. */
  public <T> T get(Setting<T> setting) {
    T value;
    try {
      value = setting.reader().apply(stored(setting));
    } catch (UpstateException refusal) {
      throw refusal.at(place(setting));
    }
    setting.domain().ceiling().ifPresent(ceiling -> checkAtMost(setting, ceiling));
    return value;
  }

  private void checkAtMost(Setting<?> setting, Setting<? extends Number> ceiling) {
    double most = get(ceiling).doubleValue();
    for (double number : setting.domain().numbers(stored(setting))) {
      if (number > most) {
        throw new UpstateException(
            place(setting)
                + " is "
                + Numbers.brief(number)
                + ", which is more than the "
                + Numbers.brief(most)
                + " of "
                + name(ceiling)
                + ".");
      }
    }
  }

  /** The stored scalar, of the setting's {@link Storage#type}. */
  public Object stored(Setting<?> setting) {
    return changed.getOrDefault(setting.key(), declaration(setting.key()).initial());
  }

  /** Whether the setting has an effect. It has when the settings that decide this are at fault. */
  public boolean applies(Setting<?> setting) {
    try {
      return setting.look().applies().test(this);
    } catch (UpstateException undecided) {
      return true;
    }
  }

  /** A copy with one setting changed, to a scalar of its type or to text that stands for one. */
  public Settings with(String key, Object value) {
    Setting<?> setting = declaration(key);
    Map<String, Object> copy = new HashMap<>(changed);
    try {
      Storage storage = setting.storage();
      copy.put(key, storage.type().isInstance(value) ? value : storage.scalar(value.toString()));
    } catch (UpstateException refusal) {
      throw refusal.at(place(setting));
    }
    return new Settings(declared, copy, connected);
  }

  /** A copy that knows which input ports have a table, since a table can replace a setting. */
  public Settings withConnected(Set<String> ports) {
    return new Settings(declared, changed, Set.copyOf(ports));
  }

  /** Whether the picker of a field that only one port has is not left empty. */
  public boolean isPicked(Field field) {
    return !stored(declaration(field.name() + "_column")).toString().isBlank();
  }

  public boolean isConnected(String port) {
    return connected.contains(port);
  }

  private Setting<?> declaration(String key) {
    Setting<?> setting = declared.get(key);
    if (setting == null) {
      throw new UpstateException(
          "There is no setting " + Names.quote(key) + "." + Names.suggest(key, declared.keySet()));
    }
    return setting;
  }

  private static String place(Setting<?> setting) {
    return "Setting " + name(setting);
  }

  private static String name(Setting<?> setting) {
    return Names.quote(setting.look().label()) + " (" + setting.key() + ")";
  }
}
