package org.upstate.knime.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;
import org.upstate.knime.adapter.StoredSettings;
import org.upstate.knime.form.Draft;

/** Answers the dialog page after each change. KNIME calls it by reflection. */
public final class UpdateService {
  private final Node node;

  UpdateService(Node node) {
    this.node = node;
  }

  /**
   * The form's lists and messages.
   *
   * @param dependencies for each scope, one pair of {@code indices} and {@code value}
   */
  public Map<String, Object> update2(
      @Nullable String widget,
      Object trigger,
      Map<String, List<Map<String, Object>>> dependencies) {
    Object values =
        Objects.requireNonNull(dependencies.get(FormSchema.MODEL_SCOPE)).get(0).get("value");
    Draft draft =
        new Form((Map<?, ?>) Objects.requireNonNull(values), Map.of())
            .draft(StoredSettings.of(node, Setting::initial), DialogContext.ports(node));
    return Map.of(
        "state", "SUCCESS", "result", new FormState(draft).updates(), "message", List.of());
  }
}
