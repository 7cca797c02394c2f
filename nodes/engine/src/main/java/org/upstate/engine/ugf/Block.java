package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.ugf.LevelArithmetic;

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
    long size = size(members);
    if (size == 0) {
      throw new UpstateException("The block " + Names.quote(name) + " has no members.");
    }
    if (type == BlockType.K_OF_N && (k < 1 || k > size)) {
      throw new UpstateException(
          "The k-of-n block "
              + Names.quote(name)
              + " needs a k from 1 to "
              + Numbers.count(size)
              + ", the number of its members with their copies"
              + (k == 0 ? "." : ", but k is " + k + "."));
    }
  }

  /** The number of members, copies included. */
  public long size() {
    return size(members);
  }

  private static long size(List<Member> members) {
    return members.stream().mapToLong(Member::count).sum();
  }

  /** The block's performance, given that of every copy of every member, in any order. */
  public double performance(double[] performances) {
    int[] once = new int[performances.length];
    Arrays.fill(once, 1);
    return performance(performances, once);
  }

  /** The block's performance when {@code copies[i]} of its members deliver {@code levels[i]}. */
  public double performance(double[] levels, int[] copies) {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < levels.length; i++) {
      if (copies[i] > 0) {
        sum = LevelArithmetic.sum(sum, copies[i] * levels[i]);
        least = Math.min(least, levels[i]);
        most = Math.max(most, levels[i]);
      }
    }
    return switch (type) {
      case SERIES -> least;
      case PARALLEL -> sum;
      case MAX -> most;
      case K_OF_N -> LevelArithmetic.largest(k, levels, copies);
    };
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
