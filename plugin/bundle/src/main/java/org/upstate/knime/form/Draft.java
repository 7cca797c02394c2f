package org.upstate.knime.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upstate.catalog.node.ColumnPreview;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Picker;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Heading;
import org.upstate.engine.UpstateException;
import org.upstate.knime.adapter.StoredSettings;

/** The settings as they stand in a dialog, right or wrong, and what the node would make of them. */
public final class Draft {
  private final Node node;
  private final StoredSettings loaded;
  private final StoredSettings entered;
  private final Ports ports;
  private final Settings readable;
  private final Map<Input, Map<Picker, ColumnPreview>> previews = new HashMap<>();

  public Draft(StoredSettings loaded, StoredSettings entered, Ports ports) {
    node = loaded.node();
    this.loaded = loaded;
    this.entered = entered;
    this.ports = ports;
    // The loaded value or the default stands in for each typing error.
    Settings settings = node.defaults().withConnected(ports.connected());
    for (Setting<?> setting : node.settings()) {
      StoredSettings source = entered.isTyped(setting) ? entered : loaded;
      if (source.isTyped(setting)) {
        settings = settings.with(setting.key(), source.get(setting));
      }
    }
    readable = settings;
  }

  public Node node() {
    return node;
  }

  public Ports ports() {
    return ports;
  }

  public Object value(Setting<?> setting) {
    return entered.get(setting);
  }

  public boolean applies(Setting<?> setting) {
    return readable.applies(setting);
  }

  /** Why the value is refused. One that has no effect is not checked. */
  public Optional<UpstateException> fault(Setting<?> setting) {
    try {
      if (applies(setting)) {
        readable.with(setting.key(), entered.get(setting)).get(setting);
      }
      return Optional.empty();
    } catch (UpstateException refusal) {
      return Optional.of(refusal);
    }
  }

  /** What the picker reads as it stands. Empty while its table is not known. */
  public Optional<ColumnPreview> preview(Picker picker) {
    List<Heading> columns = ports.columns().get(picker.input().name());
    if (columns == null) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(
          previews
              .computeIfAbsent(picker.input(), input -> node.preview(input, readable, columns))
              .get(picker));
    } catch (UpstateException anotherSettingIsWrong) {
      return Optional.empty();
    }
  }

  /** What the picker would read with this name. */
  Optional<ColumnPreview> preview(Picker picker, String name) {
    if (name.equals(entered.get(picker.setting()))) {
      return preview(picker);
    }
    StoredSettings changed =
        StoredSettings.of(node, each -> each.equals(picker.setting()) ? name : entered.get(each));
    return new Draft(loaded, changed, ports).preview(picker);
  }

  /** The names in the column that a setting chooses from. Empty where they are not known. */
  public List<String> names(Setting<?> setting) {
    for (Input input : node.inputs()) {
      for (Picker picker : node.pickers(input)) {
        if (picker.field().name().equals(setting.domain().source())) {
          Map<String, List<String>> names = ports.names().getOrDefault(input.name(), Map.of());
          return preview(picker)
              .flatMap(ColumnPreview::column)
              .map(column -> names.get(column.name()))
              .orElse(List.of());
        }
      }
    }
    return List.of();
  }

  /**
   * The warnings that the node would show before it runs.
   *
   * @throws UpstateException if it would refuse to
   */
  public List<String> warnings() {
    node.check(readable);
    boolean known =
        ports.columns().keySet().containsAll(ports.connected())
            && node.inputs().stream()
                .allMatch(input -> !input.required() || ports.connected().contains(input.name()));
    return known ? node.warnings(readable, ports.columns()) : List.of();
  }

  /**
   * The settings to store, or a refusal that names the wrong one.
   *
   * @param driven the keys whose fields show a flow variable. They keep their loaded value, and
   *     nothing is refused for the variable's sake: it may be another when the node runs
   */
  public StoredSettings saved(Set<String> driven) {
    for (Setting<?> setting : node.settings()) {
      Optional<UpstateException> fault = fault(setting);
      boolean excused =
          driven.contains(setting.key())
              || (entered.isTyped(setting)
                  && setting.domain().ceiling().flatMap(this::fault).isPresent());
      if (fault.isPresent() && !excused) {
        throw fault.get();
      }
    }
    if (driven.isEmpty()) {
      node.check(readable);
    }
    // A typing error in a field that does not apply cannot be mended, so it is not stored.
    return StoredSettings.of(
        node,
        setting -> driven.contains(setting.key()) ? loaded.get(setting) : readable.stored(setting));
  }
}
