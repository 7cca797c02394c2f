package org.upstate.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.ugf.LoadCurve;

/** Demands, each with a duration, of which any may be a formula over parameters. */
public final class FuzzyLoadCurve {
  private final List<Formula> demands;
  private final List<Formula> durations;

  /** The curve, where no formula uses a parameter. The lists are then empty. */
  private final @Nullable LoadCurve fixed;

  private FuzzyLoadCurve(
      List<Formula> demands, List<Formula> durations, @Nullable LoadCurve fixed) {
    this.demands = demands;
    this.durations = durations;
    this.fixed = fixed;
  }

  /** A curve that depends on no parameter. */
  public static FuzzyLoadCurve of(LoadCurve curve) {
    return new FuzzyLoadCurve(List.of(), List.of(), curve);
  }

  /**
   * Checks the formulas over the whole ranges of their parameters.
   *
   * @throws IllegalArgumentException unless each demand has one duration
   * @throws UpstateException if a formula can be infinite or undefined, a duration negative, or the
   *     sum of the durations zero
   */
  public static FuzzyLoadCurve of(
      List<Formula> demands, List<Formula> durations, Parameters parameters) {
    if (demands.size() != durations.size()) {
      throw new IllegalArgumentException("Each demand needs one duration");
    }
    FuzzyLoadCurve curve = new FuzzyLoadCurve(List.copyOf(demands), List.copyOf(durations), null);
    new Admissible(parameters).require(curve);
    LoadCurve nominal = curve.at(parameters.nominal());
    return curve.parameters().length == 0 ? of(nominal) : curve;
  }

  /** The demands. Those of a curve without parameters are distinct, and rise. */
  public List<Formula> demands() {
    return fixed == null
        ? demands
        : Arrays.stream(fixed.demands()).mapToObj(Formula::constant).toList();
  }

  /** How long each of the {@link #demands} lasts. */
  public List<Formula> durations() {
    if (fixed == null) {
      return durations;
    }
    double total = fixed.duration();
    return Arrays.stream(fixed.shares()).mapToObj(each -> Formula.constant(each * total)).toList();
  }

  /** The places of the parameters that it uses, rising. */
  public int[] parameters() {
    return Formula.parametersOf(Stream.concat(demands.stream(), durations.stream()).toList());
  }

  /** The curve at one value of each parameter. */
  public LoadCurve at(double[] point) {
    return with(demand -> demand.value(point), duration -> duration.value(point));
  }

  /**
   * The curve with a number in the place of each formula. One without parameters stays as it is.
   *
   * @throws UpstateException if the numbers make no load curve
   */
  public LoadCurve with(ToDoubleFunction<Formula> demand, ToDoubleFunction<Formula> duration) {
    return fixed != null
        ? fixed
        : LoadCurve.of(
            demands.stream().mapToDouble(demand).toArray(),
            durations.stream().mapToDouble(duration).toArray());
  }
}
