package org.upstate.engine.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upstate.engine.importance.Enumeration.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;
import org.upstate.engine.api.Importances;
import org.upstate.engine.api.ModelBuilder;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.ugf.BlockType;
import org.upstate.engine.unit.When;

/** The ranges of importances against a dense search over an {@link Enumeration}. */
class ImportanceBoundsTest {
  private static final List<ImportanceMeasure> ALL = List.of(ImportanceMeasure.values());

  /** A larger study: {@code -Dstudy.plants=1000 -Dstudy.seed=2}. */
  @Test
  void rangesAreThoseOfADenseSearch() {
    int plants = Integer.getInteger("study.plants", 10);
    List<String> misses = new ArrayList<>();
    int warned = 0;
    for (int i = 0; i < plants; i++) {
      Study study = new Study(new Random(1_000_003L * Long.getLong("study.seed", 1) + i));
      List<String> own = study.misses();
      if (study.doubted) {
        warned++;
      } else if (!own.isEmpty()) {
        misses.add("plant " + i + ": " + own.get(0));
      }
    }
    if (plants > 10) {
      System.out.println(plants + " plants, " + misses.size() + " missed, " + warned + " warned");
    }
    assertThat(misses).isEmpty();
    assertThat(warned).isLessThanOrEqualTo(plants / 10);
  }

  /** One plant, whose rates use parameters of their own or shared ones, in both directions. */
  private static final class Study implements Monitor {
    private final RandomPlant plant;
    private final ModelBuilder builder = new ModelBuilder();
    private final List<FuzzyNumber> numbers = new ArrayList<>();
    private final Map<String, ToDoubleFunction<double[]>> ratios = new HashMap<>();
    private final double demand;
    private final Random random;
    private volatile boolean doubted;

    Study(Random random) {
      this.random = random;
      plant = RandomPlant.of(random, 130);
      demand = plant.demand();
      boolean own = random.nextInt(3) == 0;
      int count = own ? plant.units.size() : 1 + random.nextInt(4);
      for (int i = 0; i < count; i++) {
        double peak = Math.pow(10, -2.5 * random.nextDouble());
        double factor = Math.pow(30, random.nextDouble());
        numbers.add(FuzzyNumber.triangle(peak / factor, peak, peak * factor));
        builder.parameter("x" + i, numbers.get(i));
      }
      for (String unit : plant.units) {
        int falls = own ? ratios.size() : random.nextInt(count);
        int rises = own || random.nextInt(3) > 0 ? -1 : random.nextInt(count);
        int times = 1 + random.nextInt(2);
        plant.addUnit(
            builder, unit, times + " * x" + falls, rises < 0 ? "1" : "0.1 + 9 * x" + rises);
        ratios.put(unit, x -> times * x[falls] / (rises < 0 ? 1 : 0.1 + 9 * x[rises]));
      }
    }

    List<String> misses() {
      double alpha = 0.5 * random.nextInt(2);
      Enumeration all = new Enumeration(plant, new double[] {demand}, new double[] {1});
      Function<double[], double[]> chances =
          cube -> {
            double[] x = new double[cube.length];
            for (int i = 0; i < x.length; i++) {
              double low = numbers.get(i).cut(alpha).low();
              x[i] = low * Math.pow(numbers.get(i).cut(alpha).high() / low, cube[i]);
            }
            return all.chances(unit -> plant.longRun(unit, ratios.get(unit).applyAsDouble(x)));
          };
      List<double[]> points = points();
      List<double[]> solved = points.stream().map(chances).toList();
      List<String> misses = new ArrayList<>();
      Map<String, List<double[]>> sampled = new HashMap<>();
      for (Importance each :
          Importances.of(
                  plant.analysis(builder).withDemand(demand).withAlphas(0, 0.5).withMonitor(this))
              .measures(ALL, When.longRun())) {
        int measure = each.measure().ordinal();
        List<double[]> values =
            sampled.computeIfAbsent(
                each.unit(), u -> solved.stream().map(p -> all.measures(u, p)).toList());
        for (int sign = -1; sign <= 1 && each.alpha() == alpha; sign += 2) {
          int side = sign;
          int start =
              IntStream.range(0, points.size())
                  .reduce(
                      (a, b) ->
                          side * values.get(b)[measure] > side * values.get(a)[measure] ? b : a)
                  .orElseThrow();
          double extreme =
              side
                  * polish(
                      points.get(start),
                      cube -> side * all.measures(each.unit(), chances.apply(cube))[measure]);
          double bound = side < 0 ? each.estimate().low() : each.estimate().high();
          // The compass search may stop just short, but the bound may not.
          double beyond =
              Double.compare(bound, extreme) == 0 ? 0 : side * (bound - extreme) / extreme;
          if (!(beyond >= -1e-8 && beyond <= 1e-3)) {
            misses.add(each + " against " + extreme);
          }
        }
      }
      return misses;
    }

