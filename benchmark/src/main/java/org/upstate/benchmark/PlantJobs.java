package org.upstate.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upstate.catalog.table.Heading;
import org.upstate.catalog.table.Table;
import org.upstate.catalog.table.TableBuilder;

/**
 * A generated plant of unlike units, each with a fuzzy failure and repair rate of its own. Its
 * stages stand in series: a single unit, a pair, a 2-of-3 and a 3-of-4, over and over. An answer is
 * the values, then the lower and the upper bounds at alpha 0.
 */
record PlantJobs(List<Stage> stages) {
  private static final double LOW = 0.75;
  private static final double HIGH = 1.25;
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;
  private static final int POINTS = 11;
  private static final int TIMES = 100;
  private static final double SPACING = 87.6;

  static PlantJobs of(int units) {
    Random random = new Random(1);
    List<Stage> stages = new ArrayList<>();
    for (int made = 0; made < units; made += stages.get(stages.size() - 1).size()) {
      int size = 1 + stages.size() % 4;
      double least = size == 1 ? -5.5 : -4.3;
      stages.add(
          new Stage(
              random.doubles(size, least, least + 1).map(power -> Math.pow(10, power)).toArray(),
              random.doubles(size, 4, 72).map(hours -> 1 / hours).toArray()));
    }
    return new PlantJobs(stages);
  }

  Work availability() {
    return measure(
        "availability", "", () -> atCorners(s -> new double[] {availability(s, FOR_EVER)}));
  }

  Work frequency() {
    return measure(
        "failure_frequency",
        "",
        () -> new double[] {frequency(stages), extremeFrequency(-1), extremeFrequency(1)});
  }

  Work mttf() {
    return measure("mttf", "", () -> atCorners(PlantJobs::mttf));
  }

  Work meanAvailability() {
    return measure(
        "mean_availability", "87.6:87.6:8760", () -> atCorners(PlantJobs::meanAvailability));
  }

  Work sensitivity() {
    Step step = step("sensitivity");
    return new Work(
        () -> answer(step.table(1), Map.of()), answer -> check(answer, atCorners(this::sweeps)));
  }

  private Work measure(String measure, String times, Supplier<double[]> expected) {
    Step step = step("reliability-measures").set("measures", measure).set("times", times);
    return new Work(
        () -> answer(step.table(), Map.of("alpha", "0")), answer -> check(answer, expected.get()));
  }

  private Step step(String node) {
    TableBuilder parameters = table("parameter", "value", "low", "high");
    TableBuilder components = table("component", "failure_rate", "repair_rate");
    TableBuilder structure = table("block", "type", "member", "k");
    for (int s = 0; s < stages.size(); s++) {
      Stage stage = stages.get(s);
      structure.add("plant", "series", "stage" + s, null);
      for (int place = 0; place < 2 * stage.size(); place++) {
        double rate = stage.rate(place);
        parameters.add("p" + s + "_" + place, "" + rate, "" + LOW * rate, "" + HIGH * rate);
      }
      for (int unit = 0; unit < stage.size(); unit++) {
        String name = "u" + s + "_" + unit;
        components.add(name, "p" + s + "_" + 2 * unit, "p" + s + "_" + (2 * unit + 1));
        structure.add("stage" + s, "k-of-n", name, "" + stage.needed());
      }
    }
    Table model =
        new Step("two-state-components")
            .in("components", components.build())
            .in("parameters", parameters.build())
            .table();
    return new Step(node).in("model", model).in("structure", structure.build());
  }

  private static TableBuilder table(String... columns) {
    return new TableBuilder(Stream.of(columns).map(Heading::text).toList());
  }

  private static double[] answer(Table table, Map<String, String> where) {
    return DoubleStream.concat(
            Arrays.stream(Step.select(table, "value", where)),
            Arrays.stream(Step.bounds(table, where)))
        .toArray();
  }

