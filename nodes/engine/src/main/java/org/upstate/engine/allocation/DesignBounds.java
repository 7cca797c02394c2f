package org.upstate.engine.allocation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.upstate.engine.Monitor;
import org.upstate.engine.formula.Extreme;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.allocation.ExtremeUnavailability;
import org.upstate.engine.internal.allocation.ExtremeUnavailability.Case;
import org.upstate.engine.internal.allocation.Figure;
import org.upstate.engine.internal.allocation.FigureExtremes;
import org.upstate.engine.internal.allocation.FuzzyDesign;

/**
 * The ranges of a design's figures over one alpha-cut. A parameter that several versions use has
 * one value for them all. Not for use by several threads at once.
 *
 * <p>Cost: two evaluations of the design where each parameter only helps or only harms it, and
 * otherwise two searches of at most about a second.
 */
public final class DesignBounds {
  private static final MathContext DIGITS = new MathContext(15);

  private final FuzzyProblem problem;
  private final List<Interval> box;
  private final double[] nominal;
  private final FigureExtremes worst;
  private final FigureExtremes best;

  /** An availability and its complement, each with its own digits. */
  public record Uptime(Estimate availability, Estimate unavailability) {}

  /**
   * Prepares for one cut.
   *
   * @throws IllegalArgumentException unless alpha is from 0 to 1
   */
  public DesignBounds(FuzzyProblem problem, double alpha) {
    this.problem = problem;
    box = problem.box(alpha);
    nominal = problem.parameters().nominal();
    worst = new FigureExtremes(box, 1);
    best = new FigureExtremes(box, -1);
  }

  /** The problem with each figure at its own worst, which one point need not give. */
  public Problem worst() {
    return problem.isCrisp() ? problem.nominal() : problem.at(figure -> bound(worst, figure));
  }

  /** The problem with each figure at its own best. */
  public Problem best() {
    return problem.isCrisp() ? problem.nominal() : problem.at(figure -> bound(best, figure));
  }

  private static double bound(FigureExtremes extremes, Figure figure) {
    return Math.max(0, extremes.bound(figure));
  }

  /**
   * The design's availability. Where an extreme cannot be found, it warns and gives an outer bound.
   *
   * @throws IllegalArgumentException if the design is not one of this problem
   */
  public Uptime uptime(Design design, Monitor monitor) {
    FuzzyDesign built = problem.build(design);
    FuzzyDesign.Evaluated value = built.at(nominal);
    Case lowest = extreme(built, worst, monitor);
    Case highest = extreme(built, best, monitor);
    return new Uptime(
        around(value.availability(), lowest.availability(), highest.availability()),
        around(value.unavailability(), highest.unavailability(), lowest.unavailability()));
  }

  private Case extreme(FuzzyDesign design, FigureExtremes side, Monitor monitor) {
    Case found = ExtremeUnavailability.of(design, side, nominal, monitor);
    if (found.isSettled()) {
      return found;
    }
    monitor.warn(
        "The range of an availability may be wider than the true one, because "
            + problem.name(found.opposed())
            + " can help the design in one place and harm it in another.");
    return new Case(
        found.point(), 1 - found.bound(), found.bound(), found.bound(), found.opposed());
  }

  /**
   * The design's cost.
   *
   * @throws IllegalArgumentException if the design is not one of this problem
   */
  public Estimate cost(Design design) {
    return total(version -> version.cost, counts(design));
  }

  /**
   * The design's weight.
   *
   * @throws IllegalArgumentException if the design is not one of this problem
   */
  public Estimate weight(Design design) {
    return total(version -> version.weight, counts(design));
  }

  /**
   * What the design costs more than the other, both at the same prices.
   *
   * @throws IllegalArgumentException if a design is not one of this problem
   */
  public Estimate extraCost(Design design, Design other) {
    IntBinaryOperator more = counts(design);
    IntBinaryOperator less = counts(other);
    return total(version -> version.cost, (s, v) -> more.applyAsInt(s, v) - less.applyAsInt(s, v));
  }

  private IntBinaryOperator counts(Design design) {
    problem.checkShape(design);
    return (subsystem, version) -> design.counts().get(subsystem)[version];
  }

  private record Term(int count, Formula each) {}

  private Estimate total(Function<FuzzyVersion, Figure> amount, IntBinaryOperator counts) {
    List<Term> terms = new ArrayList<>();
    for (int s = 0; s < problem.subsystems().size(); s++) {
      List<FuzzyVersion> versions = problem.subsystems().get(s);
      for (int v = 0; v < versions.size(); v++) {
        if (counts.applyAsInt(s, v) != 0) {
          terms.add(new Term(counts.applyAsInt(s, v), amount.apply(versions.get(v)).formula()));
        }
      }
    }
    Formula sum =
        Formula.sum(
            terms.stream().map(term -> term.each.times(Formula.constant(term.count))).toList());
    return around(
        decimalSum(terms, nominal), end(terms, sum.lowest(box)), end(terms, sum.highest(box)));
  }

  private static double end(List<Term> terms, Extreme extreme) {
    return extreme.bound() == extreme.attained()
        ? decimalSum(terms, extreme.point())
        : extreme.bound();
  }

  /** As in the search, three times 0.1 is 0.3. */
  private static double decimalSum(List<Term> terms, double[] point) {
    return terms.stream()
        .map(
            term ->
                new BigDecimal(term.each.value(point), DIGITS)
                    .multiply(BigDecimal.valueOf(term.count)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** The nominal point lies in every cut, whatever rounding says. */
  private static Estimate around(double value, double low, double high) {
    return new Estimate(value, Math.min(value, low), Math.max(value, high));
  }
}
