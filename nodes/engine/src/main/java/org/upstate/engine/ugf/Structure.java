package org.upstate.engine.ugf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.upstate.engine.Limit;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * Blocks within blocks, down to components.
 *
 * <p>A part that is a member of several blocks is shared: it is one physical unit within the lowest
 * block that holds all its uses. A count copies a block with all that is used only inside it.
 */
public final class Structure {
  /** A block that names its members. A name that is not a block's is a component's. */
  public record Outline(BlockType type, int k, Map<String, Integer> counts) {}

  private final Part root;

  /** The blocks that each part is a member of. Members come before their blocks. */
  private final Map<Part, List<Block>> parents = new LinkedHashMap<>();

  private final List<String> components;

  private Structure(Part root) {
    this.root = root;
    visit(root, 1, new HashMap<>());
    components = parents.keySet().stream().filter(Unit.class::isInstance).map(Part::name).toList();
    for (Part part : parents.keySet()) {
      if (part instanceof Block block) {
        block.members().forEach(member -> refuseSharedCopies(block, member));
      }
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
    Map<String, Block> built = new HashMap<>();
    Set<String> roots = new LinkedHashSet<>(outlines.keySet());
    outlines.forEach(
        (name, outline) -> {
          resolve(name, outlines, built, new ArrayList<>());
          outline.counts().keySet().forEach(roots::remove);
        });
    if (roots.isEmpty()) {
      throw new UpstateException("The structure has no blocks.");
    }
    if (roots.size() > 1) {
      throw new UpstateException(
          "The structure has more than one root: the blocks "
              + Names.list(roots)
              + " are members of no other block. Join them in one block, which is the system.");
    }
    return of(Objects.requireNonNull(built.get(roots.iterator().next())));
  }

  /** One block that holds each component once. */
  public static Structure joining(String name, BlockType type, int k, List<String> components) {
    List<Member> members = components.stream().map(each -> new Member(new Unit(each), 1)).toList();
    return of(new Block(name, type, k, members));
  }

  public Part root() {
    return root;
  }

  /** The components in use, in the order in which a walk from the root first meets them. */
  public List<String> components() {
    return components;
  }

  /** Every part once, members before their blocks. */
  public List<Part> parts() {
    return List.copyOf(parents.keySet());
  }

  /** Whether the part is a member of several blocks, and so one physical unit. */
  public boolean isShared(Part part) {
    return parents(part).size() > 1;
  }

  List<Block> parents(Part part) {
    return parents.getOrDefault(part, List.of());
  }

  /** Records the part and all below it, and returns how many blocks deep it is. */
  private int visit(Part part, int depth, Map<Part, Integer> heights) {
    Integer known = heights.get(part);
    if (known != null) {
      return known;
    }
    int height = 0;
    if (part instanceof Block block) {
      Limit.STRUCTURE_DEPTH.check(depth);
      Set<Part> seen = new HashSet<>();
      for (Member member : block.members()) {
        if (!seen.add(member.part())) {
          throw new UpstateException(repeated(block.name(), member.part().name()));
        }
        height = Math.max(height, 1 + visit(member.part(), depth + 1, heights));
        Objects.requireNonNull(parents.get(member.part())).add(block);
      }
      Limit.STRUCTURE_DEPTH.check(height);
    }
    heights.put(part, height);
    parents.put(part, new ArrayList<>());
    return height;
  }

  /** What to tell a user who names a member twice in one block. */
  public static String repeated(String block, String member) {
    return Names.quote(member)
        + " stands twice in the block "
        + Names.quote(block)
        + ". For independent copies, write one row with a count. For one unit, write it once.";
  }

  private void refuseSharedCopies(Block block, Member member) {
    if (member.count() > 1 && isShared(member.part())) {
      throw new UpstateException(
          Names.quote(member.part().name())
              + " has a count of "
              + member.count()
              + " in the block "
              + Names.quote(block.name())
              + ", but it is also one physical unit shared by the blocks "
              + Names.list(parents(member.part()).stream().map(Block::name).toList())
              + ". To share the copies, put them in a block of their own and name that block in"
              + " each place. For separate units, use a different name in each block.");
    }
  }

  private static Part resolve(
      String name, Map<String, Outline> outlines, Map<String, Block> built, List<String> path) {
    Outline outline = outlines.get(name);
    if (outline == null) {
      return new Unit(name);
    }
    Block block = built.get(name);
    if (block != null) {
      return block;
    }
    if (path.contains(name)) {
      throw new UpstateException(
          "The structure has a cycle: the block "
              + Names.quote(name)
              + " contains itself, by way of "
              + Names.list(path.subList(path.indexOf(name), path.size()))
              + ".");
    }
    path.add(name);
    Limit.STRUCTURE_DEPTH.check(path.size());
    List<Member> members = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : outline.counts().entrySet()) {
      members.add(new Member(resolve(entry.getKey(), outlines, built, path), entry.getValue()));
    }
    path.remove(path.size() - 1);
    block = new Block(name, outline.type(), outline.k(), members);
    built.put(name, block);
    return block;
  }
}
