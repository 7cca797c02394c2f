package org.upstate.engine.internal.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;

/**
 * The share failed by each age, without a law. Failures found at an inspection are spread over
 * their interval by the last estimate, and Kaplan and Meier's product gives the next. Without such
 * failures the first round is final. A round costs O(rows).
 *
 * <p>B. W. Turnbull, "Nonparametric estimation of a survivorship function with doubly censored
 * data", <i>Journal of the American Statistical Association</i> 69(345), 169-173, 1974.
 */
public final class TurnbullEstimate {
  /** Enough for a chart. */
  private static final double TOLERANCE = 1e-7;

  private static final int MOST_ROUNDS = 3_000;

  private final List<Lifetime> rows;
  private final double[] ages;

  /** For each row, the places of the ages at which it can have failed, the end excluded. */
  private final int[] first;

  private final int[] end;

  private TurnbullEstimate(List<Lifetime> rows) {
    this.rows = rows;
    ages =
        rows.stream()
            .filter(Lifetime::failed)
            .mapToDouble(Lifetime::to)
            .sorted()
            .distinct()
            .toArray();
    first = rows.stream().mapToInt(row -> upTo(row.from()) - (row.isExact() ? 1 : 0)).toArray();
    end = rows.stream().mapToInt(row -> upTo(row.to())).toArray();
  }

  /** A failure at a known age stands in the middle of its step, and an inspection at the top. */
  public static List<PlottingPosition> positions(List<Lifetime> rows, Monitor monitor) {
    return new TurnbullEstimate(rows).positions(monitor);
  }

  private List<PlottingPosition> positions(Monitor monitor) {
    double[] mass = new double[ages.length];
    Arrays.fill(mass, 1.0 / ages.length);
    double change = 1;
    for (int round = 0; round < MOST_ROUNDS && change > TOLERANCE; round++) {
      monitor.checkCancelled();
      double[] next = improve(mass);
      change = 0;
      for (int j = 0; j < mass.length; j++) {
        change += Math.abs(next[j] - mass[j]);
      }
      mass = next;
    }
    boolean[] exact = new boolean[ages.length];
    rows.stream().filter(Lifetime::isExact).forEach(row -> exact[upTo(row.to()) - 1] = true);
    double[] before = Sums.before(mass);
    List<PlottingPosition> positions = new ArrayList<>();
    for (int j = 0; j < ages.length; j++) {
      positions.add(new PlottingPosition(ages[j], before[j + 1] - (exact[j] ? mass[j] / 2 : 0)));
    }
    return positions;
  }

  private double[] improve(double[] mass) {
    double[] before = Sums.before(mass);
    double[] steps = new double[ages.length + 1];
    double[] survivors = new double[ages.length + 1];
    double[] failures = new double[ages.length];
    for (int i = 0; i < first.length; i++) {
      Lifetime row = rows.get(i);
      if (!row.failed()) {
        survivors[first[i]] += row.count();
      } else if (end[i] - first[i] == 1) {
        failures[first[i]] += row.count();
      } else {
        double weight = row.count() / (before[end[i]] - before[first[i]]);
        steps[first[i]] += weight;
        steps[end[i]] -= weight;
      }
    }
    double[] weights = Sums.before(steps);
    for (int j = 0; j < ages.length; j++) {
      failures[j] += Math.max(0, weights[j + 1]) * mass[j];
    }
    double[] failing = Sums.from(failures);
    double[] surviving = Sums.from(survivors);
    double[] next = new double[ages.length];
    double alive = 1;
    for (int j = 0; j < ages.length; j++) {
      next[j] = failures[j] == 0 ? 0 : alive * failures[j] / (failing[j] + surviving[j + 1]);
      alive -= next[j];
    }
    return next;
  }

  /** How many of the ages are at most this one. */
  private int upTo(double age) {
    int found = Arrays.binarySearch(ages, age);
    return found < 0 ? -found - 1 : found + 1;
  }
}
