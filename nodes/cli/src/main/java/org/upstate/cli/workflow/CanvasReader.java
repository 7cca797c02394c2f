package org.upstate.cli.workflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.upstate.cli.workflow.Canvas.Box;
import org.upstate.cli.workflow.Canvas.Container;
import org.upstate.cli.workflow.Canvas.Note;
import org.upstate.cli.workflow.Workflow.Wire;
import org.upstate.engine.UpstateException;

/** Reads one workflow.knime, and those of its components and metanodes. */
final class CanvasReader {
  private static final int DEEPEST = 50;

  /** In a metanode's connections, the number of the metanode itself. */
  private static final int BORDER = -1;

  private final WorkflowFiles files;
  private final AtomicInteger ids;
  private final String folder;
  private final List<Integer> above;
  private final Map<Integer, Step> byNumber = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Set<Integer> metanodes = new HashSet<>();
  private final Map<Integer, Container> containers = new HashMap<>();
  private final Map<Integer, Box> places = new HashMap<>();

  private CanvasReader(WorkflowFiles files, AtomicInteger ids, String folder, List<Integer> above) {
    this.files = files;
    this.ids = ids;
    this.folder = folder;
    this.above = above;
  }

  static Canvas read(WorkflowFiles files) {
    Config main = files.read(WorkflowFiles.MAIN);
    CanvasReader reader = new CanvasReader(files, new AtomicInteger(), "", List.of());
    reader.readNodes(main);
    return reader.canvas(main, Optional.empty(), Optional.empty());
  }

  /** Steps get their ids in the order of KNIME's numbers, a container before its content. */
  private void readNodes(Config main) {
    Config nodes = main.config("nodes");
    Map<Integer, Config> entries = new TreeMap<>();
    for (String key : nodes.keys()) {
      int number = nodes.config(key).integer("id");
      if (entries.put(number, nodes.config(key)) != null) {
        throw new UpstateException("Two nodes have the number " + number + ".");
      }
    }
    entries.forEach(
        (number, entry) -> {
          List<Integer> path = new ArrayList<>(above);
          path.add(number);
          try {
            Step step = step(entry, path);
            steps.add(step);
            byNumber.put(number, step);
            optional(() -> place(entry)).ifPresent(box -> places.put(step.id(), box));
          } catch (UpstateException refusal) {
            throw refusal.at("Node #" + Step.number(path));
          }
        });
  }

  private Step step(Config entry, List<Integer> path) {
    int id = ids.getAndIncrement();
    String type = entry.text("node_type");
    String file = folder + entry.text("node_settings_file");
    Config stored = files.read(file);
    String label = line(stored.configOrEmpty("nodeAnnotation"), "text");
    if (type.equals("NativeNode")) {
      String name = Step.oneLine(stored.text("node-name"));
      return new Step(id, path, name, label, stored.text("factory"), "", stored);
    }
    boolean metanode = type.equals("MetaNode");
    if (metanode) {
      metanodes.add(id);
    }
    String obstacle = "";
    // Content that is locked or damaged matters only if the container has to run.
    try {
      CanvasReader inner =
          new CanvasReader(files, ids, file.substring(0, file.lastIndexOf('/') + 1), path);
      Config main = metanode ? stored : files.read(inner.folder + stored.text("workflow-file"));
      label = label.isEmpty() ? line(main, "name") : label;
      containers.put(id, inner.container(main, stored, metanode));
    } catch (UpstateException refusal) {
      obstacle = String.valueOf(refusal.getMessage());
    }
    return new Step(id, path, metanode ? "metanode" : "component", label, "", obstacle, stored);
  }

  private Container container(Config main, Config stored, boolean metanode) {
    if (above.size() > DEEPEST) {
      throw new UpstateException("It lies more than " + DEEPEST + " levels deep.");
    }
    readNodes(main);
    if (metanode) {
      Step entry = border();
      Step exit = border();
      return new Container(
          canvas(main, Optional.of(entry), Optional.of(exit)), entry.id(), exit.id());
    }
    return new Container(
        canvas(main, Optional.empty(), Optional.empty()),
        numbered(stored.integer("virtual-in-ID")).id(),
        numbered(stored.integer("virtual-out-ID")).id());
  }

  /** A metanode has no nodes for its ports, as a component has, so it is given them. */
  private Step border() {
    Step step =
        new Step(ids.getAndIncrement(), above, "metanode", "", Step.BORDER, "", new Config());
    steps.add(step);
    metanodes.add(step.id());
    return step;
  }

  private Canvas canvas(Config main, Optional<Step> entry, Optional<Step> exit) {
    List<Wire> wires = new ArrayList<>();
    Config connections = main.config("connections");
    for (String key : connections.keys()) {
      Config stored = connections.config(key);
      wires.add(new Wire(port(stored, "source", entry), port(stored, "dest", exit)));
    }
    List<Note> notes =
        optional(() -> main.config("annotations")).stream()
            .flatMap(all -> all.configs().values().stream())
            .flatMap(stored -> optional(() -> note(stored)).stream())
            .toList();
    return new Canvas(steps, wires, containers, places, notes);
  }

  /** KNIME's port 0 is for flow variables, except on a metanode, which has no such port. */
  private Port port(Config connection, String end, Optional<Step> border) {
    int number = connection.integer(end + "ID");
    Step step = border.filter(unused -> number == BORDER).orElseGet(() -> numbered(number));
    int port = connection.integer(end + "Port");
    if (port < 0) {
      throw new UpstateException(step.place() + ": There is no port " + port + ".");
    }
    return new Port(step.id(), metanodes.contains(step.id()) ? port : port - 1);
  }

  private Step numbered(int number) {
    Step step = byNumber.get(number);
    if (step == null) {
      throw new UpstateException(
          "A connection leads to node #" + number + ", which is not in the workflow.");
    }
    return step;
  }

  private static Box place(Config entry) {
    Config bounds = entry.config("ui_settings").config("extrainfo.node.bounds");
    return new Box(bounds.integer("0"), bounds.integer("1"), 0, 0);
  }

  private static Note note(Config stored) {
    Supplier<Box> box =
        () ->
            new Box(
                stored.integer("x-coordinate"),
                stored.integer("y-coordinate"),
                stored.integer("width"),
                stored.integer("height"));
    return new Note(
        Annotation.of(stored.text("text"), "text/html".equals(stored.textOrNull("contentType"))),
        optional(box).orElse(new Box(0, 0, 0, 0)));
  }

  private static String line(Config config, String key) {
    return Step.oneLine(Objects.toString(config.textOrNull(key), ""));
  }

  /** What only shapes the report must not stop a run. */
  private static <T> Optional<T> optional(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (UpstateException absentOrDamaged) {
      return Optional.empty();
    }
  }
}
