package org.upstate.cli.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Node;
import org.upstate.cli.csv.FileFailure;
import org.upstate.cli.workflow.Canvas.Container;
import org.upstate.engine.UpstateException;

/**
 * The nodes and wires of a KNIME workflow, with those inside its components and metanodes. Reading
 * it runs nothing, and judges no node.
 */
public final class Workflow {
  /** The index of a flow variable port, which carries no table. */
  static final int VARIABLES = -1;

  record Wire(Port from, Port to) {
    boolean carriesData() {
      return from.index() != VARIABLES && to.index() != VARIABLES;
    }
  }

  private final Path path;
  private final String name;
  private final Canvas canvas;
  private final @Nullable Workflow written;
  private final Map<Integer, Step> steps = new TreeMap<>();
  private final Map<Integer, List<Wire>> incoming = new HashMap<>();
  private final Map<Integer, List<Wire>> outgoing = new HashMap<>();

  private Workflow(Path path, String name, Canvas canvas, @Nullable Workflow written) {
    this.path = path;
    this.name = name;
    this.canvas = canvas;
    this.written = written;
  }

  /** Reads a workflow folder or a .knwf file. */
  public static Workflow read(Path path) {
    try (WorkflowFiles files = WorkflowFiles.open(path)) {
      Workflow workflow = new Workflow(path, files.name(), CanvasReader.read(files), null);
      workflow.addWhole(workflow.canvas);
      return workflow;
    } catch (IOException failure) {
      throw FileFailure.of("read", path, failure);
    } catch (UpstateException refusal) {
      throw refusal.at(path.toString());
    }
  }

  /** The name of its folder or file. */
  public String name() {
    return name;
  }

  /** The Upstate nodes that it uses. */
  public List<Node> nodes() {
    return steps.values().stream().flatMap(step -> step.node().stream()).distinct().toList();
  }

  /** Its annotations and nodes, in the order in which they are read. */
  public List<Outline.Section> outline() {
    return Outline.of(canvas);
  }

  Path path() {
    return path;
  }

  /** The workflow before any container was {@link #opened}. */
  Workflow written() {
    return written == null ? this : written;
  }

  Collection<Step> steps() {
    return steps.values();
  }

  Step step(int id) {
    return Objects.requireNonNull(steps.get(id));
  }

  List<Wire> into(int step) {
    return incoming.getOrDefault(step, List.of());
  }

  List<Wire> outOf(int step) {
    return outgoing.getOrDefault(step, List.of());
  }

  /**
   * The workflow with the content of these components and metanodes in their place, wired straight
   * to the nodes outside. Any other stays one node, and its content is left out.
   */
  Workflow opened(Set<Integer> ids) {
    Workflow flat = new Workflow(path, name, canvas, this);
    Map<Integer, Integer> relays = new HashMap<>();
    flat.addOpened(canvas, ids, relays);
    for (int id : flat.steps.keySet()) {
      for (Wire wire : into(id)) {
        source(wire.from(), relays).ifPresent(from -> flat.connect(new Wire(from, wire.to())));
      }
    }
    return flat;
  }

  private void addWhole(Canvas level) {
    level.steps().forEach(step -> steps.put(step.id(), step));
    level.wires().forEach(this::connect);
    level.containers().values().forEach(container -> addWhole(container.content()));
  }

  /** A relay leads from a node's output ports to the input ports, on the other side of a border. */
  private void addOpened(Canvas level, Set<Integer> ids, Map<Integer, Integer> relays) {
    for (Step step : level.steps()) {
      Container container = level.containers().get(step.id());
      if (container != null && ids.contains(step.id())) {
        relays.put(step.id(), container.exit());
        relays.put(container.entry(), step.id());
        addOpened(container.content(), ids, relays);
        steps.remove(container.entry());
        steps.remove(container.exit());
      } else {
        steps.put(step.id(), step);
      }
    }
  }

  /** The port that feeds this one across any borders, unless a wire on the way is missing. */
  private Optional<Port> source(Port start, Map<Integer, Integer> relays) {
    Set<Port> passed = new HashSet<>();
    Port port = start;
    while (port != null && relays.containsKey(port.step())) {
      if (!passed.add(port)) {
        throw Schedule.circle(step(port.step()));
      }
      Port across = new Port(Objects.requireNonNull(relays.get(port.step())), port.index());
      port =
          into(across.step()).stream()
              .filter(wire -> wire.to().equals(across))
              .map(Wire::from)
              .findFirst()
              .orElse(null);
    }
    return Optional.ofNullable(port);
  }

  private void connect(Wire wire) {
    if (into(wire.to().step()).stream().anyMatch(other -> other.to().equals(wire.to()))) {
      throw new UpstateException(
          step(wire.to().step()).place() + ": Two connections end at one port.");
    }
    incoming.computeIfAbsent(wire.to().step(), id -> new ArrayList<>()).add(wire);
    outgoing.computeIfAbsent(wire.from().step(), id -> new ArrayList<>()).add(wire);
  }
}
