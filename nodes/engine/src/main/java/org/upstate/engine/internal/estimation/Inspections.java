package org.upstate.engine.internal.estimation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.graph.BreadthFirstSearch;

/** The gaps between each asset's inspections within a window, both of whose ends belong to it. */
public final class Inspections {
  /** So many gaps of one length, which began and ended in the same states. */
  record Gap(int from, int to, double length, int count) {}

  private record Kind(Move move, double length) {}

  private final int states;
  private final List<Gap> gaps;
  private final Map<Move, List<Integer>> moves = new LinkedHashMap<>();
  private final BitSet repeats = new BitSet();
  private final BitSet ties = new BitSet();
  private final BitSet outsideWindow = new BitSet();

  /** Takes each asset's observations in order of time. The window's ends may be infinite. */
  public Inspections(
      List<List<Observation>> assets, int states, double start, double end, Monitor monitor) {
    this.states = states;
    Map<Kind, Integer> counts = new HashMap<>();
    for (int asset = 0; asset < assets.size(); asset++) {
      monitor.step(asset, assets.size());
      Observation before = null;
      for (Observation now : assets.get(asset)) {
        if (now.time() < start || now.time() > end) {
          outsideWindow.set(now.row());
        } else {
          if (before != null) {
            add(before, now, counts);
          }
          before = now;
        }
      }
    }
    List<Gap> all = new ArrayList<>();
    counts.forEach(
        (kind, count) ->
            all.add(new Gap(kind.move().from(), kind.move().to(), kind.length(), count)));
    all.sort(
        Comparator.comparingInt(Gap::from)
            .thenComparingDouble(Gap::length)
            .thenComparingInt(Gap::to));
    gaps = List.copyOf(all);
  }

  private void add(Observation before, Observation now, Map<Kind, Integer> counts) {
    Move move = new Move(before.state(), now.state());
    if (now.time() > before.time()) {
      counts.merge(new Kind(move, now.time() - before.time()), 1, Integer::sum);
      if (move.from() != move.to()) {
        moves.computeIfAbsent(move, key -> new ArrayList<>()).add(now.row());
      }
    } else if (move.from() == move.to()) {
      repeats.set(now.row());
    } else {
      ties.set(before.row());
      ties.set(now.row());
    }
  }

  int states() {
    return states;
  }

  /** In order of the first state, then of length. */
  List<Gap> gaps() {
    return gaps;
  }

  public boolean isEmpty() {
    return gaps.isEmpty();
  }

  /** For each pair of different states found at successive inspections, the later rows. */
  public Map<Move, List<Integer>> moves() {
    return Collections.unmodifiableMap(moves);
  }

  /** Rows that repeat an asset's time and state. */
  public BitSet repeats() {
    return (BitSet) repeats.clone();
  }

  /** Rows that give one asset different states at one time. No gap lies between them. */
  public BitSet ties() {
    return (BitSet) ties.clone();
  }

  public BitSet outsideWindow() {
    return (BitSet) outsideWindow.clone();
  }

  /** Whether some series of the moves leads from one state of the pair to the other. */
  public static boolean connects(List<Move> moves, Move pair) {
    int highest = moves.stream().mapToInt(m -> Math.max(m.from(), m.to())).max().orElse(0);
    int[] firstEdge = new int[Math.max(highest, pair.from()) + 2];
    moves.forEach(move -> firstEdge[move.from() + 1]++);
    for (int state = 1; state < firstEdge.length; state++) {
      firstEdge[state] += firstEdge[state - 1];
    }
    int[] target =
        moves.stream().sorted(Comparator.comparingInt(Move::from)).mapToInt(Move::to).toArray();
    return new BreadthFirstSearch(firstEdge, target, edge -> true)
        .reach(pair.from())
        .get(pair.to());
  }
}
