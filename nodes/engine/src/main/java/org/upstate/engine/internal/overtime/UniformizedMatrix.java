package org.upstate.engine.internal.overtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.upstate.engine.Parallel;
import org.upstate.engine.internal.graph.TransitionGraph;

/**
 * The matrix P = I + A / q of one uniformized jump, and its derivatives, packed for speed. Each
 * entry of a product is gathered by one thread in a fixed order. One caller at a time may use it. A
 * jump costs O(edges) for each part.
 */
final class UniformizedMatrix {
  /** Keeps q above every exit rate, so that P is aperiodic and its diagonal accurate. */
  private static final double MARGIN = 1.02;

  private static final int ROWS_PER_BAND = 512;
  private static final int ENTRIES_PER_TASK = 40_000;

  /** By part, the bands of 512 states that have anything to compute. */
  private final List<Band[]> bands = new ArrayList<>();

  private final int tasks;

  /** Receives an entry that adds {@code rate} times x at the column to y at the row. */
  private interface Entries {
    void add(int row, int column, double rate);
  }

  /**
   * Packs the edges out of some states.
   *
   * @param forward whether to multiply row vectors, such as probabilities, or column vectors
   */
  UniformizedMatrix(KolmogorovEquations equations, double q, BitSet sources, boolean forward) {
    for (int part = 0; part < equations.parts(); part++) {
      bands.add(pack(equations.matrix(part), q, sources, forward, part == 0));
    }
    long entries = 0;
    for (Band band : bands.get(0)) {
      entries += band.rows.length + band.columns.length;
    }
    tasks =
        (int)
            Math.min(
                4L * Runtime.getRuntime().availableProcessors(), 1 + entries / ENTRIES_PER_TASK);
  }

  /** The rate q of jumps. It is positive even where nothing moves. */
  static double rate(double fastest, double horizon) {
    return Math.max(MARGIN * fastest, 1 / Math.max(horizon, KolmogorovEquations.NEGLIGIBLE));
  }

  private static Band[] pack(
      RateMatrix matrix, double q, BitSet sources, boolean forward, boolean everySource) {
    int states = matrix.chain().states();
    int[] degree = new int[states];
    visit(matrix, sources, forward, (row, column, rate) -> degree[row]++);
    Band[] bands = new Band[(states + ROWS_PER_BAND - 1) / ROWS_PER_BAND];
    int[] place = new int[states];
    long[] keys = new long[ROWS_PER_BAND];
    for (int b = 0; b < bands.length; b++) {
      int count = 0;
      for (int s = b * ROWS_PER_BAND; s < Math.min(states, (b + 1) * ROWS_PER_BAND); s++) {
        if (degree[s] > 0 || (sources.get(s) && (everySource || matrix.exit()[s] != 0))) {
          keys[count++] = ((long) degree[s] << Integer.SIZE) + s;
        }
      }
      Arrays.sort(keys, 0, count);
      int[] rows = new int[count];
      Arrays.setAll(rows, i -> (int) keys[i]);
      bands[b] = new Band(rows, degree);
      for (int i = 0; i < count; i++) {
        place[rows[i]] = i;
        bands[b].exit[i] = sources.get(rows[i]) ? matrix.exit()[rows[i]] / q : 0;
      }
    }
    visit(
        matrix,
        sources,
        forward,
        (row, column, rate) -> {
          Band band = bands[row / ROWS_PER_BAND];
          int entry = band.ends[place[row]] - degree[row]--;
          band.columns[entry] = column;
          band.rates[entry] = rate / q;
        });
    return Arrays.stream(bands).filter(band -> band.rows.length > 0).toArray(Band[]::new);
  }

  private static void visit(RateMatrix matrix, BitSet sources, boolean forward, Entries entries) {
    TransitionGraph chain = matrix.chain();
    for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
      for (int edge = chain.firstEdge()[from]; edge < chain.firstEdge()[from + 1]; edge++) {
        double rate = matrix.inflow()[chain.rateIndex()[edge]];
        int to = chain.target()[edge];
        if (rate != 0) {
          entries.add(forward ? to : from, forward ? from : to, rate);
        }
      }
    }
  }

  /**
   * Makes one jump from x to y, in every part. Only the sources, and going forward their targets,
   * are written. Going forward, x must be 0 outside the sources.
   */
  void jump(double[][] x, double[][] y) {
    for (int part = 0; part < x.length; part++) {
      apply(bands.get(0), x[part], x[part], y[part]);
      if (part > 0) {
        apply(bands.get(part), x[0], y[part], y[part]);
      }
    }
  }

  private void apply(Band[] all, double[] x, double[] base, double[] y) {
    IntConsumer share =
        task -> {
          for (int b = all.length * task / tasks; b < all.length * (task + 1) / tasks; b++) {
            all[b].apply(x, base, y);
          }
        };
    if (tasks == 1) {
      share.accept(0);
    } else {
      Parallel.forEach(tasks, share);
    }
  }

  /** Sparse rows, sorted by their length, so that the processor can predict where each ends. */
  private static final class Band {
    final int[] rows;
    final int[] ends;
    final double[] exit;
    final int[] columns;
    final double[] rates;

    Band(int[] rows, int[] degree) {
      this.rows = rows;
      ends = new int[rows.length];
      exit = new double[rows.length];
      int entries = 0;
      for (int i = 0; i < rows.length; i++) {
        entries += degree[rows[i]];
        ends[i] = entries;
      }
      columns = new int[entries];
      rates = new double[entries];
    }

    /** Sets y to base + x A / q. */
    void apply(double[] x, double[] base, double[] y) {
      int entry = 0;
      for (int i = 0; i < rows.length; i++) {
        double inflow = 0;
        int end = ends[i];
        for (; entry + 1 < end; entry += 2) {
          inflow += rates[entry] * x[columns[entry]] + rates[entry + 1] * x[columns[entry + 1]];
        }
        if (entry < end) {
          inflow += rates[entry] * x[columns[entry]];
          entry++;
        }
        int row = rows[i];
        // Adding the net change keeps a slow exit, which 1 - exit would round away.
        double value = base[row] + (inflow - exit[i] * x[row]);
        y[row] = Math.abs(value) < KolmogorovEquations.NEGLIGIBLE ? 0 : value;
      }
    }
  }
}
