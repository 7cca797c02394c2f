package org.upstate.engine.internal.modular;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.structure.Assembly;
import org.upstate.engine.structure.Network;
import org.upstate.engine.structure.Rule;

/** A block or an input, in the working copy of a structure that a {@link BlockGraph} rewrites. */
public final class Node {
  /** A member of a block, with its number of independent copies. */
  public record Use(Node node, int count) {}

  /** What breaks ties, so that the order of the rows does not. */
  static final Comparator<Node> BY_KEY = Comparator.comparing(node -> node.key);

  /** The block of the structure that this one is, or is a part of. Null for an input. */
  private final @Nullable Assembly block;

  private final int input;
  private final String key;
  private final double enough;

  List<Use> members;

  // The graph fills in the rest.

  int index = -1;

  /** One entry for each use. */
  final List<Node> parents = new ArrayList<>();

  /** The lowest block that holds all uses. The root is its own. */
  Node dominator = this;

  /** In the tree of dominators. */
  int depth;

  /** The least depth of a block that owns something in this one. */
  int reach;

  boolean copied;
  boolean independentMembers;

  private Node(@Nullable Assembly block, int input, String key, double enough, List<Use> members) {
    this.block = block;
    this.input = input;
    this.key = key;
    this.enough = enough;
    this.members = members;
  }

  static Node input(int input, String key) {
    return new Node(null, input, key, Double.POSITIVE_INFINITY, List.of());
  }

  static Node block(Assembly block, double enough, List<Use> members) {
    return new Node(block, -1, block.name(), enough, members);
  }

  Node asInput(int number) {
    return input(number, key);
  }

  Node withMembers(List<Use> others) {
    return new Node(block, input, key, enough, others);
  }

  /** Some members of this block, joined by its rule, which must be associative. */
  Node part(List<Use> some, double enoughOfPart) {
    String least = some.stream().map(Use::node).min(BY_KEY).orElseThrow().key;
    return new Node(block, -1, least, enoughOfPart, some);
  }

  public boolean isInput() {
    return block == null;
  }

  /** Which of the graph's inputs this is. */
  public int input() {
    return input;
  }

  /** The place among {@link BlockGraph#nodes}. */
  public int index() {
    return index;
  }

  public String blockName() {
    return Objects.requireNonNull(block).name();
  }

  public Rule rule() {
    return Objects.requireNonNull(block).rule();
  }

  public int k() {
    return Objects.requireNonNull(block).k();
  }

  Network network() {
    return Objects.requireNonNull(block).network().orElseThrow();
  }

  /** Its levels from this one up need not be told apart. */
  double enough() {
    return enough;
  }

  public List<Use> members() {
    return members;
  }

  public boolean is(Rule rule) {
    return block != null && block.rule() == rule;
  }

  /** Whether its members may be grouped in any way. */
  boolean isAssociative() {
    return is(Rule.SERIES) || is(Rule.MAX) || is(Rule.PARALLEL);
  }

  /** Whether it adds levels up, where the other rules choose one of them. */
  boolean isSum() {
    return is(Rule.PARALLEL) || is(Rule.NETWORK);
  }

  boolean isShared() {
    return parents.size() > 1;
  }

  /** Whether nothing in it is used outside it, so that it is independent of all the rest. */
  public boolean isModule() {
    return reach >= depth;
  }

  public boolean hasIndependentMembers() {
    return independentMembers;
  }

  /** Whether it is a sum that stands once in a sum of independent members, and nowhere else. */
  public boolean isPartOfASum() {
    return is(Rule.PARALLEL)
        && parents.size() == 1
        && !copied
        && dominator.is(Rule.PARALLEL)
        && dominator.independentMembers;
  }
}
