package org.upstate.engine.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Importances and minimal cuts by their definitions, from every state of a plant. */
final class Enumeration {
  private final RandomPlant plant;
  private final double[] demands;
  private final double[] shares;
  private final int[] best;
  private final int[] strides;
  private final List<int[]> states = new ArrayList<>();
  private final double[] performances;

  /** By unit, for each state the share of the demands at which a minimal cut with it is down. */
  private final Map<String, double[]> inCuts = new HashMap<>();

  Enumeration(RandomPlant plant, double[] demands, double[] shares) {
    this.plant = plant;
    this.demands = demands;
    this.shares = shares;
    best = plant.physical.stream().mapToInt(unit -> plant.levels.get(unit).length - 1).toArray();
    strides = new int[best.length];
    int count = 1;
    for (int i = 0; i < best.length; i++) {
      strides[i] = count;
      count *= best[i] + 1;
    }
    for (int index = 0; index < count; index++) {
      int number = index;
      states.add(
          IntStream.range(0, best.length).map(i -> number / strides[i] % (best[i] + 1)).toArray());
    }
    performances = states.stream().mapToDouble(plant::performance).toArray();
  }

  static void assertClose(double actual, double expected, double relative, String what) {
    if (Double.isFinite(expected) && expected != 0) {
      assertThat(actual).as(what).isCloseTo(expected, within(relative * expected));
    } else {
      assertThat(Double.valueOf(actual)).as(what).isEqualTo(Double.valueOf(expected));
    }
  }

  /** The failed states that any one better unit would mend. */
  List<int[]> cuts(double demand) {
    return IntStream.range(0, states.size())
        .filter(s -> performances[s] < demand)
        .filter(
            s ->
                IntStream.range(0, best.length)
                    .allMatch(
                        i -> states.get(s)[i] == best[i] || performances[s + strides[i]] >= demand))
        .mapToObj(states::get)
        .toList();
  }

  boolean isMember(int[] cut, int place) {
    return cut[place] < best[place];
  }

  private double[] inCuts(String unit) {
    int place = plant.physical.indexOf(unit);
    double[] weights = new double[states.size()];
    for (int d = 0; d < demands.length; d++) {
      List<int[]> own = cuts(demands[d]).stream().filter(cut -> isMember(cut, place)).toList();
      for (int s = 0; s < weights.length; s++) {
        int[] state = states.get(s);
        if (own.stream()
            .anyMatch(cut -> IntStream.range(0, cut.length).allMatch(i -> state[i] <= cut[i]))) {
          weights[s] += shares[d];
        }
      }
    }
    return weights;
  }

  /** The share of the demands that the one state misses and the other meets. */
  private double between(double worse, double better) {
    double sum = 0;
    for (int d = 0; d < demands.length; d++) {
      sum += worse < demands[d] && better >= demands[d] ? shares[d] : 0;
    }
    return sum;
  }

  /** The probability of each state, from those of each unit's levels. */
  double[] chances(Function<String, double[]> levels) {
    double[][] p = plant.physical.stream().map(levels).toArray(double[][]::new);
    double[] chances = new double[states.size()];
    for (int s = 0; s < chances.length; s++) {
      chances[s] = 1;
      for (int i = 0; i < best.length; i++) {
        chances[s] *= p[i][states.get(s)[i]];
      }
    }
    return chances;
  }

  /** In the order of the {@link ImportanceMeasure}s. */
  double[] measures(String unit, double[] chances) {
    int place = plant.physical.indexOf(unit);
    double[] cutDown = inCuts.computeIfAbsent(unit, this::inCuts);
    double now = 0;
    double atBest = 0;
    double atWorst = 0;
    double decides = 0;
    double blamed = 0;
    double inCut = 0;
    for (int s = 0; s < chances.length; s++) {
      int lowest = s - states.get(s)[place] * strides[place];
      double high = performances[lowest + best[place] * strides[place]];
      now += chances[s] * between(performances[s], Double.MAX_VALUE);
      atBest += chances[s] * between(high, Double.MAX_VALUE);
      atWorst += chances[s] * between(performances[lowest], Double.MAX_VALUE);
      decides += chances[s] * between(performances[lowest], high);
      blamed += chances[s] * between(performances[s], high);
      inCut += chances[s] * cutDown[s];
    }
    return new double[] {
      decides, blamed / now, best[place] > 1 ? Double.NaN : inCut / now, atWorst / now, now / atBest
    };
  }
}
