package org.upstate.cli.workflow;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Settings;
import org.upstate.catalog.plot.Fonts;
import org.upstate.catalog.table.Result;
import org.upstate.catalog.table.Table;
import org.upstate.cli.csv.CsvOptions;
import org.upstate.cli.csv.CsvReader;
import org.upstate.cli.csv.WantedColumn;
import org.upstate.cli.workflow.Observer.Feed;
import org.upstate.cli.workflow.Observer.Task;
import org.upstate.cli.workflow.Workflow.Wire;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Runs a workflow. All settings and wires are checked before the first node starts. */
public final class Runner {
  private final Workflow workflow;
  private final Map<Port, Path> files;
  private final List<Step> order;
  private final Map<Integer, Settings> settings = new HashMap<>();
  private final Map<Port, Table> tables = new HashMap<>();
  private final Set<Integer> waiting = new HashSet<>();

  /** Takes the arguments of {@code --in}, each as {@code LABEL=FILE}. */
  public Runner(Workflow written, List<String> replacements) {
    files = Replacements.of(written, replacements);
    Set<Integer> replaced = files.keySet().stream().map(Port::step).collect(Collectors.toSet());
    workflow = written.opened(Schedule.needed(written, replaced));
    order = Schedule.of(workflow, replaced);
    for (Step step : order) {
      waiting.add(step.id());
      load(step);
    }
    for (Step step : order) {
      at(step, () -> check(step));
    }
  }

  /** Runs every node, once, and hands on each output as soon as it is made. */
  public void run(CsvOptions options, Observer observer) {
    files.forEach(
        (port, file) -> {
          Monitor monitor = observer.monitor(file.toString());
          if (readers(port).findAny().isPresent()) {
            tables.put(port, new CsvReader(options, monitor).read(file, wanted(port)));
            observer.supplied(
                workflow.step(port.step()).title(),
                String.valueOf(file.getFileName()),
                table(port));
          } else {
            monitor.warn("No node that runs needs this file, so it was not read.");
          }
        });
    boolean draws = order.stream().anyMatch(Step::isPlot) && canDraw(observer);
    for (Step step : order) {
      List<Result> results = new ArrayList<>();
      if (draws || !step.isPlot()) {
        at(step, () -> results.addAll(execute(step, options, observer)));
      }
      waiting.remove(step.id());
      for (int i = 0; i < results.size(); i++) {
        Port port = new Port(step.id(), i);
        if (results.get(i) instanceof Table table) {
          tables.put(port, table);
        }
        observer.made(product(step, port, results));
      }
      // Large tables must not outlive their last reader.
      Stream.concat(
              workflow.into(step.id()).stream().map(Wire::from),
              IntStream.range(0, results.size()).mapToObj(i -> new Port(step.id(), i)))
          .filter(port -> readers(port).findAny().isEmpty())
          .forEach(tables::remove);
    }
  }

  /** Missing fonts must not cost the user the tables. */
  private static boolean canDraw(Observer observer) {
    Optional<String> problem = Fonts.problem();
    problem.ifPresent(advice -> observer.monitor("No chart is drawn or replaced").warn(advice));
    return problem.isEmpty();
  }

  private void load(Step step) {
    try {
      if (step.isTableCreator()) {
        tables.put(
            new Port(step.id(), 0),
            TableCreator.read(step.factory(), StoredSettings.model(step.stored())));
      } else if (step.node().isPresent()) {
        settings.put(step.id(), StoredSettings.of(step.node().orElseThrow(), step.stored()));
      }
    } catch (UpstateException refusal) {
      throw new UpstateException(
              refusal.getMessage()
                  + " Change that in KNIME, or supply the node's output with "
                  + Replacements.argumentFor(workflow, step)
                  + ".",
              refusal)
          .at(step.place());
    }
  }

