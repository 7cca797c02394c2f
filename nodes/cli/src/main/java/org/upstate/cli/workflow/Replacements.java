package org.upstate.cli.workflow;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.node.Output;
import org.upstate.cli.workflow.Workflow.Wire;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Matches each {@code --in LABEL=FILE} with the output port that the file stands in for. */
final class Replacements {
  private Replacements() {}

  static Map<Port, Path> of(Workflow workflow, List<String> arguments) {
    Map<Port, Path> files = new LinkedHashMap<>();
    for (String argument : arguments) {
      try {
        add(workflow, argument, files);
      } catch (UpstateException refusal) {
        throw refusal.at("--in " + Names.quote(argument));
      }
    }
    return files;
  }

  /** The argument that would replace this node, for advice. */
  static String argumentFor(Workflow opened, Step step) {
    Workflow workflow = opened.written();
    boolean unique =
        !step.label().contains("'") && matching(workflow, step.title()).equals(List.of(step));
    String name = unique ? step.title() : "#" + step.number();
    return "--in '" + name + (usedOutputs(workflow, step).size() > 1 ? ":PORT" : "") + "=FILE.csv'";
  }

  /** A label and a file name may both hold an equals sign, so each one is tried in turn. */
  private static void add(Workflow workflow, String argument, Map<Port, Path> files) {
    for (int at = argument.indexOf('='); at >= 0; at = argument.indexOf('=', at + 1)) {
      Port port = port(workflow, argument.substring(0, at));
      if (port != null) {
        if (at + 1 == argument.length()) {
          throw new UpstateException("The file name is missing.");
        }
        if (files.put(port, Path.of(argument.substring(at + 1))) != null) {
          throw new UpstateException("This output is replaced twice.");
        }
        return;
      }
    }
    if (!argument.contains("=")) {
      throw new UpstateException("Write it as 'NODE LABEL=FILE.csv'.");
    }
    String label = argument.substring(0, argument.indexOf('='));
    List<String> labels =
        workflow.steps().stream().filter(step -> !step.isBorder()).map(Step::title).toList();
    throw new UpstateException(
        "No node has the label "
            + Names.quote(label)
            + "."
            + Names.suggest(label, labels)
            + " The workflow has "
            + Names.list(labels)
            + ".");
  }

  private static @Nullable Port port(Workflow workflow, String target) {
    Step step = only(matching(workflow, target));
    if (step != null) {
      List<Integer> used = usedOutputs(workflow, step);
      if (used.size() > 1) {
        throw new UpstateException(
            "Several outputs of this node are in use. Give each its file, as in "
                + argumentFor(workflow, step)
                + ", where PORT is a name, or a number from 1.");
      }
      return new Port(step.id(), used.isEmpty() ? 0 : used.get(0));
    }
    int colon = target.lastIndexOf(':');
    step = colon < 0 ? null : only(matching(workflow, target.substring(0, colon)));
    return step == null
        ? null
        : new Port(step.id(), index(workflow, step, target.substring(colon + 1).strip()));
  }

  private static int index(Workflow workflow, Step step, String port) {
    List<String> names =
        step.node().stream().flatMap(node -> node.outputs().stream()).map(Output::name).toList();
    int index = port.matches("\\d{1,4}") ? Integer.parseInt(port) - 1 : names.indexOf(port);
    if (!usedOutputs(workflow, step).contains(index)) {
      throw new UpstateException(
          step.place() + " has no connected output " + Names.quote(port) + ".");
    }
    return index;
  }

  /** A label inside a component does not hide the same label outside it. */
  private static List<Step> matching(Workflow workflow, String label) {
    String wanted = Step.oneLine(label);
    List<Step> named =
        workflow.steps().stream()
            .filter(step -> !step.isBorder())
            .filter(
                step -> step.title().equalsIgnoreCase(wanted) || wanted.equals("#" + step.number()))
            .toList();
    List<Step> outermost = named.stream().filter(step -> step.path().size() == 1).toList();
    return outermost.isEmpty() ? named : outermost;
  }

  private static @Nullable Step only(List<Step> steps) {
    if (steps.size() > 1) {
      throw new UpstateException(
          "Several nodes have this label. Name one by its number: "
              + Names.list(steps.stream().map(step -> "#" + step.number()).toList())
              + ".");
    }
    return steps.isEmpty() ? null : steps.get(0);
  }

  private static List<Integer> usedOutputs(Workflow workflow, Step step) {
    return workflow.outOf(step.id()).stream()
        .filter(Wire::carriesData)
        .map(wire -> wire.from().index())
        .distinct()
        .toList();
  }
}
