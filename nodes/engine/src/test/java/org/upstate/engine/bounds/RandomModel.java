package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.FuzzyNumber;
import org.upstate.engine.measure.Gauge;
import org.upstate.engine.measure.Measure;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Subject;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Edges;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.ugf.LoadCurve;

/**
 * A chain with shared parameters and formulas, and a question about it. It starts in state 0, and
 * the demand is 1. Each rate is given twice: as text for Upstate, and as code for the judge.
 *
 * @param time NaN for the long run
 */
public record RandomModel(
    double[] performance,
    List<Transition> transitions,
    double[] low,
    double[] high,
    Measure measure,
    double time) {
  public record Transition(int from, int to, String text, ToDoubleFunction<double[]> rate) {}

  private record Question(Measure measure, boolean timed) {}

  private static final List<Question> QUESTIONS =
      List.of(
          new Question(Measure.UNAVAILABILITY, false),
          new Question(Measure.AVAILABILITY, false),
          new Question(Measure.EXPECTED_PERFORMANCE, false),
          new Question(Measure.EXPECTED_SHORTFALL, false),
          new Question(Measure.FAILURE_FREQUENCY, false),
          new Question(Measure.MTTF, false),
          new Question(Measure.MEAN_UP_TIME, false),
          new Question(Measure.MEAN_DOWN_TIME, false),
          new Question(Measure.UNAVAILABILITY, true),
          new Question(Measure.EXPECTED_PERFORMANCE, true),
          new Question(Measure.UNRELIABILITY, true),
          new Question(Measure.MEAN_AVAILABILITY, true));

  /** Three to eight states, and two to six parameters. */
  public static RandomModel of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return of(random, random.nextInt(3, 9), random.nextInt(2, 7), 100);
  }

  /**
   * The last parameter is a coverage, which may reach 1. The others are rates from 0.01 to 1, known
   * to a factor each way. One chain in eight may be reducible.
   */
  public static RandomModel of(
      SplittableRandom random, int states, int parameters, double mostFactor) {
    double[] low = new double[parameters];
    double[] high = new double[parameters];
    double least = random.nextInt(4) == 0 ? 1.1 : Math.sqrt(mostFactor) / 3;
    for (int i = 0; i < parameters - 1; i++) {
      double centre = logUniform(random, 0.01, 1);
      double factor = logUniform(random, Math.max(1.1, least), mostFactor);
      low[i] = centre / factor;
      high[i] = centre * factor;
    }
    low[parameters - 1] = random.nextBoolean() ? 0.05 : 0.6;
    high[parameters - 1] = new double[] {0.95, 0.999, 1}[random.nextInt(3)];
    boolean cycle = random.nextInt(8) > 0;
    List<Transition> transitions = new ArrayList<>();
    for (int from = 0; from < states; from++) {
      if (cycle || from < states - 1) {
        transitions.add(transition(random, from, (from + 1) % states, parameters));
      }
    }
    for (int extra = random.nextInt(1, states + 3); extra > 0; extra--) {
      int from = random.nextInt(states);
      transitions.add(
          transition(random, from, (from + random.nextInt(1, states)) % states, parameters));
    }
    double[] performance = random.ints(states, 0, 4).mapToDouble(i -> Math.min(i, 2)).toArray();
    performance[0] = 2;
    performance[random.nextInt(1, states)] = 0;
    Question question = QUESTIONS.get(random.nextInt(QUESTIONS.size()));
    double time = question.timed() ? logUniform(random, 0.3, 300) : Double.NaN;
    return new RandomModel(performance, transitions, low, high, question.measure(), time);
  }

  private static Transition transition(SplittableRandom random, int from, int to, int parameters) {
    int c = parameters - 1;
    int a = random.nextInt(c);
    int b = random.nextInt(c);
    double k = logUniform(random, 0.1, 10);
    String p = "p" + a;
    String q = "p" + b;
    return switch (random.nextInt(16)) {
      case 0, 1 -> new Transition(from, to, p + "*p" + c, x -> x[a] * x[c]);
      case 2, 3 -> new Transition(from, to, p + "*(1-p" + c + ")", x -> x[a] * (1 - x[c]));
      case 4, 5 -> new Transition(from, to, k + "*" + p, x -> k * x[a]);
      case 6 -> new Transition(from, to, p + "+" + q, x -> x[a] + x[b]);
      case 7 -> new Transition(from, to, p + "*" + q, x -> x[a] * x[b]);
      case 8 -> new Transition(from, to, "0.01/" + p, x -> 0.01 / x[a]);
      case 9 -> new Transition(from, to, "sqrt(" + p + ")", x -> Math.sqrt(x[a]));
      case 10 -> new Transition(from, to, p + "/(1+" + q + ")", x -> x[a] / (1 + x[b]));
      case 11 -> new Transition(from, to, "" + k / 10, x -> k / 10);
      default -> new Transition(from, to, p, x -> x[a]);
    };
  }

  private static double logUniform(SplittableRandom random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  public RandomModel asking(Measure other, double otherTime) {
    return new RandomModel(performance, transitions, low, high, other, otherTime);
  }

  public double[] times() {
    return Double.isNaN(time) ? new double[0] : new double[] {time};
  }

  public Parameters parameters() {
    return new Parameters(
        IntStream.range(0, low.length).mapToObj(i -> "p" + i).toList(),
        IntStream.range(0, low.length)
            .mapToObj(i -> FuzzyNumber.interval(low[i], high[i]))
            .toList());
  }

  public Component component(String name) {
    Edges edges = new Edges();
    for (int i = 0; i < transitions.size(); i++) {
      edges.add(transitions.get(i).from(), transitions.get(i).to(), i);
    }
    return new Component(
        name,
        IntStream.range(0, performance.length).mapToObj(s -> "s" + s).toList(),
        performance,
        edges.toChain(performance.length, new int[] {0}),
        transitions.stream()
            .map(each -> Formula.parse(each.text(), parameters().places()))
            .toList(),
        List.of(Formula.constant(1)));
  }

  public Gauge gauge() {
    return new Gauge(
        Subject.of(component("unit")), LoadCurve.constant(1), Method.AUTO, Monitor.SILENT);
  }

  /** The measure at a point, by {@link PlainSolver}. */
  public double judge(double[] point) {
    double[][] rates = new double[performance.length][performance.length];
    for (Transition each : transitions) {
      rates[each.from()][each.to()] += each.rate().applyAsDouble(point);
    }
    return PlainSolver.measure(measure, time, rates, performance);
  }

  @Override
  public String toString() {
    return measure
        + " at "
        + time
        + " of "
        + transitions.stream()
            .map(each -> each.from() + ">" + each.to() + ":" + each.text())
            .collect(Collectors.joining(" "))
        + " with levels "
        + Arrays.toString(performance)
        + " from "
        + Arrays.toString(low)
        + " to "
        + Arrays.toString(high);
  }
}
