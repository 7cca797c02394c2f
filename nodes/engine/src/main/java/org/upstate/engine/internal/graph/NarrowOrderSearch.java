package org.upstate.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph's nodes so that few placed ones have a neighbour still to come, by a beam search.
 * It costs O(beam * nodes^2), with a beam that shrinks to 1 as the graph grows.
 *
 * <p>Y. Inoue and S. Minato, "Acceleration of ZDD construction for subgraph enumeration via
 * path-width optimization", report TCS-TR-A-16-80, Hokkaido University, 2016.
 */
public final class NarrowOrderSearch {
  private static final int WIDEST_BEAM = 48;
  private static final int NODES_TIMES_BEAM = 12_000;
  private static final int MOST_CANDIDATES = 32;

  /** About how many states a frontier of each width has. StrictMath is alike on every machine. */
  private static final double[] STATES =
      IntStream.range(0, 200).mapToDouble(width -> StrictMath.pow(3.5, width)).toArray();

  private record Trail(int node, @Nullable Trail before) {}

  /**
   * The start of an order.
   *
   * @param waiting for each node, how many of its neighbours are not placed
   * @param adjacent the nodes that are not placed but have a placed neighbour
   * @param cost the estimated states of a sweep so far
   */
  private record Prefix(
      @Nullable Trail trail,
      BitSet placed,
      int[] waiting,
      BitSet adjacent,
      int width,
      double cost) {}

  /** A prefix with one more node. The outlook adds a guess at the states still to come. */
  private record Move(Prefix from, int node, int width, double cost, double outlook) {}

  private final int[][] neighbours;

  private NarrowOrderSearch(int[][] neighbours) {
    this.neighbours = neighbours;
  }

  /** The place of each node in the order. The first node is the source, and the last the sink. */
  public static int[] ranks(int[][] neighbours) {
    int nodes = neighbours.length;
    NarrowOrderSearch search = new NarrowOrderSearch(neighbours);
    int[] degrees = Arrays.stream(neighbours).mapToInt(own -> own.length).toArray();
    Prefix empty = new Prefix(null, new BitSet(), degrees, new BitSet(), 0, 0);
    // A beam fills up with near copies, so each kind of start has a search of its own.
    Prefix best =
        IntStream.of(0, nodes - 1, search.farthestFrom(search.farthestFrom(0)))
            .distinct()
            .mapToObj(start -> search.complete(search.apply(search.move(empty, start))))
            .min(Comparator.comparingDouble(Prefix::cost))
            .orElseThrow();
    int[] ranks = new int[nodes];
    for (Trail trail = best.trail(); trail != null; trail = trail.before()) {
      ranks[trail.node()] = --nodes;
    }
    return ranks;
  }

  private int farthestFrom(int start) {
    int[] first = new int[neighbours.length + 1];
    for (int node = 0; node < neighbours.length; node++) {
      first[node + 1] = first[node] + neighbours[node].length;
    }
    int[] targets = Arrays.stream(neighbours).flatMapToInt(Arrays::stream).toArray();
    int[] found = new BreadthFirstSearch(first, targets, edge -> true).visit(start);
    return found[found.length - 1];
  }

  private Prefix complete(Prefix start) {
    int size = Math.max(1, Math.min(WIDEST_BEAM, NODES_TIMES_BEAM / neighbours.length));
    List<Prefix> beam = List.of(start);
    for (int placed = 1; placed < neighbours.length; placed++) {
      List<Move> moves = new ArrayList<>();
      for (Prefix prefix : beam) {
        if (prefix.adjacent().isEmpty()) {
          moves.add(move(prefix, prefix.placed().nextClearBit(0)));
        }
        candidates(prefix).forEach(node -> moves.add(move(prefix, node)));
      }
      moves.sort(Comparator.comparingDouble(Move::outlook));
      Set<BitSet> seen = new HashSet<>();
      beam = new ArrayList<>();
      for (int i = 0; i < moves.size() && beam.size() < size; i++) {
        if (seen.add(placedAfter(moves.get(i)))) {
          beam.add(apply(moves.get(i)));
        }
      }
    }
    return beam.get(0);
  }

  /** Around a hub, the first few of its neighbours stand for all. */
  private IntStream candidates(Prefix prefix) {
    int last = Objects.requireNonNull(prefix.trail()).node();
    return IntStream.concat(
            prefix.adjacent().stream().limit(MOST_CANDIDATES),
            Arrays.stream(neighbours[last]).filter(prefix.adjacent()::get).limit(MOST_CANDIDATES))
        .distinct();
  }

  private Move move(Prefix from, int node) {
    int width = from.width() + (from.waiting()[node] > 0 ? 1 : 0);
    int adjacent = from.adjacent().cardinality() - (from.adjacent().get(node) ? 1 : 0);
    for (int other : neighbours[node]) {
      if (from.placed().get(other)) {
        width -= from.waiting()[other] == 1 ? 1 : 0;
      } else {
        adjacent += from.adjacent().get(other) ? 0 : 1;
      }
    }
    double marks = 1;
    for (int end : new int[] {0, neighbours.length - 1}) {
      marks *= end == node || from.placed().get(end) ? 1 + width / 2.0 : 1;
    }
    double cost = from.cost() + marks * states(width);
    return new Move(from, node, width, cost, cost + marks * states(Math.min(adjacent, width + 2)));
  }

  private static double states(int width) {
    return STATES[Math.min(width, STATES.length - 1)];
  }

  private static BitSet placedAfter(Move move) {
    BitSet placed = (BitSet) move.from().placed().clone();
    placed.set(move.node());
    return placed;
  }

  private Prefix apply(Move move) {
    Prefix from = move.from();
    BitSet placed = placedAfter(move);
    int[] waiting = from.waiting().clone();
    BitSet adjacent = (BitSet) from.adjacent().clone();
    for (int other : neighbours[move.node()]) {
      waiting[other]--;
      adjacent.set(other);
    }
    adjacent.andNot(placed);
    return new Prefix(
        new Trail(move.node(), from.trail()), placed, waiting, adjacent, move.width(), move.cost());
  }
}
