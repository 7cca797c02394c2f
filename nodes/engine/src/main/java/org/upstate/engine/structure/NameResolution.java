package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/** Puts blocks in the place of the leaves that have their names. */
final class NameResolution {
  private final Map<String, Assembly> named = new LinkedHashMap<>();
  private final Map<Assembly, Assembly> resolved = new HashMap<>();
  private final Set<Assembly> roots;
  private final List<Assembly> path = new ArrayList<>();

  NameResolution(Collection<Assembly> blocks) {
    for (Assembly block : blocks) {
      if (named.put(block.name(), block) != null) {
        throw new UpstateException("Two blocks are named " + Names.quote(block.name()) + ".");
      }
    }
    roots = new LinkedHashSet<>(blocks);
  }

  Assembly root() {
    named.values().forEach(this::resolve);
    if (roots.isEmpty()) {
      throw new UpstateException("The structure has no blocks.");
    }
    if (roots.size() > 1) {
      throw new UpstateException(
          "The structure has more than one root: the blocks "
              + names(roots)
              + " are members of no other block. Join them in one block, which is the system.");
    }
    return resolve(roots.iterator().next());
  }

  private Assembly resolve(Assembly block) {
    Assembly known = resolved.get(block);
    if (known != null) {
      return known;
    }
    if (path.contains(block)) {
      throw new UpstateException(
          "The structure has a cycle: the block "
              + Names.quote(block.name())
              + " contains itself, by way of "
              + names(path.subList(path.indexOf(block), path.size()))
              + ".");
    }
    path.add(block);
    Limit.STRUCTURE_DEPTH.check(path.size());
    List<Slot> members = new ArrayList<>();
    for (Slot member : block.members()) {
      Assembly inner =
          member.item() instanceof Assembly given ? given : named.get(member.item().name());
      roots.remove(inner);
      members.add(inner == null ? member : new Slot(resolve(inner), member.count()));
    }
    path.remove(path.size() - 1);
    Assembly whole = block.withMembers(members);
    resolved.put(block, whole);
    return whole;
  }

  private static String names(Collection<Assembly> blocks) {
    return Names.list(blocks.stream().map(Item::name).toList());
  }
}
