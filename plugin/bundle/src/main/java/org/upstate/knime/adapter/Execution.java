package org.upstate.knime.adapter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.engine.Monitor;

/** One run of a node in KNIME: it reads the inputs, computes, and writes the outputs. */
final class Execution {
  // Shares of the progress bar.
  private static final double READING = 0.1;
  private static final double COMPUTING = 0.8;
  private static final double WRITING = 0.1;

  private final Node node;
  private final Settings settings;
  private final @Nullable PortObject[] inputs;
  private final ExecutionContext context;
  private final Map<String, List<Heading>> connected = new HashMap<>();
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  /** An unconnected port has null as its input. */
  Execution(Node node, Settings settings, @Nullable PortObject[] inputs, ExecutionContext context) {
    this.node = node;
    this.settings = settings;
    this.inputs = inputs;
    this.context = context;
  }

  List<Result> compute() throws CanceledExecutionException {
    try {
      context.setMessage("Reading tables");
      Map<String, Table> tables = new HashMap<>();
      for (int i = 0; i < inputs.length; i++) {
        if (inputs[i] instanceof BufferedDataTable table) {
          Input input = node.inputs().get(i);
          List<InputColumn> columns =
              InputTables.columns(node, input, settings, table.getDataTableSpec());
          tables.put(
              input.name(), InputTables.read(table, columns, monitor(READING / inputs.length)));
        }
      }
      tables.forEach((port, table) -> connected.put(port, table.headings()));
      context.setMessage("Computing");
      return node.run(settings, tables, monitor(COMPUTING));
    } catch (CancellationException cancelled) {
      throw new CanceledExecutionException();
    }
  }

  PortObject[] write(List<Result> results) throws CanceledExecutionException {
    context.setMessage("Writing results");
    PortObject[] outputs = new PortObject[results.size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] =
          write(
              node.outputs().get(i),
              results.get(i),
              context.createSubExecutionContext(WRITING / outputs.length));
    }
    return outputs;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private PortObject write(Output output, Result result, ExecutionContext part)
      throws CanceledExecutionException {
    if (result instanceof Picture picture) {
      return new ImagePortObject(
          new PNGImageContent(picture.png()), new ImagePortObjectSpec(PNGImageContent.TYPE));
    }
    Table table = (Table) result;
    if (output.extended().isPresent()
        && inputs[node.inputs().indexOf(output.extended().get())]
            instanceof BufferedDataTable input) {
      List<Column> own =
          output.headings(settings).stream()
              .map(heading -> table.columns().get(table.headings().indexOf(heading)))
              .toList();
      return part.createColumnRearrangeTable(
          input, OutputTables.extension(input.getDataTableSpec(), own), part);
    }
    return OutputTables.write(padded(table, node.headings(output, settings, connected)), part);
  }

  /** KNIME was promised the carried columns before it was known whether they would be filled. */
  private static Table padded(Table table, List<Heading> promised) {
    int[] missing = new int[table.rows()];
    Arrays.fill(missing, -1);
    return new Table(
        promised.stream()
            .map(
                heading ->
                    table.headings().contains(heading)
                        ? table.columns().get(table.headings().indexOf(heading))
                        : new Column(heading).select(missing))
            .toList());
  }

  private Monitor monitor(double share) {
    return new KnimeMonitor(context.createSubProgress(share), warnings::add);
  }
}
