package org.upstate.engine.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.special.Erf;
import org.upstate.engine.Monitor;
import org.upstate.engine.Numbers;
import org.upstate.engine.Parallel;
import org.upstate.engine.UpstateException;
import org.upstate.engine.internal.estimation.LikelihoodSurface.Point;

/**
 * Maximum-likelihood rates of a Markov chain that is seen only at inspections, with
 * profile-likelihood intervals. The likelihood can have several maxima, so the fit climbs from
 * several starts, and starts again where a profile finds a higher point.
 */
public final class PanelFit {
  public static final int MOST_STATES = 20;
  public static final int MOST_RATES = 40;

  /** Gaps that differ in their length or in a state. */
  public static final int MOST_GAPS = 50_000;

  private static final int STARTS = 8;
  private static final int MOST_RESTARTS = 10;

  private PanelFit() {}

  /** Refuses a model that is too large to fit. */
  public static void checkSize(int states, int parameters) {
    check(states, MOST_STATES, "states", "Merge similar states, or check the column of states.");
    check(parameters, MOST_RATES, "rates", "List fewer moves in the table 'transitions'.");
  }

  /** One estimate for each parameter. The transitions must make every gap possible. */
  public static List<RateEstimate> estimate(
      Inspections data,
      List<Transition> transitions,
      int parameters,
      double confidence,
      Monitor monitor) {
    checkSize(data.states(), parameters);
    check(data.gaps().size(), MOST_GAPS, "different gaps", "Round the times, as to whole days.");
    if (data.isEmpty() || parameters == 0) {
      return Collections.nCopies(parameters, RateEstimate.UNEXPOSED);
    }
    LikelihoodSurface surface = new LikelihoodSurface(data, transitions, parameters, monitor);
    List<double[]> starts = starts(surface);
    List<Point> maxima = new ArrayList<>(climb(surface, starts));
    double z = Math.sqrt(2) * Erf.erfInv(confidence);
    for (int round = 0; round < MOST_RESTARTS && !maxima.isEmpty(); round++) {
      maxima.sort(Comparator.comparingDouble(point -> -point.value()));
      List<ProfileBound> bounds = bounds(surface, maxima, starts.subList(0, 3), z, monitor);
      List<double[]> better =
          bounds.stream().map(ProfileBound::better).filter(Objects::nonNull).map(Point::x).toList();
      if (better.isEmpty()) {
        return estimates(surface, maxima.get(0), bounds);
      }
      maxima.addAll(climb(surface, better));
    }
    throw ProjectedBfgs.notConverged();
  }

  /** Two guesses; then the crude rates times seeded factors, mostly between 1/2 and 12. */
  private static List<double[]> starts(LikelihoodSurface surface) {
    double[] crude = surface.crude();
    Random random = new Random(1);
    List<double[]> starts = new ArrayList<>(List.of(crude, surface.passingThrough()));
    while (starts.size() < STARTS) {
      starts.add(
          Arrays.stream(crude)
              .map(x -> Math.log1p(Math.expm1(x) * Math.exp(1 + 1.5 * random.nextGaussian())))
              .toArray());
    }
    return starts;
  }

  private static List<Point> climb(LikelihoodSurface surface, List<double[]> starts) {
    return Parallel.map(
            starts.size(),
            i -> {
              Point start = surface.at(starts.get(i));
              // At slower rates, a very long stay no longer underflows.
              for (int tries = 0; tries < 10 && !start.isPossible(); tries++) {
                start = surface.at(Arrays.stream(start.x()).map(x -> 0.7 * x).toArray());
              }
              return Optional.of(start)
                  .filter(Point::isPossible)
                  .map(p -> new ProjectedBfgs(surface, p).climb(p, ProjectedBfgs.NONE));
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** The lower and the upper bound of each parameter in turn. */
  private static List<ProfileBound> bounds(
      LikelihoodSurface surface,
      List<Point> maxima,
      List<double[]> starts,
      double z,
      Monitor monitor) {
    int count = 2 * surface.size();
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        count,
        i -> {
          ProfileBound bound = new ProfileBound(surface, maxima, starts, i / 2, i % 2 * 2 - 1, z);
          monitor.step(done.incrementAndGet(), count);
          return bound;
        });
  }

  private static List<RateEstimate> estimates(
      LikelihoodSurface surface, Point best, List<ProfileBound> bounds) {
    List<RateEstimate> estimates = new ArrayList<>();
    for (int i = 0; i < surface.size(); i++) {
      ProfileBound low = bounds.get(2 * i);
      ProfileBound high = bounds.get(2 * i + 1);
      estimates.add(
          new RateEstimate(
              surface.rate(i, best.x()[i]),
              low.rate(),
              high.rate(),
              best.events()[i],
              best.exposure()[i],
              !low.isFlat() && !high.isFlat()));
    }
    return estimates;
  }

  private static void check(int count, int most, String what, String advice) {
    if (count > most) {
      throw new UpstateException(
          "Too many "
              + what
              + " for a fit to inspections: there are "
              + Numbers.count(count)
              + ", and the limit is "
              + Numbers.count(most)
              + ". "
              + advice);
    }
  }
}
