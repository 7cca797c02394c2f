package org.upstate.cli.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.cli.workflow.Sketch.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upstate.cli.Outcome;

/** What the report and the summary say. {@link BrowserTest} has how the page behaves. */
class ReportTest {
  private static final String DEMAND = entry("demand", 4.0);

  @TempDir Path folder;

  private Outcome run(Sketch sketch, Object... more) throws IOException {
    Path workflow = sketch.write(folder.resolve("study"));
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("run", workflow, "--out", folder), Stream.of(more)).toArray());
    outcome.succeeds();
    return outcome;
  }

  private Document report() throws IOException {
    return Jsoup.parse(folder.resolve("report.html"));
  }

  private static Sketch twoAnswers() {
    return new Sketch()
        .unit("Unit")
        .upstate("evaluate-demand", "Aside", entry("demand", 6.0))
        .upstate("evaluate-demand", "Main", DEMAND)
        .wire(1, 1, 2, 1)
        .wire(1, 1, 3, 1);
  }

  @Test
  void resultsFollowTheAnnotationsAndTheSummaryPutsWarningsLast() throws IOException {
    Sketch sketch =
        twoAnswers()
            .note("text/html", "<h4>2. Doubts</h4><p>Two</p>", 150, 0, 100, 50)
            .note("text/html", "<h4>1. Answer</h4><p><a href='a.pdf'>One</a></p>", 250, 0, 100, 50)
            .note("text/html", "<h3>Pumps &amp; fans</h3><p>Why</p>", 0, -90, 400, 50);
    Outcome outcome = run(sketch, "--summary");
    assertThat(outcome.out()).isEqualTo("Main\n  Availability: 75%\nAside\n  Availability: 0%\n\n");
    assertThat(outcome.err().strip()).endsWith("report.html");
    Document report = report();
    assertThat(report.title()).isEqualTo("Pumps & fans");
    assertThat(report.select("h2").eachText())
        .containsExactly(
            "Headline results",
            "Warnings and assumptions",
            "1. Answer",
            "2. Doubts",
            "Inputs",
            "Steps and settings");
    assertThat(report.select("section").get(2).text()).contains("One (a.pdf)", "Main", "0.75");
    assertThat(report.select("section").get(5).text()).contains("#3 Main", "Demand: 4");
  }

  @Test
  void aSuppliedFileIsNamedAndCutAndItsWarningsAndAssumptionsAreStated() throws IOException {
    StringBuilder csv = new StringBuilder("component,mttf,Hours to fix\n");
    for (int i = 0; i < 1500; i++) {
      csv.append("pump ").append(i).append(",1000,8\n");
    }
    Path file = Files.writeString(folder.resolve("plant.csv"), csv);
    Sketch sketch =
        new Sketch()
            .foreign("Reader", "Register")
            .upstate("two-state-components", "", "")
            .wire(1, 1, 2, 1);
    Outcome outcome = run(sketch, "--in", "Register=" + file);
    Document report = report();
    assertThat(report.select("header .caution").text()).contains("'Register'", "plant.csv");
    assertThat(report.select("ul.caution li").eachText())
        .isNotEmpty()
        .allSatisfy(warning -> assertThat(outcome.err()).contains(warning));
    assertThat(report.text())
        .contains("units are never repaired; each unit delivers 1.")
        .contains("1,500 rows, in plant.csv Only the first 20 of 1,500 rows are shown.")
        .doesNotContain(folder.toString());
  }

  @Test
  void withoutTheFlagNothingMoreIsPrinted() throws IOException {
    Outcome outcome = run(new Sketch().unit("Unit"));
    assertThat(outcome.err().lines()).containsExactly("Wrote 1 table and 0 charts to " + folder);
    assertThat(run(new Sketch().unit("Unit"), "--summary").out()).isEqualTo(outcome.out());
  }

  @Test
  void itReplacesAnEarlierReportButNoFileOfTheUsers() throws IOException {
    Path own = Files.writeString(folder.resolve("report.html"), "Minutes");
    run(twoAnswers());
    assertThat(run(twoAnswers()).err()).contains("report-2.html");
    assertThat(own).hasContent("Minutes");
    assertThat(folder.resolve("report-3.html")).doesNotExist();
  }
}
