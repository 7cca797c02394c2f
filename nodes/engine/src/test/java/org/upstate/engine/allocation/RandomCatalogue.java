package org.upstate.engine.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.model.Parameters;

/**
 * A small catalogue over the shared parameters a and b, which help some versions and harm others.
 * Each figure is both a formula and a plain function, and designs are judged by listing the states
 * of their units on a grid of parameter values.
 */
final class RandomCatalogue {
  static final Parameters PARAMETERS =
      new Parameters(
          List.of("a", "b", "price"),
          List.of(
              FuzzyNumber.triangle(0.3, 1, 3),
              FuzzyNumber.trapezoid(0.5, 0.9, 1.2, 2),
              FuzzyNumber.triangle(0.5, 1, 1.5)));
  private static final Map<String, Integer> PLACES = PARAMETERS.places();
  private static final int MOST_UNITS = 3;
  private static final int GRID = 12;

  private record Term(String text, ToDoubleFunction<double[]> value) {
    Formula formula() {
      return Formula.parse(text, PLACES);
    }

    Term times(double factor) {
      return new Term(factor + "*(" + text + ")", x -> factor * value.applyAsDouble(x));
    }
  }

  private static final Term ONE = new Term("1", x -> 1);
  private static final Term PRICE = new Term("price", x -> x[2]);
  private static final List<Term> STRESSES =
      List.of(
          ONE,
          new Term("a", x -> x[0]),
          new Term("1/a", x -> 1 / x[0]),
          new Term("a/b", x -> x[0] / x[1]),
          new Term("b^2", x -> x[1] * x[1]),
          new Term("a*(3.2-a)", x -> x[0] * (3.2 - x[0])),
          new Term("3*exp(-(b-1.3)^2*4)", x -> 3 * Math.exp(-4 * Math.pow(x[1] - 1.3, 2))));
  private static final List<Term> SIZES =
      List.of(
          ONE,
          new Term("0.8+0.2*a", x -> 0.8 + 0.2 * x[0]),
          new Term("1.3-0.21*a", x -> 1.3 - 0.21 * x[0]));

  /** The stress is the unit's down ratio if it is repairable, and else its unavailability. */
  private record Unit(boolean repairable, Term stress, Term performance, Term cost, int weight) {
    double down(double[] x) {
      double value = stress.value.applyAsDouble(x);
      return repairable ? value / (1 + value) : value;
    }

    FuzzyVersion version() {
      Formula mass = Formula.constant(weight);
      return repairable
          ? FuzzyVersion.repairable(
              stress.formula(), ONE.formula(), cost.formula(), performance.formula(), mass)
          : FuzzyVersion.of(
              Formula.parse("1-" + stress.text, PLACES),
              cost.formula(),
              performance.formula(),
              mass);
    }
  }

  final FuzzyProblem problem;
  private final List<List<Unit>> subsystems = new ArrayList<>();
  private final List<Term> demands = new ArrayList<>();
  private final double[] durations;
  private final boolean mixing;

  /** With {@code jumps}, performances and demands vary too. */
  RandomCatalogue(Random random, boolean jumps) {
    for (int s = 1 + random.nextInt(2); s > 0; s--) {
      subsystems.add(Stream.generate(() -> unit(random, jumps)).limit(2).toList());
    }
    durations = random.doubles(1 + random.nextInt(2), 0.1, 5).toArray();
    while (demands.size() < durations.length) {
      demands.add(SIZES.get(jumps ? random.nextInt(2) : 0).times(0.3 + 0.8 * random.nextDouble()));
    }
    mixing = random.nextInt(4) > 0;
    problem =
        new FuzzyProblem(
            PARAMETERS,
            subsystems.stream().map(part -> part.stream().map(Unit::version).toList()).toList(),
            demands.stream().map(Term::formula).toList(),
            durations,
            1,
            MOST_UNITS,
            mixing);
  }

  private static Unit unit(Random random, boolean jumps) {
    return new Unit(
        random.nextBoolean(),
        STRESSES.get(random.nextInt(STRESSES.size())).times(0.01 + 0.06 * random.nextDouble()),
        SIZES.get(jumps ? random.nextInt(3) : 0).times(0.5 + random.nextDouble()),
        (random.nextBoolean() ? ONE : PRICE).times(4 + random.nextInt(5)),
        1 + random.nextInt(4));
  }

