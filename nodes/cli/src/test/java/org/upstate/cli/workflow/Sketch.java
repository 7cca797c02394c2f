package org.upstate.cli.workflow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;

/** Writes a small workflow in KNIME's format. Nodes are numbered from 1, in the order added. */
final class Sketch {
  private final Map<String, String> files = new LinkedHashMap<>();
  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder wires = new StringBuilder();
  private final StringBuilder notes = new StringBuilder();
  private int count;

  /** The inside of a component, with its input as node 1 and its output as node 2. */
  static Sketch inside() {
    String border = "org.knime.core.node.workflow.virtual.subnode.VirtualSubNode";
    return new Sketch()
        .node(border + "InputNodeFactory", "Component Input", "", "")
        .node(border + "OutputNodeFactory", "Component Output", "", "");
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  static String entry(String key, Object value) {
    String type =
        value instanceof String
            ? "xstring"
            : value instanceof Integer ? "xint" : value instanceof Double ? "xdouble" : "xboolean";
    return "<entry key=\"%s\" type=\"%s\" value=\"%s\"/>\n".formatted(key, type, value);
  }

  static String config(String key, String... children) {
    return "<config key=\"%s\">\n%s</config>\n".formatted(key, String.join("", children));
  }

  /** The properties of a Table Creator's column, whose type is String, Double, Int and so on. */
  static String column(int index, String name, String type, String... more) {
    String cellClass = "org.knime.core.data." + (type.contains(".") ? "" : "def.") + type + "Cell";
    return config(
        "" + index,
        entry("ColumnName", name),
        config("ColumnClass", entry("cell_class", cellClass)),
        String.join("", more));
  }

  /** A Table Creator's model, with each cell given as row, column, text. */
  static String table(String columns, Object... cells) {
    return array("rowIndices", cells, 0)
        + array("columnIndices", cells, 1)
        + array("values", cells, 2)
        + config("columnProperties", columns);
  }

  private static String array(String key, Object[] cells, int offset) {
    int size = cells.length / 3;
    return config(
        key,
        entry("array-size", size),
        IntStream.range(0, size)
            .mapToObj(i -> entry("" + i, cells[3 * i + offset]))
            .collect(Collectors.joining()));
  }

  /** A unit that gives 5 with probability 0.75, and else nothing. */
  Sketch unit(String label) {
    String columns = column(0, "performance", "Int") + column(1, "probability", "Double");
    return node(
        TableCreator.FACTORY,
        "Table Creator",
        label,
        config("model", table(columns, 0, 0, "5", 0, 1, "0.75", 1, 0, "0", 1, 1, "0.25")));
  }

  Sketch upstate(String id, String label, String model, String... more) {
    Node node = Catalog.node(id);
    return node(
        Step.factoryOf(node), node.name(), label, config("model", model) + String.join("", more));
  }

  Sketch foreign(String name, String label) {
    return node("org.knime.base.Other", name, label, config("model"));
  }

  Sketch container(String type, String name) {
    return add(type, type.equals("MetaNode") ? entry("name", name) : label(name));
  }

  Sketch component(String name, Sketch inside) {
    String borders = entry("virtual-in-ID", 1) + entry("virtual-out-ID", 2);
    add("SubNode", label(name) + entry("workflow-file", "workflow.knime") + borders);
    return holding(inside);
  }

  /** In its wires, node -1 is the metanode itself. */
  Sketch metanode(String name, Sketch inside) {
    return add("MetaNode", entry("name", name) + inside.canvas()).holding(inside);
  }

  private Sketch holding(Sketch inside) {
    inside.files().forEach((file, text) -> files.put("Node (#" + count + ")/" + file, text));
    return this;
  }

  /** An annotation. Node n stands at x = 100 n, y = 0. */
  Sketch note(String type, String text, int x, int y, int width, int height) {
    notes.append(
        config(
            "annotation_" + notes.length(),
            entry("text", escape(text)),
            entry("contentType", type),
            entry("x-coordinate", x),
            entry("y-coordinate", y),
            entry("width", width),
            entry("height", height)));
    return this;
  }

  Sketch wire(int from, int fromPort, int to, int toPort) {
    wires.append(
        config(
            "connection_" + wires.length(),
            entry("sourceID", from),
            entry("sourcePort", fromPort),
            entry("destID", to),
            entry("destPort", toPort)));
    return this;
  }

  Map<String, String> files() {
    Map<String, String> all = new TreeMap<>(files);
    all.put("workflow.knime", config("workflow.knime", canvas()));
    return all;
  }

  private String canvas() {
    return config("annotations", notes.toString())
        + config("nodes", nodes.toString())
        + config("connections", wires.toString());
  }

  Path write(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  /** Writes a .knwf, with some more entries that are empty. */
  Path zip(Path file, String... more) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : files().entrySet()) {
        zip.putNextEntry(new ZipEntry("study/" + entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
      for (String name : more) {
        zip.putNextEntry(new ZipEntry(name));
      }
    }
    return file;
  }

  private static String label(String text) {
    return config("nodeAnnotation", entry("text", text));
  }

  private Sketch node(String factory, String name, String label, String rest) {
    return add(
        "NativeNode", entry("factory", factory) + entry("node-name", name) + label(label) + rest);
  }

  private Sketch add(String type, String content) {
    int id = ++count;
    String file = "Node (#" + id + ")/settings.xml";
    files.put(file, config("settings.xml", content));
    nodes.append(
        config(
            "node_" + id,
            entry("id", id),
            entry("node_settings_file", file),
            entry("node_type", type),
            config(
                "ui_settings",
                config("extrainfo.node.bounds", entry("0", 100 * id), entry("1", 0)))));
    return this;
  }
}
