package org.upstate.cli.workflow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.upstate.cli.workflow.Workflow.Wire;
import org.upstate.engine.UpstateException;

/** Which nodes must run once some outputs are replaced by files, and in what order. */
final class Schedule {
  private Schedule() {}

  static List<Step> of(Workflow workflow, Set<Integer> replaced) {
    Set<Integer> needed = needed(workflow, replaced);
    List<Step> order =
        inOrder(workflow).stream().filter(step -> needed.contains(step.id())).toList();
    refuseUnknown(workflow, order);
    return order;
  }

  /** A node upstream of a replaced one is left out, unless another node still needs it. */
  static Set<Integer> needed(Workflow workflow, Set<Integer> replaced) {
    Set<Integer> covered = upstream(workflow, replaced, Set.of());
    List<Integer> goals =
        workflow.steps().stream().map(Step::id).filter(id -> !covered.contains(id)).toList();
    return upstream(workflow, goals, replaced);
  }

  static UpstateException circle(Step step) {
    return new UpstateException(
        "The connections run in a circle, at or before " + step.place() + ".");
  }

  /** The given nodes and all that feed them, not looking at or past those to stop at. */
  private static Set<Integer> upstream(
      Workflow workflow, Collection<Integer> from, Set<Integer> stopAt) {
    Set<Integer> found = new HashSet<>(from);
    Deque<Integer> waiting = new ArrayDeque<>(from);
    while (!waiting.isEmpty()) {
      for (Wire wire : workflow.into(waiting.pop())) {
        int source = wire.from().step();
        if (!stopAt.contains(source) && found.add(source)) {
          waiting.push(source);
        }
      }
    }
    return found;
  }

  /** Kahn's algorithm, taking the lowest node number first. */
  private static List<Step> inOrder(Workflow workflow) {
    Map<Integer, Integer> unmet = new TreeMap<>();
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (Step step : workflow.steps()) {
      unmet.put(step.id(), workflow.into(step.id()).size());
      if (workflow.into(step.id()).isEmpty()) {
        ready.add(step.id());
      }
    }
    List<Step> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      int id = ready.remove();
      unmet.remove(id);
      order.add(workflow.step(id));
      for (Wire wire : workflow.outOf(id)) {
        if (unmet.merge(wire.to().step(), -1, Integer::sum) == 0) {
          ready.add(wire.to().step());
        }
      }
    }
    if (!unmet.isEmpty()) {
      throw circle(workflow.step(unmet.keySet().iterator().next()));
    }
    return order;
  }

  /** Points to the nodes that feed known ones, since replacing those covers all before them. */
  private static void refuseUnknown(Workflow workflow, List<Step> order) {
    List<Step> unknown = order.stream().filter(step -> !step.isKnown()).toList();
    if (unknown.isEmpty()) {
      return;
    }
    List<Step> feeders =
        unknown.stream().filter(step -> feedsKnown(workflow, step)).limit(5).toList();
    String names =
        unknown.stream().limit(5).map(Schedule::unknown).collect(Collectors.joining("; "));
    String advice =
        feeders.isEmpty()
            ? "Remove them from a copy of the workflow, or pass over each with "
                + Replacements.argumentFor(workflow, unknown.get(0))
            : "Supply the tables that Upstate needs from them as CSV, with "
                + feeders.stream()
                    .map(step -> Replacements.argumentFor(workflow, step))
                    .collect(Collectors.joining(" "));
    throw new UpstateException(
        "Only KNIME can run these nodes: "
            + names
            + (unknown.size() > 5 ? "; and " + (unknown.size() - 5) + " more" : "")
            + ". "
            + advice
            + ".");
  }

  private static String unknown(Step step) {
    return step.place()
        + (step.obstacle().isEmpty()
            ? ""
            : " (its content is unreadable: " + step.obstacle() + ")");
  }

  private static boolean feedsKnown(Workflow workflow, Step step) {
    return workflow.outOf(step.id()).stream()
        .anyMatch(wire -> wire.carriesData() && workflow.step(wire.to().step()).isKnown());
  }
}
