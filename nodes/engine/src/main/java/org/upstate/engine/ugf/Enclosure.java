package org.upstate.engine.ugf;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.upstate.engine.Monitor;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.internal.ugf.Tails;

/** A way to carry the components' bounds through a composition. Each encloses the true range. */
public enum Enclosure {
  /**
   * Every block is monotone, so the stochastically worst components give the system's worst tails,
   * and the best give its best.
   */
  TIGHT,
  /** Interval arithmetic on the coefficients, as in Renu, Bisht and Singh. */
  INTERVAL;

  /**
   * The system's distribution.
   *
   * @param levels those that the composition was compiled with; each component's are among them
   */
  public Distribution compose(
      Composition composition, List<double[]> levels, List<Distribution> given, Monitor monitor) {
    return compose((LevelPolynomial) composition, levels, given, monitor);
  }

  /** The same for any structure function. */
  public Distribution compose(
      LevelPolynomial composition,
      List<double[]> levels,
      List<Distribution> given,
      Monitor monitor) {
    boolean crisp = given.stream().allMatch(Distribution::isCrisp);
    List<Distribution> parts =
        this == TIGHT ? given.stream().map(Distribution::tightened).toList() : given;
    Function<Function<Distribution, double[]>, double[]> system =
        pick -> {
          double[][] p = new double[parts.size()][];
          Arrays.setAll(p, c -> spread(pick.apply(parts.get(c)), parts.get(c), levels.get(c)));
          return composition.probabilities(p, monitor);
        };
    Distribution nominal =
        Distribution.crisp(composition.levels(), system.apply(part -> part.probability));
    if (crisp) {
      return nominal;
    }
    // Upper bounds that sum to more than one can overflow, even to NaN, in a large system.
    double[] high =
        Arrays.stream(system.apply(part -> part.high)).map(p -> p < 1 ? p : 1).toArray();
    Distribution summed = nominal.withSums(system.apply(part -> part.low), high);
    if (this == INTERVAL) {
      return summed;
    }
    Tails worst = Tails.of(Sums.normalized(system.apply(part -> extreme(part, part.worst))));
    Tails best = Tails.of(Sums.normalized(system.apply(part -> extreme(part, part.best))));
    return summed.withTails(worst, best).tightened();
  }

  private static double[] extreme(Distribution part, Tails tails) {
    return part.isCrisp() ? part.probability : Sums.normalized(tails.probabilities());
  }

  private static double[] spread(double[] values, Distribution part, double[] levels) {
    if (Arrays.equals(part.levels, levels)) {
      return values;
    }
    int[] positions =
        Arrays.stream(part.levels).mapToInt(level -> Levels.indexOf(levels, level)).toArray();
    return Sums.gather(values, positions, levels.length);
  }
}
