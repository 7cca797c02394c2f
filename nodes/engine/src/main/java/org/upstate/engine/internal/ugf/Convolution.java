package org.upstate.engine.internal.ugf;

import java.util.Arrays;

/**
 * A running sum of independent members on a lattice. It skips the ends that have underflowed. A
 * member costs its levels times the span so far.
 */
final class Convolution {
  private double[] current;
  private double[] next;

  /** Only the entries from low up to high hold values. The others count as zero. */
  private int low;

  private int high = 1;

  Convolution(int width) {
    current = new double[width];
    next = new double[width];
    current[0] = 1;
  }

  /** Adds a member that lies at each of the rising offsets with the given weight. */
  void add(int[] offsets, double[] weights, EvaluationPass pass) {
    int first = 0;
    int last = offsets.length - 1;
    while (first < last && weights[first] == 0) {
      first++;
    }
    while (first < last && weights[last] == 0) {
      last--;
    }
    int newLow = low + offsets[first];
    int newHigh = high + offsets[last];
    Arrays.fill(next, newLow, newHigh, 0);
    for (int j = first; j <= last; j++) {
      if (weights[j] != 0) {
        shiftAndAdd(offsets[j], weights[j]);
        pass.spend((long) high - low);
      }
    }
    double[] free = current;
    current = next;
    next = free;
    low = newLow;
    high = newHigh;
    while (low < high - 1 && Math.abs(current[low]) < UgfTerm.NEGLIGIBLE) {
      low++;
    }
    while (low < high - 1 && Math.abs(current[high - 1]) < UgfTerm.NEGLIGIBLE) {
      high--;
    }
  }

  double[] at(int[] points) {
    double[] values = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      values[i] = low <= points[i] && points[i] < high ? current[points[i]] : 0;
    }
    return values;
  }

  private void shiftAndAdd(int offset, double weight) {
    double[] source = current;
    double[] target = next;
    for (int i = low; i < high; i++) {
      target[i + offset] += weight * source[i];
    }
  }
}
