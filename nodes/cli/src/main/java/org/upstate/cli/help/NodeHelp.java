package org.upstate.cli.help;

import java.util.List;
import org.upstate.catalog.node.Field;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Setting;

/** Help on the nodes, as plain text for a terminal. */
public final class NodeHelp {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();

  private NodeHelp() {}

  /** Each node's id, ports and summary. */
  public static String list(List<Node> nodes) {
    NodeHelp help = new NodeHelp();
    for (Node node : nodes) {
      help.wrap(0, node.id() + ": " + Phrases.ports(node));
      help.wrap(4, node.summary());
    }
    help.section("`upstate nodes ID` shows a node's columns and settings.");
    return help.text.toString();
  }

  /** All that a node declares. */
  public static String of(Node node) {
    NodeHelp help = new NodeHelp();
    help.wrap(0, node.name() + " (" + node.id() + "): " + node.summary());
    node.description().forEach(help::section);
    help.section("Inputs (--in PORT=FILE.csv)");
    for (Input input : node.inputs()) {
      help.item(2, input.name() + (input.required() ? "" : " (optional)"), input.help());
      for (Field field : input.fields()) {
        help.item(
            6,
            field.name()
                + " ("
                + Phrases.holds(field)
                + Phrases.picker(node, input, field).map(key -> "; setting " + key).orElse("")
                + ")",
            Phrases.meaning(field));
      }
    }
    help.section("Outputs (--out PORT=FILE)");
    node.outputs().forEach(output -> help.item(2, output.name(), Phrases.yields(node, output)));
    if (!Phrases.ownSettings(node).isEmpty()) {
      help.section("Settings and their defaults (--set KEY=VALUE)");
    }
    for (Setting<?> setting : Phrases.ownSettings(node)) {
      help.item(2, setting.key() + "=" + Phrases.initial(setting), Phrases.meaning(setting));
      Phrases.choices(setting).forEach(choice -> help.wrap(8, 4, choice));
    }
    return help.text.toString();
  }

  private void section(String paragraph) {
    text.append('\n');
    wrap(0, paragraph);
  }

  private void item(int indent, String term, String meaning) {
    wrap(indent, term);
    wrap(indent + 4, meaning);
  }

  private void wrap(int indent, String paragraph) {
    wrap(indent, 0, paragraph);
  }

  /** Lines after the first are indented further by the hang. */
  private void wrap(int first, int hang, String paragraph) {
    int indent = first;
    int column = 0;
    for (String word : paragraph.strip().split("\\s+", -1)) {
      if (column > 0 && column + 1 + word.length() > WIDTH) {
        text.append('\n');
        column = 0;
        indent = first + hang;
      }
      String gap = " ".repeat(column == 0 ? indent : 1);
      text.append(gap).append(word);
      column += gap.length() + word.length();
    }
    text.append('\n');
  }
}
