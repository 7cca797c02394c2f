package org.upstate.cli.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;

/** The node reference, as Markdown. */
public final class NodeReference {
  private static final String PREFACE =
      """
      # Node reference

      This page is generated from the node declarations. To rewrite it, run
      `./upstate nodes --markdown > docs/nodes.md`.

      The setting beside an input column picks one that is named differently; left empty, it ignores an
      optional column. Brackets mark optional ports.
      [Tables](tables.md) explains the model table, and words such as crisp, nominal and alpha.

      """;

  private final StringBuilder page = new StringBuilder(PREFACE);

  private NodeReference() {}

  public static String of(List<Node> nodes) {
    NodeReference reference = new NodeReference();
    reference.header("Node", "Ports", "What it does");
    for (Node node : nodes) {
      String anchor =
          node.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", "").replace(' ', '-');
      reference.row("[" + node.name() + "](#" + anchor + ")", Phrases.ports(node), node.summary());
    }
    nodes.forEach(reference::describe);
    return reference.page.toString();
  }

  private void describe(Node node) {
    paragraph("## " + node.name());
    paragraph("`" + node.id() + "`. " + node.summary());
    node.description().forEach(this::paragraph);
    for (Input input : node.inputs()) {
      paragraph(
          "**Input `"
              + input.name()
              + "`**"
              + (input.required() ? ". " : " (optional). ")
              + input.help());
      if (!input.pickable()) {
        continue;
      }
      page.append('\n');
      header("Column", "Holds", "Meaning", "Setting");
      for (Field field : input.fields()) {
        row(
            code(field.name()),
            Phrases.holds(field),
            Phrases.meaning(field),
            Phrases.picker(node, input, field).map(NodeReference::code).orElse(""));
      }
    }
    for (Output output : node.outputs()) {
      paragraph("**Output `" + output.name() + "`**. " + Phrases.yields(node, output));
    }
    if (!Phrases.ownSettings(node).isEmpty()) {
      page.append('\n');
      header("Setting", "Default", "Meaning");
    }
    for (Setting<?> setting : Phrases.ownSettings(node)) {
      String choices =
          Phrases.choices(setting).stream().map("<br>"::concat).collect(Collectors.joining());
      row(code(setting.key()), code(Phrases.initial(setting)), Phrases.meaning(setting) + choices);
    }
  }

  private void paragraph(String text) {
    page.append('\n').append(text).append('\n');
  }

  private void header(String... titles) {
    row(titles);
    page.append("| --- ".repeat(titles.length)).append("|\n");
  }

  private void row(String... cells) {
    for (String cell : cells) {
      page.append("| ").append(cell.strip().replace("|", "\\|").replace('\n', ' ')).append(' ');
    }
    page.append("|\n");
  }

  private static String code(String text) {
    return text.isEmpty() ? "empty" : "`" + text + "`";
  }
}
