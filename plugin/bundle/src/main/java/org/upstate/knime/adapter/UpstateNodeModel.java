package org.upstate.knime.adapter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.table.Column;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Picture;
import org.upstate.catalog.table.Result;
import org.upstate.engine.UpstateException;

/** The KNIME model of any catalog node. */
public final class UpstateNodeModel extends NodeModel {
  private static final String CHART_FILE = "chart.png";

  private final Node node;
  private StoredSettings stored;
  private volatile @Nullable Picture chart;

  public UpstateNodeModel(Node node) {
    super(
        node.inputs().stream()
            .map(
                input ->
                    input.required() ? BufferedDataTable.TYPE : BufferedDataTable.TYPE_OPTIONAL)
            .toArray(PortType[]::new),
        node.outputs().stream()
            .map(output -> output.isChart() ? ImagePortObject.TYPE : BufferedDataTable.TYPE)
            .toArray(PortType[]::new));
    this.node = node;
    stored = StoredSettings.of(node, Setting::initial);
  }

  /** The chart of an executed plot node. */
  public Optional<Picture> chart() {
    return Optional.ofNullable(chart);
  }

  @Override
  protected PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException {
    try {
      Settings settings = checked(specs);
      Map<String, List<Heading>> connected = new HashMap<>();
      for (int i = 0; i < specs.length; i++) {
        if (specs[i] instanceof DataTableSpec spec) {
          Input input = node.inputs().get(i);
          connected.put(
              input.name(),
              InputTables.columns(node, input, settings, spec).stream()
                  .map(copied -> copied.column().heading())
                  .toList());
        }
      }
      warn(node.warnings(settings, connected));
      return node.outputs().stream()
          .map(output -> spec(output, node.headings(output, settings, connected), specs))
          .toArray(PortObjectSpec[]::new);
    } catch (UpstateException refusal) {
      throw new InvalidSettingsException(refusal.getMessage(), refusal);
    }
  }

  /** An unconnected port has null in place of its table or spec. */
  private Settings checked(@Nullable Object[] ports) {
    return stored.checked(
        IntStream.range(0, ports.length)
            .filter(i -> ports[i] != null)
            .mapToObj(i -> node.inputs().get(i).name())
            .collect(Collectors.toSet()));
  }

  private PortObjectSpec spec(Output output, List<Heading> own, PortObjectSpec[] specs) {
    if (output.isChart()) {
      return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
    if (output.extended().isPresent()
        && specs[node.inputs().indexOf(output.extended().get())] instanceof DataTableSpec input) {
      return OutputTables.extension(input, own.stream().map(Column::new).toList()).createSpec();
    }
    return OutputTables.spec(own);
  }

  @Override
  protected PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException {
    Execution execution = new Execution(node, checked(inputs), inputs, context);
    List<Result> results = KnimeThreads.free().call(execution::compute);
    PortObject[] outputs = execution.write(results);
    for (Result result : results) {
      if (result instanceof Picture picture) {
        chart = picture;
      }
    }
    warn(execution.warnings());
    return outputs;
  }

  /** KNIME keeps one warning for a node: a second would replace the first. */
  private void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      setWarningMessage(String.join("\n", warnings));
    }
  }

  @Override
  protected void reset() {
    chart = null;
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO config) {
    stored.write(config);
  }

  @Override
  protected void validateSettings(NodeSettingsRO config) {
    // Any value loads; see StoredSettings.
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO config) {
    stored = StoredSettings.read(node, config);
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {
    Picture picture = chart;
    if (picture != null) {
      Files.write(folder.toPath().resolve(CHART_FILE), picture.png());
    }
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {
    if (node.outputs().stream().anyMatch(Output::isChart)) {
      chart = new Picture(Files.readAllBytes(folder.toPath().resolve(CHART_FILE)));
    }
  }
}
