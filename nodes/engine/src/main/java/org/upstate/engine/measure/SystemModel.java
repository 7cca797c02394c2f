package org.upstate.engine.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.parts.DependentBlocks;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.SystemStructure;
import org.upstate.engine.ugf.StructureFunction;
import org.upstate.engine.unit.Behaviour;

/**
 * What is measured: units of any kind, joined by any structure function.
 *
 * @param units in the order of the structure's
 */
public record SystemModel(StructureFunction structure, List<Behaviour> units) {
  /**
   * Copies the list.
   *
   * @throws IllegalArgumentException unless the units are those that the structure names
   */
  public SystemModel {
    units = List.copyOf(units);
    if (!units.stream().map(Behaviour::name).toList().equals(structure.units())) {
      throw new IllegalArgumentException("The units must be the structure's, in its order");
    }
  }

  /** One unit, with no block around it. */
  public static SystemModel of(Behaviour unit) {
    return new SystemModel(
        StructureFunction.of(SystemStructure.of(new Leaf(unit.name()))), List.of(unit));
  }

  /** Components in blocks. */
  public static SystemModel of(MarkovSystem subject, Method method) {
    return new SystemModel(
        StructureFunction.of(subject.structure()),
        subject.components().stream().map(method::behaviour).toList());
  }

  public String name() {
    return structure.name();
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    return union(
        Stream.concat(
            units.stream().map(Behaviour::parameters),
            structure.asBlocks().map(SystemStructure::parameters).stream()));
  }

  /**
   * The same system with independent units: a generated chain stands for each block with crews or
   * standby, and has its name.
   *
   * @param method solves the generated chains
   * @throws UpstateException if a unit of such a block is no Markov chain with numbers for levels,
   *     or as {@link DependentBlocks} does
   */
  public SystemModel independent(Method method, Monitor monitor) {
    SystemStructure blocks = structure.asBlocks().filter(SystemStructure::isDependent).orElse(null);
    if (blocks == null) {
      return this;
    }
    Map<String, Behaviour> byName = new HashMap<>();
    units.forEach(unit -> byName.put(unit.name(), unit));
    Function<String, Behaviour> unit = name -> Objects.requireNonNull(byName.get(name));
    DependentBlocks replaced =
        new DependentBlocks(
            blocks,
            name -> unit.apply(name).requireComponent("A block with crews or standby"),
            monitor);
    replaced.generated().forEach((name, chain) -> byName.put(name, method.behaviour(chain)));
    return new SystemModel(
        StructureFunction.of(replaced.structure()),
        replaced.structure().units().stream().map(unit).toList());
  }

  static int[] union(Stream<int[]> places) {
    return places.flatMapToInt(Arrays::stream).distinct().sorted().toArray();
  }

  /**
   * The system as Markov chains in blocks, for a method that works on no other.
   *
   * @param purpose what needs that, as the subject of a sentence
   * @throws UpstateException if it has another form
   */
  public MarkovSystem requireMarkov(String purpose) {
    return new MarkovSystem(
        structure
            .asBlocks()
            .orElseThrow(
                () ->
                    new UpstateException(
                        purpose
                            + " needs a structure of blocks, which "
                            + Names.quote(name())
                            + " is not.")),
        units.stream().map(unit -> unit.requireMarkov(purpose)).toList());
  }

  /** Whether no unit's performance depends on a parameter. */
  public boolean hasFixedLevels() {
    return units.stream().allMatch(SystemModel::hasFixedLevels);
  }

  static boolean hasFixedLevels(Behaviour unit) {
    return unit.asComponent()
        .map(Component::hasFixedLevels)
        .orElseGet(() -> Formula.parametersOf(unit.levels()).length == 0);
  }

  boolean isLoneUnit() {
    return structure.asBlocks().filter(blocks -> blocks.root() instanceof Leaf).isPresent();
  }

  /** The one chain that the whole system is, if it is one. */
  Optional<Component> loneChain() {
    return isLoneUnit() ? units.get(0).asMarkov() : Optional.empty();
  }

  /** Each unit's levels, which must not depend on a parameter. */
  List<double[]> fixedLevels() {
    return units.stream().map(SystemModel::fixedLevels).toList();
  }

  private static double[] fixedLevels(Behaviour unit) {
    List<Formula> levels = unit.levels();
    if (levels.stream().anyMatch(level -> level.parameters().length > 0)) {
      throw new UpstateException(
          "The performances of " + Names.quote(unit.name()) + " must be numbers.");
    }
    return levels.stream().mapToDouble(level -> level.value(new double[0])).toArray();
  }
}
