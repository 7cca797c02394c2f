package org.upstate.engine.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.upstate.engine.Monitor;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Rule;
import org.upstate.engine.structure.SharedItems;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * Puts each common cause into a structure as one unit, in series with every member and copy. Levels
 * must not be negative.
 *
 * <p>A cause belongs to its home: the lowest block that holds all uses and copies of its members.
 * Where an item delivers nothing without those members, the cause stands once in series with that
 * item, and not within it. Most often the home is such an item, and the cause is then not even
 * shared. A cause costs one pass over the members of the blocks above its own members.
 */
public final class CauseInsertion {
  /** One use of an item. */
  private record Use(Assembly block, Item member) {}

  private final SystemStructure given;
  private final Monitor monitor;
  private final SharedItems sharing;
  private final Map<Item, Integer> order = new HashMap<>();

  /** The items of which a count makes several. */
  private final Set<Item> copied = new HashSet<>();

  private final boolean hasCrews;
  private final Map<Assembly, List<Item>> atHome = new HashMap<>();
  private final Map<Use, List<Item>> atUse = new HashMap<>();
  private final Set<String> anchors = new HashSet<>();

  /**
   * Finds the places of the causes.
   *
   * @param structure whose root is a block
   * @param causeOf the cause of each unit that has one; it may name units that are not in use
   * @throws UpstateException if a cause has the name of an item, or strikes only some members of a
   *     block with standby
   */
  public CauseInsertion(SystemStructure structure, Map<String, String> causeOf, Monitor monitor) {
    this.monitor = monitor;
    given = structure;
    sharing = new SharedItems(structure);
    hasCrews = structure.blocks().stream().anyMatch(block -> block.crews().isPresent());
    structure.items().forEach(item -> order.put(item, order.size()));
    findCopies();
    Map<String, List<Item>> members = new LinkedHashMap<>();
    for (String unit : structure.units()) {
      String cause = causeOf.get(unit);
      if (cause != null) {
        members.computeIfAbsent(cause, name -> new ArrayList<>()).add(new Leaf(unit));
      }
    }
    for (Item item : structure.items()) {
      if (members.containsKey(item.name())) {
        throw new UpstateException(
            Names.quote(item.name()) + " is both a cause and a part of the structure. Rename one.");
      }
    }
    members.forEach((cause, own) -> place(new Leaf(cause), own));
  }

  /**
   * The names of the added units that never fail. A count copies all that is used only inside its
   * block, so a cause is also named at its home, beside such a unit, where it changes no level.
   */
  public Set<String> anchors() {
    return Collections.unmodifiableSet(anchors);
  }

  /** The structure with its causes and {@link #anchors}. The root keeps its name. */
  public SystemStructure structure() {
    Map<Item, Item> changed = new HashMap<>();
    for (Item item : given.items()) {
      changed.put(item, item instanceof Assembly block ? rebuild(block, changed) : item);
    }
    return SystemStructure.of(Objects.requireNonNull(changed.get(given.root())));
  }

  private void findCopies() {
    List<Assembly> topDown = new ArrayList<>(given.blocks());
    Collections.reverse(topDown);
    for (Assembly block : topDown) {
      for (Slot member : block.members()) {
        if (member.count() > 1 || copied.contains(sharing.owner(List.of(member.item())))) {
          copied.add(member.item());
        }
      }
    }
  }

  private void place(Leaf cause, List<Item> members) {
    monitor.checkCancelled();
    Assembly home = sharing.owner(members);
    while (copied.contains(home)) {
      home = sharing.owner(List.of(home));
    }
    List<Assembly> above = blocksUpTo(home, members);
    warnOfOtherCrews(cause, above.subList(0, above.size() - 1));
    Set<Item> stopped = new HashSet<>(members);
    for (Assembly block : above) {
      requireAllOrNone(cause, block, stopped);
      double[] levels =
          block.members().stream().mapToDouble(m -> stopped.contains(m.item()) ? 0 : 1).toArray();
      if (block.performance(levels) == 0) {
        stopped.add(block);
      }
    }
    if (stopped.contains(home)) {
      add(atHome, home, cause);
    } else if (placeWithin(cause, above, stopped) || hasCrews) {
      Leaf anchor = new Leaf(cause.name() + " (anchor)");
      anchors.add(anchor.name());
      add(atHome, home, Assembly.of(cause.name() + " (home)", Rule.MAX, 0, once(cause, anchor)));
    }
  }

