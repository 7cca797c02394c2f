package org.upstate.knime.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Asks KNIME for web dialogs and views as its front end does, and keeps them in "pages". */
final class WebPages {
  private static final Path PAGES = Path.of(System.getProperty("upstate.work"), "pages");

  private WebPages() {}

  static boolean areExpected() {
    return KNIMEConstants.MINOR >= 8;
  }

  static void assumeExpected() {
    assumeTrue(areExpected(), "KNIME before 5.8 has the Swing dialogs and views.");
  }

  /** The dialog's initial data, which can be changed and handed to {@link #apply}. */
  static JsonObject open(NativeNodeContainer node) {
    return result(
            NodeDialogManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(node)))
        .getAsJsonObject();
  }

  static JsonObject values(JsonObject dialog) {
    return dialog.getAsJsonObject("data").getAsJsonObject("model");
  }

  /** KNIME's answer, with {@code isApplied} and perhaps an {@code error}. */
  static JsonObject tryToApply(NativeNodeContainer node, JsonObject dialog) {
    // In KNIME 5.4, where this must compile too, the method returns nothing.
    Object services = NodeDialogManager.getInstance().getDataServiceManager();
    try {
      Object answer =
          services
              .getClass()
              .getMethod("callApplyDataService", NodeWrapper.class, String.class)
              .invoke(services, NodeWrapper.of(node), dialog.toString());
      return JsonParser.parseString((String) answer).getAsJsonObject();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static void apply(NativeNodeContainer node, JsonObject dialog) {
    assertThat(tryToApply(node, dialog)).hasToString("{\"isApplied\":true}");
  }

  static JsonElement call(NativeNodeContainer node, String method, Object... parameters) {
    Map<String, Object> request =
        Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", Arrays.asList(parameters));
    return result(
        NodeDialogManager.getInstance()
            .getDataServiceManager()
            .callRpcDataService(NodeWrapper.of(node), new Gson().toJson(request)));
  }

  /** The HTML of the node's view. */
  static String view(NativeNodeContainer node) throws IOException {
    var pages = NodeViewManager.getInstance().getPageResourceManager();
    String path = pages.getPagePath(NodeWrapper.of(node));
    try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void keep(String file, Object page) throws IOException {
    Files.writeString(Files.createDirectories(PAGES).resolve(file), page.toString());
  }

  private static JsonElement result(String answer) {
    JsonElement result = JsonParser.parseString(answer).getAsJsonObject().get("result");
    assertThat(result).as(answer).isNotNull();
    return result;
  }
}