  private void check(Step step) {
    List<Input> inputs = step.node().map(Node::inputs).orElse(List.of());
    Set<Integer> connected = new HashSet<>();
    for (Wire wire : workflow.into(step.id())) {
      if (wire.to().index() == Workflow.VARIABLES) {
        continue;
      }
      if (wire.to().index() >= inputs.size()) {
        throw new UpstateException("There is no input port " + (wire.to().index() + 1) + ".");
      }
      if (!givesTable(wire.from())) {
        Step source = workflow.step(wire.from().step());
        throw new UpstateException(
            "Output "
                + (wire.from().index() + 1)
                + " of "
                + source.place()
                + " gives it no table. Supply one with "
                + Replacements.argumentFor(workflow, source)
                + ".");
      }
      connected.add(wire.to().index());
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).required() && !connected.contains(i)) {
        throw new UpstateException(
            "The input " + Names.quote(inputs.get(i).name()) + " is not connected.");
      }
    }
    Set<String> ports =
        connected.stream().map(i -> inputs.get(i).name()).collect(Collectors.toSet());
    settings.computeIfPresent(step.id(), (id, values) -> values.withConnected(ports));
    step.node().ifPresent(node -> node.check(settingsOf(step)));
  }

  private boolean givesTable(Port port) {
    if (!waiting.contains(port.step())) {
      return files.containsKey(port);
    }
    return workflow
        .step(port.step())
        .node()
        .map(Node::outputs)
        .map(
            outputs ->
                port.index() >= 0
                    && port.index() < outputs.size()
                    && !outputs.get(port.index()).isChart())
        .orElse(port.index() == 0);
  }

  private List<Result> execute(Step step, CsvOptions options, Observer observer) {
    Monitor monitor = observer.monitor(step.place());
    Port first = new Port(step.id(), 0);
    if (step.isTableCreator()) {
      return List.of(table(first));
    }
    Optional<CsvSource> source = step.csvSource();
    if (source.isPresent()) {
      CsvReader reader = new CsvReader(options, monitor);
      return List.of(source.get().read(workflow.path(), in -> reader.read(in, wanted(first))));
    }
    Node node = step.node().orElseThrow();
    Map<String, Table> inputs = new HashMap<>();
    List<Feed> feeds = new ArrayList<>();
    for (Wire wire : workflow.into(step.id())) {
      if (wire.carriesData()) {
        Input port = node.inputs().get(wire.to().index());
        Step from = workflow.step(wire.from().step());
        boolean given = from.node().isEmpty() || files.containsKey(wire.from());
        inputs.put(port.name(), table(wire.from()));
        feeds.add(new Feed(port, from.title(), given, table(wire.from()).headings()));
      }
    }
    monitor.progress(0);
    List<Result> results = node.run(settingsOf(step), inputs, monitor);
    observer.ran(new Task(step.id(), step.number(), step.title(), node, settingsOf(step), feeds));
    return results;
  }

  private Product product(Step step, Port port, List<Result> results) {
    Result result = results.get(port.index());
    String name =
        step.node().map(node -> node.outputs().get(port.index()).name()).orElse(TableCreator.PORT);
    boolean isTable = result instanceof Table;
    boolean isFinal =
        isTable
            && readers(port)
                .map(wire -> workflow.step(wire.to().step()))
                .allMatch(reader -> reader.isPlot() || reader.node().isEmpty());
    return new Product(
        step.id(),
        step.title() + (results.size() > 1 ? ": " + name : ""),
        name,
        step.fileStem() + "." + name + (isTable ? ".csv" : ".png"),
        isFinal,
        result);
  }

  /** The wires from this port to nodes that have yet to run. */
  private Stream<Wire> readers(Port port) {
    return workflow.outOf(port.step()).stream()
        .filter(
            wire ->
                wire.from().equals(port)
                    && wire.carriesData()
                    && waiting.contains(wire.to().step()));
  }

  /** The columns that are read from a port, also after nodes that pass columns through. */
  private List<WantedColumn> wanted(Port source) {
    Set<WantedColumn> wanted = new LinkedHashSet<>();
    Deque<Port> ports = new ArrayDeque<>(List.of(source));
    while (!ports.isEmpty()) {
      for (Wire wire : readers(ports.pop()).toList()) {
        Step reader = workflow.step(wire.to().step());
        Node node = reader.node().orElseThrow();
        Input input = node.inputs().get(wire.to().index());
        wanted.addAll(WantedColumn.of(node, settingsOf(reader), input));
        IntStream.range(0, node.outputs().size())
            .filter(i -> node.outputs().get(i).extended().equals(Optional.of(input)))
            .forEach(i -> ports.add(new Port(reader.id(), i)));
      }
    }
    return List.copyOf(wanted);
  }

  private Table table(Port port) {
    return Objects.requireNonNull(tables.get(port));
  }

  private Settings settingsOf(Step step) {
    return Objects.requireNonNull(settings.get(step.id()));
  }

  private static void at(Step step, Runnable work) {
    try {
      work.run();
    } catch (UpstateException refusal) {
      throw refusal.at(step.place());
    }
  }
}
