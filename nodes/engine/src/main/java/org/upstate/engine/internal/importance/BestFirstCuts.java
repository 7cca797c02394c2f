package org.upstate.engine.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.diagram.DecisionDiagram;
import org.upstate.engine.internal.diagram.OverBudget;
import org.upstate.engine.internal.diagram.PairRecursion;

/**
 * Lists the most probable cuts of a family without meeting the others. Each node knows its best
 * cut. When one is listed, every way of leaving its path becomes a candidate, completed by the best
 * cut from there. After one pass over the diagram, a cut costs the length of its path. See E. L.
 * Lawler, A procedure for computing the K best solutions to discrete optimization problems and its
 * application to the shortest path problem, Management Science 18 (1972), 401-405.
 *
 * <p>Of two cuts that are as probable, the shorter is first, and then the one with the lowest
 * member that the other lacks. That order is kept when the same members are added to both, as the
 * method needs. Probabilities are added as logarithms in fixed point, so that a tie does not depend
 * on the order of the factors.
 */
public final class BestFirstCuts {
  private static final double FIXED_POINT = 0x1p36;

  /** Below the logarithm of the smallest double. */
  private static final double IMPOSSIBLE = -750;

  /** At about 70 bytes each. */
  private static final long MOST_STATES = 6_000_000;

  /** A list of members that shares its tail with others. */
  private record Members(int first, @Nullable Members rest, int size, long cost) {
    static final Members NONE = new Members(-1, null, 0, 0);

    int copyTo(int[] into, int from) {
      int next = from;
      for (Members at = this; at.size > 0; at = Objects.requireNonNull(at.rest)) {
        into[next++] = at.first;
      }
      return next;
    }
  }

  /** A path as far as a node, with room for so many more members, and its best completion. */
  private record Candidate(Members taken, int node, int room, long cost, int[] members) {}

  private static final Comparator<Candidate> ORDER =
      Comparator.comparingLong(Candidate::cost)
          .thenComparingInt(each -> each.members().length)
          .thenComparing(Candidate::members, Arrays::compare);

  private final CutFamily family;
  private final DecisionDiagram diagram;
  private final int[] firstMember;
  private final long[] costs;
  private final Monitor monitor;
  private final Completions completions;
  private final NavigableSet<Candidate> candidates = new TreeSet<>(ORDER);
  private long held;

  /**
   * Prepares the list.
   *
   * @param firstMember for each variable, the number of the member that its branch 0 is; those of
   *     its other branches follow
   * @param probabilities for each member
   */
  public BestFirstCuts(
      CutFamily family, int[] firstMember, double[] probabilities, Monitor monitor) {
    this.family = family;
    this.firstMember = firstMember;
    this.monitor = monitor;
    diagram = family.diagram();
    costs =
        Arrays.stream(probabilities)
            .mapToLong(p -> Math.round(-Math.max(IMPOSSIBLE, Math.log(p)) * FIXED_POINT))
            .toArray();
    completions = new Completions();
  }

  /**
   * The first cuts of at most some order, each as its rising members. It may be called once.
   *
   * @throws OverBudget if the diagram of those cuts is too large
   */
  public List<int[]> first(int count, int highestOrder) {
    List<int[]> listed = new ArrayList<>();
    offer(Members.NONE, diagram.root(), highestOrder, count);
    while (!candidates.isEmpty()) {
      monitor.step(listed.size(), count);
      Candidate best = Objects.requireNonNull(candidates.pollFirst());
      listed.add(best.members());
      offerDetours(best, count - listed.size());
      Limit.checkOutput((double) held);
    }
    return listed;
  }

  private void offerDetours(Candidate path, int wanted) {
    Members taken = path.taken();
    int room = path.room();
    Members ahead = completions.best(path.node(), room);
    for (int node = path.node(); !diagram.isTerminal(node); ) {
      int last = family.branches(node) - 1;
      int own = ahead.first() - firstMember[diagram.variable(node)];
      int followed = own >= 0 && own < last ? own : last;
      for (int b = 0; b <= last; b++) {
        if (b != followed) {
          offer(
              with(taken, node, b), diagram.child(node, b), room - family.members(node, b), wanted);
        }
      }
      taken = with(taken, node, followed);
      room -= family.members(node, followed);
      ahead = followed == last ? ahead : Objects.requireNonNull(ahead.rest());
      node = diagram.child(node, followed);
    }
  }

  private void offer(Members taken, int node, int room, int wanted) {
    if (wanted == 0 || !family.hasCut(node, room)) {
      return;
    }
    Members rest = completions.best(node, room);
    long cost = taken.cost() + rest.cost();
    if (candidates.size() < wanted || cost <= candidates.last().cost()) {
      Candidate candidate = new Candidate(taken, node, room, cost, sorted(taken, rest));
      if (candidates.size() < wanted || ORDER.compare(candidate, candidates.last()) < 0) {
        candidates.add(candidate);
        held += candidate.members().length;
      }
      if (candidates.size() > wanted) {
        held -= Objects.requireNonNull(candidates.pollLast()).members().length;
      }
    }
  }

  private Members with(Members others, int node, int branch) {
    if (family.members(node, branch) == 0) {
      return others;
    }
    int member = firstMember[diagram.variable(node)] + branch;
    return new Members(member, others, others.size() + 1, others.cost() + costs[member]);
  }

  private static int[] sorted(Members some, Members others) {
    int[] all = new int[some.size() + others.size()];
    others.copyTo(all, some.copyTo(all, 0));
    Arrays.sort(all);
    return all;
  }

  /** For a node and the room for more members, the best cut that fits. */
  private final class Completions extends PairRecursion {
    private final List<Members> found = new ArrayList<>(List.of(Members.NONE));

    Completions() {
      super(MOST_STATES, monitor);
    }

    Members best(int node, int room) {
      return found.get(solve(node, Math.min(room, family.most(node))));
    }

    @Override
    protected int shortcut(int node, int room) {
      return diagram.isTerminal(node) ? 0 : UNKNOWN;
    }

    @Override
    protected int expand(int node, int room) {
      Members best = null;
      for (int b = 0; b < family.branches(node); b++) {
        int child = diagram.child(node, b);
        int left = Math.min(room - family.members(node, b), family.most(child));
        int place = family.hasCut(child, left) ? need(child, left) : UNKNOWN;
        if (place != UNKNOWN && !isWaiting()) {
          Members other = with(found.get(place), node, b);
          best = best == null || isBefore(other, best) ? other : best;
        }
      }
      if (isWaiting()) {
        return UNKNOWN;
      }
      found.add(Objects.requireNonNull(best));
      return found.size() - 1;
    }

    private static boolean isBefore(Members a, Members b) {
      if (a.cost() != b.cost() || a.size() != b.size()) {
        return a.cost() != b.cost() ? a.cost() < b.cost() : a.size() < b.size();
      }
      return Arrays.compare(sorted(a, Members.NONE), sorted(b, Members.NONE)) < 0;
    }
  }
}
