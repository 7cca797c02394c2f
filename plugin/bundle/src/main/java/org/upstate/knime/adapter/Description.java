package org.upstate.knime.adapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Input;
import org.upstate.catalog.node.Node;
import org.upstate.catalog.node.Output;
import org.upstate.catalog.node.Setting;
import org.upstate.catalog.node.SettingText;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a node's declaration as a KNIME node description, in version 4.1 of that format. */
public final class Description {
  private static final String NAMESPACE = "http://knime.org/node/v4.1";

  private Description() {}

  public static Document of(Node node) {
    Optional<Output> chart = node.outputs().stream().filter(Output::isChart).findFirst();
    Document document = emptyDocument();
    Element root = document.createElementNS(NAMESPACE, "knimeNode");
    document.appendChild(root);
    root.setAttribute("icon", node.id() + ".png");
    root.setAttribute("type", chart.isPresent() ? "Visualizer" : "Manipulator");
    child(root, "name").setTextContent(node.name());
    child(root, "shortDescription").setTextContent(node.summary().replace("`", ""));

    Element full = child(root, "fullDescription");
    Element intro = child(full, "intro");
    prose(child(intro, "p"), node.summary());
    node.description().forEach(paragraph -> prose(child(intro, "p"), paragraph));
    for (Page page : Page.values()) {
      addTab(full, page, node);
    }

    addPorts(child(root, "ports"), node);
    chart.ifPresent(
        output -> prose(indexed(child(root, "views"), "view", 0, "Chart"), output.help()));
    Element keywords = child(root, "keywords");
    for (String keyword : List.of("Upstate", "reliability", "availability", node.id())) {
      child(keywords, "keyword").setTextContent(keyword);
    }
    return document;
  }

  private static void addTab(Element full, Page page, Node node) {
    List<Setting<?>> settings = page.groups(node).values().stream().flatMap(List::stream).toList();
    if (settings.isEmpty()) {
      return;
    }
    Element tab = child(full, "tab");
    tab.setAttribute("name", page.title());
    for (Setting<?> setting : settings) {
      Setting.Look look = setting.look();
      Element option = child(tab, "option");
      option.setAttribute(
          "name", page == Page.COLUMNS ? look.group() + ": " + look.label() : look.label());
      String unit = look.unit().isEmpty() ? "" : " Unit: " + look.unit() + ".";
      prose(
          option,
          SettingText.BY_LABEL.help(setting)
              + unit
              + " Key for flow variables: `"
              + setting.key()
              + "`.");
      addChoices(option, setting.domain().choices());
    }
  }

  private static void addChoices(Element option, List<Choice<?>> choices) {
    if (choices.isEmpty()) {
      return;
    }
    Element list = child(option, "ul");
    for (Choice<?> choice : choices) {
      Element item = child(list, "li");
      child(item, "b").setTextContent(choice.label());
      prose(item, " (`" + choice.word() + "`). " + choice.help());
    }
  }

  private static void addPorts(Element ports, Node node) {
    for (int i = 0; i < node.inputs().size(); i++) {
      Input input = node.inputs().get(i);
      String columns =
          input.fields().stream()
              .map(field -> "`" + field.name() + "`" + (field.required() ? "" : " (optional)"))
              .collect(Collectors.joining(", "));
      prose(indexed(ports, "inPort", i, input.name()), input.help() + " Columns: " + columns + ".");
    }
    for (int i = 0; i < node.outputs().size(); i++) {
      Output output = node.outputs().get(i);
      prose(indexed(ports, "outPort", i, output.name()), output.help());
    }
  }

  /** Appends text, with what stands between backticks in a fixed-width font. */
  private static void prose(Element parent, String text) {
    String[] parts = text.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      Element holder = i % 2 == 0 ? parent : child(parent, "tt");
      holder.appendChild(parent.getOwnerDocument().createTextNode(parts[i]));
    }
  }

  private static Element indexed(Element parent, String tag, int index, String name) {
    Element element = child(parent, tag);
    element.setAttribute("index", Integer.toString(index));
    element.setAttribute("name", name);
    return element;
  }

  private static Element child(Element parent, String tag) {
    Element element = parent.getOwnerDocument().createElementNS(NAMESPACE, tag);
    parent.appendChild(element);
    return element;
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
