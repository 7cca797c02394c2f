package org.upstate.cli.workflow;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.upstate.catalog.Catalog;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.engine.Names;

/**
 * A node as it stands in a workflow.
 *
 * @param id its place among all nodes of all levels
 * @param path KNIME's numbers of the containers around it, and then its own
 * @param name the name of its kind, such as Table Creator
 * @param label the text under it, on one line; may be empty
 * @param factory KNIME's class for its kind; empty for a component or metanode
 * @param obstacle why the content of a component or metanode cannot be read; or empty
 * @param stored the content of its settings file
 */
record Step(
    int id,
    List<Integer> path,
    String name,
    String label,
    String factory,
    String obstacle,
    Config stored) {

  /** How the factories of Component Input and Component Output begin. */
  static final String BORDER = "org.knime.core.node.workflow.virtual.subnode.VirtualSubNode";

  private static final int LONGEST_SLUG = 60;

  static String factoryOf(Node node) {
    return String.format(
        Locale.ROOT,
        "org.upstate.knime.nodes.%sNodeFactory",
        Arrays.stream(node.id().split("-", -1))
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining()));
  }

  /** Such as 7, or 7.2 for node 2 inside component 7. */
  static String number(List<Integer> path) {
    return path.stream().map(String::valueOf).collect(Collectors.joining("."));
  }

  String number() {
    return number(path);
  }

  static String oneLine(String label) {
    return label.replaceAll("[\\s\\h]+", " ").strip();
  }

  /** The declaration, if this is an Upstate node. */
  Optional<Node> node() {
    return Catalog.nodes().stream().filter(node -> factoryOf(node).equals(factory)).findFirst();
  }

  /** Whether it makes nothing but charts. */
  boolean isPlot() {
    return node().filter(node -> node.outputs().stream().allMatch(Output::isChart)).isPresent();
  }

  boolean isTableCreator() {
    return factory.equals(TableCreator.FACTORY) || factory.equals(TableCreator.NEWER_FACTORY);
  }

  Optional<CsvSource> csvSource() {
    return CsvSource.of(factory, stored);
  }

  /** Whether it only leads wires into or out of a component or metanode. */
  boolean isBorder() {
    return factory.equals(BORDER) || (factory.startsWith(BORDER) && path.size() > 1);
  }

  boolean isKnown() {
    return isTableCreator() || csvSource().isPresent() || node().isPresent();
  }

  /** The label, or the name of a node that has none. */
  String title() {
    return label.isEmpty() ? name : label;
  }

  /** How messages name it. */
  String place() {
    return (label.isEmpty() ? "" : Names.quote(label) + ", ") + name + " #" + number();
  }

  /** The start of its files' names: its number, then only letters, digits and hyphens. */
  String fileStem() {
    String slug =
        Normalizer.normalize(title(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
    return path.stream()
        .map(number -> String.format(Locale.ROOT, "%02d-", number))
        .collect(Collectors.joining("", "", slug.isEmpty() ? "node" : slug));
  }
}
