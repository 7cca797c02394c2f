package org.upstate.engine.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upstate.engine.Limit;
import org.upstate.engine.Monitor;
import org.upstate.engine.UpstateException;
import org.upstate.engine.chain.Grouping;
import org.upstate.engine.chain.Solution;
import org.upstate.engine.fuzzy.Estimate;
import org.upstate.engine.internal.Sums;
import org.upstate.engine.measure.Expectation;
import org.upstate.engine.measure.ExpectationEvaluator;
import org.upstate.engine.measure.Method;
import org.upstate.engine.measure.Response;
import org.upstate.engine.measure.Shape;
import org.upstate.engine.measure.SystemSolver;
import org.upstate.engine.model.Component;
import org.upstate.engine.model.Parameters;
import org.upstate.engine.model.PointAssignment;

/**
 * The probability of each state or level of a component, and both tails at each level, with bounds.
 * Exact bounds cost one {@link ExactBounds} search for each tail and each other group, at each
 * time. The other kinds cost two solves for each cut.
 */
public final class DistributionBounds {
  /** Receives rows by time, then alpha, then group. */
  public interface Sink {
    void add(
        int time, double alpha, int group, Estimate probability, Estimate atLeast, Estimate below);
  }

  /** One distribution with its tails, by level: P(at least level l) and P(below level l). */
  private record Tails(double[] groups, double[] atLeast, double[] below) {}

  private final Component component;
  private final Grouping grouping;
  private final Method method;
  private final int[] levelOfGroup;
  private final int levels;

  /**
   * Takes the groups of states that get a row each.
   *
   * @throws IllegalArgumentException unless each state has a group, and no group two levels
   */
  public DistributionBounds(Component component, Grouping grouping, Method method) {
    this.component = component;
    this.grouping = grouping;
    this.method = method;
    Grouping byLevel = component.byLevel();
    levels = byLevel.groups();
    levelOfGroup = new int[grouping.groups()];
    int[] groupOf = grouping.groupOfState();
    int[] levelOf = byLevel.groupOfState();
    if (groupOf.length != levelOf.length) {
      throw new IllegalArgumentException("Each state needs a group");
    }
    for (int state = 0; state < groupOf.length; state++) {
      levelOfGroup[groupOf[state]] = levelOf[state];
    }
    if (IntStream.range(0, groupOf.length).anyMatch(s -> levelOfGroup[groupOf[s]] != levelOf[s])) {
      throw new IllegalArgumentException("No group may hold states of two levels");
    }
  }

  /**
   * Solves at the times, or for the long run when there are none.
   *
   * @throws IllegalArgumentException unless there are alphas, and they rise within 0 to 1
   * @throws UpstateException if there are too many groups to search, a rate is negative or
   *     undefined in a cut, or a solver refuses
   */
  public void solve(
      Parameters parameters,
      double[] times,
      double[] alphas,
      Bounds bounds,
      Sink sink,
      Monitor monitor) {
    ExactBounds.checkAlphas(alphas);
    boolean crisp = parameters.uncertain(component.parameters()).length == 0;
    if (bounds == Bounds.EXACT && !crisp) {
      Limit.SEARCHED_ROWS.check(grouping.groups());
      search(parameters, times, alphas, sink, monitor);
      return;
    }
    SystemSolver solver = solver(times);
    Solution nominal =
        solver.solve(
            PointAssignment.of(parameters.nominal()),
            null,
            crisp ? monitor : monitor.withoutProgress());
    List<List<Solution>> ends =
        crisp
            ? Collections.nCopies(alphas.length, List.of(nominal, nominal))
            : MeasureBounds.twoSolves(
                parameters,
                component.parameters(),
                alphas,
                bounds,
                each -> solver.solve(each, nominal, monitor.withoutProgress()),
                monitor);
    for (int time = 0; time < Math.max(1, times.length); time++) {
      Tails value = tails(nominal.values(time));
      for (int level = 0; level < alphas.length; level++) {
        Tails first = tails(ends.get(level).get(0).values(time));
        Tails second = tails(ends.get(level).get(1).values(time));
        emit(time, alphas[level], List.of(value, first, second), bounds, sink, monitor);
      }
    }
  }

