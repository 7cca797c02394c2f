package org.upstate.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvOptions;
import org.upstate.cli.csv.CsvReader;
import org.upstate.cli.csv.CsvWriter;
import org.upstate.cli.csv.FileFailure;
import org.upstate.cli.csv.WantedColumn;
import org.upstate.cli.help.NodeHelp;
import org.upstate.cli.output.StagedFiles;
import org.upstate.cli.output.Terminal;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code upstate node}. */
@Command(
    name = "node",
    sortOptions = false,
    sortSynopsis = false,
    description = "Runs one node on CSV files.")
final class NodeCommand implements Runnable {
  private static final String STANDARD_STREAM = "-";

  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "The node, as `upstate nodes` lists it.")
  private @Nullable String id;

  @Option(
      names = "--in",
      paramLabel = "PORT=FILE.csv",
      description = "The table for an input port.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a setting.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "PORT=FILE",
      description =
          "Writes an output port to a file, or with - to standard output. Default: prints the first"
              + " table as CSV.")
  private List<String> outputs = new ArrayList<>();

  @Mixin private CsvArguments csv = new CsvArguments();

  @Option(
      names = {"-h", "--help"},
      description = "Shows this help, or after an ID the node's ports, columns and settings.")
  private boolean help;

  @Spec private @Nullable CommandSpec spec;

  private final PrintWriter out;
  private final Terminal terminal;

  NodeCommand(PrintWriter out, Terminal terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (help) {
      out.print(
          id == null
              ? Objects.requireNonNull(spec).commandLine().getUsageMessage()
              : NodeHelp.of(Catalog.node(id)));
    } else if (id == null) {
      throw new UpstateException("Name a node. `upstate nodes` lists them.");
    } else {
      run(Catalog.node(id));
    }
  }

  private void run(Node node) {
    Settings settings = node.defaults();
    for (Map.Entry<String, String> change : pairs("--set", changes, "KEY=VALUE").entrySet()) {
      settings = settings.with(change.getKey(), change.getValue());
    }
    Map<String, String> sources =
        files("--in", inputs, node.inputs().stream().map(Input::name).toList());
    settings = settings.withConnected(sources.keySet());
    node.check(settings);
    List<String> ports = node.outputs().stream().map(Output::name).toList();
    Map<String, String> targets = targets(node, ports);
    List<Result> results =
        node.run(settings, read(node, settings, sources), terminal.monitor(node.name()));
    terminal.clear();
    try (StagedFiles files = new StagedFiles()) {
      targets.forEach((port, file) -> write(results.get(ports.indexOf(port)), file, files));
      files.commit();
    }
  }

  private Map<String, String> targets(Node node, List<String> ports) {
    Map<String, String> targets = files("--out", outputs, ports);
    // Where the shell redirects it to a file, that file must not be replaced.
    targets.replaceAll((port, file) -> file.equals("/dev/stdout") ? STANDARD_STREAM : file);
    if (targets.isEmpty()) {
      Output first =
          node.outputs().stream()
              .filter(output -> !output.isChart())
              .findFirst()
              .orElse(node.outputs().get(0));
      targets.put(first.name(), STANDARD_STREAM);
    }
    for (Output output : node.outputs()) {
      if (output.isChart() && STANDARD_STREAM.equals(targets.get(output.name()))) {
        throw new UpstateException(
            "A chart needs a file: add --out " + output.name() + "=FILE.png.");
      }
    }
    return targets;
  }

  private Map<String, Table> read(Node node, Settings settings, Map<String, String> files) {
    for (Input input : node.inputs()) {
      if (input.required() && !files.containsKey(input.name())) {
        throw new UpstateException(node.name() + " needs --in " + input.name() + "=FILE.csv.");
      }
    }
    CsvOptions options = csv.options();
    Map<String, Table> tables = new HashMap<>();
    for (Input input : node.inputs()) {
      String file = files.get(input.name());
      if (file != null) {
        CsvReader reader = new CsvReader(options, terminal.monitor(file));
        List<WantedColumn> wanted = WantedColumn.of(node, settings, input);
        tables.put(
            input.name(),
            file.equals(STANDARD_STREAM)
                ? reader.read(System.in, wanted)
                : reader.read(Path.of(file), wanted));
      }
    }
    return tables;
  }

  private void write(Result result, String file, StagedFiles files) {
    Path path = Path.of(file);
    try {
      if (file.equals(STANDARD_STREAM)) {
        CsvWriter.write((Table) result, out);
      } else if (Files.isRegularFile(path) || Files.isDirectory(path)) {
        files.stage(path.toRealPath(), result);
      } else if (Files.exists(path)) {
        // A device or a pipe must be written to, not replaced.
        try (OutputStream device = Files.newOutputStream(path)) {
          StagedFiles.write(result, device);
        }
      } else {
        files.stage(path.normalize(), result);
      }
    } catch (IOException failure) {
      throw FileFailure.of("write", file, failure);
    }
  }

  private static Map<String, String> files(
      String option, List<String> arguments, List<String> ports) {
    Map<String, String> files = pairs(option, arguments, "PORT=FILE");
    files.forEach(
        (port, file) -> {
          if (!ports.contains(port)) {
            throw new UpstateException(
                option
                    + ": There is no port "
                    + Names.quote(port)
                    + "; the node has "
                    + Names.list(ports)
                    + ".");
          }
          if (file.isEmpty()) {
            throw new UpstateException(option + " " + port + "= lacks its file name.");
          }
        });
    return files;
  }

  private static Map<String, String> pairs(String option, List<String> arguments, String form) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String argument : arguments) {
      int at = argument.indexOf('=');
      if (at < 0) {
        throw new UpstateException(
            option + " takes " + form + ", not " + Names.quote(argument) + ".");
      }
      String key = argument.substring(0, at).strip();
      if (pairs.put(key, argument.substring(at + 1)) != null) {
        throw new UpstateException(option + " names " + Names.quote(key) + " twice.");
      }
    }
    return pairs;
  }
}