    /** Every corner, and random points of which many lie on faces. */
    private List<double[]> points() {
      int size = numbers.size();
      List<double[]> points = new ArrayList<>();
      for (int corner = 0; corner < 1 << size; corner++) {
        int bits = corner;
        points.add(IntStream.range(0, size).mapToDouble(i -> bits >> i & 1).toArray());
      }
      for (int i = 0; i < 400; i++) {
        points.add(random.doubles(size, -0.3, 1.3).map(x -> Math.max(0, Math.min(1, x))).toArray());
      }
      return points;
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public void warn(String message) {
      doubted |= message.contains("could not rule out");
    }

    @Override
    public void checkCancelled() {}
  }

  /** The highest value that a compass search reaches in the unit cube. */
  private static double polish(double[] start, ToDoubleFunction<double[]> function) {
    double[] here = start;
    double best = function.applyAsDouble(here);
    for (double step = 0.25; step > 1e-4; ) {
      double before = best;
      for (int move = 0; move < 2 * here.length; move++) {
        double[] next = here.clone();
        next[move / 2] = Math.max(0, Math.min(1, next[move / 2] + (move % 2 == 0 ? step : -step)));
        double value = Arrays.equals(next, here) ? best : function.applyAsDouble(next);
        if (value > best + 1e-11 * Math.abs(best)) {
          best = value;
          here = next;
        }
      }
      step = best > before ? step : step / 4;
    }
    return best;
  }

  /**
   * The other stages of a series act only through the product of their availabilities. So the
   * corners of a unit's own stage, with all others low or all high, hold its extremes.
   */
  @Test
  void aPlantOfSixtyUnitsHasTheRangesOfItsStages() {
    Random random = new Random(3);
    double[][] odds = new double[20][];
    ModelBuilder builder = new ModelBuilder();
    for (int stage = 0; stage < odds.length; stage++) {
      // In the first stage a unit can be down more often than up, which turns a slope around.
      odds[stage] =
          random.doubles(3, 0.5, 1.5).map(x -> x * (odds[0] == null ? 1 : 0.02)).toArray();
      for (int i = 0; i < 3; i++) {
        String unit = "u" + stage + "_" + i;
        builder.parameter("f" + unit, FuzzyNumber.interval(odds[stage][i] / 3, odds[stage][i] * 3));
        builder.twoState(unit, "f" + unit, "1", 1);
      }
      builder.kOutOfN("s" + stage, 2, "u" + stage + "_0", "u" + stage + "_1", "u" + stage + "_2");
    }
    builder.block(
        "plant",
        BlockType.SERIES,
        IntStream.range(0, 20).mapToObj(s -> "s" + s).toArray(String[]::new));

    for (Importance each :
        Importances.of(builder.analyse().withAlphas(0)).measures(ALL, When.longRun())) {
      int stage = Integer.parseInt(each.unit().substring(1, each.unit().indexOf('_')));
      int unit = Integer.parseInt(each.unit().substring(each.unit().indexOf('_') + 1));
      double[] values =
          IntStream.range(0, 16)
              .mapToDouble(
                  corner -> twoOfThree(odds, stage, unit, corner)[each.measure().ordinal()])
              .sorted()
              .toArray();
      assertClose(each.estimate().low(), values[0], 1e-9, each.toString());
      assertClose(each.estimate().high(), values[15], 1e-9, each.toString());
    }
  }

  private static double[] twoOfThree(double[][] odds, int stage, int unit, int corner) {
    double others = 1;
    for (int s = 0; s < odds.length; s++) {
      double[] q = Arrays.stream(odds[s]).map(x -> down(x, corner >> 3)).toArray();
      others *=
          s == stage ? 1 : 1 - q[0] * q[1] - q[0] * q[2] - q[1] * q[2] + 2 * q[0] * q[1] * q[2];
    }
    double q = down(odds[stage][unit], corner);
    double a = down(odds[stage][(unit + 1) % 3], corner >> 1);
    double b = down(odds[stage][(unit + 2) % 3], corner >> 2);
    double atBest = 1 - others * (1 - a * b);
    double atWorst = 1 - others * (1 - a) * (1 - b);
    double now = q * atWorst + (1 - q) * atBest;
    return new double[] {
      atWorst - atBest, 1 - atBest / now, q * (a + b - a * b) / now, atWorst / now, now / atBest
    };
  }

  private static double down(double odds, int high) {
    double moved = (high & 1) == 1 ? odds * 3 : odds / 3;
    return moved / (1 + moved);
  }
}
