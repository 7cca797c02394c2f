package org.upstate.cli.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.page.ChartPage;
import org.upstate.catalog.page.Html;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Table;
import org.upstate.cli.output.Terminal;
import org.upstate.cli.report.Headlines.Line;
import org.upstate.cli.workflow.Annotation;
import org.upstate.cli.workflow.Observer.Task;
import org.upstate.cli.workflow.Outline.Section;
import org.upstate.cli.workflow.Product;
import org.upstate.cli.workflow.Workflow;
import org.upstate.engine.Names;

/**
 * Collects what a run yields, for one page that can be handed on. A table is turned into its few
 * lines at once, so that the report keeps none alive.
 */
public final class Report {
  /** Tables for other nodes to read, which mean little to a person unless they are final. */
  private static final Set<String> WORKING_TABLES = Set.of("model", "distribution", "focal");

  private static final String RANGES =
      "A figure is the result at the nominal inputs. A plain range after it is what the uncertain"
          + " inputs allow, by the method under Steps and settings. It is not a confidence"
          + " interval.";
  private static final String GRADES =
      "At necessity 1, even the worst case meets the target. At possibility 0, no case does."
          + " Neither is a probability.";

  private final String name;
  private final List<Section> outline;
  private final Map<Integer, Task> tasks = new HashMap<>();
  private final Map<Integer, List<Line>> headlines = new HashMap<>();
  private final Map<Integer, String> charts = new HashMap<>();
  private final Map<Integer, String> results = new HashMap<>();
  private final Map<Integer, String> inputs = new HashMap<>();
  private final List<String> suppliedTables = new ArrayList<>();
  private final List<String> replacements = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public Report(Workflow workflow) {
    name = workflow.name();
    outline = workflow.outline();
  }

  /** Any thread may warn. */
  public synchronized void warned(String work, String message) {
    warnings.add(work + ": " + message);
  }

  public void supplied(String title, String file, Table table) {
    suppliedTables.add(HtmlTable.input(title, file, table));
    replacements.add(Names.quote(title) + " from the file " + file);
  }

  public void ran(Task task) {
    tasks.put(task.step(), task);
  }

  public void made(Product product) {
    Task task = tasks.get(product.step());
    if (product.result() instanceof Picture chart) {
      String html = Html.element("h3", product.title()) + ChartPage.figure(chart);
      charts.merge(product.step(), "<div class=\"plot\">" + html + "</div>\n", String::concat);
    } else if (product.result() instanceof Table table) {
      if (task == null) {
        inputs.put(product.step(), HtmlTable.input(product.title(), product.file(), table));
        return;
      }
      headlines
          .computeIfAbsent(product.step(), step -> new ArrayList<>())
          .addAll(Headlines.of(task.node().id(), product.port(), table));
      if (product.isFinal() || !WORKING_TABLES.contains(product.port())) {
        String html = HtmlTable.result(product.title(), product.file(), table);
        results.merge(product.step(), html, String::concat);
      }
    }
  }