  List<List<int[]>> everyDesign() {
    List<List<int[]>> designs = List.of(List.of());
    for (int s = 0; s < subsystems.size(); s++) {
      List<List<int[]>> longer = new ArrayList<>();
      for (int first = 0; first <= MOST_UNITS; first++) {
        for (int second = first == 0 ? 1 : 0; first + second <= MOST_UNITS; second++) {
          int[] counts = {first, second};
          if (mixing || first * second == 0) {
            designs.forEach(
                each -> longer.add(Stream.concat(each.stream(), Stream.of(counts)).toList()));
          }
        }
      }
      designs = longer;
    }
    return designs;
  }

  private List<Unit> units(List<int[]> design, int subsystem) {
    List<Unit> units = new ArrayList<>();
    for (int v = 0; v < 2; v++) {
      for (int i = 0; i < design.get(subsystem)[v]; i++) {
        units.add(subsystems.get(subsystem).get(v));
      }
    }
    return units;
  }

  private Stream<Unit> units(List<int[]> design) {
    return IntStream.range(0, design.size()).boxed().flatMap(s -> units(design, s).stream());
  }

  double cost(List<int[]> design, double price) {
    return units(design)
        .mapToDouble(unit -> unit.cost.value.applyAsDouble(new double[] {0, 0, price}))
        .sum();
  }

  double weight(List<int[]> design) {
    return units(design).mapToDouble(Unit::weight).sum();
  }

  double unavailability(List<int[]> design, double... x) {
    double sum = 0;
    for (int j = 0; j < durations.length; j++) {
      double any = 0;
      for (int s = 0; s < design.size(); s++) {
        double own = miss(units(design, s), demands.get(j).value.applyAsDouble(x), x);
        any += own - any * own;
      }
      sum += durations[j] * any;
    }
    return sum / Arrays.stream(durations).sum();
  }

  private static double miss(List<Unit> units, double demand, double[] x) {
    if (units.isEmpty()) {
      return demand > 0 ? 1 : 0;
    }
    Unit first = units.get(0);
    List<Unit> rest = units.subList(1, units.size());
    double down = first.down(x);
    return down * miss(rest, demand, x)
        + (1 - down) * miss(rest, demand - first.performance.value.applyAsDouble(x), x);
  }

  /** The highest unavailability for a sign of 1, and the lowest for -1. */
  double extreme(List<int[]> design, double alpha, int sign) {
    List<Interval> box = PARAMETERS.box(alpha);
    DoubleUnaryOperator overB =
        a -> highest(box.get(1), GRID, b -> sign * unavailability(design, a, b));
    double besideJumps =
        jumps()
            .flatMap(a -> DoubleStream.of(a - 1e-10, a + 1e-10))
            .filter(box.get(0)::contains)
            .map(overB)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    return sign * Math.max(besideJumps, highest(box.get(0), GRID * 4, overB));
  }

  /** Where some units just meet a demand. Both are straight lines in a. */
  private DoubleStream jumps() {
    DoubleStream.Builder roots = DoubleStream.builder();
    for (List<Unit> part : subsystems) {
      for (Term demand : demands) {
        for (int first = 0; first <= MOST_UNITS; first++) {
          for (int second = 0; first + second <= MOST_UNITS; second++) {
            double[] spare = new double[2];
            for (int a = 0; a < 2; a++) {
              double[] x = {a};
              spare[a] =
                  first * part.get(0).performance.value.applyAsDouble(x)
                      + second * part.get(1).performance.value.applyAsDouble(x)
                      - demand.value.applyAsDouble(x);
            }
            roots.add(spare[0] / (spare[0] - spare[1]));
          }
        }
      }
    }
    return roots.build();
  }

  /** A grid, and then a shrinking pattern search from each of its peaks. */
  private static double highest(Interval side, int steps, DoubleUnaryOperator function) {
    int last = side.isPoint() ? 0 : steps;
    double[] grid =
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> function.applyAsDouble(side.at((double) i / steps)))
            .toArray();
    double best = Arrays.stream(grid).max().orElseThrow();
    for (int i = 0; i <= last && last > 0; i++) {
      if ((i == 0 || grid[i] > grid[i - 1]) && (i == last || grid[i] >= grid[i + 1])) {
        double at = (double) i / steps;
        double peak = grid[i];
        for (double width = 0.5 / steps; width > 1e-8; width /= 2) {
          for (double near : new double[] {at - width, at + width}) {
            double value = function.applyAsDouble(side.at(near));
            at = value > peak ? near : at;
            peak = Math.max(peak, value);
          }
        }
        best = Math.max(best, peak);
      }
    }
    return best;
  }
}
