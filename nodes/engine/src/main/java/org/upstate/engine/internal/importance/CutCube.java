package org.upstate.engine.internal.importance;

import java.util.List;

/**
 * The probabilities of all units over one alpha-cut and at one time, as functions on a unit cube.
 * Mapping a point or a gradient is linear in the number of kinds.
 */
final class CutCube {
  /** One point, with the probabilities of all branches as {@link UnitKinds} lays them out. */
  record Point(double[] cube, double[] probabilities, KindAxes.State[] states) {}

  private final UnitKinds kinds;
  private final List<KindAxes> axes;
  private final int size;

  CutCube(UnitKinds kinds, List<KindAxes> axes, int size) {
    this.kinds = kinds;
    this.axes = axes;
    this.size = size;
  }

  Point at(double[] cube) {
    double[] probabilities = new double[kinds.offset(kinds.count())];
    KindAxes.State[] states = new KindAxes.State[kinds.count()];
    int next = 0;
    for (int kind = 0; kind < states.length; kind++) {
      states[kind] = axes.get(kind).at(cube);
      for (double p : states[kind].probabilities()) {
        probabilities[next++] = p;
      }
    }
    return new Point(cube, probabilities, states);
  }

  /** A gradient by the probabilities, as one by the coordinates. Undefined parts are 0. */
  double[] slopes(Point point, double[] gradient) {
    double[] slopes = new double[size];
    for (int kind = 0; kind < kinds.count(); kind++) {
      KindAxes.State state = point.states()[kind];
      int[] coordinates = axes.get(kind).coordinates();
      int offset = kinds.offset(kind);
      double centre = gradient[offset + state.likeliest()];
      for (int k = 0; k < coordinates.length; k++) {
        double[] own = state.slopes()[k];
        for (int branch = 0; branch < own.length; branch++) {
          slopes[coordinates[k]] += (gradient[offset + branch] - centre) * own[branch];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      slopes[i] = Double.isFinite(slopes[i]) ? slopes[i] : 0;
    }
    return slopes;
  }
}
