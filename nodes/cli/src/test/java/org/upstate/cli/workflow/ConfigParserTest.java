package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ConfigParserTest {
  /** The limits are those of JDK 25, so that the test means the same on an older one. */
  @Test
  void readsAnyNumberOfEscapedCharacters() throws IOException {
    String xml =
        "<config key='r'><entry key='k' type='xstring' value='"
            + "&apos;&lt;".repeat(150_000)
            + "'/></config>";
    Properties before = (Properties) System.getProperties().clone();
    try {
      System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "100000");
      System.setProperty("jdk.xml.totalEntitySizeLimit", "100000");
      System.setProperty("jdk.xml.entityExpansionLimit", "2500");
      Config config =
          ConfigParser.parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
      assertThat(config.text("k")).isEqualTo("'<".repeat(150_000));
    } finally {
      System.setProperties(before);
    }
  }
}
