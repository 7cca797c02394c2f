package org.upstate.engine.internal.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.Parallel;
import org.upstate.engine.measure.Response;
import org.upstate.engine.model.Side;

/**
 * Finds the bounds of a response over nested cuts, each by the cheapest method that its {@link
 * Monotonicity} allows: one corner, policy iteration over the corners, or a survey and {@link
 * MultiStart}.
 *
 * <p>For policy iteration, see M. L. Puterman, Markov Decision Processes, Wiley, 1994, section 8.6.
 * It takes a few solves.
 */
public final class CutSearch {
  private static final int MOST_POLICIES = 100;

  /** The best probe for one bound. */
  public record Result(Probe best, Doubt doubt) {}

  private final int quantities;
  private final int[] variables;
  private final Monotonicity proven;
  private final boolean isProven;
  private final BitSet signed = new BitSet();
  private final BitSet ofOneRate = new BitSet();
  private final ResponseSurface widest;
  private final List<double[]> surveyed;
  private final List<MonotonicitySurvey> surveys;

  /** Surveys the widest cut, unless no search is needed. */
  public CutSearch(
      Response response, int[] variables, Monotonicity proven, ResponseSurface widest) {
    this.variables = variables;
    this.proven = proven;
    this.widest = widest;
    quantities = response.quantities();
    isProven = proven.settles(variables);
    // Few parameters are cheap to scan, which finds more peaks than their corners alone.
    BitSet ofOneUnit =
        isProven || variables.length <= ProjectedDescent.BLOCK
            ? new BitSet()
            : proven.ofOneRateOfOneUnit();
    for (int i = 0; i < variables.length; i++) {
      signed.set(i, proven.sign(variables[i]) != 0);
      ofOneRate.set(i, proven.drivesOneRate(variables[i]) || ofOneUnit.get(variables[i]));
    }
    surveyed = isProven ? List.of() : widest.sampling().starts(variables.length);
    surveys =
        Stream.generate(MonotonicitySurvey::new)
            .limit(isProven ? 0 : (long) response.slots() * quantities)
            .toList();
    Parallel.forEach(
        surveyed.size(),
        start -> {
          for (int output = 0; output < surveys.size(); output++) {
            surveys
                .get(output)
                .observe(
                    surface(widest, output, Side.LOW).apply(surveyed.get(start)),
                    widest.sampling().tolerance());
          }
        });
  }

  /** Whether every bound is the true extreme, by a theorem. */
  public boolean isProven() {
    return isProven;
  }

  /**
   * One bound over a cut within the widest.
   *
   * @param output the time's position times the number of quantities, plus the quantity's
   * @param innerCost the cost of the best point of the cut within this one
   * @param innerPoint that point, of all parameters
   */
  public Result bound(
      ResponseSurface cut, int output, Side side, double innerCost, double[] innerPoint) {
    Function<double[], Probe> surface = surface(cut, output, side);
    double[] corner =
        isProven
            ? new double[variables.length]
            : surveys.get(output).corner(variables.length, side);
    signed.stream().forEach(i -> corner[i] = proven.end(variables[i], side) == Side.HIGH ? 1 : 0);
    if (isProven) {
      Probe first = surface.apply(corner);
      return new Result(
          signed.cardinality() == variables.length ? first : improve(surface, first), Doubt.NONE);
    }
    MultiStart search = new MultiStart(surface, cut.sampling(), corner);
    if (innerCost < search.best().cost()) {
      search.consider(surface.apply(cut.cut().unit(innerPoint)));
    }
    MonotonicitySurvey survey = surveys.get(output);
    BitSet suspects = survey.mixed();
    IntStream.range(0, corner.length)
        .filter(i -> search.best().unit()[i] != corner[i])
        .forEach(suspects::set);
    suspects.or(survey.stalled(search.best()));
    suspects.andNot(signed);
    if (cut.cut().spans().equals(widest.cut().spans())) {
      // The survey's points are solved already, and one may lie in a dip that no slope showed.
      surveyed.stream().map(surface).reduce(Probe::orBetter).ifPresent(search::consider);
    }
    BitSet atEnds = (BitSet) ofOneRate.clone();
    atEnds.or(signed);
    search.explore(suspects, atEnds, signed);
    return new Result(search.best(), search.doubt());
  }

  /** Follows the signs of the slopes, however small, from corner to corner. */
  private static Probe improve(Function<double[], Probe> surface, Probe first) {
    Probe here = first;
    Probe best = first;
    double[] before = {};
    for (int policy = 0; policy < MOST_POLICIES; policy++) {
      double[] next = here.downhillCorner();
      // A slope that is zero but for rounding can send the iteration to and fro.
      if (Arrays.equals(next, here.unit()) || Arrays.equals(next, before)) {
        break;
      }
      before = here.unit();
      here = surface.apply(next);
      best = best.orBetter(here);
    }
    return best;
  }

  private Function<double[], Probe> surface(ResponseSurface cut, int output, Side side) {
    return unit -> cut.probe(unit, output / quantities, output % quantities, side);
  }
}
