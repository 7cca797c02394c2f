package org.upstate.engine.internal.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.ugf.LoadCurve;

/**
 * One design, as a function of the values of its figures.
 *
 * <p>Cost of an evaluation: for each subsystem, units times capacities, and a search for each
 * demand.
 *
 * @param shares each demand's share of the time
 */
public record FuzzyDesign(List<List<Purchase>> subsystems, List<Figure> demands, double[] shares) {
  /** Some units of one version. {@code uptime} is their availability or down ratio. */
  public record Purchase(Figure uptime, Figure performance, int count) {}

  List<Figure> figures() {
    return Stream.concat(
            subsystems.stream()
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(each.uptime, each.performance)),
            demands.stream())
        .toList();
  }

  /** The same design with only the demands that it tells apart, at fixed performances and loads. */
  FuzzyDesign withFewDemands(double[] point, Monitor monitor) {
    DemandLevels levels =
        DemandLevels.of(
            LoadCurve.of(
                demands.stream().mapToDouble(each -> each.formula().value(point)).toArray(),
                shares),
            subsystems.stream()
                .map(
                    part ->
                        part.stream()
                            .mapToDouble(each -> each.performance.formula().value(point))
                            .toArray())
                .toList(),
            subsystems.stream().flatMap(List::stream).mapToInt(Purchase::count).max().orElse(0),
            monitor);
    return new FuzzyDesign(
        subsystems,
        Arrays.stream(levels.levels())
            .mapToObj(level -> new Figure(Formula.constant(level), Figure.Role.DEMAND))
            .toList(),
        levels.shares());
  }

  /** A rough count of the arithmetic in {@link #at} and all {@link Evaluated#without}. */
  long work(Evaluated sample) {
    long work = 0;
    for (int s = 0; s < subsystems.size(); s++) {
      long units = subsystems.get(s).stream().mapToLong(Purchase::count).sum();
      work +=
          (1 + 2L * subsystems.get(s).size())
              * (100 + units * sample.capacities[s].size() + 4L * shares.length);
    }
    return work;
  }

  public Evaluated at(double[] point) {
    return at(figure -> figure.formula().value(point));
  }

  Evaluated at(ToDoubleFunction<Figure> values) {
    return new Evaluated(values);
  }

  /** The design at one value of each figure. */
  public final class Evaluated {
    private final ToDoubleFunction<Figure> values;
    private final double[] loads;
    private final double ceiling;
    private final CapacityDistribution[] capacities = new CapacityDistribution[subsystems.size()];

    /** By subsystem and demand, the probability of falling short. */
    private final double[][] miss = new double[subsystems.size()][];

    private Evaluated(ToDoubleFunction<Figure> values) {
      this.values = values;
      loads = demands.stream().mapToDouble(values).toArray();
      ceiling = Math.max(0, Arrays.stream(loads).max().orElseThrow());
      Arrays.setAll(capacities, s -> capacity(s, -1));
      Arrays.setAll(miss, s -> capacities[s].missingEach(loads));
    }

    private CapacityDistribution capacity(int subsystem, int oneFewerOf) {
      CapacityDistribution capacity = CapacityDistribution.NONE;
      List<Purchase> part = subsystems.get(subsystem);
      for (int v = 0; v < part.size(); v++) {
        Purchase purchase = part.get(v);
        double uptime = values.applyAsDouble(purchase.uptime);
        double up = purchase.uptime.up(uptime);
        double down = purchase.uptime.down(uptime);
        double performance = values.applyAsDouble(purchase.performance);
        for (int unit = v == oneFewerOf ? 1 : 0; unit < purchase.count; unit++) {
          capacity = capacity.plus(performance, up, down, ceiling);
        }
      }
      return capacity;
    }

    public double unavailability() {
      double[] any = new double[loads.length];
      for (double[] own : miss) {
        Arrays.setAll(any, j -> Plant.either(any[j], own[j]));
      }
      return mean(any);
    }

    /** A small one is summed from the successes, and keeps its digits. */
    public double availability() {
      double unavailability = unavailability();
      if (unavailability < 0.5) {
        return 1 - unavailability;
      }
      double[] all = new double[loads.length];
      Arrays.fill(all, 1);
      for (CapacityDistribution capacity : capacities) {
        double[] own = capacity.meetingEach(loads);
        Arrays.setAll(all, j -> all[j] * own[j]);
      }
      return mean(all);
    }

    /** By demand, how often the subsystem falls short with one unit held down, and held up. */
    double[][] without(int subsystem, int version) {
      CapacityDistribution rest = capacity(subsystem, version);
      double performance = values.applyAsDouble(subsystems.get(subsystem).get(version).performance);
      return new double[][] {
        rest.missingEach(loads), rest.plus(performance, 1, 0, ceiling).missingEach(loads)
      };
    }

    /** By subsystem and demand, the probability that all other subsystems meet it. */
    double[][] othersMeet() {
      double[][] others = new double[miss.length][loads.length];
      for (int j = 0; j < loads.length; j++) {
        double before = 1;
        for (int s = 0; s < miss.length; s++) {
          others[s][j] = before;
          before *= 1 - miss[s][j];
        }
        double after = 1;
        for (int s = miss.length - 1; s >= 0; s--) {
          others[s][j] *= after;
          after *= 1 - miss[s][j];
        }
      }
      return others;
    }
  }

  private double mean(double[] probabilities) {
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      sum += shares[j] * probabilities[j];
    }
    return Math.min(1, sum);
  }
}
