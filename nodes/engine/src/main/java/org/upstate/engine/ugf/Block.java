package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.UpstateException;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Leaf;
import org.upstate.engine.structure.Slot;

/**
 * Members joined in one way.
 *
 * @param k for {@link BlockType#K_OF_N}, which of the members, from the best, gives the
 *     performance; 0 for the other types
 */
public record Block(String name, BlockType type, int k, List<Member> members) implements Part {
  /**
   * Checks the arguments.
   *
   * @throws UpstateException if there are no members, or k is out of range
   */
  public Block {
    members = List.copyOf(members);
    k = type == BlockType.K_OF_N ? k : 0;
    general(name, type, k, members);
  }

  /** The number of members, copies included. */
  public long size() {
    return members.stream().mapToLong(Member::count).sum();
  }

  private static Assembly general(String name, BlockType type, int k, List<Member> members) {
    return Assembly.of(
        name,
        type.rule(),
        k,
        members.stream()
            .map(each -> new Slot(new Leaf(each.part().name()), each.count()))
            .toList());
  }

  /** The block's performance, given that of every copy of every member, in any order. */
  public double performance(double[] performances) {
    int[] once = new int[performances.length];
    Arrays.fill(once, 1);
    return performance(performances, once);
  }

  /** The block's performance when {@code copies[i]} of its members deliver {@code levels[i]}. */
  public double performance(double[] levels, int[] copies) {
    return general(name, type, k, members).performance(levels, copies);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Block block
        && name.equals(block.name)
        && type == block.type
        && k == block.k
        && members.equals(block.members);
  }

  /** By name alone, since a walk through shared blocks can take exponential time. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return type + " " + name;
  }
}
