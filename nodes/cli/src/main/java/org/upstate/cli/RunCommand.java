package org.upstate.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.cli.csv.CsvOptions;
import org.upstate.cli.output.StagedFiles;
import org.upstate.cli.output.Terminal;
import org.upstate.cli.report.Report;
import org.upstate.cli.workflow.Runner;
import org.upstate.cli.workflow.Workflow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code upstate run}. */
@Command(
    name = "run",
    sortOptions = false,
    sortSynopsis = false,
    description =
        "Runs a KNIME workflow of Upstate nodes and Table Creators, prints its final tables, and"
            + " writes every table and chart to a folder, with a report, report.html.")
final class RunCommand implements Runnable {
  @Parameters(paramLabel = "WORKFLOW", description = "A workflow folder or a .knwf file.")
  private Path path = Path.of("");

  @Option(
      names = "--in",
      paramLabel = "'LABEL=FILE.csv'",
      description =
          "Replaces the output of the node with this label, and with it everything upstream.")
  private List<String> replacements = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the files go. Default: results/WORKFLOW.")
  private @Nullable Path folder;

  @Option(
      names = "--summary",
      description = "Prints the headline results in place of the tables, and the warnings last.")
  private boolean summary;

  @Mixin private CsvArguments csv = new CsvArguments();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final PrintWriter out;
  private final Terminal terminal;

  RunCommand(PrintWriter out, Terminal terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public void run() {
    CsvOptions options = csv.options();
    Workflow workflow = Workflow.read(path);
    Runner runner = new Runner(workflow, replacements);
    Path target = folder == null ? Path.of("results", workflow.name()) : folder;
    try (StagedFiles files = new StagedFiles()) {
      RunOutput output = new RunOutput(new Report(workflow), files, target, terminal, summary);
      try {
        runner.run(options, output);
        output.commit();
        terminal.clear();
        out.print(output.text());
        out.flush();
      } finally {
        output.sayHeldWarnings();
      }
      output.sayFiles();
    }
  }
}
