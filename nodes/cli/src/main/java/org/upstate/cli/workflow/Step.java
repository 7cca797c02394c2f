package org.upstate.cli.workflow;

import java.text.Normalizer;
import java.util.Arrays;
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
 * @param name the name of its kind, such as Table Creator
 * @param label the text under it, on one line; may be empty
 * @param factory KNIME's class for its kind; empty for a component or metanode
 * @param stored the content of its settings file
 */
record Step(int id, String name, String label, String factory, boolean metanode, Config stored) {

  private static final int LONGEST_SLUG = 60;

  static String factoryOf(Node node) {
    return String.format(
        Locale.ROOT,
        "org.upstate.knime.nodes.%sNodeFactory",
        Arrays.stream(node.id().split("-", -1))
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining()));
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

  boolean isKnown() {
    return isTableCreator() || node().isPresent();
  }

  /** The label, or the name of a node that has none. */
  String title() {
    return label.isEmpty() ? name : label;
  }

  /** How messages name it. */
  String place() {
    return (label.isEmpty() ? "" : Names.quote(label) + ", ") + name + " #" + id;
  }

  /** The start of its files' names: its number, then only letters, digits and hyphens. */
  String fileStem() {
    String slug =
        Normalizer.normalize(title(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
    return String.format(Locale.ROOT, "%02d-%s", id, slug.isEmpty() ? "node" : slug);
  }
}
