package org.upstate.catalog.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.upstate.catalog.internal.chart.Markup;

/** The parts of a page that runs no script but Upstate's, and can load nothing from outside. */
public final class Html {
  /** Stands near the start of every page. */
  public static final String GENERATOR = "<meta name=\"generator\" content=\"Upstate\">";

  private static final String STYLE = resource(Html.class, "page.css");
  private static final String SCRIPT = resource(Html.class, "chart.js");
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none';"
          + " form-action 'none'; script-src 'sha256-"
          + digest(SCRIPT)
          + "'";

  private Html() {}

  /**
   * A whole page.
   *
   * @param title plain text
   * @param style rules to follow those that all pages share
   * @param body markup, in which all of the user's text has been through {@link #escape}
   */
  public static String page(String title, String style, String body) {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
        %s
    <meta http-equiv="Content-Security-Policy" content="%s">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    <title>%s</title>
    <style>
    %s%s</style>
    </head>
    <body>
    %s
    <script>%s</script>
    </body>
    </html>
    """
        .formatted(GENERATOR, POLICY, escape(title), STYLE, style, body, SCRIPT);
  }

  /** Plain text, made safe for an element or a quoted attribute. */
  public static String escape(String text) {
    return Markup.escape(text);
  }

  /** An element of plain text. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  /** One element for each plain text. */
  public static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }

  /** A text file that lies beside a class, with its lines ended as a browser reads them. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String digest(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
