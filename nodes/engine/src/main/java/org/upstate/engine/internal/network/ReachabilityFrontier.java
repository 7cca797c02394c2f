package org.upstate.engine.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.upstate.engine.structure.Network.Arc;

/**
 * The frontier where any one path is enough. A vertex with arcs still to arrive has a row, whose
 * bits are the vertices that it reaches and that have arcs still to leave. Row 0 is the source's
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
  private record Passage(long tailBit, int headRow) {}

  /**
   * What an arc does to a state.
   *
   * @param fresh the rows of the vertices that it is the first to touch
   * @param freshBits their own bits
   * @param stale the rows, and staleBits the bits, that no later arc needs
   */
  private record Step(
      int[] fresh, long[] freshBits, Passage[] passages, int[] stale, long staleBits) {}

  private final double flow;
  private final int sink;
  private final int[] lastIn;
  private final int[] lastOut;
  private final Step[] steps;
  private int rows = 1;
  private long allBits = SINK;

  /** Several rows share a word, and change together. */
  private final int[] wordOfRow;

  private final int[] shiftOfRow;
  private final int words;

  /** Bit 0 of each row in a word. A row's value times this is that value in every row. */
  private final long ones;

  /** Each vertex's row and bit while the steps are planned. */
  private final int[] row;

  private final long[] bit;
  private final BitSet touched = new BitSet();
  private final BitSet usedRows = new BitSet();
  private long usedBits = SINK;

  /** The flow is what a path delivers. */
  ReachabilityFrontier(List<Arc> arcs, int vertices, double flow) {
    this.flow = flow;
    sink = vertices - 1;
    lastIn = new int[vertices];
    lastOut = new int[vertices];
    row = new int[vertices];
    bit = new long[vertices];
    Arrays.fill(lastIn, NONE);
    Arrays.fill(lastOut, NONE);
    Arrays.fill(row, NONE);
    for (int step = 0; step < arcs.size(); step++) {
      for (int[] way : ways(arcs.get(step))) {
        lastOut[way[0]] = step;
        lastIn[way[1]] = step;
      }
    }
    touched.set(0);
    touched.set(sink);
    usedRows.set(0);
    steps = new Step[arcs.size()];
    for (int step = 0; step < steps.length; step++) {
      steps[step] = plan(step, arcs.get(step));
    }
    int rowBits = Long.bitCount(allBits);
    int perWord = Long.SIZE / rowBits;
    wordOfRow = IntStream.range(0, rows).map(each -> each / perWord).toArray();
    shiftOfRow = IntStream.range(0, rows).map(each -> each % perWord * rowBits).toArray();
    words = wordOfRow[rows - 1] + 1;
    ones = IntStream.range(0, perWord).mapToLong(each -> 1L << (each * rowBits)).sum();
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
    fresh = Arrays.stream(fresh).filter(vertex -> row[vertex] != NONE).toArray();
    int[] stale =
        Arrays.stream(ends)
            .filter(vertex -> vertex != sink && lastIn[vertex] == step)
            .map(vertex -> row[vertex])
            .toArray();
    long staleBits =
        Arrays.stream(ends).mapToLong(vertex -> lastOut[vertex] == step ? bit[vertex] : 0).sum();
    Arrays.stream(stale).forEach(usedRows::clear);
    usedBits &= ~staleBits;
    return new Step(
        Arrays.stream(fresh).map(vertex -> row[vertex]).toArray(),
        Arrays.stream(fresh).mapToLong(vertex -> bit[vertex]).toArray(),
        ways.stream().map(way -> new Passage(bit[way[0]], row[way[1]])).toArray(Passage[]::new),
        stale,
        staleBits);
  }

  private void admit(int vertex) {
    touched.set(vertex);
    if (lastIn[vertex] != NONE) {
      row[vertex] = usedRows.nextClearBit(0);
      usedRows.set(row[vertex]);
      rows = Math.max(rows, usedRows.length());
    }
    if (lastOut[vertex] != NONE) {
      bit[vertex] = Long.lowestOneBit(~usedBits);
      if (bit[vertex] == 0) {
        throw SweepLimits.tooWide(Long.SIZE - 1, false);
      }
      usedBits |= bit[vertex];
      allBits |= usedBits;
    }
  }

  @Override
  public int room() {
    return words;
  }

  @Override
  public int wordsAfter(int step) {
    return words;
  }

  @Override
  public long work(int step) {
    return 6L * words;
  }

  @Override
  public double advance(int index, long[] state, double capacity) {
    Step step = steps[index];
    for (int i = 0; i < step.fresh().length; i++) {
      state[wordOfRow[step.fresh()[i]]] |= step.freshBits()[i] << shiftOfRow[step.fresh()[i]];
    }
    if (capacity > 0) {
      for (Passage passage : step.passages()) {
        join(passage, state);
      }
    }
    long fromSource = state[0] & allBits;
    if ((fromSource & SINK) != 0) {
      return flow;
    }
    for (int stale : step.stale()) {
      state[wordOfRow[stale]] &= ~(allBits << shiftOfRow[stale]);
    }
    // What the source reaches anyway, and what else a vertex reaches besides the sink, is no news.
    long needless = (step.staleBits() | fromSource) * ones;
    long toSink = 0;
    for (int i = 0; i < words; i++) {
      long arrived = state[i] & ones;
      state[i] = (state[i] & ~needless & ~(arrived * allBits)) | arrived;
      toSink |= arrived;
    }
    fromSource &= ~step.staleBits();
    state[0] |= fromSource;
    boolean sourceIsCutOff = fromSource == 0 && index >= lastOut[0];
    boolean sinkIsCutOff = toSink == 0 && index >= lastIn[sink];
    return sourceIsCutOff || sinkIsCutOff ? 0 : Double.NaN;
  }

  /** Whatever reaches the tail gains all that the head reaches. */
  private void join(Passage passage, long[] state) {
    int head = passage.headRow();
    long gained = head == NONE ? SINK : (state[wordOfRow[head]] >>> shiftOfRow[head]) & allBits;
    if (passage.tailBit() == 0) {
      state[0] |= gained;
      return;
    }
    int tail = Long.numberOfTrailingZeros(passage.tailBit());
    for (int i = 0; i < words; i++) {
      state[i] |= ((state[i] >>> tail) & ones) * gained;
    }
  }
}
