package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Model;
import org.upstate.engine.parts.BetaFactor;
import org.upstate.engine.parts.CauseInsertion;
import org.upstate.engine.parts.DependentBlocks;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * Components in a structure, or one alone: Markov chains, but for any timed transitions. They are
 * independent but for its crews and standby.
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

  /** Each component of a model on its own, in series with its common cause if it has one. */
  public static List<MarkovSystem> eachOf(Model model) {
    BetaFactor split = new BetaFactor(model);
    return model.components().stream().map(each -> alone(each, split)).toList();
  }

  private static MarkovSystem alone(Component component, BetaFactor split) {
    String cause = split.causes().get(component.name());
    if (cause == null || component.isMarkov()) {
      return of(split.withCause(component));
    }
    Component own = split.apartFromCause(component).named(component.name() + " without " + cause);
    List<Slot> both = List.of(new Slot(new Leaf(own.name()), 1), new Slot(new Leaf(cause), 1));
    SystemStructure series =
        SystemStructure.of(Assembly.of(component.name(), Rule.SERIES, 0, both));
    return new MarkovSystem(
        series, series.units().stream().map(name -> split.cause(name).orElse(own)).toList());
  }

  /**
   * The structure with its components from a model. Each common cause of theirs becomes one more
   * unit, as {@link CauseInsertion} places it.
   *
   * @param monitor hears what is assumed of the repair of a cause
   * @throws UpstateException if the model lacks a component, or a cause or the crews do not suit
   *     one
   */
  public static MarkovSystem of(SystemStructure structure, Model model, Monitor monitor) {
    Map<String, Component> byName = new HashMap<>();
    model.components().forEach(component -> byName.put(component.name(), component));
    Function<String, Component> unit =
        name -> {
          Component found = byName.get(name);
          if (found == null) {
            throw new UpstateException(
                "The model has no component "
                    + Names.quote(name)
                    + "."
                    + Names.suggest(name, byName.keySet()));
          }
          return found;
        };
    List<Component> used = structure.units().stream().map(unit).toList();
    DependentBlocks.check(structure, unit, model.parameters().nominal());
    BetaFactor split = new BetaFactor(model);
    if (structure.units().stream().noneMatch(split.causes()::containsKey)) {
      return new MarkovSystem(structure, used);
    }
    if (structure.root() instanceof Leaf) {
      return alone(used.get(0), split);
    }
    CauseInsertion insertion = new CauseInsertion(structure, split.causes(), monitor);
    byName.replaceAll((name, component) -> split.apartFromCause(component));
    insertion.anchors().forEach(name -> byName.put(name, BetaFactor.anchor(name)));
    SystemStructure whole = insertion.structure();
    return new MarkovSystem(
        whole,
        whole.units().stream()
            .map(name -> split.cause(name).orElseGet(() -> unit.apply(name)))
            .toList());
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
    return SystemModel.union(
        Stream.concat(
            components.stream().map(Component::parameters), Stream.of(structure.parameters())));
  }

  public boolean uses(int parameter) {
    return Arrays.binarySearch(parameters(), parameter) >= 0;
  }
}
