package org.upstate.engine.ugf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Item;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;
import org.upstate.engine.structure.SystemStructure;

/**
 * Blocks within blocks, down to components: a view of a {@link SystemStructure} that has no network
 * and no crews.
 *
 * <p>A part that is a member of several blocks is shared: it is one physical unit within the lowest
 * block that holds all its uses. A count copies a block with all that is used only inside it.
 */
public final class Structure {
  /** A block that names its members. A name that is not a block's is a component's. */
  public record Outline(BlockType type, int k, Map<String, Integer> counts) {}

  private final Map<Part, Item> items = new HashMap<>();
  private final Map<Item, Part> parts = new HashMap<>();
  private final SystemStructure general;

  private Structure(Part root) {
    general = SystemStructure.of(convert(root, 1));
  }

  private Structure(SystemStructure general) {
    this.general = general;
    for (Item item : general.items()) {
      pair(item instanceof Assembly block ? convert(block) : new Unit(item.name()), item);
    }
  }

  /**
   * The structure under a part. A lone component is a structure too.
   *
   * @throws UpstateException if a block names a member twice, a shared part has a count, or blocks
   *     are nested too deeply
   */
  public static Structure of(Part root) {
    return new Structure(root);
  }

  /**
   * The structure of blocks given by name. Its root is the one that is nobody's member.
   *
   * @throws UpstateException if there is a cycle or not exactly one root, or as {@link #of(Part)}
   *     does
   */
  public static Structure of(Map<String, Outline> outlines) {
    List<Assembly> blocks = new ArrayList<>();
    outlines.forEach(
        (name, outline) -> {
          List<Slot> members = new ArrayList<>();
          outline.counts().forEach((each, count) -> members.add(new Slot(new Leaf(each), count)));
          blocks.add(Assembly.of(name, outline.type().rule(), outline.k(), members));
        });
    return from(SystemStructure.of(blocks));
  }

  /**
   * The view of a general structure, in which each gate is the block that says the same.
   *
   * @throws UpstateException if it has a network or crews
   */
  public static Structure from(SystemStructure general) {
    general.requireOwnCrews("A structure of plain blocks");
    return new Structure(general);
  }

  /** One block that holds each component once. */
  public static Structure joining(String name, BlockType type, int k, List<String> components) {
    List<Member> members = components.stream().map(each -> new Member(new Unit(each), 1)).toList();
    return of(new Block(name, type, k, members));
  }

  /** The same structure in the form that the solvers take. */
  public SystemStructure general() {
    return general;
  }

  public Part root() {
    return part(general.root());
  }

  /** The components in use, in the order in which a walk from the root first meets them. */
  public List<String> components() {
    return general.units();
  }

  /** Every part once, members before their blocks. */
  public List<Part> parts() {
    return general.items().stream().map(this::part).toList();
  }

  /** Whether the part is a member of several blocks, and so one physical unit. */
  public boolean isShared(Part part) {
    return items.containsKey(part) && general.isShared(item(part));
  }

  /** What to tell a user who names a member twice in one block. */
  public static String repeated(String block, String member) {
    return SystemStructure.repeated(block, member);
  }

  /** A part from elsewhere is an item that the structure does not hold. */
  Item item(Part part) {
    return items.getOrDefault(part, new Leaf(part.name()));
  }

  Part part(Item item) {
    return Objects.requireNonNull(parts.get(item));
  }

  private Item convert(Part part, int depth) {
    Item known = items.get(part);
    if (known != null) {
      return known;
    }
    if (!(part instanceof Block block)) {
      return pair(part, new Leaf(part.name()));
    }
    Limit.STRUCTURE_DEPTH.check(depth);
    List<Slot> members = new ArrayList<>();
    for (Member member : block.members()) {
      members.add(new Slot(convert(member.part(), depth + 1), member.count()));
    }
    return pair(part, Assembly.of(block.name(), block.type().rule(), block.k(), members));
  }

  private Block convert(Assembly block) {
    if (block.network().isPresent()) {
      throw new UpstateException(
          "A structure of plain blocks cannot hold the network " + Names.quote(block.name()) + ".");
    }
    return new Block(
        block.name(),
        BlockType.valueOf(block.rule().name()),
        block.k(),
        block.members().stream().map(each -> new Member(part(each.item()), each.count())).toList());
  }

  private Item pair(Part part, Item item) {
    items.put(part, item);
    parts.put(item, part);
    return item;
  }
}
