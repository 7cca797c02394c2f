package org.upstate.catalog.page;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.upstate.catalog.internal.chart.ChartData;
import org.upstate.catalog.internal.chart.Markup;
import org.upstate.catalog.internal.chart.Png;
import org.upstate.catalog.table.Picture;
import org.upstate.engine.Numbers;

/**
 * A plot node's chart as HTML, with its values under the pointer, by the arrow keys and as a table.
 * An image that holds no values, such as one that release 1.0.0 saved, is shown alone.
 */
public final class ChartPage {
  private static final String FRAME = Html.resource(ChartPage.class, "frame.css");
  private static final ChartData BARE = new ChartData("Chart", "", "", List.of(), List.of(), 0);

  private ChartPage() {}

  /** A page on which the chart fills the frame. */
  public static String html(Picture chart) {
    ChartData data = ChartData.of(chart.png()).orElse(BARE);
    return Html.page(data.title(), FRAME, figure(chart, data));
  }

  /** A page with a sentence in place of a chart. */
  public static String notice(String sentence) {
    return Html.page(sentence, FRAME, Html.element("p", sentence));
  }

  /** The chart as a part of the body of an {@link Html#page}. */
  public static String figure(Picture chart) {
    return figure(chart, ChartData.of(chart.png()).orElse(BARE));
  }

  private static String figure(Picture chart, ChartData data) {
    Optional<Png.Size> size = Png.size(chart.png());
    if (size.isEmpty()) {
      return Html.element("p", "The image is damaged. Run the node again.");
    }
    // As an image, even a drawing from someone else's workflow can run and load nothing.
    String image =
        data.svg().isEmpty()
            ? address("png", chart.png())
            : address("svg+xml", data.svg().getBytes(StandardCharsets.UTF_8));
    return String.format(
        Locale.ROOT,
        "<figure class=\"chart\"><svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">"
            + "<image width=\"100%%\" height=\"100%%\" href=\"%s\"/></svg>\n%s</figure>",
        size.get().width(),
        size.get().height(),
        Html.escape(data.title() + (data.notes().isEmpty() ? "" : ". " + data.notes())),
        image,
        data.rows().isEmpty() ? "" : table(data));
  }

  private static String address(String type, byte[] image) {
    return "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(image);
  }

  private static String table(ChartData data) {
    StringBuilder html = new StringBuilder("<details><summary>Data: ");
    html.append(Numbers.count(data.rows().size()));
    if (data.rows().size() < data.total()) {
      html.append(" evenly spread rows of ").append(Numbers.count(data.total()));
    } else {
      html.append(data.total() == 1 ? " row" : " rows");
    }
    html.append("</summary><div class=\"table\"><table><thead><tr>")
        .append(Html.elements("th", data.headings()))
        .append("</tr></thead><tbody>\n");
    for (ChartData.Row row : data.rows()) {
      html.append(start(row.place())).append(Html.elements("td", row.cells())).append("</tr>\n");
    }
    return html.append("</tbody></table></div></details>").toString();
  }

  private static String start(Rectangle2D place) {
    return Double.isNaN(place.getX())
        ? "<tr>"
        : DoubleStream.of(place.getX(), place.getY(), place.getWidth(), place.getHeight())
            .mapToObj(Markup::pixels)
            .collect(Collectors.joining(" ", "<tr data-at=\"", "\">"));
  }
}
