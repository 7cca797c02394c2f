package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;

/** The states of one component, in any order. Several may share a performance. */
public record States(double[] performance, double[] probability, double[] low, double[] high) {

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless each state has all four numbers
   */
  public States {
    if (probability.length != performance.length
        || low.length != performance.length
        || high.length != performance.length) {
      throw new IllegalArgumentException(
          "Each state needs a performance, a probability and both bounds");
    }
  }

  /**
   * States known by their bounds alone. The nominal probabilities lie at one common share of the
   * way from low to high: the share at which they sum to one, or the end nearest to that.
   */
  public static States between(double[] performance, double[] low, double[] high) {
    double least = Arrays.stream(low).sum();
    double width = Arrays.stream(high).sum() - least;
    double share = width > 0 ? Math.max(0, Math.min(1, (1 - least) / width)) : 0;
    double[] probability = new double[low.length];
    Arrays.setAll(probability, i -> new Interval(low[i], high[i]).at(share));
    return new States(performance, probability, low, high);
  }

  /**
   * With the nominal probabilities of the same states at a higher alpha, if the bounds hold them.
   */
  public Optional<States> around(States inner) {
    boolean holds =
        Arrays.equals(performance, inner.performance)
            && IntStream.range(0, size())
                .allMatch(i -> low[i] <= inner.probability[i] && inner.probability[i] <= high[i]);
    return holds
        ? Optional.of(new States(performance, inner.probability, low, high))
        : Optional.empty();
  }

  public int size() {
    return performance.length;
  }

  public Estimate estimate(int state) {
    return new Estimate(probability[state], low[state], high[state]);
  }

  boolean isCrisp() {
    return Arrays.equals(low, high);
  }

  /** Where each state stands among the distinct levels. */
  int[] positions(double[] levels) {
    int[] positions = new int[size()];
    for (int i = 0; i < positions.length; i++) {
      boolean inPlace = i < levels.length && levels[i] == performance[i];
      positions[i] = inPlace ? i : Levels.indexOf(levels, performance[i]);
    }
    return positions;
  }
}
