package org.upstate.cli.workflow;

import java.util.List;
import java.util.Map;
import org.upstate.cli.workflow.Workflow.Wire;

/**
 * One level of a workflow: its top, or the inside of a component or metanode.
 *
 * @param containers the components and metanodes whose content could be read, by step
 * @param places where each step stands, as x and y, if that is stored
 */
record Canvas(
    List<Step> steps,
    List<Wire> wires,
    Map<Integer, Container> containers,
    Map<Integer, Box> places,
    List<Note> notes) {

  /**
   * A component or metanode.
   *
   * @param entry the inner step whose outputs are the container's inputs
   * @param exit the inner step whose inputs are the container's outputs
   */
  record Container(Canvas content, int entry, int exit) {}

  record Box(long x, long y, long width, long height) {
    boolean holds(Box corner) {
      return x <= corner.x && corner.x < x + width && y <= corner.y && corner.y < y + height;
    }
  }

  record Note(Annotation annotation, Box box) {}
}
