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
import org.upstate.engine.ugf.Block;
import org.upstate.engine.ugf.Member;
import org.upstate.engine.ugf.Part;
import org.upstate.engine.ugf.Sharing;
import org.upstate.engine.ugf.Structure;

/**
 * Builds the space of a whole structure. Parts that behave alike get the same space, whatever their
 * names, and so are lumped. It costs about the size of the structure and its units' chains, since
 * states come later.
 */
public final class StateSpaceBuilder {
  private final Map<String, Component> components;
  private final Sharing sharing;
  private final Map<List<Object>, StateSpace> bySignature = new HashMap<>();
  private final Map<Part, StateSpace> spaces = new HashMap<>();

  /** What stands for each shared part inside its blocks. */
  private final Map<Part, StateSpace> references = new HashMap<>();

  private StateSpaceBuilder(Structure structure, List<Component> components) {
    this.components =
        components.stream().collect(Collectors.toMap(Component::name, Function.identity()));
    sharing = new Sharing(structure);
    for (Part part : structure.parts()) {
      int index = sharing.around(part);
      for (Part shared : sharedAt(part)) {
        references.put(shared, new SharedPart(index++));
      }
    }
  }

  public static StateSpace of(Structure structure, List<Component> components) {
    StateSpaceBuilder builder = new StateSpaceBuilder(structure, components);
    for (Part part : structure.parts()) {
      builder.spaces.put(
          part, part instanceof Block block ? builder.scope(block) : builder.unit(part));
    }
    return builder.space(structure.root());
  }

  private StateSpace space(Part part) {
    return Objects.requireNonNull(spaces.get(part));
  }

  /** The shared parts that belong to a block, members first. */
  private List<Part> sharedAt(Part block) {
    List<Part> shared = new ArrayList<>(sharing.at(block));
    Collections.reverse(shared);
    return shared;
  }

  private StateSpace unit(Part part) {
    Component component = Objects.requireNonNull(components.get(part.name()));
    return bySignature.computeIfAbsent(
        UnitSpace.signature(component), key -> new UnitSpace(component));
  }

  private StateSpace scope(Block block) {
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

  private StateSpace members(Block block) {
    Map<StateSpace, Integer> counts = new LinkedHashMap<>();
    for (Member member : block.members()) {
      StateSpace kind = references.getOrDefault(member.part(), space(member.part()));
      Limit.COPIES.check(counts.merge(kind, member.count(), Integer::sum));
    }
    return bySignature.computeIfAbsent(
        List.of(block.type(), block.k(), counts),
        key ->
            new BlockSpace(
                block,
                List.copyOf(counts.keySet()),
                counts.values().stream().mapToInt(Integer::intValue).toArray()));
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
