package org.upstate.catalog.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.Trial;
import org.upstate.catalog.internal.chart.ChartData;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.page.ChartPage;
import org.upstate.catalog.table.Picture;
import org.upstate.engine.Monitor;
import org.xml.sax.InputSource;

/** The values and the vector drawing that a chart carries. */
class ValuesTest {
  private static final String RANKING = "group,value,low,high\npump,5,4,7\nfan,5,4.5,Infinity";

  @BeforeEach
  void needFonts() {
    Drawing.assumeFonts();
  }

  private static Picture draw(String id, String csv, Object... pairs) {
    Node node = Catalog.node(id);
    Settings settings = node.defaults();
    for (int i = 0; i < pairs.length; i += 2) {
      settings = settings.with((String) pairs[i], pairs[i + 1]);
    }
    String port = node.inputs().get(0).name();
    return (Picture) node.run(settings, Map.of(port, Trial.csv(csv)), Monitor.SILENT).get(0);
  }

  private static ChartData data(Picture picture) {
    return ChartData.of(picture.png()).orElseThrow();
  }

  private static List<List<String>> cells(Picture picture) {
    return data(picture).rows().stream().map(ChartData.Row::cells).toList();
  }

  @Test
  void theValuesAreTrueWhereTheDrawingStopsAtAnEdge() {
    assertThat(cells(draw("plot-tornado", RANKING)))
        .containsExactly(
            List.of("fan", "5", "4.5", "infinite", "infinite"),
            List.of("pump", "5", "4", "7", "3"));
  }

  @Test
  void aBandHasTheNominalValueWithTheWidestBoundsAndKeepsItsNines() {
    Picture band =
        draw(
            "plot-band",
            """
            component,measure,time,alpha,value,low,high
            a,availability,0,1,1,1,1
            a,availability,5,0,0.99999991234,0.9,0.99999999
            a,availability,5,1,0.99999991234,0.99999991234,0.99999991234
            """);
    assertThat(data(band).headings())
        .containsExactly("Component", "Time", "Availability", "Low", "High");
    assertThat(cells(band))
        .containsExactly(
            List.of("a", "0", "1", "", ""),
            List.of("a", "5", "0.99999991234", "0.9", "0.99999999"));
  }

  @Test
  void aValueLiesWhereItIsDrawnAtAnySizeAndScale() throws IOException {
    for (String scale : List.of("linear", "log")) {
      Picture front =
          draw(
              "plot-front",
              "cost,availability,chosen\n1,0.5,no\n2,0.9,true\n7,0.9999,no",
              "scale",
              scale,
              "width",
              700,
              "height",
              900);
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(front.png()));
      assertThat(data(front).rows())
          .map(row -> new Color(image.getRGB((int) row.place().getX(), (int) row.place().getY())))
          .containsExactly(Style.BLUE, Style.VERMILION, Style.BLUE);
    }
  }

  @Test
  void theDrawingIsWellFormedWhateverTheNames() throws Exception {
    String title = "</text><b a='1'>&amp; \u0001 \ufffe \ud800";
    String svg = data(draw("plot-tornado", RANKING, "title", title)).svg();
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement()
                .getTextContent())
        .contains("</text><b a='1'>&amp; \ufffd \ufffd \ufffd", "pump", "above nominal");
  }

  @Test
  void aLargeChartHasAnEvenSampleOfItsValuesAndSaysSo() {
    StringBuilder csv = new StringBuilder("cost,availability\n");
    for (int i = 0; i < 12_000; i++) {
      csv.append(i).append(',').append(0.5 + i / 1e5).append('\n');
    }
    Picture front = draw("plot-front", csv.toString());
    assertThat(cells(front)).hasSize(3000).element(2999).asString().startsWith("[11996, 0.61996,");
    assertThat(ChartPage.html(front))
        .contains("3,000 evenly spread rows of 12,000", "data:image/png");
  }

  @Test
  void anImageWithoutValuesIsShownAlone() throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", plain);
    assertThat(ChartPage.figure(new Picture(plain.toByteArray())))
        .contains("viewBox=\"0 0 30 20\"", "data:image/png")
        .doesNotContain("<table");
  }

  @Test
  void aDamagedImageStillGivesAPage() {
    byte[] png = draw("plot-tornado", RANKING).png();
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] damaged = Arrays.copyOf(png, trial % 2 == 0 ? png.length : random.nextInt(png.length));
      for (int i = 0; i < 3 && damaged.length > 0; i++) {
        damaged[damaged.length - 1 - random.nextInt(Math.min(1500, damaged.length))] ^= 0x55;
      }
      assertThat(ChartPage.html(new Picture(damaged))).containsAnyOf("<figure", "damaged");
    }
  }
}