  private static void check(double[] answer, double[] expected) {
    Work.requireClose("The number of results", answer.length, expected.length, 0);
    for (int i = 0; i < answer.length; i++) {
      Work.requireClose("Result " + i, answer[i], expected[i], 1e-8 * expected[i]);
    }
  }

  /** At the nominal rates, the worst and the best. */
  private double[] atCorners(Function<List<Stage>, double[]> measure) {
    return Stream.of(new double[] {1, 1}, new double[] {HIGH, LOW}, new double[] {LOW, HIGH})
        .map(by -> stages.stream().map(stage -> stage.times(by[0], by[1])).toList())
        .flatMapToDouble(plant -> Arrays.stream(measure.apply(plant)))
        .toArray();
  }

  private static double availability(List<Stage> plant, double time) {
    return plant.stream().mapToDouble(s -> s.availability(time)).reduce(1, (a, b) -> a * b);
  }

  private static double frequency(List<Stage> plant) {
    return availability(plant, FOR_EVER) * plant.stream().mapToDouble(Stage::hazard).sum();
  }

  /** Moves one rate at a time to its better end, until none is left to move. */
  private double extremeFrequency(int sign) {
    List<Stage> plant = new ArrayList<>(stages);
    for (boolean moved = true; moved; ) {
      moved = false;
      double hazard = plant.stream().mapToDouble(Stage::hazard).sum();
      for (int s = 0; s < plant.size(); s++) {
        double others = hazard - plant.get(s).hazard();
        for (int choice = 0; choice < 4 * plant.get(s).size(); choice++) {
          Stage old = plant.get(s);
          Stage tried =
              old.with(choice / 2, stages.get(s).rate(choice / 2) * (choice % 2 == 0 ? LOW : HIGH));
          double gain =
              tried.availability(FOR_EVER) * (others + tried.hazard())
                  - old.availability(FOR_EVER) * (others + old.hazard());
          if (sign * gain > 0) {
            plant.set(s, tried);
            moved = true;
          }
        }
        hazard = others + plant.get(s).hazard();
      }
    }
    return frequency(plant);
  }

  private static double[] mttf(List<Stage> plant) {
    double step = 0.25;
    double[] reliability =
        new double[2 * (int) (12 / step / plant.stream().mapToDouble(Stage::hazard).sum()) + 1];
    Arrays.fill(reliability, 1);
    plant.forEach(stage -> stage.multiplyByReliability(reliability, step));
    return new double[] {simpson(reliability, step)};
  }

  private static double[] meanAvailability(List<Stage> plant) {
    double[] means = new double[TIMES];
    double integral = 0;
    for (int time = 0; time < TIMES; time++) {
      double start = time * SPACING;
      int steps = time == 0 ? 1_000 : time < 12 ? 100 : 4;
      integral +=
          simpson(
              IntStream.rangeClosed(0, steps)
                  .mapToDouble(i -> availability(plant, start + i * SPACING / steps))
                  .toArray(),
              SPACING / steps);
      means[time] = integral / (start + SPACING);
    }
    return means;
  }

  private static double simpson(double[] values, double step) {
    double sum = 0;
    for (int i = 1; i < values.length; i += 2) {
      sum += values[i - 1] + 4 * values[i] + values[i + 1];
    }
    return sum * step / 3;
  }

  /** The availability while each rate in turn goes through its range. */
  private double[] sweeps(List<Stage> plant) {
    double whole = availability(plant, FOR_EVER);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int s = 0; s < plant.size(); s++) {
      Stage stage = plant.get(s);
      for (int point = 0; point < 2 * stage.size() * POINTS; point++) {
        double share = LOW + (HIGH - LOW) * (point % POINTS) / (POINTS - 1);
        Stage moved = stage.with(point / POINTS, share * stages.get(s).rate(point / POINTS));
        values.add(whole / stage.availability(FOR_EVER) * moved.availability(FOR_EVER));
      }
    }
    return values.build().toArray();
  }
}
