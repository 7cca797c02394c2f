package org.upstate.engine.internal.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;

/**
 * The regions into which a few margins cut a box, with each margin taken as its tangent plane at
 * the centre. A region is the convex hull of its vertices, so their mean lies in it, even where it
 * is a single point or a line. See H. Edelsbrunner, Algorithms in Combinatorial Geometry, Springer,
 * 1987.
 */
final class Arrangement {
  static final int MOST_MARGINS = 8;

  /** In coordinates from -1 to 1, and with each plane scaled to its largest slope. */
  private static final double ROUNDING = 1e-12;

  /** A point, with a bit for each plane that it lies above, and below. */
  private record Vertex(double[] unit, int above, int below) {}

  private final List<Interval> box;
  private final int[] axes;
  private final double[][] slopes;
  private final double[] heights;
  private final double[] tolerances;
  private final List<Vertex> vertices = new ArrayList<>();

  private Arrangement(List<Margin> margins, List<Interval> box, int[] axes) {
    this.box = box;
    this.axes = axes;
    double[] centre = Boxes.centre(box);
    slopes = new double[margins.size()][];
    heights = new double[margins.size()];
    tolerances = new double[margins.size()];
    for (int k = 0; k < slopes.length; k++) {
      Formula margin = margins.get(k).difference();
      double[] own =
          Arrays.stream(axes)
              .mapToDouble(i -> margin.slope(centre, i) * box.get(i).width() / 2)
              .toArray();
      double scale = Arrays.stream(own).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
      slopes[k] = Arrays.stream(own).map(slope -> slope / scale).toArray();
      heights[k] = margin.value(centre) / scale;
      tolerances[k] = margins.get(k).tolerance(centre) / scale + ROUNDING;
    }
    for (int planes = 0; planes < 1 << slopes.length; planes++) {
      for (int open = 0; open < 1 << axes.length; open++) {
        if (Integer.bitCount(planes) == Integer.bitCount(open)) {
          intersect(bits(planes), bits(open), bits(~open & ((1 << axes.length) - 1)));
        }
      }
    }
  }

  /**
   * The arrangement along some axes, with the other parameters at their centres.
   *
   * @return nothing if it could have more than so many vertices
   */
  static Optional<Arrangement> of(List<Margin> margins, List<Interval> box, int[] axes, int most) {
    double count = 0;
    double term = Math.pow(2, axes.length);
    for (int j = 0; j <= Math.min(margins.size(), axes.length); j++) {
      count += term;
      term *= (margins.size() - j) * (axes.length - j) / (2.0 * (j + 1) * (j + 1));
    }
    return margins.size() <= MOST_MARGINS && count <= most
        ? Optional.of(new Arrangement(margins, box, axes))
        : Optional.empty();
  }

  List<double[]> vertices() {
    return vertices.stream().map(vertex -> point(vertex.unit())).toList();
  }

  /** A point in each region where some margins are at least zero, and the others below it. */
  List<double[]> insides() {
    List<double[]> points = new ArrayList<>();
    for (int met = 0; met < 1 << slopes.length; met++) {
      double[] sum = new double[axes.length];
      int count = 0;
      int missed = 0;
      for (Vertex vertex : vertices) {
        if ((vertex.below() & met) == 0 && (vertex.above() & ~met) == 0) {
          Arrays.setAll(sum, i -> sum[i] + vertex.unit()[i]);
          missed |= vertex.below();
          count++;
        }
      }
      if (count > 0 && (met | missed) == (1 << slopes.length) - 1) {
        int all = count;
        points.add(point(Arrays.stream(sum).map(each -> each / all).toArray()));
      }
    }
    return points;
  }

  /** Adds the points where the planes meet while the held axes are at their ends. */
  private void intersect(int[] planes, int[] open, int[] held) {
    DecompositionSolver solver = planes.length == 0 ? null : solver(planes, open);
    if (solver != null && !solver.isNonSingular()) {
      return;
    }
    for (int ends = 0; ends < 1 << held.length; ends++) {
      double[] unit = new double[axes.length];
      for (int i = 0; i < held.length; i++) {
        unit[held[i]] = (ends >> i & 1) == 0 ? -1 : 1;
      }
      if (solver != null) {
        double[] rest = Arrays.stream(planes).mapToDouble(k -> -height(k, unit)).toArray();
        double[] solved = solver.solve(new ArrayRealVector(rest, false)).toArray();
        IntStream.range(0, open.length).forEach(i -> unit[open[i]] = solved[i]);
      }
      if (Arrays.stream(unit).allMatch(x -> Math.abs(x) <= 1 + ROUNDING)) {
        vertices.add(vertex(unit));
      }
    }
  }

  private DecompositionSolver solver(int[] planes, int[] open) {
    double[][] matrix =
        Arrays.stream(planes)
            .mapToObj(k -> Arrays.stream(open).mapToDouble(i -> slopes[k][i]).toArray())
            .toArray(double[][]::new);
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), ROUNDING).getSolver();
  }

  private Vertex vertex(double[] unit) {
    int above = 0;
    int below = 0;
    for (int k = 0; k < slopes.length; k++) {
      double height = height(k, unit);
      above |= height > tolerances[k] ? 1 << k : 0;
      below |= height < -tolerances[k] ? 1 << k : 0;
    }
    return new Vertex(unit, above, below);
  }

  private double height(int plane, double[] unit) {
    double height = heights[plane];
    for (int i = 0; i < unit.length; i++) {
      height += slopes[plane][i] * unit[i];
    }
    return height;
  }

  private double[] point(double[] unit) {
    double[] point = Boxes.centre(box);
    for (int i = 0; i < axes.length; i++) {
      point[axes[i]] = box.get(axes[i]).at((unit[i] + 1) / 2);
    }
    return point;
  }

  private static int[] bits(int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().toArray();
  }
}
