package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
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
  public static Subject of(Component component) {
    return new Subject(Structure.of(new Unit(component.name())), List.of(component));
  }

  public static Subject of(Structure structure, Model model) {
    Map<String, Component> byName =
        model.components().stream().collect(Collectors.toMap(Component::name, Function.identity()));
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
