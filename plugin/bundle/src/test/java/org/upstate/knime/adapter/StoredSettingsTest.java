package org.upstate.knime.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettingsRO;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;

class StoredSettingsTest {
  @Test
  void aSavedNodeThatLacksAKeyTakesTheValueDeclaredForThat() {
    Setting<String> zone = Setting.text("zone", "Zone", "UTC").whenAbsent("").help("A zone.");
    Node node = Node.declare("n", "N", "").settings(zone).runs(run -> List.of());

    assertThat(StoredSettings.read(node, config(Map.of())).get(zone)).isEqualTo("");
    assertThat(StoredSettings.read(node, config(Map.of("zone", "CET"))).get(zone)).isEqualTo("CET");
  }

  private static NodeSettingsRO config(Map<String, String> entries) {
    return (NodeSettingsRO)
        Proxy.newProxyInstance(
            NodeSettingsRO.class.getClassLoader(),
            new Class<?>[] {NodeSettingsRO.class},
            (proxy, method, key) ->
                method.getName().equals("containsKey")
                    ? entries.containsKey(key[0])
                    : entries.get(key[0]));
  }
}
