package org.upstate.engine.structure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Names;
import org.upstate.engine.Numbers;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.LevelArithmetic;

/**
 * A block: members joined by a {@link Rule}. It is immutable, and equal to itself alone, so a block
 * that is shared is the same object wherever it is a member.
 */
public final class Assembly implements Item {
  private record Joining(Rule rule, int k, @Nullable Gate gate, @Nullable Network network) {}

  /** What makes the units under a block depend on each other. */
  private record Ties(OptionalInt crews, Optional<Standby> standby) {
    static final Ties NONE = new Ties(OptionalInt.empty(), Optional.empty());
  }

  private final String name;
  private final Joining joining;
  private final List<Slot> members;
  private final Ties ties;

  private Assembly(String name, Joining joining, List<Slot> members, Ties ties) {
    this.name = name;
    this.joining = joining;
    this.members = List.copyOf(members);
    this.ties = ties;
    if (members.isEmpty()) {
      throw new UpstateException("The block " + Names.quote(name) + " has no members.");
    }
    if (joining.rule() == Rule.K_OF_N) {
      checkK(joining.k());
    }
    Network network = joining.network();
    if (joining.rule() == Rule.NETWORK
        && (network == null || network.members() != members.size() || size() != members.size())) {
      throw new IllegalArgumentException("A network needs its links, and one of each member");
    }
  }

  /**
   * A block of any rule but {@link Rule#NETWORK}.
   *
   * @param k for {@link Rule#K_OF_N}, how many members it needs; the other rules ignore it
   * @throws UpstateException if there are no members, or k is out of range
   */
  public static Assembly of(String name, Rule rule, int k, List<Slot> members) {
    return new Assembly(
        name, new Joining(rule, rule == Rule.K_OF_N ? k : 0, null, null), members, Ties.NONE);
  }

  /**
   * A gate of a fault tree.
   *
   * @param votes for {@link Gate#VOTE}, how many failed members fail it; the other gates ignore it
   * @throws UpstateException if there are no members, or the votes are out of range
   */
  public static Assembly gate(String name, Gate gate, int votes, List<Slot> members) {
    return new Assembly(
        name,
        new Joining(gate.rule(), gate == Gate.VOTE ? votes : 0, gate, null),
        members,
        Ties.NONE);
  }

  /**
   * A block that delivers the maximum flow through a network.
   *
   * @param members in the places that the links refer to
   * @throws IllegalArgumentException unless they are as many as the network has
   */
  public static Assembly network(String name, Network network, List<Item> members) {
    return new Assembly(
        name,
        new Joining(Rule.NETWORK, 0, null, network),
        members.stream().map(member -> new Slot(member, 1)).toList(),
        Ties.NONE);
  }

  private void checkK(int k) {
    boolean isGate = joining.gate() != null;
    if (k < 1 || k > size()) {
      throw new UpstateException(
          (isGate ? "The vote-gate " : "The k-of-n block ")
              + Names.quote(name)
              + " needs a k from 1 to "
              + Numbers.count(size())
              + ", the number of its members with their copies"
              + (k == 0 ? "." : ", but k is " + k + "."));
    }
    if (isGate && size() > Integer.MAX_VALUE) {
      throw new UpstateException("The vote-gate " + Names.quote(name) + " has too many members.");
    }
  }

  /**
   * The same block, under which at most so many units are in repair at once.
   *
   * @throws UpstateException if there is not at least one crew
   */
  public Assembly withCrews(int count) {
    if (count < 1) {
      throw new UpstateException("The block " + Names.quote(name) + " needs at least one crew.");
    }
    return with(new Ties(OptionalInt.of(count), standby()));
  }

  /** The same block, with a crew for each unit. */
  public Assembly withoutCrews() {
    return with(new Ties(OptionalInt.empty(), standby()));
  }

  /** The same block, in which some members wait until they are needed. */
  public Assembly withStandby(Standby standby) {
    return with(new Ties(crews(), Optional.of(standby)));
  }

  /** The same block, in which all members run. */
  public Assembly withoutStandby() {
    return with(new Ties(crews(), Optional.empty()));
  }

  private Assembly with(Ties others) {
    return others.equals(ties) ? this : new Assembly(name, joining, members, others);
  }

  /** A block like this one, by another name. */
  public Assembly withName(String other) {
    return new Assembly(other, joining, members, ties);
  }

  /**
   * The same block with other members, or this one if they are the same.
   *
   * @throws UpstateException as the factory of its type does
   */
  public Assembly withMembers(List<Slot> others) {
    return others.equals(members) ? this : new Assembly(name, joining, others, ties);
  }

  @Override
  public String name() {
    return name;
  }

  public Rule rule() {
    return joining.rule();
  }

  /**
   * For {@link Rule#K_OF_N}, which of the members, from the best, gives the performance; else 0. A
   * gate that m of n failures fail needs n - m + 1 members.
   */
  public int k() {
    return joining.gate() == Gate.VOTE ? (int) (size() - joining.k() + 1) : joining.k();
  }

  /** For {@link Gate#VOTE}, how many failed members fail it; else 0. */
  public int votes() {
    return joining.gate() == Gate.VOTE ? joining.k() : 0;
  }

  /** The gate that it was given as. Its {@link #rule} and {@link #k} say the same. */
  public Optional<Gate> gate() {
    return Optional.ofNullable(joining.gate());
  }

  /** The links, where the rule is {@link Rule#NETWORK}. */
  public Optional<Network> network() {
    return Optional.ofNullable(joining.network());
  }

  /** The word for its gate, or else for its rule. */
  public String type() {
    return gate().map(Gate::toString).orElse(rule().toString());
  }

  /** In the order in which they were given. */
  public List<Slot> members() {
    return members;
  }

  /** How many units under it can be in repair at once. Empty where each has its own crew. */
  public OptionalInt crews() {
    return ties.crews();
  }

  /** Empty where all members run. */
  public Optional<Standby> standby() {
    return ties.standby();
  }

  /** Whether it has crews or standby, so that the units under it depend on each other. */
  public boolean isDependent() {
    return !ties.equals(Ties.NONE);
  }

  /** The number of members, copies included. */
  public long size() {
    return members.stream().mapToLong(Slot::count).sum();
  }

  /** The block's performance when each member, in all its copies, delivers the given level. */
  public double performance(double[] memberLevels) {
    return performance(memberLevels, members.stream().mapToInt(Slot::count).toArray());
  }

  /**
   * The block's performance when {@code copies[i]} of its members deliver {@code levels[i]}. A
   * network needs one level for each member, in their order.
   */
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
    return switch (rule()) {
      case SERIES -> least;
      case PARALLEL -> sum;
      case MAX -> most;
      case K_OF_N -> LevelArithmetic.largest(k(), levels, copies);
      case NETWORK -> network().orElseThrow().maxFlow(levels);
    };
  }

  @Override
  public String toString() {
    return type() + " " + name;
  }
}
