package org.upstate.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.upstate.catalog.table.Table;
import org.upstate.cli.output.Preview;
import org.upstate.cli.output.StagedFiles;
import org.upstate.cli.output.Terminal;
import org.upstate.cli.report.Report;
import org.upstate.cli.report.ReportFile;
import org.upstate.cli.workflow.Observer;
import org.upstate.cli.workflow.Product;
import org.upstate.engine.Monitor;

/** Turns a workflow's run into files, a report, and what is printed. */
final class RunOutput implements Observer {
  private final Report report;
  private final StagedFiles files;
  private final Path folder;
  private final Path reportFile;
  private final Terminal terminal;
  private final boolean summary;
  private final Map<Integer, String> previews = new TreeMap<>();
  private final Queue<Map.Entry<String, String>> heldWarnings = new ConcurrentLinkedQueue<>();
  private int tables;
  private int charts;

  /** In a summary the answer comes first, so the warnings wait. */
  RunOutput(Report report, StagedFiles files, Path folder, Terminal terminal, boolean summary) {
    this.report = report;
    this.files = files;
    this.folder = folder;
    this.terminal = terminal;
    this.summary = summary;
    reportFile = ReportFile.in(folder);
  }

  @Override
  public Monitor monitor(String work) {
    return terminal.monitor(
        work,
        message -> {
          report.warned(work, message);
          if (summary) {
            heldWarnings.add(Map.entry(work, message));
          } else {
            terminal.warn(work, message);
          }
        });
  }

  @Override
  public void supplied(String title, String file, Table table) {
    report.supplied(title, file, table);
  }

  @Override
  public void ran(Task task) {
    report.ran(task);
  }

  @Override
  public void made(Product product) {
    files.stage(folder.resolve(product.file()), product.result());
    report.made(product);
    if (product.result() instanceof Table table) {
      tables++;
      if (product.isFinal()) {
        String preview = Preview.of(product.title(), table, product.file());
        previews.merge(product.step(), preview + "\n", String::concat);
      }
    } else {
      charts++;
    }
  }

  void commit() {
    files.stage(reportFile, report.html(Upstate.version(), LocalDate.now(ZoneId.systemDefault())));
    files.commit();
  }

  /** For standard output. A workflow without headline results has only its tables to show. */
  String text() {
    String headlines = summary ? report.summary() : "";
    return headlines.isEmpty() ? String.join("", previews.values()) : headlines + "\n";
  }

  void sayHeldWarnings() {
    heldWarnings.forEach(warning -> terminal.warn(warning.getKey(), warning.getValue()));
  }

  void sayFiles() {
    terminal.say(
        "Wrote " + count(tables, "table") + " and " + count(charts, "chart") + " to " + folder);
    if (summary || !reportFile.endsWith(ReportFile.NAME)) {
      terminal.say("The report is " + reportFile);
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
