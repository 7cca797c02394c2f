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
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.SystemStructure;

/**
 * Independent Markov chains in a structure, or one chain alone.
 *
 * @param components in the order of the structure's
 */
public record MarkovSystem(SystemStructure structure, List<Component> components) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless the components are those that the structure names
   */
  public MarkovSystem {
    if (!components.stream().map(Component::name).toList().equals(structure.units())) {
      throw new IllegalArgumentException("The components must be the structure's, in its order");
    }
  }

  public static MarkovSystem of(Component component) {
    return new MarkovSystem(SystemStructure.of(new Leaf(component.name())), List.of(component));
  }

  /**
   * The structure with its components from a model.
   *
   * @throws UpstateException if the model lacks one
   */
  public static MarkovSystem of(SystemStructure structure, Model model) {
    Map<String, Component> byName =
        model.components().stream().collect(Collectors.toMap(Component::name, Function.identity()));
    for (String name : structure.units()) {
      if (!byName.containsKey(name)) {
        throw new UpstateException(
            "The model has no component "
                + Names.quote(name)
                + "."
                + Names.suggest(name, byName.keySet()));
      }
    }
    return new MarkovSystem(
        structure,
        structure.units().stream().map(name -> Objects.requireNonNull(byName.get(name))).toList());
  }

  public String name() {
    return structure.name();
  }

  /** Whether it is one chain, with no block around it. */
  public boolean isChain() {
    return structure.root() instanceof Leaf;
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    return SystemModel.union(components.stream().map(Component::parameters));
  }

  public boolean uses(int parameter) {
    return Arrays.binarySearch(parameters(), parameter) >= 0;
  }
}
