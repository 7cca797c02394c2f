package org.upstate.engine.internal;

import java.util.Arrays;

/**
 * Arithmetic on arrays. Each tail is added up from its own end, so that a small one stays accurate.
 */
public final class Sums {
  private Sums() {}

  /** Entry i is the sum of the values before i. There is one more entry than values. */
  public static double[] before(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return sums;
  }

  /** Entry i is the sum of the values from i on. There is one more entry than values. */
  public static double[] from(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = values.length - 1; i >= 0; i--) {
      sums[i] = sums[i + 1] + values[i];
    }
    return sums;
  }

  /** The values added up by position. */
  public static double[] gather(double[] values, int[] positions, int size) {
    double[] sums = new double[size];
    for (int i = 0; i < values.length; i++) {
      sums[positions[i]] += values[i];
    }
    return sums;
  }

  /** The values scaled to a sum of one, unless they are within rounding of that. */
  public static double[] normalized(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Math.abs(sum - 1) < 3e-16
        ? Arrays.stream(values).map(value -> Math.min(1, value)).toArray()
        : Arrays.stream(values).map(value -> value / sum).toArray();
  }

  public static double[] least(double[] a, double[] b) {
    double[] least = new double[a.length];
    Arrays.setAll(least, i -> Math.min(a[i], b[i]));
    return least;
  }

  public static double[] most(double[] a, double[] b) {
    double[] most = new double[a.length];
    Arrays.setAll(most, i -> Math.max(a[i], b[i]));
    return most;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of the terms to the sum. */
  public static void add(double[] sum, double factor, double[] terms) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * terms[i];
    }
  }

  /** The first position of the largest value. */
  public static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }
}