  /** The headline results for a terminal; empty if the workflow has none. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    for (Task task : answers()) {
      text.append(Terminal.printable(task.title())).append('\n');
      for (Line line : lines(task)) {
        String remark =
            line.figure().isEmpty() || line.remark().isEmpty()
                ? line.remark()
                : " (" + line.remark() + ")";
        text.append(Terminal.printable("  " + line.label() + ": " + line.figure() + remark))
            .append('\n');
      }
    }
    return text.toString();
  }

  public synchronized String html(String version, LocalDate day) {
    // An annotation that comes first, with no node on it, speaks of the whole study.
    boolean opens = !outline.isEmpty() && outline.get(0).steps().isEmpty();
    Annotation opening = opens ? outline.get(0).annotation() : Annotation.NONE;
    String title = opening.heading().isEmpty() ? name : opening.heading();
    StringBuilder body = new StringBuilder("<header>").append(Html.element("h1", title));
    body.append(aside("Workflow " + name + ", run on " + day + " with " + version + "."));
    if (!replacements.isEmpty()) {
      body.append("<p class=\"caution\">")
          .append(Html.escape("This run took " + String.join(", and ", replacements) + "."))
          .append(
              " The workflow's notes were written beforehand, and may describe other data.</p>");
    }
    body.append(opening.html()).append("</header>\n");
    body.append(section("Headline results", headlineTable()));
    body.append(section("Warnings and assumptions", caveats()));
    for (Section section : outline.subList(opens ? 1 : 0, outline.size())) {
      String own = join(section.steps().stream(), charts) + join(section.steps().stream(), results);
      Annotation note = section.annotation();
      String heading =
          note.heading().isEmpty() ? own.isEmpty() ? "Note" : "Results" : note.heading();
      if (!note.equals(Annotation.NONE) || !own.isEmpty()) {
        body.append("<section>" + Html.element("h2", heading) + note.html() + own + "</section>\n");
      }
    }
    body.append(section("Inputs", String.join("", suppliedTables) + join(steps(), inputs)));
    body.append(section("Steps and settings", stepTable()));
    return Html.page(title, Html.resource(Report.class, "report.css"), body.toString());
  }

  private String headlineTable() {
    if (answers().isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<table class=\"headlines\">");
    for (Task task : answers()) {
      html.append("<tbody><tr><th colspan=\"2\">" + Html.escape(task.title()) + "</th></tr>\n");
      for (Line line : lines(task)) {
        html.append("<tr>" + Html.element("td", line.label()))
            .append("<td>" + Html.element("b", line.figure()) + " ")
            .append(Html.element("span", line.remark()) + "</td></tr>\n");
      }
      html.append("</tbody>");
    }
    html.append("</table>");
    List<Line> all = answers().stream().flatMap(task -> lines(task).stream()).toList();
    if (all.stream().anyMatch(Line::hasRange)) {
      html.append(aside(RANGES));
    }
    if (all.stream().anyMatch(line -> line.figure().startsWith("necessity "))) {
      html.append(aside(GRADES));
    }
    return html.toString();
  }

  private String caveats() {
    Set<String> assumed = new LinkedHashSet<>();
    tasksInOrder().forEach(task -> assumed.addAll(Assumptions.of(task)));
    return (warnings.isEmpty()
            ? "<p>The run gave no warning.</p>"
            : "<ul class=\"caution\">" + Html.elements("li", warnings) + "</ul>")
        + (assumed.isEmpty() ? "" : "<ul>" + Html.elements("li", List.copyOf(assumed)) + "</ul>");
  }

  private String stepTable() {
    String rows =
        tasks.values().stream()
            .filter(task -> !task.node().outputs().stream().allMatch(Output::isChart))
            .sorted(Comparator.comparingInt(Task::step))
            .map(
                task ->
                    List.of(
                        "#" + task.number() + " " + task.title(),
                        task.node().name(),
                        task.feeds().stream()
                            .map(feed -> feed.source())
                            .distinct()
                            .collect(Collectors.joining("; ")),
                        Assumptions.settings(task)))
            .map(cells -> "<tr>" + Html.elements("td", cells) + "</tr>\n")
            .collect(Collectors.joining());
    return rows.isEmpty()
        ? ""
        : aside("A setting that is not listed has its default, or no effect.")
            + "<div class=\"table\"><table class=\"steps\"><thead><tr>"
            + Html.elements("th", List.of("Step", "Node", "Reads", "Settings"))
            + "</tr></thead><tbody>\n"
            + rows
            + "</tbody></table></div>";
  }

  private Stream<Integer> steps() {
    return outline.stream().flatMap(section -> section.steps().stream());
  }

  private Stream<Task> tasksInOrder() {
    return steps().flatMap(step -> Stream.ofNullable(tasks.get(step)));
  }

  private List<Task> answers() {
    return tasksInOrder().filter(task -> !lines(task).isEmpty()).toList();
  }

  private List<Line> lines(Task task) {
    return headlines.getOrDefault(task.step(), List.of());
  }

  private static String join(Stream<Integer> steps, Map<Integer, String> parts) {
    return steps.map(step -> parts.getOrDefault(step, "")).collect(Collectors.joining());
  }

  private static String section(String heading, String html) {
    return html.isEmpty() ? "" : "<section>" + Html.element("h2", heading) + html + "</section>\n";
  }

  private static String aside(String text) {
    return "<p class=\"aside\">" + Html.escape(text) + "</p>";
  }
}
