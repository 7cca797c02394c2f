package org.upstate.engine.measure;

import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.Unit;

/**
 * What is measured: a structure of components, or one component alone. It is a {@link MarkovSystem}
 * of plain blocks.
 *
 * @param components in the order of the structure's
 */
public record Subject(Structure structure, List<Component> components) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the components are those that the structure names
   */
  public Subject {
    if (!components.stream().map(Component::name).toList().equals(structure.components())) {
      throw new IllegalArgumentException("The components must be the structure's, in its order");
    }
  }

  public static Subject of(Component component) {
    return new Subject(Structure.of(new Unit(component.name())), List.of(component));
  }

  /**
   * The structure with its components from a model, and with their common causes as units.
   *
   * @throws UpstateException if the model lacks one
   */
  public static Subject of(Structure structure, Model model) {
    MarkovSystem whole = MarkovSystem.of(structure.general(), model, Monitor.SILENT);
    return new Subject(
        model.causes().isEmpty() ? structure : Structure.from(whole.structure()),
        whole.components());
  }

  /** The same in the form that the solvers take. */
  public MarkovSystem general() {
    return new MarkovSystem(structure.general(), components);
  }

  public String name() {
    return structure.root().name();
  }

  /** Whether it is one chain, with no block around it. */
  public boolean isChain() {
    return structure.root() instanceof Unit;
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    return general().parameters();
  }

  public boolean uses(int parameter) {
    return general().uses(parameter);
  }
}
