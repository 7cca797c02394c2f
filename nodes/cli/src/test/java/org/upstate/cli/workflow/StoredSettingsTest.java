package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;

class StoredSettingsTest {
  @Test
  void aSavedNodeThatLacksAKeyTakesTheValueDeclaredForThat() {
    Setting<Integer> zone =
        Setting.text("zone", "Zone", "UTC").whenAbsent("").map(String::length).help("A zone.");
    Node node = Node.declare("n", "N", "").settings(zone).runs(run -> List.of());
    Config model = new Config();
    Config stored = new Config();
    stored.put("model", model);

    assertThat(node.defaults().stored(zone)).isEqualTo("UTC");
    assertThat(StoredSettings.of(node, stored).stored(zone)).isEqualTo("");
    model.put("zone", new Config.Entry("xstring", "CET"));
    assertThat(StoredSettings.of(node, stored).stored(zone)).isEqualTo("CET");
  }
}
