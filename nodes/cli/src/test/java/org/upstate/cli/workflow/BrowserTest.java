package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.upstate.cli.workflow.Sketch.entry;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import org.upstate.catalog.page.ChartPage;
import org.upstate.catalog.plot.Fonts;
import org.upstate.catalog.table.Picture;
import org.upstate.cli.Outcome;

/** The report and a chart's page, in Chromium. With -Dupstate.browser=required none is skipped. */
class BrowserTest {
  private static final String MARKUP = "<img src=x.png onerror=\"document.title=1\"></script>&lt;";
  private static final int BAR = 0x5DA5CE;

  @TempDir static Path folder;
  private static Optional<String> problem;
  private static Browser browser;
  private static Path report;
  private static Path chart;

  @BeforeAll
  static void writePagesAndStart() throws IOException {
    problem = Browser.problem().or(Fonts::problem);
    if (problem.isPresent()) {
      assertThat(System.getProperty("upstate.browser")).as(problem.get()).isNotEqualTo("required");
      System.err.println("Skipped the tests in a browser: " + problem.get());
      return;
    }
    Path unit =
        Files.writeString(
            folder.resolve("unit.csv"),
            "component,performance,probability,%s\n%2$s,5,0.75,%3$s\n%2$s,0,0.25,\n"
                .formatted("<b>wide", "<i>pump</i>", "w".repeat(250)));
    Sketch sketch =
        new Sketch()
            .foreign("Reader", "Unit")
            .upstate("evaluate-demand", Sketch.escape(MARKUP), entry("demand", 4.0))
            .upstate("plot-distribution", "Bars", entry("title", Sketch.escape(MARKUP)))
            .upstate("plot-band", "Band", "")
            .wire(1, 1, 2, 1)
            .wire(1, 1, 3, 1)
            .wire(2, 1, 4, 1)
            .note("text/plain", "Plain " + MARKUP, 0, -50, 10, 10)
            .note(
                "text/html",
                "<h4>Rich</h4><p style='background:url(y.png)'><strong>bold</strong></p>"
                    + "<link rel=stylesheet href=z.css><script>document.title=2</script>"
                    + MARKUP,
                0,
                -20,
                10,
                10);
    Path out = folder.resolve("out");
    Outcome.of("run", sketch.write(folder.resolve("study")), "--in", "Unit=" + unit, "--out", out)
        .succeeds();
    report = out.resolve("report.html");
    byte[] png = Files.readAllBytes(out.resolve("03-bars.chart.png"));
    chart = Files.writeString(folder.resolve("chart.html"), ChartPage.html(new Picture(png)));
    browser = Browser.start();
  }

  @BeforeEach
  void needBrowser() {
    assumeTrue(problem.isEmpty(), () -> problem.get());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static WebElement find(String selector) {
    return browser.driver().findElement(By.cssSelector(selector));
  }

  @Test
  void theReportShowsTextAsTextAndLoadsNothing() throws IOException {
    browser.open(report, 1000, 800);
    assertThat(browser.driver().getTitle()).isEqualTo("study");
    assertThat(find("header").getText()).contains("Plain " + MARKUP);
    assertThat(find(".headlines").getText()).contains(MARKUP, "Availability 75%");
    assertThat(find("body").getText()).contains("<i>pump</i>", "<b>wide");
    assertThat(find("section strong").getText()).isEqualTo("bold");
    assertThat(browser.number("document.querySelectorAll('img, i, body link, p[style]').length"))
        .isZero();
    assertThat(browser.number("document.scripts.length")).isOne();
    browser.assertSelfContained(report);
  }

  @Test
  void eachChartOfAReportAnswersThePointer() {
    browser.open(report, 1000, 800);
    WebElement band = browser.driver().findElements(By.cssSelector(".chart")).get(1);
    browser.driver().executeScript("arguments[0].scrollIntoView()", band);
    browser.driver().executeAsyncScript("requestAnimationFrame(arguments[0])");
    new Actions(browser.driver()).moveToElement(band.findElement(By.tagName("svg"))).perform();
    assertThat(band.findElement(By.className("tip")).getText())
        .isEqualTo("Component: <i>pump</i>\nAvailability: 0.75");
    assertThat(find(".tip").isDisplayed()).as("The first chart's").isFalse();
  }

  @Test
  void theReportPrintsWithinTheWidthOfAPage() {
    browser.open(report, 670, 900);
    browser.medium("print");
    assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(670);
    assertThat(find(".chart svg").isDisplayed()).isTrue();
    assertThat(find(".chart summary").isDisplayed()).isFalse();
    byte[] pdf =
        Base64.getDecoder().decode(browser.driver().print(new PrintOptions()).getContent());
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1))
        .startsWith("%PDF")
        .containsPattern("/Type /Pages\\s+/Count [23]\\s");
  }

  @Test
  void aChartFillsAnyFrameAndItsValuesLieWhereTheyAreDrawn() throws IOException {
    for (int[] frame : new int[][] {{900, 400}, {400, 700}}) {
      browser.open(chart, frame[0], frame[1]);
      assertThat(browser.number("document.documentElement.scrollHeight")).isEqualTo(frame[1]);
      assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(frame[0]);
      // Only the taller bar reaches above the middle of the frame.
      BufferedImage seen =
          ImageIO.read(
              new ByteArrayInputStream(browser.driver().getScreenshotAs(OutputType.BYTES)));
      int y = frame[1] / 2 - 40;
      int x = 0;
      while ((seen.getRGB(x, y) & 0xFFFFFF) != BAR) {
        x++;
      }
      new Actions(browser.driver()).moveToLocation(x + 3, y).perform();
      assertThat(find(".tip").getText()).isEqualTo("Performance: 5\nProbability: 0.75");
      assertThat(find(".mark").getRect().getX()).isBetween(x - 7, x - 2);
      new Actions(browser.driver()).moveToLocation(1, 1).perform();
      assertThat(find(".tip").isDisplayed()).isFalse();
      browser.assertSelfContained(chart);
    }
  }

  @Test
  void theKeyboardReachesTheValuesAndTheTable() {
    browser.open(chart, 800, 600);
    assertThat(browser.driver().getTitle()).isEqualTo(MARKUP);
    new Actions(browser.driver()).sendKeys(Keys.TAB).perform();
    assertThat(find(".tip").getText()).isEqualTo("Performance: 0\nProbability: 0.25");
    new Actions(browser.driver()).sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT).perform();
    assertThat(find(".tip").getText()).isEqualTo("Performance: 5\nProbability: 0.75");
    assertThat(find("table").isDisplayed()).isFalse();
    new Actions(browser.driver()).sendKeys(Keys.TAB, Keys.ENTER).perform();
    assertThat(find("table").getText()).isEqualTo("Performance Probability\n0 0.25\n5 0.75");
  }
}
