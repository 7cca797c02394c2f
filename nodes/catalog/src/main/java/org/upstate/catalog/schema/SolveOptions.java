package org.upstate.catalog.schema;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.upstate.catalog.node.Choice;
import org.upstate.catalog.node.Condition;
import org.upstate.catalog.node.NumberRange;
import org.upstate.catalog.node.Run;
import org.upstate.catalog.node.Setting;
import org.upstate.engine.Monitor;
import org.upstate.engine.bounds.Bounds;
import org.upstate.engine.chain.RungeKuttaReview;
import org.upstate.engine.measure.Method;

/** The settings that the nodes which solve a model share. */
public final class SolveOptions {
  private static final String UNCERTAINTY = "Uncertainty";
  private static final String TIME_LIST =
      "A list such as `10,100`, or start:step:end such as `0:10:100`.";

  public static final Setting<double[]> ALPHAS =
      Setting.numbers("alphas", "Alpha levels", "0:0.1:1")
          .within(NumberRange.from(0).to(1))
          .notEmpty("It needs one or more numbers from 0 to 1.")
          .group(UNCERTAINTY)
          .help(
              "How much of the doubt counts: at 0 each parameter's whole range, at 1 only its most"
                  + " plausible values. The result has bounds for each level. A list such as"
                  + " `0,0.5,1`, or start:step:end. Without uncertain parameters, only 1 is used.");

  /** Times that must be given. */
  public static final Setting<double[]> TIMES =
      times("0:10:100")
          .notEmpty("It needs at least one time. For the long run, use Steady State.")
          .help(TIME_LIST);

  /** Times that may be left empty. */
  public static final Setting<double[]> TIMES_OR_LONG_RUN =
      times("").help(TIME_LIST + " Leave it empty for the long run.");

  private static final Setting<String> SOLVER =
      Setting.oneOf(
              "solver",
              "Solver",
              List.of(
                  Choice.of("auto", "Automatic", "Accurate to 1e-10, for tiny probabilities too."),
                  Choice.of(
                      "rk4",
                      "Runge-Kutta, fixed step",
                      "The classical fourth-order method, for comparison with published work. Its"
                          + " error depends on the step.")))
          .group("Solver")
          .advanced()
          .help("How the differential equations are solved.");
  private static final Setting<Double> STEP =
      Setting.number("step", "Step", 0.1)
          .within(NumberRange.above(0))
          .unit("time units")
          .group("Solver")
          .advanced()
          .appliesWhen(Condition.is(SOLVER, "rk4"))
          .help(
              "Every result is compared with that of the automatic solver. An error above 0.000001,"
                  + " or above 0.1% of a probability, draws a warning, and one above 0.01 is"
                  + " refused. Both name a step that is fine enough.");

  public static final List<Setting<?>> METHOD = List.of(SOLVER, STEP);

  private SolveOptions() {}

  private static Setting<double[]> times(String initial) {
    return Setting.numbers("times", "Times", initial)
        .within(NumberRange.from(0))
        .unit("time units")
        .group("Time");
  }

  /** The setting {@code bounds}, with the given kinds. */
  public static Setting<Bounds> bounds(Bounds... kinds) {
    return Setting.oneOf(
            "bounds", "Bounds", Arrays.stream(kinds).map(SolveOptions::choice).toList())
        .group(UNCERTAINTY)
        .help("How the lowest and the highest value of a result are found.");
  }

  private static Choice<Bounds> choice(Bounds kind) {
    return switch (kind) {
      case EXACT ->
          Choice.of(
              kind,
              "Exact range",
              "Searches for the lowest and the highest value that the parameters can give.");
      case INTERVAL ->
          Choice.of(
              kind,
              "Interval arithmetic",
              "Encloses the true range but is wider, and widens with time.");
      case ENDPOINTS ->
          Choice.of(
              kind,
              "All low, all high",
              "Solves with all parameters low, then all high. It understates the uncertainty, and"
                  + " serves only for comparison with published work.");
    };
  }

  /** Warns when the bounds are not the range of the result. */
  public static void warnOf(Bounds bounds, Monitor monitor) {
    if (bounds == Bounds.ENDPOINTS) {
      monitor.warn(
          "Bounds from endpoints can understate the uncertainty by far. Use them only to compare"
              + " with published work; for decisions use exact bounds.");
    }
  }

  public static Method method(Run run) {
    return run.settings().applies(STEP)
        ? new Method(OptionalDouble.of(run.get(STEP)))
        : Method.AUTO;
  }

  /** Does the work by the chosen method, with at most one message about the Runge-Kutta step. */
  public static <T> T solving(Run run, Function<Method, T> work) {
    OptionalDouble step = method(run).rungeKuttaStep();
    return RungeKuttaReview.of(review -> work.apply(new Method(step, review)), run.monitor());
  }
}