  /** The blocks that hold a member, up to the home, which is last. Each follows its members. */
  private List<Assembly> blocksUpTo(Assembly home, List<Item> members) {
    Map<Integer, Assembly> found = new TreeMap<>();
    Deque<Item> open = new ArrayDeque<>(members);
    while (!open.isEmpty()) {
      for (Assembly parent : given.parents(open.remove())) {
        if (found.put(Objects.requireNonNull(order.get(parent)), parent) == null
            && !parent.equals(home)) {
          open.add(parent);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private void warnOfOtherCrews(Leaf cause, List<Assembly> belowHome) {
    List<String> names =
        belowHome.stream().filter(block -> block.crews().isPresent()).map(Item::name).toList();
    if (!names.isEmpty()) {
      monitor.warn(
          "The cause "
              + Names.quote(cause.name())
              + " reaches beyond "
              + Names.list(names)
              + ", so its repair is taken to need none of the crews there.");
    }
  }

  /** A cause in series with some members would stop them without calling for a spare. */
  private static void requireAllOrNone(Leaf cause, Assembly block, Set<Item> stopped) {
    if (block.standby().filter(standby -> standby.running() < block.size()).isPresent()
        && !block.members().stream().allMatch(member -> stopped.contains(member.item()))) {
      throw new UpstateException(
          "The cause "
              + Names.quote(cause.name())
              + " strikes only some members of the block "
              + Names.quote(block.name())
              + ", which has the column 'running'. It must strike all of them or none.");
    }
  }

  /** Puts the cause at the highest items that it stops, and says whether a count would copy it. */
  private boolean placeWithin(Leaf cause, List<Assembly> above, Set<Item> stopped) {
    Set<Item> reached = new HashSet<>(Set.of(above.get(above.size() - 1)));
    boolean inCopy = false;
    for (int i = above.size() - 1; i >= 0; i--) {
      Assembly block = above.get(i);
      for (Slot member : reached.contains(block) ? block.members() : List.<Slot>of()) {
        if (stopped.contains(member.item())) {
          add(atUse, new Use(block, member.item()), cause);
          inCopy |= copied.contains(block) || (member.count() > 1 && !canGroup(block));
        } else {
          reached.add(member.item());
        }
      }
    }
    return inCopy;
  }

  /** Whether some of its members may be joined first, by the same rule. */
  static boolean canGroup(Assembly block) {
    return block.rule() == Rule.SERIES || block.rule() == Rule.PARALLEL || block.rule() == Rule.MAX;
  }

  private Assembly rebuild(Assembly block, Map<Item, Item> changed) {
    List<Slot> members = new ArrayList<>();
    for (Slot member : block.members()) {
      Slot slot = new Slot(Objects.requireNonNull(changed.get(member.item())), member.count());
      List<Item> causes = atUse.get(new Use(block, member.item()));
      members.add(causes == null ? slot : struck(block, slot, causes));
    }
    List<Item> causes = atHome.get(block);
    if (causes == null) {
      return block.withMembers(members);
    }
    if (block.rule() == Rule.SERIES && block.standby().isEmpty()) {
      return block.withMembers(ahead(causes, members));
    }
    Assembly own = block.withMembers(members).withoutCrews().withName(block.name() + " (units)");
    Assembly whole = Assembly.of(block.name(), Rule.SERIES, 0, ahead(causes, once(own)));
    return block.crews().isPresent() ? whole.withCrews(block.crews().getAsInt()) : whole;
  }

  private static Slot struck(Assembly block, Slot member, List<Item> causes) {
    String name = member.item().name() + " in " + block.name();
    boolean grouped = member.count() > 1 && canGroup(block);
    Item item =
        grouped ? Assembly.of(name + " (units)", block.rule(), 0, List.of(member)) : member.item();
    return new Slot(
        Assembly.of(name, Rule.SERIES, 0, ahead(causes, once(item))), grouped ? 1 : member.count());
  }

  /** The causes come first, which gives them priority for repair. */
  private static List<Slot> ahead(Collection<Item> causes, List<Slot> members) {
    List<Slot> all = new ArrayList<>(once(causes.toArray(Item[]::new)));
    all.addAll(members);
    return all;
  }

  private static List<Slot> once(Item... items) {
    return List.of(items).stream().map(item -> new Slot(item, 1)).toList();
  }

  private static <K> void add(Map<K, List<Item>> places, K place, Item cause) {
    places.computeIfAbsent(place, key -> new ArrayList<>()).add(cause);
  }
}
