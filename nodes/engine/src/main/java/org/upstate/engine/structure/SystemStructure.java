package org.upstate.engine.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;

/**
 * Blocks within blocks, down to units. It is immutable.
 *
 * <p>An item that is a member of several blocks is shared: it is one physical unit within the
 * lowest block that holds all its uses. A count copies a block with all that is used only inside
 * it.
 */
public final class SystemStructure {
  private final Item root;

  /** The blocks that each item is a member of. Members come before their blocks. */
  private final Map<Item, List<Assembly>> parents = new LinkedHashMap<>();

  private final List<Item> items;
  private final List<Assembly> blocks;
  private final List<String> units;
  private final List<Formula> formulas;

  private SystemStructure(Item root) {
    this.root = root;
    visit(root, 1, new HashMap<>());
    items = List.copyOf(parents.keySet());
    units = items.stream().filter(Leaf.class::isInstance).map(Item::name).toList();
    blocks = items.stream().filter(Assembly.class::isInstance).map(Assembly.class::cast).toList();
    formulas =
        blocks.stream()
            .flatMap(block -> block.standby().stream())
            .flatMap(standby -> Stream.of(standby.dormancy(), standby.startFailure()))
            .toList();
    blocks.forEach(block -> block.members().forEach(member -> refuseSharedCopies(block, member)));
  }

  /**
   * The structure under an item. A lone unit is a structure too.
   *
   * @throws UpstateException if a block names a member twice, a shared item has a count, or blocks
   *     are nested too deeply
   */
  public static SystemStructure of(Item root) {
    return new SystemStructure(root);
  }

  /**
   * The structure of blocks that refer to each other by name: a {@link Leaf} with the name of one
   * of them stands for it. The root is the one that is nobody's member.
   *
   * @throws UpstateException if there is a cycle or not exactly one root, or as {@link #of(Item)}
   *     does
   */
  public static SystemStructure of(Collection<Assembly> byName) {
    return of(new NameResolution(byName).root());
  }

  public String name() {
    return root.name();
  }

  public Item root() {
    return root;
  }

  /** The units' names, in the order in which a walk from the root first meets them. */
  public List<String> units() {
    return units;
  }

  /** Every item once, members before their blocks. */
  public List<Item> items() {
    return items;
  }

  /** The blocks among the {@link #items}. */
  public List<Assembly> blocks() {
    return blocks;
  }

  /** Whether the item is a member of several blocks, and so one physical unit. */
  public boolean isShared(Item item) {
    return parents(item).size() > 1;
  }

  /** The blocks that the item is a member of. */
  public List<Assembly> parents(Item item) {
    return Collections.unmodifiableList(parents.getOrDefault(item, List.of()));
  }

  /** The system's performance while each of the {@link #units}, in all its copies, has a level. */
  public double performance(double[] unitLevels) {
    return Objects.requireNonNull(performances(unitLevels).get(root));
  }

  /** The same for every item. */
  public Map<Item, Double> performances(double[] unitLevels) {
    Map<Item, Double> known = new HashMap<>();
    int unit = 0;
    for (Item item : items) {
      known.put(
          item,
          item instanceof Assembly block
              ? block.performance(
                  block.members().stream()
                      .mapToDouble(member -> Objects.requireNonNull(known.get(member.item())))
                      .toArray())
              : unitLevels[unit++]);
    }
    return known;
  }

  /**
   * The structure with items replaced, from the units up. The function meets each item once, and a
   * block with its members already replaced.
   *
   * @throws UpstateException as {@link #of(Item)} does
   */
  public SystemStructure replace(UnaryOperator<Item> change) {
    Map<Item, Item> changed = new HashMap<>();
    UnaryOperator<Item> known = item -> Objects.requireNonNull(changed.get(item));
    for (Item item : items) {
      changed.put(
          item,
          change.apply(
              item instanceof Assembly block
                  ? block.withMembers(
                      block.members().stream()
                          .map(member -> new Slot(known.apply(member.item()), member.count()))
                          .toList())
                  : item));
    }
    return of(known.apply(root));
  }

  /** Whether a block has crews or standby. */
  public boolean isDependent() {
    return blocks.stream().anyMatch(Assembly::isDependent);
  }

  /** The places of the parameters in the formulas of standby, rising. */
  public int[] parameters() {
    return Formula.parametersOf(formulas);
  }

  /**
   * Refuses a structure in which units share crews or stand by, and so depend on each other.
   *
   * @param method what takes the units to be independent, as the subject of a sentence
   * @throws UpstateException if a block has crews or standby
   */
  public void requireOwnCrews(String method) {
    refuse(method, "crews", block -> block.crews().isPresent(), "the same crew");
    refuse(method, "running", block -> block.standby().isPresent(), "another to fail");
  }

  private void refuse(String method, String column, Predicate<Assembly> has, String awaited) {
    List<String> names = blocks.stream().filter(has).map(Item::name).toList();
    if (!names.isEmpty()) {
      throw new UpstateException(
          method
              + " cannot honour the column "
              + Names.quote(column)
              + " of "
              + Names.list(names)
              + ": units that wait for "
              + awaited
              + " are not independent. Reliability Measures, Sensitivity Analysis and Optimize"
              + " with PSO honour it.");
    }
  }

  /** What to tell a user who names a member twice in one block. */
  public static String repeated(String block, String member) {
    return Names.quote(member)
        + " stands twice in the block "
        + Names.quote(block)
        + ". For independent copies, write one row with a count. For one unit, write it once.";
  }

  /** Records the item and all below it, and returns how many blocks deep it is. */
  private int visit(Item item, int depth, Map<Item, Integer> heights) {
    Integer known = heights.get(item);
    if (known != null) {
      return known;
    }
    int height = 0;
    if (item instanceof Assembly block) {
      Limit.STRUCTURE_DEPTH.check(depth);
      Set<Item> seen = new HashSet<>();
      for (Slot member : block.members()) {
        if (!seen.add(member.item())) {
          throw new UpstateException(repeated(block.name(), member.item().name()));
        }
        height = Math.max(height, 1 + visit(member.item(), depth + 1, heights));
        Objects.requireNonNull(parents.get(member.item())).add(block);
      }
      Limit.STRUCTURE_DEPTH.check(height);
    }
    heights.put(item, height);
    parents.put(item, new ArrayList<>());
    return height;
  }

  private void refuseSharedCopies(Assembly block, Slot member) {
    if (member.count() > 1 && isShared(member.item())) {
      throw new UpstateException(
          Names.quote(member.item().name())
              + " has a count of "
              + member.count()
              + " in the block "
              + Names.quote(block.name())
              + ", but it is also one physical unit shared by the blocks "
              + Names.list(parents(member.item()).stream().map(Item::name).toList())
              + ". To share the copies, put them in a block of their own and name that block in"
              + " each place. For separate units, use a different name in each block.");
    }
  }
}
