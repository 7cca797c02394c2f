package org.upstate.engine.internal.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.upstate.engine.Limit;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.model.Component;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * Builds the space of a whole structure. Parts that behave alike get the same space, whatever their
 * names, and so are lumped. It costs about the size of the structure and its units' chains, since
 * states come later.
 */
public final class StateSpaceBuilder {
  private final Map<String, Component> components;
  private final SharedItems sharing;
  private final Map<List<Object>, StateSpace> bySignature = new HashMap<>();
  private final Map<Item, StateSpace> spaces = new HashMap<>();

  /** What stands for each shared part inside its blocks. */
  private final Map<Item, StateSpace> references = new HashMap<>();

  private StateSpaceBuilder(SystemStructure structure, List<Component> components) {
    this.components =
        components.stream().collect(Collectors.toMap(Component::name, Function.identity()));
    sharing = new SharedItems(structure);
    for (Item part : structure.items()) {
      int index = sharing.around(part);
      for (Item shared : sharedAt(part)) {
        references.put(shared, new SharedPart(index++));
      }
    }
  }

  public static StateSpace of(SystemStructure structure, List<Component> components) {
    structure.requireOwnCrews("A joint chain of independent units");
    StateSpaceBuilder builder = new StateSpaceBuilder(structure, components);
    for (Item part : structure.items()) {
      builder.spaces.put(
          part, part instanceof Assembly block ? builder.scope(block) : builder.unit(part));
    }
    return builder.space(structure.root());
  }

  private StateSpace space(Item part) {
    return Objects.requireNonNull(spaces.get(part));
  }

  /** The shared parts that belong to a block, members first. */
  private List<Item> sharedAt(Item block) {
    List<Item> shared = new ArrayList<>(sharing.at(block));
    Collections.reverse(shared);
    return shared;
  }

  private StateSpace unit(Item part) {
    Component component = Objects.requireNonNull(components.get(part.name()));
    return bySignature.computeIfAbsent(
        UnitSpace.signature(component), key -> new UnitSpace(component));
  }

  private StateSpace scope(Assembly block) {
    StateSpace members = members(block);
    if (sharing.at(block).isEmpty()) {
      return members;
    }
    List<StateSpace> parts =
        Stream.concat(sharedAt(block).stream().map(this::space), Stream.of(members)).toList();
    int first = sharing.around(block);
    return bySignature.computeIfAbsent(
        List.of(first, parts), key -> new SharedPartsSpace(parts, first));
  }

  private StateSpace members(Assembly block) {
    Network network = block.network().orElse(null);
    if (network != null) {
      List<StateSpace> links = block.members().stream().map(this::kind).toList();
      return bySignature.computeIfAbsent(
          List.of(network, links), key -> new NetworkSpace(network, links));
    }
    Map<StateSpace, Integer> counts = new LinkedHashMap<>();
    for (Slot member : block.members()) {
      Limit.COPIES.check(counts.merge(kind(member), member.count(), Integer::sum));
    }
    return bySignature.computeIfAbsent(
        List.of(block.rule(), block.k(), counts),
        key ->
            new BlockSpace(
                block,
                List.copyOf(counts.keySet()),
                counts.values().stream().mapToInt(Integer::intValue).toArray()));
  }

  private StateSpace kind(Slot member) {
    return references.getOrDefault(member.item(), space(member.item()));
  }

  /** Stands in a block for a part whose state is kept outside it. */
  private record SharedPart(int index) implements StateSpace {
    @Override
    public int home() {
      return 0;
    }

    @Override
    public List<Start> starts() {
      return List.of(new Start(0, Formula.constant(1)));
    }

    @Override
    public void moves(int state, Moves moves) {}

    @Override
    public double between(int state) {
      return 1;
    }

    @Override
    public double performance(int state, double[] shared) {
      return shared[index];
    }
  }
}
