package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.ugf.Structure;
import org.upstate.engine.ugf.Unit;

/**
 * What is measured: a structure of components, or one component alone.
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
   * The structure with its components from a model.
   *
   * @throws UpstateException if the model lacks one
   */
  public static Subject of(Structure structure, Model model) {
    Map<String, Component> byName =
        model.components().stream().collect(Collectors.toMap(Component::name, Function.identity()));
    for (String name : structure.components()) {
      if (!byName.containsKey(name)) {
        throw new UpstateException(
            "The model has no component "
                + Names.quote(name)
                + "."
                + Names.suggest(name, byName.keySet()));
      }
    }
    return new Subject(
        structure,
        structure.components().stream()
            .map(name -> Objects.requireNonNull(byName.get(name)))
            .toList());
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
    return SystemModel.union(components.stream().map(Component::parameters));
  }

  public boolean uses(int parameter) {
    return Arrays.binarySearch(parameters(), parameter) >= 0;
  }
}
