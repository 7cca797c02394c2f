package org.upstate.engine.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.upstate.engine.internal.modular.Node.Use;

/** A depth-first walk in linear time, with a stack of its own. Members precede their blocks. */
final class PostOrder {
  private record Visit(Node node, Iterator<Node> rest) {}

  private PostOrder() {}

  /** Lists all that it meets, but enters only the root and the blocks that pass the test. */
  static List<Node> of(Node root, Predicate<Node> enter) {
    return visiting(
        root, node -> nodes(node.equals(root) || enter.test(node) ? node.members : List.of()));
  }

  static Iterator<Node> nodes(List<Use> members) {
    Iterator<Use> uses = members.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return uses.hasNext();
      }

      @Override
      public Node next() {
        return uses.next().node();
      }
    };
  }

  /** Takes each block's members in the order that the function gives. It asks once for each. */
  static List<Node> visiting(Node root, Function<Node, Iterator<Node>> members) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root, members.apply(root)));
    while (!path.isEmpty()) {
      Iterator<Node> rest = path.element().rest();
      if (rest.hasNext()) {
        Node next = rest.next();
        if (seen.add(next)) {
          path.push(new Visit(next, members.apply(next)));
        }
      } else {
        order.add(path.pop().node());
      }
    }
    return order;
  }
}
