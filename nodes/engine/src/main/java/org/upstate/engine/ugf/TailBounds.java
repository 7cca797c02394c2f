package org.upstate.engine.ugf;

import java.util.Optional;
import java.util.stream.Stream;
import org.upstate.engine.internal.ugf.Tails;

/** The bounds that a table states on the tails at each state's performance. */
public record TailBounds(
    double[] atLeastLow, double[] atLeastHigh, double[] belowLow, double[] belowHigh) {
  /** Relative: wide enough for a search's last digits, and for a table saved with seven. */
  private static final double TOLERANCE = 1e-6;

  /** Below this, probabilities may have lost terms to underflow. */
  private static final double FLOOR = 1e-270;

  /**
   * Checks the arguments.
   *
   * @throws IllegalArgumentException unless each state has all four bounds
   */
  public TailBounds {
    if (Stream.of(atLeastHigh, belowLow, belowHigh)
        .anyMatch(tail -> tail.length != atLeastLow.length)) {
      throw new IllegalArgumentException("Each state needs both bounds on both tails");
    }
  }

  /**
   * The distribution of the states with these tails; or nothing where the two do not fit together,
   * as happens when rows are removed, or performances or bounds are edited.
   */
  public Optional<Distribution> fit(States states) {
    Distribution plain = Distribution.merged(states);
    int[] levelOf = states.positions(plain.levels);
    int size = plain.size();
    double[][] tails = new double[4][size + 1];
    double[][] stated = {atLeastLow, atLeastHigh, belowLow, belowHigh};
    int[] rows = new int[size];
    for (int state = 0; state < levelOf.length; state++) {
      int level = levelOf[state];
      for (int t = 0; t < tails.length; t++) {
        double value = stated[t][state];
        if (rows[level] > 0 && tails[t][level] != value) {
          return Optional.empty();
        }
        tails[t][level] = value;
      }
      rows[level]++;
    }
    boolean lostRows = tails[3][0] > FLOOR;
    Tails worst = new Tails(tails[0], tails[3]);
    Tails best = new Tails(tails[1], tails[2]);
    if (lostRows || !ordered(worst, best, plain.low)) {
      return Optional.empty();
    }
    for (int state = 0; state < levelOf.length; state++) {
      int level = levelOf[state];
      double low = rows[level] == 1 ? states.low()[state] : 1;
      if (!allow(worst, best, level, low, states.high()[state])) {
        return Optional.empty();
      }
    }
    return Optional.of(plain.isCrisp() ? plain : plain.withStatedTails(worst, best));
  }

  /** Whether the bounds are in order, and the tails grow by at least each level's lower bound. */
  private static boolean ordered(Tails worst, Tails best, double[] low) {
    for (int i = 1; i < low.length; i++) {
      if (worst.atLeast()[i] > best.atLeast()[i] || best.below()[i] > worst.below()[i]) {
        return false;
      }
      if (!grows(worst, i, low) || !grows(best, i, low)) {
        return false;
      }
    }
    return true;
  }

  private static boolean grows(Tails tails, int i, double[] low) {
    return atMost(Math.min(1, tails.atLeast()[i + 1] + low[i]), tails.atLeast()[i])
        && atMost(Math.min(1, tails.below()[i - 1] + low[i - 1]), tails.below()[i]);
  }

  /** Whether the tails are wide enough for a state to reach its own bounds. */
  private static boolean allow(Tails worst, Tails best, int i, double low, double high) {
    boolean fromAbove =
        i == 0
            || (atMost(Math.min(1, worst.atLeast()[i + 1] + high), best.atLeast()[i])
                && atMost(worst.atLeast()[i], best.atLeast()[i + 1] + low));
    boolean fromBelow =
        i + 2 == worst.below().length
            || (atMost(Math.min(1, best.below()[i] + high), worst.below()[i + 1])
                && atMost(best.below()[i + 1], worst.below()[i] + low));
    return fromAbove && fromBelow;
  }

  private static boolean atMost(double a, double b) {
    return a <= b * (1 + TOLERANCE) + FLOOR;
  }
}