  private SystemSolver solver(double[] times) {
    return method.solver(component, grouping, times);
  }

  private Tails tails(double[] groups) {
    double[] byLevel = Sums.gather(groups, levelOfGroup, levels);
    double[] atLeast = Sums.from(byLevel);
    atLeast[0] = 1;
    return new Tails(groups, atLeast, Sums.before(byLevel));
  }

  private void emit(
      int time, double alpha, List<Tails> solves, Bounds bounds, Sink sink, Monitor monitor) {
    BiFunction<Function<Tails, double[]>, Integer, Estimate> estimate =
        (part, index) ->
            MeasureBounds.between(
                part.apply(solves.get(0))[index],
                part.apply(solves.get(1))[index],
                part.apply(solves.get(2))[index],
                bounds,
                1,
                monitor);
    List<Estimate> atLeast =
        IntStream.range(0, levels)
            .mapToObj(level -> estimate.apply(Tails::atLeast, level))
            .toList();
    List<Estimate> below =
        IntStream.range(0, levels).mapToObj(level -> estimate.apply(Tails::below, level)).toList();
    for (int group = 0; group < levelOfGroup.length; group++) {
      monitor.checkCancelled();
      sink.add(
          time,
          alpha,
          group,
          estimate.apply(Tails::groups, group),
          atLeast.get(levelOfGroup[group]),
          below.get(levelOfGroup[group]));
    }
  }

  /**
   * Quantity l - 1 is the tail from level l on. A group that is a tail, or its complement, needs no
   * search of its own.
   */
  private void search(
      Parameters parameters, double[] times, double[] alphas, Sink sink, Monitor monitor) {
    List<Expectation> quantities = new ArrayList<>();
    IntStream.range(1, levels)
        .forEach(
            level ->
                quantities.add(Expectation.probability(group -> levelOfGroup[group] >= level)));
    List<Function<List<Extremes>, Estimate>> readers = new ArrayList<>();
    for (int group = 0; group < levelOfGroup.length; group++) {
      readers.add(reader(group, quantities));
    }
    int count = quantities.size();
    boolean onlyTails = count == levels - 1;
    Response response =
        new Response(
            count,
            component.parameters(),
            method.behaviour(component).size(),
            1,
            times,
            some -> new ExpectationEvaluator(solver(some), quantities, true),
            List.of(method.behaviour(component)),
            new Shape(
                onlyTails && method.rungeKuttaStep().isEmpty() ? 1 : 0,
                times.length == 0 && component.isMarkov()));
    List<List<Extremes>> found = ExactBounds.of(response, parameters, alphas, monitor);
    for (int time = 0; time < response.slots(); time++) {
      for (int cut = 0; cut < alphas.length; cut++) {
        List<Extremes> extremes = found.get(cut).subList(time * count, (time + 1) * count);
        for (int group = 0; group < levelOfGroup.length; group++) {
          int level = levelOfGroup[group];
          Estimate atLeast = level == 0 ? Estimate.crisp(1) : extremes.get(level - 1).estimate();
          Estimate below = level == 0 ? Estimate.crisp(0) : extremes.get(level - 1).complement();
          sink.add(time, alphas[cut], group, readers.get(group).apply(extremes), atLeast, below);
        }
      }
    }
  }

  private Function<List<Extremes>, Estimate> reader(int group, List<Expectation> quantities) {
    int level = levelOfGroup[group];
    boolean alone =
        levels > 1 && Arrays.stream(levelOfGroup).filter(each -> each == level).count() == 1;
    if (alone && level == 0) {
      return extremes -> extremes.get(0).complement();
    }
    if (alone && level == levels - 1) {
      return extremes -> extremes.get(level - 1).estimate();
    }
    int quantity = quantities.size();
    quantities.add(Expectation.probability(each -> each == group));
    return extremes -> extremes.get(quantity).estimate();
  }
}
