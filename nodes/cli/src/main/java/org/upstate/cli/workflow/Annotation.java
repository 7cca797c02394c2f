package org.upstate.cli.workflow;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.upstate.catalog.page.Html;

/**
 * A note on a workflow's canvas.
 *
 * @param heading plain text; empty unless the note starts with a heading
 * @param html the rest, with no attribute, and no markup but paragraphs, lists and emphasis
 */
public record Annotation(String heading, String html) {
  public static final Annotation NONE = new Annotation("", "");

  private static final String HEADINGS = "h1, h2, h3, h4, h5, h6";

  /** From plain text, or from the markup of KNIME's editor for rich text. */
  static Annotation of(String text, boolean markup) {
    if (!markup) {
      return new Annotation(
          "",
          Arrays.stream(text.strip().split("\\R\\s*\\R", -1))
              .filter(paragraph -> !paragraph.isEmpty())
              .map(paragraph -> Html.element("p", paragraph).replaceAll("\\R", "<br>"))
              .collect(Collectors.joining()));
    }
    Document written = Jsoup.parseBodyFragment(text);
    Element first = written.body().firstElementChild();
    String heading = "";
    if (first != null && first.siblingIndex() == 0 && first.is(HEADINGS)) {
      heading = first.text();
      first.remove();
    }
    written.select(HEADINGS).tagName("h3");
    for (Element link : written.select("a[href]")) {
      if (!link.text().equals(link.attr("href"))) {
        link.appendText(" (" + link.attr("href") + ")");
      }
    }
    Safelist allowed = Safelist.simpleText();
    allowed.addTags("p", "br", "hr", "h3", "ul", "ol", "li", "s", "blockquote", "code", "pre");
    Document clean = new Cleaner(allowed).clean(written);
    clean.outputSettings().prettyPrint(false);
    return new Annotation(heading, clean.body().html());
  }
}
