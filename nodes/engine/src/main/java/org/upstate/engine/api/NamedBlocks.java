package org.upstate.engine.api;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/** The blocks of a {@link ModelBuilder}. Their members are leaves until the structure is built. */
final class NamedBlocks {
  private final Set<String> components;
  private final Map<String, Assembly> blocks = new LinkedHashMap<>();

  /** The set is a view of the builder's components, and grows with them. */
  NamedBlocks(Set<String> components) {
    this.components = components;
  }

  void add(Assembly block) {
    requireFree(block.name());
    blocks.put(block.name(), block);
  }

  /** Puts a changed block in the place of one that is there. */
  void change(String name, UnaryOperator<Assembly> change) {
    Assembly block = blocks.get(name);
    if (block == null) {
      throw new UpstateException(
          "There is no block " + Names.quote(name) + "." + Names.suggest(name, blocks.keySet()));
    }
    blocks.put(name, change.apply(block));
  }

  void requireFree(String name) {
    if (components.contains(name) || blocks.containsKey(name)) {
      throw new UpstateException(
          "A component or a block is already named " + Names.quote(name) + ".");
    }
  }

  /** One of each member, all of which must be known. */
  List<Slot> members(String block, String... names) {
    return members(block, once(block, names));
  }

  List<Slot> members(String block, Map<String, Integer> counts) {
    try {
      return counts.entrySet().stream()
          .map(each -> member(each.getKey(), each.getValue()))
          .toList();
    } catch (UpstateException refusal) {
      throw refusal.at("Block " + Names.quote(block));
    }
  }

  private Slot member(String name, int count) {
    if (!components.contains(name) && !blocks.containsKey(name)) {
      List<String> known = Stream.concat(components.stream(), blocks.keySet().stream()).toList();
      throw new UpstateException(
          Names.quote(name) + " is neither a component nor a block." + Names.suggest(name, known));
    }
    return new Slot(new Leaf(name), count);
  }

  static Map<String, Integer> once(String block, String... members) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String member : members) {
      if (counts.put(member, 1) != null) {
        throw new UpstateException(
            Names.quote(member)
                + " stands twice in the block "
                + Names.quote(block)
                + ". For independent copies, give it a count.");
      }
    }
    return counts;
  }

  /** The outermost block, or else the only component. It must hold all components. */
  SystemStructure structure() {
    if (components.isEmpty()) {
      throw new UpstateException("The model has no components.");
    }
    SystemStructure structure =
        blocks.isEmpty()
            ? SystemStructure.of(new Leaf(components.iterator().next()))
            : SystemStructure.of(blocks.values());
    Set<String> unused = new LinkedHashSet<>(components);
    structure.units().forEach(unused::remove);
    if (!unused.isEmpty()) {
      throw new UpstateException(
          "No block joins " + Names.list(unused) + " to " + Names.quote(structure.name()) + ".");
    }
    return structure;
  }
}
