package org.upstate.engine.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.upstate.engine.structure.Network.Arc;

/**
 * The frontier where any one path is enough. A vertex with arcs still to arrive has a word, whose
 * bits are the vertices that it reaches and that have arcs still to leave. Word 0 is the source's
 * and bit 0 the sink's. With two-way links only, this is a partition of the frontier. A step costs
 * O(width).
 *
 * <p>G. Hardy, C. Lucet and N. Limnios, "K-terminal network reliability measures with binary
 * decision diagrams", <i>IEEE Transactions on Reliability</i> 56(3), 506-515, 2007.
 */
final class ReachabilityFrontier implements Frontier {
  private static final long SINK = 1;
  private static final int NONE = -1;

  /** One direction of an arc. A tail of 0 is the source, and a head of NONE the sink. */
  private record Passage(long tailBit, int headWord) {}

  /**
   * What an arc does to a state.
   *
   * @param fresh the words of the vertices that it is the first to touch
   * @param freshBits their own bits
   * @param stale the words, and staleBits the bits, that no later arc needs
   */
  private record Step(
      int[] fresh, long[] freshBits, Passage[] passages, int[] stale, long staleBits) {}

  private final double flow;
  private final int sink;
  private final int[] lastIn;
  private final int[] lastOut;
  private final Step[] steps;
  private int room = 1;

  /** Each vertex's word and bit while the steps are planned. */
  private final int[] word;

  private final long[] bit;
  private final BitSet touched = new BitSet();
  private final BitSet usedWords = new BitSet();
  private long usedBits = SINK;

  /** The flow is what a path delivers. */
  ReachabilityFrontier(List<Arc> arcs, int vertices, double flow) {
    this.flow = flow;
    sink = vertices - 1;
    lastIn = new int[vertices];
    lastOut = new int[vertices];
    word = new int[vertices];
    bit = new long[vertices];
    Arrays.fill(lastIn, NONE);
    Arrays.fill(lastOut, NONE);
    Arrays.fill(word, NONE);
    for (int step = 0; step < arcs.size(); step++) {
      for (int[] way : ways(arcs.get(step))) {
        lastOut[way[0]] = step;
        lastIn[way[1]] = step;
      }
    }
    touched.set(0);
    touched.set(sink);
    usedWords.set(0);
    steps = new Step[arcs.size()];
    for (int step = 0; step < steps.length; step++) {
      steps[step] = plan(step, arcs.get(step));
    }
  }

  /** Tail and head of each direction that a path from the source to the sink could take. */
  private List<int[]> ways(Arc arc) {
    int[][] both = {{arc.tail(), arc.head()}, {arc.head(), arc.tail()}};
    return Arrays.stream(both, 0, arc.oneWay() ? 1 : 2)
        .filter(way -> way[0] != sink && way[1] != 0)
        .toList();
  }

  private Step plan(int step, Arc arc) {
    List<int[]> ways = ways(arc);
    int[] ends = ways.isEmpty() ? new int[0] : ways.get(0);
    int[] fresh = Arrays.stream(ends).filter(vertex -> !touched.get(vertex)).toArray();
    Arrays.stream(fresh).forEach(this::admit);
    fresh = Arrays.stream(fresh).filter(vertex -> word[vertex] != NONE).toArray();
    int[] stale =
        Arrays.stream(ends)
            .filter(vertex -> vertex != sink && lastIn[vertex] == step)
            .map(vertex -> word[vertex])
            .toArray();
    long staleBits =
        Arrays.stream(ends).mapToLong(vertex -> lastOut[vertex] == step ? bit[vertex] : 0).sum();
    Arrays.stream(stale).forEach(usedWords::clear);
    usedBits &= ~staleBits;
    return new Step(
        Arrays.stream(fresh).map(vertex -> word[vertex]).toArray(),
        Arrays.stream(fresh).mapToLong(vertex -> bit[vertex]).toArray(),
        ways.stream().map(way -> new Passage(bit[way[0]], word[way[1]])).toArray(Passage[]::new),
        stale,
        staleBits);
  }

  private void admit(int vertex) {
    touched.set(vertex);
    if (lastIn[vertex] != NONE) {
      word[vertex] = usedWords.nextClearBit(0);
      usedWords.set(word[vertex]);
      room = Math.max(room, usedWords.length());
    }
    if (lastOut[vertex] != NONE) {
      bit[vertex] = Long.lowestOneBit(~usedBits);
      if (bit[vertex] == 0) {
        throw SweepLimits.tooWide(Long.SIZE - 1, false);
      }
      usedBits |= bit[vertex];
    }
  }

  @Override
  public int room() {
    return room;
  }

  @Override
  public int wordsAfter(int step) {
    return room;
  }

  @Override
  public long work(int step) {
    return 4L * room;
  }

  @Override
  public double advance(int index, long[] state, double capacity) {
    Step step = steps[index];
    for (int i = 0; i < step.fresh().length; i++) {
      state[step.fresh()[i]] = step.freshBits()[i];
    }
    if (capacity > 0) {
      for (Passage passage : step.passages()) {
        join(passage, state);
      }
    }
    if ((state[0] & SINK) != 0) {
      return flow;
    }
    for (int stale : step.stale()) {
      state[stale] = 0;
    }
    // What the source reaches anyway, and what else a vertex reaches besides the sink, is no news.
    long needless = step.staleBits() | state[0];
    state[0] &= ~step.staleBits();
    long reached = 0;
    for (int i = 1; i < room; i++) {
      state[i] = (state[i] & SINK) != 0 ? SINK : state[i] & ~needless;
      reached |= state[i];
    }
    boolean sourceIsCutOff = state[0] == 0 && index >= lastOut[0];
    boolean sinkIsCutOff = (reached & SINK) == 0 && index >= lastIn[sink];
    return sourceIsCutOff || sinkIsCutOff ? 0 : Double.NaN;
  }

  private void join(Passage passage, long[] state) {
    long gained = passage.headWord() == NONE ? SINK : state[passage.headWord()];
    if (passage.tailBit() == 0) {
      state[0] |= gained;
      return;
    }
    for (int i = 0; i < room; i++) {
      state[i] |= (state[i] & passage.tailBit()) != 0 ? gained : 0;
    }
  }
}
