package org.upstate.engine.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;
import org.upstate.engine.formula.Formula;
import org.upstate.engine.fuzzy.Interval;
import org.upstate.engine.internal.allocation.Figure;
import org.upstate.engine.internal.allocation.FuzzyDesign;
import org.upstate.engine.internal.allocation.FuzzyDesign.Purchase;
import org.upstate.engine.model.Admissible;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.ugf.LoadCurve;

/** A {@link Problem} whose figures and demands are formulas over fuzzy parameters. */
public final class FuzzyProblem {
  private final Parameters parameters;
  private final List<List<FuzzyVersion>> subsystems;
  private final List<Figure> demands;
  private final double[] durations;
  private final double[] shares;
  private final int minUnits;
  private final int maxUnits;
  private final boolean mixing;
  private final boolean crisp;
  private final Problem nominal;

  /**
   * Checks the problem.
   *
   * @param durations how long each of the demands lasts
   * @throws IllegalArgumentException if nothing can be built, as for a {@link Problem}, or there is
   *     not one duration for each demand
   * @throws UpstateException if for some values of the parameters a figure is undefined, a
   *     version's is negative or an availability is above 1; if the durations make no load curve;
   *     or if there are too many subsystems or versions
   */
  public FuzzyProblem(
      Parameters parameters,
      List<List<FuzzyVersion>> subsystems,
      List<Formula> demands,
      double[] durations,
      int minUnits,
      int maxUnits,
      boolean mixing) {
    Problem.checkSizes(subsystems, minUnits, maxUnits);
    if (demands.size() != durations.length) {
      throw new IllegalArgumentException(
          demands.size() + " demands have " + durations.length + " durations");
    }
    this.parameters = parameters;
    this.subsystems = subsystems.stream().map(List::copyOf).toList();
    this.demands = demands.stream().map(each -> new Figure(each, Figure.Role.DEMAND)).toList();
    this.durations = durations.clone();
    this.minUnits = minUnits;
    this.maxUnits = maxUnits;
    this.mixing = mixing;
    checkRanges();
    crisp =
        allFigures()
            .allMatch(figure -> parameters.uncertain(figure.formula().parameters()).length == 0);
    double[] point = parameters.nominal();
    nominal = at(figure -> figure.formula().value(point));
    shares = Arrays.stream(durations).map(each -> each / nominal.load().duration()).toArray();
  }

  private void checkRanges() {
    Admissible admissible = new Admissible(parameters);
    List<Interval> box = parameters.box(0);
    for (Figure figure : allFigures().distinct().toList()) {
      Formula formula = figure.formula();
      if (figure.role() != Figure.Role.DEMAND) {
        admissible.requireNonNegative(formula, "figure");
      } else if (!Double.isFinite(formula.lowest(box).bound() + formula.highest(box).bound())) {
        throw new UpstateException(
            "The demand " + Names.quote(formula.toString()) + " can be infinite or undefined.");
      }
      if (figure.role() == Figure.Role.AVAILABILITY
          && formula.highest(box).attained() > 1 + 1e-14) {
        throw new UpstateException(
            "The availability " + Names.quote(formula.toString()) + " can be above 1.");
      }
    }
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The problem with each parameter at its nominal value. */
  public Problem nominal() {
    return nominal;
  }

  /** Whether no figure uses a parameter that has a range. */
  public boolean isCrisp() {
    return crisp;
  }

  List<List<FuzzyVersion>> subsystems() {
    return subsystems;
  }

  Stream<Figure> figures(Function<FuzzyVersion, Figure> which) {
    return subsystems.stream().flatMap(List::stream).map(which);
  }

  /** The figures on which availability depends. */
  List<Figure> operatingFigures() {
    return Stream.of(
            demands.stream(), figures(each -> each.performance), figures(each -> each.uptime))
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<Figure> allFigures() {
    return Stream.of(
            operatingFigures().stream(), figures(each -> each.cost), figures(each -> each.weight))
        .flatMap(Function.identity());
  }

  Problem at(ToDoubleFunction<Figure> values) {
    return new Problem(
        subsystems.stream()
            .map(part -> part.stream().map(each -> each.at(values)).toList())
            .toList(),
        LoadCurve.of(demands.stream().mapToDouble(values).toArray(), durations),
        minUnits,
        maxUnits,
        mixing);
  }

  FuzzyDesign build(Design design) {
    checkShape(design);
    List<List<Purchase>> parts = new ArrayList<>();
    for (int s = 0; s < subsystems.size(); s++) {
      List<Purchase> part = new ArrayList<>();
      int[] counts = design.counts().get(s);
      for (int v = 0; v < counts.length; v++) {
        FuzzyVersion version = subsystems.get(s).get(v);
        if (counts[v] > 0) {
          part.add(new Purchase(version.uptime, version.performance, counts[v]));
        }
      }
      parts.add(part);
    }
    return new FuzzyDesign(parts, demands, shares);
  }

  void checkShape(Design design) {
    if (!design.counts().stream()
        .map(counts -> counts.length)
        .toList()
        .equals(subsystems.stream().map(List::size).toList())) {
      throw new IllegalArgumentException("The design has not one count for each version");
    }
  }

  /** Such as "the parameters 'a' and 'b'". */
  String name(BitSet places) {
    return (places.cardinality() == 1 ? "the parameter " : "the parameters ")
        + Names.list(places.stream().mapToObj(parameters.names()::get).toList());
  }

  List<Interval> box(double alpha) {
    if (!(alpha >= 0 && alpha <= 1)) {
      throw new IllegalArgumentException("Alpha must be from 0 to 1: " + alpha);
    }
    return parameters.box(alpha);
  }
}
